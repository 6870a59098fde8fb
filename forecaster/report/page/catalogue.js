// Search, filter and sort the SKUs. They are known by their place in the columns of `skus`.

class Catalogue {
  constructor(skus) {
    this.skus = skus;
    this.texts = skus.sku.map((sku, i) =>
      searchable(`${sku} ${skus.description[i] ?? ""} ${skus.family[i] ?? ""}`),
    );
    this.orders = new Map();
  }

  // Every word of `q` must occur. `sort` is a column's name, with "-" before it for descending.
  find({ q, phase, family, abc, show, sort }) {
    const { skus, texts } = this;
    const words = searchable(q).split(/\s+/).filter(Boolean);
    const found = this.order(sort).filter(
      (i) =>
        (!phase || skus.phase[i] === phase) &&
        (!family || skus.family[i] === family) &&
        (!abc || skus.classes[i]?.[0] === abc) &&
        (!show || skus[show]?.[i]) &&
        words.every((word) => texts[i].includes(word)),
    );
    const code = q.trim().toLowerCase();
    const exact = code
      ? found.findIndex(
          (i) => skus.sku[i].length === code.length && skus.sku[i].toLowerCase() === code,
        )
      : -1;
    if (exact > 0) found.unshift(...found.splice(exact, 1));
    return found;
  }

  order(sort) {
    if (!this.orders.has(sort)) {
      const sign = sort.startsWith("-") ? -1 : 1;
      const keys = this.keys(sort.replace(/^-/, ""));
      const [known, blank] = [[], []];
      keys.forEach((key, i) => {
        (key == null ? blank : known).push(i);
      });
      known.sort((a, b) => (keys[a] < keys[b] ? -sign : keys[a] > keys[b] ? sign : 0));
      this.orders.set(sort, known.concat(blank));
    }
    return this.orders.get(sort);
  }

  keys(column) {
    const { skus } = this;
    if (column === "sku" || !Object.hasOwn(skus, column)) return skus.sku.map((_, i) => i); // they come sorted
    if (column === "phase") return skus.phase.map((phase) => PHASES.indexOf(phase));
    return skus[column].map((value) => (typeof value === "string" ? searchable(value) : value));
  }
}

// In lower case and without accents.
function searchable(text) {
  const lower = text.toLowerCase();
  return /[^\0-\x7f]/.test(lower) ? lower.normalize("NFD").replace(/[\u0300-\u036f]/g, "") : lower;
}
