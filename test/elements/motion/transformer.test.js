import { expect } from '@open-wc/testing';
import {
  chord,
  keyDown,
  keyUp,
  mouse,
  press,
  skipInFirefox,
  skipInWebKit,
  touch,
} from '../../support/input.js';
import { colorAt, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import {
  $,
  create,
  expectRect,
  frames,
  mount,
  record,
  scene,
  seeded,
} from '../../support/scene.js';

const SHAPES = `<nc-rect id="a" x="40" y="60" width="60" height="40" fill="gold"></nc-rect>
  <nc-circle id="b" x="220" y="160" radius="30" fill="teal"></nc-circle>`;
const [ALT, CTRL, SHIFT] = [1, 2, 8];

async function editor(content = SHAPES, attributes = 'snap="0"', camera = 'x="200" y="150"') {
  await scene(
    `<nc-camera ${camera} controls><nc-transformer ${attributes}>${content}</nc-transformer></nc-camera>`,
    'width="400" height="300" style="--nc-danger: red"',
  );
  return $('nc-transformer');
}

async function drag(from, to, options) {
  await mouse.move(...from);
  await mouse.down(options);
  await mouse.move(...to, options);
  await mouse.up(options);
}

const ids = ({ selected }) => selected.map(({ id }) => id).join('');
const onScreen = (element, x, y) => Object.values($('nc-camera').toCanvas(element.toScene(x, y)));
const expectPoint = (actual, expected) =>
  actual.forEach((value, i) => expect(value).to.be.closeTo(expected[i], 0.02));

describe('<nc-transformer>', () => {
  it('selects by click, shift-click and marquee', async () => {
    const transformer = await editor();
    const selections = record(transformer, 'nc-select', () => ids(transformer));
    await mouse.click(70, 80);
    await mouse.click(220, 160, { modifiers: SHIFT });
    expect([...document.querySelectorAll(':state(selected)')]).to.have.length(2);
    await mouse.click(70, 80, { modifiers: SHIFT });
    await mouse.click(350, 20);
    await drag([300, 250], [90, 90]);
    await mouse.click(220, 160);
    expect(selections).to.eql(['a', 'ab', 'b', '', 'ab', 'b']);
    expect($('nc-camera').x).to.equal(200);
  });

  it('moves all that is selected as one edit, and Escape takes a move back', async () => {
    const transformer = await editor(SHAPES, 'snap="0"', 'x="130" y="100" zoom="2"');
    const changes = record(transformer, 'change');
    transformer.selected = transformer.children;
    await drag([80, 110], [120, 90]);
    await mouse.down();
    await mouse.move(200, 200);
    await press('Escape');
    await mouse.up();
    expect([$('#a').x, $('#a').y, $('#b').x, $('#b').y, changes.length]).to.eql([
      60, 50, 240, 150, 1,
    ]);
  });

  it('resizes real sizes from each handle, with the opposite side still', async () => {
    const transformer = await editor();
    for (const [from, expected, modifiers] of [
      [
        [100, 100],
        [40, 60, 80, 50],
      ],
      [
        [40, 60],
        [60, 70, 40, 30],
      ],
      [
        [100, 80],
        [40, 60, 80, 40],
      ],
      [
        [70, 60],
        [40, 70, 60, 30],
      ],
      [[100, 100], [20, 50, 100, 60], ALT],
      [[100, 100], [40, 60, 80, 53.333], SHIFT],
    ]) {
      transformer.selected = [$('#a')];
      await drag(from, [from[0] + 20, from[1] + 10], { modifiers });
      const { x, y, width, height, scaleX } = $('#a');
      expect([x, y, width, height, scaleX]).to.eql([...expected, 1]);
      transformer.undo();
    }
    transformer.selected = [$('#b')];
    await drag([250, 160], [270, 160]);
    expect($('#b')).to.include({ x: 230, y: 160, radius: 40 });
  });

  it('keeps a handle under the pointer and its opposite still, for any shape and transform', async () => {
    skipInFirefox('a driven mouse lands on whole pixels');
    skipInWebKit('a driven mouse lands on whole pixels');
    const random = seeded(3);
    for (const tag of [
      'nc-rect width="60" height="40" origin="center"',
      'nc-ellipse radius-x="30" radius-y="20"',
      'nc-polygon points="0 0 60 10 20 40"',
      'nc-group',
    ]) {
      const inside = tag === 'nc-group' ? '<nc-rect x="5" width="50" height="30"></nc-rect>' : '';
      const transformer = await editor(
        `<${tag} rotation="${random.between(0, 360)}" scale-y="-1.2">${inside}</${tag.split(' ')[0]}>`,
        'snap="0"',
        `zoom="1.3" rotation="${random.between(0, 90)}"`,
      );
      const shape = transformer.firstChild;
      const corner = (share) => {
        const { x, y, width, height } = shape.getBBox();
        return onScreen(shape, x + share * width, y + share * height);
      };
      transformer.selected = [shape];
      const [still, from, to] = [corner(0), corner(1), corner(1.4)];
      to[0] += 9;
      await drag(from, to);
      expectPoint(corner(0), still);
      expectPoint(corner(1), to);
      $('nc-canvas').parentNode.remove();
    }
  });

  it('wraps text anew from a side, and scales several shapes together', async () => {
    const transformer = await editor(
      `${SHAPES}<nc-text id="t" x="20" y="220" width="200" line-height="30px">one two three four</nc-text>`,
    );
    transformer.selected = [$('#t')];
    await drag([220, 235], [90, 235]);
    await transformer.updateComplete;
    expect($('#t')).to.include({ x: 20, y: 220, width: 70, scaleX: 1 });
    expect($('#t').lines.length).to.be.above(1);
    transformer.selected = [$('#a'), $('#b')];
    await drag([250, 190], [145, 125]);
    expectRect($('#a').getBoundingClientRect(), { x: 40, y: 60, width: 30, height: 20 });
    expect($('#b')).to.include({ x: 130, y: 110, radius: 15 });
  });

  it('turns about the middle, in steps with Shift', async () => {
    const transformer = await editor();
    transformer.selected = [$('#a')];
    await drag([70, 36], [170, 80]);
    expect($('#a').rotation).to.equal(90);
    expectPoint(onScreen($('#a'), 30, 20), [70, 80]);
    await drag([114, 80], [170, 140], { modifiers: SHIFT });
    expect($('#a').rotation).to.equal(120);
  });

  it('snaps to the edges and middles of the others with a guide, unless Ctrl is held', async () => {
    const transformer = await editor(SHAPES, '');
    await mouse.move(70, 80);
    await mouse.down();
    await mouse.move(90, 206);
    await transformer.updateComplete;
    expect([$('#a').x, $('#a').y]).to.eql([60, 190]);
    expect(colorAt($('nc-canvas'), 160, 190)).to.match(/^ff0000/);
    await mouse.move(90, 207, { modifiers: CTRL });
    expect($('#a').y).to.equal(187);
    await mouse.up();
    await transformer.updateComplete;
    expect(colorAt($('nc-canvas'), 160, 190)).to.equal('00000000');
  });

  it('shows handles of one size at any zoom, each with its cursor, and only those asked for', async () => {
    const transformer = await editor(SHAPES, '', 'x="70" y="80" zoom="4"');
    const canvas = $('nc-canvas');
    transformer.selected = [$('#a')];
    const cursors = [];
    for (const point of [
      [320, 230],
      [320, 70],
      [200, 230],
      [200, 46],
      [329, 239],
    ]) {
      await mouse.move(...point);
      cursors.push(canvas.canvas.style.cursor);
    }
    expect(cursors).to.eql(['nwse-resize', 'nesw-resize', 'ns-resize', 'grab', '']);
    await canvas.updateComplete;
    expect([colorAt(canvas, 322, 232), colorAt(canvas, 326, 236)]).to.eql(['ffffff', '00000000']);
    transformer.handles = 'rotate';
    expect([canvas.hitTest(323, 233), canvas.hitTest(200, 46)?.localName]).to.eql([
      null,
      'nc-transformer',
    ]);
  });

  it('can be used by keyboard alone', async () => {
    const transformer = await editor();
    await mouse.click(350, 20);
    for (const key of ['PageDown', 'ArrowRight']) await press(key);
    await chord('Shift', 'ArrowDown');
    await chord('Alt', 'ArrowRight');
    expect($('#a')).to.include({ x: 41, y: 70, width: 61 });
    await press(']');
    expect($('#a').rotation).to.equal(1);
    await chord('Control', 'a');
    await press('Delete');
    expect(transformer.children).to.have.length(0);
    for (const key of ['z', 'z', 'z', 'y']) await chord('Control', key);
    expect([$('#a').rotation, $('#a').width, transformer.children[1].id]).to.eql([0, 61, 'b']);
    await press('ArrowRight');
    expect($('nc-camera').x, 'with nothing selected').to.equal(240);
  });

  it('asks before it deletes, so that a framework can remove its own nodes', async () => {
    const transformer = await editor();
    const events = record(
      transformer,
      'nc-delete change',
      ({ type }) => `${type} ${ids(transformer)}`,
    );
    transformer.addEventListener('nc-delete', (event) => event.preventDefault(), { once: true });
    await mouse.click(70, 80);
    await press('Delete');
    expect([transformer.children.length, transformer.canUndo]).to.eql([2, false]);
    await press('Delete');
    expect(transformer.children).to.have.length(1);
    expect(events).to.eql(['nc-delete a', 'nc-delete a', 'change ']);
  });

  it('leaves the camera the middle button, Space and a finger on nothing', async () => {
    const transformer = await editor();
    await drag([70, 80], [80, 80], { button: 'middle' });
    await mouse.click(80, 80);
    await keyDown('Space');
    await drag([80, 80], [90, 80]);
    await keyUp('Space');
    await touch('touchStart', { x: 350, y: 20 });
    await touch('touchMove', { x: 380, y: 20 });
    await frames(2);
    await touch('touchEnd');
    expect([$('nc-camera').x, $('#a').x, ids(transformer)]).to.eql([150, 40, 'a']);
  });

  it('undoes and redoes any run of edits exactly, and its markup reloads to the same picture', async () => {
    const transformer = await editor(SHAPES + SHAPES.replace(/id="\w"/g, 'rotation="20"'), '');
    const canvas = $('nc-canvas');
    const random = seeded(9);
    const near = (point) => point.map((value) => value + random.between(8, 30));
    const dragFrom = (share, up = 0) => {
      const [shape] = (transformer.selected = transformer.selected.slice(0, 1));
      const { x, y, width, height } = shape.getBBox();
      const from = onScreen(shape, x + width * share, y + height * (up ? 0 : share) - up);
      return drag(from, near(from));
    };
    const edits = [
      () => dragFrom(0.5),
      () => dragFrom(1),
      () => dragFrom(0.5, 24),
      () => transformer.assign({ fill: `hsl(${random() * 360} 60% 50%)` }),
      () =>
        transformer.insert(create('nc-rect', { x: random() * 200, y: 50, width: 40, height: 40 })),
      () => (transformer.children.length > 2 ? transformer.deleteSelection() : undefined),
    ];
    const states = [canvas.toHTML()];
    transformer.addEventListener('change', () => states.push(canvas.toHTML()));
    for (let round = 0; round < 18; round++) {
      transformer.selected = [
        random.pick([...transformer.children]),
        random.pick([...transformer.children]),
      ];
      await edits[round % edits.length]();
    }
    const forwards = [...states];
    expect(forwards.length).to.be.above(14);
    while (transformer.canUndo) transformer.undo();
    while (transformer.canRedo) transformer.redo();
    expect(states).to.eql([...forwards, ...forwards.toReversed().slice(1), ...forwards.slice(1)]);
    transformer.selected = null;
    await canvas.updateComplete;
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
  });
});
