// The gallery's pages keep what a user has made, say what is wrong, and work on a phone.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { answer, colorAt, complaintsOf, hover, swipe, useGallery } from './support.mjs';

const PHONE = {
  viewport: { width: 390, height: 740 },
  hasTouch: true,
  isMobile: true,
  reducedMotion: 'reduce',
};
const STILL = { reducedMotion: 'reduce' };

const open = useGallery();
const drawn = (page) =>
  page.locator('nc-canvas').evaluateAll((all) => Promise.all(all.map((one) => one.updateComplete)));
const read = (page, selector, name) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, key) => element[key], name);
const rectOf = (page, selector) =>
  page.locator(selector).evaluate((element) => element.getBoundingClientRect().toJSON());
const click = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function leaveAndComeBack(page) {
  await page.goto(new URL('hello.html', page.url()).href);
  await page.goBack();
  assert.equal(
    await page.evaluate(() => performance.getEntriesByType('navigation')[0].type),
    'back_forward',
  );
  await drawn(page);
}

describe('the playground', () => {
  const write = async (page, markup) => {
    await page.getByRole('textbox').click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(markup);
  };

  it('names each kind of mistake, every time that it is made', async () => {
    const page = await open('playground.html');
    for (const [markup, message] of [
      [
        '<nc-circle raduis="9"></nc-circle>',
        '<nc-circle> has no attribute "raduis". Write radius.',
      ],
      ['\n<nc-circle radius="9" />', 'Line 2: <nc-circle> cannot close itself in HTML'],
      ['<nc-circle radius="9" </nc-circle>', 'Line 1: <nc-circle> has no closing ">"'],
      ['<nc-rect>', 'Line 1: <nc-rect> has no </nc-rect>'],
      ['<circle r="9"></circle>', '<circle> is not drawn in a canvas. Write <nc-circle>.'],
      ['<nc-circle raduis="8"></nc-circle>', 'has no attribute "raduis"'],
    ]) {
      await write(page, `<nc-canvas>${markup}</nc-canvas>`);
      await page.locator('#faults').getByText(message).waitFor();
    }
    await write(
      page,
      '<nc-canvas><nc-text title="a > b">1 < 2<br/></nc-text><nc-details></nc-details></nc-canvas>',
    );
    await page.locator('nc-details:defined').waitFor({ state: 'attached' });
    assert.deepEqual(await page.locator('#faults li').allTextContents(), []);
    // The console has the kit's own warnings, of those that lasted long enough.
    for (const warning of complaintsOf(page)) assert.match(warning, /^<(?:nc-)?circle> /);
  });

  it('asks before a starter replaces a draft', async () => {
    const page = await open('playground.html');
    const draft = '<nc-canvas id="mine"></nc-canvas>';
    const choose = () => page.getByLabel('Start from').selectOption('solids');
    await write(page, draft);
    assert.match(await answer(page, false, choose), /your draft/);
    await page.reload();
    assert.equal(await page.getByRole('textbox').textContent(), draft);
    await answer(page, true, choose);
    await page.locator('.preview nc-cube').first().waitFor({ state: 'attached' });
  });
});

describe('the theme editor', () => {
  it('gives a rule that themes a canvas anywhere in a page', async () => {
    const page = await open('theme-editor.html');
    await page.getByLabel('Background').fill('#008000');
    const content = await page.locator('#rule').textContent();
    await page.goto(new URL('hello.html', page.url()).href);
    await page.evaluate(() => (document.body.innerHTML = '<nc-canvas></nc-canvas>'));
    await page.addStyleTag({ content });
    assert.equal(await colorAt(page, 4, 4), '0,128,0,255');
  });

  it('keeps a theme through Back, and asks before a preset replaces it', async () => {
    const page = await open('theme-editor.html');
    const state = async () => [
      await page.getByLabel('Start from').inputValue(),
      await page.getByLabel('Background').inputValue(),
      await colorAt(page, 8, 30),
    ];
    await page.getByLabel('Start from').selectOption('Colourful');
    await page.getByLabel('Background').fill('#008000');
    await leaveAndComeBack(page);
    const choose = () => page.getByLabel('Start from').selectOption('Dark');
    await answer(page, false, choose);
    assert.deepEqual(await state(), ['nc-colorful', '#008000', '0,128,0,255']);
    await answer(page, true, choose);
    assert.deepEqual(await state(), ['nc-dark', '#14161d', '20,22,29,255']);
  });
});

