import { expect } from '@open-wc/testing';
import {
  accessibilityTree,
  devtools,
  keyDown,
  keyUp,
  mouse,
  press,
  type,
} from '../../support/input.js';
import { CLEAR, colorAt, screenshot } from '../../support/pixels.js';
import {
  $,
  expectRect,
  frames,
  mount,
  onCleanup,
  record,
  scene,
  takeFaults,
} from '../../support/scene.js';

const WIDE = 'width="400" height="300"';
const names = async (role) =>
  (await accessibilityTree()).filter((node) => node.role === role).map(({ name }) => name);

describe('<nc-tabs>', () => {
  const TABS = `<nc-tabs aria-label="Parts"><nc-tab label="One"><nc-button>First</nc-button></nc-tab>
    <nc-tab label="Off" disabled></nc-tab><nc-tab label="Three"><nc-button>Third</nc-button></nc-tab></nc-tabs>`;

  for (const [index, left] of [
    [0, ['Off', 'Three']],
    [2, ['One', 'Off']],
  ]) {
    it(`has no tab for page ${index} while that is anchored`, async () => {
      const canvas = await scene(TABS, WIDE);
      const page = $('nc-tabs').children[index];
      page.anchor = 'center';
      await canvas.updateComplete;
      expect(await names('tab')).to.eql(left);
      page.anchor = null;
      await canvas.updateComplete;
      expect(await names('tab')).to.eql(['One', 'Off', 'Three']);
    });
  }

  it('shows one page, to the eye, the keyboard and screen readers', async () => {
    const canvas = await scene(TABS, WIDE);
    const changes = record($('nc-tabs'), 'change', ({ target }) => target.index);
    expect([await names('tab'), await names('tabpanel'), await names('button')]).to.eql([
      ['One', 'Off', 'Three'],
      ['One'],
      ['First'],
    ]);
    await expect(canvas).to.be.accessible();
    await mouse.click(75, 20);
    await mouse.click(130, 20);
    await canvas.updateComplete;
    expect([changes, await names('button'), canvas.hitTest(20, 70).textContent]).to.eql([
      [2],
      ['Third'],
      'Third',
    ]);
    $('nc-tabs').index = 0;
    expect([canvas.hitTest(20, 70).textContent, changes.length]).to.eql(['First', 1]);
  });

  it('has no tab for a hidden page, narrows tabs to fit, and lets go of its pages', async () => {
    const canvas = await scene(TABS, WIDE);
    const [first, , third] = $('nc-tabs').children;
    first.hidden = true;
    $('nc-tabs').width = 70;
    await canvas.updateComplete;
    expect([await names('tab'), await names('tabpanel')]).to.eql([['Off', 'Three'], ['Off']]);
    expect(
      $('nc-tabs').shadowRoot.querySelector('button:last-child').getBoundingClientRect().right,
    ).to.be.at.most(70);
    $('nc-tabs').replaceWith(third);
    expect(canvas.hitTest(9, 9).textContent).to.equal('Third');
  });

  it('follows the arrows, Home and End, and Tab goes into the page', async () => {
    const canvas = await scene(TABS, WIDE);
    const indexes = [];
    for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'End']) {
      await press(key);
      indexes.push($('nc-tabs').index);
    }
    await canvas.updateComplete;
    await press('Tab');
    await press('Tab');
    expect([indexes, document.activeElement.textContent]).to.eql([[0, 2, 0, 2, 0, 2], 'Third']);
  });
});

describe('<nc-carousel>', () => {
  const carousel = (attributes) =>
    scene(
      `<nc-carousel aria-label="Art" ${attributes}>${['#f00', '#0f0', '#00f'].map((fill) => `<nc-rect width="200" height="50" fill="${fill}"></nc-rect>`).join('')}</nc-carousel>`,
    );

  /** Stands in for the browser's intervals, so that time can be made to pass. */
  function takeOverIntervals() {
    const [running, original] = [new Map(), { setInterval, clearInterval }];
    let id = 0;
    window.setInterval = (callback, delay) => (running.set(++id, { callback, delay }), id);
    window.clearInterval = (which) => running.delete(which);
    onCleanup(() => Object.assign(window, original));
    return running;
  }

  it('goes to the slide of a dot', async () => {
    const canvas = await carousel('');
    await mouse.click(124, 68);
    await canvas.updateComplete;
    expect([$('nc-carousel').index, colorAt(canvas, 9, 9)]).to.eql([2, '0000ff']);
    await expect(canvas).to.be.accessible();
  });

  it('plays in a loop, and rests under the pointer, when paused and when removed', async () => {
    const running = takeOverIntervals();
    const canvas = await carousel('autoplay interval="300ms" index="2"');
    const delays = async () => (
      await canvas.updateComplete,
      Array.from(running.values(), ({ delay }) => delay)
    );
    [...running.values()][0].callback();
    expect([await delays(), colorAt(canvas, 9, 9)]).to.eql([[300], 'ff0000']);
    await mouse.move(50, 20);
    expect(await delays()).to.eql([]);
    await mouse.click(136, 68);
    await mouse.move(500, 500);
    expect([await delays(), await names('button')]).to.eql([[], ['Play']]);
    await press('Enter');
    expect(await delays()).to.eql([300]);
    $('nc-carousel').remove();
    expect(await delays()).to.eql([]);
  });

  it('does not start by itself under reduced motion', async () => {
    onCleanup(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
    await devtools('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
    });
    const running = takeOverIntervals();
    await carousel('autoplay');
    expect([running.size, $('nc-carousel').playing]).to.eql([0, false]);
  });
});

