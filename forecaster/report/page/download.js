// Download a list as a workbook (ECMA-376). Unlike CSV it has text cells, so 007 and =1+1 stay as
// they are in any spreadsheet and language. The page loads no library, hence the zip file by hand.

const OOXML = "http://schemas.openxmlformats.org";
const SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml";

// A column is [heading, row => text, number or null]. `rows` is called at the click.
function downloadButton(name, columns, rows) {
  const save = () => {
    const cells = rows().map((item) => columns.map(([, value]) => value(item)));
    const file = workbook([columns.map(([heading]) => heading), ...cells]);
    const href = URL.createObjectURL(file);
    el("a", { href, download: `${name}.xlsx` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return el("button.download", { onclick: save }, "Download for Excel");
}

function workbook(rows) {
  const main = `xmlns="${OOXML}/spreadsheetml/2006/main"`;
  const related = `${OOXML}/officeDocument/2006/relationships`;
  const link = (kind, target) =>
    `<Relationships xmlns="${OOXML}/package/2006/relationships"><Relationship Id="rId1" Type="${related}/${kind}" Target="${target}"/></Relationships>`;
  const parts = {
    "[Content_Types].xml": [
      `<Types xmlns="${OOXML}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      `<Override PartName="/xl/workbook.xml" ContentType="${SPREADSHEET}.sheet.main+xml"/>`,
      `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${SPREADSHEET}.worksheet+xml"/>`,
      "</Types>",
    ].join(""),
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/workbook.xml": `<workbook ${main} xmlns:r="${related}"><sheets><sheet name="list" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
    "xl/worksheets/sheet1.xml": [
      `<worksheet ${main}><sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>`,
      ...rows.map((cells, i) => `<row r="${i + 1}">${cells.map(cellXml).join("")}</row>`),
      "</sheetData></worksheet>",
    ].join(""),
  };
  return new Blob(zipped(parts), { type: `${SPREADSHEET}.sheet` });
}

function cellXml(value) {
  if (typeof value !== "string") return Number.isFinite(value) ? `<c><v>${value}</v></c>` : "<c/>";
  const code = (letter) => letter.charCodeAt(0);
  // What XML cannot hold is written _x0007_, and so is the underscore of text that looks like that.
  const text = value
    .replace(
      /_(?=x[0-9a-fA-F]{4}_)|[^\t\n\r -\ufffd]/g,
      (letter) => `_x${code(letter).toString(16).padStart(4, "0").toUpperCase()}_`,
    )
    .replace(/[<>&\r]/g, (letter) => `&#${code(letter)};`);
  return `<c t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

// The pieces of an uncompressed zip file (PKWARE's APPNOTE, section 4.3), from {name: text}.
function zipped(files) {
  const bytes = (text) => new TextEncoder().encode(text);
  const short = (number) => [number & 255, (number >>> 8) & 255];
  const long = (number) => [...short(number), ...short(number >>> 16)];
  const [version, newYear1980] = [short(20), long(0x21 << 16)];
  const [pieces, directory] = [[], []];
  let offset = 0;
  for (const [name, text] of Object.entries(files)) {
    const data = bytes(text);
    const sizes = [crc32(data), data.length, data.length].flatMap(long);
    const entry = [...version, ...long(0), ...newYear1980, ...sizes, ...short(name.length), 0, 0];
    const header = Uint8Array.of(...bytes("PK\x03\x04"), ...entry, ...bytes(name));
    directory.push(...bytes("PK\x01\x02"), ...version, ...entry, ...Array(10).fill(0));
    directory.push(...long(offset), ...bytes(name));
    pieces.push(header, data);
    offset += header.length + data.length;
  }
  const count = short(Object.keys(files).length);
  const end = [...long(0), ...count, ...count, ...long(directory.length), ...long(offset), 0, 0];
  return [...pieces, Uint8Array.of(...directory, ...bytes("PK\x05\x06"), ...end)];
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit += 1) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(data) {
  return ~data.reduce((crc, byte) => (crc >>> 8) ^ CRC_TABLE[(crc ^ byte) & 255], -1);
}
