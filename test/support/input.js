// Real input: all of this goes through the browser, as a user's does.
import { executeServerCommand, sendKeys } from '@web/test-runner-commands';

export const isFirefox = navigator.userAgent.includes('Firefox');
export const isWebKit = navigator.vendor.startsWith('Apple');

let running;
beforeEach(function () {
  running = this.currentTest;
});

/** Ends the test here as skipped in Firefox. `reason` is for the reader. */
export function skipInFirefox(reason) {
  if (isFirefox && reason) running.skip();
}

/** The same, in WebKit. */
export function skipInWebKit(reason) {
  if (isWebKit && reason) running.skip();
}

/** A test that needs what the browser's driver cannot do is skipped there, from this point on. */
export async function devtools(method, params) {
  const result = await executeServerCommand('devtools', { method, params });
  // Not while cleaning up after a test that has ended.
  if (result?.unsupported && !running.state && !running.pending) running.skip();
  return result;
}

const BUTTONS = { left: 1, right: 2, middle: 4 };
let at = { x: 0, y: 0 };
let held = 'none';
let used = false;

function mouseEvent(type, more) {
  used = true;
  const state = { button: held, buttons: BUTTONS[held] ?? 0 };
  return devtools('Input.dispatchMouseEvent', { type, ...at, ...state, ...more });
}

export const mouse = {
  move(x, y, { modifiers } = {}) {
    at = { x, y };
    return mouseEvent('mouseMoved', { modifiers });
  },
  down({ button = 'left', clickCount = 1, modifiers } = {}) {
    held = button;
    return mouseEvent('mousePressed', { clickCount, modifiers });
  },
  up({ clickCount = 1, modifiers } = {}) {
    const button = held;
    held = 'none';
    return mouseEvent('mouseReleased', { button, clickCount, modifiers });
  },
  async click(x, y, options) {
    await this.move(x, y);
    await this.down(options);
    await this.up(options);
  },
  clickOn(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    return this.click(x + width / 2, y + height / 2);
  },
  /** Resolves when the page has finished scrolling. */
  async wheel(x, y, distance) {
    await this.move(x, y);
    await gesture(x, y, distance, 'mouse');
  },
};

function gesture(x, y, distance, gestureSourceType) {
  const params = { x, y, yDistance: -distance, gestureSourceType, speed: 2000 };
  return devtools('Input.synthesizeScrollGesture', params);
}

/** Bound now, so that tests which count the kit's requests do not count these. */
const requestFrame = requestAnimationFrame.bind(window);

export async function touch(type, ...touchPoints) {
  await devtools('Input.dispatchTouchEvent', { type, touchPoints });
  // The page cannot refuse a cancel, so the browser answers once it is queued, before it is heard.
  if (type === 'touchCancel') await new Promise((heard) => requestFrame(() => setTimeout(heard)));
}

const keyName = (key) => (key === 'Space' ? ' ' : key);

export const press = (key) => sendKeys({ press: keyName(key) });

const heldKeys = new Set();

export function keyDown(key) {
  if (heldKeys.has(key)) skipInWebKit('its driver does not repeat a key');
  heldKeys.add(key);
  return sendKeys({ down: keyName(key) });
}

export function keyUp(key) {
  heldKeys.delete(key);
  return sendKeys({ up: keyName(key) });
}

/** Presses the last key while the others are held. */
export async function chord(...keys) {
  const modifiers = keys.slice(0, -1);
  for (const key of modifiers) await keyDown(key);
  await press(keys.at(-1));
  for (const key of modifiers) await keyUp(key);
}

export function type(text) {
  if (/[^\n -~]/.test(text)) skipInWebKit('its driver types only what is on a US keyboard');
  return sendKeys({ type: text });
}

export async function resetInput() {
  for (const key of heldKeys) await keyUp(key);
  if (!used) return;
  if (held !== 'none') await mouse.up();
  await mouse.move(780, 580);
  used = false;
}

/** The role and name of each thing that a screen reader would meet, in order. */
export async function accessibilityTree() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const inOrder = (node) =>
    node ? [node, ...node.childIds.flatMap((id) => inOrder(byId.get(id)))] : [];
  return inOrder(nodes[0])
    .filter(({ ignored, role }) => !ignored && !/^(generic|none|Root|InlineText)/.test(role.value))
    .map(({ role, name, value, properties }) => ({
      role: role.value,
      name: name.value.trim(),
      ...(value && { value: value.value }),
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
    }));
}
