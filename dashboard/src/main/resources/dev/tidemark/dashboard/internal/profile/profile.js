// The data is the report of "profile --json", and also:
//   stops   the slider's bounds, each with its counts over all records
//   bins    the upper edges of the distribution's bars, all of them stops
//   points  [arrival, time after min_time_ms, how far behind the front or null, least bound that
//           a window takes it under, index into places, line], for a sample of the records
//   title, zone, promise, partition, partition_names, places
const $ = (id) => document.getElementById(id);
const data = JSON.parse($("data").textContent);
const hasWindows = "windows" in data;
const points = data.points.map(([arrival, time, behind, boundToKeep, place, line]) => ({
  x: arrival + 1,
  time: data.min_time_ms + time,
  front: behind === null ? null : data.min_time_ms + time + behind,
  behind: Math.max(0, behind ?? 0),
  boundToKeep,
  place,
  line,
}));
const worst = points.reduce((a, b) => (b.behind > a.behind ? b : a), points[0]);
const everything = [1, data.records];

let stop = data.stops[0];
let shown = everything;

// Words

const SECOND = 1000, MINUTE = 60 * SECOND, HOUR = 60 * MINUTE, DAY = 24 * HOUR;
const UNITS = [[DAY, "d"], [HOUR, "h"], [MINUTE, "m"], [SECOND, "s"]];
const number = (value) => value.toLocaleString("en-US");
const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;
const compact = new Intl.NumberFormat("en-US", { notation: "compact" }).format;

function duration(millis) {
  if (millis < MINUTE) return millis === 0 ? "0" : millis < SECOND ? `${millis}ms` : `${millis / SECOND}s`;
  const at = UNITS.findIndex(([size]) => millis >= size);
  const [[large, largeName], [small, smallName]] = UNITS.slice(at);
  const rest = Math.floor((millis % large) / small);
  return Math.floor(millis / large) + largeName + (rest ? rest + smallName : "");
}

function percent(part, whole) {
  if (part === 0 || part === whole) return part ? "100%" : "0%";
  const text = ((100 * part) / whole).toFixed(2);
  return text === "0.00" ? "<0.01%" : text === "100.00" ? ">99.99%" : `${text}%`;
}

// Swedish writes dates in the order of ISO 8601. A browser that lacks the zone falls back on UTC.
const [zone, clock] = [data.zone === "Z" ? "UTC" : data.zone, "UTC"].flatMap((timeZone) => {
  try {
    return [timeZone, new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" })];
  } catch {
    return [];
  }
});
const fraction = (time) => `.${String(((time % 1000) + 1000) % 1000).padStart(3, "0")}`;
const zoneOffset = (time) => Date.parse(`${clock.format(time).replace(" ", "T")}${fraction(time)}Z`) - time || 0;
const instant = (time) => clock.format(time) + (time % 1000 ? fraction(time) : "");

function timeLabel(time, step, span) {
  const [date, hours] = clock.format(time).split(" ");
  if (step >= DAY) return date;
  if (span >= DAY) return `${date.slice(-5)} ${hours.slice(0, 5)}`;
  return step >= MINUTE ? hours.slice(0, 5) : step >= SECOND ? hours : hours + fraction(time);
}

function element(tag, text) {
  const made = document.createElement(tag);
  made.textContent = text;
  return made;
}

// Drawing

const colour = (name) => getComputedStyle(document.body).getPropertyValue(`--${name}`);
const linear = (from, to, start, end) => (value) => start + ((value - from) / (to - from || 1)) * (end - start);
const STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500];
const TIME_STEPS = [
  ...STEPS,
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 30].map((n) => n * unit)),
  ...[1, 3, 6, 12].map((n) => n * HOUR),
  ...[1, 1e3, 1e6].flatMap((days) => STEPS.map((n) => n * days * DAY)),
];
const COUNT_STEPS = [1, 1e3, 1e6, 1e9].flatMap((unit) => STEPS.map((n) => n * unit));

function ticks(from, to, most, steps) {
  const step = steps.find((size) => (to - from) / size <= most) ?? steps.at(-1);
  const values = [];
  for (let value = Math.ceil(from / step) * step; value <= to; value += step) values.push(value);
  return { step, values };
}

