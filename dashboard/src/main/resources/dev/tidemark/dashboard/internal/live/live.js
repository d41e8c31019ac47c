// The explanation and the summary, and the loop that keeps the page current.

const POLL_MILLIS = 1000;
const PATIENCE_MILLIS = 10_000;

const HEADLINES = {
  ORDINARY_WAIT: "Waiting as usual",
  CATCHING_UP: "Catching up",
  PARTITION_NEVER_DELIVERED: "A partition has never delivered",
  PARTITION_FELL_SILENT: "A partition has fallen silent",
  PARTITION_UNREADABLE: "A partition is not being read",
  PRODUCER_BEHIND: "A producer is behind",
  ALL_INPUT_QUIET: "All input is quiet",
  NO_WATERMARK_STRATEGY: "Nothing makes watermarks",
  WATERMARK_INTERVAL_ZERO: "Periodic watermarks are turned off",
  WATERMARK_NOT_ADVANCING: "Records arrive, but the watermark stands still",
  SLOW_SINK: "A sink holds the job up",
  SLOW_FUNCTION: "A function holds the job up",
  PAUSED_BY_ALIGNMENT: "Alignment has paused partitions",
  TIMESTAMP_FROM_THE_FUTURE: "A timestamp from the future has moved time",
  SECONDS_AS_MILLISECONDS: "The timestamps look like seconds",
  BOUND_EXCEEDS_DATA_SPAN: "The wait is longer than the data",
};
const HARMLESS = ["ORDINARY_WAIT", "CATCHING_UP"];

const ENDINGS = {
  FINISHED: { tone: "good", headline: "The job has finished", text: "These are its last figures." },
  CANCELED: { tone: "calm", headline: "The job was cancelled", text: "Windows that were still open gave no result. These are its last figures." },
  FAILED: { tone: "bad", headline: "The job has failed", text: "The program’s log says why. These are its last figures." },
};
const STATE_TONES = { RUNNING: "good", FINISHED: "good", FAILED: "bad", FAILING: "bad", RESTARTING: "warn" };

/** The last update, with the history of those before it. */
let view = null;
let goneSince = null;
let chosenJob = null;

function accept(update) {
  const before = view !== null && view.id === update.id ? view.job : undefined;
  const { job } = update;
  if (before) {
    const joined = (past = [], added) => past.concat(added).slice(-job.history.kept);
    for (const name of ["times", "stalls", "readRates", "lateRecords"]) {
      job.history[name] = joined(before.history[name], job.history[name]);
    }
    const key = ({ operator, name }) => `${operator} ${name}`;
    const pasts = new Map(before.partitions.map((partition) => [key(partition), partition.past]));
    for (const partition of job.partitions) partition.past = joined(pasts.get(key(partition)), partition.past);
  }
  if (job) {
    job.eventTime = eventTimeOf(job.operators);
    if (job.state in ENDINGS) job.operators.forEach((operator) => (operator.rate = 0));
  }
  view = update;
}

/** The least watermark among the operators that wait, or else among those that have one. */
function eventTimeOf(operators) {
  const waiting = operators.filter(({ needs }) => needs !== null);
  const watermarks = (waiting.length ? waiting : operators.filter(({ watermarkIn }) => watermarkIn !== null))
    .map(({ watermarkIn }) => watermarkIn);
  return watermarks.length === 0 || watermarks.includes(null) ? null : Math.min(...watermarks);
}

function explanationOf(job) {
  if (!job) return [{ tone: "calm", headline: "No job has started yet", text: "It appears here as soon as it does." }];
  const findings = job.findings.map(({ cause, stall, text, remedy }) => ({
    tone: stall ? "bad" : HARMLESS.includes(cause) ? "good" : "warn",
    headline: HEADLINES[cause] ?? cause,
    text,
    remedy,
  }));
  if (job.state in ENDINGS) return [ENDINGS[job.state], ...findings];
  if (job.state !== "RUNNING") return [{ tone: STATE_TONES[job.state] ?? "calm", headline: `The job is ${job.state.toLowerCase()}`, text: "" }];
  return findings.length ? findings : [{ tone: "good", headline: "Nothing is held up", text: "No window or timer is waiting for event time." }];
}

