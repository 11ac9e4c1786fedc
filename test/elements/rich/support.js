import { expect } from '@open-wc/testing';
import { devtools, mouse } from '../../support/input.js';
import { EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { mount } from '../../support/scene.js';

/** The primitives of a full frame, each with where its own space starts. */
export function primitivesOf(canvas) {
  const drawn = [];
  canvas.renderer = {
    draw: (primitive, { e, f }, opacity) => drawn.push({ ...primitive, e, f, opacity }),
  };
  canvas.flush();
  canvas.renderer = null;
  canvas.flush();
  return drawn;
}

export const textsOf = (canvas) => primitivesOf(canvas).filter(({ kind }) => kind === 'text');

/** The unseen elements that stand for what an element draws. */
export const standIns = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];

export async function clickAt(element, options) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await mouse.click(x + width / 2, y + height / 2, options);
}

/** Presses the keys for a copy, and returns what that put on the clipboard. */
export async function copy() {
  let copied;
  const read = (event) => {
    copied = event.defaultPrevented
      ? event.clipboardData.getData('text/plain')
      : String(getSelection());
  };
  addEventListener('copy', read, { once: true });
  const key = { key: 'c', code: 'KeyC', modifiers: 2 };
  await devtools('Input.dispatchKeyEvent', { ...key, type: 'keyDown', commands: ['copy'] });
  await devtools('Input.dispatchKeyEvent', { ...key, type: 'keyUp' });
  removeEventListener('copy', read);
  return copied;
}

export async function expectReloads(canvas) {
  document.activeElement.blur();
  await mouse.move(790, 590);
  await canvas.updateComplete;
  expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
}

export function expectSameAsFullRedraw(canvas) {
  canvas.flush();
  const partial = pixelsOf(canvas);
  canvas.invalidate();
  canvas.flush();
  expectSamePicture(partial, pixelsOf(canvas), EXACT);
}

/** Mounts some markup, uses it, and expects all of it to be collected once it is removed. */
export async function expectCollected(markup, use) {
  const refs = await (async () => {
    const holder = document.body.appendChild(document.createElement('div'));
    holder.innerHTML = `<nc-canvas width="400" height="300">${markup}</nc-canvas>`;
    const canvas = holder.firstChild;
    await canvas.updateComplete;
    await use?.(canvas.firstChild);
    const elements = [canvas, canvas.firstChild];
    holder.remove();
    return elements.map((element) => new WeakRef(element));
  })();
  await mount('<nc-canvas><nc-text>Takes the place of the last one used</nc-text></nc-canvas>');
  await devtools('HeapProfiler.collectGarbage');
  await devtools('HeapProfiler.collectGarbage');
  expect(refs.map((ref) => ref.deref()?.localName)).to.eql([undefined, undefined]);
}
