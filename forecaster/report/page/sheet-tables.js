// The tables of a SKU's sheet.

// Columns of equal length, as a list of rows.
function rowsOf(columns) {
  const names = Object.keys(columns);
  return columns[names[0]].map((_, i) =>
    Object.fromEntries(names.map((name) => [name, columns[name][i]])),
  );
}

function monthsCard(sheet) {
  if (!sheet.forecast.upper_95.some(Boolean) && !sheet.forecast.overridden.some(Boolean))
    return null;
  const sales = sheet.inherited ? demandOf(sheet) : sheet.sales;
  const range =
    (level) =>
    ({ [`lower_${level}`]: lower, [`upper_${level}`]: upper }) =>
      upper >= 0.05 ? `${amount(lower)} to ${amount(upper)}` : BLANK;
  const forecast = (row) => [
    row.overridden ? el("span.tag.override", {}, `was ${amount(row.statistical_quantity)}`) : null,
    " ",
    el("b", {}, fine(row.quantity)),
  ];
  const lift = (row) => (row.lift ? `${row.lift > 0 ? "+" : ""}${amount(row.lift)}` : BLANK);
  const lifted = sheet.forecast.lift.some(Boolean);
  return card(
    "Month by month",
    shortTable(
      [
        ["Month", (row) => monthName(row.month), "tight"],
        ["Forecast", forecast, "number"],
        lifted && ["Baseline", (row) => amount(row.baseline), "number optional"],
        lifted && ["Lift", lift, "number", "What events and drivers add to the baseline"],
        ["80% band", range(80), "number"],
        ["95% band", range(95), "number optional"],
        ["A year before", (row) => amount(sales[row.month - 12 - sheet.first]), "number"],
      ].filter(Boolean),
      rowsOf(sheet.forecast),
      12,
    ),
    sheet.inherited && note(INHERITED),
  );
}
