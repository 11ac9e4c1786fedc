// The rules of Gem Island. What is drawn, heard and collided with is in game.html.
import { mixer } from 'nc-elements';
import { allowPause } from './pause.js';

const $ = (selector) => document.querySelector(selector);
const $$ = (selector) => [...document.querySelectorAll(selector)];
const on = (selector, type, listener) =>
  $$(selector).forEach((element) => element.addEventListener(type, listener));

const SLIME_SPEED = 34;
/** The first frame of each row of the fox's sheet. */
const FACING = { down: 0, up: 4, side: 8 };

const { clock } = $('nc-canvas');
let round;

function start() {
  const island = $('#island');
  const cast = island.objects
    .filter(({ layer }) => layer === 'spawns')
    .map(({ type, x, y, rotation }) => {
      const actor = document.importNode($('#cast').content.querySelector(`.${type}`), true);
      if (type === 'slime') actor.querySelector('nc-body').move(rotation, SLIME_SPEED);
      return Object.assign(actor, { x, y });
    });
  island.replaceChildren(...cast);
  round = { found: 0, gems: $$('.gem').length, hearts: 3, began: clock.time, facing: FACING.down };
  showRound();
  $('#level').show();
  allowPause(true);
}

function showRound() {
  $('#score').textContent = `${round.found} / ${round.gems}`;
  $$('#hearts > *').forEach((heart, i) => heart.classList.toggle('lost', i >= round.hearts));
  if (round.hearts && round.found < round.gems) return;
  round.over = true;
  allowPause(false);
  $('#outcome').state = round.hearts ? 'won' : 'lost';
  const seconds = Math.round(clock.time - round.began);
  $('#summary').textContent = `${round.found} of ${round.gems} gems in ${seconds} seconds`;
  $('#end').show();
}

if ($('nc-preload').complete) $('#title').show();
on('nc-preload', 'load', () => $('#title').show());
on('nc-preload', 'error', () => ($('#loading nc-text').textContent = 'The game could not load'));
on('.play', 'click', start);
on('.play', 'nc-press', start);
on('#end', 'nc-show', () => $(`[name=${$('#outcome').state}] nc-sound`).playOnce());

on('nc-joystick', 'input', ({ target: { value, strength } }) => {
  const { x, y } = value;
  const fox = $('#fox');
  if (strength) {
    round.facing = FACING[Math.abs(x) >= Math.abs(y) ? 'side' : y < 0 ? 'up' : 'down'];
    fox.flipX = x < 0;
  }
  fox.animation = strength ? `${round.facing}-${round.facing + 3}` : round.facing;
});

on('#finds', 'nc-collisionstart', ({ detail: { obstacle: gem } }) => {
  if (round.over) return;
  $('#sparks').burst(gem.x, gem.y - 8);
  gem.remove();
  round.found++;
  showRound();
});

// While it blinks, the fox does not match the selector of what slimes can bite.
on('#bites', 'nc-collisionstart', ({ detail: { subject: fox } }) => {
  if (round.over || fox.matches('.hurt')) return;
  $('#splats').burst(fox.x, fox.y - 6);
  fox.classList.add('hurt');
  fox.dispatchEvent(new Event('hurt'));
  fox.addEventListener('nc-end', () => fox.classList.remove('hurt'), { once: true });
  round.hearts--;
  showRound();
});

for (const slider of $$('[type=range]')) {
  slider.value = mixer[slider.id];
  slider.addEventListener('input', () => (mixer[slider.id] = slider.value));
  // A slider keeps the arrow keys for as long as it has the focus.
  slider.addEventListener('pointerup', () => slider.blur());
}
on('#debug', 'change', ({ target }) => {
  for (const collisions of $$('nc-collisions')) collisions.debug = target.checked;
});
on('#fullscreen', 'click', ({ target }) => {
  target.blur();
  $('nc-canvas').requestFullscreen();
});
$('#fullscreen').hidden = !document.fullscreenEnabled;