/** A cleared canvas at the screen's resolution, with the edges of its plot. */
class Chart {
  constructor(id, left) {
    const canvas = $(id);
    const { width, height } = canvas.getBoundingClientRect();
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    Object.assign(this, { pen: canvas.getContext("2d"), left, right: width - 8, top: 12, bottom: height - 24 });
    this.pen.scale(devicePixelRatio, devicePixelRatio);
    this.pen.font = `11.5px ${colour("sans")}`;
    this.pen.textBaseline = "middle";
  }

  text(text, x, y, align, name = "muted") {
    Object.assign(this.pen, { textAlign: align, fillStyle: colour(name) });
    this.pen.fillText(text, x, y);
  }

  box(x, y, width, height, name, alpha = 1) {
    Object.assign(this.pen, { fillStyle: colour(name), globalAlpha: alpha });
    this.pen.fillRect(x, y, width, height);
    this.pen.globalAlpha = 1;
  }

  gridLine(y, label) {
    this.box(this.left, Math.round(y), this.right - this.left, 1, "grid");
    this.text(label, this.left - 8, y, "right");
  }

  arrivalAxis([from, to]) {
    const x = linear(from - 0.5, to + 0.5, this.left + 6, this.right - 6);
    this.box(this.left, this.bottom, this.right - this.left, 1, "border");
    this.text("record", this.left - 8, this.bottom + 14, "right");
    for (const value of ticks(from, to, (this.right - this.left) / 100, COUNT_STEPS).values) {
      const half = this.pen.measureText(number(value)).width / 2;
      if (x(value) - half > this.left && x(value) + half < this.right + 8) {
        this.text(number(value), x(value), this.bottom + 14, "center");
      }
    }
    return x;
  }

  /** Late records go on top, and dropped ones differ in shape as well as in colour. */
  records(records, x, y) {
    const radius = records.length < 60 ? 4 : records.length < 1500 ? 2.4 : 1.3;
    const pen = this.pen;
    for (const state of ["record", "behind", "late"]) {
      const these = records.filter((point) => stateOf(point) === state);
      const size = state === "record" ? radius : Math.max(radius, these.length > 500 ? 1.7 : 3);
      Object.assign(pen, { fillStyle: colour(state), globalAlpha: state === "record" ? 0.7 : 0.9 });
      for (const point of these) {
        const [px, py] = [x(point.x), y(point)];
        pen.beginPath();
        if (state === "late") {
          for (const [dx, dy] of [[0, -1], [1, 0], [0, 1], [-1, 0]]) pen.lineTo(px + 1.5 * size * dx, py + 1.5 * size * dy);
        } else {
          pen.arc(px, py, size, 0, 2 * Math.PI);
        }
        pen.fill();
      }
    }
    pen.globalAlpha = 1;
    return { records, x, y };
  }
}

function stateOf(point) {
  return point.boundToKeep > stop.bound_ms ? "late" : point.behind > stop.bound_ms ? "behind" : "record";
}

/** What each canvas last drew, to find the record under the pointer. */
const plotted = {};
const axisWidth = () => (innerWidth < 600 ? 76 : 88);

