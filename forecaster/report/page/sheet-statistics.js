// The statistics of a SKU's sheet: how its models did on months that they had not seen.

function testCard(sheet) {
  const tested = sheet.held_out;
  if (!tested?.some(Boolean)) return null;
  const first = originOf(sheet) - tested.length;
  const line = {
    name: "Forecast in testing",
    shape: "line",
    style: "tested",
    first,
    values: tested,
  };
  const label = "The tested months";
  return card(
    label,
    monthChart({ label, series: [...salesSeries(sheet), line], from: first - 12, height: 260 }),
    note("The line was forecast at its start, from the months before it alone."),
  );
}

// Each tested month's forecast and sales, as multiples of the sales of the month before.
function theilPoints(sheet) {
  const demand = demandOf(sheet);
  const known = (month) =>
    sheet.stockouts.month.includes(month) ? null : demand[month - sheet.first];
  return (sheet.held_out ?? []).flatMap((forecast, i, all) => {
    const month = originOf(sheet) - all.length + i;
    const [before, sold] = [known(month - 1), known(month)];
    return forecast != null && sold != null && before > 0
      ? [{ month, actual: sold / before, forecast: forecast / before }]
      : [];
  });
}

function theilCard(sheet) {
  const points = theilPoints(sheet);
  if (points.length < 2) return null;
  const ratios = [0.9, 1.1, ...points.flatMap(({ actual, forecast }) => [actual, forecast])];
  const least = Math.min(...ratios);
  const step = roundTicks([Math.max(...ratios) - least])[1];
  const start = Math.floor(least / step) * step;
  const ticks = roundTicks([Math.max(...ratios) - start]).map((tick) => start + tick);
  const [low, top] = [ticks[0], ticks.at(-1)];
  const y = scale(low, top, 220, 10);
  const chart = responsive("Theil's diagram", 260, (width) => {
    const side = Math.min(width - 70, 340);
    const left = (width - side) / 2 + 20;
    const x = scale(low, top, left, left + side);
    const line = (kind, x1, y1, x2, y2) =>
      svg("line", { class: kind, x1: x(x1), y1: y(y1), x2: x(x2), y2: y(y2) });
    return [
      gridLines(ticks, y, left, left + side),
      ticks.map((tick) => [
        line("grid", tick, low, tick, top),
        svg("text", { x: x(tick), y: 236, "text-anchor": "middle" }, compact(tick)),
      ]),
      line("zero", 1, low, 1, top),
      line("zero", low, 1, top, 1),
      line("diagonal", low, low, top, top),
      svg(
        "text",
        { x: left + side / 2, y: 255, "text-anchor": "middle" },
        "Sales ÷ sales a month before",
      ),
      svg(
        "text",
        { transform: `translate(${left - 36} 115) rotate(-90)`, "text-anchor": "middle" },
        "Forecast ÷ sales a month before",
      ),
      svg(
        "g",
        { class: "dots forecast" },
        points.map(({ month, actual, forecast }) =>
          svg(
            "circle",
            { cx: x(actual), cy: y(forecast), r: 4.5 },
            svg(
              "title",
              {},
              `${monthName(month)}: sales × ${hundredths(actual)}, forecast × ${hundredths(forecast)}`,
            ),
          ),
        ),
      ),
    ];
  });
  return card(
    "Theil's diagram",
    chart,
    note(
      "Each dot is a tested month. On the diagonal the forecast was exact; above it, too high. ",
      "A month that follows one without sales cannot be shown.",
      sheet.inherited && INHERITED,
    ),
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
