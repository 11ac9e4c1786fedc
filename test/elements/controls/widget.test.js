import { Task } from '@lit/task';
import { expect } from '@open-wc/testing';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { attribute, register, types } from 'nc-elements';
import { css, html, NcWidget } from 'nc-elements/widget';
import { mouse, press } from '../../support/input.js';
import { CLEAR, colorAt, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import {
  $,
  addStyle,
  create,
  expectRect,
  frames,
  record,
  scene,
  takeFaults,
} from '../../support/scene.js';

const square = (attributes = '') => `<nc-rect width="20" height="20" ${attributes}></nc-rect>`;
const widget = (render, statics) =>
  Object.assign(
    class extends NcWidget {
      render() {
        return render.call(this);
      }
    },
    statics,
  );

register({
  'w-stepper': widget(
    function () {
      return html`<nc-row gap="8" align="center">
        <nc-text grow="1"><slot></slot>: ${this.value}</nc-text>
        <nc-button @click=${() => this.value++}>More</nc-button>
      </nc-row>`;
    },
    { attributes: { value: attribute(types.count, 0) } },
  ),
  'w-card': widget(
    () =>
      html`<nc-row
        ><slot name="lead"><nc-rect width="10" height="20" fill="gray"></nc-rect></slot><slot></slot
      ></nc-row>`,
  ),
  'w-list': widget(
    function () {
      return html`<nc-row
        >${repeat(this.widths, String, (width) => html`<nc-rect width=${width} height="20"></nc-rect>`)}</nc-row
      >`;
    },
    { attributes: { widths: attribute(types.listOf(types.size), []) } },
  ),
  'w-themed': widget(() => html`<nc-rect part="face" width="20" height="20"></nc-rect>`, {
    styles: [
      css`
        :host([hot]) {
          --nc-fill: red;
        }
      `,
      css`
        :host(:state(hover)) nc-rect {
          --nc-fill: lime;
        }
      `,
    ],
  }),
  'w-nested': widget(
    () =>
      html`<w-card
        ><nc-rect slot="lead" width="20" height="20" fill="red"></nc-rect><slot></slot
      ></w-card>`,
  ),
});

describe('a widget', () => {
  it('draws what the same markup draws in its place, in a layout and under a transform', async () => {
    const around = (content) =>
      `<nc-column x="10" y="20" rotation="5" width="180" fill="navy">${content}${square()}</nc-column>`;
    const canvas = await scene(
      around('<w-stepper value="3" padding="4" background="gold">Guests</w-stepper>'),
    );
    const plain = await scene(
      around(`<nc-stack padding="4" background="gold"><nc-row gap="8" align="center">
      <nc-text grow="1">Guests: 3</nc-text><nc-button>More</nc-button></nc-row></nc-stack>`),
    );
    expectSamePicture(canvas, pixelsOf(plain), EXACT);
  });

  it('renders again for a click or a key on a control in it, and the page hears of the click', async () => {
    await scene('<w-stepper x="10" y="30" role="group">Guests</w-stepper>');
    const { shadowRoot } = $('w-stepper');
    const targets = record(document, 'click', ({ target }) => target.localName);
    const button = shadowRoot.querySelector('nc-button');
    const { x, y, width, height } = button.getBoundingClientRect();
    expectRect(Element.prototype.getBoundingClientRect.call(button), { x, y, width, height }, 0.1);
    await mouse.click(x + width / 2, y + height / 2);
    await press('Enter');
    expect(shadowRoot.querySelector('nc-text').lines).to.eql(['Guests: 2']);
    expect(targets).to.eql(['w-stepper', 'w-stepper']);
  });

  it('is up to date at once for flush() and for measuring, and keeps its keyed elements', async () => {
    const canvas = await scene('<w-list widths="10 20" fill="red"></w-list>');
    const first = $('w-list').shadowRoot.querySelector('nc-rect');
    $('w-list').widths = [30, 20, 10];
    expect($('w-list').getBBox().width).to.equal(60);
    canvas.flush();
    expect([colorAt(canvas, 55, 5), canvas.hitTest(55, 5)]).to.eql(['ff0000', first]);
  });

  it('lays out its children where its slots are, as they come, go and change slot', async () => {
    const canvas = await scene(
      `<w-card>${square('id="a" fill="red"')}${square('slot="none" fill="black"')}</w-card>`,
    );
    const colors = () => [5, 25, 45].map((x) => colorAt(canvas, x, 5));
    expect(colors()).to.eql(['808080', 'ff0000', CLEAR]);
    const late = $('w-card').appendChild(
      create('nc-rect', { width: 20, height: 20, fill: 'blue' }),
    );
    canvas.flush();
    expect(colors()).to.eql(['808080', 'ff0000', '0000ff']);
    late.slot = 'lead';
    await frames(2);
    expect(colors()).to.eql(['0000ff', 'ff0000', CLEAR]);
    $('#a').remove();
    canvas.flush();
    expect(colors()).to.eql(['0000ff', CLEAR, CLEAR]);
  });

  it('shows and drops its children with a slot that it renders only at times', async () => {
    const Fold = widget(function () {
      return html`<nc-row>${this.id === 'open' ? html`<slot></slot>` : ''}</nc-row>`;
    });
    register({ 'a-fold': Fold });
    await scene(`<a-fold>${square()}</a-fold>`);
    const widths = ['open', 'closed'].map((id) => {
      Object.assign($('a-fold'), { id }).requestUpdate();
      return $('a-fold').getBBox().width;
    });
    expect(widths).to.eql([20, 0]);
  });

  it('passes slots on through another, and a control in one takes input', async () => {
    const canvas = await scene('<w-nested><nc-checkbox>On</nc-checkbox></w-nested>');
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
    await mouse.click(30, 12);
    await press('Space');
    await press('Space');
    expect($('nc-checkbox').checked).to.equal(true);
    expect($('nc-checkbox').getBoundingClientRect().x).to.equal(20);
  });

  it('is themed by the page, by its parts and by its own styles', async () => {
    addStyle('nc-canvas { --nc-fill: blue } .part::part(face) { --nc-fill: yellow }');
    const canvas = await scene('<w-themed x="50" y="50"></w-themed>');
    const colors = [];
    for (const change of [
      () => {},
      () => $('w-themed').toggleAttribute('hot'),
      () => mouse.move(60, 60),
      () => $('w-themed').classList.add('part'),
    ]) {
      await change();
      await canvas.updateComplete;
      colors.push(colorAt(canvas, 60, 60));
    }
    expect(colors).to.eql(['0000ff', 'ff0000', '00ff00', 'ffff00']);
  });

  it('can be dragged, and is written by toHTML() as its own tag', async () => {
    const canvas = await scene(`<w-card drag>${square()}</w-card>`);
    await mouse.move(20, 10);
    await mouse.down();
    await mouse.move(70, 40);
    await mouse.up();
    expect(canvas.toHTML()).to.contain(
      '<w-card drag x="50" y="30"><nc-rect width="20" height="20"></nc-rect></w-card>',
    );
  });

  it('renders what a Task has fetched', async () => {
    register({
      'w-task': class extends NcWidget {
        task = new Task(this, { args: () => [], task: async () => 'Done' });
        render() {
          return html`<nc-text>${this.task.value ?? 'Waiting'}</nc-text>`;
        }
      },
    });
    await scene('<w-task></w-task>');
    expect($('w-task').shadowRoot.querySelector('nc-text').lines).to.eql(['Done']);
  });

  it('tells its directives when it leaves the page and when it returns', async () => {
    const seen = [];
    const note = (element) => seen.push(element?.localName);
    register({ 'w-ref': widget(() => html`<nc-rect ${ref(note)}></nc-rect>`) });
    const canvas = await scene('<w-ref></w-ref>');
    canvas.append(canvas.removeChild($('w-ref')));
    expect(seen).to.eql(['nc-rect', undefined, 'nc-rect']);
  });

  it('says what is wrong with its class, and the rest draws', async () => {
    register({
      'w-throws': widget(() => JSON.parse('{')),
      'w-properties': widget(() => null, { properties: { a: {} } }),
    });
    const canvas = await scene(
      `<w-throws></w-throws><w-properties></w-properties>${square('fill="red"')}`,
    );
    expect(takeFaults().map(({ message }) => message.split(/[:;]/)[0])).to.eql([
      '<w-throws> could not be rendered',
      '<w-properties> has static properties',
    ]);
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
  });
});
