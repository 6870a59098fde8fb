// A SKU's sheet.

const TOLD = ["Forecast", "Why", "History", "Accuracy", "Stock"];

function sheetPage(sheet, summary, skus) {
  const told = (heading) =>
    sheet.words[heading] && [
      el("h3", {}, heading),
      sheet.words[heading].map((sentence) => el("p", {}, sentence)),
    ];
  const smallCharts = [seasonCard(sheet), theilCard(sheet)].filter(Boolean);
  return [
    healthNotices(summary),
    foldedWarnings(summary),
    sheetHeading(sheet, skus),
    (sheet.words.Alerts ?? []).map((message) => el("p.notice", {}, message)),
    sheetHeadlines(sheet),
    forecastCard(sheet),
    row(
      "told",
      el("section.card.words", {}, el("h2", {}, "In words"), TOLD.map(told)),
      monthsCard(sheet),
    ),
    lifeCards(sheet),
    smallCharts.length > 0 && row("halves", smallCharts),
    indicesCard(sheet, new Map(summary.models)),
  ];
}

function sheetHeading(sheet, skus) {
  const linked = (label, codes) => {
    if (!codes) return null;
    const listed = skus.sku.includes(codes) ? [codes] : codes.split(", ");
    return el(
      "span",
      {},
      label,
      listed.map((code, i) => [i ? ", " : " ", skus.sku.includes(code) ? skuLink(code) : code]),
    );
  };
  return el(
    "div.heading",
    {},
    el("h1", {}, el("span.sku", {}, sheet.sku), " ", el("span", {}, sheet.description)),
    el(
      "div.facts",
      {},
      phaseTag(sheet.phase),
      sheet.family &&
        el("a", { href: `#family=${encodeURIComponent(sheet.family)}` }, sheet.family),
      el("span", {}, `Class ${sheet.abc_class}${sheet.xyz_class}`),
      sheet.unit_price != null && el("span", {}, `Unit price ${hundredths(sheet.unit_price)}`),
      linked("Replaces", sheet.replaces),
      linked("Replaced by", sheet.replaced_by),
    ),
  );
}

function sheetHeadlines(sheet) {
  const { forecast, peak_month: peak, end_of_life_month: end, remaining_demand: left } = sheet;
  const origin = originOf(sheet);
  const span = (count) =>
    count < 24 ? counted(count, "month") : `about ${counted(Math.round(count / 12), "year")}`;
  const away = (month) =>
    month === origin
      ? "this month"
      : month > origin
        ? `in ${span(month - origin)}`
        : `${span(origin - month)} ago`;
  const months = forecast.quantity.length;
  const i = Math.max(forecast.quantity.findIndex(Boolean), 0); // a launch may be months away
  const [sold] = forecast.sold_to_date;
  const before = !sheet.age_months
    ? "no complete month of sales"
    : `last 12 months: ${amount(sheet.sales_12m)}${sheet.replaces ? " under this code" : ""}`;
  return el(
    "div.tiles",
    {},
    tile(
      `Forecast, ${monthName(origin + i)}`,
      amount(forecast.quantity[i]),
      forecast.upper_80[i] > 0
        ? `likely ${amount(forecast.lower_80[i])} to ${amount(forecast.upper_80[i])}`
        : "most likely no sales",
    ),
    sold > 0 &&
      tile(
        "Sold so far",
        amount(sold),
        `${amount(Math.max(forecast.quantity[0] - sold, 0))} more expected this month`,
      ),
    months > 1 &&
      tile(capital(nextMonths(months)), amount(sum(forecast.quantity.slice(0, 12))), before),
    tile(
      "Minimum stock",
      amount(sheet.min_stock),
      `${whole(sheet.lead_time_days)} days, ${tenths(100 * sheet.service_level)}% service`,
    ),
    tile("Turning point", monthName(peak), peak == null ? "cannot be dated" : away(peak)),
    tile(
      "End of life",
      monthName(end),
      end == null ? "not in sight" : left > 0 ? `about ${amount(left)} left to sell` : away(end),
    ),
    sheet.last_buy > 0 && tile("Last buy", amount(sheet.last_buy), "deduct stock and orders"),
  );
}
