import { expect } from '@open-wc/testing';
import { accessibilityTree, mouse, press } from '../../support/input.js';
import { CLEAR, colorAt } from '../../support/pixels.js';
import { $, create, expectRect, frames, mount, record, scene } from '../../support/scene.js';

const realBox = (element) => Element.prototype.getBoundingClientRect.call(element);

describe('<nc-button>', () => {
  it('has its role, name, state and box before any input', async () => {
    const canvas =
      await scene(`<nc-group x="60" y="20" rotation="30" scale="1.5"><nc-button>Save</nc-button></nc-group>
      <nc-button y="150" disabled>Delete</nc-button>`);
    const buttons = (await accessibilityTree()).filter(({ role }) => role === 'button');
    expect(buttons.map(({ name, disabled }) => [name, !!disabled])).to.eql([
      ['Save', false],
      ['Delete', true],
    ]);
    for (const button of canvas.querySelectorAll('nc-button')) {
      expectRect(realBox(button), button.getBoundingClientRect(), 0.05);
      expect(button.hasAttribute('style')).to.equal(false);
    }
    await expect(canvas).to.be.accessible();
  });

  it('gets one trusted click from the mouse, Enter and Space', async () => {
    await scene('<nc-button x="20" y="20">Save</nc-button>');
    const clicks = record(
      document,
      'click',
      ({ target, isTrusted }) => `${target.localName} ${isTrusted}`,
    );
    await mouse.clickOn($('nc-button'));
    await press('Enter');
    await press('Space');
    expect(clicks).to.eql(Array(3).fill('nc-button true'));
  });

  it('takes no click while disabled, yet lets a shape over it have one', async () => {
    const canvas = await scene(
      '<nc-button width="100" height="50" disabled>No</nc-button><nc-rect width="20" height="20"></nc-rect>',
    );
    const clicks = record(canvas, 'click', ({ target }) => target.localName);
    await mouse.click(60, 30);
    $('nc-button').click();
    await mouse.click(10, 10);
    expect(clicks).to.eql(['nc-rect']);
  });

  it('follows DOM order for Tab, with a ring that the mouse does not bring', async () => {
    const canvas = await mount(`<nc-canvas width="200" height="200" style="--nc-accent:red">
      <nc-group z-index="5"><nc-button id="a" x="20" y="100" tabindex="0">A</nc-button></nc-group>
      <nc-button disabled>Off</nc-button><nc-button hidden>Gone</nc-button><nc-button tabindex="-1" x="99">Skip</nc-button>
      <nc-rect id="b" x="120" y="100" width="40" height="40" fill="blue" tabindex="0"></nc-rect>
    </nc-canvas><button id="c">C</button>`);
    const state = async () => {
      await canvas.updateComplete;
      return [document.activeElement.id, colorAt(canvas, 17, 118), colorAt(canvas, 117, 118)];
    };
    await press('Tab');
    expect(await state()).to.eql(['a', 'ff0000', CLEAR]);
    await press('Tab');
    expect(await state()).to.eql(['b', CLEAR, 'ff0000']);
    await press('Tab');
    expect(await state()).to.eql(['c', CLEAR, CLEAR]);
    await mouse.clickOn($('#a'));
    expect(await state()).to.eql(['a', CLEAR, CLEAR]);
  });

  it('draws from the tokens, in each state', async () => {
    const canvas = await scene(
      '<nc-button width="100" height="40"></nc-button>',
      'style="--nc-surface:#fff;--nc-accent:#00f;--nc-border:#f00;--nc-radius:0;--nc-fill:lime"',
    );
    const look = async () => (
      await canvas.updateComplete,
      [colorAt(canvas, 50, 20), colorAt(canvas, 50, 0)]
    );
    expect(await look()).to.eql(['ffffff', 'ff0000']);
    await mouse.move(50, 20);
    expect(await look()).to.eql(['e0e0ff', '0000ff']);
    await mouse.down();
    expect(await look()).to.eql(['c2c2ff', '0000ff']);
  });

  it('submits and resets its form, unless the click is prevented', async () => {
    await mount(`<form onsubmit="return false" onreset="return false"><nc-canvas><nc-row><nc-button type="submit">A</nc-button>
      <nc-button type="reset">B</nc-button><nc-button>C</nc-button></nc-row></nc-canvas></form>`);
    const events = record($('form'), 'submit reset', ({ type }) => type);
    for (const button of $('nc-row').children) await mouse.clickOn(button);
    record(document, 'click', (event) => event.preventDefault());
    await mouse.clickOn($('nc-button'));
    expect(events).to.eql(['submit', 'reset']);
  });

  it('has a look for each variant, and a legible one on a dark page', async () => {
    const canvas = await scene(
      '<nc-button width="50"></nc-button>',
      'style="--nc-accent:#00f;--nc-danger:#f00;color:#eee"',
    );
    const faceOf = (variant) => (
      ($('nc-button').variant = variant),
      canvas.flush(),
      colorAt(canvas, 25, 18)
    );
    expect(['default', 'primary', 'danger', 'text'].map(faceOf)).to.eql([
      '252935',
      '0000ff',
      'ff0000',
      CLEAR,
    ]);
  });

  it('keeps a click during which its label is set', async () => {
    await scene('<nc-button>3</nc-button>');
    const clicks = record($('nc-button'), 'click');
    await mouse.move(20, 20);
    await mouse.down();
    $('nc-button').textContent = '2';
    await mouse.up();
    await frames(3);
    expect(clicks).to.have.length(1);
  });

  it('repaints alone when one of 1,000 is hovered', async () => {
    const canvas = await scene(
      `<nc-tiles columns="25" gap="6">${'<nc-button width="30" height="8"></nc-button>'.repeat(1000)}</nc-tiles>`,
      'width="900" height="560"',
    );
    await mouse.move(120, 116);
    await canvas.updateComplete;
    expect(canvas.stats).to.include({ drawn: 1, culled: 999 });
  });

  it('grows with its label, and its name and box follow', async () => {
    const canvas = await scene('<nc-button>Go</nc-button>');
    const button = $('nc-button');
    const before = realBox(button).width;
    button.textContent = 'Go much further';
    await canvas.updateComplete;
    expect(realBox(button).width).to.be.above(before + 50);
    expect((await accessibilityTree())[0].name).to.equal('Go much further');
  });

  it('can be focused as soon as it is added, and keeps focus as the scene changes', async () => {
    const canvas = await scene('<nc-group></nc-group>');
    const button = $('nc-group').appendChild(create('nc-button', { textContent: 'New' }));
    button.focus();
    expect(document.activeElement).to.equal(button);
    button.before(create('nc-text', { textContent: 'a' }), create('nc-button'), create('nc-rect'));
    canvas.prepend(create('nc-button'));
    await canvas.updateComplete;
    expect(document.activeElement).to.equal(button);
  });

  it('gives click and focus to the upper of two that overlap', async () => {
    const canvas = await scene(
      '<nc-button id="top" z-index="1" width="90">A</nc-button><nc-button id="under" width="90">B</nc-button>',
    );
    const clicks = record(canvas, 'click', ({ target }) => target.id);
    await mouse.click(40, 15);
    expect([clicks, document.activeElement.id]).to.eql([['top'], 'top']);
    $('#top').pointerEvents = 'none';
    await mouse.click(41, 15);
    expect([clicks, document.activeElement.id]).to.eql([['top', 'under'], 'under']);
  });

  it('has the right box inside another box, and none once its role is gone', async () => {
    const canvas = await scene(
      '<nc-group role="toolbar" x="50" rotation="20" scale="2"><nc-rect x="-9" y="5" width="9" height="9"></nc-rect><nc-button x="10" y="10">In</nc-button></nc-group>',
    );
    expectRect(realBox($('nc-button')), $('nc-button').getBoundingClientRect(), 0.05);
    $('nc-group').removeAttribute('role');
    await canvas.updateComplete;
    expectRect(realBox($('nc-button')), $('nc-button').getBoundingClientRect(), 0.05);
    expect(realBox($('nc-group')).height).to.equal(0);
  });

  it('leaves the shapes around it out of the page’s rendering', async () => {
    const canvas = await scene(
      '<nc-rect></nc-rect><nc-group><nc-rect></nc-rect><nc-button>A</nc-button></nc-group>',
    );
    const rendered = [...canvas.querySelectorAll('*')].filter((element) =>
      element.checkVisibility(),
    );
    expect(rendered).to.eql([$('nc-group'), $('nc-button')]);
  });
});
