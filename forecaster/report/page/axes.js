// Scales and tick marks.

function scale(from, to, start, end) {
  return (value) => start + ((value - from) / (to - from)) * (end - start);
}

// About `count` round numbers that span the values and zero.
function roundTicks(values, count = 5) {
  const known = values.filter(Number.isFinite);
  const low = Math.min(0, ...known);
  const high = Math.max(0, ...known) || (low < 0 ? 0 : 1);
  const rough = (high - low) / count;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, 5, 10].find((times) => times * unit >= rough * 0.999);
  const first = Math.floor(low / step);
  return Array.from(
    { length: Math.ceil(high / step - 1e-9) - first + 1 },
    (_, i) => (first + i) * step,
  );
}

// [month, label] for as many months or years as fit the width.
function monthTicks(first, last, width) {
  const fits = (step) => (step / (last - first + 1)) * width >= (step < 12 ? 72 : 46);
  const step = [1, 2, 3, 6, 12, 24, 60, 120].find(fits) ?? 240;
  const ticks = [];
  for (let month = Math.ceil(first / step) * step; month <= last; month += step) {
    ticks.push([month, step < 12 ? monthName(month) : String(month / 12)]);
  }
  return ticks;
}

function gridLines(ticks, y, left, right, format = compact) {
  return ticks.map((tick) => [
    svg("line", {
      class: tick === 0 ? "zero" : "grid",
      x1: left,
      x2: right,
      y1: y(tick),
      y2: y(tick),
    }),
    svg("text", { x: left - 7, y: y(tick) + 4, "text-anchor": "end" }, format(tick)),
  ]);
}

// Draws again whenever the width changes, so that labels keep their size. The height is fixed:
// a browser counts the pages to print before the charts are drawn for them.
function responsive(label, height, draw) {
  const picture = svg("svg", { role: "img", "aria-label": label, height });
  const box = el("div.chart", {}, picture);
  let drawn = 0;
  box.redraw = (width) => {
    if (!width || width === drawn) return;
    drawn = width;
    picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
    picture.replaceChildren();
    filled(picture, {}, [draw(width)]);
  };
  box.redraw(600);
  new ResizeObserver(() => requestAnimationFrame(() => box.redraw(box.clientWidth))).observe(box);
  return box;
}

matchMedia("print").addEventListener("change", () => {
  for (const box of document.querySelectorAll(".chart")) box.redraw(box.clientWidth);
});
