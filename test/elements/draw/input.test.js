import { expect } from '@open-wc/testing';
import { circle, group, line, link, portal, rectangle, text } from 'nc-elements';
import { mouse, press, touch } from '../../support/input.js';
import { CLEAR, colorAt } from '../../support/pixels.js';
import { $, frames, once, onCleanup, record, takeFaults } from '../../support/scene.js';
import { drawn, primitivesOf, redraw } from './support.js';

const square = (props, children) =>
  rectangle({ width: 40, height: 40, fill: 'red', ...props }, children);
const rounded = ({ x, y }) => [Math.round(x), Math.round(y)];

describe('the handlers of blocks', () => {
  it('bubble, each with the point in its own space, and can be stopped', async () => {
    const log = [];
    const onClick = (name) => (event, at) => {
      log.push([name, event.type, ...rounded(at), at.target.type]);
      if (event.shiftKey) event.stopPropagation();
    };
    await drawn(
      () =>
        group(
          { x: 100, rotation: 90, onClick: onClick('group') },
          square({ x: 10, scale: 2, onClick: onClick('square') }),
        ),
      '<nc-draw y="20"></nc-draw>',
    );
    await mouse.click(80, 40);
    expect(log.splice(0)).to.eql([
      ['square', 'click', 5, 10, 'rectangle'],
      ['group', 'click', 20, 20, 'rectangle'],
    ]);
    await mouse.click(80, 40, { modifiers: 8 });
    expect(log).to.have.length(1);
  });

  it('hear every kind of event', async () => {
    const types = new Set();
    const hear = (event) => (
      types.add(event.type),
      event.type === 'contextmenu' && event.preventDefault()
    );
    const names = 'Click DoubleClick ContextMenu PointerDown PointerMove PointerUp Wheel'.split(
      ' ',
    );
    await drawn(() => square(Object.fromEntries(names.map((name) => [`on${name}`, hear]))));
    await mouse.click(9, 9);
    await mouse.click(9, 9, { clickCount: 2 });
    await mouse.click(9, 9, { button: 'right' });
    await mouse.wheel(9, 9, 20);
    expect([...types].join(' ')).to.equal(
      'pointermove pointerdown pointerup click dblclick contextmenu wheel',
    );
  });

  it('redraw with no call', async () => {
    let fill = 'red';
    const canvas = await drawn(() => square({ fill, onClick: () => (fill = 'blue') }));
    await mouse.click(9, 9);
    await frames(2);
    expect(colorAt(canvas, 9, 9)).to.equal('0000ff');
  });

  it('give a click to what holds both the press and the release', async () => {
    const log = [];
    const named = (name) => ({ onClick: () => log.push(name) });
    await drawn(() => group(named('both'), [square(named('a')), square({ x: 50, ...named('b') })]));
    await mouse.move(9, 9);
    await mouse.down();
    await mouse.move(60, 9);
    await mouse.up();
    expect(log).to.eql(['both']);
  });

  it('hear a click on a block whose place in the list changed with the press, by its key', async () => {
    let [pressed, clicks] = [false, 0];
    const button = () =>
      square({ key: 'b', onPointerDown: () => (pressed = true), onClick: () => clicks++ });
    await drawn(() => (pressed ? [square({ x: 99 }), button()] : [button()]));
    await mouse.move(9, 9);
    await mouse.down();
    await frames(2);
    await mouse.up();
    expect(clicks).to.equal(1);
  });

  it('are picked by geometry, and leave the rest to what lies below', async () => {
    const canvas = await drawn(
      () => [
        circle({ x: 30, y: 30, radius: 30 }),
        square({ x: 70, pointerEvents: 'none' }),
        square({ x: 120, clip: 'xywh(0 0 20 40)' }),
        line({ y: 150, x2: 200, hitTolerance: 6 }),
      ],
      '<nc-rect width="200" height="200"></nc-rect><nc-draw></nc-draw>',
    );
    const hit = (point) => canvas.hitTest(...point).localName;
    expect(
      [
        [30, 30],
        [130, 9],
        [99, 155],
      ].map(hit),
    ).to.eql(Array(3).fill('nc-draw'));
    expect(
      [
        [3, 3],
        [80, 9],
        [150, 9],
        [99, 159],
      ].map(hit),
    ).to.eql(Array(4).fill('nc-rect'));
  });

  it('tell of hovering, also when a block moves from under a still pointer', async () => {
    const log = [];
    let x = 50;
    const named = (name) => ({ onHover: (on) => log.push(name + (on ? '+' : '-')) });
    const canvas = await drawn(() =>
      group(named('g'), [square({ cursor: 'help', ...named('a') }), square({ x, ...named('b') })]),
    );
    await mouse.move(9, 9);
    await frames(2);
    expect(getComputedStyle(canvas.canvas).cursor).to.equal('help');
    await mouse.move(60, 9);
    await frames(2);
    expect(getComputedStyle(canvas.canvas).cursor).to.not.equal('help');
    x = 120;
    await redraw();
    await frames(2);
    expect(log.join(' ')).to.equal('g+ a+ a- b+ b- g-');
  });

  it('are reported if they throw, and the others still run', async () => {
    let clicks = 0;
    const onClick = () => {
      throw new Error('oops');
    };
    const canvas = await drawn(() => group({ onClick: () => clicks++ }, square({ onClick })));
    await mouse.click(9, 9);
    await canvas.updateComplete;
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-draw> has a handler that failed: oops',
    ]);
    expect(clicks).to.equal(1);
  });
});

