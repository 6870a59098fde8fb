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
      upper > 0 ? `${amount(lower)} to ${amount(upper)}` : BLANK;
  const forecast = (row) => [
    row.overridden ? el("span.tag.override", {}, `was ${amount(row.statistical_quantity)}`) : null,
    " ",
    el("b", {}, amount(row.quantity)),
  ];
  const lift = (row) => (row.lift ? `${row.lift > 0 ? "+" : ""}${amount(row.lift)}` : BLANK);
  const lifted = sheet.forecast.lift.some(Boolean); // its two columns take the 95% band's room
  return card(
    "Month by month",
    shortTable(
      [
        ["Month", (row) => monthName(row.month), "tight"],
        ["Forecast", forecast, "number"],
        lifted && ["Baseline", (row) => amount(row.baseline), "number optional"],
        lifted && ["Lift", lift, "number", "What events and drivers add to the baseline"],
        ["80% band", range(80), "number"],
        !lifted && ["95% band", range(95), "number optional"],
        ["A year before", (row) => amount(sales[row.month - 12 - sheet.first]), "number"],
      ].filter(Boolean),
      rowsOf(sheet.forecast),
      12,
    ),
    sheet.inherited && note(INHERITED),
  );
}

function indicesCard(sheet, titles) {
  const rows = rowsOf(sheet.accuracy).sort(
    (a, b) =>
      b.chosen - a.chosen ||
      b.weight - a.weight ||
      (a.mae ?? Number.MAX_VALUE) - (b.mae ?? Number.MAX_VALUE),
  );
  if (!rows.some((row) => row.mae != null) || sheet.model === "zero") return null;
  const name = (row) => [
    capital(titles.get(row.model) ?? row.model),
    row.chosen ? el("span.tag.chosen", {}, "published") : null,
    row.note && el("small", {}, capital(row.note)),
  ];
  const index = (heading, key, format, hint) => [
    heading,
    (row) => format(row[key]),
    "number",
    hint,
  ];
  const blended = rows.some((row) => row.weight && !row.chosen);
  return card(
    "Accuracy indices, on the tested months",
    table(
      [
        ["Model", name, "prose"],
        blended && [
          "Weight",
          (row) => (row.weight > 0.005 ? percent(row.weight) : row.weight ? "<1%" : BLANK),
          "number",
          "Its share of the forecast",
        ],
        index("Months", "months", whole, "Months tested"),
        index("Miss", "mae", amount, "Mean absolute error, in units a month"),
        index("Miss, of sales", "relative_mae", percent, "The miss as a share of sales"),
        index("Bias", "relative_error", change, "Forecasts less sales, as a share of sales"),
        index("Summed error", "cumulative_error", amount, "Forecasts less sales"),
        index("RMSE", "rmse", amount, "Root mean squared error"),
        index("Theil's T", "theil_t", hundredths),
        index("Level", "bias_share", percent, "Theil's bias share"),
        index("Swing", "variance_share", percent, "Theil's variance share"),
        index("Chance", "covariance_share", percent, "Theil's covariance share"),
        index("Janus", "janus", hundredths),
      ].filter(Boolean),
      rows,
      (row) => (row.chosen ? "chosen" : null),
    ),
    note(
      "Theil's T runs from 0 (exact) to 1. The error splits into a wrong level, swings of the wrong size, and chance; ",
      "in a good forecast it is mostly chance. A Janus index well above 1 means that the past no longer describes this SKU.",
    ),
  );
}
