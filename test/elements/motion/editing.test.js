// What an app can ask of a transformer, beyond its defaults.
import { expect } from '@open-wc/testing';
import { chord, mouse, press, touch } from '../../support/input.js';
import { colorAt, quartersUrl } from '../../support/pixels.js';
import {
  $,
  create,
  expectRect,
  frames,
  mount,
  record,
  scene,
  seeded,
  takeFaults,
  until,
} from '../../support/scene.js';

const rect = (id, x, y, more = '') =>
  `<nc-rect id="${id}" x="${x}" y="${y}" ${/\bwidth/.test(more.replaceAll('-width', '')) ? '' : 'width="60" height="40"'} ${more}></nc-rect>`;
const A = rect('a', 40, 60);
const THREE = A + rect('b', 120, 120) + rect('c', 300, 200, 'width="20" height="20"');

async function editor(content = A, attributes = '', camera = 'x="200" y="150"') {
  await scene(
    `<nc-camera ${camera} controls><nc-transformer snap="0" ${attributes}>${content}</nc-transformer></nc-camera>`,
    'width="400" height="300"',
  );
  return $('nc-transformer');
}

async function drag(from, ...stops) {
  await mouse.move(...from);
  await mouse.down();
  for (const stop of stops) await mouse.move(...stop);
  await mouse.up();
}

const ids = (elements) => [...elements].map(({ id }) => id).join('');
const boxOf = (id) => $(`#${id}`).getBoundingClientRect();
const edits = (transformer) =>
  record(transformer, 'change', ({ detail }) => [
    detail.reason,
    ...detail.changes.map(({ element, before, after }) => [element.id, before, after]),
  ]);

describe('a transformer whose app owns the document', () => {
  it('says why and what has changed', async () => {
    const transformer = await editor(A, 'selected="#a"');
    const heard = edits(transformer);
    await drag([70, 80], [90, 80]);
    await drag([120, 80], [130, 80]);
    transformer.undo();
    transformer.assign({ strokeWidth: 3 });
    transformer.deleteSelection();
    transformer.undo();
    expect(heard).to.eql([
      ['move', ['a', { x: 40 }, { x: 60 }]],
      ['resize', ['a', { width: 60 }, { width: 70 }]],
      ['undo', ['a', { width: 70 }, { width: 60 }]],
      ['assign', ['a', { strokeWidth: undefined }, { strokeWidth: 3 }]],
      ['delete', ['a', { index: 0 }, null]],
      ['undo', ['a', null, { index: 0 }]],
    ]);
  });

  it('constrains, tells of and undoes the arrow keys of a focused child with drag', async () => {
    const transformer = await editor(rect('a', 40, 60, 'drag drag-friction="0.9" tabindex="0"'));
    const heard = edits(transformer);
    const ends = record(transformer, 'nc-dragend', ({ detail }) => detail.x);
    transformer.constrain = (_, { x }) => ({ x: Math.min(x, 41) });
    $('#a').focus();
    await press('ArrowRight');
    await press('ArrowRight');
    await until(() => ends.length === 2);
    transformer.undo();
    expect(ends).to.eql([41, 41]);
    expect(heard).to.eql([
      ['move', ['a', { x: 40 }, { x: 41 }]],
      ['undo', ['a', { x: 41 }, { x: 40 }]],
    ]);
  });

  it('undoes a run of arrow presses at once', async () => {
    const transformer = await editor(A, 'selected="#a"');
    transformer.focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown']) await press(key);
    transformer.undo();
    expect([$('#a').x, $('#a').y, transformer.canUndo]).to.eql([40, 60, false]);
  });

  it('leaves undo alone with history="off", and tells of a run once', async () => {
    const transformer = await editor(A, 'selected="#a" history="off"');
    const heard = edits(transformer);
    const undos = record(
      document,
      'keydown',
      (event) => event.key === 'z' && [event.defaultPrevented, heard.length],
    );
    transformer.focus();
    const frame = $('nc-canvas').shadowRoot.activeElement;
    // At once, since a slow driver could leave a pause between them.
    for (let i = 0; i < 3; i++)
      frame.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true, composed: true }),
      );
    await chord('Control', 'z');
    expect([heard, undos.at(-1), transformer.canUndo]).to.eql([
      [['move', ['a', { x: 40 }, { x: 43 }]]],
      [false, 1],
      false,
    ]);
    await press('ArrowDown');
    await until(() => heard.length === 2);
  });

  it('lets constrain alter or refuse a step, with the opposite side still', async () => {
    const transformer = await editor(A, 'selected="#a"');
    transformer.constrain = (_, values) =>
      values.y > 100 ? false : values.width > 80 ? { width: 80 } : values;
    await drag([40, 80], [5, 80]);
    expect($('#a')).to.include({ x: 20, width: 80 });
    await drag([60, 80], [60, 110], [70, 200]);
    expect($('#a')).to.include({ x: 20, y: 90 });
    transformer.constrain = () => {
      throw new Error('broken');
    };
    await drag([60, 110], [90, 110]);
    await transformer.updateComplete;
    expect([$('#a').x, takeFaults()[0].message]).to.eql([
      20,
      '<nc-rect> could not be constrained: broken',
    ]);
  });

  it('honours a child’s bounds, grid, axis and sizes', async () => {
    const limits = 'drag-bounds="0 0 200 200" drag-snap="20" min-width="40" max-height="60"';
    const transformer = await editor(rect('a', 40, 60, limits) + rect('b', 250, 20, 'drag="x"'));
    await drag([70, 80], [390, 107]);
    expect($('#a')).to.include({ x: 140, y: 80 });
    await drag([200, 120], [100, 290]);
    expect($('#a')).to.include({ x: 140, y: 80, width: 40, height: 60 });
    await drag([280, 40], [300, 90]);
    expect([$('#b').x, $('#b').y, ids(transformer.selected)]).to.eql([270, 20, 'b']);
    transformer.undo();
    expect($('#b').x).to.equal(250);
  });

  it('selects by a selector, even children that come later, until the user selects', async () => {
    const transformer = await editor(A, 'selected=".picked"');
    transformer.insertAdjacentHTML('beforeend', rect('b', 200, 200, 'class="picked"'));
    expect(ids(transformer.selected)).to.equal('b');
    expect($('nc-canvas').toHTML()).not.to.include('selected');
    await mouse.click(70, 80);
    expect(ids(transformer.selected)).to.equal('a');
    transformer.selected = '#';
    await transformer.updateComplete;
    expect(takeFaults()[0].message).to.match(/selected="#"; expected a selector/);
  });

  it('takes the keys back from a toolbar with focus(), on any keyboard', async () => {
    await mount(
      `<button>Add</button><nc-canvas width="200" height="200"><nc-transformer></nc-transformer></nc-canvas>`,
    );
    const transformer = $('nc-transformer');
    await mouse.clickOn($('button'));
    transformer.insert(create('nc-circle', { radius: 9 }));
    transformer.focus();
    await press('Delete');
    expect(transformer.children).to.have.length(0);
    const undo = { key: 'я', code: 'KeyZ', ctrlKey: true, bubbles: true, composed: true };
    $('nc-canvas').shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', undo));
    expect(transformer.children).to.have.length(1);
  });
});