describe('after Back', () => {
  it('the controls page has the theme that is ticked', async () => {
    const page = await open('controls.html', STILL);
    await page.getByRole('radio', { name: 'Dark' }).check();
    await leaveAndComeBack(page);
    const ticked = await page.locator('[name=theme]:checked').inputValue();
    assert.equal((await read(page, 'nc-canvas', 'className')).replace('fitted', '').trim(), ticked);
  });

  it('the calendar shows what its controls say, and its form keeps the date', async () => {
    const page = await open('calendar.html');
    await page.getByRole('radio', { name: 'Week' }).click();
    await page.locator('#locale').evaluate((select) => (select.value = 'de'));
    await page.locator('#arrival').evaluate((calendar) => (calendar.value = calendar.min));
    const date = await read(page, '#arrival', 'value');
    await leaveAndComeBack(page);
    assert.equal(await read(page, '#view', 'value'), await read(page, '#main', 'view'));
    assert.equal(await read(page, '#locale', 'value'), await read(page, '#main', 'locale'));
    assert.equal(await page.locator('#submitted').textContent(), `arrival=${date}`);
  });

  it('the 3D page shows what its switch says', async () => {
    const page = await open('space.html');
    await page.getByRole('switch', { name: 'Wireframe' }).click();
    await leaveAndComeBack(page);
    assert.equal(
      await read(page, '#wire', 'checked'),
      await read(page, '#table > nc-cube', 'wireframe'),
    );
  });

  it('the Markdown page has what was typed', async () => {
    const page = await open('markdown.html');
    await page.locator('#source').fill('# Mine');
    await leaveAndComeBack(page);
    assert.equal(await read(page, '#notes', 'markdown'), '# Mine');
  });
});

describe('the kanban', () => {
  const titles = (page, name) =>
    page.getByRole('list', { name }).locator('.task > nc-text').allTextContents();

  it('grows to hold every card in one lane, and keeps the board', async () => {
    const page = await open('kanban.html', STILL);
    while ((await titles(page, 'To do')).length < 9) {
      await page.locator('.lane:not(:first-child) .task').first().focus();
      await page.keyboard.press('ArrowLeft');
    }
    await page.reload();
    await drawn(page);
    const last = await rectOf(page, '.lane:first-child .task >> nth=8');
    assert.ok(last.bottom < (await rectOf(page, 'nc-canvas')).bottom);
  });

  it('announces no move when a drag is cancelled', async () => {
    const page = await open('kanban.html', STILL);
    await drawn(page);
    const { x, y } = await hover(page, '.task:has-text("cameras")');
    await page.mouse.down();
    await page.mouse.move(x + 330, y, { steps: 3 });
    await page.keyboard.press('Escape');
    await page.mouse.up();
    assert.equal(await page.getByRole('status').textContent(), 'Still in To do, place 2.');
  });

  it('scrolls to a lane that is off a phone’s screen while a card is held at the edge', async () => {
    const page = await open('kanban.html', PHONE);
    await drawn(page);
    const devtools = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    const lane = () => rectOf(page, '[aria-label=Done]');
    assert.ok((await lane()).top > 740);
    const card = await rectOf(page, '.task:has-text("Sketch")');
    await touch('touchStart', { x: 190, y: card.top + 20 });
    for (const y of [card.top + 60, 600, 732]) await touch('touchMove', { x: 190, y });
    await page.waitForFunction(
      () => document.querySelector('[aria-label=Done]').getBoundingClientRect().top < 500,
    );
    await touch('touchMove', { x: 190, y: 400 });
    await drawn(page);
    await touch('touchMove', { x: 190, y: (await lane()).top + 40 });
    await touch('touchEnd');
    await page.getByText('Moved to Done').waitFor();
    assert.ok((await titles(page, 'Done')).includes('Sketch the empty state of the board'));
  });
});