function drawTimes() {
  const chart = new Chart("times", axisWidth());
  const pen = chart.pen;
  const records = points.filter((point) => point.x >= shown[0] && point.x <= shown[1]);
  const times = records.map((point) => point.time);
  const [least, most] = [Math.min(...times), Math.max(...times)];
  const margin = Math.max(1, (most - least) * 0.05);
  const y = linear(least - margin, most + margin, chart.bottom, chart.top);
  const offset = zoneOffset(most);
  const { step, values } = ticks(least - margin + offset, most + margin + offset, 9, TIME_STEPS);
  for (const local of values) chart.gridLine(y(local - offset), timeLabel(local - offset, step, most - least));
  const x = chart.arrivalAxis(shown);

  // With several partitions, the watermark is the least that any later record still meets.
  const line = new Path2D();
  const corners = [];
  let front = Infinity;
  for (const point of records.filter((each) => each.front !== null).reverse()) {
    front = Math.min(front, point.front);
    corners.push([point.x, Math.min(chart.bottom + 4, y(front - stop.bound_ms - 1))]);
  }
  corners.reverse().forEach(([arrival, level], i) => {
    if (i > 0 && points.length === data.records) line.lineTo(x(arrival - 0.5), corners[i - 1][1]);
    line.lineTo(x(arrival - 0.5), level);
  });
  if (corners.length > 0) {
    line.lineTo(x(corners.at(-1)[0] + 0.5), corners.at(-1)[1]);
    const below = new Path2D(line);
    below.lineTo(x(corners.at(-1)[0] + 0.5), chart.bottom + 4);
    below.lineTo(x(corners[0][0] - 0.5), chart.bottom + 4);
    pen.save();
    pen.beginPath();
    pen.rect(chart.left, 0, chart.right - chart.left, chart.bottom);
    pen.clip();
    Object.assign(pen, { fillStyle: colour("accent"), globalAlpha: 0.08 });
    pen.fill(below);
    Object.assign(pen, { strokeStyle: colour("accent"), globalAlpha: 1, lineWidth: 1.75, lineJoin: "round" });
    pen.stroke(line);
    pen.restore();
  }
  plotted.times = chart.records(records, x, (point) => y(point.time));
}

function drawStrip(selection = shown) {
  const chart = new Chart("strip", axisWidth());
  const deepest = Math.max(1, data.stops.at(-1).bound_ms);
  // Linear near zero and logarithmic further out, as lags differ by orders of magnitude.
  const usual = data.stops.find((each) => each.behind <= 0.75 * data.stops[0].behind).bound_ms;
  const scale = (lag) => Math.asinh(lag / Math.max(1, usual / 2));
  const depth = linear(0, scale(deepest), chart.top, chart.bottom - 8);
  const y = (lag) => depth(scale(lag));
  let lastLabel = -Infinity;
  for (const bin of data.bins) {
    if (y(bin) - lastLabel >= 26) chart.gridLine((lastLabel = y(bin)), duration(bin));
  }
  const x = chart.arrivalAxis(everything);
  const level = y(stop.bound_ms);
  chart.box(chart.left, level, chart.right - chart.left, chart.bottom - level, "accent", 0.08);
  if (selection !== everything) {
    const [from, to] = [x(selection[0] - 0.5) - 1, x(selection[1] + 0.5) + 1];
    chart.box(from, 2, to - from, chart.bottom - 2, "text", 0.07);
    Object.assign(chart.pen, { strokeStyle: colour("muted"), lineWidth: 1 });
    chart.pen.strokeRect(Math.round(from) + 0.5, 2.5, Math.round(to - from), chart.bottom - 2);
  }
  plotted.strip = chart.records(points, x, (point) => y(point.behind));
  chart.box(chart.left, level - 0.75, chart.right - chart.left, 1.5, "accent");
}

function drawLags() {
  const chart = new Chart("lags", 44);
  const beyond = (bound) => data.stops.find((each) => each.bound_ms === bound).behind;
  // Bars that would be empty or next to it are joined to the first that is not.
  const edges = data.bins.filter((edge, i) => i === 0 || i >= data.bins.length - 3 || beyond(edge) < 0.99 * beyond(0));
  const bars = edges.map((edge, i) => {
    const fromHere = i === 0 ? data.records : beyond(edges[i - 1]);
    const size = fromHere - beyond(edge);
    return { edge, size, late: Math.min(size, Math.max(0, stop.behind - beyond(edge))) };
  });
  const tallest = Math.max(...bars.map((bar) => bar.size));
  const height = linear(Math.log10(0.5), Math.log10(tallest), 0, chart.bottom - chart.top - 8);
  const decades = Math.ceil(Math.log10(tallest + 1) / 5);
  for (let value = 1; value <= tallest; value *= 10 ** decades) {
    chart.gridLine(chart.bottom - height(Math.log10(value)), compact(value));
  }
  const width = (chart.right - chart.left) / Math.max(4, bars.length);
  const labelEvery = Math.ceil(40 / width);
  bars.forEach(({ edge, size, late }, i) => {
    const left = chart.left + i * width;
    if (size > 0) {
      const tall = height(Math.log10(size));
      const inner = width - 4;
      // The part of a bar that the bound cuts through goes by width, as height is logarithmic.
      const lateWidth = (inner * late) / size;
      chart.box(left + 2, chart.bottom - tall, inner - lateWidth, tall, "record", 0.55);
      chart.box(left + 2 + inner - lateWidth, chart.bottom - tall, lateWidth, tall, "behind");
      if (width >= 34) {
        chart.box(left + 2, chart.bottom - tall - 14, inner, 13, "surface");
        chart.text(compact(size), left + width / 2, chart.bottom - tall - 8, "center");
      }
    }
    if (i % labelEvery === 0) chart.text(duration(edge), left + width / 2, chart.bottom + 14, "center");
  });
  chart.box(chart.left, chart.bottom, chart.right - chart.left, 1, "border");
  chart.text("up to", chart.left - 8, chart.bottom + 14, "right");
}