describe('a transformer’s options', () => {
  it('keep the ratio of one child, or of all', async () => {
    const transformer = await editor(
      rect('a', 40, 60, 'keep-ratio') + rect('b', 200, 60),
      'selected="#a"',
    );
    await drag([100, 100], [130, 100]);
    Object.assign(transformer, { selected: '#b', keepRatio: true });
    await transformer.updateComplete;
    await drag([260, 80], [290, 80]);
    expect(['a', 'b'].map((id) => [boxOf(id).width, boxOf(id).height])).to.eql([
      [90, 60],
      [90, 60],
    ]);
  });

  it('flip past the opposite side, and back', async () => {
    await editor(rect('a', 140, 60), 'selected="#a" flip');
    await drag([200, 80], [100, 80], [170, 80]);
    expect($('#a')).to.include({ x: 140, width: 30, scaleX: 1 });
    await drag([170, 80], [90, 80]);
    expect($('#a')).to.include({ x: 140, width: 50, scaleX: -1, scaleY: 1 });
    expectRect(boxOf('a'), { x: 90, y: 60, width: 50, height: 40 });
  });

  it('choose the handles, their size, and the angles to snap to', async () => {
    const transformer = await editor(
      A,
      'selected="#a" resize-handles="se" handle-size="20" rotation-snaps="89"',
    );
    const canvas = $('nc-canvas');
    expect([canvas.hitTest(112, 112) === transformer, canvas.hitTest(37, 57)]).to.eql([true, null]);
    transformer.snap = 6;
    await drag([70, 36], [170, 80]);
    expect($('#a').rotation).to.equal(89);
  });

  it('resize text by its font, and undo leaves that inherited', async () => {
    const transformer = await editor(
      '<nc-text id="t" x="40" y="60" width="100" line-height="2">Hi</nc-text>',
      'selected="#t" text-resize="font" font-size="20"',
    );
    await drag([140, 100], [240, 140]);
    expect($('#t')).to.include({ x: 40, y: 60, fontSize: 40, width: 200, scaleX: 1 });
    transformer.undo();
    expect(boxOf('t').height).to.equal(40);
  });

  it('select by a right click', async () => {
    const transformer = await editor(A, 'context-select');
    const selected = record(
      document,
      'contextmenu',
      (event) => (event.preventDefault(), ids(transformer.selected)),
    );
    await mouse.click(70, 80, { button: 'right' });
    expect(selected).to.eql(['a']);
  });

  it('pan while a drag is held at the edge, with the child under the pointer', async () => {
    await editor(A, 'drag-scroll');
    await mouse.move(70, 80);
    await mouse.down();
    await mouse.move(395, 80);
    await until(() => $('nc-camera').x > 260);
    await mouse.up();
    const { x } = $('nc-camera');
    await frames(2);
    expect([$('nc-camera').x, $('nc-camera').y]).to.eql([x, 150]);
    expect(boxOf('a').x).to.be.closeTo(365, 0.01);
  });
});

