// The job's graph, from left to right. An operator's inputs come before it in the list.

const NODE = { height: 92, minWidth: 136, maxWidth: 200, minGap: 28, maxGap: 72, rowGap: 16, laneHeight: 4 };

/** Columns of places. An edge that skips a column gets a lane there, so it runs behind no box. */
function arrange(operators) {
  const depths = [];
  for (const { inputs } of operators) depths.push(Math.max(0, ...inputs.map(({ from }) => depths[from] + 1)));

  const columns = Array.from({ length: Math.max(...depths) + 1 }, () => []);
  const place = (column, height, feeders) => {
    const placed = { column, height, feeders, y: 0 };
    columns[column].push(placed);
    return placed;
  };
  const boxes = [];
  const edges = [];
  operators.forEach((operator, id) => {
    const box = place(depths[id], NODE.height, []);
    boxes.push(box);
    for (const input of operator.inputs) {
      const way = [boxes[input.from]];
      for (let column = depths[input.from] + 1; column < box.column; column++) {
        way.push(place(column, NODE.laneHeight, [way.at(-1)]));
      }
      box.feeders.push(way.at(-1));
      edges.push({ input, way: [...way, box] });
    }
  });
  columns.forEach(stack);

  const all = columns.flat();
  const top = Math.min(...all.map(({ y, height }) => y - height / 2));
  for (const placed of all) placed.y += 1 - top;
  return { boxes, edges, columnCount: columns.length, height: Math.max(...all.map(({ y, height }) => y + height / 2)) + 1 };
}

/** Puts each place level with what feeds it, as far as its neighbours leave room. */
function stack(column) {
  const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / Math.max(1, numbers.length);
  for (const placed of column) placed.wish = mean(placed.feeders.map(({ y }) => y));
  column.sort((a, b) => a.wish - b.wish);
  let free = -Infinity;
  for (const placed of column) {
    placed.y = Math.max(placed.wish, free + placed.height / 2);
    free = placed.y + placed.height / 2 + NODE.rowGap;
  }
  const drift = mean(column.map(({ y, wish }) => y - wish));
  for (const placed of column) placed.y -= drift;
}

function edgeShape({ input, way }, left, width) {
  let wire = `M${left(way[0]) + width},${way[0].y}`;
  way.slice(1).forEach((to, index) => {
    const from = way[index];
    const end = left(to) - 7;
    const middle = (left(from) + width + end) / 2;
    wire += `H${left(from) + width}C${middle},${from.y} ${middle},${to.y} ${end},${to.y}h5`;
  });
  const last = way.at(-1);
  return svg("g", { class: `edge ${input.side === null ? "" : "side"} ${input.holds ? "held" : ""}` },
    svg("title", {}, input.side === null ? input.routing : `side output ${input.side}, ${input.routing}`),
    svg("path", { class: "wire", d: wire }),
    svg("path", { class: "tip", d: `M${left(last) - 7},${last.y - 4}l5,4l-5,4` }));
}

function remark(operator) {
  const side = operator.inputs.find((input) => input.side !== null);
  if (operator.backPressured) return html("p", { class: "clipped warn toned" }, "back-pressured");
  if (operator.windows > 0) return html("p", { class: "clipped" }, briefly(operator.windows, "open window"));
  return html("p", { class: "clipped muted" }, side ? `from “${side.side}”` : briefly(operator.records, "record"));
}

function operatorBox(operator, style, eventTime) {
  // What it passes on, unless it waits: then what it has received is the point.
  const watermark = operator.needs !== null ? operator.watermarkIn : operator.watermarkOut ?? operator.watermarkIn;
  const title = [operator.name, `parallelism ${operator.parallelism}`,
    `watermark in: ${exactly(operator.watermarkIn)}`, `watermark out: ${exactly(operator.watermarkOut)}`];
  return html("div", { class: `node ${operator.holds ? "held" : ""}`, style, title: title.join("\n") },
    html("p", { class: "row" },
      html("span", { class: "name clipped" }, operator.name),
      operator.parallelism > 1 && html("span", { class: "muted" }, `×${operator.parallelism}`)),
    html("p", { class: "watermark clipped" }, watermark === null ? "no watermark" : watermarkText(watermark, eventTime)),
    html("p", { class: "muted clipped" }, `${brief(operator.rate)} per second`),
    remark(operator));
}

function showGraph(job) {
  const { boxes, edges, columnCount, height } = arrange(job.operators);
  const room = $("graph").clientWidth;
  const within = (value, least, most) => Math.floor(Math.min(most, Math.max(least, value)));
  const width = within((room - 44 * (columnCount - 1)) / columnCount, NODE.minWidth, NODE.maxWidth);
  const gap = within((room - width * columnCount) / Math.max(1, columnCount - 1), NODE.minGap, NODE.maxGap);
  const left = ({ column }) => column * (width + gap);
  edges.sort((a, b) => a.input.holds - b.input.holds);
  show($("graph"),
    html("div", { class: "sheet", style: `width:${columnCount * (width + gap) - gap}px;height:${height}px` },
      svg("svg", {}, edges.map((edge) => edgeShape(edge, left, width))),
      boxes.map((box, id) => operatorBox(job.operators[id],
        `left:${left(box)}px;top:${box.y - box.height / 2}px;width:${width}px;height:${box.height}px`, job.eventTime))));
  show($("graph-legend"),
    job.operators.some(({ holds }) => holds) && legendEntry("line held", "the path that holds time"),
    edges.some(({ input }) => input.side !== null) && legendEntry("line side", "side output"));
}