function draw() {
  drawTimes();
  drawStrip();
  drawLags();
  $("zoom").textContent = shown === everything ? "Show the worst straggler" : "Show all";
  $("zoom").hidden = shown === everything && closeUp() === everything;
}

// Interaction

/** The records around the worst straggler, if the whole input would hide how far behind it is. */
function closeUp() {
  const span = data.max_time_ms - data.min_time_ms;
  const half = Math.max(60, Math.ceil((points.length * worst.behind * 2) / (span || 1)));
  return worst.behind === 0 || 10 * half > points.length ? everything : around(points.indexOf(worst), half);
}

function around(index, half) {
  const first = Math.max(0, Math.min(index - half, points.length - 1 - 2 * half));
  return [points[first].x, points[Math.min(points.length - 1, first + 2 * half)].x];
}

function choose(index) {
  stop = data.stops[index];
  $("bound").value = index;
  $("bound").style.setProperty("--filled", `${(100 * index) / Math.max(1, data.stops.length - 1)}%`);
  $("bound").setAttribute("aria-valuetext", stop.text);
  $("wait").textContent = stop.text;
  $("on-time").textContent = percent(data.records - stop.behind, data.records);
  for (const name of hasWindows ? ["behind", "dropped"] : ["behind"]) {
    $(name).textContent = number(stop[name]);
    $(name).classList.toggle("some", stop[name] > 0);
  }
  for (const button of $("presets").children) button.setAttribute("aria-pressed", button.value === String(index));
  draw();
}

function addPresets() {
  const keeping = (thousandths) => data.stops.findIndex((each) => (data.records - each.behind) * 1000 >= thousandths * data.records);
  const recommended = data.stops.findIndex((each) => each.bound_ms === data.recommended.bound_ms);
  const presets = [["No wait", 0], ["99%", keeping(990)], ["99.9%", keeping(999)], ["All", keeping(1000)]];
  presets
    .filter(([, index], i) => index !== recommended && index !== presets[index === 0 ? i - 1 : i + 1]?.[1])
    .concat([["Recommended", recommended]])
    .sort((a, b) => a[1] - b[1])
    .forEach(([name, index]) => {
      const button = Object.assign(element("button", name), { type: "button", value: index });
      button.addEventListener("click", () => choose(index));
      $("presets").append(button);
    });
  return recommended;
}

function listenToBrush() {
  const strip = $("strip");
  let anchor = null;
  const indexAt = (event) => {
    const after = points.findIndex((point) => plotted.strip.x(point.x) >= event.offsetX);
    return after < 0 ? points.length - 1 : after;
  };
  const between = (a, b) => [points[Math.min(a, b)].x, points[Math.max(a, b)].x];
  strip.addEventListener("pointerdown", (event) => {
    anchor = { index: indexAt(event), offsetX: event.offsetX };
    strip.setPointerCapture(event.pointerId);
  });
  strip.addEventListener("pointermove", (event) => anchor && drawStrip(between(anchor.index, indexAt(event))));
  strip.addEventListener("pointercancel", () => {
    anchor = null;
    draw();
  });
  strip.addEventListener("pointerup", (event) => {
    if (!anchor) return;
    const dragged = Math.abs(event.offsetX - anchor.offsetX) > 3 && indexAt(event) !== anchor.index;
    shown = dragged ? between(anchor.index, indexAt(event)) : around(anchor.index, 60);
    anchor = null;
    draw();
  });
}

