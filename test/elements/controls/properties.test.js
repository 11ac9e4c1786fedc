// Frameworks set a property wherever an element has one, often before it is connected.
import { expect } from '@open-wc/testing';
import { store } from 'nc-elements';
import { CONTROLS_TAGS } from '../../../elements/controls/tags.ts';
import { MOTION_TAGS } from '../../../elements/motion/tags.ts';
import { mouse, press } from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import {
  $,
  attach,
  create,
  frames,
  onCleanup,
  record,
  scene,
  takeFaults,
} from '../../support/scene.js';

const TAGS = Object.keys({ ...CONTROLS_TAGS, ...MOTION_TAGS });
const OPTIONS = '<nc-option>a</nc-option><nc-option>b</nc-option><nc-option>c</nc-option>';

function descriptorOf(object, name) {
  return (
    object &&
    (Object.getOwnPropertyDescriptor(object, name) ??
      descriptorOf(Object.getPrototypeOf(object), name))
  );
}

const isReadOnly = (object, name) => {
  const { get, set } = descriptorOf(object, name) ?? {};
  return !!get && !set;
};

describe('properties of controls', () => {
  it('can be set wherever a native control has an attribute or a setter of that name', () => {
    // These two attributes have read-only properties on native controls.
    const names = new Set(['form', 'list']);
    for (const tag of 'input select option textarea button progress label dialog details object'.split(
      ' ',
    )) {
      const native = document.createElement(tag);
      for (const name in native) if (descriptorOf(native, name).set) names.add(name);
    }
    expect(TAGS).to.include.members(['nc-input', 'nc-option', 'nc-camera']);
    const readOnly = TAGS.flatMap((tag) => {
      const element = create(tag);
      return [...names].filter((name) => isReadOnly(element, name)).map((name) => `${tag} ${name}`);
    });
    expect(readOnly).to.eql([]);
  });

  it('joins a form by its id or as an element', async () => {
    attach('<form id="f"></form><form id="g"></form><form class="nameless"></form>');
    const canvas = await scene('');
    const input = canvas.appendChild(create('nc-input', { form: 'f', name: 'n', value: 'v' }));
    expect(new FormData($('#f')).get('n')).to.equal('v');
    input.form = $('#g');
    expect(input.form.id).to.equal('g');
    input.form = undefined;
    expect(input.form).to.equal(null);
    input.form = $('.nameless');
    await canvas.updateComplete;
    expect(takeFaults()[0].message).to.contain('expected the id of a form');
  });

  it('chooses a radio by checked, also before it is in its group', async () => {
    await scene('<nc-radio-group></nc-radio-group>');
    const group = $('nc-radio-group');
    const [a, b] = ['a', 'b'].map((value) => create('nc-radio', { checked: value === 'b', value }));
    group.append(a, b);
    expect([group.value, a.checked, b.checked]).to.eql(['b', false, true]);
    a.checked = true;
    b.checked = false;
    expect(group.value).to.equal('a');
    a.checked = undefined;
    expect([group.value, a.checked]).to.eql(['', false]);
  });

  it('labels an option, and resets its label and value', async () => {
    const canvas = await scene('<nc-select><nc-option value="v">Text</nc-option></nc-select>');
    const [select, option] = [$('nc-select'), $('nc-option')];
    option.label = 'Label';
    await canvas.updateComplete;
    expect(select.shadowRoot.querySelector('[role=combobox]').textContent).to.equal('Label');
    option.value = undefined;
    expect(select.value).to.equal('Text');
    option.label = null;
    expect(option.label).to.equal('Text');
  });

  it('opens a select from script, and fires toggle however it opens or closes', async () => {
    const canvas = await scene(`<nc-select>${OPTIONS}</nc-select>`);
    const select = $('nc-select');
    const toggles = record(select, 'toggle', ({ oldState, newState }) => `${oldState}>${newState}`);
    select.showPicker();
    select.open = true;
    await press('ArrowDown');
    await press('Enter');
    expect(select.value).to.equal('b');
    await mouse.clickOn(select);
    select.open = false;
    select.disabled = true;
    select.showPicker();
    expect(toggles).to.eql(['closed>open', 'open>closed', 'closed>open', 'open>closed']);

    const early = create('nc-select', { open: true, y: 50, innerHTML: OPTIONS });
    canvas.append(early);
    await canvas.updateComplete;
    expect(early.open).to.equal(true);
  });

  it('keeps a selectedIndex until its option arrives, unless a value follows it', async () => {
    const canvas = await scene('');
    const selects = [{}, { value: 'a' }].map((more) =>
      create('nc-select', { selectedIndex: 2, ...more }),
    );
    for (const select of selects) canvas.appendChild(select).innerHTML = OPTIONS;
    await canvas.updateComplete;
    expect(selects.map(({ value }) => value)).to.eql(['c', 'a']);
  });

  it('sets and resets valueAsNumber', async () => {
    const canvas = await scene(
      '<nc-slider value="7"></nc-slider><nc-input type="number" value="7"></nc-input>',
    );
    for (const control of canvas.children) {
      control.valueAsNumber = 12;
      expect(control.value).to.equal('12');
      control.valueAsNumber = undefined;
      expect(control.value).to.equal('7');
    }
    $('nc-input').valueAsNumber = NaN;
    expect($('nc-input').value).to.equal('');
  });

  it('gives a colour as red, green and blue', async () => {
    await scene('<nc-color-picker value="#0a80ff"></nc-color-picker>');
    expect($('nc-color-picker').rgb).to.eql([10, 128, 255]);
  });

  it('refuses a unit on what is no length', async () => {
    await scene(
      '<nc-progress value="1px" max="2px"></nc-progress><nc-slider step="2px"></nc-slider><nc-motion damping="1px"></nc-motion>',
    );
    expect(takeFaults()).to.have.length(4);
  });
});