describe('a transformer with edit-points', () => {
  const POLYGON = '<nc-polygon id="p" x="100" y="100" points="0 0 100 0 100 100"></nc-polygon>';

  it('has a line’s end follow the pointer under any transform, and the other stay', async () => {
    await editor(
      '<nc-line id="l" x="99" y="80" x2="80" y2="20" rotation="40" scale="1.5" origin="center"></nc-line>',
      'selected="#l" edit-points',
    );
    const line = $('#l');
    const ends = () =>
      [line.toScene(line.x1, line.y1), line.toScene(line.x2, line.y2)].flatMap(({ x, y }) => [
        x,
        y,
      ]);
    const before = ends();
    const [x, y] = before.slice(2).map(Math.round);
    await drag([x, y], [x + 70, y - 30]);
    ends().forEach((value, i) => expect(value).to.be.closeTo(before[i] + [0, 0, 70, -30][i], 0.01));
  });

  it('keeps the other corners still inside a transform attribute', async () => {
    await editor(
      '<nc-polygon id="p" x="50" y="50" points="0 0 40 0 40 40" transform="scale(2)" rotation="90" origin="center"></nc-polygon>',
      'selected="#p" edit-points',
    );
    const cornerAt = (x, y) => {
      const point = $('#p').toScene(x, y);
      return [Math.round(point.x), Math.round(point.y)];
    };
    const [still, [x, y]] = [cornerAt(0, 0), cornerAt(40, 40)];
    await drag([x, y], [x - 40, y + 40]);
    expect([$('#p').points, cornerAt(0, 0)]).to.eql([[0, 0, 40, 0, 60, 60], still]);
  });

  it('adds a corner by a drag and removes one by a double click, down to three', async () => {
    const transformer = await editor(POLYGON, 'selected="#p" edit-points');
    const heard = record(
      transformer,
      'change',
      ({ detail }) => `${detail.reason} ${$('#p').points}`,
    );
    await drag([150, 100], [150, 60]);
    for (const [x, y] of [
      [200, 100],
      [200, 200],
    ]) {
      await mouse.click(x, y);
      await mouse.click(x, y, { clickCount: 2 });
    }
    transformer.undo();
    expect(heard).to.eql([
      'reshape 0,0,50,-40,100,0,100,100',
      'reshape 0,0,50,-40,100,100',
      'undo 0,0,50,-40,100,0,100,100',
    ]);
  });

  it('works by keys', async () => {
    const transformer = await editor(POLYGON, 'selected="#p" edit-points');
    transformer.focus();
    for (const key of [',', 'Enter', 'ArrowLeft', '.', 'Delete', 'Escape', 'ArrowDown'])
      await press(key);
    expect([$('#p').points, $('#p').y]).to.eql([[100, 0, 100, 100, 49, 50], 101]);
  });
});

describe('a transformer with crop-images', () => {
  it('keeps the picture still inside a transform attribute', async () => {
    await editor(
      `<nc-image id="i" x="50" y="50" width="100" transform="scale(2)" src="${quartersUrl(40, 20)}"></nc-image>`,
      'selected="#i" crop-images',
    );
    await drag([100, 100], [150, 125]);
    expectRect(boxOf('i'), { x: 150, y: 125, width: 150, height: 75 });
  });

  it('moves an edge while the picture stays, and no further than the picture goes', async () => {
    const transformer = await editor(
      `<nc-image id="i" x="100" y="100" width="200" src="${quartersUrl(40, 20)}"></nc-image>`,
      'selected="#i" crop-images',
    );
    const colors = () =>
      [
        [170, 140],
        [260, 180],
      ].map((at) => colorAt($('nc-canvas'), ...at));
    const before = colors();
    await drag([100, 100], [150, 125]);
    await transformer.updateComplete;
    expect([$('#i').crop, colors()]).to.eql([[10, 5, 30, 15], before]);
    expectRect(boxOf('i'), { x: 150, y: 125, width: 150, height: 75 });
    await drag([150, 162], [20, 162]);
    expectRect(boxOf('i'), { x: 100, y: 125, width: 200, height: 75 });
    transformer.undo();
    transformer.undo();
    expect([$('#i').crop, $('#i').height]).to.eql([undefined, undefined]);
  });
});

