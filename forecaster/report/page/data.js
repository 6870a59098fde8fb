// Load the report's data files. Each is a script that calls `receive`.

const HOME = new URL(".", document.currentScript.src);
const arrived = new Map();
const asked = new Map();

// biome-ignore lint/correctness/noUnusedVariables: the data files call it
function receive(name, data) {
  arrived.set(name, data);
}

function load(name) {
  if (!asked.has(name)) {
    asked.set(
      name,
      new Promise((resolve, reject) => {
        const settle = () => {
          if (arrived.has(name)) return resolve(arrived.get(name));
          asked.delete(name);
          reject(
            new Error(
              "This part of the report cannot be read. A newer report may have replaced it.",
            ),
          );
        };
        document.head.append(
          el("script", { src: new URL(`${name}.js`, HOME), onload: settle, onerror: settle }),
        );
      }),
    );
  }
  return asked.get(name);
}

// The sheet of a code, in any case; null if there is none.
async function loadSheet(code) {
  const [summary, skus] = await Promise.all([load("summary"), load("skus")]);
  const folded = code.trim().toLowerCase();
  let place = skus.sku.indexOf(code);
  if (place < 0) place = skus.sku.findIndex((sku) => sku.toLowerCase() === folded);
  if (place < 0) return null;
  const sheets = await load(`sheets-${Math.floor(place / summary.sheetsPerFile)}`);
  return sheets[place % summary.sheetsPerFile];
}
