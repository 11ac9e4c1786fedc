// Warnings for markup that the kit can make nothing of.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { everyFamily } from '../support/families.js';
import { complaintsOf, IMPORT_MAP, serve, usePages } from './support.mjs';

describe('mistakes in markup', () => {
  const open = usePages();

  /** Adds markup to a page whose clock the test runs. `script` runs half a second later. */
  async function visit(test, html, script = () => {}, entry = 'nc-auto.js') {
    const head = `<!doctype html>${IMPORT_MAP}<script type="module" src="/dist/${entry}"></script><body>`;
    const page = await open(await serve(test, { '/': head }));
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.evaluate((html) => (document.body.innerHTML = html), html);
    await page.clock.runFor(500);
    await page.evaluate(script);
    await page.clock.runFor(5000);
    await page.evaluate(() => fetch('/favicon.ico'));
    const tables = requests.find((url) => url.includes('advice'));
    if (tables) await page.evaluate((url) => import(url), tables);
    const warnings = complaintsOf(page).map((text) => text.replace(/ JSHandle.*/, ''));
    return { warnings: warnings.sort(), loadedTables: !!tables };
  }

  const inCanvas = (html) => `<nc-canvas>${html}</nc-canvas>`;

  it('names the attribute to write, once for each tag and name', async (test) => {
    const cases = [
      ['circle', 'raduis', 'Write radius.'],
      ['circle', 'r', 'Write radius.'],
      ['circle', 'cx', 'Write x.'],
      ['ellipse', 'rx', 'Write radius-x.'],
      ['rect', 'rx', 'Write corner-radius.'],
      ['rect', 'widht', 'Write width.'],
      ['rect', 'strokeWidth', 'Write stroke-width.'],
      ['rect', 'draggable', 'Write drag.'],
      ['rect', 'shadowBlur', 'Write shadow.'],
      ['line', 'stroke-dasharray', 'Write stroke-dash.'],
      ['text', 'text', 'Write the text between its tags.'],
      ['text', 'text-anchor', 'Write align.'],
      ['image', 'href', 'Write src.'],
    ];
    const shapes = cases.map(([tag, name]) => `<nc-${tag} ${name}="1"></nc-${tag}>`).join('');
    const { warnings } = await visit(
      test,
      `<nc-canvas viewBox="0 0 9 9">${shapes}${shapes}</nc-canvas>`,
    );
    const expected = [...cases, ['canvas', 'viewBox', 'Write width and height.']].map(
      ([tag, name, advice]) => `<nc-${tag}> has no attribute "${name.toLowerCase()}". ${advice}`,
    );
    assert.deepEqual(warnings, expected.sort());
  });

  it('names the tag to write, and a shape outside a canvas', async (test) => {
    const { warnings } = await visit(
      test,
      inCanvas(
        '<nc-cirlce></nc-cirlce><nc-banana></nc-banana><circle></circle><g></g><svg><rect/></svg>',
      ) + '<nc-group><nc-rect></nc-rect></nc-group><nc-cavnas><nc-line></nc-line></nc-cavnas>',
    );
    assert.deepEqual(warnings, [
      '<circle> is not drawn in a canvas. Write <nc-circle>.',
      '<g> is not drawn in a canvas. Write <nc-group>.',
      '<nc-banana> is not a tag of nc-elements. Check its spelling, or define it if it is your own.',
      '<nc-cavnas> is not a tag of nc-elements. Write <nc-canvas>.',
      '<nc-cirlce> is not a tag of nc-elements. Write <nc-circle>.',
      '<nc-group> is outside any canvas, so it is not drawn. Put it inside an <nc-canvas>.',
      '<svg> is not drawn in a canvas. Put it in <nc-svg>.',
    ]);
  });

  it('notices what a script adds to a scene that is already drawn', async (test) => {
    const { warnings } = await visit(test, inCanvas('<nc-group></nc-group>'), () => {
      const group = document.querySelector('nc-group');
      group.setAttribute('alpha', '.5');
      group.append(document.createElementNS('http://www.w3.org/2000/svg', 'path'));
    });
    assert.deepEqual(warnings, [
      '<nc-group> has no attribute "alpha". Write opacity.',
      '<path> is not drawn in a canvas. Write <nc-path>.',
    ]);
  });

  it('finds one mistake among thousands of shapes', async (test) => {
    const many = '<nc-rect x="1"></nc-rect>'.repeat(6000);
    const { warnings } = await visit(test, inCanvas(`${many}<nc-rect fil="red"></nc-rect>`));
    assert.deepEqual(warnings, ['<nc-rect> has no attribute "fil". Write fill.']);
  });

  it('loads nothing for frameworks’ attributes, late tags and shapes that are moved in', async (test) => {
    const attributes = `data-r aria-label hx-get x-data _ngcontent-c1 ng-reflect-x v-if onclick wire:click :x @click
      id class style title lang dir slot part tabindex role inert translate itemprop autofocus`;
    const outcome = await visit(
      test,
      `<nc-canvas ${attributes}><nc-rect ${attributes}></nc-rect><nc-late r="1"></nc-late><div></div></nc-canvas>
      <nc-circle></nc-circle><div hidden><nc-rect></nc-rect></div><my-chart><nc-rect></nc-rect></my-chart>`,
      () => {
        class Late extends customElements.get('nc-rect') {
          static observedAttributes = [...super.observedAttributes, 'r'];
        }
        customElements.define('nc-late', Late);
        document.querySelector('nc-canvas').append(document.querySelector('nc-circle'));
      },
    );
    assert.deepEqual(outcome, { warnings: [], loadedTables: false });
  });

  it('loads nothing for a correct page of every family', async (test) => {
    const html = `${inCanvas(`${everyFamily()}<nc-html><svg><circle r="2"/></svg></nc-html><nc-svg><svg><circle r="2"/></svg></nc-svg>`)}
      <nc-definition name="a"><nc-composition><nc-rect></nc-rect></nc-composition></nc-definition>
      <nc-sound></nc-sound>`;
    assert.deepEqual(
      await visit(test, html, undefined, 'nc-elements.js').then(({ warnings }) => warnings),
      [],
    );
    assert.deepEqual(await visit(test, html), { warnings: [], loadedTables: false });
  });

  it('leaves an author’s own attributes alone', async (test) => {
    const outcome = await visit(
      test,
      inCanvas(
        '<nc-rect selected weight player kind="a"></nc-rect><nc-rect tabindex="0" draggable="true"></nc-rect><my-dot r="2"></my-dot>',
      ),
      () => customElements.define('my-dot', class extends customElements.get('nc-circle') {}),
    );
    assert.deepEqual(outcome, { warnings: [], loadedTables: true });
  });
});
