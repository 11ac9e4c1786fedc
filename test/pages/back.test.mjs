import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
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

const some = (...attributes) => fc.subarray(attributes).map((chosen) => chosen.join(' '));
const input = (name) => `input[aria-label=${name}]`;
const set = (name, value) => (page) =>
  page.evaluate((given) => (document.forms[0].elements[given.name].value = given.value), {
    name,
    value,
  });

const SESSIONS = fc.record({
  fields: fc.record({
    text: some('value="a"', 'autocomplete="off"'),
    number: some('value="1.5"', 'step="any"'),
    date: some('value="2026-03-08"', 'min="2026-01-01"'),
    box: some('checked', 'value="v"'),
    range: some('value="30"', 'step="5"'),
    radio: fc.constantFrom('', 'x', 'y'),
    option: fc.constantFrom('', 'b', 'c'),
  }),
  steps: fc.array(
    fc.constantFrom(
      ...['', 'b'].map((text) => (page) => page.locator(input('text')).fill(text)),
      ...['', '2.5'].map((text) => (page) => page.locator(input('number')).fill(text)),
      ...['', '2027-12-01'].map((text) => (page) => page.locator(input('date')).fill(text)),
      ...['', 'c\nd'].map(
        (text) => (page) => page.getByRole('textbox', { name: 'area' }).fill(text),
      ),
      ...['x', 'y'].map((name) => (page) => page.getByRole('radio', { name }).click()),
      (page) => page.getByRole('checkbox').click(),
      (page) => page.getByRole('slider').press('ArrowRight'),
      set('option', 'a'),
      set('date', '2026-07-04'),
      set('number', '7.25'),
      (page) => page.evaluate(() => document.forms[0].reset()),
    ),
    { minLength: 8, maxLength: 8 },
  ),
});

function formOf(fields, ours) {
  const named = (name) => `name="${name}" aria-label="${name}" ${fields[name] ?? ''}`;
  const field = (name, type, tag = 'input') =>
    ours
      ? `<nc-${tag} ${tag === 'input' ? `type="${type}"` : ''} ${named(name)}></nc-${tag}>`
      : `<input type="${type}" ${named(name)}>`;
  const prefix = ours ? 'nc-' : '';
  const radios = ['x', 'y'].map((value) => {
    const own = `value="${value}" aria-label="${value}" ${fields.radio === value ? 'checked' : ''}`;
    return ours ? `<nc-radio ${own}></nc-radio>` : `<input type="radio" name="radio" ${own}>`;
  });
  const options = ['a', 'b', 'c'].map(
    (value) => `<option ${fields.option === value ? 'selected' : ''}>${value}</option>`,
  );
  const content = [
    ...['text', 'number', 'date'].map((type) => field(type, type)),
    field('box', 'checkbox', 'checkbox'),
    field('range', 'range', 'slider'),
    ours ? `<nc-radio-group name="radio">${radios.join('')}</nc-radio-group>` : radios.join(''),
    `<${prefix}select name="option">${options.join('')}</${prefix}select>`,
    `<${prefix}textarea ${named('area')}>e</${prefix}textarea>`,
    field('last', 'text'),
  ].join('');
  return ours
    ? `<script type="module" src="/dist/nc-elements.js"></script><form><nc-canvas height="500"><nc-column>${content}</nc-column></nc-canvas></form>`
    : `<form>${content}</form>`;
}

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

  /** A form's data before the page is left, and once the user is back. */
  async function dataAroundBack(test, html, steps) {
    const files = { '/': `<!doctype html><html lang="de">${html}`, '/next': '<!doctype html>Next' };
    const url = await serve(test, files, { 'Cache-Control': 'no-store' });
    const page = await open(url);
    const data = () =>
      page.evaluate(() => String(new URLSearchParams(new FormData(document.forms[0]))));
    for (const step of steps) await step(page);
    await page.getByRole('textbox', { name: 'last' }).fill('typed');
    const before = await data();
    await page.goto(`${url}next`);
    await page.goBack();
    await page.waitForFunction(() => new FormData(document.forms[0]).get('last') === 'typed');
    return [before, await data()];
  }

  for (let seed = 1; seed <= Number(process.env.NC_SEEDS ?? 3); seed++) {
    it(`restores seeded edits as native controls do, seed ${seed}`, async (test) => {
      const [{ fields, steps }] = fc.sample(SESSIONS, { seed, numRuns: 1, unbiased: true });
      const expected = await dataAroundBack(test, formOf(fields, false), steps);
      assert.deepEqual(await dataAroundBack(test, formOf(fields, true), steps), expected);
    });
  }

  it('restores a combobox, and a select with several values', async (test) => {
    const options = ['a', 'b', 'c'].map((name) => `<nc-option>${name}</nc-option>`).join('');
    const url = await serve(test, {
      '/away': '<!doctype html>Away',
      '/': `<!doctype html><script type="module" src="/dist/nc-elements.js"></script>
        <form><nc-canvas height="300"><nc-combobox name="one" aria-label="one">${options}</nc-combobox>
        <nc-select name="some" x="210" multiple>${options}</nc-select></nc-canvas></form>`,
    });
    const page = await open(url);
    await page.getByRole('combobox', { name: 'one' }).fill('b');
    for (const key of ['Tab', 'Enter', 'Space', 'End', 'Space']) await page.keyboard.press(key);
    await page.goto(new URL('/away', url).href);
    await page.goBack();
    await page.locator('nc-canvas').evaluate((canvas) => canvas.updateComplete);
    const entries = await page.evaluate(() =>
      String(new URLSearchParams(new FormData(document.forms[0]))),
    );
    assert.equal(entries, 'one=b&some=a&some=c');
  });
});