describe('the county map', () => {
  it('says that its data has failed to load, and tries again', async () => {
    const page = await open('hello.html');
    await page.route(/counties-albers.*json$/, (route) => route.fulfill({ status: 503 }), {
      times: 1,
    });
    await page.goto(new URL('counties.html', page.url()).href);
    await page.getByText('could not be loaded: the server answered 503').waitFor();
    await click(page, 'Try again');
    await page.getByText('United States').waitFor();
    assert.match(complaintsOf(page).join(), /503/);
  });
});

describe('on a phone', () => {
  it('the settings show what was saved above the fold, and keep it in the form', async () => {
    const page = await open('settings.html', PHONE);
    await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
    await page.getByRole('textbox', { name: 'Email' }).fill('ada@example.com');
    await page.getByRole('switch').tap();
    await page.getByRole('checkbox').tap();
    await page.getByRole('button', { name: 'Save' }).tap();
    await page.getByText('name: Ada').waitFor();
    const { top, bottom } = await rectOf(page, '#submitted');
    assert.ok(top > 0 && bottom < 740, `from ${top} to ${bottom}`);
    assert.equal(await read(page, '#name', 'value'), 'Ada');
    assert.equal(await read(page, 'nc-switch', 'checked'), false);
  });

  it('the calendar gives events that overlap their titles', async () => {
    const page = await open('calendar.html', PHONE);
    await page.getByRole('radio', { name: '3 days' }).tap();
    const svg = await page.locator('#main').evaluate((calendar) => calendar.toSVG());
    for (const start of ['Pla', 'Des']) assert.match(svg, new RegExp(`>${start}[^<]*</text>`));
  });

  for (const [name, start] of [
    ['game.html', 'Play'],
    ['snake.html', 'Play'],
    ['platformer.html'],
    ['isometric.html'],
  ]) {
    it(`${name} can be paused and resumed`, async () => {
      const page = await open(name, PHONE);
      const tap = (words) => page.getByRole('button', { name: words, exact: true }).tap();
      const isPaused = () => page.locator('nc-canvas').evaluate(({ clock }) => clock.paused);
      // Or the snake could reach the wall first.
      if (name === 'snake.html')
        await page.locator('nc-canvas').evaluate(({ clock }) => (clock.timeScale = 0));
      if (start) await tap(start);
      await tap('Pause');
      assert.deepEqual([await isPaused(), await read(page, '#paused', 'hidden')], [true, false]);
      await tap('Resume');
      assert.equal(await isPaused(), false);
    });
  }

  it('the events page’s puck follows a finger, and the page stays still', async () => {
    const page = await open('events.html', PHONE);
    await drawn(page);
    const from = await hover(page, '#puck');
    await swipe(page, from, { x: from.x - 60, y: from.y - 120 });
    await page.locator('.log').getByText('pointerup').waitFor();
    const to = await hover(page, '#puck');
    assert.ok(Math.hypot(to.x - from.x + 60, to.y - from.y + 120) < 2, `at ${to.x}, ${to.y}`);
    assert.equal(await page.evaluate(() => scrollY), 0);
  });

  it('the 3D panel has controls that a finger can hit', async () => {
    const page = await open('space.html', PHONE);
    await drawn(page);
    // Not its bounding box, which a tilt makes taller.
    const heights = await page
      .locator('nc-switch, #reset')
      .evaluateAll((controls) =>
        controls.map((control) => control.getBBox().height * control.getScreenCTM().d),
      );
    assert.deepEqual(
      heights.map((height) => height >= 24),
      [true, true, true],
      String(heights),
    );
    await page.getByRole('switch', { name: 'Wireframe' }).tap();
    assert.equal(await read(page, '#table > nc-cube', 'wireframe'), true);
  });
});
