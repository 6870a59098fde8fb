// Build elements. Text only ever becomes a text node, so users' text is never read as markup.
// biome-ignore lint/suspicious/noRedundantUseStrict: the page loads a script, not a module
"use strict";

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return node;
}

// `name` is a tag and its classes, as in "p.note.small".
function el(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  return filled(
    document.createElement(tag),
    { class: classes.join(" ") || null, ...attributes },
    children,
  );
}

function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

const byId = (id) => document.getElementById(id);
const note = (...text) => el("p.note", {}, text);
const card = (title, ...content) => el("section.card", {}, el("h2", {}, title), content);
const chapter = (title) => el("h2.chapter", {}, title);
const row = (kind, ...cards) => el(`div.row.${kind}`, {}, cards);
const phaseTag = (phase) => el(`span.phase.${phase}`, {}, capital(phase));
const sheetAddress = (sku) => `#sku=${encodeURIComponent(sku)}`;
const skuLink = (sku) => el("a.sku", { href: sheetAddress(sku) }, sku);

// Content that is one click away. A fold that was opened stays open from sheet to sheet.
const unfolded = new Set();
function fold(title, hint, ...content) {
  const ontoggle = ({ target }) => (target.open ? unfolded.add(title) : unfolded.delete(title));
  const heading = el("summary", {}, el("b", {}, title), el("span", {}, hint));
  return el("details.fold", { open: unfolded.has(title), ontoggle }, heading, content);
}

function tile(label, value, detail) {
  return el(
    "div.tile",
    {},
    el("span", {}, label),
    el("strong", {}, value),
    el("small", {}, detail),
  );
}

// A column is [heading, row => content, classes, explanation]; the last two are optional.
function table(columns, rows, rowClass = () => null) {
  const heads = columns.map(([heading, , kind, hint]) =>
    el("th", { class: kind, title: hint }, heading),
  );
  const cells = (item) =>
    columns.map(([, content, kind]) => el("td", { class: kind }, content(item)));
  const body = el(
    "tbody",
    {},
    rows.map((item) => el("tr", { class: rowClass(item) }, cells(item))),
  );
  return el("div.scroll", {}, el("table", {}, el("thead", {}, el("tr", {}, heads)), body));
}

// The first few rows of a table, and a button for the rest.
function shortTable(columns, rows, few, rowClass) {
  const box = el("div", {}, table(columns, rows.slice(0, few), rowClass));
  const showAll = () => box.replaceChildren(table(columns, rows, rowClass));
  if (rows.length > few)
    box.append(el("button.more", { onclick: showAll }, `Show all ${whole(rows.length)}`));
  return box;
}

function bar(share, kind = "") {
  const fill = el("span", { class: kind });
  fill.style.width = `${100 * share}%`;
  return el("span.bar", {}, fill);
}
