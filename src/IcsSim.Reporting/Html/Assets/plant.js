// The plant as a drawing: a box for each component, a solid line for each pipe, and a dashed one for each signal.
'use strict';

// Pixels from one point of the lattice to the next.
const pitch = 11;
const plantRoles = {
  sun: ['#fdf1d6', '#d9940f'], store: ['#dcebf8', '#2673b8'], water: ['#e1f3ec', '#22966f'], heat: ['#fbe5df', '#cf4a32'],
  piping: ['#f1f3f5', '#7b8794'], junction: ['#f1f3f5', '#7b8794'], signal: ['#ffffff', '#a3adb8'],
};
const loopColours = ['#c47f00', '#cf4a32', '#8459b3', '#8c5b3e', '#c2488f', '#74841a'];
const mainsColours = ['#2673b8', '#1f9aa8', '#12395e'];

function shape(parent, tag, attributes, text = '') {
  const node = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.textContent = text;
  return node;
}

function drawText(parent, text, room, attributes) {
  const node = shape(parent, 'text', attributes, text);
  if (node.getComputedTextLength() > room) {
    node.setAttribute('textLength', room);
    node.setAttribute('lengthAdjust', 'spacingAndGlyphs');
  }
}

// A route begins and ends half a pitch inside its boxes. The line runs from edge to edge, and ends in an arrow of the given length.
function drawLine(group, route, colour, arrow, stroke) {
  const inwards = (end, next, by) => [end.x * pitch + (next.x - end.x) * by, end.y * pitch + (next.y - end.y) * by];
  const corners = route.slice(1, -1).filter((_, at) => route[at].x !== route[at + 2].x && route[at].y !== route[at + 2].y);
  const [tip, base] = [pitch / 2, pitch / 2 + arrow].map(by => inwards(route.at(-1), route.at(-2), by));
  const points = [inwards(route[0], route[1], pitch / 2), ...corners.map(({ x, y }) => [x * pitch, y * pitch]), base].join(' ');
  shape(group, 'polyline', { points, fill: 'none', stroke: colour, 'stroke-linejoin': 'round', ...stroke });
  const [dx, dy] = [(base[1] - tip[1]) / 2, (base[0] - tip[0]) / 2];
  shape(group, 'polygon', { points: [tip, [base[0] + dx, base[1] + dy], [base[0] - dx, base[1] - dy]].join(' '), fill: colour });
}

function drawPipe(svg, pipe, colour) {
  const group = shape(svg, 'g', { class: 'pipe', 'font-size': 10, fill: colour });
  const end = (box, port) => (port ? `${box.part.name}.${port}` : box.part.name);
  shape(group, 'title', {}, `${end(pipe.from, pipe.fromPort)} -> ${end(pipe.to, pipe.toPort)}`);
  drawLine(group, pipe.route, colour, 9, { 'stroke-width': 2.5 });
  for (const { text, length, start, way } of pipe.labels) {
    drawText(group, text, length * pitch - 2,
      { x: start.x * pitch - way * (pitch / 2 - 2), y: start.y * pitch + 3.5, 'text-anchor': way > 0 ? 'start' : 'end' });
  }
}

function drawBox(svg, { part, x, y, wide, high }) {
  const [fill, stroke] = plantRoles[part.role];
  const [width, height] = [(2 * wide + 1) * pitch, (2 * high + 1) * pitch];
  const group = shape(svg, 'g', { class: 'part', 'text-anchor': 'middle', fill: colours.soft, 'font-size': 11 });
  shape(group, 'title', {}, [part.name, part.type, ...part.sizes].join(', '));
  const outline = part.role === 'store' ? { rx: 10, 'stroke-width': 2 } : { rx: 5 };
  shape(group, 'rect', { x: x * pitch - width / 2, y: y * pitch - height / 2, width, height, fill, stroke, ...outline });
  const details = part.role === 'junction' ? [] : [part.type === part.name ? '' : part.type, part.sizes.join(', ')].filter(Boolean);
  const place = line => ({ x: x * pitch, y: y * pitch + 4 + (line - details.length / 2) * 15 });
  drawText(group, shorten(part.name, 3 * wide + 3), width - 8, { ...place(0), fill: colours.ink, 'font-size': 13, 'font-weight': 600 });
  details.forEach((detail, at) => drawText(group, shorten(detail, 24), width - 8, place(at + 1)));
}

