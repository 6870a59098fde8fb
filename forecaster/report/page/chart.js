// A chart of months, with a legend and a read-out under the pointer.
//
// A series is {name, shape, style, first, values}; null is a gap. Its shape is "bars", "line",
// "dots", "band" (with `upper`) or "shade". A mark is {month, label}, a labelled upright line.

const MARGIN = { left: 46, right: 12, top: 20, bottom: 24 };

function monthChart({ label, series, marks = [], from = -Infinity, height = 280 }) {
  const shown = series
    .filter(Boolean)
    .map((one) => ({ ...one, points: pointsOf(one, from) }))
    .filter((one) => one.points.length);
  const points = shown.flatMap((one) => one.points);
  const months = points.map((point) => point.month);
  const [first, last] = [Math.min(...months), Math.max(...months)];
  const ticks = roundTicks(points.flatMap((point) => [point.value, point.upper]));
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
  return el("figure", {}, box, el("figcaption", {}, keys));
}

function pointsOf({ first, values, upper }, from) {
  const points = values.map((value, i) => ({ month: first + i, value, upper: upper?.[i] }));
  return points.filter(({ month, value }) => value != null && month >= from);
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
    points.map(({ month, value }) => {
      const width = Math.min(step * 0.74, 36);
      return svg("rect", {
        x: x(month) - width / 2,
        width,
        y: y(Math.max(value, 0)),
        height: Math.abs(y(value) - y(0)),
      });
    }),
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
    const lines = series.flatMap(({ name, shape, points }) =>
      points
        .filter((point) => point.month === month)
        .map((point) => {
          const range = shape === "band" ? ` to ${amount(point.upper)}` : "";
          return el("div", {}, name, shape !== "shade" && el("b", {}, amount(point.value), range));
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
