import { cancelTweens, tween } from 'nc-elements';
import { remembered } from './site/dom.js';

const COLORS = { Design: '#d6409f', Engine: '#0090ff', Docs: '#12a594', Bug: '#e5484d' };
const TASKS = [
  [
    ['Sketch the empty state of the board', 'Design'],
    ['Write the page on cameras', 'Docs'],
    ['Cache text that has not changed', 'Engine'],
    ['Tooltip flickers at the edge', 'Bug'],
  ],
  [
    ['Snap handles to guides', 'Engine'],
    ['Choose colours for dark mode', 'Design'],
  ],
  [
    ['Pinch to zoom', 'Engine'],
    ['Explain drop targets with an example', 'Docs'],
    ['Focus ring is cut off', 'Bug'],
  ],
];

const canvas = document.querySelector('nc-canvas');
const lanes = [...canvas.querySelectorAll('.lane')];
const cardsIn = (parent) => [...parent.querySelectorAll('.task')];
const placeOf = (card) =>
  `${card.parentNode.ariaLabel}, place ${cardsIn(card.parentNode).indexOf(card) + 1}`;
const taskOf = (card) => [...card.querySelectorAll('nc-text')].map((text) => text.textContent);

const board = remembered('kanban');
const tasks = JSON.parse(board.get()) ?? TASKS;
lanes.forEach((lane, i) => {
  for (const [title, tag] of tasks[i]) {
    const card = document.importNode(
      document.querySelector('template').content.firstElementChild,
      true,
    );
    card.querySelector('nc-text').textContent = title;
    card.querySelector('.tag').textContent = tag;
    card.querySelector('nc-circle').fill = COLORS[tag];
    lane.append(card);
  }
});

function showCounts() {
  for (const lane of lanes)
    lane.firstElementChild.textContent = `${lane.ariaLabel} · ${cardsIn(lane).length}`;
}

/** Puts a card in a lane. In a layout, `x` and `y` are offsets, so every card glides to 0, 0. */
function place(card, lane, index) {
  const cards = cardsIn(canvas);
  const start = placeOf(card);
  const before = cards.map((each) => each.toScene(0, 0));
  lane.insertBefore(card, cardsIn(lane).filter((other) => other !== card)[index] ?? null);
  cards.forEach((each, i) => {
    const after = each.toScene(0, 0);
    const from = { x: each.x + before[i].x - after.x, y: each.y + before[i].y - after.y };
    tween(
      each,
      { x: 0, y: 0, rotation: 0 },
      { from, easing: 'ease-out-cubic', onComplete: () => (each.layer = null) },
    );
  });
  showCounts();
  board.set(JSON.stringify(lanes.map((each) => cardsIn(each).map(taskOf))));
  const end = placeOf(card);
  document.querySelector('#status').textContent =
    end === start ? `Still in ${end}.` : `Moved to ${end}.`;
}

canvas.addEventListener('nc-dragstart', ({ target: card }) => {
  cancelTweens(card);
  card.layer = 'lifted';
  tween(card, { rotation: 3 }, { duration: 0.15 });
});

canvas.addEventListener(
  'nc-dragend',
  ({ target: card, detail: { dropTarget, sceneY, cancelled } }) => {
    if (cancelled || !dropTarget)
      return place(card, card.parentNode, cardsIn(card.parentNode).indexOf(card));
    const isAbove = (other) =>
      other !== card && other.toScene(0, other.getBBox().height / 2).y < sceneY;
    place(card, dropTarget, cardsIn(dropTarget).filter(isAbove).length);
  },
);

// Heard before the canvas, which would move the card a pixel at a time.
canvas.firstElementChild.addEventListener('keydown', (event) => {
  const { target: card, key } = event;
  const [across, down] =
    { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[key] ?? [];
  if (across === undefined) return;
  event.preventDefault();
  const lane = lanes[lanes.indexOf(card.parentNode) + across] ?? card.parentNode;
  card.layer = 'lifted';
  place(card, lane, Math.max(0, cardsIn(card.parentNode).indexOf(card) + down));
  card.focus();
});

showCounts();