function layOutPlant(plant, seed) {
  const boxes = plant.parts.map(part => {
    const [wide, high] = part.role === 'junction' ? [3, 1] : [5, 2];
    return { part, wide, high, isSunny: part.role === 'sun', column: 0, row: 0, x: 0, y: 0, links: [] };
  });
  const boxOf = name => boxes.find(box => box.part.name === name);
  const pipes = plant.pipes.map(pipe => ({ ...pipe, from: boxOf(pipe.from), to: boxOf(pipe.to) }));

  // The pipes into a tee form a header, and so do those out of it. A header goes by its first pipe.
  const teeEnd = pipe => ['to', 'from'].find(end => pipe[end].part.role === 'junction');
  for (const pipe of pipes) {
    const end = teeEnd(pipe);
    pipe.header = end ? pipes.find(other => teeEnd(other) === end && other[end] === pipe[end]) : pipe;
  }

  // That the piping feels the weather, and that valves and taps know the mains, would only clutter the drawing.
  const isObvious = ({ from, to }) => ['water', 'piping'].includes(to.part.role) && ['water', 'sun'].includes(from.part.role);
  const signals = boxes.flatMap(to => to.part.reads.map(name => ({ from: boxOf(name), to }))).filter(signal => !isObvious(signal));
  const cost = placeBoxes(boxes, pipes, signals, seed) + 2 * flaws.pipe.crossing * routeLinks(boxes, pipes, signals);
  return { boxes, pipes, signals, cost };
}

painters.plant = (figure, plant) => {
  // It is the best of a few arrangements; a large plant has time for fewer.
  const size = plant.parts.length + plant.pipes.length + plant.parts.flatMap(part => part.reads).length;
  const attempts = Array.from({ length: Math.min(6, Math.ceil(320 / size)) }, (_, at) => layOutPlant(plant, at + 1));
  const { boxes, pipes, signals } = attempts.reduce((best, other) => (other.cost < best.cost ? other : best));
  const svg = shape(figure.appendChild(element('div', '', 'plant')), 'svg', { role: 'img', 'aria-label': 'Diagram of the plant' });
  signals.forEach(({ route }) => drawLine(shape(svg, 'g', { class: 'signal' }), route, '#9aa5b1', 6, { 'stroke-dasharray': '4 3' }));
  for (const [closed, shades] of [[true, loopColours], [false, mainsColours]]) {
    const alike = pipes.filter(pipe => pipe.closed === closed);
    const circuits = [...new Set(alike.map(pipe => pipe.circuit))];
    for (const header of alike.filter(pipe => pipe.header === pipe)) {
      // A white edge makes a bridge of each crossing. It goes under all pipes of a header, so that their joints stay whole.
      const joined = alike.filter(pipe => pipe.header === header);
      joined.forEach(({ route }) => drawLine(svg, route, '#fff', 9, { 'stroke-width': 7 }));
      joined.forEach(pipe => drawPipe(svg, pipe, shades[circuits.indexOf(pipe.circuit) % shades.length]));
    }
  }
  boxes.forEach(box => drawBox(svg, box));

  // On a narrow screen it scrolls, and does not shrink beyond reading.
  const { x, y, width, height } = svg.getBBox();
  svg.setAttribute('viewBox', `${x - 3} ${y - 3} ${width + 6} ${height + 6}`);
  Object.assign(svg.style, { width: '100%', maxWidth: `${width + 6}px`, minWidth: `${Math.min(0.85 * width, 960)}px` });
};
