import { expect } from '@open-wc/testing';
import { NcElement, pathPrimitive, rectOutline } from 'nc-elements';
import { $, addStyle, create, expectRect, onCleanup, scene } from '../../../support/scene.js';

let measured = 0;

/** Counts how often the kit asks where it is. */
customElements.define(
  'x-counted',
  class extends NcElement {
    draw() {
      const outline = rectOutline(0, 0, 20, 20);
      const watched = new Proxy(outline, { get: (_, name) => (measured++, outline[name]) });
      return { outline: watched, primitives: [pathPrimitive(outline, 'teal')] };
    }
  },
);

const COUNTED = '<x-counted role="img" x="170" y="170"></x-counted>';

function countSlotting() {
  const { assign } = HTMLSlotElement.prototype;
  const count = { calls: 0 };
  HTMLSlotElement.prototype.assign = function (...options) {
    count.calls++;
    return assign.apply(this, options);
  };
  onCleanup(() => (HTMLSlotElement.prototype.assign = assign));
  return count;
}

const expectBoxOnPixels = (element) =>
  expectRect(
    Element.prototype.getBoundingClientRect.call(element),
    element.getBoundingClientRect(),
    0.05,
  );

describe('real boxes', () => {
  const CHANGES = {
    'a shape moves': () => ($('nc-circle').x += 5),
    'a group moves': () => ($('#other').x += 5),
    'another box moves': () => ($('nc-button').x += 5),
    'another box is restyled': () => ($('nc-button').disabled = true),
    'a shape is added': (canvas) => canvas.append(create('nc-circle', { radius: 5 })),
    'a shape is removed': () => $('nc-circle').remove(),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`are left alone when ${name} beside them`, async () => {
      const canvas = await scene(`<nc-group>${COUNTED}</nc-group><nc-button>A</nc-button>
        <nc-group id="other"><nc-circle radius="9"></nc-circle></nc-group>`);
      const slotting = countSlotting();
      measured = 0;
      change(canvas);
      canvas.flush();
      expect([measured, slotting.calls]).to.eql([0, 0]);
      expectBoxOnPixels($('nc-button'));
    });
  }

  it('follow a group that holds them', async () => {
    const canvas = await scene(`<nc-group><nc-group>${COUNTED}</nc-group></nc-group>`);
    $('nc-group').x = -50;
    canvas.flush();
    expectBoxOnPixels($('x-counted'));
  });

  it('are measured again when a shape inside them moves, but not when one is recoloured', async () => {
    const canvas = await scene(
      '<nc-group role="img"><x-counted></x-counted><nc-circle x="99" radius="9"></nc-circle></nc-group>',
    );
    measured = 0;
    $('nc-circle').fill = 'red';
    canvas.flush();
    expect(measured).to.equal(0);
    $('nc-circle').x = 120;
    canvas.flush();
    expect(measured).to.be.above(0);
  });

  it('take a new size, even where what is painted stays the same', async () => {
    const canvas = await scene(`<nc-rect role="img" width="90" height="9" fill="none"></nc-rect>
      <nc-rect role="img" width="90" height="9"><nc-circle radius="150"></nc-circle></nc-rect>
      <nc-radio-group><nc-radio>A</nc-radio><nc-radio>B</nc-radio></nc-radio-group>`);
    for (const element of canvas.children) {
      element.height = 30;
      canvas.flush();
      expectBoxOnPixels(element);
    }
  });

  it('follow shapes deep inside them, even where a clip keeps what is painted the same', async () => {
    const canvas = await scene(`<nc-group role="img" clip="xywh(40 40 20 20)"><nc-group>
      <nc-rect width="100" height="100"></nc-rect></nc-group></nc-group>`);
    const changes = [
      () => ($('nc-rect').x = 9),
      () => ($('nc-rect').width = 120),
      () => $('nc-rect').after(create('nc-circle', { x: 150, y: 150, radius: 9 })),
      () => $('nc-circle').remove(),
    ];
    for (const change of changes) {
      change();
      canvas.flush();
      expectBoxOnPixels($('nc-group'));
    }
  });
});

describe('slotted children', () => {
  for (const tag of ['nc-rect', 'nc-text', 'nc-button']) {
    it(`can be removed and put in another order in one task, as <${tag}>`, async () => {
      addStyle('.styled{fill:red}');
      const canvas = await scene(
        `<${tag} class="styled" width="20" height="20">A</${tag}>`.repeat(4),
      );
      const [first, , third, last] = canvas.children;
      first.remove();
      canvas.append(last, third);
      await canvas.updateComplete;
      expect(canvas.hitTest(4, 10) === third, 'the last is on top').to.equal(true);
    });
  }
});
