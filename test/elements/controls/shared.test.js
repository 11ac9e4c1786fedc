// What every form control has in common, as one table.
import { expect } from '@open-wc/testing';
import 'nc-elements/widgets';
import { accessibilityTree, devtools, mouse, press, type } from '../../support/input.js';
import { countDifferences, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, expectRect, frames, mount, onCleanup, record } from '../../support/scene.js';

const keys =
  (...names) =>
  async () => {
    for (const name of names) await press(name);
  };
const typed = (text) => async () => (await press('End'), await type(text), await press('Tab'));
const OPTIONS = '<nc-option>a</nc-option><nc-option>b</nc-option><nc-option>c</nc-option>';
const RADIOS =
  '<nc-radio value="a">A</nc-radio><nc-radio value="b">B</nc-radio><nc-radio value="c">C</nc-radio>';

// `values` are what a form has at first, after `edit` by the keyboard, and after `set` by a script.
const CONTROLS = [
  {
    tag: 'nc-checkbox',
    role: 'checkbox',
    attributes: 'value="v"',
    edit: keys('Space'),
    set: { checked: true },
    values: [null, 'v', 'v'],
    empty: '',
  },
  {
    tag: 'nc-switch',
    role: 'switch',
    attributes: 'checked',
    edit: keys('Space'),
    set: { checked: false },
    values: ['on', null, null],
    empty: '',
  },
  {
    tag: 'nc-toggle-button',
    role: 'button',
    edit: keys('Enter'),
    set: { checked: true },
    values: [null, 'on', 'on'],
  },
  {
    tag: 'nc-radio-group',
    role: 'radiogroup',
    attributes: 'value="a"',
    content: RADIOS,
    edit: keys('ArrowDown'),
    set: { value: 'c' },
    values: ['a', 'b', 'c'],
    empty: '',
  },
  {
    tag: 'nc-slider',
    role: 'slider',
    attributes: 'value="150" max="200" step="5"',
    edit: keys('ArrowRight'),
    set: { value: 7 },
    values: ['150', '155', '5'],
  },
  {
    tag: 'nc-input',
    role: 'textbox',
    attributes: 'value="a"',
    edit: typed('b'),
    set: { value: ' c ' },
    values: ['a', 'ab', ' c '],
    empty: '',
  },
  {
    tag: 'nc-input',
    role: 'spinbutton',
    attributes: 'type="number" value="4"',
    edit: keys('ArrowUp'),
    set: { value: 9 },
    values: ['4', '5', '9'],
    empty: 'type="number"',
  },
  {
    tag: 'nc-input',
    role: 'searchbox',
    attributes: 'type="search"',
    edit: typed('b'),
    set: { value: 'c' },
    values: ['', 'b', 'c'],
  },
  {
    tag: 'nc-textarea',
    role: 'textbox',
    content: 'a',
    edit: typed('b'),
    set: { value: 'c\nd' },
    values: ['a', 'ab', 'c\nd'],
  },
  {
    tag: 'nc-select',
    role: 'combobox',
    content: OPTIONS,
    edit: keys('Space', 'ArrowDown', 'Enter'),
    set: { value: 'c' },
    values: ['a', 'b', 'c'],
    empty: 'placeholder="Pick"',
  },
  {
    tag: 'nc-select',
    role: 'combobox',
    attributes: 'multiple',
    content: OPTIONS,
    edit: keys('Space', 'ArrowDown', 'Enter', 'Escape'),
    set: { values: ['c'] },
    values: [null, 'b', 'c'],
    empty: 'multiple',
  },
  {
    tag: 'nc-combobox',
    role: 'combobox',
    attributes: 'value="a"',
    content: OPTIONS,
    edit: keys('ArrowDown', 'ArrowDown', 'Enter'),
    set: { value: 'c' },
    values: ['a', 'b', 'c'],
    empty: '',
  },
  {
    tag: 'nc-color-picker',
    role: 'group',
    attributes: 'value="#F00"',
    edit: keys('Home'),
    set: { value: '#0af' },
    values: ['#ff0000', '#ffffff', '#00aaff'],
  },
];

