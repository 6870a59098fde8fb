// Show what the address asks for: "#sku=CODE" is a sheet, "#orders" a list, and else the overview.

const TITLE = document.title;
let skuTable = null;
let left = null; // the overview's address and scroll position when a sheet was opened
let visits = 0;

function showSheet(...content) {
  if (!byId("overview").hidden) left = { address: skuTable?.address, top: scrollY };
  const back = el("a.back", { href: skuTable?.address ?? "#" }, "← Overview");
  byId("sheet").replaceChildren();
  filled(byId("sheet"), {}, [back, content]);
  [byId("overview").hidden, byId("sheet").hidden] = [true, false];
  scrollTo(0, 0);
}

async function showOverview(parameters, summary, current) {
  const page = byId("overview");
  if (!page.hasChildNodes()) filled(page, {}, overview(summary));
  [page.hidden, byId("sheet").hidden] = [false, true];
  document.title = TITLE;
  const skus = await load("skus");
  if (!current()) return;
  if (!skuTable) {
    skuTable = new SkuTable(skus, summary);
    page.append(skuTable.node);
  }
  skuTable.show(parameters);
  if (left?.address === skuTable.address) scrollTo(0, left.top);
  else if (skuTable.address !== "#") skuTable.node.scrollIntoView();
  left = null;
}

async function route() {
  const visit = ++visits;
  const current = () => visit === visits; // a slow file must not undo a later click
  const parameters = new URLSearchParams(location.hash.slice(1));
  try {
    const summary = await load("summary");
    byId("edition").textContent = `as of ${dayName(summary.health.asOf)}`;
    byId("written").textContent =
      `Written by forecaster on ${momentName(summary.writtenAt)}. Later overrides and runs are not in it.`;
    if (summary.orders && parameters.has("orders")) {
      const [orders, skus] = await Promise.all([load("orders"), load("skus")]);
      if (!current()) return;
      document.title = `Orders · ${TITLE}`;
      return showSheet(ordersPage(parameters, orders, skus, summary));
    }
    if (!parameters.has("sku")) return await showOverview(parameters, summary, current);
    const code = parameters.get("sku");
    const [sheet, skus] = await Promise.all([loadSheet(code), load("skus")]);
    if (!current()) return;
    document.title = `${code} · ${TITLE}`;
    const search = el("a", { href: `#q=${encodeURIComponent(code)}` }, "Search for it.");
    showSheet(
      sheet
        ? sheetPage(sheet, summary, skus)
        : el("p.notice", {}, `This report has no SKU “${code}”. `, search),
    );
  } catch (error) {
    showSheet(
      el(
        "p.notice.bad",
        {},
        error.message,
        " ",
        el("button", { onclick: () => location.reload() }, "Reload"),
      ),
    );
  }
}

byId("find").addEventListener("submit", async (event) => {
  event.preventDefault();
  const box = event.target.elements[0];
  const typed = box.value.trim();
  const code = (await load("skus")).sku.find((sku) => sku.toLowerCase() === typed.toLowerCase());
  box.value = "";
  location.hash = code ? sheetAddress(code) : `#q=${encodeURIComponent(typed)}`;
});
history.scrollRestoration = "manual";
addEventListener("hashchange", route);
route();
