import { expect } from '@open-wc/testing';
import { mouse, press } from '../../support/input.js';
import { CLEAR, colorAt } from '../../support/pixels.js';
import { $, addStyle, scene } from '../../support/scene.js';

const CONTROLS = {
  button: '<nc-button>Label</nc-button>',
  'toggle-button': '<nc-toggle-button>Label</nc-toggle-button>',
  input: '<nc-input value="Label"></nc-input>',
  textarea: '<nc-textarea value="Label"></nc-textarea>',
  select: '<nc-select><nc-option>Label</nc-option></nc-select>',
  tabs: '<nc-tabs><nc-tab label="Label"></nc-tab></nc-tabs>',
  checkbox: '<nc-checkbox>Label</nc-checkbox>',
  radio: '<nc-radio-group><nc-radio>Label</nc-radio></nc-radio-group>',
  switch: '<nc-switch>Label</nc-switch>',
  slider: '<nc-slider></nc-slider>',
  'color-picker': '<nc-color-picker></nc-color-picker>',
};

/** The size of a control and the start of its text, without a token and with it. */
async function measure(name, token) {
  const canvas = await scene(CONTROLS[name], 'width="400" height="300"');
  let textX;
  canvas.renderer = { draw: ({ kind, x }) => (textX = kind === 'text' ? x : textX) };
  const read = async () => {
    await canvas.updateComplete;
    const { width, height } = canvas.firstChild.getBBox();
    return { width, height, textX };
  };
  const before = await read();
  canvas.style.cssText = token;
  return [before, await read()];
}

describe('the tokens of controls', () => {
  for (const [name, usual] of Object.entries({
    button: 36,
    'toggle-button': 36,
    input: 36,
    select: 36,
    tabs: 36,
    'color-picker': 32,
  })) {
    it(`--nc-control-height sizes nc-${name}`, async () => {
      const [before, after] = await measure(name, '--nc-control-height: calc(2rem + 16px)');
      expect(after.height - before.height).to.equal(48 - usual);
    });
  }

  for (const name of ['button', 'input', 'textarea', 'select', 'tabs', 'color-picker']) {
    it(`--nc-control-padding moves the text of nc-${name}`, async () => {
      const [before, after] = await measure(name, '--nc-control-padding: 2px');
      expect(before.textX - after.textX).to.be.closeTo(name === 'button' ? 14 : 10, 0.01);
    });
  }

  for (const name of ['checkbox', 'radio', 'switch']) {
    it(`--nc-control-gap and --nc-control-size make room in nc-${name}`, async () => {
      const [before, after] = await measure(
        name,
        '--nc-control-gap: 1rem; --nc-control-size: 30px',
      );
      const growth = 8 + (name === 'switch' ? 24 : 12);
      expect([after.textX - before.textX, after.width - before.width]).to.eql([growth, growth]);
      expect(after.height).to.be.at.least(30);
    });
  }

  it('keeps a larger thumb under the pointer', async () => {
    addStyle('nc-slider { --nc-control-size: 40px }');
    await scene('<nc-slider width="140"></nc-slider>');
    await mouse.click(45, 20);
    expect([$('nc-slider').value, $('nc-slider').getBBox().height]).to.eql(['25', 40]);
  });

  it('picks from the rows of a higher select', async () => {
    addStyle('nc-select { --nc-control-height: 56px }');
    await scene(
      '<nc-select><nc-option>a</nc-option><nc-option>b</nc-option><nc-option>c</nc-option></nc-select>',
      'width="200" height="300"',
    );
    await mouse.click(20, 20);
    await mouse.click(20, 56 + 8 + 49 + 45);
    expect($('nc-select').value).to.equal('b');
  });

  it('draws the focus ring as an outline with those tokens would be', async () => {
    const canvas = await scene('<nc-button x="20" y="20">Label</nc-button>');
    await press('Tab');
    const across = async (...xs) => {
      await canvas.updateComplete;
      return xs.map((x) => colorAt(canvas, x, 38));
    };
    expect(await across(14, 16, 17, 19)).to.eql([CLEAR, '3b62e0', '3b62e0', CLEAR]);
    canvas.style.cssText = '--nc-ring-color: #f00; --nc-ring-width: .25rem; --nc-ring-offset: 6px';
    expect(await across(8, 11, 12, 15)).to.eql([CLEAR, 'ff0000', 'ff0000', CLEAR]);
    canvas.style.cssText = '--nc-ring-width: 0';
    expect(await across(10, 16, 17, 18)).to.eql([CLEAR, CLEAR, CLEAR, CLEAR]);
  });
});
