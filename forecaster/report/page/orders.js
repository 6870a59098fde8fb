// The order lists: "#orders=order" is what to buy, by supplier; "short" and "excess" are the others.

const ORDER_ROWS = 50;
const STATUS_WORDS = {
  short: "runs short",
  check: "check",
  dead: "dead stock",
  excess: "excess",
  unknown: "stock not known",
};
const NO_LOCATION = "(no location)";
const NO_SUPPLIER = "(no supplier)";

const exact = formatter({ maximumFractionDigits: 2 });
function shortDay(iso) {
  if (!iso) return BLANK;
  const day = new Date(iso);
  return `${day.getUTCDate()} ${MONTH_NAMES[day.getUTCMonth()]} ${day.getUTCFullYear()}`;
}
const statusTag = (status) =>
  STATUS_WORDS[status] && el(`span.tag.${status}`, {}, STATUS_WORDS[status]);
const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const soonestOut = (a, b) => byText(a.stockout_date ?? "9", b.stockout_date ?? "9");

const ORDER_LISTS = {
  order: {
    title: "To order",
    has: (site) => site.order_quantity > 0 || site.status === "check",
    value: (site) => site.order_value,
    sort: (a, b) => byText(a.supplier, b.supplier) || soonestOut(a, b),
  },
  short: {
    title: "Shortages",
    has: (site) => site.short_quantity > 0,
    detail: "run out before an order could arrive",
    sort: (a, b) => soonestOut(a, b) || b.short_quantity - a.short_quantity,
  },
  excess: {
    title: "Excess and dead stock",
    has: (site) => site.excess_quantity > 0,
    value: (site) => site.excess_value,
    sort: (a, b) => b.excess_value - a.excess_value || b.excess_quantity - a.excess_quantity,
  },
};

function ordersPage(parameters, columns, skus, summary) {
  const state = Object.fromEntries(
    ["orders", "location", "supplier"].map((name) => [name, parameters.get(name) ?? ""]),
  );
  const kind = Object.hasOwn(ORDER_LISTS, state.orders) ? state.orders : "order";
  const address = (changes) =>
    `#${new URLSearchParams(Object.entries({ ...state, orders: kind, ...changes }).filter(([, value]) => value))}`;
  const sites = rowsOf(columns).map((site) => ({
    ...site,
    sku: skus.sku[site.row],
    description: skus.description[site.row],
    place: site.location ?? NO_LOCATION,
    supplier: site.supplier ?? NO_SUPPLIER,
  }));
  const filter = (name, key, all) => {
    const names = [...new Set(sites.map((site) => site[key]))].sort();
    const options = names.length > 1 ? names.map((one) => [one, one]) : [];
    const control = choice(capital(name), all, options);
    control.value = state[name];
    control.addEventListener("input", () => location.assign(address({ [name]: control.value })));
    return control;
  };
  const chosen = sites.filter(
    (site) =>
      (!state.location || site.place === state.location) &&
      (!state.supplier || site.supplier === state.supplier),
  );
  const tabs = Object.entries(ORDER_LISTS).map(([name, list]) =>
    listTile(name, totalsOf(chosen.filter(list.has), list), address({ orders: name }), kind),
  );
  const list = ORDER_LISTS[kind];
  const listed = chosen.filter(list.has).sort(list.sort);
  const located = sites.some((site) => site.location);
  const { unknown, unknownSkus } = summary.orders;
  return [
    healthNotices(summary),
    foldedWarnings(summary),
    unknown > 0 &&
      el(
        "p.notice",
        {},
        `No order is proposed for ${counted(unknown, "line")} with no stock figure, such as`,
        unknownSkus.map((sku, i) => [i ? ", " : " ", skuLink(sku)]),
        ".",
      ),
    el("div.tiles", {}, tabs),
    card(
      [list.title, state.location && ` at ${state.location}`],
      el(
        "div.filters",
        {},
        filter("location", "place", "All locations"),
        filter("supplier", "supplier", "All suppliers"),
        downloadButton(`${kind}-${summary.health.asOf}`, DOWNLOADED_SITES, () => listed),
      ),
      orderTables(listed, kind, located),
    ),
  ];
}

// For the overview.
function orderTiles({ orders }) {
  const tiles = Object.entries(orders?.lists ?? {}).map(([name, totals]) =>
    listTile(name, totals, `#orders=${name}`),
  );
  return tiles.length > 0 && el("div.tiles", {}, tiles);
}

