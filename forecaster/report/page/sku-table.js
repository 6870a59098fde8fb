// The table of SKUs. One page of it is drawn at a time, and its filters are kept in the address.

const PAGE_ROWS = 25;
const NO_FILTERS = { q: "", phase: "", family: "", abc: "", show: "", sort: "-ahead", page: "1" };
const FLAGS = {
  alert: "With an alert",
  ending: "Ending within a year",
  override: "With an override",
  fallback: "On a fallback",
};

class SkuTable {
  constructor(skus, summary) {
    this.catalogue = new Catalogue(skus);
    this.columns = skuColumns(skus, summary);
    this.state = { ...NO_FILTERS };
    const families = summary.families
      .map(({ family }) => family)
      .filter(Boolean)
      .sort();
    this.controls = {
      q: el("input", {
        type: "search",
        placeholder: "Search code, description or family",
        "aria-label": "Search SKUs",
      }),
      phase: choice(
        "Phase",
        "All phases",
        PHASES.map((phase) => [phase, capital(phase)]),
      ),
      family: choice(
        "Family",
        "All families",
        families.map((family) => [family, family]),
      ),
      abc: choice(
        "Class",
        "All classes",
        ["A", "B", "C"].map((name) => [name, `Class ${name}`]),
      ),
      show: choice("Show", "All SKUs", Object.entries(FLAGS)),
    };
    for (const [name, control] of Object.entries(this.controls)) {
      control.addEventListener("input", () => this.change({ [name]: control.value, page: "1" }));
    }
    this.rows = el("div", { id: "skus" });
    const download = downloadButton(
      `skus-${summary.health.asOf}`,
      downloadedColumns(skus, summary),
      () => this.catalogue.find(this.state),
    );
    const filters = el("div.filters", {}, Object.values(this.controls), download);
    this.node = card("SKUs", filters, this.rows);
  }

  show(parameters) {
    for (const name in NO_FILTERS) this.state[name] = parameters.get(name) ?? NO_FILTERS[name];
    for (const [name, control] of Object.entries(this.controls)) control.value = this.state[name];
    this.draw();
  }

  get address() {
    return `#${new URLSearchParams(Object.entries(this.state).filter(([name, value]) => value !== NO_FILTERS[name]))}`;
  }

  change(changes) {
    Object.assign(this.state, changes);
    history.replaceState(null, "", this.address);
    const focused = this.rows.contains(document.activeElement) && document.activeElement.name;
    this.draw();
    if (focused) this.rows.querySelector(`[name="${focused}"]`).focus({ preventScroll: true });
  }

  draw() {
    const found = this.catalogue.find(this.state);
    const pages = Math.ceil(found.length / PAGE_ROWS);
    const page = Math.max(1, Math.min(parseInt(this.state.page, 10) || 1, pages));
    const start = (page - 1) * PAGE_ROWS;
    const shown = found.slice(start, start + PAGE_ROWS);
    const turn = (name, to) =>
      el(
        "button",
        { name, disabled: to < 1 || to > pages, onclick: () => this.change({ page: String(to) }) },
        name,
      );
    const count = found.length
      ? `${whole(start + 1)}–${whole(start + shown.length)} of ${counted(found.length, "SKU")}`
      : "No SKU matches.";
    const chosen = Object.values(this.controls)
      .filter((control) => control.value)
      .map((control) => control.selectedOptions?.[0].text ?? `“${control.value}”`);
    this.rows.replaceChildren(
      el("p.on-paper", {}, chosen.join(" · ")),
      table(
        this.columns.map(([key, heading, ...rest]) => [
          key ? this.sorter(key, heading, rest[1]) : heading,
          ...rest,
        ]),
        shown,
      ),
      el(
        "div.pager",
        {},
        el("span", { role: "status" }, count),
        turn("Previous", page - 1),
        turn("Next", page + 1),
      ),
    );
  }

