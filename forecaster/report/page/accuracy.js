// The overview's accuracy figures.
//
// Where SKUs sell now and then, nobody can tell in which month, and a forecast of nothing has the
// least monthly miss. So the headline is the miss on each SKU's total, and the monthly miss is
// left out once even the 12-month mean loses to nothing.

const TOO_SELDOM = " These SKUs sell too seldom for the miss of single months to mean much.";

function accuracyTile({ heldOut: { misses } }) {
  const [ours, rival] = misses;
  if (!ours) return null;
  return tile("Miss on a SKU's total", percent(ours.total), [
    "in testing",
    rival && `; ${rival.method.toLowerCase()}: ${percent(rival.total)}`,
  ]);
}

function heldOutCard({ heldOut: { misses, skuCount } }) {
  const title = "Accuracy in testing";
  if (!misses.length) return card(title, note("No SKU has enough sales to be tested yet."));
  const seldom = (misses[1] ?? misses[0]).monthly > 1;
  const rows = [...misses, { method: "Forecasting nothing", total: 1, monthly: 1 }];
  const worst = Math.max(...rows.map(({ total }) => total));
  const columns = [
    ["Method", ({ method }) => method, "tight"],
    ["", (miss) => bar(miss.total / worst, miss === rows[0] ? "forecast" : "sales"), "fill"],
    ["Miss\u00a0on the\u00a0total", ({ total }) => el("b", {}, percent(total)), "number"],
    !seldom && ["Miss\u00a0by month", ({ monthly }) => percent(monthly), "number"],
  ];
  return card(
    title,
    table(columns.filter(Boolean), rows),
    note(
      `Up to a year of sales of ${counted(skuCount, "active SKU")} was hidden and forecast. `,
      "A SKU that sold 100 in that time, against a forecast of 80 or 120, missed by 20%. Large SKUs count for more.",
      seldom && TOO_SELDOM,
    ),
  );
}

function realisedCard({ realised }) {
  const title = "Accuracy of earlier forecasts";
  if (!realised.length)
    return card(
      title,
      note("From next month on, this compares what was published with what then sold."),
    );
  const made = ({ lag_months: lag }) => (lag ? `${counted(lag, "month")} before` : "In the month");
  const seldom = realised[0].baseline_wape > 1;
  const misses = [
    ["Miss by month", (lag) => el("b", {}, finePercent(lag.wape)), "number"],
    realised.some((lag) => lag.override_count) && [
      "Without overrides",
      (lag) => finePercent(lag.statistical_wape),
      "number",
    ],
    ["12-month mean", (lag) => finePercent(lag.baseline_wape), "number"],
  ];
  const columns = [
    ["Forecast made", made, "tight"],
    ...(seldom ? [] : misses),
    ["Bias", (lag) => change(lag.bias), "number"],
    ["In 80% band", (lag) => percent(lag.coverage_80), "number"],
  ];
  return card(
    title,
    shortTable(columns.filter(Boolean), realised, 4),
    note(
      "What was published, against what then sold in the last 12 months. A bias above zero means that forecasts were too high.",
      seldom && TOO_SELDOM,
    ),
  );
}