const QUOTED_NAME = /((?<=^| )'[^']+'(?=[ .,:]|$))/;
const INSTANT = /(\d{4}-\d\d-\d\dT[\d:.]+Z)/;
const CALL_OR_FLAG = /((?:\w+(?:\(\))?\.)*\w+\([.\d]*\)|--[a-z-]+(?: [A-Z]+\b| [0-9]\w*)?)/;

const marked = (text, pattern, tag) => text.split(pattern).map((part, index) => (index % 2 ? html(tag, {}, part) : part));

function showExplanation(job) {
  const parts = explanationOf(job);
  $("explanation").className = `card ${parts[0].tone}`;
  show($("explanation"), parts.map(({ tone, headline, text, remedy }) =>
    html("div", { class: `finding ${tone}` },
      html("div", {}, html("h2", {}, headline), html("p", {}, marked(text, QUOTED_NAME, "b").flatMap((part) => (typeof part === "string" ? marked(part, INSTANT, "time") : part)))),
      Boolean(remedy) && html("div", { class: "remedy" }, html("p", { class: "label" }, "What to do"), html("p", {}, marked(remedy, CALL_OR_FLAG, "code"))))));
}

function sparkline(values) {
  const most = Math.max(1, ...values);
  const points = values.map((value, index) => `${(index / Math.max(1, values.length - 1)) * 100},${10 - (value / most) * 10}`);
  return values.length > 1 && values.some(Boolean) &&
    svg("svg", { class: "spark", viewBox: "0 0 100 10", preserveAspectRatio: "none" }, svg("path", { d: `M${points.join("L")}` }));
}

function tile(id, label, figure, detail, tone = "", history = []) {
  return html("div", { id, class: `card tile ${tone}` },
    html("p", { class: "label" }, label),
    html("p", { class: `figure clipped ${tone && "toned"}` }, figure),
    html("p", { class: "label" }, detail),
    sparkline(history));
}

function eventTimeDetail({ eventTime, time }) {
  if (!isTime(eventTime) || isCounter(eventTime)) return eventTime === null ? "no watermark yet" : "the least watermark";
  const lag = `${span(Math.abs(time - eventTime))} ${eventTime > time ? "ahead" : "behind"}`;
  return dateOf(eventTime) === dateOf(time) ? `${lag}${eventTime > time ? " of" : ""} the clock` : `${dateOf(eventTime)}, ${lag}`;
}

function checkpointTile({ checkpoints, time }) {
  const { enabled, completed, failed, inProgress, lastAt, lastMillis, lastBytes } = checkpoints;
  const detail = lastAt !== null ? `${time - lastAt < 1000 ? "just now" : `${span(time - lastAt)} ago`} · ${size(lastBytes)}${lastMillis ? ` in ${span(lastMillis)}` : ""}`
    : inProgress ? "the first is being taken" : enabled ? "none has completed yet" : "state is not saved";
  const figure = failed ? `${brief(completed)}, ${brief(failed)} failed` : enabled || completed ? whole(completed) : "off";
  return tile("checkpoints", "Checkpoints", figure, detail, failed ? "warn" : "");
}

function showTiles(job) {
  const sum = (operators, name) => operators.reduce((total, operator) => total + operator[name], 0);
  const sources = job.operators.filter(({ inputs }) => inputs.length === 0);
  const read = sum(sources, "records");
  const late = sum(job.operators, "late");
  const needs = Math.min(...job.operators.map((operator) => operator.needs ?? Infinity));
  const share = (100 * late) / Math.max(1, read);
  show($("tiles"),
    tile("event-time", "Event time", watermarkText(job.eventTime, null), eventTimeDetail(job), job.stalled ? "bad" : ""),
    tile("windows", "Open windows", brief(sum(job.operators, "windows")), isTime(needs) ? `next due at ${watermarkText(needs, job.eventTime)}` : "none is due"),
    tile("read", "Records/s", brief(sum(sources, "rate")), `${whole(read)} read`, "", job.history.readRates),
    tile("late", "Late records", whole(late), late ? `${share < 0.01 ? "under 0.01" : +share.toFixed(2)}% of those read` : "none so far",
      late ? "warn" : "", job.history.lateRecords),
    checkpointTile(job));
}