describe('dragging a block', () => {
  async function draggable(markup) {
    const state = { x: 0, y: 0, held: false, log: [] };
    const canvas = await drawn(() => {
      const { x, y, held, log } = state;
      const block = square({
        key: 'card',
        x,
        y,
        onClick: () => log.push('click'),
        onDragStart: () => (state.held = log.push('start')),
        onDrag: (_, { dx, dy }) => Object.assign(state, { x: state.x + dx, y: state.y + dy }),
        onDragEnd: (cancelled) => (state.held = !log.push(`end ${cancelled} at ${x}`)),
      });
      return group({ scale: 2 }, held ? portal({}, block) : block);
    }, markup);
    await mouse.move(20, 20);
    return [canvas, state];
  }

  it('follows the pointer in its parent’s space, into a portal and off the canvas, with no click', async () => {
    const [canvas, state] = await draggable();
    await mouse.down();
    await mouse.move(120, 60);
    await frames(2);
    expect([colorAt(canvas, 102, 42), colorAt(canvas, 20, 20)]).to.eql(['ff0000', CLEAR]);
    expect(getComputedStyle(canvas.canvas).cursor).to.equal('grabbing');
    await mouse.move(420, 60);
    await frames(2);
    await mouse.up();
    expect([rounded(state), state.log]).to.eql([
      [200, 20],
      ['start', 'end false at 200'],
    ]);
  });

  it('is a click if the pointer only slips, and is cancelled by Escape', async () => {
    const [, { log }] = await draggable();
    await mouse.down();
    await mouse.move(22, 20);
    await mouse.up();
    await mouse.down();
    await mouse.move(42, 20);
    await frames(2);
    await press('Escape');
    await mouse.up();
    expect(log).to.eql(['click', 'start', 'end true at 10']);
  });

  it('works by touch', async () => {
    const [, state] = await draggable();
    await touch('touchStart', { x: 20, y: 20 });
    await touch('touchMove', { x: 80, y: 100 });
    await touch('touchEnd');
    await frames(2);
    expect(rounded(state)).to.eql([30, 40]);
  });

  it('does not pan a camera', async () => {
    const [, state] = await draggable(
      '<nc-camera x="100" y="100" controls><nc-draw></nc-draw></nc-camera>',
    );
    await mouse.down();
    await mouse.move(60, 20);
    await mouse.up();
    expect([state.x, $('nc-camera').x]).to.eql([20, 100]);
  });

  it('is cancelled when the element is removed', async () => {
    const [, { log }] = await draggable();
    await mouse.down();
    await mouse.move(60, 20);
    await frames(2);
    $('nc-draw').remove();
    await mouse.move(80, 20);
    await mouse.up();
    expect(log).to.eql(['start', 'end true at 20']);
  });
});

