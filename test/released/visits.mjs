// What a user does on each page that was written for a release, and what comes of it.
import { readFileSync } from 'node:fs';
import { hover } from '../pages/support.mjs';

const EVENTS = 'input change nc-select nc-dragstart nc-dragend nc-collisionstart nc-error';

export const fixture = (name) => readFileSync(`test/released/0.1.0/${name}`, 'utf8');

export const settled = (page) =>
  page.evaluate(() => document.querySelector('nc-canvas').updateComplete);

async function drag(page, selector, dx, dy) {
  const { x, y } = await hover(page, selector);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
}

export const VISITS = {
  async board(page) {
    await drag(page, '#puck', 43, 30);
    await drag(page, '#note', 31, -23);
    for (const key of ['ArrowDown', 'Control+z', ']', 'Escape']) await page.keyboard.press(key);
    await page.evaluate(() => {
      const [note, puck] = document.querySelectorAll('#note, #puck');
      window.result = [note.x, note.y, note.rotation, puck.x, puck.y];
      Object.assign(document.querySelector('nc-camera'), { x: 260, zoom: 1.25 });
    });
    await settled(page);
    await page.waitForFunction(() => localStorage['nc-elements:view:board']?.includes('1.25'));
  },

  async form(page) {
    await page.getByRole('textbox').focus();
    for (const key of 'A l Tab l Tab Space Tab ArrowRight'.split(' '))
      await page.keyboard.press(key);
    await page.getByRole('button', { name: 'Send' }).click();
  },

  game: (page) => page.evaluate(() => window.play()),
};

/** Resolves to what the app has seen, and to what it could have stored. */
export async function visit(page, name) {
  await settled(page);
  await page.evaluate((types) => {
    window.events = [];
    for (const type of types)
      addEventListener(type, ({ target }) => window.events.push(`${type} ${target.localName}`));
  }, EVENTS.split(' '));
  await VISITS[name](page);
  return page.evaluate(() => ({
    seen: { result: window.result, events: window.events },
    markup: document.querySelector('nc-canvas').toHTML(),
    storage: { ...localStorage },
  }));
}

/** What a canvas holds: each element's tag, live attributes and text. */
export function describeScene(page) {
  return page.evaluate(async () => {
    const canvas = document.querySelector('nc-canvas');
    await canvas.updateComplete;
    const { body } = new DOMParser().parseFromString(canvas.toHTML(), 'text/html');
    return [...body.querySelectorAll('*')].map((element) =>
      [
        element.localName,
        ...[...element.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
        element.children.length ? '' : element.textContent.trim(),
      ].join(' '),
    );
  });
}
