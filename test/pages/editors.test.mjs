import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { Resvg } from '@resvg/resvg-js';
import { answer, hover, swipe, useGallery } from './support.mjs';

const PHONE = { viewport: { width: 390, height: 1000 }, hasTouch: true, isMobile: true };
const open = useGallery();

const settled = (page) => page.locator('main nc-canvas').evaluate((one) => one.updateComplete);
const read = (page, reader) => page.locator('main nc-transformer').evaluate(reader);
const step = (title) => `main .step:has(nc-text:text-is("${title}"))`;

const saved = (page) => page.locator('main').getByText('Saved in').waitFor();

async function opened(page) {
  await page.locator('main nc-transformer > *').first().waitFor({ state: 'attached' });
  await settled(page);
}

async function editor(name, options) {
  const page = await open(name, options);
  await opened(page);
  return page;
}

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

/** Reloads once all is saved, and checks that the same picture comes back. */
async function expectKept(page) {
  const picture = () =>
    read(page, async (one) => [...new Uint8Array(await (await one.toBlob()).arrayBuffer())].join());
  await saved(page);
  await read(page, (one) => void (one.selected = []));
  const before = await picture();
  await page.reload();
  await opened(page);
  assert.ok((await picture()) === before, 'The picture has changed');
}

describe('the gallery’s node graph', () => {
  const edges = (page) =>
    read(page, (graph) =>
      [...graph.querySelectorAll('nc-connector')].map(
        ({ fromElement, toElement }) => `${fromElement.ariaLabel}, ${toElement.ariaLabel}`,
      ),
    );

  it('adds, names and joins a step by mouse, and opens it all again', async () => {
    const page = await editor('graph.html');
    await page.getByRole('button', { name: 'Add action' }).click();
    await page.getByRole('textbox').waitFor({ state: 'attached' });
    await page.keyboard.type('Refund\n');
    await settled(page);
    const ends = [`${step('In stock?')} .out`, step('Refund')];
    await drag(page, await hover(page, ends[0]), await hover(page, ends[1]));
    const joined = await edges(page);
    assert.equal(joined.at(-1), 'Out of In stock?, Into Refund');
    await expectKept(page);
    await drag(page, await hover(page, ends[0]), await hover(page, ends[1]));
    await page.locator('main').getByText('joined already').waitFor();
    assert.deepEqual(await edges(page), joined);
  });

  it('joins, deletes and undoes by keyboard', async () => {
    const page = await editor('graph.html');
    await page.getByRole('button', { name: 'Out of Order placed' }).focus();
    for (const key of ['Enter', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    assert.equal((await edges(page)).at(-1), 'Out of Order placed, Into Ship it');
    await page.getByRole('button', { name: 'Fit' }).press('Enter');
    for (const key of ['PageDown', 'Delete']) await page.keyboard.press(key);
    assert.equal((await edges(page)).length, 4);
    await page.keyboard.press('Control+z');
    assert.equal((await edges(page)).length, 6);
  });

  it('moves a step and joins it by touch on a phone', async () => {
    const page = await editor('graph.html', PHONE);
    await page.getByRole('button', { name: 'Add trigger' }).tap();
    await page.getByRole('textbox').waitFor({ state: 'attached' });
    await page.keyboard.type('Daily\n');
    await settled(page);
    const from = await hover(page, step('Daily'));
    await swipe(page, from, { x: from.x - 90, y: from.y + 50 });
    await settled(page);
    assert.ok(Math.abs((await hover(page, step('Daily'))).y - from.y - 50) < 8);
    await swipe(
      page,
      await hover(page, `${step('Daily')} .out`),
      await hover(page, step('In stock?')),
    );
    await page.locator('main nc-connector[from="#port-1"]').waitFor({ state: 'attached' });
    assert.equal((await edges(page)).at(-1), 'Out of Daily, Into In stock?');
  });
});

describe('the gallery’s design editor', () => {
  const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10">
    <rect width="10" height="10" fill="#f00"/><rect x="10" width="10" height="10" fill="#00f"/></svg>`;
  const PHOTO = new Resvg(
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20" fill="#f0f"/></svg>',
  )
    .render()
    .asPng();

  /** Drops a file at a point of the design's page. */
  async function drop(page, name, type, bytes, x, y) {
    const count = await read(page, (design) => design.children.length);
    await page.locator('#page').evaluate(
      (sheet, [name, type, bytes, x, y]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name, { type }));
        const { x: clientX, y: clientY } = new DOMPoint(x, y).matrixTransform(sheet.getScreenCTM());
        const init = { dataTransfer, clientX, clientY, bubbles: true, cancelable: true };
        sheet.closest('nc-canvas').dispatchEvent(new DragEvent('drop', init));
      },
      [name, type, [...Buffer.from(bytes)], x, y],
    );
    return count;
  }

  const added = (page, count) =>
    page.locator('main nc-transformer > *').nth(count).waitFor({ state: 'attached' });

  async function downloaded(page, name) {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name, exact: true }).click();
    return readFile(await (await download).path());
  }

  function colorsIn(svg, ...points) {
    const { pixels, width, height } = new Resvg(svg).render();
    const colorAt = ([x, y]) =>
      pixels.toString('hex', 4 * (y * width + x), 4 * (y * width + x) + 3);
    return [width, height, ...points.map(colorAt)];
  }

  it('takes an SVG and a photo, recolours a part, and gives the page as PNG and SVG', async () => {
    const page = await editor('design.html');
    await added(page, await drop(page, 'photo.png', 'image/png', PHOTO, 480, 340));
    // What stays is a copy, which has to show the same file.
    await page.getByLabel('Arrange').selectOption('Duplicate');
    await page
      .locator('main nc-image')
      .first()
      .evaluate((original) => original.remove());
    await added(page, await drop(page, 'logo.svg', 'image/svg+xml', LOGO, 160, 300));
    await page.getByLabel('Arrange').selectOption('Ungroup');
    await settled(page);
    const { x, y } = await hover(page, 'main nc-transformer > nc-rect:nth-last-child(2)');
    await page.mouse.click(x, y);
    await page.getByLabel('Colour').fill('#00ff00');

    const points = [
      [100, 300],
      [220, 300],
      [480, 340],
    ];
    const expected = [640, 440, '00ff00', '0000ff', 'ff00ff'];
    assert.deepEqual(colorsIn(await downloaded(page, 'SVG'), ...points), expected);
    const png = await downloaded(page, 'PNG');
    assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [1280, 880]);
    const framed = `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="440">
      <image width="640" height="440" href="data:image/png;base64,${png.toString('base64')}"/></svg>`;
    assert.deepEqual(colorsIn(framed, ...points), expected);
    await expectKept(page);
  });

  it('says which file it could not open', async () => {
    const page = await editor('design.html');
    await drop(page, 'notes.txt', 'text/plain', 'hello', 100, 100);
    await page.getByText('Could not open notes.txt').waitFor();
  });

  it('moves and restyles text by keyboard', async () => {
    const page = await editor('design.html');
    await page.getByRole('button', { name: 'Text' }).press('Enter');
    await page.getByRole('textbox', { name: 'Text' }).waitFor({ state: 'attached' });
    for (const key of ['a', 'Control+b', 'b', 'Control+Enter', 'Shift+ArrowLeft'])
      await page.keyboard.press(key);
    assert.deepEqual(
      await read(page, ({ lastElementChild: { x, value } }) => [x, ...value.toJSON()]),
      [310, { text: 'a', style: {} }, { text: 'b', style: { fontWeight: 700 } }],
    );
    await expectKept(page);
  });

  it('draws with a finger on a phone, as one step to undo', async () => {
    const page = await editor('design.html', PHONE);
    await page.getByRole('button', { name: 'Pen' }).tap();
    await settled(page);
    const from = await hover(page, '#page');
    await swipe(page, from, { x: from.x + 80, y: from.y + 30 });
    await saved(page);
    const ink = await page
      .locator('main nc-ink')
      .evaluate((one) => one.getBoundingClientRect().toJSON());
    assert.deepEqual(
      [ink.left - from.x, ink.right - from.x - 80].filter((off) => Math.abs(off) > 4),
      [],
    );
    // A tap so soon after a quick swipe may be taken as stopping a fling.
    await page.getByRole('button', { name: 'Undo' }).click();
    await page.locator('main nc-ink').waitFor({ state: 'detached' });
  });
});

describe('the design editor’s whiteboard', () => {
  const BOARD = 'design.html?whiteboard';
  const click = (page, name) => page.getByRole('button', { name, exact: true }).click();
  const ovals = (page) => page.locator('main nc-ellipse').count();
  const picture = (page) =>
    page.locator('main nc-canvas').evaluate(async (canvas) => {
      canvas.querySelector('nc-transformer').selected = [];
      document.activeElement.blur();
      await canvas.updateComplete;
      return canvas.canvas.toDataURL();
    });

  async function edit(page, words) {
    const { x, y } = await hover(page, `main nc-rect:has-text("${words}")`);
    await page.mouse.dblclick(x, y);
    await page.locator('main textarea').waitFor({ state: 'attached' });
  }

  async function retype(page, words, typed) {
    await edit(page, words);
    await page.keyboard.insertText(typed);
    await page.keyboard.press('Enter');
    await settled(page);
  }

  it('undoes a move and typing, and comes back with the same picture and view', async () => {
    const page = await editor(BOARD);
    const first = await picture(page);
    // A letter that is typed and erased is no edit.
    await edit(page, 'Measure');
    for (const key of ['End', 'x', 'Backspace', 'Enter']) await page.keyboard.press(key);
    const from = await hover(page, 'main nc-rect:has-text("manual")');
    await drag(page, from, { x: from.x - 150, y: from.y - 40 });
    await retype(page, 'manual', 'Changed <b>words</b>');
    assert.ok((await picture(page)) !== first);
    for (const name of ['Undo', 'Undo']) await click(page, name);
    assert.ok((await picture(page)) === first, 'It is not as it was');
    assert.equal(await page.getByRole('button', { name: 'Undo' }).isDisabled(), true);
    for (const name of ['Redo', 'Redo', 'Oval', 'Arrow']) await click(page, name);
    await page.mouse.move(from.x, from.y);
    await page.mouse.wheel(0, 150);
    await page.waitForFunction(
      () => JSON.parse(localStorage['nc-elements:view:whiteboard'] ?? '{}').zoom < 1,
    );
    await saved(page);
    const last = await picture(page);
    await page.getByRole('link', { name: 'Poster' }).click();
    await page.locator('main').getByText('Sunday at nine').first().waitFor({ state: 'attached' });
    await page.getByRole('link', { name: 'Whiteboard' }).click();
    await opened(page);
    assert.ok((await picture(page)) === last, 'The picture has changed');
  });

  it('keeps a long text on its note, and legible when the note is recoloured', async () => {
    const page = await editor(BOARD);
    const text = page.locator('main nc-text', { hasText: 'manual' });
    for (const words of ['manual, '.repeat(16), 'manual, '.repeat(150), 'manual'.repeat(70)]) {
      await retype(page, 'manual', words);
      const { width, height } = await text.evaluate((one) => one.getBBox().toJSON());
      assert.ok(width <= 170 && height > 60 && height <= 110, `${width} by ${height}`);
    }
    await page.getByLabel('Colour').fill('#00ff00');
    assert.deepEqual(await text.evaluate((one) => [one.parentNode.fill, one.fill]), [
      '#00ff00',
      '#1b1e28',
    ]);
  });

  it('asks before it saves over another tab’s board, or leaves in the middle of an edit', async () => {
    const page = await editor(BOARD);
    const other = await page.context().newPage();
    await other.goto(page.url());
    await opened(other);
    await click(other, 'Oval');
    await saved(other);
    await other.close();
    assert.match(await answer(page, false, () => click(page, 'Arrow')), /Another tab/);
    await saved(page);
    assert.equal(await ovals(page), 1);
    await click(page, 'Undo');
    assert.deepEqual([await ovals(page), await page.locator('main nc-polygon').count()], [0, 5]);
    await saved(page);

    await edit(page, 'manual');
    await page.keyboard.type('Mine');
    await answer(page, false, () => page.evaluate(() => location.reload()));
    assert.equal(await page.locator('main textarea').inputValue(), 'Mine');
  });

  it('opens a board that the released gallery saved, whose notes can be edited', async () => {
    const page = await open('hello.html');
    await page.evaluate(() => {
      localStorage['whiteboard-markup'] = `<nc-canvas><nc-camera controls><nc-transformer>
        <nc-rect width="170" height="110" fill="#ffe58a">
          <nc-text anchor="center" width="86%" align="center" fill="#1b1e28">Kept</nc-text>
        </nc-rect>
        <nc-ellipse x="300" radius-x="70" radius-y="45"></nc-ellipse>
      </nc-transformer></nc-camera></nc-canvas>`;
    });
    await page.goto(new URL(BOARD, page.url()).href);
    await opened(page);
    await retype(page, 'Kept', 'Kept and changed');
    await expectKept(page);
    assert.equal(await ovals(page), 1);
    assert.equal((await page.locator('main nc-text').textContent()).trim(), 'Kept and changed');
  });
});
