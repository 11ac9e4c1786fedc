import { expect } from '@open-wc/testing';
import { drag } from 'd3-drag';
import { pointer, select } from 'd3-selection';
import { zoom } from 'd3-zoom';
import { gsap } from 'gsap';
import { devtools, isFirefox, mouse, skipInWebKit, touch } from '../../../support/input.js';
import { $, attach, frames, record, scene } from '../../../support/scene.js';

// Firefox's own getScreenCTM() turns an <svg>'s border and padding along with the shape.
const EDGE = isFirefox ? 'margin:35px' : 'margin:20px;border:5px solid;padding:10px';
const STYLE = `display:block;width:400px;height:300px;${EDGE}`;
const SVG = `<svg id="root" viewBox="0 0 200 150" style="${STYLE}"><g id="view">
  <g id="group" transform="translate(30 10) rotate(20) scale(1.5 2)">
    <g id="a" transform="translate(20 15)"><circle r="10"/></g>
    <g id="b" transform="translate(70 15)"><circle r="10"/></g>
  </g></g></svg>`;
const CANVAS = `<nc-canvas id="root" width="200" height="150" style="${STYLE}"><nc-group id="view">
  <nc-group id="group" x="30" y="10" rotation="20" scale-x="1.5" scale-y="2">
    <nc-group id="a" x="20" y="15"><nc-circle radius="10"></nc-circle></nc-group>
    <nc-group id="b" x="70" y="15"><nc-circle radius="10"></nc-circle></nc-group>
  </nc-group></nc-group></nc-canvas>`;

/** Runs the same code on SVG and on a canvas, and expects it to note the same things. */
async function expectAsInSvg(play, around = '') {
  const notes = [];
  for (const markup of [SVG, CANVAS]) {
    const container = attach(`<div style="height:2000px;${around}">${markup}</div>`);
    await $('#root').updateComplete;
    await frames(2);
    const noted = [];
    await play((...facts) => noted.push(facts));
    notes.push(noted.slice());
    container.remove();
  }
  const [expected, actual] = notes.map((noted) => noted.flat());
  expect(expected.length).to.be.above(3);
  const close = (fact, i) => (Math.abs(fact - expected[i]) < 0.02 ? expected[i] : fact);
  expect(actual.map(close)).to.eql(expected);
}

function place(element, { x, y, k = 1 }) {
  if (element instanceof SVGElement)
    select(element).attr('transform', `translate(${x} ${y}) scale(${k})`);
  else select(element).attr('x', x).attr('y', y).attr('scale', k);
}

function addDrag(note) {
  const dragging = drag()
    .touchable(true)
    .on('start drag end', function (event) {
      note(this.id, event.type, event.x, event.y);
      place(this, event);
    });
  select('#a').datum({ x: 20, y: 15 }).call(dragging);
  select('#b').datum({ x: 70, y: 15 }).call(dragging);
}

function addZoom(note) {
  const zooming = zoom()
    .touchable(true)
    .on('zoom', ({ transform }) => {
      note('zoom', transform.x, transform.y, transform.k);
      place($('#view'), transform);
    });
  select('#root').call(zooming);
}

const [A, B] = [
  { x: 131, y: 132 },
  { x: 272, y: 183 },
];

describe('the same code on SVG and on a canvas', () => {
  for (const around of ['', 'transform:rotate(5deg) scale(.8);transform-origin:0 0']) {
    it(`gets the same matrices and points ${around}`, () =>
      expectAsInSvg(async (note) => {
        if (around) skipInWebKit('its own getScreenCTM() leaves out CSS transforms');
        for (const element of ['#root', '#group', '#a'].map($)) {
          const matrices = [
            element.getScreenCTM(),
            ...(element.id === 'root' ? [] : [element.getCTM()]),
          ];
          for (const { a, b, c, d, e, f } of matrices) note(a, b, c, d, e, f);
          const event = { clientX: 140, clientY: 90 };
          note(...pointer(event, element));
          const { x, y } = element.fromClient?.(event) ?? {};
          note(...(x === undefined ? pointer(event, element) : [x, y]));
        }
      }, around));
  }

  it('drags, pans and zooms by mouse', () =>
    expectAsInSvg(async (note) => {
      addDrag(note);
      addZoom(note);
      $('#root').addEventListener('click', () => note('click'));
      for (const [x, y] of [
        [A.x, A.y],
        [60, 300],
      ]) {
        await mouse.move(x, y);
        await mouse.down();
        await mouse.move(x + 30, y + 10);
        await mouse.move(x + 40, y - 20);
        await mouse.up();
      }
      await devtools('Input.dispatchMouseEvent', {
        type: 'mouseWheel',
        x: 200,
        y: 100,
        deltaX: 0,
        deltaY: -120,
      });
      await frames(2);
      const { e, f } = $('#b').getScreenCTM();
      await mouse.move(Math.round(e), Math.round(f));
      await mouse.down();
      await mouse.move(600, 400);
      await mouse.up();
      note(scrollY);
    }));

  it('drags by touch, and leaves the page still', () =>
    expectAsInSvg(async (note) => {
      addDrag(note);
      addZoom(note);
      await touch('touchStart', A);
      await touch('touchMove', { x: A.x + 30, y: A.y - 40 });
      await touch('touchMove', { x: A.x + 40, y: A.y - 90 });
      await touch('touchEnd');
      await frames(2);
      note(scrollY);
    }));

  it('hears the same touch events, also on a shape that is removed', () =>
    expectAsInSvg(async (note) => {
      $('#root').style.touchAction = 'none';
      const ids = (list) => Array.from(list, ({ target }) => target.parentNode.id).join();
      for (const element of ['#a', '#b'].map($)) {
        record(element, 'touchstart touchmove touchend', (event) =>
          note(
            element.id,
            event.type,
            ...[event.touches, event.targetTouches, event.changedTouches].map(ids),
          ),
        );
      }
      await touch('touchStart', { ...A, id: 1 });
      await touch('touchStart', { ...A, id: 1 }, { ...B, id: 2 });
      await touch('touchMove', { ...A, id: 1 }, { x: 600, y: 300, id: 2 });
      $('#b').remove();
      await touch('touchEnd', { x: 600, y: 300, id: 2 });
      await touch('touchEnd');
    }));

  it('pinches with one finger on a shape', () =>
    expectAsInSvg(async (note) => {
      addZoom(() => {});
      await touch('touchStart', { ...A, id: 1 });
      await touch('touchStart', { ...A, id: 1 }, { x: 300, y: 300, id: 2 });
      await touch('touchMove', { x: 100, y: 80, id: 1 }, { x: 300, y: 300, id: 2 });
      await touch('touchMove', { x: 100, y: 80, id: 1 }, { x: 360, y: 330, id: 2 });
      await touch('touchEnd');
      const { x, y, k } = $('#root').__zoom;
      note(x, y, k, k > 1.3);
    }));
});

describe('GSAP', () => {
  it('animates properties when its tween has css: {}', async () => {
    await scene('<nc-rect x="10" width="20" height="20" fill="#000"></nc-rect>');
    const rect = $('nc-rect');
    const to = { x: 110, rotation: 90, opacity: 0.5, fill: '#c80000' };
    gsap.to(rect, { css: {}, ...to, ease: 'none', paused: true }).progress(0.5);
    await rect.updateComplete;
    expect([rect.x, rect.rotation, rect.opacity, rect.fill]).to.eql([
      60,
      45,
      0.75,
      'rgba(100,0,0,1)',
    ]);
  });
});
