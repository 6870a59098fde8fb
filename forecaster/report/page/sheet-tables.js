// The tables of a SKU's sheet.

// Columns of equal length, as a list of rows.
function rowsOf(columns) {
  const names = Object.keys(columns);
  return columns[names[0]].map((_, i) =>
    Object.fromEntries(names.map((name) => [name, columns[name][i]])),
  );
}

// A band always holds the mean, so one that ends there, under a unit, holds no sale and has no text.
function bandText(row, level) {
  const [lower, upper] = [row[`lower_${level}`], row[`upper_${level}`]];
  return lower > 0 || upper >= 1 || upper > row.quantity
    ? `${fine(lower)} to ${fine(upper)}`
    : null;
}

function monthsCard(sheet) {
  if (!sheet.forecast.upper_95.some(Boolean) && !sheet.forecast.overridden.some(Boolean))
    return null;
  const sales = sheet.inherited ? demandOf(sheet) : sheet.sales;
  const range = (level) => (row) => bandText(row, level) ?? "no sales";
  const forecast = (row) => [
    row.overridden ? el("span.tag.override", {}, `was ${amount(row.statistical_quantity)}`) : null,
    " ",
    el("b", {}, fine(row.quantity)),
  ];
  const factors = factorColumns(sheet);
  const lifted = sheet.forecast.lift.some(Boolean);
  const lift = (row) => (row.lift ? `${row.lift > 0 ? "+" : ""}${amount(row.lift)}` : BLANK);
  return card(
    "Month by month",
    shortTable(
      [
        ["Month", (row) => monthName(row.month), "tight"],
        ...factors,
        [factors.length ? "= Forecast" : "Forecast", forecast, "number"],
        lifted && ["Baseline", (row) => amount(row.baseline), "number optional"],
        lifted && ["Lift, units", lift, "number", "What events and drivers add to the baseline"],
        ["80% band", range(80), "number"],
        ["95% band", range(95), "number optional"],
        ["A year before", (row) => amount(sales[row.month - 12 - sheet.first]), "number"],
      ].filter(Boolean),
      rowsOf(sheet.forecast),
      12,
    ),
    sheet.factors &&
      note(
        "The level is a recent average month. The trend is where the models take it, going by this SKU's past and that of others. ",
        sheet.factors.lift && "The lift is that of events and drivers. ",
        sheet.factors.trend[0] == null &&
          "This month is what has sold plus what is still expected.",
      ),
    sheet.inherited && note(INHERITED),
  );
}

// What multiplies to the forecast.
function factorColumns(sheet) {
  const { factors } = sheet;
  if (!factors) return [];
  const column = (heading, value, format) => [
    heading,
    ({ month }) => {
      const ahead = month - originOf(sheet);
      return factors.trend[ahead] == null ? BLANK : format(value(ahead));
    },
    "number optional",
  ];
  const headings = { trend: "Trend", season: "Season", lift: "Lift", on_sale: "Time on sale" };
  return [
    column("Level", () => factors.level, withDecimals(0)),
    ...Object.entries(headings)
      .filter(([name]) => factors[name])
      .map(([name, heading]) =>
        column(
          `× ${heading}`,
          (ahead) => factors[name][ahead],
          withDecimals(name === "trend" ? 3 : 2),
        ),
      ),
  ];
}
