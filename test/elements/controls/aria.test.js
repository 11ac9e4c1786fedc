import { expect } from '@open-wc/testing';
import { accessibilityTree } from '../../support/input.js';
import { $, mount, scene, until } from '../../support/scene.js';

const native = (selector) => $(selector).shadowRoot.querySelector('input, button');

describe('ARIA on a control', () => {
  it('gives screen readers what it does on a native input', async () => {
    const attributes = `role="combobox" aria-label="City" aria-expanded="true" aria-autocomplete="list"
      aria-controls="list" aria-activedescendant="rome" aria-invalid="true" aria-keyshortcuts="Alt+C"`;
    await mount(`<input ${attributes}><nc-canvas><nc-input ${attributes}></nc-input></nc-canvas>
      <div id="list" role="listbox"><div id="rome" role="option">Rome</div></div>`);
    const seen = [];
    for (const input of [$('input'), $('nc-input')]) {
      input.focus();
      const boxes = (await accessibilityTree()).filter(({ role }) => role === 'combobox');
      expect(boxes.length).to.equal(2);
      // The tree tells of `aria-controls` as an id, which only the native one has.
      seen.push({ ...boxes.find((box) => box.focused), controls: undefined });
    }
    expect(seen[1]).to.eql(seen[0]).and.include({ name: 'City', expanded: true });
    expect(seen[1]).to.have.property('activedescendant');
  });

  it('follows ids to elements that come later or are replaced', async () => {
    await mount(`<nc-canvas><nc-input aria-controls="list"></nc-input>
      <nc-button aria-describedby="list">Go</nc-button><nc-radio-group>
      <nc-radio aria-describedby="list"></nc-radio></nc-radio-group></nc-canvas><div id="list"></div>`);
    expect(native('nc-input').ariaControlsElements).to.eql([$('#list')]);
    for (const tag of ['nc-button', 'nc-radio'])
      expect(native(tag).ariaDescribedByElements).to.eql([$('#list')]);
    $('nc-input').focus();
    $('nc-input').setAttribute('aria-activedescendant', 'one');
    for (const text of ['Rome', 'Oslo']) {
      $('#list').innerHTML = `<div id="one">${text}</div>`;
      await until(() => native('nc-input').ariaActiveDescendantElement === $('#one'));
    }
    $('nc-input').ariaActiveDescendantElement = $('#list');
    expect(native('nc-input').ariaActiveDescendantElement).to.equal($('#list'));
    $('nc-input').removeAttribute('aria-activedescendant');
    expect(native('nc-input').ariaActiveDescendantElement).to.equal(null);
  });

  it('goes before the kit’s own, which comes back when it is removed', async () => {
    const canvas = await scene(
      '<nc-input role="slider" aria-valuemax="9" type="number"></nc-input>',
    );
    const input = $('nc-input');
    const state = () => [input.role, native('nc-input').role, native('nc-input').ariaValueMax];
    input.max = 5;
    expect(state()).to.eql(['slider', 'slider', '9']);
    expect(canvas.toHTML()).to.contain('role="slider"');
    for (const name of ['role', 'aria-valuemax']) input.removeAttribute(name);
    expect(state()).to.eql([null, 'spinbutton', '5']);
  });
});
