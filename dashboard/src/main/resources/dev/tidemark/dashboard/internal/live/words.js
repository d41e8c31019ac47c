// Figures as people read them. All times are UTC.

const DAY = 86_400_000;

/** Whether a watermark names a time: it may also be missing, or mark the end of the input. */
const isTime = (watermark) => watermark !== null && Math.abs(watermark) <= 8.64e15;

const whole = (number) => Math.round(number).toLocaleString("en-US");
const counted = (number, noun) => `${whole(number)} ${noun}${number === 1 ? "" : "s"}`;

const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const brief = (number) =>
  number >= 10_000 ? COMPACT.format(number) : number >= 10 ? whole(number) : String(+number.toFixed(1));

const briefly = (number, noun) => `${brief(number)} ${noun}${number === 1 ? "" : "s"}`;

/** Names of files and partitions differ at their end. */
const lastOf = (name, length) => (name.length > length ? `…${name.slice(1 - length)}` : name);

function size(bytes) {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${brief(bytes / 1024 ** power)} ${["B", "KiB", "MiB", "GiB", "TiB"][power]}`;
}

function span(millis) {
  const seconds = Math.floor(millis / 1000);
  const two = (large, unit, small, smallUnit) => `${large} ${unit}` + (small ? ` ${small} ${smallUnit}` : "");
  if (millis < 1000) return `${Math.round(millis)} ms`;
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return two(Math.floor(seconds / 60), "min", seconds % 60, "s");
  if (millis < 2 * DAY) return two(Math.floor(seconds / 3600), "h", Math.floor(seconds / 60) % 60, "min");
  return millis < 730 * DAY ? counted(Math.floor(millis / DAY), "day") : counted(Math.floor(millis / DAY / 365.25), "year");
}

const dateOf = (millis) => new Date(millis).toISOString().split("T")[0];
const timeOf = (millis, length = 8) => new Date(millis).toISOString().split("T")[1].slice(0, length);

/** Timestamps this small come from tests and examples, and mean no date. */
const isCounter = (millis) => Math.abs(millis) < 1e8;

/** The time of day, or the date if it is not that of `beside`. */
function watermarkText(watermark, beside) {
  if (!isTime(watermark)) return watermark > 9e18 ? "end of input" : watermark > 0 ? "far future" : "none";
  if (isCounter(watermark)) return `${whole(watermark)} ms`;
  return isTime(beside) && dateOf(beside) !== dateOf(watermark) ? dateOf(watermark) : timeOf(watermark);
}

const exactly = (watermark) =>
  isTime(watermark) ? `${new Date(watermark).toISOString()} (${watermark})` : watermarkText(watermark, null);
