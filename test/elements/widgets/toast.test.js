import { expect } from '@open-wc/testing';
import 'nc-elements/widgets';
import { accessibilityTree, mouse } from '../../support/input.js';
import { $, create, onCleanup, record, scene, until } from '../../support/scene.js';
import { focusedId, hoverOn, keys, partOf } from '../../support/widgets.js';

const SIZE = 'width="500" height="400"';
const cardOf = (toast) => partOf(toast, 'nc-popover');

async function show(properties) {
  const toast = $('nc-canvas').appendChild(
    create('nc-toast', { textContent: 'Saved', duration: 0, open: true, ...properties }),
  );
  await until(() => cardOf(toast)?.open);
  await toast.updateComplete;
  return toast;
}

/** Stands in for timers of a minute, and returns those that are running. */
function holdTimers() {
  const running = new Map();
  const { setTimeout: set, clearTimeout: clear } = window;
  let last = 0;
  window.setTimeout = (call, ms) =>
    ms === 60_000 ? (running.set(--last, call), last) : set(call, ms);
  window.clearTimeout = (id) => running.delete(id) || clear(id);
  onCleanup(() => Object.assign(window, { setTimeout: set, clearTimeout: clear }));
  return running;
}

describe('<nc-toast>', () => {
  it('stacks in its corner, and closes up', async () => {
    const canvas = await scene('', SIZE);
    const toasts = [await show(), await show(), await show()];
    const [first, second, third] = toasts.map((toast) => cardOf(toast).getBoundingClientRect());
    expect([first.right, first.bottom, second.bottom, third.bottom]).to.eql([
      484,
      384,
      first.top - 8,
      second.top - 8,
    ]);
    await mouse.clickOn(partOf(toasts[0], '#close'));
    toasts[1].remove();
    await canvas.updateComplete;
    expect([toasts[0].open, cardOf(toasts[2]).getBoundingClientRect().bottom]).to.eql([false, 384]);
  });

  it('changes sides under dir="rtl"', async () => {
    await scene('', `${SIZE} dir="rtl"`);
    const { left, top } = cardOf(await show({ placement: 'top-end' })).getBoundingClientRect();
    expect([left, top]).to.eql([16, 16]);
  });

  it('closes when its time is up, which the pointer and the focus hold back', async () => {
    const canvas = await scene('', SIZE);
    const timers = holdTimers();
    const toast = await show({ duration: 60 });
    const toggles = record(toast, 'toggle', ({ newState }) => newState);
    expect(timers.size).to.equal(1);
    await hoverOn(cardOf(toast));
    await until(() => !timers.size);
    await mouse.move(5, 5);
    await until(() => timers.size);
    await keys('Tab');
    await until(() => !timers.size);
    await mouse.click(5, 5);
    await until(() => timers.size);
    for (const call of timers.values()) call();
    await canvas.updateComplete;
    expect([toast.open, toggles]).to.eql([false, ['closed']]);
  });

  it('is read out, leaves the focus alone, and closes for Escape inside it', async () => {
    const canvas = await scene('<nc-button id="save">Save</nc-button>', SIZE);
    await keys('Tab');
    const toast = await show({ variant: 'danger', textContent: '<b>Failed</b>' });
    expect(focusedId()).to.equal('save');
    await keys('Tab', 'Escape');
    expect([toast.open, focusedId()]).to.eql([false, 'save']);
    toast.showPopover();
    await canvas.updateComplete;
    await expect(canvas).to.be.accessible();
    const nodes = (await accessibilityTree()).map(({ role, name }) => `${role} ${name}`);
    expect(nodes.slice(nodes.indexOf('alert '))).to.include.members([
      'alert ',
      'StaticText <b>Failed</b>',
      'button Close',
    ]);
  });
});