describe('a tooltip', () => {
  async function words(canvas) {
    await canvas.updateComplete;
    return primitivesOf(canvas).flatMap(({ text }) => text ?? []);
  }

  it('shows while the pointer is on its block, until Escape or a press', async () => {
    const canvas = await drawn(() => [
      group({ tooltip: '<b>one' }, square()),
      square({ x: 50, tooltip: () => text({ text: 'two' }) }),
    ]);
    const after = async (action) => (await action, words(canvas));
    expect(await after(mouse.move(9, 9))).to.eql(['<b>one']);
    expect(await after(press('Escape'))).to.eql([]);
    expect(await after(mouse.move(60, 9))).to.eql(['two']);
    expect(await after(mouse.click(60, 9))).to.eql([]);
    expect(await after(mouse.move(9, 9))).to.eql(['<b>one']);
    expect(await after(mouse.move(150, 150))).to.eql([]);
  });

  it('has the words of the same frame, and then lets the canvas rest', async () => {
    let count = 1;
    const canvas = await drawn(() => square({ tooltip: `count ${count}` }));
    await mouse.move(9, 9);
    await canvas.updateComplete;
    let shown;
    canvas.renderer = { draw: ({ text }) => (shown = text ?? shown) };
    await canvas.updateComplete;
    count = 2;
    await redraw();
    expect(shown).to.equal('count 2');
    const later = record(canvas, 'nc-frame');
    await frames(3);
    expect(later).to.have.length(0);
  });

  it('stays upright, unscaled and inside the canvas, and takes no input', async () => {
    const canvas = await drawn(
      () => square({ tooltip: 'Sphinx of black quartz, judge my vow' }),
      '<nc-draw x="200" y="200" rotation="180" scale="2"></nc-draw>',
    );
    await mouse.move(195, 195);
    await canvas.updateComplete;
    const lines = [];
    canvas.renderer = { draw: ({ text, rect }, m) => text && lines.push([rect, { ...m }]) };
    canvas.flush();
    expect(lines.length).to.be.above(0);
    for (const [{ x, y, width, height }, { a, e, f }] of lines) {
      expect(a).to.be.closeTo(1, 1e-6);
      for (const edge of [x + e, x + e + width, y + f, y + f + height])
        expect(edge).to.be.within(0, 200);
      expect(canvas.hitTest(x + e + 2, y + f + 2)).to.equal(null);
    }
  });
});

describe('a link block', () => {
  it('is followed by a click that no handler prevents', async () => {
    onCleanup(() => history.replaceState(null, '', location.pathname + location.search));
    let prevent = true;
    const onClick = (event) => prevent && event.preventDefault();
    const canvas = await drawn(() => link({ href: '#there' }, square({ onClick })));
    await mouse.click(9, 9);
    expect([location.hash, getComputedStyle(canvas.canvas).cursor]).to.eql(['', 'pointer']);
    prevent = false;
    await mouse.click(9, 9);
    expect(location.hash).to.equal('#there');
  });

  for (const [name, target, options] of [
    ['_blank', '_blank'],
    ['the middle button', '', { button: 'middle' }],
  ]) {
    it(`opens a tab with no opener for ${name}`, async () => {
      await drawn(() => link({ href: '/test/support/opened.html', target }, square()));
      const channel = new BroadcastChannel('opened');
      const opened = once(channel, 'message');
      await mouse.click(9, 9, options);
      expect((await opened).data).to.eql({ hasOpener: false });
      channel.close();
    });
  }

  for (const href of ['javascript:window.ran=1', ' Java\tScript:window.ran=1', undefined]) {
    it(`refuses ${JSON.stringify(href)}`, async () => {
      const canvas = await drawn(() => link({ href }, square()));
      await mouse.click(9, 9);
      await canvas.updateComplete;
      expect(takeFaults()[0].message).to.contain('<nc-draw> has a link to');
      expect(window.ran).to.equal(undefined);
    });
  }
});