  sorter(key, heading, kind = "") {
    const [first, second] = kind.includes("number") ? [`-${key}`, key] : [key, `-${key}`];
    const { sort } = this.state;
    const order = { [key]: "ascending", [`-${key}`]: "descending" }[sort];
    return el(
      "button",
      {
        name: key,
        class: order,
        onclick: () => this.change({ sort: sort === first ? second : first, page: "1" }),
      },
      heading,
    );
  }
}

function choice(label, all, options) {
  const choices = [["", all], ...options].map(([value, name]) => el("option", { value }, name));
  return el("select", { "aria-label": label, hidden: !options.length }, choices);
}

// Each is a column of `table`, after the name that it sorts by.
function skuColumns(skus, { horizon, origin }) {
  const any = (values) => values.some((value) => value != null);
  const end = (month) =>
    month != null && month < origin
      ? ["Ended", el("small", {}, monthName(month))]
      : monthName(month);
  const flags = (i) =>
    Object.keys(FLAGS)
      .filter((flag) => skus[flag][i])
      .map((flag) => [" ", el(`span.tag.${flag}`, {}, flag)]);
  return [
    ["sku", "SKU", (i) => skuLink(skus.sku[i]), "code"],
    any(skus.description)
      ? ["description", "Description", (i) => [skus.description[i], flags(i)], "prose"]
      : [null, "", flags],
    any(skus.family) && ["family", "Family", (i) => skus.family[i], "roomy"],
    ["phase", "Phase", (i) => phaseTag(skus.phase[i]), "optional"],
    [
      "classes",
      "Class",
      (i) => skus.classes[i],
      "optional",
      "A to C by value, X to Z by steadiness",
    ],
    [
      null,
      "Trend",
      (i) => trend(skus.trend[i]),
      "optional",
      "Two years of sales, then the forecast",
    ],
    ["sales_12m", "Last 12 months", (i) => amount(skus.sales_12m[i]), "number optional"],
    [
      "ahead",
      capital(nextMonths(horizon)),
      (i) => el("b", {}, yearAmount(skus.ahead[i])),
      "number",
    ],
    horizon >= 12 && ["growth", "Change", (i) => change(skus.growth[i]), "number optional"],
    ["min_stock", "Min. stock", (i) => amount(skus.min_stock[i]), "number optional"],
    any(skus.end_of_life_month) && [
      "end_of_life_month",
      "End of life",
      (i) => end(skus.end_of_life_month[i]),
      "tight optional",
    ],
    skus.last_buy.some(Boolean) && [
      "last_buy",
      "Last buy",
      (i) => amount(skus.last_buy[i]),
      "number optional",
      "Covers the demand still to come, before stock on hand",
    ],
  ].filter(Boolean);
}

function downloadedColumns(skus, { horizon }) {
  const of = (name) => (i) => skus[name][i];
  return [
    ["SKU", of("sku")],
    ["Description", of("description")],
    ["Family", of("family")],
    ["Phase", of("phase")],
    ["Class", of("classes")],
    ["Last 12 months", of("sales_12m")],
    [capital(nextMonths(horizon)), (i) => Math.round(skus.ahead[i] * 10) / 10],
    ["Minimum stock", of("min_stock")],
    ["End of life", (i) => isoMonth(skus.end_of_life_month[i])],
    ["Last buy", of("last_buy")],
  ];
}

// A letter a month, "a" lowest. The first 24 are sales.
function trend(letters) {
  const points = [...letters].map(
    (letter, i) => `${1 + i * 2.5},${21 - (letter.charCodeAt(0) - 97) * 0.8}`,
  );
  return svg(
    "svg",
    { class: "trend", viewBox: "0 0 90 22", width: 90, "aria-hidden": true },
    svg("polyline", { class: "sales", points: points.slice(0, 24).join(" ") }),
    svg("polyline", { class: "forecast", points: points.slice(23).join(" ") }),
  );
}
