// The energy ledger as a Sankey diagram.
'use strict';

// A flow too small to show in the digits of any other would only add a label.
function visibleFlows({ nodes, flows }) {
  const greatest = Math.max(...flows.map(flow => flow.energy));
  const kept = flows.filter(flow => flow.energy > 1e-4 * greatest);
  const used = [...new Set(kept.flatMap(flow => [flow.from, flow.to]))];
  return { nodes: used.map(at => nodes[at]), flows: kept.map(flow => ({ ...flow, from: used.indexOf(flow.from), to: used.indexOf(flow.to) })) };
}

painters.sankey = (figure, data) => {
  const { nodes, flows } = visibleFlows(data);
  const roles = {
    gain: colours.sun, component: '#52606d', circuit: colours.water, loss: colours.heat,
    stored: '#8459b3', delivered: colours.good, unexplained: colours.muted,
  };
  const total = (end, at) => flows.reduce((sum, flow) => sum + (flow[end] === at ? flow.energy : 0), 0);
  const energies = nodes.map((_, at) => Math.max(total('from', at), total('to', at)));
  const isEnd = at => total('from', at) === 0;
  const amount = energy => `${format(energy)} kWh`;
  const lines = ({ dataType, dataIndex: at, name }) => (dataType === 'edge'
    ? [`${nodes[flows[at].from].label} → ${nodes[flows[at].to].label}`, amount(flows[at].energy)]
    : [nodes[name].label, amount(energies[name])]);

  // Each source stands just before what it feeds, and each end just after what feeds it, so that thin flows stay short.
  const depthOf = at => flows.reduce((depth, flow) =>
    (flow.to === at ? Math.max(depth, (depths[flow.from] ??= depthOf(flow.from)) + 1) : depth), 0);
  const depths = [];
  nodes.forEach((_, at) => { depths[at] ??= depthOf(at); });
  const placed = depths.map((depth, at) =>
    (depth > 0 ? depth : Math.min(...flows.filter(flow => flow.from === at).map(flow => depths[flow.to] - 1))));
  const fullest = Math.max(...placed.map(depth => placed.filter(other => other === depth).length));

  // Heat joins from above and is lost below, so that few flows cross.
  const level = at => (depths[at] === 0 && placed[at] > 0 ? 0 : !isEnd(at) ? 1 : nodes[at].role === 'delivered' ? 2 : 3);
  const feeder = at => flows.findLast(flow => flow.to === at)?.from ?? 0;
  const order = nodes.map((_, at) => at)
    .sort((a, b) => level(a) - level(b) || energies[feeder(b)] - energies[feeder(a)] || energies[b] - energies[a]);
  const labelWidth = Math.min(150, figure.clientWidth / (Math.max(...placed) + 1) - 16);
  drawChart(figure, Math.max(360, 200 + 50 * fullest), 0, {
    tooltip: tooltip('item', lines),
    series: [{
      type: 'sankey', left: 2, right: labelWidth + 8, top: 30, bottom: 24, nodeWidth: 10, nodeGap: 36, nodeAlign: 'left',
      draggable: false, layoutIterations: 0, emphasis: { focus: 'adjacency' },
      label: {
        color: colours.ink, fontSize: 11.5, lineHeight: 14, textBorderWidth: 0,
        formatter: ({ name }) => `${shorten(nodes[name].label, Math.floor(labelWidth / 6))}\n${amount(energies[name])}`,
      },
      data: order.map(at => ({ name: `${at}`, depth: placed[at], itemStyle: { color: roles[nodes[at].role] } })),
      links: flows.map(({ from, to, energy }) => ({
        source: `${from}`, target: `${to}`, value: energy, lineStyle: { color: isEnd(to) ? roles[nodes[to].role] : colours.sun, opacity: 0.3 },
      })),
    }],
  });
};
