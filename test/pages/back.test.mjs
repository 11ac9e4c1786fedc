import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serve, usePages } from './support.mjs';

const FIELDS = [
  ['checkbox', 'type="checkbox"', 'name="share" checked'],
  ['switch', 'type="checkbox" role="switch"', 'name="track" checked'],
  ['checkbox', 'type="checkbox"', 'name="news"'],
  ['input', '', 'name="city" value="Rome"'],
  ['input', '', 'name="secret" type="password"'],
  ['input', '', 'name="code" autocomplete="off"'],
  ['input', '', 'name="token" value="VISIT"'],
];
const label = (attributes) => `${attributes} aria-label="${/name="(\w+)"/.exec(attributes)[1]}"`;

const FORMS = {
  native: FIELDS.map(([, own, shared]) => `<input ${own} ${label(shared)}>`).join(''),
  ours: `<nc-canvas height="400"><nc-column>${FIELDS.map(
    ([tag, , shared]) => `<nc-${tag} ${label(shared)}></nc-${tag}>`,
  ).join('')}</nc-column></nc-canvas>`,
};

describe('going back to a form', () => {
  const open = usePages();

  async function dataAfterBack(test, form, script) {
    let visits = 0;
    const files = {
      // The page has another default at each visit.
      get '/'() {
        return `<!doctype html>${script}<form>${form.replace('VISIT', ++visits)}</form>`;
      },
      '/next': '<!doctype html>Next',
    };
    const url = await serve(test, files, { 'Cache-Control': 'no-store' });
    const page = await open(url);
    for (const role of ['checkbox', 'switch'])
      for (const box of await page.getByRole(role).all()) await box.click();
    for (const name of ['city', 'secret', 'code'])
      await page.locator(`input[aria-label=${name}]`).fill('typed');
    await page.goto(`${url}next`);
    await page.goBack();
    await page.waitForFunction(() => new FormData(document.forms[0]).get('city') === 'typed');
    return page.evaluate(() => String(new URLSearchParams(new FormData(document.forms[0]))));
  }

  for (const script of [
    'type="module" src="/dist/nc-elements.js"',
    'src="/dist/nc-elements.iife.js"',
  ]) {
    it(`restores what native controls do, and no more, with ${script}`, async (test) => {
      const expected = await dataAfterBack(test, FORMS.native, '');
      assert.equal(expected, 'news=on&city=typed&secret=&code=&token=2');
      assert.equal(await dataAfterBack(test, FORMS.ours, `<script ${script}></script>`), expected);
    });
  }
});