function listTile(name, totals, href, current) {
  const { title, detail } = ORDER_LISTS[name];
  return el(
    "a.tab",
    { href, "aria-current": name === current && "page" },
    tile(title, counted(totals.lines, "line"), detail ?? worth(totals)),
  );
}

function totalsOf(sites, list) {
  const values = sites.map((site) => list.value?.(site)).filter((value) => value != null);
  return { lines: sites.length, costed: values.length, value: sum(values) };
}

function worth({ lines, costed, value }) {
  if (!costed) return lines ? "no unit costs" : "";
  const without = lines > costed ? `, and ${whole(lines - costed)} with no cost` : "";
  return `worth ${whole(value)}${without}`;
}

const DOWNLOADED_SITES = Object.entries({
  Supplier: "supplier",
  SKU: "sku",
  Description: "description",
  Location: "location",
  Status: "status",
  "On hand": "on_hand",
  "On order": "on_order",
  Order: "order_quantity",
  "Order value": "order_value",
  "Runs out": "stockout_date",
  "Short by": "short_quantity",
  Excess: "excess_quantity",
  "Excess value": "excess_value",
}).map(([heading, key]) => [heading, (site) => site[key]]);

// Orders get a table for each supplier. More lines are drawn on request.
function orderTables(sites, kind, located) {
  if (!sites.length) return note("There are none.");
  const columns = orderColumns(kind, located);
  const groups = new Map();
  for (const site of sites) {
    const name = kind === "order" ? site.supplier : "";
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name).push(site);
  }
  const box = el("div", { id: "order-lines" });
  const draw = (most) => {
    let left = most;
    const parts = [...groups].map(([name, all]) => {
      const shown = all.slice(0, Math.max(left, 0));
      left -= all.length;
      const about = `${counted(all.length, "line")}, ${worth(totalsOf(all, ORDER_LISTS.order))}`;
      return (
        shown.length > 0 && [
          name && el("h4", {}, name, el("small", {}, about)),
          table(columns, shown),
        ]
      );
    });
    const more = `Show more (${whole(-left)} left)`;
    box.replaceChildren();
    filled(box, {}, [
      parts,
      left < 0 && el("button.more", { onclick: () => draw(most * 5) }, more),
    ]);
  };
  draw(ORDER_ROWS);
  return box;
}

function orderColumns(kind, located) {
  const number = (heading, key, classes = "") => [
    heading,
    (site) => (site[key] || key === "on_hand" ? exact(site[key]) : BLANK),
    `number ${classes}`,
  ];
  const bold = (heading, key, format = exact) => [
    heading,
    (site) => el("b", {}, format(site[key])),
    "number",
  ];
  const value = (key) => ["Value", (site) => whole(site[key]), "number optional"];
  const runsOut = ["Runs out", (site) => shortDay(site.stockout_date), "tight optional"];
  const transfer = located && [
    "Or move",
    (site) =>
      site.transfer_quantity > 0
        ? `${exact(site.transfer_quantity)} from ${site.transfer_from ?? NO_LOCATION}`
        : BLANK,
    "optional",
    "What another location could spare",
  ];
  const own = {
    order: [runsOut, bold("Order", "order_quantity"), value("order_value"), transfer],
    short: [
      runsOut,
      bold("Short by", "short_quantity", amount),
      number("Order", "order_quantity", "optional"),
      transfer,
    ],
    excess: [bold("Excess", "excess_quantity"), value("excess_value")],
  };
  const tagged = (site) => site.status !== kind && statusTag(site.status);
  return [
    ["SKU", (site) => skuLink(site.sku), "code"],
    ["Description", (site) => [site.description, tagged(site), whyButton(site)], "prose named"],
    located && ["Location", (site) => site.place],
    number("On hand", "on_hand"),
    number("On order", "on_order", "optional"),
    ...own[kind],
  ].filter(Boolean);
}

function whyButton({ sku, location: place }) {
  const show = async ({ target }) => {
    const reason = await loadSheet(sku).then(
      ({ orders }) => orders.reason[orders.location.indexOf(place)],
      (error) => error.message,
    );
    const line = target.closest("tr");
    line.after(el("tr.reason", {}, el("td", { colspan: line.cells.length }, reason)));
    target.remove();
  };
  return el("button.why", { onclick: show }, "Why?");
}
