// The partitions: a chart, a table, and when the table cannot list them all, a cell for each.

const TABLE_ROWS = 6;

const PARTITION_KINDS = {
  holds: { text: "holds time", cell: "held", pill: "held" },
  ACTIVE: { text: "active", cell: "active", pill: "good" },
  PAUSED: { text: "paused", cell: "warn", pill: "warn" },
  IDLE: { text: "idle", cell: "idle", pill: "calm" },
};
const kindOf = (partition) => PARTITION_KINDS[partition.holds ? "holds" : partition.state];

function partitionRow(job, partition, severalOwners) {
  const owner = job.operators[partition.operator].name;
  return html("tr", {},
    html("td", { title: `${partition.name} of ${owner}` }, lastOf(partition.name, 26), severalOwners && html("span", { class: "muted" }, ` · ${owner}`)),
    html("td", {}, html("span", { class: `pill ${kindOf(partition).pill}` }, kindOf(partition).text)),
    html("td", { title: exactly(partition.watermark) }, watermarkText(partition.watermark, job.eventTime)),
    html("td", {}, partition.backlog === null ? "unknown" : brief(partition.backlog)),
    html("td", {}, partition.silence < 2000 ? "–" : span(partition.silence)));
}

/** An exact name finds only itself, so that "7" does not bring up "17". */
function matching(partitions, wanted) {
  const exact = partitions.filter(({ name }) => name === wanted);
  return exact.length ? exact : partitions.filter(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()));
}

function showPartitions(job) {
  const { partitions } = job;
  $("partitions").hidden = partitions.length === 0;
  if (partitions.length === 0) return;

  const many = partitions.length > TABLE_ROWS + 2;
  const wanted = many ? $("filter").value : "";
  const found = matching(partitions, wanted);
  const level = ({ watermark }) => watermark ?? -1e19;
  const rows = many ? [...found].sort((a, b) => b.holds - a.holds || level(a) - level(b)).slice(0, TABLE_ROWS) : found;
  const severalOwners = partitions.some(({ operator }) => operator !== partitions[0].operator);

  $("many").hidden = !many;
  $("cells").className = partitions.length <= 100 ? "few" : "";
  show($("cells"), many && partitions.map((partition) => html("i", { class: kindOf(partition).cell, title: partition.name })));
  show($("listed"), wanted ? `${whole(found.length)} found` : `The ${TABLE_ROWS} furthest behind`,
    job.partitionCount > partitions.length && ` among ${whole(partitions.length)} of ${whole(job.partitionCount)}`);
  show($("partition-legend"), Object.values(PARTITION_KINDS).map((kind) => {
    const count = partitions.filter((partition) => kindOf(partition) === kind).length;
    return count > 0 && legendEntry(kind.cell, `${whole(count)} ${count > 1 && kind.cell === "held" ? "hold time" : kind.text}`);
  }));
  show($("partition-table"),
    table(["Partition", "State", "Watermark", "Backlog", "Silent for"], rows.map((partition) => partitionRow(job, partition, severalOwners))));
  drawChart(job, wanted ? found : []);
}
