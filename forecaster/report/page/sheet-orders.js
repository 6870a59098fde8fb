// On a SKU's sheet: its locations, what each should order, and its projected stock.

const DAY = 86400000;

function ordersCard(sheet, summary) {
  if (!sheet.orders?.status.length) return null;
  const sites = rowsOf(sheet.orders).sort((a, b) => b.demand_12m - a.demand_12m);
  const located = sites.some((site) => site.location);
  const stocked = sites.some((site) => site.projection);
  const detail = el("div");
  const buttons = new Map();
  const choose = (site) => {
    for (const [other, button] of buttons) button.setAttribute("aria-pressed", other === site);
    detail.replaceChildren();
    filled(detail, {}, [
      el("p.reason", {}, located && el("b", {}, `${site.location ?? NO_LOCATION}: `), site.reason),
      site.projection && stockChart(site, summary.health.asOf),
    ]);
  };
  for (const site of sites) {
    const name = site.location ?? NO_LOCATION;
    buttons.set(site, stocked ? el("button.site", { onclick: () => choose(site) }, name) : name);
  }
  const number = (heading, key, classes = "") => [
    heading,
    (s) => exact(s[key]),
    `number ${classes}`,
  ];
  const ofStock = [
    number("On hand", "on_hand"),
    number("On order", "on_order", "optional"),
    ["Runs out", (site) => shortDay(site.stockout_date), "number optional"],
    ["Order", (site) => el("b", {}, exact(site.order_quantity)), "number"],
    ["", (site) => statusTag(site.status), "optional"],
  ];
  const columns = [
    located && ["Location", (site) => buttons.get(site)],
    ["Next 12 months", (site) => amount(site.demand_12m), "number optional"],
    number("Min. stock", "min_stock"),
    ...(stocked ? ofStock : []),
  ].filter(Boolean);
  if (stocked) choose(sites.find((site) => site.order_quantity > 0) ?? sites[0]);
  return card(stocked ? "Stock and orders" : "Locations", shortTable(columns, sites, 12), detail);
}

function stockChart(site, asOf) {
  const dayOf = (iso) => (new Date(iso) - new Date(asOf)) / DAY;
  const { step, stock: all } = JSON.parse(site.projection);
  // It ends when this order is used up: by then there will be others.
  const spent = all.findIndex((value, i) => value < 0 && (i - 2) * step > dayOf(site.arrival_date));
  const stock = spent < 0 ? all : all.slice(0, spent + 1);
  const [height, days] = [200, step * (stock.length - 1)];
  const bottom = height - MARGIN.bottom;
  const ticks = roundTicks([...stock, site.min_stock], 4);
  const y = scale(ticks[0], ticks.at(-1), bottom, MARGIN.top);
  const nameOf = (day) => shortDay(new Date(asOf).getTime() + day * DAY).slice(0, -5);
  const marks = [
    site.order_quantity > 0 && [dayOf(site.arrival_date), "Order arrives"],
    site.short_quantity > 0 && [dayOf(site.stockout_date), "Runs out"],
  ].filter((mark) => mark && mark[0] <= days);
  const box = responsive("Projected stock", height, (width) => {
    const right = width - MARGIN.right;
    const x = scale(0, days, MARGIN.left, right);
    const apart = 7 * Math.ceil(((days / (right - MARGIN.left)) * 70) / 7);
    const named = Array.from({ length: Math.ceil((days - 3) / apart) }, (_, i) => i * apart);
    const line = (style, points) =>
      svg("g", { class: `line ${style}` }, svg("polyline", { points: points.join(" ") }));
    return [
      gridLines(ticks, y, MARGIN.left, right),
      named.map((day) =>
        svg("text", { x: x(day), y: height - 6, "text-anchor": "middle" }, nameOf(day)),
      ),
      line(
        "curve",
        [0, days].map((day) => `${x(day)},${y(site.min_stock)}`),
      ),
      line(
        "forecast",
        stock.map((value, i) => `${x(i * step)},${y(value)}`),
      ),
      uprights(
        marks.map(([month, label]) => ({ month, label })),
        { x, bottom, right },
      ),
    ];
  });
  const key = (style, name) => el("span", {}, el(`i.line.${style}`), name);
  const assumed =
    site.order_quantity > 0 ? "with this order and no later one" : "with no new order";
  return el(
    "figure",
    {},
    box,
    el(
      "figcaption",
      {},
      key("forecast", `Projected stock, ${assumed}`),
      key("curve", "Minimum stock"),
    ),
  );
}
