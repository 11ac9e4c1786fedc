// Firefox has no DevTools protocol, so the commands that tests send are put in WebDriver BiDi's terms.

const UNSUPPORTED = { unsupported: true };
const BUTTONS = { left: 0, middle: 1, right: 2 };
/** By their bit in a DevTools event: Alt, Control, Meta and Shift. */
const MODIFIERS = { 1: '\uE00A', 2: '\uE009', 4: '\uE03D', 8: '\uE008' };

/** For each media feature: the preference behind it, and its values. */
const MEDIA = {
  'prefers-reduced-motion': ['ui.prefersReducedMotion', { reduce: 1, 'no-preference': 0 }],
  'prefers-color-scheme': [
    'layout.css.prefers-color-scheme.content-override',
    { dark: 0, light: 1 },
  ],
  'forced-colors': ['browser.display.document_color_use', { active: 2, none: 1 }],
};

class Tab {
  #page;
  #fingers = new Map();

  constructor(page) {
    this.#page = page;
  }

  async #send(method, params) {
    return (await this.#page.browser().connection.send(method, params)).result;
  }

  #perform(...actions) {
    return this.#send('input.performActions', { context: this.#page.mainFrame()._id, actions });
  }

  async #holding(modifiers, source) {
    const keys = Object.keys(MODIFIERS).filter((bit) => modifiers & bit);
    const press = (type) =>
      keys.length &&
      this.#perform({
        type: 'key',
        id: 'modifiers',
        actions: keys.map((bit) => ({ type, value: MODIFIERS[bit] })),
      });
    await press('keyDown');
    await this.#perform(source);
    await press('keyUp');
  }

  #wheel(x, y, deltaX, deltaY, modifiers) {
    const [at, by] = [
      { x: Math.round(x), y: Math.round(y) },
      { deltaX: Math.round(deltaX), deltaY: Math.round(deltaY) },
    ];
    return this.#holding(modifiers, {
      type: 'wheel',
      id: 'wheel',
      actions: [{ type: 'scroll', ...at, ...by }],
    });
  }

  'Input.dispatchMouseEvent'({
    type,
    x,
    y,
    modifiers,
    pointerType,
    deltaX = 0,
    deltaY = 0,
    ...press
  }) {
    if (pointerType === 'pen') return UNSUPPORTED;
    if (type === 'mouseWheel') return this.#wheel(x, y, deltaX, deltaY, modifiers);
    const actions = this.#mouseActions(type, x, y, press);
    return this.#holding(modifiers, { type: 'pointer', id: 'mouse', actions });
  }

  /** Firefox counts clicks by itself, and only within one command. */
  #mouseActions(type, x, y, { button, clickCount = 1 }) {
    const [down, up] = ['pointerDown', 'pointerUp'].map((name) => ({
      type: name,
      button: BUTTONS[button],
    }));
    if (type === 'mouseMoved') return [{ type: 'pointerMove', x, y }];
    return type === 'mouseReleased'
      ? [up]
      : [
          ...Array(clickCount - 1)
            .fill([down, up])
            .flat(),
          down,
        ];
  }

  async 'Input.dispatchKeyEvent'({ type, key, modifiers, commands }) {
    if (type === 'keyUp') return;
    if (!commands) return UNSUPPORTED;
    const actions = ['keyDown', 'keyUp'].map((name) => ({ type: name, value: key }));
    await this.#holding(modifiers, { type: 'key', id: 'modifiers', actions });
  }

  async 'Input.synthesizeScrollGesture'({ x, y, yDistance }) {
    await this.#wheel(x, y, 0, -yDistance);
    await this.#page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }

  async 'Input.dispatchTouchEvent'({ type, touchPoints }) {
    const finger = (id, ...actions) =>
      this.#perform({
        type: 'pointer',
        id: `finger ${id}`,
        parameters: { pointerType: 'touch' },
        actions,
      });
    if (type === 'touchEnd' || type === 'touchCancel') {
      const ids = touchPoints.length
        ? touchPoints.map(({ id = 0 }) => id)
        : [...this.#fingers.keys()];
      for (const id of ids)
        if (this.#fingers.delete(id)) await finger(id, { type: 'pointerUp', button: 0 });
      return type === 'touchCancel' ? UNSUPPORTED : undefined;
    }
    for (const { id = 0, x, y } of touchPoints) {
      const before = this.#fingers.get(id);
      this.#fingers.set(id, `${x} ${y}`);
      const down = before ? [] : [{ type: 'pointerDown', button: 0 }];
      if (before !== `${x} ${y}`) await finger(id, { type: 'pointerMove', x, y }, ...down);
    }
  }

  async 'Page.captureScreenshot'() {
    return { data: await this.#page.screenshot({ encoding: 'base64' }) };
  }

  'Emulation.setDeviceMetricsOverride'({ width, height, deviceScaleFactor }) {
    const context = this.#page.mainFrame()._id;
    return this.#send('browsingContext.setViewport', {
      context,
      viewport: { width, height },
      devicePixelRatio: deviceScaleFactor || null,
    });
  }

  'Emulation.setTimezoneOverride'({ timezoneId }) {
    return this.#send('emulation.setTimezoneOverride', {
      contexts: [this.#page.mainFrame()._id],
      timezone: timezoneId || null,
    });
  }

  async 'Emulation.setEmulatedMedia'({ features }) {
    const { contexts } = await this.#send('browsingContext.getTree', { 'moz:scope': 'chrome' });
    const expression = Object.entries(MEDIA)
      .map(([feature, [preference, values]]) => {
        const value = values[features.find(({ name }) => name === feature)?.value];
        return value === undefined
          ? `Services.prefs.clearUserPref('${preference}')`
          : `Services.prefs.setIntPref('${preference}', ${value})`;
      })
      .join(';');
    await this.#send('script.evaluate', {
      expression,
      target: { context: contexts[0].context },
      awaitPromise: false,
    });
    // The change reaches the page by itself, some time later.
    const asked = (name) => features.find((feature) => feature.name === name)?.value || undefined;
    const usual = {
      'prefers-reduced-motion': 'no-preference',
      'prefers-color-scheme': 'light',
      'forced-colors': 'none',
    };
    const query = Object.entries(usual)
      .map(([name, value]) => `(${name}: ${asked(name) ?? value})`)
      .join(' and ');
    await this.#page.waitForFunction((text) => matchMedia(text).matches, { polling: 'raf' }, query);
  }
}

/** Stands in for a page's DevTools session. What Firefox cannot do comes back as `unsupported`. */
export function bidiSession(page) {
  const tab = new Tab(page);
  return {
    send: async (method, params) =>
      tab[method] ? ((await tab[method](params)) ?? {}) : UNSUPPORTED,
  };
}
