// Each partition's watermark against the clock. A partition that has stopped is a flat line.

const TICK_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500]
  .concat([1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200].map((s) => s * 1000));

function ticks(least, most, count) {
  const rough = (most - least) / count;
  const step = TICK_STEPS.find((each) => each >= rough) ?? Math.ceil(rough / DAY) * DAY;
  const values = [];
  for (let value = Math.ceil(least / step) * step; value <= most; value += step) values.push(value);
  return { step, values };
}

function tickText(millis, step) {
  if (isCounter(millis)) return whole(millis);
  return step >= DAY || (step > 3_600_000 && millis % DAY === 0) ? dateOf(millis) : timeOf(millis, step < 1000 ? 12 : 8);
}

function watermarkRange(partitions) {
  let least = Infinity;
  let most = -Infinity;
  for (const { past } of partitions) {
    for (const watermark of past.filter(isTime)) {
      least = Math.min(least, watermark);
      most = Math.max(most, watermark);
    }
  }
  const margin = most > least ? (most - least) * 0.06 : 2500;
  return least > most ? null : [Math.max(-8.64e15, least - margin), Math.min(8.64e15, most + margin)];
}

/** @param chosen the partitions to pick out, besides those that hold time */
function drawChart(job, chosen) {
  const canvas = $("chart");
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  const style = getComputedStyle(canvas);
  const colour = (name) => style.getPropertyValue(`--${name}`);
  pen.font = `11px ${style.fontFamily}`;
  pen.textBaseline = "middle";
  pen.lineJoin = "round";
  const write = (text, x, y, align, ink = "muted") => {
    pen.textAlign = align;
    pen.fillStyle = colour(ink);
    pen.fillText(text, x, y);
  };

  const { times, stalls } = job.history;
  const range = watermarkRange(job.partitions);
  const rows = range ? ticks(...range, Math.max(2, height / 40)) : { values: [] };
  const labels = rows.values.map((value) => tickText(value, rows.step));
  const plot = { left: Math.max(...["none", ...labels].map((label) => pen.measureText(label).width)) + 10, right: width - 6, top: 22, bottom: height - 22 };
  // Partitions that have no watermark yet run along a lane of their own.
  const lane = job.partitions.some(({ past }) => !isTime(past.at(-1))) ? plot.bottom - 9 : null;
  const floor = lane === null ? plot.bottom : lane - 26;
  const now = times.at(-1);
  const shown = Math.max(30_000, now - times[0]);
  const x = (time) => Math.max(plot.left, plot.right - ((now - time) / shown) * (plot.right - plot.left));
  const y = (watermark) => floor - ((watermark - range[0]) / (range[1] - range[0])) * (floor - plot.top);

  pen.fillStyle = `color-mix(in srgb, ${colour("late-soft")} 60%, ${colour("surface")})`;
  stalls.forEach((stalled, index) => {
    const from = Math.floor(x(times[Math.max(0, index - 1)]));
    if (stalled) pen.fillRect(from, plot.top, Math.ceil(x(times[index])) - from, plot.bottom - plot.top);
  });
  const rule = (label, level) => {
    pen.fillStyle = colour("border");
    pen.fillRect(plot.left, Math.round(level), plot.right - plot.left, 0.6);
    write(label, plot.left - 8, level, "right");
  };
  rows.values.forEach((value, index) => rule(labels[index], y(value)));
  if (lane !== null) rule("none", lane);
  rule("", plot.bottom);
  write("Watermark", 0, 7, "left");
  if (stalls.at(-1)) write("stalled", plot.right, 12, "right", "late");
  for (const ago of ticks(0, shown, width / 100).values) {
    if (x(now - ago) > plot.left + 20) write(ago ? `−${span(ago)}` : "now", x(now - ago), height - 8, ago ? "center" : "right");
  }

  const trace = ({ past }, ink, thickness, opacity) => {
    const level = (watermark) => (isTime(watermark) ? y(watermark) : isTime(past.at(-1)) ? null : lane);
    pen.strokeStyle = pen.fillStyle = colour(ink);
    pen.lineWidth = thickness;
    pen.globalAlpha = opacity;
    pen.beginPath();
    past.forEach((watermark, index) => {
      if (level(watermark) !== null) pen.lineTo(x(times.at(index - past.length)), level(watermark));
    });
    pen.stroke();
    if (opacity === 1) {
      pen.beginPath();
      pen.arc(plot.right, level(past.at(-1)), thickness + 1, 0, 2 * Math.PI);
      pen.fill();
    }
    pen.globalAlpha = 1;
    return level(past.at(-1));
  };
  const faintness = (count) => (count <= 8 ? 1 : Math.max(0.12, 2.5 / Math.sqrt(count)));
  const holders = job.partitions.filter(({ holds }) => holds);
  for (const partition of job.partitions) {
    if (!partition.holds) trace(partition, partition.state === "PAUSED" ? "warn" : "record", 1.25, faintness(job.partitions.length));
  }
  const named = [];
  for (const [partitions, ink] of [[holders, "hold"], [chosen, "text"]]) {
    for (const partition of partitions) {
      const level = trace(partition, ink, 2, faintness(partitions.length));
      if (partitions.length <= 3 && named.every((taken) => Math.abs(taken - level) > 14)) {
        named.push(level);
        const label = lastOf(partition.name, 24);
        // A line only rises, so what lies below its height at the label's start is free.
        const start = times.findLastIndex((time) => x(time) <= plot.right - 8 - pen.measureText(label).width);
        const before = partition.past.at(start - times.length) ?? null;
        const below = (isTime(before) ? y(before) : level) + 12;
        write(label, plot.right - 8, below < floor - 8 ? below : level - 11, "right", ink);
      }
    }
  }
}
