// The rules of Walled Garden. The garden is a Tiled map, and what moves in it is in isometric.html.
import { playEffect } from 'nc-elements';
import { allowPause } from './pause.js';

const $ = (selector) => document.querySelector(selector);
const on = (selector, type, listener) => $(selector).addEventListener(type, listener);

/** The first frame of each row of the fox's sheet. */
const FACING = { down: 0, up: 4, side: 8 };
const NEIGHBOURS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

const garden = $('#garden');
let fox, body, round;

function start() {
  fox = $('nc-camera').follow = $('nc-joystick').target = $('#fox');
  body = fox.querySelector('nc-body');
  round = {
    found: 0,
    gems: garden.querySelectorAll('.gem').length,
    facing: FACING.down,
    route: [],
  };
  $('#end').hidden = true;
  allowPause(true);
  showScore();
}

function showScore() {
  $('#score').textContent = `${round.found} / ${round.gems}`;
}

function centreOf({ x: column, y: row }) {
  const { x, y, width, height } = garden.cellRect(column, row);
  return { x: x + width / 2, y: y + height / 2 };
}

function isFree({ x, y }) {
  const floor = garden.getTile(x, y, 'floor');
  const hasTree = garden.objects.some((object) => {
    const cell = garden.cellAt(object.x, object.y);
    return object.type === 'tree' && cell.x === x && cell.y === y;
  });
  return !!floor && floor.type !== 'water' && !garden.getTile(x, y, 'walls') && !hasTree;
}

/** The cells of a shortest way from the fox's own to another, if there is one. */
function routeTo(goal) {
  const from = garden.cellAt(fox.x, fox.y);
  const routes = new Map([[`${from.x},${from.y}`, [from]]]);
  for (const route of routes.values()) {
    const { x, y } = route.at(-1);
    if (x === goal.x && y === goal.y) return route;
    for (const [dx, dy] of NEIGHBOURS) {
      const next = { x: x + dx, y: y + dy };
      const key = `${next.x},${next.y}`;
      if (!routes.has(key) && isFree(next)) routes.set(key, [...route, next]);
    }
  }
}

function face(x, y) {
  if (x || y) {
    round.facing = FACING[Math.abs(x) >= Math.abs(y) ? 'side' : y < 0 ? 'up' : 'down'];
    fox.flipX = x < 0;
  }
  fox.animation = x || y ? `${round.facing}-${round.facing + 3}` : round.facing;
}

function walkOn() {
  if (!round.route.length) return face(0, 0);
  const { x, y } = centreOf(round.route.shift());
  face(x - fox.x, y - fox.y);
  body.moveTo(x, y, $('nc-joystick').speed);
}

/** Marks the cell under the pointer, or that of the gem there, and returns it if the fox can stand on it. */
function markCell({ target, sceneX, sceneY }) {
  const cell = target.matches('.gem')
    ? garden.cellAt(target.x, target.y)
    : garden.cellAt(sceneX, sceneY);
  const free = isFree(cell);
  $('#marker').points = free ? garden.cellPoints(cell.x, cell.y) : [];
  return free && cell;
}

on('#garden', 'pointermove', markCell);
on('#garden', 'click', (event) => {
  const cell = markCell(event);
  const route = cell && routeTo(cell);
  if (!route) return;
  round.route = route;
  walkOn();
});
on('#garden', 'nc-arrive', walkOn);
on('nc-joystick', 'input', ({ target: { value } }) => round && face(value.x, value.y));

on('#finds', 'nc-collisionstart', ({ detail: { obstacle: gem } }) => {
  $('#sparks').burst(gem.x, gem.y - 8);
  gem.remove();
  round.found++;
  showScore();
  playEffect(`assets/game/${round.found < round.gems ? 'gem' : 'win'}.wav`);
  if (round.found < round.gems) return;
  $('#summary').textContent = 'Every gem found!';
  $('#end').hidden = false;
  allowPause(false);
  $('#end nc-button').focus();
});

// A map that is loaded again makes its elements again.
on('#end nc-button', 'click', () => {
  const { src } = garden;
  garden.src = '';
  garden.src = src;
});

on('#garden', 'load', start);
if ($('#fox')) start();