describe('a transformer’s commands', () => {
  it('align and distribute', async () => {
    const transformer = await editor(THREE, 'selected="*"');
    transformer.alignSelection('bottom');
    transformer.distribute('horizontal');
    expect(['a', 'b', 'c'].map((id) => [boxOf(id).x, boxOf(id).bottom])).to.eql([
      [40, 220],
      [170, 220],
      [300, 220],
    ]);
    expect(() => transformer.alignSelection('up')).to.throw(/"up"; expected one of left/);
  });

  it('reorder, keeping the order of those that move', async () => {
    const transformer = await editor(THREE + rect('d', 0, 0));
    const orders = [
      ['#a, #b', 'forward'],
      ['#a, #c', 'front'],
      ['#b, #d', 'backward'],
      ['#c, #d', 'back'],
    ].map(([selected, order]) => {
      transformer.selected = selected;
      transformer.reorder(order);
      const after = ids(transformer.children);
      transformer.undo();
      return after;
    });
    expect([orders, ids(transformer.children)]).to.eql([['cabd', 'bdac', 'badc', 'cdab'], 'abcd']);
  });

  it('ungroup with every place and colour kept, and refuse to lose a clip', async () => {
    const transformer = await editor(
      `<nc-group x="150" rotation="30" scale-x="-1.5" fill="red" opacity=".5">${rect('a', 9, 9, 'rotation="20" origin="center" opacity=".5"')}${rect('b', 50, 70, 'fill="blue" scale="2"')}</nc-group>
      <nc-group clip="circle()">${rect('c', 0, 0)}</nc-group>`,
      'selected="nc-group"',
    );
    const matrices = () =>
      ['a', 'b'].flatMap((id) => [...'abcdef'].map((name) => $(`#${id}`).getScreenCTM()[name]));
    const before = matrices();
    transformer.ungroup();
    await transformer.updateComplete;
    matrices().forEach((value, i) => expect(value).to.be.closeTo(before[i], 0.002));
    expect(['a', 'b'].map((id) => [$(`#${id}`).fill, $(`#${id}`).opacity])).to.eql([
      ['red', 0.25],
      ['blue', 0.5],
    ]);
    expect([ids(transformer.selected), takeFaults()[0].message]).to.eql([
      'ab',
      '<nc-group> has a clip, which ungrouping would lose',
    ]);
  });

  it('are all undone to the first markup, and redone to the last', async () => {
    const transformer = await editor(THREE + '<nc-text x="9" y="9">Words</nc-text>');
    const canvas = $('nc-canvas');
    const random = seeded(4);
    const commands = [
      () => transformer.group(),
      () => transformer.ungroup(),
      () => transformer.duplicate(),
      () => transformer.children.length > 3 && transformer.deleteSelection(),
      () => transformer.alignSelection(random.pick(['left', 'center', 'middle', 'bottom'])),
      () => transformer.distribute(random.pick(['horizontal', 'vertical'])),
      () => transformer.reorder(random.pick(['front', 'forward', 'backward', 'back'])),
      () =>
        transformer.assign({
          rotation: Math.round(random() * 90),
          strokeWidth: random.pick([1, 2]),
        }),
    ];
    const states = [canvas.toHTML()];
    transformer.addEventListener('change', () => states.push(canvas.toHTML()));
    for (let round = 0; round < 80; round++) {
      transformer.selected = [...transformer.children].filter(() => random() < 0.6);
      random.pick(commands)();
    }
    const forwards = [...states];
    expect(forwards.length).to.be.above(30);
    while (transformer.canUndo) transformer.undo();
    while (transformer.canRedo) transformer.redo();
    expect(states).to.eql([...forwards, ...forwards.toReversed().slice(1), ...forwards.slice(1)]);
  });

  it('cut and paste through the system’s clipboard', async () => {
    const transformer = await editor(A, 'clipboard');
    await drag([70, 80], [90, 80]);
    await chord('Control', 'x');
    expect(transformer.children).to.have.length(0);
    await chord('Control', 'v');
    await until(() => transformer.children.length);
    expect(transformer.selected[0]).to.include({ localName: 'nc-rect', x: 60, width: 60 });
  });

  it('paste nothing that can run, and name what is left out', async () => {
    const transformer = await editor('', 'clipboard');
    transformer.focus();
    const markup = `<nc-link href=" javascript:ran()" onclick="ran()"><nc-text style="color:red">A<b onclick="ran()">b</b><img src="x" onerror="ran()"></nc-text></nc-link>
      <script>ran()</script><nc-html><iframe></iframe></nc-html><nc-link href="https://example.com/"></nc-link>`;
    // Firefox gives an event that a script makes no data.
    const event = Object.assign(new Event('paste', { bubbles: true }), {
      clipboardData: { getData: () => markup },
    });
    document.body.dispatchEvent(event);
    await transformer.updateComplete;
    expect(transformer.innerHTML).to.equal(
      '<nc-link><nc-text>A<b>b</b></nc-text></nc-link><nc-link href="https://example.com/"></nc-link>',
    );
    expect(takeFaults()[0].message).to.match(/href, onclick, style, <img>, <script>, <nc-html>$/);
  });
});