function showKeepers(job) {
  const keepers = job.operators.filter((operator) => operator.stateEntries || operator.stateBytes || operator.late || operator.windows);
  $("keepers").hidden = keepers.length === 0;
  const cell = (present, text) => html("td", present ? {} : { class: "muted" }, present ? text() : "–");
  show($("keeper-table"), table(["Operator", "Open windows", "Next due at", "Late records", "State entries", "In last checkpoint"],
    keepers.map(({ name, windows, needs, late, stateEntries, stateBytes }) =>
      html("tr", {},
        html("td", { title: name }, name),
        cell(windows, () => whole(windows)),
        cell(needs !== null, () => watermarkText(needs, job.eventTime)),
        cell(late, () => whole(late)),
        cell(stateEntries, () => whole(stateEntries)),
        cell(stateBytes, () => size(stateBytes))))));
}

function showHeader({ id, job, jobs, trouble }) {
  const name = job ? jobs.find((each) => each.id === id).name : "Dashboard";
  const ended = Boolean(job) && job.state in ENDINGS;
  const lost = goneSince !== null && !ended;
  const state = lost ? "no answer" : !job ? "waiting" : job.stalled ? "stalled" : job.state.toLowerCase();
  document.title = `${name}: ${state}`;
  document.body.className = `${job?.stalled ? "stalled" : ""} ${lost ? "gone" : ""}`;
  show($("name"), name);
  show($("state"), state);
  $("state").className = `pill ${lost || !job ? "calm" : job.stalled ? "bad" : STATE_TONES[job.state] ?? "calm"}`;
  show($("clock"), job ? `${job.restarts ? `${counted(job.restarts, "restart")} · ` : ""}${timeOf(job.time)} UTC` : "");
  show($("jobs"), jobs.length > 1 && jobs.map((each) =>
    html("button", { class: "clipped", "data-id": each.id, "aria-pressed": String(each.id === id) }, each.name)));

  const notice = goneSince === null ? trouble
    : ended ? "The dashboard has closed. This page resumes if a job starts at the same address."
    : `The dashboard has not answered since ${timeOf(goneSince)} UTC, so the program may have ended. This is the last that it said. Still trying.`;
  $("notice").hidden = notice === null;
  $("notice").className = ended && goneSince !== null ? "calm" : "warn";
  show($("notice"), notice);
}

function render() {
  const { job } = view;
  showHeader(view);
  showExplanation(job);
  $("job").hidden = !job?.operators.length;
  if (!$("job").hidden) {
    showTiles(job);
    showGraph(job);
    showPartitions(job);
    showKeepers(job);
  }
}

async function poll() {
  try {
    if (!document.hidden) await refresh();
  } finally {
    setTimeout(poll, POLL_MILLIS);
  }
}

async function refresh() {
  const id = chosenJob ?? view.id;
  const query = id ? `?job=${id}&known=${id === view.id ? view.job.history.count : 0}` : "";
  chosenJob = null;
  try {
    const response = await fetch(`update${query}`, { signal: AbortSignal.timeout(PATIENCE_MILLIS) });
    accept(await response.json());
    goneSince = null;
  } catch {
    goneSince ??= Date.now();
  }
  render();
}

$("jobs").addEventListener("click", ({ target }) => (chosenJob = target.dataset.id ?? null));
$("filter").addEventListener("input", render);
$("cells").addEventListener("click", ({ target }) => {
  $("filter").value = target.title === $("filter").value ? "" : target.title;
  render();
});
addEventListener("resize", render);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", render);

accept(JSON.parse($("data").textContent));
render();
setTimeout(poll, POLL_MILLIS);
