// The top of the overview: what to do today.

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

// The most pressing first.
function todayCards(summary) {
  return [orderTiles(summary), alertCard(summary), endingLine(summary)];
}

function alertCard({ alerts, health }) {
  if (!alerts.length) return card("Alerts", note("No SKU needs a look."));
  const kind = (alert) => ALERT_KINDS[alert.kind] ?? alert.kind;
  const columns = [
    ["SKU", (alert) => [skuLink(alert.sku), el("small", {}, alert.description)], "named"],
    ["Alert", (alert) => el("span.tag.alert", {}, kind(alert)), "optional"],
    ["What happened, and what to do", (alert) => alert.message, "prose"],
    ["Units at stake", (alert) => amount(alert.units_at_stake), "number optional"],
    alerts.some((alert) => alert.value_at_stake != null) && [
      "Value at stake",
      (alert) => whole(alert.value_at_stake),
      "number optional",
    ],
  ];
  const downloaded = [
    ["SKU", (alert) => alert.sku],
    ["Description", (alert) => alert.description],
    ["Alert", kind],
    ["What happened", (alert) => alert.message],
    ["Units at stake", (alert) => alert.units_at_stake],
    ["Value at stake", (alert) => alert.value_at_stake],
  ];
  const count = alerts[0].alert_count;
  return card(
    `Alerts: ${whole(count)} to look at`,
    el(
      "div.switch",
      {},
      downloadButton(`alerts-${health.asOf}`, downloaded, () => alerts),
    ),
    shortTable(columns.filter(Boolean), alerts, 5),
    count > alerts.length && note(`The ${whole(alerts.length)} with most at stake are listed.`),
  );
}

function endingLine({ endingCount }) {
  const list = el(
    "a",
    { href: "#show=ending&sort=end_of_life_month" },
    counted(endingCount, "SKU"),
  );
  const text = " should stop selling within a year. Look at the last buy before you order.";
  return endingCount > 0 && el("p.card", {}, list, text);
}
