import { expect } from '@open-wc/testing';
import { circle } from 'nc-elements';
import { everyFamily } from '../../../support/families.js';
import { devtools, mouse } from '../../../support/input.js';
import {
  countPainted,
  EXACT,
  expectSamePicture,
  pixelsOf,
  quartersUrl,
} from '../../../support/pixels.js';
import { $, addStyle, attach, frames, onCleanup, record, scene } from '../../../support/scene.js';

const BUSY = `<nc-group opacity=".5" shadow="2 2 4 red"><nc-rect width="90" height="90" fill="radial-gradient(20px 9px, red, blue)"></nc-rect>
  <nc-circle class="a" x="99" y="99" radius="20" fill="url(${quartersUrl()})"></nc-circle></nc-group>
  <nc-portal><nc-text y="120" width="60">Some words to wrap</nc-text></nc-portal>
  <nc-link href="#"><nc-image x="150" src="${quartersUrl()}" alt="Art"></nc-image></nc-link><nc-button y="160">Go</nc-button>`;
const WIDGETS = `<nc-scroll x="150" y="50" height="60"><nc-input content="kept" autofocus></nc-input><nc-progress></nc-progress>
  <nc-select><nc-option>A</nc-option></nc-select><nc-carousel autoplay><nc-html></nc-html></nc-carousel></nc-scroll>`;
const MOVING = `<nc-camera controls><nc-layer name="far" parallax=".5"></nc-layer><nc-transformer>
  <nc-rect width="9" height="9" drag layer="far"><nc-tween to="x: 50" repeat="infinite"></nc-tween><nc-motion type="orbit"></nc-motion></nc-rect>
  </nc-transformer><nc-interval></nc-interval></nc-camera>`;

const PLAYING = `<nc-group cache x=".5"><nc-circle radius="9"><nc-body velocity-x="9"></nc-body></nc-circle></nc-group><nc-draw></nc-draw>
  <nc-collisions subjects="nc-circle"></nc-collisions><nc-joystick></nc-joystick><nc-particles rate="9"></nc-particles><nc-stats></nc-stats>
  <nc-scene active><nc-sound src="/demo/assets/game/gem.wav" autoplay loop></nc-sound></nc-scene>`;

async function listenerCount(expression) {
  const { result } = await devtools('Runtime.evaluate', { expression });
  return (await devtools('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
    .length;
}

/** The observers that are watching something, from now on. */
function trackObservers() {
  const watching = new Set();
  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    const { observe, disconnect } = prototype;
    // These watch an element's own text, and go when it does.
    const isShared = (target, options) =>
      [target, target.parentNode].some((node) => node?.localName?.startsWith('nc-')) &&
      options?.characterData;
    prototype.observe = function (target, options) {
      if (!isShared(target, options)) watching.add(this);
      return observe.call(this, target, options);
    };
    prototype.disconnect = function () {
      watching.delete(this);
      return disconnect.call(this);
    };
    onCleanup(() => Object.assign(prototype, { observe, disconnect }));
  }
  return watching;
}

describe('a canvas’s lifetime', () => {
  it('leaves no element, observer, listener or frame behind after 100 mounts of every family', async () => {
    addStyle('@media (min-width: 1px) { body:hover .a:state(hover) { --nc-stroke: red } }');
    const container = attach();
    const families = everyFamily();
    const listeners = () =>
      Promise.all(['window', 'document', 'document.fonts'].map(listenerCount));
    const [before, watching, references] = [await listeners(), trackObservers(), []];
    async function mountAndRemove(hover) {
      container.innerHTML = `<nc-canvas width="200" height="200">${MOVING}${BUSY}${WIDGETS}${PLAYING}${families}</nc-canvas>`;
      $('nc-draw').render = () => circle({ radius: 9 });
      $('nc-input').focus();
      $('nc-canvas').beginAnimation();
      await $('nc-canvas').updateComplete;
      if (hover) await mouse.move(99 + hover / 10, 99);
      references.push(
        ...Array.from(container.querySelectorAll('*'), (element) => new WeakRef(element)),
      );
      container.replaceChildren();
    }
    for (let i = 0; i < 100; i++) await mountAndRemove(i % 10 ? 0 : i);
    await mouse.move(700, 500);
    await frames(2);

    const original = window.requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, original(callback));
    await frames(3);
    window.requestAnimationFrame = original;
    expect({ requests, observers: watching.size, listeners: await listeners() }).to.eql({
      requests: 0,
      observers: 0,
      listeners: before,
    });
    // The DOM's objects and the script's are collected in turn.
    for (let pass = 0; pass < 3; pass++) await devtools('HeapProfiler.collectGarbage');
    expect(references.flatMap((reference) => reference.deref()?.localName ?? [])).to.eql([]);
    expect(references).to.have.length.above(12_000);
  });

  it('lets go of shapes removed from a canvas that stays', async () => {
    const canvas = await scene(BUSY);
    const references = Array.from(canvas.querySelectorAll('*'), (element) => new WeakRef(element));
    canvas.replaceChildren();
    await canvas.updateComplete;
    await frames(1);
    for (let pass = 0; pass < 3; pass++) await devtools('HeapProfiler.collectGarbage');
    expect(references.flatMap((reference) => reference.deref()?.localName ?? [])).to.eql([]);
  });

  it('repaints in full, with fresh buffers, when its context is restored', async () => {
    const canvas = await scene(BUSY);
    $('nc-circle').x++;
    await canvas.updateComplete;
    const before = pixelsOf(canvas);
    canvas.canvas.getContext('2d').reset();
    expect(countPainted(pixelsOf(canvas))).to.equal(0);
    const [original, made] = [document.createElement, []];
    document.createElement = (tag) => (made.push(tag), original.call(document, tag));
    onCleanup(() => delete document.createElement);
    canvas.canvas.dispatchEvent(new Event('contextrestored'));
    await frames(2);
    expectSamePicture(canvas, before, EXACT);
    expect(made).to.include('canvas');
  });

  for (const pause of [0, 3]) {
    it(`keeps its picture, listeners and state when moved, ${pause} frames out of the page`, async () => {
      const canvas = await scene(BUSY);
      $('nc-rect').rotation = 10;
      await canvas.updateComplete;
      const before = pixelsOf(canvas);
      const clicks = record($('nc-button'), 'click');
      const home = attach();
      canvas.remove();
      await frames(pause);
      home.append(canvas);
      await canvas.updateComplete;
      expectSamePicture(canvas, before, EXACT);
      await mouse.clickOn($('nc-button'));
      expect(clicks).to.have.length(1);
    });
  }
});