describe('<nc-dialog>', () => {
  const page = (attributes = '') =>
    mount(`<nc-canvas ${WIDE}><nc-button id="opener" onclick="this.nextSibling.firstChild.showModal()">Open</nc-button><nc-group x="70" scale="2" clip="xywh(0 0 1 1)"><nc-dialog title="Rename" ${attributes}>
      <nc-input id="first" aria-label="Name"></nc-input><nc-button id="last">Done</nc-button></nc-dialog></nc-group></nc-canvas><button>Page</button>`);

  it('opens in the middle of the canvas, and keeps Tab inside', async () => {
    const canvas = await page();
    expect(await names('dialog')).to.eql([]);
    await mouse.clickOn($('#opener'));
    const { x, y, width, height } = $('nc-dialog').getBoundingClientRect();
    expect([x + width / 2, y + height / 2].map(Math.round)).to.eql([200, 150]);
    const stops = [document.activeElement.id];
    for (const backwards of [false, false, true, true]) {
      if (backwards) await keyDown('Shift');
      await press('Tab');
      await keyUp('Shift');
      stops.push(document.activeElement.id);
    }
    expect(stops).to.eql(['first', 'last', 'first', 'last', 'first']);
    expect(await names('dialog')).to.eql(['Rename']);
    await expect(canvas).to.be.accessible();
  });

  it('takes the pointer from the rest, and gives the focus back on Escape', async () => {
    const canvas = await page();
    await mouse.clickOn($('#opener'));
    const events = [
      record($('#opener'), 'click pointerover'),
      record($('nc-dialog'), 'cancel close', ({ type: name }) => name),
    ];
    await mouse.click(10, 10);
    $('nc-dialog').addEventListener('cancel', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    expect(events).to.eql([[], ['cancel']]);
    await press('Escape');
    await canvas.updateComplete;
    expect([events[1], document.activeElement.id, colorAt(canvas, 200, 150)]).to.eql([
      ['cancel', 'cancel', 'close'],
      'opener',
      CLEAR,
    ]);
  });

  it('frees the canvas while an ancestor hides it', async () => {
    const canvas = await page('open');
    $('nc-group').hidden = true;
    expect([canvas.hitTest(9, 9), await names('button')]).to.eql([$('#opener'), ['Open', 'Page']]);
    $('nc-group').hidden = false;
    expect(canvas.hitTest(9, 9)).to.equal($('nc-dialog'));
  });

  it('closes on Escape and gives the focus back, though it was moved and lost the focus', async () => {
    const canvas = await page();
    await mouse.clickOn($('#opener'));
    canvas.append($('nc-dialog'));
    await canvas.updateComplete;
    $('#first').remove();
    await press('Escape');
    expect([$('nc-dialog').open, document.activeElement.id]).to.eql([false, 'opener']);
  });

  it('is no taller than the canvas, so that a scroller in it scrolls', async () => {
    await scene(
      '<nc-dialog open><nc-scroll><nc-rect width="50" height="900"></nc-rect></nc-scroll></nc-dialog>',
      WIDE,
    );
    expect([$('nc-dialog'), $('nc-scroll')].map((element) => element.getBBox().height)).to.eql([
      300, 268,
    ]);
  });

  it('opens by its attribute, and frees the canvas when removed', async () => {
    const canvas = await page('open');
    expect([document.activeElement.id, canvas.hitTest(9, 9)]).to.eql(['first', $('nc-dialog')]);
    $('nc-dialog').remove();
    expect([canvas.hitTest(9, 9), await names('button')]).to.eql([$('#opener'), ['Open', 'Page']]);
  });
});

describe('tooltips', () => {
  const shown = async () => (await $('nc-canvas').updateComplete, names('tooltip'));

  it('show text for a shape or its group, beside the pointer and inside the canvas', async () => {
    const canvas = await scene(
      '<nc-group tooltip="<b>Plain</b>"><nc-rect width="400" height="300" fill="red"></nc-rect></nc-group>',
      WIDE,
    );
    await mouse.move(200, 100);
    expect([await shown(), colorAt(canvas, 200, 125)]).to.eql([['<b>Plain</b>'], 'ffffff']);
    await mouse.move(398, 298);
    await canvas.updateComplete;
    expect([colorAt(canvas, 380, 287), colorAt(canvas, 398, 287), canvas.hitTest(380, 280)]).to.eql(
      ['ffffff', 'ff0000', $('nc-rect')],
    );
    await mouse.move(500, 400);
    expect(await shown()).to.eql([]);
  });

  it('ask a function on each move, and report one that throws', async () => {
    await scene('<nc-rect x="10" width="99" height="99"></nc-rect>');
    $('nc-rect').tooltip = ({ localX }) => {
      if (localX > 50) throw new Error('too far');
      return `At ${localX}`;
    };
    const seen = [];
    for (const x of [20, 30, 90]) seen.push((await mouse.move(x, 9), await shown()));
    expect(seen).to.eql([['At 10'], ['At 20'], []]);
    expect(takeFaults()[0].message).to.equal('<nc-rect> has a tooltip that failed: too far');
  });

  it('show shapes on focus, describe the control, and go on Escape', async () => {
    const canvas = await scene(
      `<nc-button x="100" scale="2">Go<nc-tooltip padding="0"><nc-rect width="40" height="20" fill="lime"></nc-rect><nc-text>Sends it</nc-text></nc-tooltip></nc-button>`,
      WIDE,
    );
    await press('Tab');
    await canvas.updateComplete;
    expectRect($('nc-rect').getBoundingClientRect(), {
      x: $('nc-tooltip').getBoundingClientRect().x,
      y: 80,
      width: 40,
      height: 20,
    });
    expect($('nc-button').shadowRoot.activeElement.ariaDescription).to.equal('Sends it');
    await press('Escape');
    expect([await shown(), await names('button')]).to.eql([[], ['Go']]);
  });

  it('go with their element', async () => {
    await scene('<nc-rect width="99" height="99" tooltip="Hi"></nc-rect>');
    await mouse.move(9, 9);
    expect(await shown()).to.eql(['Hi']);
    $('nc-rect').remove();
    expect(await shown()).to.eql([]);
  });
});

describe('<nc-cursor>', () => {
  it('draws shapes as the pointer, with a pressed look', async () => {
    const canvas = await scene(
      '<nc-cursor><nc-circle radius="5" fill="red"></nc-circle><nc-circle pressed radius="5" fill="blue"></nc-circle></nc-cursor>',
    );
    const after = async (action) => (
      await action,
      await canvas.updateComplete,
      [colorAt(canvas, 2, 2), colorAt(canvas, 60, 70)]
    );
    expect(await after()).to.eql([CLEAR, CLEAR]);
    expect(await after(mouse.move(60, 70))).to.eql([CLEAR, 'ff0000']);
    expect([getComputedStyle(canvas.canvas).cursor, canvas.hitTest(60, 70)]).to.eql(['none', null]);
    expect(await after(mouse.down())).to.eql([CLEAR, '0000ff']);
    await mouse.up();
    expect(await after(mouse.move(500, 70))).to.eql([CLEAR, CLEAR]);
  });
});

describe('<nc-html>', () => {
  it('shows real DOM under the scene’s transform, and takes part in layout', async () => {
    await scene(`<nc-row x="20" y="30" scale="2"><nc-html><p style="margin:0;width:30px;height:20px;background:red"></p></nc-html>
      <nc-rect width="5"></nc-rect></nc-row><nc-text y="100" font-size="60" fill="none">███</nc-text>`);
    await frames(3);
    expectRect($('p').getBoundingClientRect(), { x: 20, y: 30, width: 60, height: 40 });
    expectRect($('nc-rect').getBoundingClientRect(), { x: 80, y: 30, width: 10, height: 40 });
    const page = await screenshot();
    // The text that is there for screen readers must not show.
    expect([colorAt(page, 50, 50), colorAt(page, 8, 8), colorAt(page, 30, 130)]).to.eql([
      'ff0000',
      'ffffff',
      'ffffff',
    ]);
  });

  it('gives its content the browser’s own events', async () => {
    const canvas = await scene('<nc-html x="20" y="20" rotation="10"><input></nc-html>');
    await frames(3);
    const events = record(
      $('input'),
      'pointerenter click',
      ({ type: name, isTrusted }) => `${name} ${isTrusted}`,
    );
    const overs = record(canvas, 'pointerover');
    await mouse.clickOn($('input'));
    await type('hi');
    expect([events, overs.length, $('input').value]).to.eql([
      ['pointerenter true', 'click true'],
      1,
      'hi',
    ]);
  });
});
