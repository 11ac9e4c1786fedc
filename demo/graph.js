import 'nc-elements';
import { autosave, replaceAll, stamp } from './document.js';

const $ = (selector) => document.querySelector(selector);
const [graph, camera] = [$('nc-transformer'), $('nc-camera')];
const report = (message) => ($('[role=status]').textContent = message);

const CONNECTOR = {
  routing: 'curved',
  markerEnd: 'triangle',
  hitTolerance: 8,
  reconnectable: true,
};

function stepOf(kind, title, x, y) {
  const step = Object.assign(stamp('step').firstElementChild, { x, y });
  step.classList.add(kind);
  step.querySelector('nc-text').textContent = title;
  if (kind === 'trigger') step.querySelector('.in').remove();
  namePorts(step);
  return step;
}

/** For screen readers. */
function namePorts(step) {
  const title = step.querySelector('nc-text').textContent;
  for (const port of step.querySelectorAll('nc-port'))
    port.ariaLabel = `${port.matches('.in') ? 'Into' : 'Out of'} ${title}`;
}

function example() {
  const steps = {
    order: stepOf('trigger', 'Order placed', 0, 100),
    stock: stepOf('choice', 'In stock?', 220, 100),
    ship: stepOf('action', 'Ship it', 480, 20),
    wait: stepOf('action', 'Order more', 480, 180),
    mail: stepOf('action', 'Tell the buyer', 720, 100),
  };
  const portOf = (name, way) =>
    Object.assign(steps[name].querySelector(`.${way}`), { id: `${name}-${way}` });
  const join = (from, to, label = '') =>
    Object.assign(document.createElement('nc-connector'), CONNECTOR, {
      from: `#${portOf(from, 'out').id}`,
      to: `#${portOf(to, 'in').id}`,
      label,
    });
  return [
    ...Object.values(steps),
    join('order', 'stock'),
    join('stock', 'ship', 'yes'),
    join('stock', 'wait', 'no'),
    join('ship', 'mail'),
    join('wait', 'mail'),
  ];
}

/** Adds a step near the middle of the view, below any that are there, and asks for its title. */
function add(kind) {
  const [x, steps] = [Math.round(camera.x) - 75, [...graph.querySelectorAll('.step')]];
  let y = Math.round(camera.y) - 28;
  const isTaken = () =>
    steps.some((step) => Math.abs(step.x - x) < 160 && Math.abs(step.y - y) < 70);
  while (isTaken()) y += 20;
  const step = stepOf(kind, `New ${kind}`, x, y);
  graph.insert(step);
  step.querySelector('nc-text').edit();
}

const fit = () => camera.fitTo(graph);

const ACTIONS = {
  trigger: () => add('trigger'),
  action: () => add('action'),
  choice: () => add('choice'),
  duplicate: () => graph.duplicate(),
  remove: () => graph.deleteSelection(),
  undo: () => graph.undo(),
  redo: () => graph.redo(),
  fit,
  reset: () => replaceAll(graph, example()),
};

function refresh() {
  const { selected, canUndo, canRedo } = graph;
  const enabled = { duplicate: selected[0], remove: selected[0], undo: canUndo, redo: canRedo };
  for (const id in enabled) $(`#${id}`).disabled = !enabled[id];
}

$('.editor').addEventListener('click', ({ target }) => {
  if (!target.matches('button')) return;
  // So that Delete, the arrows and undo go on working.
  graph.focus({ preventScroll: true });
  ACTIONS[target.id]();
});

graph.addEventListener('nc-connectstart', ({ detail }) =>
  Object.assign(detail.connector, CONNECTOR),
);
graph.addEventListener('nc-connect', (event) => {
  const { from, to } = event.detail;
  const exists = [...graph.querySelectorAll('nc-connector')].some(
    ({ fromElement, toElement }) => fromElement === from && toElement === to,
  );
  if (exists) report('Those two are joined already.');
  else if (from.matches('.in')) report('Join them from the right side of a step to the left.');
  else return;
  event.preventDefault();
});
graph.addEventListener('nc-select', refresh);
graph.addEventListener('change', () => {
  graph.querySelectorAll('.step').forEach(namePorts);
  refresh();
});

if (!(await autosave(graph, 'graph', report))) graph.append(...example());
refresh();
fit();
// On a phone all of it would be too small to read, so start at its first step.
const first = graph.querySelector('.step');
if (first && camera.zoom < 0.8) Object.assign(camera, { zoom: 0.8, x: first.x + 190 });
