// The charts of a SKU's sheet.

const RECENT_MONTHS = 48;
const originOf = (sheet) => sheet.forecast.month[0];
const INHERITED = " Sales include those of the codes it replaces, without any conversion factor.";

// Monthly sales from `sheet.first`, with those of the codes that it replaces.
function demandOf({ sales, inherited }) {
  return sales.map((sold, i) => Math.max(sold + (inherited?.[i] ?? 0), 0));
}

function salesSeries(sheet) {
  const { first, sales, inherited } = sheet;
  return [
    inherited && {
      name: "With the codes it replaces",
      shape: "bars",
      style: "inherited",
      first,
      values: demandOf(sheet),
    },
    { name: "Sales", shape: "bars", style: "sales", first, values: sales },
  ];
}

function forecastCard(sheet) {
  const { forecast, stockouts, cleaning, step_month: step } = sheet;
  const first = originOf(sheet);
  const band = (level) => ({
    name: `${level}% band`,
    shape: "band",
    style: `band${level}`,
    first,
    values: forecast[`lower_${level}`],
    upper: forecast[`upper_${level}`],
  });
  const overridden = (values) => values.map((value, i) => (forecast.overridden[i] ? value : null));
  const series = [
    {
      name: "Out of stock",
      shape: "shade",
      style: "stockout",
      ...scattered(
        stockouts.month,
        stockouts.month.map(() => 0),
      ),
    },
    ...salesSeries(sheet).map((bars) => bars && { ...bars, oneOffs: cleaning.month }),
    ...(forecast.upper_95.some(Boolean) ? [band(95), band(80)] : []),
    forecast.sold_to_date[0] > 0 && {
      name: "Sold so far",
      shape: "bars",
      style: "so-far",
      first,
      values: forecast.sold_to_date.slice(0, 1),
    },
    forecast.lift.some(Boolean) && {
      name: "Baseline, without events and drivers",
      shape: "line",
      style: "baseline",
      first,
      values: forecast.baseline,
    },
    { name: "Forecast", shape: "line", style: "forecast", first, values: forecast.quantity },
    {
      name: "Counted as",
      shape: "trail",
      style: "cleaned",
      notes: new Map(cleaning.month.map((month, i) => [month, cleaning.reason[i]])),
      ...scattered(cleaning.month, cleaning.cleaned),
    },
    {
      name: "Before the override",
      shape: "dots",
      style: "before",
      first,
      values: overridden(forecast.statistical_quantity),
    },
    {
      name: "Override",
      shape: "dots",
      style: "override",
      first,
      values: overridden(forecast.quantity),
    },
  ];
  const marks = [
    { month: first - 0.5, label: "Forecast" },
    { month: step && step - 0.5, label: "New level" },
  ];
  const chart = (from) => () =>
    monthChart({ label: "Sales and forecast by month", series, marks, from, height: 260 });
  const long = sheet.sales.length > RECENT_MONTHS && sheet.phase !== "dormant";
  return card(
    "Sales and forecast",
    switcher([long && ["4 years", chart(first - RECENT_MONTHS)], ["All", chart()]]),
  );
}

function lifeCards(sheet) {
  const { curve, peak_month: peak, end_of_life_month: end } = sheet;
  if (!curve) {
    const why =
      sheet.age_months < 12
        ? "It is too new for a life-cycle curve."
        : "No life-cycle curve describes both its past and its recent months.";
    const dates = [
      peak == null && " The sales do not date a turning point.",
      end == null && " No end of life is in sight.",
    ];
    return card("Life cycle", el("p", {}, why, " The forecast does not need one.", dates));
  }
  const name = `${capital(curve.model)} curve`;
  const marks = [
    { month: peak, label: `Turning point, ${monthName(peak)}` },
    { month: end, label: `${end < originOf(sheet) ? "Ended" : "End of life"}, ${monthName(end)}` },
  ];
  const line = (values) => ({ name, shape: "line", style: "curve", first: curve.first, values });
  const running = (values, total = 0) => values.map((value) => (total += value));
  const demand = demandOf(sheet);
  const sold = running(
    curve.values
      .slice(0, originOf(sheet) - curve.first)
      .map((_, i) => demand[curve.first + i - sheet.first] ?? 0),
  );
  const caveat = sheet.inherited && INHERITED;
  return row(
    "halves",
    card(
      "Life cycle",
      monthChart({
        label: "Sales and their life-cycle curve",
        height: 230,
        marks,
        series: [...salesSeries(sheet), line(curve.values)],
      }),
      note(
        peak == null ? "The sales do not date a turning point. " : "",
        end == null ? "No end of life is in sight. " : "",
        "The curve shows the long run; it is not the monthly forecast.",
        caveat,
      ),
    ),
    card(
      "Cumulative fit",
      monthChart({
        label: "Cumulative sales and the curve",
        height: 230,
        series: [
          { name: "Sold so far", shape: "bars", style: "sales", first: curve.first, values: sold },
          line(running(curve.values)),
        ],
      }),
      note(
        "Where the line follows the tops of the bars, the curve describes this SKU well.",
        caveat,
      ),
    ),
  );
}

function seasonCard({ season, words }) {
  if (!words.Season) return null;
  const shifts = season.map((index) => (index ?? 1) - 1);
  const ticks = roundTicks([...shifts, -0.1, 0.1]);
  const y = scale(ticks[0], ticks.at(-1), 236, 10);
  const chart = responsive("Each month against an average one", 260, (width) => {
    const x = scale(-0.5, 11.5, MARGIN.left, width - MARGIN.right);
    const step = x(1) - x(0);
    return [
      gridLines(ticks, y, MARGIN.left, width - MARGIN.right, change),
      shifts.map((shift, i) => [
        svg(
          "g",
          { class: `bars ${shift > 0 ? "forecast" : "sales"}` },
          svg(
            "rect",
            {
              x: x(i) - step * 0.35,
              width: step * 0.7,
              y: y(Math.max(shift, 0)),
              height: Math.abs(y(shift) - y(0)),
            },
            svg("title", {}, `${MONTH_NAMES[i]}: ${change(shift)}`),
          ),
        ),
        svg(
          "text",
          { x: x(i), y: 254, "text-anchor": "middle" },
          MONTH_NAMES[i].slice(0, step < 28 ? 1 : 3),
        ),
      ]),
    ];
  });
  return card("Season", chart, note(words.Season.join(" ")));
}
