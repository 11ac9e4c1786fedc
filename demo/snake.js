import 'nc-elements';
import { allowPause } from './pause.js';
import { remembered } from './site/dom.js';

const $ = (selector) => document.querySelector(selector);
const [COLUMNS, ROWS] = [24, 16];
const CELLS = Array.from({ length: COLUMNS * ROWS }, (_, i) => ({
  x: i % COLUMNS,
  y: Math.floor(i / COLUMNS),
}));
const START = [7, 6, 5, 4].map((x) => ({ x, y: 10 }));

const same = (a, b) => a.x === b.x && a.y === b.y;
const interval = $('nc-interval');
/** Head first. */
let snake;
/** The way it is going, and then the turns that wait for their step. */
let headings;
let apples;
const record = remembered('snake');
let best = Number(record.get());

function reset() {
  [snake, headings, apples] = [START, [{ x: 1, y: 0 }], 0];
  Object.assign($('#apple'), { x: 16, y: 10 });
  show();
}

function show() {
  const [{ x, y }] = headings;
  $('#body').points = snake;
  Object.assign($('#head'), snake[0], { rotation: `${Math.atan2(y, x)}rad` });
  $('#score').textContent = `Apples ${apples}`;
  $('#best').textContent = `Best ${(best = Math.max(best, apples))}`;
  interval.duration = Math.max(0.07, 0.14 - apples * 0.003);
}

function setPlaying(playing, message) {
  if (playing) reset();
  else $('#message').textContent = message;
  interval.paused = !playing;
  allowPause(playing);
  $('#title').active = !playing;
}

interval.addEventListener('nc-tick', () => {
  if (headings.length > 1) headings.shift();
  const head = { x: snake[0].x + headings[0].x, y: snake[0].y + headings[0].y };
  const rest = snake.slice(0, START.length + apples - 1);
  if (!CELLS.some((cell) => same(cell, head)) || rest.some((cell) => same(cell, head))) {
    $('#crash').playOnce();
    return setPlaying(false, 'Game over');
  }
  snake = [head, ...rest];
  show();
  if (same(head, $('#apple'))) eat();
});

function eat() {
  const apple = $('#apple');
  const free = CELLS.filter((cell) => !snake.some((part) => same(part, cell)));
  $('nc-particles').burst(apple.x, apple.y);
  $('#crunch').playOnce();
  apples++;
  show();
  record.set(best);
  if (free.length) Object.assign(apple, free[Math.floor(Math.random() * free.length)]);
  else setPlaying(false, 'Full!');
}

let leaning = { x: 0, y: 0 };
$('nc-joystick').addEventListener('input', ({ target: { value } }) => {
  const last = headings.at(-1);
  const before = leaning;
  // Only the part across its way can turn it, and only when that is newly pushed.
  leaning = { x: Math.round(value.x), y: Math.round(value.y) };
  const axis = last.x ? 'y' : 'x';
  if (leaning[axis] && leaning[axis] !== before[axis] && headings.length < 3) {
    headings.push({ x: 0, y: 0, [axis]: leaning[axis] });
  }
});

$('nc-button').addEventListener('click', () => setPlaying(true));
$('nc-keys').addEventListener('nc-press', () => setPlaying(true));
$('#grid').d = CELLS.map(({ x, y }) => `M${x - 0.5} ${y + 0.5}h1v-1`).join('');
reset();
