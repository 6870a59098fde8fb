// The overview, above its table of SKUs.

const PHASES = ["introduction", "growth", "maturity", "decline", "dormant"];

function overview(summary) {
  return [
    healthNotices(summary),
    healthLine(summary),
    chapter("To do today"),
    todayCards(summary),
    chapter("Outlook"),
    headlines(summary),
    row("wide-narrow", totalCard(summary), phaseCard(summary)),
    summary.families.some(({ family }) => family != null) && familyCard(summary),
    row("halves", heldOutCard(summary), realisedCard(summary)),
  ];
}

function headlines(summary) {
  const { totals, origin, horizon, unpriced, skuCount } = summary;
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
    accuracyTile(summary),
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