describe('properties of <nc-content>', () => {
  beforeEach(() => onCleanup(() => store.delete('held')));

  it('takes a type and a value, and resets the value', () => {
    const content = attach().appendChild(
      create('nc-content', { id: 'held', type: 'number', value: 4 }),
    );
    expect([content.type, store.get('held')]).to.eql(['number', 4]);
    content.value = undefined;
    expect(store.get('held')).to.equal(0);
  });

  for (const [type, value, bound] of [
    ['string', 'text', ''],
    ['boolean', true, '<nc-checkbox content="held"></nc-checkbox>'],
    ['number', 1, '<nc-tabs content="held"><nc-tab></nc-tab><nc-tab></nc-tab></nc-tabs>'],
  ]) {
    it(`leaves a deleted ${type} deleted`, async () => {
      await scene(`<nc-content id="held" type="${type}" value="${value}"></nc-content>${bound}`);
      store.delete('held');
      expect([store.has('held'), $('nc-content').getAttribute('value')]).to.eql([false, null]);
    });
  }
});

describe('properties in <nc-definition>', () => {
  it('are drawn, beside authored placeholders and percentages, and follow changes', async () => {
    const definition = create('nc-definition', { name: 'lamp', width: 40, height: 20 });
    const rects = ['default', 'lit'].map((state) => {
      const composition = definition.appendChild(create('nc-composition', { state }));
      composition.innerHTML = '<nc-rect x="50%" width="{value}" fill="black"></nc-rect>';
      return Object.assign(composition.firstChild, {
        height: 20,
        fill: state === 'lit' ? 'lime' : 'red',
      });
    });
    attach().append(definition);
    const canvas = await scene('<nc-component definition="lamp" value="10"></nc-component>');
    const painted = () => [15, 25, 35].map((x) => colorAt(canvas, x, 10));
    expect([definition.name, definition.width, definition.height]).to.eql(['lamp', 40, 20]);
    expect(painted()).to.eql(['00000000', 'ff0000', '00000000']);
    $('nc-component').state = 'lit';
    await canvas.updateComplete;
    expect(painted()[1]).to.equal('00ff00');
    rects[1].fill = 'blue';
    await frames(2);
    expect(painted()[1]).to.equal('0000ff');
  });
});
