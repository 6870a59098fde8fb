// The overview, above its table of SKUs.

const PHASES = ["introduction", "growth", "maturity", "decline", "dormant"];
const ALERT_KINDS = {
  stopped: "Stopped selling",
  launch: "Launch",
  ending: "Ending",
  turning_point: "Past its peak",
  drift: "Drifting",
  outside_band: "Outside the band",
  running_ahead: "Running ahead",
  forecast_change: "Forecast moved",
  fallback: "Fallback",
};

function overview(summary) {
  return [
    healthNotices(summary),
    healthLine(summary),
    headlines(summary),
    row("wide-narrow", totalCard(summary), phaseCard(summary)),
    alertCard(summary),
    row("halves", heldOutCard(summary), realisedCard(summary)),
    summary.families.some(({ family }) => family != null) && familyCard(summary),
  ];
}

function headlines(summary) {
  const { totals, origin, horizon, unpriced, skuCount, alerts, heldOut } = summary;
  const alertCount = alerts[0]?.alert_count ?? 0;
  const now = origin - totals.first;
  const months = Math.min(horizon, 12);
  const ahead = (values) => sum(values.slice(now, now + months));
  const growth = (values) => {
    const before = now >= 12 ? sum(values.slice(now - 12, now - 12 + months)) : 0;
    return before > 0
      ? `${change(ahead(values) / before - 1)} on a year before`
      : "no year before to compare";
  };
  const priced = unpriced < skuCount;
  const [ours, rival] = heldOut.wapes;
  return el(
    "div.tiles",
    {},
    tile(`Units, ${nextMonths(horizon)}`, amount(ahead(totals.units)), growth(totals.units)),
    priced &&
      tile(`Value, ${nextMonths(horizon)}`, whole(ahead(totals.value)), [
        growth(totals.value),
        unpriced > 0 && el("div", {}, `without ${counted(unpriced, "unpriced SKU")}`),
      ]),
    tile(
      "Minimum stock, units",
      amount(summary.stockUnits),
      priced ? `worth ${whole(summary.stockValue)}` : "all SKUs together",
    ),
    ours &&
      tile(
        "Miss in testing, of sales",
        percent(ours[1]),
        rival && `${rival[0].toLowerCase()}: ${percent(rival[1])}`,
      ),
    tile(
      "Alerts",
      whole(alertCount),
      alertCount > alerts.length
        ? `the first ${whole(alerts.length)} are listed`
        : alertCount
          ? `on ${counted(new Set(alerts.map((alert) => alert.sku)).size, "SKU")}`
          : "nothing needs a look",
    ),
  );
}

function totalCard({ totals, origin, unpriced, skuCount }) {
  const now = origin - totals.first;
  const chart = (values) =>
    monthChart({
      label: "Total sales and forecast by month",
      height: 250,
      series: [
        {
          name: "Sales",
          shape: "bars",
          style: "sales",
          first: totals.first,
          values: values.slice(0, now),
        },
        {
          name: "Forecast",
          shape: "bars",
          style: "forecast",
          first: origin,
          values: values.slice(now),
        },
      ],
    });
  const views = [
    ["Units", () => chart(totals.units)],
    unpriced < skuCount && ["Value", () => chart(totals.value)],
  ];
  return card("Sales and forecast, all SKUs", switcher(views));
}

// Buttons that choose among [name, () => content]. One view alone gets no button.
function switcher(choices) {
  const views = choices.filter(Boolean);
  const stage = el("div");
  const buttons = views.map(([name], i) => el("button", { onclick: () => choose(i) }, name));
  function choose(chosen) {
    for (const [i, button] of buttons.entries()) button.setAttribute("aria-pressed", i === chosen);
    stage.replaceChildren(views[chosen][1]());
  }
  choose(0);
  return [views.length > 1 && el("div.switch", {}, buttons), stage];
}

