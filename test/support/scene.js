import { expect } from '@open-wc/testing';
import 'nc-elements';
import { resetInput } from './input.js';

const mounted = [];
const cleanups = [];
let faults = [];

document.addEventListener('nc-error', (event) => {
  event.preventDefault();
  faults.push(event.detail);
});
addEventListener('error', ({ message }) => faults.push({ message: `uncaught: ${message}` }));

/** The faults so far. Any that a test does not take fail it. */
export function takeFaults() {
  const taken = faults;
  faults = [];
  return taken;
}

export function onCleanup(cleanup) {
  cleanups.push(cleanup);
}

afterEach(async function () {
  // The runner hangs on a failure that holds DOM nodes, which it cannot send.
  const { err: failure } = this.currentTest;
  const describe = (_, value) =>
    value instanceof Node ? `<${value.nodeName}#${value.id}>` : value;
  for (const key of failure ? ['actual', 'expected'] : []) {
    failure[key] &&= JSON.parse(JSON.stringify(failure[key], describe));
  }
  for (const element of mounted.splice(0)) element.remove();
  for (const cleanup of cleanups.splice(0)) await cleanup();
  await resetInput();
  scrollTo(0, 0);
  const messages = takeFaults().map(({ message }) => message);
  expect(messages, [this.currentTest.title, ...messages].join('\n')).to.eql([]);
});

/** Adds markup to the page, and returns the element around it. */
export function attach(html = '') {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  mounted.push(container);
  return container;
}

/** Adds markup, and returns its first canvas once that is drawn. */
export async function mount(html) {
  const canvas = attach(html).querySelector('nc-canvas');
  await canvas.updateComplete;
  return canvas;
}

export function scene(content, attributes = 'width="200" height="200"') {
  return mount(`<nc-canvas ${attributes}>${content}</nc-canvas>`);
}

export function addStyle(css) {
  return attach(`<style>${css}</style>`).firstChild;
}

export const $ = (selector) => document.querySelector(selector);

export function create(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

/** Bound now, so that tests which count the kit's requests do not count these. */
const request = requestAnimationFrame.bind(window);

/** Lets the page run frames by itself, with no call into the kit. */
export async function frames(count = 1) {
  for (let i = 0; i < count; i++) {
    await new Promise((resolve) => request(() => setTimeout(resolve)));
  }
}

/** Lets the page run, with no call into the kit, until something holds. */
export async function until(holds) {
  while (!holds()) await frames(1);
}

export function once(target, type) {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}

/** The events of some types that reach a target from now on. */
export function record(target, types, describe = (event) => event) {
  const events = [];
  const stop = new AbortController();
  for (const type of types.split(' ')) {
    target.addEventListener(type, (event) => events.push(describe(event)), { signal: stop.signal });
  }
  onCleanup(() => stop.abort());
  return events;
}

export function seeded(seed) {
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  random.between = (low, high) => low + random() * (high - low);
  random.pick = (list) => list[Math.floor(random() * list.length)];
  return random;
}

export function expectRect(actual, expected, tolerance = 0.01) {
  for (const side of ['x', 'y', 'width', 'height']) {
    expect(actual[side], side).to.be.closeTo(expected[side], tolerance);
  }
}
