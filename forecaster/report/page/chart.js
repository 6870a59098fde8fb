// A chart of months, with a legend and a read-out under the pointer.
//
// A series is {name, shape, style, first, values}; null is a gap. Its shape is "bars", "line",
// "dots", "trail", "band" (with `upper`) or "shade". It may have `notes`, a Map from month to
// words for the read-out, and bars may have `oneOffs`, the months that need not fit the scale.
// A mark is {month, label}, a labelled upright line.

const MARGIN = { left: 46, right: 12, top: 20, bottom: 24 };
const MOST_DOTS = 3; // months in a row; a trail draws more as a line
const MOST_CUT = 6; // months; more are no one-offs
const DWARFING = 4; // times the height of everything else

function monthChart({ label, series, marks = [], from = -Infinity, height = 280 }) {
  const shown = series
    .filter(Boolean)
    .map((one) => ({ ...one, points: pointsOf(one, from) }))
    .filter((one) => one.points.length);
  const points = shown.flatMap((one) => one.points);
  const cut = cutShort(points);
  const months = points.map((point) => point.month);
  const [first, last] = [Math.min(...months), Math.max(...months)];
  const ticks = roundTicks(points.flatMap((point) => [point.cutAt ?? point.value, point.upper]));
  const bottom = height - MARGIN.bottom;
  const y = scale(ticks[0], ticks.at(-1), bottom, MARGIN.top);
  const tip = el("div.tip", { hidden: true });

  const box = responsive(label, height, (width) => {
    const right = width - MARGIN.right;
    const x = scale(first - 0.5, last + 0.5, MARGIN.left, right);
    const frame = { x, y, step: x(1) - x(0), bottom, right };
    const names = monthTicks(first, last, right - MARGIN.left).filter(
      ([month]) => x(month) < width - 24,
    );
    return [
      gridLines(ticks, y, MARGIN.left, right),
      names.map(([month, name]) => [
        svg("line", { class: "zero", x1: x(month), x2: x(month), y1: bottom, y2: bottom + 4 }),
        svg("text", { x: x(month), y: height - 6, "text-anchor": "middle" }, name),
      ]),
      shown.map((one) =>
        svg("g", { class: `${one.shape} ${one.style}` }, SHAPES[one.shape](one.points, frame)),
      ),
      uprights(
        marks.filter(({ month }) => month != null && month >= first - 0.5 && month <= last),
        frame,
      ),
      readOut(shown, frame, first, last, tip),
    ];
  });
  box.append(tip);
  const keys = shown.map((one) => el("span", {}, el(`i.${one.shape}.${one.style}`), one.name));
  const named = new Set(cut.map(({ month, value }) => `${amount(value)} in ${monthName(month)}`));
  const offScale = named.size > 0 && el("span", {}, `Off the scale: ${[...named].join("; ")}`);
  return el("figure", {}, box, el("figcaption", {}, keys, offScale));
}

function pointsOf({ first, values, upper, oneOffs }, from) {
  const points = values.map((value, i) => ({
    month: first + i,
    value,
    upper: upper?.[i],
    oneOff: oneOffs?.includes(first + i),
  }));
  return points.filter(({ month, value }) => value != null && month >= from);
}

// Gives `cutAt` to the few one-offs that would flatten all else, and returns them.
function cutShort(points) {
  const height = ({ value, upper }) => Math.abs(upper ?? value);
  const usual = Math.max(0, ...points.filter((point) => !point.oneOff).map(height));
  const dwarfing = points.filter((point) => height(point) > DWARFING * usual);
  const months = new Set(dwarfing.map((point) => point.month)).size;
  if (!usual || !months || months > MOST_CUT) return [];
  const rest = Math.max(...points.filter((point) => !dwarfing.includes(point)).map(height));
  for (const point of dwarfing) point.cutAt = point.value > 0 ? rest * 1.1 : rest * -0.2;
  return dwarfing;
}

// Points in groups of consecutive months.
function stretches(points) {
  const found = [];
  for (const [i, point] of points.entries()) {
    if (point.month - 1 === points[i - 1]?.month) found.at(-1).push(point);
    else found.push([point]);
  }
  return found;
}

// The part of a series that has values in scattered months.
function scattered(months, values) {
  const first = months[0] ?? 0;
  const spread = Array(months.length ? months.at(-1) - first + 1 : 0).fill(null);
  for (const [i, month] of months.entries()) spread[month - first] = values[i];
  return { first, values: spread };
}

