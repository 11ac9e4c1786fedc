// The rules of Fox Hills. The level is a Tiled map, and what moves in it is in platformer.html.
import { playEffect } from 'nc-elements';
import { allowPause } from './pause.js';

const $ = (selector) => document.querySelector(selector);
const on = (selector, type, listener) => $(selector).addEventListener(type, listener);
const sound = (name) => playEffect(`assets/game/${name}.wav`);

const RUN = { speed: 120, acceleration: 2000 };
const JUMP_SPEED = 340;
/** Seconds for which a jump still counts: after running off an edge, and before landing. */
const GRACE = 0.1;
const SLIME_SPEED = 30;
const WATER_Y = 236;

const { clock } = $('nc-canvas');
const hills = $('#hills');
let fox, body, round;

function start() {
  fox = $('nc-camera').follow = $('#fox');
  body = fox.querySelector('nc-body');
  const gems = hills.querySelectorAll('.gem').length;
  round = { found: 0, gems, checkpoint: { x: fox.x, y: fox.y }, stood: -1, pressed: -1 };
  $('#end').hidden = true;
  allowPause(true);
  showScore();
}

function showScore() {
  $('#score').textContent = `${round.found} / ${round.gems}`;
}

function step() {
  if (!fox?.isConnected) return;
  const { x } = round.over ? { x: 0 } : $('nc-joystick').value;
  // Friction stops the fox when the stick is let go, and a stick that leans less is slower.
  body.accelerationX = Math.sign(x) * RUN.acceleration;
  body.maxVelocityX = RUN.speed * (Math.abs(x) || 1);
  body.minVelocityX = -body.maxVelocityX;
  if (body.onFloor && body.velocityY >= 0) round.stood = clock.time;
  if (clock.time - Math.min(round.stood, round.pressed) < GRACE) {
    body.velocityY = round.held ? -JUMP_SPEED : -JUMP_SPEED * 0.7;
    round.stood = round.pressed = -1;
  }
  if (x) fox.flipX = x < 0;
  fox.animation = !body.onFloor ? '4' : x ? '0-3' : '0';
  if (fox.y > WATER_Y) backToFlag();
}

function pressJump() {
  if (round && !round.over) Object.assign(round, { pressed: clock.time, held: true });
}

/** Letting go early makes a lower jump. */
function releaseJump() {
  if (!round?.held) return;
  round.held = false;
  if (body.velocityY < 0) body.velocityY *= 0.5;
}

function backToFlag() {
  sound('hurt');
  Object.assign(fox, round.checkpoint);
  body.stop();
  $('#sparks').burst(fox.x, fox.y - 8);
}

function take(element) {
  sound('gem');
  $('#sparks').burst(element.x, element.y - 8);
  element.remove();
}

function finish() {
  sound('win');
  round.over = true;
  $('#summary').textContent = `Home, with ${round.found} of ${round.gems} gems`;
  $('#end').hidden = false;
  allowPause(false);
  $('#end nc-button').focus();
}

on('#meetings', 'nc-collisionstart', ({ detail: { obstacle } }) => {
  if (round.over) return;
  if (obstacle.matches('.gem')) {
    take(obstacle);
    round.found++;
    showScore();
  } else if (obstacle.matches('#goal')) {
    finish();
  } else if (obstacle.matches('.flag')) {
    obstacle.animation = '4-7';
    round.checkpoint = { x: obstacle.x, y: obstacle.y };
  } else if (body.velocityY > 0) {
    take(obstacle);
    body.velocityY = -JUMP_SPEED * 0.75;
  } else {
    backToFlag();
  }
});

on('#ground', 'nc-collisionstart', ({ detail: { subject, side, normal } }) => {
  if (subject === fox) {
    if (side === 'bottom' && clock.time - round.stood > GRACE) $('#dust').burst(fox.x, fox.y);
  } else if (side === 'left' || side === 'right') {
    subject.querySelector('nc-body').velocityX = normal.x * SLIME_SPEED;
  }
});

on('#jump', 'nc-press', pressJump);
on('#jump', 'nc-release', releaseJump);
on('#jump-pad', 'pointerdown', ({ currentTarget, pointerId }) => {
  currentTarget.setPointerCapture(pointerId);
  pressJump();
});
on('#jump-pad', 'lostpointercapture', releaseJump);
on('#drop', 'nc-press', () => body?.dropThrough());

// A map that is loaded again makes its elements again.
on('#end nc-button', 'click', () => {
  const { src } = hills;
  hills.src = '';
  hills.src = src;
});

on('#hills', 'load', start);
if ($('#fox')) start();
clock.onTick(step);