describe('editing', () => {
  it('moves a small selection by its middle', async () => {
    await editor(rect('a', 100, 100, 'width="12" height="12"'), 'selected="#a"');
    await drag([106, 106], [126, 106]);
    expect($('#a')).to.include({ x: 120, width: 12, height: 12 });
  });

  it('gives way to a pinch, and edits nothing', async () => {
    const transformer = await editor();
    const heard = edits(transformer);
    const fingers = (a, b) => [{ id: 0, x: a, y: 80 }, ...(b ? [{ id: 1, x: b, y: 80 }] : [])];
    await touch('touchStart', ...fingers(70));
    await touch('touchMove', ...fingers(100));
    await until(() => $('#a').x === 70);
    await touch('touchStart', ...fingers(100, 200));
    await touch('touchMove', ...fingers(50, 250));
    await until(() => $('nc-camera').zoom > 1.99);
    await touch('touchEnd');
    expect([$('#a').x, heard]).to.eql([40, []]);
  });

  it('selects by a marquee only what it touches', async () => {
    const transformer = await editor(`<nc-line id="l" x="20" y="20" x2="260" y2="260"></nc-line>
      <nc-group id="g" x="290" y="20" clip="xywh(0 0 30px 30px)">${rect('r', 0, 0, 'width="100" height="200"')}</nc-group>`);
    const selections = [];
    for (const [from, to] of [
      [
        [200, 60],
        [380, 120],
      ],
      [
        [200, 60],
        [100, 130],
      ],
      [
        [350, 5],
        [300, 30],
      ],
    ]) {
      await drag(from, to);
      selections.push(ids(transformer.selected));
    }
    expect(selections).to.eql(['', 'l', 'g']);
    await drag([320, 50], [350, 80]);
    expect($('#g')).to.include({ x: 290, scaleX: 2, scaleY: 2 });
  });

  it('leaves the wheel to a text area that overflows', async () => {
    await editor(`<nc-textarea>${'line\n'.repeat(40)}</nc-textarea>`);
    const field = $('nc-textarea').shadowRoot.querySelector('textarea');
    await mouse.wheel(50, 30, 60);
    await until(() => field.scrollTop > 0);
    expect($('nc-camera').zoom).to.equal(1);
  });

  it('zooms back out to a fit that was beyond the usual zooms', async () => {
    await editor(A, '', 'zoom="0.05"');
    const camera = $('nc-camera');
    for (const factor of [8, 0.01]) camera.zoomBy(factor);
    expect(camera.zoom).to.equal(0.05);
  });

  it('scrolls the page under a drag that is held at the window’s edge', async () => {
    await scene(rect('a', 40, 60, 'drag drag-scroll'), 'width="400" height="3000"');
    await mouse.move(70, 80);
    await mouse.down();
    await mouse.move(70, innerHeight - 3);
    await until(() => scrollY > 100);
    await mouse.up();
    expect(boxOf('a').y).to.be.closeTo(innerHeight - 23, 1);
  });

  it('focuses a field in new HTML, by script or by autofocus', async () => {
    const canvas = await scene('<nc-group></nc-group>');
    for (const [id, autofocus] of [
      ['first', false],
      ['second', true],
    ]) {
      const [html, field] = [create('nc-html'), create('input', { id, autofocus })];
      html.append(field);
      $('nc-group').append(html);
      if (!autofocus) field.focus();
      await canvas.updateComplete;
      expect(document.activeElement.id).to.equal(id);
    }
  });
});
