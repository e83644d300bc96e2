// Leads a plant's pipes and signals round its boxes, along the lines of a lattice, and finds room for the names of ports.
'use strict';

// A cell of the grid and the margin round the drawing, in points of the lattice; and what a line pays for each thing on its way.
const lattice = { column: 16, row: 10, margin: 10 };
const tolls = { step: 2, bend: 14, offCentre: 3, besideLine: 3, besideBox: 8, pipeCrossing: 60, signalCrossing: 16, overlap: 400 };
const ways = [[1, 0], [0, 1], [-1, 0], [0, -1]];

// How many steps a point lies outside a box, which reaches `wide` and `high` points from its middle.
const stepsFrom = (box, x, y) => [Math.max(0, Math.abs(x - box.x) - box.wide), Math.max(0, Math.abs(y - box.y) - box.high)];

// Each point knows the box that covers it or lies beside it, and which lines pass it across and down. A label counts as both.
function latticeOf(boxes) {
  for (const box of boxes) [box.x, box.y] = [lattice.margin + box.column * lattice.column, lattice.margin + box.row * lattice.row];
  const [width, height] = ['x', 'y'].map(axis => Math.max(...boxes.map(box => box[axis])) + lattice.margin + 1);
  const points = Array.from({ length: height }, (_, y) => Array.from({ length: width }, (__, x) =>
    ({ x, y, id: y * width + x, box: null, isBesideBox: false, lines: [null, null] })));
  for (const box of boxes) {
    for (const point of points.slice(box.y - box.high - 1, box.y + box.high + 2).flat()) {
      const distance = Math.max(...stepsFrom(box, point.x, point.y));
      if (distance === 0) point.box = box;
      if (distance === 1) point.isBesideBox = true;
    }
  }
  return (x, y) => points[y]?.[x];
}

// The cheapest way from box to box, by A*. Lines of one `owner` may run together. Returns its points, from inside one box to the other.
function findRoute(at, { from, to }, owner) {
  const [queue, reached] = [[], new Set()];
  const crossing = owner === from ? tolls.signalCrossing : tolls.pipeCrossing;
  const isForeign = (point, axis) => Boolean(point?.lines[axis]) && point.lines[axis] !== owner;
  const offCentre = (box, point, axis) => tolls.offCentre * Math.abs(axis ? point.x - box.x : point.y - box.y);
  const stepOn = (before, way) => {
    const [[dx, dy], axis, { x, y }] = [ways[way], way % 2, before.point];
    const point = at(x + dx, y + dy);
    if (!point || (point.box && (point.box !== to || before.point.box))) return;
    const cost = before.cost + tolls.step
      + (way === before.way ? 0 : tolls.bend + (isForeign(before.point, axis) ? tolls.overlap : 0))
      + (point.box ? offCentre(to, point, axis) : point.isBesideBox ? tolls.besideBox : 0)
      + (isForeign(point, axis) ? tolls.overlap : isForeign(point, 1 - axis) ? crossing : 0)
      + (isForeign(at(point.x + dy, point.y + dx), axis) || isForeign(at(point.x - dy, point.y - dx), axis) ? tolls.besideLine : 0)
      - (point.lines[axis] === owner ? 1 : 0);
    const [across, down] = stepsFrom(to, point.x, point.y);
    (queue[Math.max(level, cost + tolls.step * (across + down))] ??= []).push({ point, way, cost, before });
  };

  let level = 0;
  for (let y = from.y - from.high; y <= from.y + from.high; y++) {
    for (let x = from.x - from.wide; x <= from.x + from.wide; x++) {
      ways.forEach((_, way) => stepOn({ point: at(x, y), way, cost: offCentre(from, { x, y }, way % 2) }, way));
    }
  }
  for (; ; level++) {
    for (const state of queue[level] ?? []) {
      const { point, way } = state;
      if (point.box) {
        const route = [];
        for (let each = state; each; each = each.before) route.unshift(each.point);
        return route;
      }
      if (reached.has(4 * point.id + way)) continue;
      reached.add(4 * point.id + way);

      // No line bends beside a box, so that its arrow has room.
      for (const turn of point.isBesideBox ? [0] : [0, 1, 3]) stepOn(state, (way + turn) % 4);
    }
  }
}

function layLine(at, link, owner) {
  const route = findRoute(at, link, owner);
  route.slice(1).forEach((point, step) => {
    for (const each of [route[step], point].filter(end => !end.box)) each.lines[point.x === route[step].x ? 1 : 0] = owner;
  });
  return route;
}

// Takes the first free points beside a route, two letters to a point. A name that has no room is shortened.
function layLabel(at, route, name) {
  const isFree = point => point && !point.box && !point.lines[0] && !point.lines[1];
  const isLabel = point => typeof point?.lines[0] === 'string';
  for (const text of [18, 10, 4].map(length => shorten(name, length))) {
    const length = Math.ceil(text.length / 2);
    for (const [step, { x, y }] of route.slice(1, Math.min(7, route.length - 2)).entries()) {
      const along = x - route[step].x;
      for (const side of [-1, 1]) {
        const [first, row, way] = along ? [x, y + side, along] : [x - side, y, -side];
        const points = Array.from({ length }, (_, count) => at(first + way * count, row));
        if (points.every(isFree) && !isLabel(at(first - way, row)) && !isLabel(at(first + way * length, row))) {
          points.forEach(point => { point.lines = [text, text]; });
          return [{ text, length, start: points[0], way }];
        }
      }
    }
  }
  return [];
}

// Gives each box its `x` and `y`, each link its `route`, and each pipe its `labels`, and returns how often pipes cross.
// Short lines choose first, and pipes before signals. Pipes of one `header` may merge, and so may signals from one box.
function routeLinks(boxes, pipes, signals) {
  const at = latticeOf(boxes);
  const span = ({ from, to }) => Math.abs(from.column - to.column) + Math.abs(from.row - to.row) || Infinity;
  const shortFirst = links => [...links].sort((a, b) => span(a) - span(b));
  for (const pipe of shortFirst(pipes)) {
    pipe.route = layLine(at, pipe, pipe.header);
    pipe.labels = [[pipe.route, pipe.fromPort], [[...pipe.route].reverse(), pipe.toPort]]
      .flatMap(([route, port]) => (port ? layLabel(at, route, port) : []));
  }
  for (const signal of shortFirst(signals)) signal.route = layLine(at, signal, signal.from);
  const isCrossing = ({ lines }) => lines[0] !== lines[1] && lines.every(owner => pipes.includes(owner));
  return new Set(pipes.flatMap(pipe => pipe.route.filter(isCrossing))).size;
}