function listenToHover(id) {
  const tip = $("tip");
  $(id).addEventListener("pointerleave", () => (tip.hidden = true));
  $(id).addEventListener("pointermove", (event) => {
    const { records, x, y } = plotted[id];
    const distance = (point) => Math.hypot(x(point.x) - event.offsetX, y(point) - event.offsetY);
    const nearest = records.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    tip.hidden = event.buttons !== 0 || distance(nearest) > 12;
    const fate = { record: "on time", behind: "behind the watermark", late: $("dropped-legend").textContent };
    const lag = nearest.behind ? `lag ${duration(nearest.behind)}` : "no lag";
    tip.textContent = `${data.places[nearest.place]}${nearest.line}\n${instant(nearest.time)}\n${lag}, ${fate[stateOf(nearest)]}`;
    tip.style.left = `${Math.max(0, Math.min(event.clientX + 12, innerWidth - tip.offsetWidth - 20))}px`;
    tip.style.top = `${event.clientY + 14}px`;
  });
}

// What never changes

function writeText() {
  const within = data.partition === null ? "" : ` within their ${data.partition}`;
  const disorder = data.out_of_order
    ? `${number(data.out_of_order)} out of order${within} (${percent(data.out_of_order, data.records)}), by up to ${duration(data.max_lag_ms)}`
    : `none out of order${within}`;
  $("summary").textContent = `${count(data.records, "record")} · ${disorder} · ${instant(data.min_time_ms)} to ${instant(data.max_time_ms)} ${zone}`;
  document.body.classList.toggle("windows", hasWindows);
  $("dropped-figure").hidden = $("dropped-key").hidden = !hasWindows;
  $("dropped-name").textContent = data.dropped_exact ? "Dropped" : "Dropped, at most";
  $("dropped-legend").textContent = `${data.dropped_exact ? "dropped" : "may be dropped"} by ${data.windows}`;
  const counts = data.exact ? "Counts are exact" : "Counts are upper bounds";
  $("drawn").textContent =
    points.length === data.records
      ? ""
      : `The dots are a sample of ${number(points.length)} records that favours stragglers. ${counts}, and of all ${number(data.records)}.`;
  const reference = data.partition === null ? "the newest before them" : "the slowest producer";
  $("lag-note").textContent = `Records by how far they were behind ${reference}. Both scales are logarithmic.`;
  $("promise").textContent = data.promise;
  $("flags").textContent = data.recommended.flags;
  for (const part of data.recommended.java.split(/(?<=\()(?=Duration)|(?=\.with)/)) $("java").append(part, element("wbr", ""));

  $("findings-card").hidden = data.findings.length === 0;
  for (const { kind, message } of data.findings) $("findings").append(Object.assign(element("li", message), { className: kind }));

  $("parts-card").hidden = data.partition_count < 2;
  $("parts-title").textContent = `By ${data.partition ?? "partition"}`;
  data.partition_names.forEach((name, i) => {
    const { records, out_of_order, bounds, max_lag_ms } = data.partitions[i];
    const cells = [name, number(records), number(out_of_order), bounds ? duration(bounds[1].bound_ms) : "", duration(max_lag_ms)];
    $("parts").insertRow().append(...cells.map((text) => element("td", text)));
  });
  const more = data.partition_count - data.partition_names.length;
  $("more-parts").textContent = more > 0 ? `and ${number(more)} more that lag no further` : "";
}

$("title").textContent = data.title;
if (data.records === 0) {
  $("summary").textContent = "There is nothing to measure.";
} else {
  $("report").hidden = false;
  writeText();
  shown = closeUp();
  $("bound").max = data.stops.length - 1;
  $("bound").disabled = data.stops.length === 1;
  choose(addPresets());
  $("bound").addEventListener("input", () => choose($("bound").valueAsNumber));
  $("zoom").addEventListener("click", () => {
    shown = shown === everything ? closeUp() : everything;
    draw();
  });
  listenToBrush();
  ["times", "strip"].forEach(listenToHover);
  addEventListener("resize", draw);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
}
