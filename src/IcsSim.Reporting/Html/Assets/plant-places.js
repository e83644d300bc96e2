// Gives each component of a plant a cell of a grid, by annealing: boxes swap places while the drawing's flaws shrink.
// Its random numbers are seeded and it uses plain arithmetic only, so a plant looks the same every time and in every browser.
'use strict';

// What each flaw of a drawing costs. A link is a pipe or a signal, and is taken here as the straight line between two cells.
const flaws = {
  pipe: { length: 10, bend: 8, throughBox: 45, crossing: 60 },
  signal: { length: 3, bend: 2, throughBox: 4, crossing: 3 },
  againstReading: 9, corner: 3, lowSun: 4,
};

const sideOf = (a, b, point) => (b.column - a.column) * (point.row - a.row) - (b.row - a.row) * (point.column - a.column);
const straddles = (a, b) => sideOf(a.from, a.to, b.from) * sideOf(a.from, a.to, b.to) < 0;
const heading = ({ from, to }) => 3 * Math.sign(to.column - from.column) + Math.sign(to.row - from.row);
const liesOn = ({ from, to }, box) => sideOf(from, to, box) === 0
  && (box.column - from.column) * (box.column - to.column) + (box.row - from.row) * (box.row - to.row) < 0;

function shapeCost(link) {
  const { from, to, prices } = link;
  const [across, down] = [to.column - from.column, to.row - from.row];
  const length = Math.abs(across) + Math.abs(down);
  let cost = prices.length * length * (1 + length / 8) + (across && down ? prices.bend : 0);

  // Water from the mains reads from left to right.
  if (link.isOpen && across <= 0) cost += flaws.againstReading * (across < 0 ? 1 : 0.5);
  for (const next of link.inLine) cost += heading(next) === heading(link) ? 0 : flaws.corner;
  return cost;
}

// All that changes when this box moves. Clashes take long to count, so they are left out once the cost is over the limit.
function boxCost(box, boxes, links, limit = Infinity) {
  let cost = box.isSunny ? flaws.lowSun * box.row : 0;
  for (const link of box.links) cost += shapeCost(link);
  if (cost > limit) return cost;
  for (const link of box.links) {
    for (const other of boxes) cost += liesOn(link, other) ? link.prices.throughBox : 0;
    for (const other of links) {
      if (straddles(link, other) && straddles(other, link)) cost += Math.min(link.prices.crossing, other.prices.crossing);
    }
  }
  for (const link of links) cost += liesOn(link, box) ? link.prices.throughBox : 0;
  return cost;
}

function anneal(boxes, links, columns, rows, moves, random) {
  const cells = Array.from({ length: columns * rows }, (_, at) => boxes[at]);
  const put = (box, at) => {
    cells[at] = box;
    if (box) [box.column, box.row] = [at % columns, Math.floor(at / columns)];
  };
  const swap = (a, b) => {
    const [first, second] = [cells[a], cells[b]];
    put(first, b);
    put(second, a);
  };
  const costAt = (at, limit) => (cells[at] ? boxCost(cells[at], boxes, links, limit) : 0);
  const known = new Map();
  const presentCostAt = at => known.get(at) ?? known.set(at, costAt(at)).get(at);
  boxes.forEach(put);
  for (let move = 0; move < moves; move++) {
    // A box tries a cell near its own, or near a box to which it is linked.
    const box = boxes[random(boxes.length)];
    const near = box.links[random(box.links.length)]?.[random(2) ? 'from' : 'to'] ?? box;
    const [column, row] = [near.column, near.row].map(at => at + random(3) - random(3));
    if (column < 0 || column >= columns || row < 0 || row >= rows) continue;
    const [here, there] = [box.row * columns + box.column, row * columns + column];
    if (here === there) continue;

    // The move may make things worse by a random amount, which falls from a few crossings at most to nothing.
    const left = 1 - move / moves;
    const threshold = flaws.pipe.crossing * (1 + 2 * left) * left * random(100) * random(100) / 1e4;
    const allowed = presentCostAt(here) + presentCostAt(there) + threshold;
    swap(here, there);
    const rest = allowed - costAt(there, allowed);
    if (costAt(here, rest) > rest) swap(here, there);
    else known.clear();
  }
}

// Sets `column` and `row` of each box, and returns the cost of their flaws. Each seed gives another arrangement.
function placeBoxes(boxes, pipes, signals, seed) {
  const links = [...pipes, ...signals].filter(link => link.from !== link.to).map(({ from, to, circuit = -1, closed }) =>
    ({ from, to, circuit, isOpen: closed === false, prices: circuit < 0 ? flaws.signal : flaws.pipe, inLine: [] }));
  for (const box of boxes) {
    box.links = links.filter(link => link.from === box || link.to === box);
    for (const link of box.links.filter(each => each.circuit >= 0)) {
      const others = box.links.filter(other => other !== link && other.circuit === link.circuit);
      if (others.length === 1) link.inLine.push(others[0]);
    }
  }

  // Park and Miller's generator. Seven columns fill the page.
  const random = count => Math.floor((seed = seed * 48271 % 2147483647) / 2147483647 * count);
  const columns = boxes.length > 16 ? 7 : 6;
  const rows = 2 + Math.ceil(1.8 * boxes.length / columns);

  // A move takes longer the more links there are, so a plant with over a hundred gets fewer.
  anneal(boxes, links, columns, rows, 1500 * boxes.length * Math.min(1, 1e4 / (links.length * links.length)), random);

  // No single move turns a drawing over, so one with the sun below is mirrored.
  const meanRow = some => some.reduce((sum, box) => sum + box.row, 0) / some.length;
  if (meanRow(boxes.filter(box => box.isSunny)) > meanRow(boxes)) boxes.forEach(box => { box.row = -box.row; });

  // Empty columns and rows are closed up.
  for (const axis of ['column', 'row']) {
    const taken = [...new Set(boxes.map(box => box[axis]))].sort((a, b) => a - b);
    boxes.forEach(box => { box[axis] = taken.indexOf(box[axis]); });
  }
  return boxes.reduce((sum, box) => sum + boxCost(box, boxes, links), 0);
}
