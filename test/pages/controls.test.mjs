import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { colorAt, serve, usePages } from './support.mjs';

const FIELDS = `<nc-input name="name" aria-label="Name"></nc-input>
  <nc-input name="age" type="number" aria-label="Age"></nc-input>
  <nc-textarea name="notes" aria-label="Notes"></nc-textarea>
  <nc-checkbox name="terms">Terms</nc-checkbox><nc-switch name="news">News</nc-switch>
  <nc-radio-group name="size" aria-label="Size"><nc-radio value="s">Small</nc-radio><nc-radio value="l">Large</nc-radio></nc-radio-group>
  <nc-slider name="level" aria-label="Level"></nc-slider>
  <nc-select name="tree" aria-label="Tree"><nc-option>Ash</nc-option><nc-option>Elm</nc-option></nc-select>
  <nc-toggle-button name="bold">Bold</nc-toggle-button>
  <nc-color-picker name="color" aria-label="Colour" presets="#123456"></nc-color-picker>
  <nc-button type="submit">Send</nc-button>`;

const HOLDERS = {
  'in a column': ['nc-column', 'scale="0.8"'],
  'turned and scaled': ['nc-column', 'x="300" rotation="25" scale="0.7"'],
  'scrolled, in a turned scroller': ['nc-scroll', 'x="100" y="20" height="260" rotation="5"'],
  'in a dialog': ['nc-dialog', 'open title="Form" scale="0.8" origin="center"'],
};

const pageWith = (test, body) =>
  serve(test, {
    '/sent': 'Thank you',
    '/': `<!doctype html><script type="module" src="/dist/nc-elements.js"></script>${body}`,
  });

describe('controls under Playwright', () => {
  const open = usePages();

  for (const [name, [tag, attributes]] of Object.entries(HOLDERS)) {
    it(`are filled, checked and clicked by role, ${name}`, async (test) => {
      const form = `<form action="/sent"><nc-canvas width="700" height="700"><${tag} ${attributes} gap="8">${FIELDS}</${tag}></nc-canvas></form>`;
      const page = await open(await pageWith(test, form));
      const role = (kind, label) => page.getByRole(kind, { name: label, exact: true });
      await role('textbox', 'Name').fill('Ada');
      await role('spinbutton', 'Age').fill('36');
      await role('textbox', 'Notes').fill('none');
      await role('checkbox', 'Terms').check();
      await role('switch', 'News').check();
      await role('radio', 'Large').check();
      await role('slider', 'Level').fill('80');
      await role('combobox', 'Tree').click();
      await role('option', 'Elm').click();
      await role('button', 'Bold').click();
      await role('button', '#123456').click();
      await role('button', 'Send').click();
      await page.waitForURL(/sent/);
      assert.equal(
        decodeURIComponent(new URL(page.url()).search),
        '?name=Ada&age=36&notes=none&terms=on&news=on&size=l&level=80&tree=Elm&bold=on&color=#123456',
      );
    });
  }

  it('give the store its first value while the page is still being parsed', async (test) => {
    const html = `<!doctype html><script src="/dist/nc-elements.iife.js"></script><nc-canvas>
      <nc-select content="tree"><nc-option>Ash</nc-option><nc-option selected>Elm</nc-option></nc-select></nc-canvas>`;
    const page = await open(await serve(test, { '/': html }));
    assert.equal(await page.evaluate(() => window.NC.store.get('tree')), 'Elm');
  });

  it('work under a strict Content Security Policy with Trusted Types', async (test) => {
    const [, definition] = /```html\n(.*?)<nc-canvas>/s.exec(
      readFileSync('docs/components.md', 'utf8'),
    );
    const files = {
      '/': `<!doctype html><link rel="stylesheet" href="/dist/themes.css"><script type="module" src="/dist/nc-elements.js"></script>${definition}
        <nc-canvas width="700" height="700" class="nc-light"><nc-component definition="meter" value="30" tooltip="Tip"></nc-component>
        <nc-tabs y="40"><nc-tab label="A"><nc-scroll height="500">${FIELDS}<nc-html><b>Hi</b></nc-html></nc-scroll></nc-tab></nc-tabs></nc-canvas>`,
    };
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const page = await open(await serve(test, files, { 'Content-Security-Policy': policy }));
    assert.equal(await colorAt(page, 2, 2), '59,98,224,255');
    await page.mouse.move(20, 20);
    await page.getByRole('tooltip').waitFor();
    await page.getByRole('textbox', { name: 'Notes' }).fill('text');
    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: 'Elm' }).click();
    assert.equal(await page.locator('nc-select').evaluate(({ value }) => value), 'Elm');
  });
});