const SHAPES = {
  bars: (points, { x, y, step }) =>
    points.map(({ month, value, cutAt }) => {
      const width = Math.min(step * 0.74, 36);
      const end = cutAt ?? value;
      const arrow = { x: x(month), y: y(end) + (end > 0 ? -2 : 10), "text-anchor": "middle" };
      return [
        svg("rect", {
          x: x(month) - width / 2,
          width,
          y: y(Math.max(end, 0)),
          height: Math.abs(y(end) - y(0)),
        }),
        cutAt != null && svg("text", arrow, end > 0 ? "▲" : "▼"),
      ];
    }),
  trail: (points, frame) =>
    stretches(points).map((some) => SHAPES[some.length > MOST_DOTS ? "line" : "dots"](some, frame)),
  dots: (points, { x, y }) =>
    points.map(({ month, value }) => svg("circle", { cx: x(month), cy: y(value), r: 4 })),
  shade: (points, { x, step, bottom }) =>
    points.map(({ month }) =>
      svg("rect", {
        x: x(month) - step / 2,
        width: step,
        y: MARGIN.top,
        height: bottom - MARGIN.top,
      }),
    ),
  line: (points, frame) => svg("polyline", { points: trace(points, "value", frame).join(" ") }),
  band: (points, frame) =>
    svg("polygon", {
      points: [...trace(points, "value", frame), ...trace(points, "upper", frame).reverse()].join(
        " ",
      ),
    }),
};

function trace(points, key, { x, y }) {
  const offsets = points.length > 1 ? [0] : [-0.4, 0.4]; // one month alone needs a width to be seen
  return points.flatMap((point) =>
    offsets.map((offset) => `${x(point.month + offset)},${y(point[key])}`),
  );
}

// A label that would run into the one before it goes a line lower.
function uprights(marks, { x, bottom, right }) {
  const ends = [];
  return marks
    .sort((a, b) => a.month - b.month)
    .map(({ month, label }) => {
      const width = label.length * 6.2;
      const start =
        x(month) + width + 5 > right + MARGIN.right ? x(month) - width - 5 : x(month) + 5;
      let line = 0;
      while (ends[line] > start) line += 1;
      ends[line] = start + width + 6;
      const before = start < x(month);
      return svg(
        "g",
        { class: "mark" },
        svg("line", { x1: x(month), x2: x(month), y1: 3 + 14 * line, y2: bottom }),
        svg(
          "text",
          {
            x: x(month) + (before ? -5 : 5),
            y: 12 + 14 * line,
            "text-anchor": before ? "end" : "start",
          },
          label,
        ),
      );
    });
}

function readOut(series, { x, step, bottom, right }, first, last, tip) {
  const cursor = svg("rect", { class: "cursor", y: MARGIN.top, height: bottom - MARGIN.top });
  const show = (event) => {
    const area = event.target.getBoundingClientRect();
    const month = Math.max(
      first,
      Math.min(
        last,
        first + Math.floor(((event.clientX - area.left) / area.width) * (last - first + 1)),
      ),
    );
    const lines = series.flatMap(({ name, shape, points, notes }) =>
      points
        .filter((point) => point.month === month)
        .flatMap((point) => {
          const range = shape === "band" ? ` to ${amount(point.upper)}` : "";
          const line = el(
            "div",
            {},
            name,
            shape !== "shade" && el("b", {}, amount(point.value), range),
          );
          return notes?.has(month) ? [line, el("small", {}, notes.get(month))] : [line];
        }),
    );
    tip.replaceChildren(el("strong", {}, monthName(month)), ...lines);
    tip.hidden = false;
    const leftwards = x(month) > right / 2;
    tip.style.left = `${Math.max(0, leftwards ? x(month) - tip.offsetWidth - 12 : x(month) + 12)}px`;
    filled(cursor, { x: x(month) - step / 2, width: step }, []);
  };
  const hide = () => {
    tip.hidden = true;
    cursor.setAttribute("width", 0);
  };
  const area = { x: MARGIN.left, width: Math.max(right - MARGIN.left, 0), y: 0, height: bottom };
  return [
    cursor,
    svg("rect", { class: "pointer", ...area, onpointermove: show, onpointerleave: hide }),
  ];
}
