import 'nc-elements';
import { drag } from 'd3-drag';
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';

const PLANETS = [
  ['Mercury', 9, '#9a93a8', ''],
  ['Venus', 13, '#e0a458', ''],
  ['Earth', 13, '#3f8efc', 'Moon'],
  ['Mars', 11, '#e5604d', 'Phobos Deimos'],
  ['Jupiter', 24, '#e58a4e', 'Io Europa Ganymede Callisto Amalthea Himalia'],
  ['Saturn', 21, '#cdb04a', 'Mimas Enceladus Tethys Dione Rhea Titan Iapetus'],
  ['Uranus', 17, '#3fbfb0', 'Miranda Ariel Umbriel Titania Oberon'],
  ['Neptune', 17, '#6672f0', 'Triton Nereid Proteus'],
  ['Pluto', 8, '#c574c9', 'Charon Nix Hydra'],
];

const sun = { name: 'Sun', radius: 34, tone: '#fbbf24', major: true, x: 0, y: 0 };
const bodies = [sun];
const links = [];
PLANETS.forEach(([name, radius, tone, moons], i) => {
  // Starting each family in its own direction keeps the links from crossing.
  const angle = (i * 4 * Math.PI) / PLANETS.length;
  const at = (distance, turn = 0) => ({
    x: distance * Math.cos(angle + turn),
    y: distance * Math.sin(angle + turn),
  });
  const planet = { name, radius, tone, major: true, ...at(150) };
  bodies.push(planet);
  links.push({ source: sun, target: planet, length: 80 + 4 * radius });
  for (const [j, name] of (moons.match(/\w+/g) ?? []).entries()) {
    const moon = { name, radius: 5.5, tone, ...at(230, (j - 2) / 20) };
    bodies.push(moon);
    links.push({ source: planet, target: moon, length: 34 + radius });
  }
});

const line = select('#links').selectAll('nc-line').data(links).join('nc-line');
const body = select('#bodies')
  .selectAll('nc-group')
  .data(bodies)
  .join('nc-group')
  .attr('id', (d) => d.name)
  .attr('class', (d) => (d.major ? 'body major' : 'body'))
  .style('--tone', (d) => d.tone);
body
  .append('nc-circle')
  .attr('radius', (d) => d.radius)
  .attr('stroke-width', 2);
body
  .append('nc-text')
  .attr('y', (d) => d.radius + 2)
  .attr('align', 'center')
  .attr('font-size', (d) => (d.major ? 15 : 12))
  .attr('stroke-width', 3)
  .attr('stroke-join', 'round')
  .text((d) => d.name);

function place() {
  body.attr('x', (d) => d.x).attr('y', (d) => d.y);
  line
    .attr('x1', (d) => d.source.x)
    .attr('y1', (d) => d.source.y)
    .attr('x2', (d) => d.target.x)
    .attr('y2', (d) => d.target.y);
}

const simulation = forceSimulation(bodies)
  .force(
    'link',
    forceLink(links).distance((d) => d.length),
  )
  .force('charge', forceManyBody().strength(-170))
  .force(
    'collide',
    forceCollide((d) => d.radius + 22),
  )
  .force('x', forceX().strength(0.03))
  .force('y', forceY().strength(0.05))
  .on('tick', place)
  .stop()
  .tick(300);
place();

body.call(
  drag()
    .on('start', ({ active }) => active || simulation.alphaTarget(0.3).restart())
    .on('start.hold drag', ({ subject, x, y }) => Object.assign(subject, { fx: x, fy: y }))
    .on('end', ({ active, subject }) => {
      if (!active) simulation.alphaTarget(0);
      subject.fx = subject.fy = null;
    }),
);

const [canvas, view] = [select('#graph'), select('#view')];
const zooming = zoom()
  .scaleExtent([0.25, 6])
  .on('zoom', ({ transform: { x, y, k } }) => view.attr('x', x).attr('y', y).attr('scale', k));
canvas.call(zooming);

function fit(selection) {
  const { clientWidth, clientHeight } = canvas.node();
  const { x, y, width, height } = view.node().getBBox();
  const whole = zoomIdentity
    .translate(clientWidth / 2, clientHeight / 2)
    .scale(0.96 * Math.min(clientWidth / width, clientHeight / height))
    .translate(-x - width / 2, -y - height / 2);
  selection.call(zooming.transform, whole);
}

fit(canvas);
canvas.on('nc-resize', () => fit(canvas));
select('#fit').on('click', () => fit(canvas.transition()));
select('#in').on('click', () => canvas.transition().call(zooming.scaleBy, 1.5));
select('#out').on('click', () => canvas.transition().call(zooming.scaleBy, 1 / 1.5));
