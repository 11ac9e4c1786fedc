const canvas = document.querySelector('nc-canvas');
const log = document.querySelector('.log');
const MOST_LINES = 16;

const nameOf = (element) => (element.id ? `#${element.id}` : element.localName);
const pair = (x, y) => `${Math.round(x)}, ${Math.round(y)}`;

function record(event) {
  if (event.target === canvas) return;
  const path = event.composedPath().filter((node) => node.localName?.startsWith('nc-'));
  const line = document.createElement('li');
  line.append(Object.assign(document.createElement('b'), { textContent: event.type }));
  line.append(path.map(nameOf).join(' › '));
  log.prepend(line);
  log.children[MOST_LINES]?.remove();
}

for (const type of 'pointerover pointerout pointerdown pointerup click dblclick wheel'.split(' ')) {
  canvas.addEventListener(type, record);
}

canvas.addEventListener('pointermove', ({ target, localX, localY, sceneX, sceneY }) => {
  document.querySelector('#position').textContent =
    `${nameOf(target)}: local ${pair(localX, localY)}; scene ${pair(sceneX, sceneY)}`;
});

const dial = document.querySelector('#dial');
dial.addEventListener('wheel', (event) => {
  event.preventDefault();
  dial.rotation += Math.sign(event.deltaY) * 10;
});
dial.addEventListener('click', () => (dial.rotation += 10));

const puck = document.querySelector('#puck');
const clamp = (value, most) => Math.max(puck.radius, Math.min(most - puck.radius, value));
let grip;
puck.addEventListener('pointerdown', (event) => {
  puck.setPointerCapture(event.pointerId);
  grip = { x: event.localX, y: event.localY };
});
// Or the finger would scroll the page.
puck.addEventListener('touchmove', (event) => event.preventDefault());
puck.addEventListener('pointermove', (event) => {
  if (!puck.hasPointerCapture(event.pointerId) || !grip) return;
  puck.x = clamp(event.sceneX - grip.x, canvas.width);
  puck.y = clamp(event.sceneY - grip.y, canvas.height);
});