function phaseCard({ phases, horizon }) {
  const rows = PHASES.map(
    (phase) => phases.find((found) => found.phase === phase) ?? { phase, count: 0, ahead: 0 },
  );
  const most = Math.max(...rows.map(({ count }) => count));
  const total = sum(rows.map(({ ahead }) => ahead));
  return card(
    "Life-cycle phases",
    table(
      [
        ["Phase", ({ phase }) => el("a", { href: `#phase=${phase}` }, phaseTag(phase))],
        ["", ({ phase, count }) => bar(count / most, phase), "fill"],
        ["SKUs", ({ count }) => whole(count), "number"],
        ["Share", ({ ahead }) => percent(ahead / total), "number"],
      ],
      rows,
    ),
    note(
      `Share of the units forecast for ${horizon === 1 ? "" : "the "}${nextMonths(horizon)}. Choose a phase to list its SKUs.`,
    ),
  );
}

function alertCard({ alerts }) {
  if (!alerts.length) return card("Alerts", note("No SKU needs a look."));
  const columns = [
    ["SKU", (alert) => [skuLink(alert.sku), el("small", {}, alert.description)], "named"],
    [
      "Alert",
      (alert) => el("span.tag.alert", {}, ALERT_KINDS[alert.kind] ?? alert.kind),
      "optional",
    ],
    ["What happened", (alert) => alert.message, "prose"],
    ["Units", (alert) => amount(alert.units_at_stake), "number optional", "Units at stake"],
    alerts.some((alert) => alert.value_at_stake != null) && [
      "Value",
      (alert) => whole(alert.value_at_stake),
      "number optional",
      "Value at stake",
    ],
  ];
  return card("Alerts, by what is at stake", shortTable(columns.filter(Boolean), alerts, 5));
}

function heldOutCard({ heldOut: { wapes, skuCount } }) {
  const title = "Accuracy in testing";
  if (!wapes.length) return card(title, note("No SKU has enough sales to be tested yet."));
  const worst = Math.max(...wapes.map(([, wape]) => wape)) || 1;
  return card(
    title,
    table(
      [
        ["Method", ([name]) => name, "tight"],
        ["", (found) => bar(found[1] / worst, found === wapes[0] ? "forecast" : "sales"), "fill"],
        ["Miss", ([, wape]) => finePercent(wape), "number"],
      ],
      wapes,
    ),
    note(
      `The last months of ${counted(skuCount, "active SKU")} were hidden, forecast, and compared with what sold. `,
      "The miss adds up every SKU's monthly errors, as a share of sales. Lower is better.",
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
  const columns = [
    ["Forecast made", made, "tight"],
    ["Miss", (lag) => el("b", {}, finePercent(lag.wape)), "number"],
    realised.some((lag) => lag.override_count) && [
      "Without overrides",
      (lag) => finePercent(lag.statistical_wape),
      "number",
    ],
    ["12-month mean", (lag) => finePercent(lag.baseline_wape), "number"],
    ["Bias", (lag) => change(lag.bias), "number"],
    ["In 80% band", (lag) => percent(lag.coverage_80), "number"],
  ];
  return card(
    title,
    shortTable(columns.filter(Boolean), realised, 4),
    note(
      "What was published, against what then sold in the last 12 months. A bias above zero means that forecasts were too high.",
    ),
  );
}

function familyCard({ families, horizon }) {
  const most = Math.max(...families.map((family) => family.forecast_share)) || 1;
  const name = ({ family }) =>
    family == null
      ? "No family"
      : el("a", { href: `#family=${encodeURIComponent(family)}` }, family);
  return card(
    "Families",
    shortTable(
      [
        ["Family", name, "named"],
        ["SKUs", (family) => whole(family.sku_count), "number optional"],
        ["Last 12 months", (family) => amount(family.sales_12m), "number"],
        [capital(nextMonths(horizon)), (family) => amount(family.forecast_quantity), "number"],
        ["On a year before", (family) => change(family.forecast_growth), "number"],
        ["Share", (family) => percent(family.forecast_share), "number optional"],
        ["", (family) => bar(family.forecast_share / most, "forecast"), "third optional"],
      ],
      families,
      8,
    ),
  );
}
