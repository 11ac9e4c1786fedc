import { ContextConsumer } from '@lit/context';
import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { canvasContext } from 'nc-elements';
import { mouse } from '../../../support/input.js';
import { CLEAR, colorAt, EXACT, expectSamePicture, pixelsOf } from '../../../support/pixels.js';
import {
  $,
  addStyle,
  attach,
  create,
  expectRect,
  frames,
  mount,
  record,
  scene,
} from '../../../support/scene.js';

const square = (attributes) => `<nc-rect width="40" height="40" ${attributes}></nc-rect>`;

function component(tag, markup, mode = 'open') {
  customElements.define(
    tag,
    class extends HTMLElement {
      root = this.attachShadow({ mode });
      constructor() {
        super();
        this.root.innerHTML = markup;
      }
    },
  );
}
component(
  'x-card',
  `<style>:host(.hot) nc-rect{--nc-fill:red} ::slotted(.cold){--nc-fill:blue}</style>
  <nc-group x="50">${square('part="face"')}<slot></slot><nc-text y="60"><slot name="title"></slot></nc-text></nc-group>`,
);
component('x-closed', `${square('fill="red"')}<nc-group x="50"><slot></slot></nc-group>`, 'closed');
component(
  'x-frame',
  '<nc-canvas width="200" height="200"><nc-group y="50"><slot></slot></nc-group></nc-canvas>',
);
component(
  'x-action',
  '<nc-group x="30" y="30"><nc-button>One</nc-button><nc-button x="80">Two</nc-button></nc-group>',
);

customElements.define(
  'x-stack',
  class extends LitElement {
    static properties = { colors: {} };
    canvas = new ContextConsumer(this, { context: canvasContext });
    render() {
      return repeat(
        this.colors,
        (color) => color,
        (color) => html`<nc-rect width="40" height="40" .fill=${color}></nc-rect>`,
      );
    }
  },
);

describe('the flat tree', () => {
  it('draws a component’s shadow tree and its slotted shapes and text', async () => {
    const canvas = await scene(
      `<x-card class="hot">${square('x="50" class="cold"')}${square('slot="nowhere"')}<b slot="title">Hi</b></x-card>`,
    );
    expect([10, 60, 110].map((x) => colorAt(canvas, x, 10))).to.eql([CLEAR, 'ff0000', '0000ff']);
    $('b').textContent = 'Edited';
    expect($('x-card').shadowRoot.querySelector('nc-text').lines).to.eql(['Edited']);
  });

  it('follows slotting, host classes and ::part rules as they change', async () => {
    addStyle('.green::part(face){--nc-fill:lime}');
    const canvas = await scene('<x-card></x-card>');
    const slotted = $('x-card').appendChild(
      create('nc-rect', { x: 50, width: 40, height: 40, fill: 'red' }),
    );
    canvas.flush();
    expect(colorAt(canvas, 110, 10)).to.equal('ff0000');
    slotted.slot = 'nowhere';
    $('x-card').className = 'green';
    await frames(2);
    expect([60, 110].map((x) => colorAt(canvas, x, 10))).to.eql(['00ff00', CLEAR]);
  });

  it('retargets events at each shadow boundary', async () => {
    const canvas = await scene('<x-card></x-card>');
    const { shadowRoot } = $('x-card');
    const heard = [canvas, shadowRoot].map((target) =>
      record(target, 'click', (event) => event.target.localName),
    );
    const enters = record($('x-card'), 'pointerenter');
    await mouse.click(60, 10);
    expect([heard, enters.length]).to.eql([[['x-card'], ['nc-rect']], 1]);
  });

  it('sees into a closed shadow root', async () => {
    const canvas = await scene(`<x-closed>${square('fill="blue"')}</x-closed>`);
    expect([10, 60].map((x) => colorAt(canvas, x, 10))).to.eql(['ff0000', '0000ff']);
  });

  it('works for a canvas that is itself inside a component', async () => {
    addStyle('x-frame nc-rect{--nc-fill:red} x-frame nc-rect:state(hover){--nc-fill:blue}');
    const canvas = attach(`<x-frame>${square('')}</x-frame>`).firstChild.shadowRoot.firstChild;
    await canvas.updateComplete;
    expect(colorAt(canvas, 10, 60)).to.equal('ff0000');
    const targets = record(document, 'click', ({ target }) => target);
    await mouse.click(10, 60);
    await canvas.updateComplete;
    expect([targets, colorAt(canvas, 10, 60)]).to.eql([[$('nc-rect')], '0000ff']);
  });

  it('gives buttons inside a component their boxes, and each boundary event once', async () => {
    await scene('<nc-text>Above</nc-text><x-action></x-action>');
    const [one, two] = $('x-action').shadowRoot.querySelectorAll('nc-button');
    expectRect(
      Element.prototype.getBoundingClientRect.call(two),
      two.getBoundingClientRect(),
      0.05,
    );
    const events = record(two, 'pointerover pointerenter click', ({ type }) => type);
    await mouse.clickOn(one);
    await mouse.clickOn(two);
    expect(events).to.eql(['pointerover', 'pointerenter', 'click']);
  });

  it('follows a keyed list in Lit as it reorders, and gives it the canvas as context', async () => {
    const canvas = await scene('');
    const stack = canvas.appendChild(create('x-stack'));
    for (const colors of [
      ['#ff0000', '#00ff00', '#0000ff'],
      ['#0000ff', '#00ff00', '#ff0000'],
      ['#ff0000', '#00ff00'],
    ]) {
      stack.colors = colors;
      await frames(2);
      expect(`#${colorAt(canvas, 9, 9)}`).to.equal(colors.at(-1));
    }
    expect(stack.canvas.value).to.equal(canvas);
  });

  it('lets a shape host a Lit controller', async () => {
    const canvas = await scene('');
    const rect = create('nc-rect');
    const consumer = new ContextConsumer(rect, { context: canvasContext });
    canvas.append(rect);
    expect(consumer.value).to.equal(canvas);
  });

  it('moves a shape from one canvas to another', async () => {
    const [from, to] = [await scene(square('fill="red"')), await scene('')];
    to.append(from.firstChild);
    await frames(2);
    expect([from, to].map((canvas) => colorAt(canvas, 9, 9))).to.eql([CLEAR, 'ff0000']);
  });

  it('exports components as what they render', async () => {
    const canvas = await scene(
      `<x-card>${square('x="50" fill="red"')}<b slot="title">Hi</b></x-card>`,
    );
    expect(canvas.toHTML()).not.to.contain('x-card');
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
  });
});