for (const { tag, role, attributes = '', content = '', edit, set, values, empty } of CONTROLS) {
  const [initial, edited, scripted] = values;
  const markup = (own = attributes) =>
    `<${tag} id="it" name="field" x="20" y="20" ${own}>${content}</${tag}>`;
  const form = (own, more = '') =>
    mount(`<form><fieldset style="all:unset;display:block"><nc-canvas width="400" height="300">${markup(own)}${more}</nc-canvas>
      ${more ? '' : '<label for="it">Outer name</label>'}</fieldset><button type="button" id="after">After</button></form>`);
  const submitted = () => new FormData($('form')).get('field');
  const announced = async () =>
    (await accessibilityTree()).find((node) => node.role === role && /name/.test(node.name));

  describe(`<${tag}> as a ${role}`, () => {
    it('gives its form each value at once, and resets', async () => {
      await form();
      expect([submitted(), $('#it').form]).to.eql([initial, $('form')]);
      Object.assign($('#it'), set);
      expect(submitted()).to.equal(scripted);
      $('form').reset();
      expect(submitted()).to.equal(initial);
    });

    it('fires one input and one change for the user, and none for a script', async () => {
      await form();
      const events = record($('form'), 'input change', ({ type: name, target }) => [
        name,
        target.id,
        submitted(),
      ]);
      Object.assign($('#it'), set);
      $('form').reset();
      await press('Tab');
      await edit();
      expect(events).to.eql([
        ['input', 'it', edited],
        ['change', 'it', edited],
      ]);
    });

    it('is named by its <label>, which focuses it', async () => {
      await form();
      expect((await announced()).name).to.equal('Outer name');
      const clicks = record($('#it'), 'click');
      await mouse.clickOn($('label'));
      expect($('#it').matches(':focus-within')).to.equal(true);
      expect(clicks.length).to.be.at.most(1);
      expect(submitted()).to.equal('checked' in set ? edited : initial);
    });

    it('is named by an <nc-label>, which focuses it', async () => {
      await form(attributes, '<nc-label for="it" x="280">Drawn name</nc-label>');
      $('nc-label').textContent = 'New name';
      await $('nc-canvas').updateComplete;
      expect((await announced()).name).to.equal('New name');
      await mouse.clickOn($('nc-label'));
      expect($('#it').matches(':focus-within')).to.equal(true);
      expect(submitted()).to.equal('checked' in set ? edited : initial);
    });

    it('is disabled by a fieldset, without gaining the attribute', async () => {
      const canvas = await form();
      const before = pixelsOf(canvas);
      const events = record($('form'), 'click input change');
      $('fieldset').disabled = true;
      await canvas.updateComplete;
      await press('Tab');
      expect(document.activeElement.id).to.equal('after');
      await mouse.click(30, 32);
      expect([submitted(), events, $('#it').hasAttribute('disabled')]).to.eql([null, [], false]);
      expect((await announced()).disabled).to.equal(true);
      expect(countDifferences(pixelsOf(canvas), before)).to.be.above(20);
      $('fieldset').disabled = false;
      expect(submitted()).to.equal(initial);
    });

    it('has a real box, draws a ring for the keyboard, and passes axe', async () => {
      const canvas = await form();
      expectRect(
        Element.prototype.getBoundingClientRect.call($('#it')),
        $('#it').getBoundingClientRect(),
        0.05,
      );
      await expect($('form')).to.be.accessible();
      const before = pixelsOf(canvas);
      await press('Tab');
      await canvas.updateComplete;
      expect(countDifferences(pixelsOf(canvas), before, 60)).to.be.above(80);
    });

    it('takes its look from the tokens, and from forced colours', async () => {
      const canvas = await form();
      const plain = pixelsOf(canvas);
      canvas.style.cssText = '--nc-accent:#f0f;--nc-surface:#ff0;--nc-border:#0ff';
      await canvas.updateComplete;
      expect(countDifferences(pixelsOf(canvas), plain, 60)).to.be.above(80);
      canvas.style.cssText = '';
      onCleanup(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
      await devtools('Emulation.setEmulatedMedia', {
        features: [{ name: 'forced-colors', value: 'active' }],
      });
      await frames(3);
      expect(countDifferences(pixelsOf(canvas), plain, 30)).to.be.above(20);
    });

    it('keeps its live value in toHTML()', async () => {
      const canvas = await form();
      Object.assign($('#it'), set);
      await canvas.updateComplete;
      expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
    });

    it('blocks its form with a custom error', async () => {
      await form();
      $('#it').setCustomValidity('Taken');
      expect([
        $('form').checkValidity(),
        $('#it').validationMessage,
        $('#it').matches(':state(invalid)'),
      ]).to.eql([false, 'Taken', true]);
      $('#it').setCustomValidity('');
      expect([$('form').checkValidity(), $('#it').matches(':state(invalid)')]).to.eql([
        true,
        false,
      ]);
    });

    if (empty === undefined) return;
    it('is invalid while required and empty, and takes the focus when reported', async () => {
      await form(`required ${empty}`);
      expect([$('#it').validity.valueMissing, $('#it').matches(':state(invalid)')]).to.eql([
        true,
        false,
      ]);
      expect([$('form').reportValidity(), $('#it').matches(':focus-within:state(invalid)')]).to.eql(
        [false, true],
      );
      Object.assign($('#it'), 'checked' in set ? { checked: true } : set);
      expect($('form').checkValidity()).to.equal(true);
    });
  });
}
