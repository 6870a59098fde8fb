// Numbers and dates as a planner reads them. A month is year * 12 + month - 1.

const BLANK = "–";
const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

function formatter(options) {
  const format = new Intl.NumberFormat("en-US", options);
  return (value) =>
    Number.isFinite(value)
      ? format
          .format(value)
          .replace(/^-(?=[0.]+%?$)/, "")
          .replace("-", "−")
      : BLANK;
}

const whole = formatter({ maximumFractionDigits: 0 });
const tenths = formatter({ maximumFractionDigits: 1 });
const hundredths = formatter({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const withDecimals = (least) =>
  formatter({ minimumFractionDigits: least, maximumFractionDigits: 12 });
const compact = formatter({ notation: "compact", maximumSignificantDigits: 3 });
const percent = formatter({ style: "percent", maximumFractionDigits: 0 });
const finePercent = formatter({
  style: "percent",
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});
const change = formatter({ style: "percent", maximumFractionDigits: 0, signDisplay: "exceptZero" });
const amount = (value) => (Math.abs(value) >= 10 ? whole(value) : tenths(value));
// A slow mover's forecast: 0.04 a month is not 0, and twelve of 0.08 are not 1.2.
const fine = (value) => (value > 0 && value < 0.995 ? hundredths(value) : amount(value));
const yearAmount = (value) => (value > 0 && value < 0.95 ? "under 1" : amount(value));
const monthName = (month) =>
  month == null ? BLANK : `${MONTH_NAMES[month % 12]} ${Math.floor(month / 12)}`;
const isoMonth = (month) =>
  month == null ? null : `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`;
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;
const nextMonths = (horizon) =>
  horizon === 1 ? "this month" : `next ${Math.min(horizon, 12)} months`;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const dayName = (iso) =>
  new Date(iso).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
const momentName = (iso) =>
  new Date(iso).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
