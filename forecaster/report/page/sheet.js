// A SKU's sheet: the chart, the story and the order, and the statistics folded away.

function sheetPage(sheet, summary, skus) {
  const lifeAndSeason = [lifeCards(sheet), seasonCard(sheet)];
  const testCharts = [testCard(sheet), theilCard(sheet)].filter(Boolean);
  return [
    healthNotices(summary),
    foldedWarnings(summary),
    sheetHeading(sheet, skus),
    (sheet.words.Alerts ?? []).map((message) => el("p.notice", {}, message)),
    sheetHeadlines(sheet),
    forecastCard(sheet),
    ordersCard(sheet, summary),
    row(
      "told",
      wordsCard("In words", sheet, ["Forecast", "Why", "History"]),
      wordsCard("Stock", sheet, ["Stock"]),
    ),
    monthsCard(sheet),
    fold(
      "Life cycle and season",
      "Turning point, end of life, strong and weak months",
      lifeAndSeason,
    ),
    fold(
      "Statistics",
      "The models and their weights, Theil's diagram and indices",
      wordsCard("Method and accuracy", sheet, ["Method", "Accuracy"]),
      testCharts.length > 0 && row("halves", testCharts),
      indicesCard(sheet, new Map(summary.models)),
    ),
  ];
}

function wordsCard(title, { words }, headings) {
  const told = (heading) =>
    words[heading] && [
      headings.length > 1 && el("h3", {}, heading),
      words[heading].map((sentence) => el("p", {}, sentence)),
    ];
  return el("section.card.words", {}, el("h2", {}, title), headings.map(told));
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
  const { forecast } = sheet;
  const months = forecast.quantity.length;
  const year = sum(forecast.quantity.slice(0, 12));
  const i = Math.max(forecast.quantity.findIndex(Boolean), 0); // a launch may be months away
  const before = !sheet.age_months
    ? "no complete month of sales"
    : `last 12 months: ${amount(sheet.sales_12m)}${sheet.replaces ? " under this code" : ""}`;
  const [sold] = forecast.sold_to_date;
  const band = bandText(rowsOf(forecast)[i], 80);
  const pooled = sheet.orders?.location.length > 1 ? ", if kept in one place" : "";
  return el(
    "div.tiles",
    {},
    tile(
      `Forecast, ${monthName(originOf(sheet) + i)}`,
      fine(forecast.quantity[i]),
      band ? `likely ${band}` : "most likely no sales",
    ),
    sold > 0 &&
      tile(
        "Sold so far",
        amount(sold),
        `${amount(Math.max(forecast.quantity[0] - sold, 0))} more expected this month`,
      ),
    months > 1 && tile(capital(nextMonths(months)), capital(yearAmount(year)), before),
    tile(
      "Minimum stock",
      amount(sheet.min_stock),
      `${whole(sheet.lead_time_days)} days, ${tenths(100 * sheet.service_level)}% service${pooled}`,
    ),
    lifeTiles(sheet),
  );
}

// Only the dates that it has.
function lifeTiles(sheet) {
  const { peak_month: peak, end_of_life_month: end, remaining_demand: left } = sheet;
  const origin = originOf(sheet);
  const span = (count) =>
    count < 24 ? counted(count, "month") : `about ${counted(Math.round(count / 12), "year")}`;
  const away = (month) =>
    month === origin
      ? "this month"
      : month > origin
        ? `in ${span(month - origin)}`
        : `${span(origin - month)} ago`;
  const over = end != null && end < origin;
  const endTile = () =>
    over
      ? tile(end === sheet.last_sale_month ? "Last sold" : "Ended", monthName(end), away(end))
      : tile(
          "End of life",
          monthName(end),
          left > 0 ? `about ${amount(left)} left to sell` : away(end),
        );
  const cover = over ? "only in case it sells again" : "with a margin; deduct stock and orders";
  return [
    peak != null && tile("Turning point", monthName(peak), away(peak)),
    end != null && endTile(),
    sheet.last_buy > 0 && tile("Last buy", amount(sheet.last_buy), cover),
  ];
}
