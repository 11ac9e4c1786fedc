// WebKit has no DevTools protocol, so the commands that tests send are put in WebDriver's terms.
import { setTimeout } from 'node:timers/promises';

const UNSUPPORTED = { unsupported: true };
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, i) => [`F${i + 1}`, String.fromCharCode(0xe031 + i)]),
  ),
};
/** By their bit in a DevTools event. */
const MODIFIERS = { 1: 'Alt', 2: 'Control', 4: 'Meta', 8: 'Shift' };
/** The driver presses the key that bears a character, and leaves Shift to its caller. */
const SHIFTED = /^[A-Z~!@#$%^&*()_+{}|:"<>?]$/;
/** Presses this near to each other, in ms and px, are counted as one double click. */
const DOUBLE_CLICK = { time: 550, distance: 5 };

function keyValue(key) {
  const value = KEYS[key] ?? key.replace(/^(?:Key|Digit)(.)$/, (_, name) => name.toLowerCase());
  if (value.length > 1) throw new Error(`WebDriver has no key named ${key}`);
  return value;
}

const down = (key) => ({ type: 'keyDown', value: keyValue(key) });
const up = (key) => ({ type: 'keyUp', value: keyValue(key) });
const stroke = (key) =>
  SHIFTED.test(key) ? [down('Shift'), down(key), up(key), up('Shift')] : [down(key), up(key)];

/** Stands in for a Puppeteer page's keyboard, and for its DevTools session. */
export class WebDriverPage {
  #driver;
  #lastPress;
  #wheels = 0;

  constructor(driver) {
    this.#driver = driver;
  }

  keyboard = {
    down: (key) => this.#keys([down(key)]),
    up: (key) => this.#keys([up(key)]),
    press: (key) => this.#keys(stroke(key)),
    type: (text) => this.#keys([...text].flatMap(stroke)),
  };

  /** What the driver cannot do comes back as `unsupported`. */
  async send(method, params) {
    return this[method] ? ((await this[method](params)) ?? {}) : UNSUPPORTED;
  }

  #perform(source) {
    return this.#driver.send('/actions', { actions: [source] });
  }

  async #keys(actions) {
    if (actions.length) await this.#perform({ type: 'key', id: 'keyboard', actions });
  }

  async #holding(modifiers, act) {
    const keys = Object.keys(MODIFIERS).flatMap((bit) => (modifiers & bit ? MODIFIERS[bit] : []));
    await this.#keys(keys.map(down));
    await act();
    await this.#keys(keys.map(up));
  }

  /** The driver takes a wheel's last distance off its next, so each turn is a new wheel's. */
  #wheel(...numbers) {
    const [x, y, deltaX, deltaY] = numbers.map(Math.round);
    const actions = [{ type: 'scroll', x, y, deltaX, deltaY }];
    return this.#perform({ type: 'wheel', id: `wheel ${this.#wheels++}`, actions });
  }

  /** WebKit counts clicks by itself, so a new count has to wait, as a user would. */
  async #startClickCount(x, y) {
    const last = this.#lastPress;
    if (last && Math.hypot(x - last.x, y - last.y) <= DOUBLE_CLICK.distance)
      await setTimeout(Math.max(0, last.time + DOUBLE_CLICK.time - Date.now()));
  }

  async 'Input.dispatchMouseEvent'(event) {
    const { type, x, y, modifiers, pointerType, button, clickCount = 1 } = event;
    if (type === 'mouseWheel')
      // Its wheels carry no modifiers.
      return modifiers ? UNSUPPORTED : this.#wheel(x, y, event.deltaX ?? 0, event.deltaY ?? 0);
    // It releases the left button whichever is asked for, and its pen is a mouse with no pressure.
    if (pointerType === 'pen') return UNSUPPORTED;
    if (type !== 'mouseMoved' && button !== 'left')
      return type === 'mousePressed' ? UNSUPPORTED : undefined;
    const [press, release] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    const actions = {
      mouseMoved: [{ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }],
      mousePressed: [press, ...Array.from({ length: clickCount - 1 }, () => [release, press])],
      mouseReleased: [release],
    }[type].flat();
    if (type === 'mousePressed') await this.#startClickCount(x, y);
    await this.#holding(modifiers, () => this.#perform({ type: 'pointer', id: 'mouse', actions }));
    if (type === 'mousePressed') this.#lastPress = { x, y, time: Date.now() };
  }

  async 'Input.dispatchKeyEvent'({ type, key, modifiers, commands }) {
    if (type === 'keyUp') return;
    if (!commands) return UNSUPPORTED;
    await this.#holding(modifiers, () => this.keyboard.press(key));
  }

  async 'Input.synthesizeScrollGesture'({ x, y, yDistance }) {
    await this.#wheel(x, y, 0, -yDistance);
    await this.#driver.execute(
      'new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))',
    );
  }

  async 'Page.captureScreenshot'() {
    return { data: await this.#driver.send('/screenshot', undefined, 'GET') };
  }
}
