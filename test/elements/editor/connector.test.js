import { expect } from '@open-wc/testing';
import { NcConnector, NcPort } from 'nc-elements';
import { mouse } from '../../support/input.js';
import { CLEAR, colorAt, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import {
  $,
  attach,
  create,
  mount,
  onCleanup,
  scene,
  seeded,
  takeFaults,
  until,
} from '../../support/scene.js';

const SIZE = 'width="400" height="300"';
const rect = (id, x, y, more = '', content = '') =>
  `<nc-rect id="${id}" x="${x}" y="${y}" width="60" height="40" ${more}>${content}</nc-rect>`;
const link = (more = '', from = '#a', to = '#b') =>
  `<nc-connector id="c" from="${from}" to="${to}" ${more}></nc-connector>`;

/** Its two ends, in the window. */
function endsOf(connector = $('#c')) {
  return [0, 1].flatMap((share) => {
    const { x, y } = connector.getScreenCTM().transformPoint(connector.pointAt(share));
    return [x, y];
  });
}

function expectEnds(expected, connector) {
  const { x, y } = $('nc-canvas').getBoundingClientRect();
  endsOf(connector).forEach((value, i) =>
    expect(value - (i % 2 ? y : x), `coordinate ${i}`).to.be.closeTo(expected[i], 0.1),
  );
}

describe('<nc-connector>', () => {
  it('ends at the outline of a rect, a circle, a turned shape and a group', async () => {
    await scene(
      `${link()}${rect('a', 20, 30)}<nc-circle id="b" x="210" y="170" radius="25"></nc-circle>
      <nc-rect id="turned" x="200" y="30" width="40" height="40" origin="center" rotation="45"></nc-rect>
      <nc-group id="group" x="30" y="200"><nc-rect width="10" height="10"></nc-rect><nc-circle x="30" y="30" radius="10"></nc-circle></nc-group>`,
      SIZE,
    );
    expectEnds([50 + 80 / 3, 70, 190, 155]);
    $('#c').to = $('#turned');
    expectEnds([80, 50, 220 - 20 * Math.SQRT2, 50]);
    $('#c').to = '#group';
    expectEnds([50, 70, 50, 200]);
    expect([$('#c').fromElement.id, $('#c').toElement.id]).to.eql(['a', 'group']);
  });

  it('follows ends at any depth in the frame in which they move', async () => {
    const canvas = await scene(
      `<nc-group id="outer"><nc-group scale="2">${rect('a', 0, 5)}</nc-group></nc-group>${rect('b', 300, 30)}
      <nc-group id="own" x="7" rotation="20">${link('stroke="red" stroke-width="4"')}</nc-group>`,
      SIZE,
    );
    expectEnds([120, 50, 300, 50]);
    $('#outer').y = $('#b').y = 150;
    $('#b').y += 30;
    canvas.flush();
    expect([colorAt(canvas, 200, 50), colorAt(canvas, 200, 200)]).to.eql([CLEAR, 'ff0000']);
    $('#own').rotation = -50;
    $('#c').x = 40;
    expectEnds([120, 200, 300, 200]);
  });

  it('follows a layout, a font and a real drag', async () => {
    const canvas = await scene(
      `<nc-row id="row" y="30" gap="10"><nc-text id="text">Hello</nc-text>${rect('a', 0, 0)}</nc-row>${rect('b', 300, 30, 'drag')}${link('from-side="right" to-side="left"')}`,
      SIZE,
    );
    const right = () => $('#a').getBoundingClientRect().right;
    for (const change of [() => ($('#row').gap = 30), () => ($('#text').fontSize = 30)]) {
      const before = right();
      change();
      expect(endsOf()[0])
        .to.be.closeTo(right(), 0.01)
        .and.above(before + 10);
    }
    const { x, y } = canvas.getBoundingClientRect();
    await mouse.move(x + 330, y + 50);
    await mouse.down();
    await mouse.move(x + 310, y + 150);
    await until(() => $('#b').y === 130);
    expectEnds([right() - x, 50, 280, 150]);
  });

  it('ends at ports, which follow their parent and take no room', async () => {
    await scene(
      `${rect('n', 20, 30, '', '<nc-port id="a" offset=".25"></nc-port>')}
      <nc-column id="m" x="200" y="100" padding="10">${rect('in', 0, 0)}<nc-port id="b" side="top"></nc-port></nc-column>${link('routing="curved"')}`,
      SIZE,
    );
    expectEnds([85, 40, 240, 95]);
    expect($('#m').getBBox().height).to.equal(60);
    $('#in').width = $('#n').width = 100;
    expectEnds([125, 40, 260, 95]);
    $('#b').side = 'bottom';
    $('#b').hidden = true;
    expectEnds([125, 40, 260, 165]);
  });

  it('keeps orthogonal routes upright and out of both nodes, whatever the sides', async () => {
    await scene(
      rect('a', 170, 130) + rect('b', 0, 0) + link('routing="orthogonal" bend-radius="0"'),
      SIZE,
    );
    const { between, pick } = seeded(5);
    const sides = ['auto', 'top', 'right', 'bottom', 'left'];
    let tried = 0;
    while (tried < 150) {
      const [x, y] = [between(0, 340), between(0, 260)];
      if (Math.abs(x - 170) < 70 && Math.abs(y - 130) < 50) continue;
      const to = tried++ % 10 ? '#b' : '#a';
      const [fromSide, toSide] = to === '#a' ? ['auto', 'auto'] : [pick(sides), pick(sides)];
      Object.assign($('#b'), { x, y });
      Object.assign($('#c'), { fromSide, toSide, to });
      const points = Array.from({ length: 61 }, (_, i) => $('#c').pointAt(i / 60));
      const where = `${x}, ${y}, ${fromSide} to ${toSide}`;
      const inside = (p, box) =>
        Math.abs(p.x - box.x - 30) < 29.99 && Math.abs(p.y - box.y - 20) < 19.99;
      expect(
        points.filter((p) => inside(p, $('#a')) || (to === '#b' && inside(p, $('#b')))),
        where,
      ).to.eql([]);
      const slanted = points
        .slice(1)
        .filter(
          (p, i) => Math.min(Math.abs(p.x - points[i].x), Math.abs(p.y - points[i].y)) > 1e-6,
        );
      expect(slanted.length, `bends at ${where}`).to.be.at.most(5);
    }
  });

  it('draws a label that takes the pointer, and reopens from toHTML()', async () => {
    const canvas = await scene(
      rect('a', 20, 30) + rect('b', 300, 30) + link('label="<b>Yes</b>" marker-end="triangle"'),
      SIZE,
    );
    expect(canvas.hitTest(190, 56)?.id).to.equal('c');
    const svg = new DOMParser().parseFromString(await canvas.toSVG(), 'image/svg+xml');
    expect(svg.querySelector('text').textContent).to.equal('<b>Yes</b>');
    Object.assign($('#c'), { to: $('#b'), labelPosition: 0.2 });
    await canvas.updateComplete;
    expect(canvas.hitTest(190, 56)?.id).not.to.equal('c');
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas));
  });

  it('goes with a hidden end, and comes back', async () => {
    await scene(
      `<nc-group id="all" hidden><nc-group id="g">${rect('a', 20, 30)}</nc-group>${rect('b', 300, 30)}${link()}</nc-group>`,
      SIZE,
    );
    $('#all').hidden = false;
    expectEnds([80, 50, 300, 50]);
    $('#g').hidden = true;
    expect($('#c').getBBox().width).to.equal(0);
    $('#g').hidden = false;
    expectEnds([80, 50, 300, 50]);
  });

  it('reports an end that is missing, and finds one that comes, is replaced or is renamed', async () => {
    const canvas = await scene(rect('a', 20, 30) + link(), SIZE);
    const missing = '<nc-connector> has to="#b", which is not in its canvas';
    expect(takeFaults().map(({ message }) => message)).to.eql([missing]);
    canvas.insertAdjacentHTML('beforeend', rect('b', 300, 30) + rect('other', 20, 200));
    expectEnds([80, 50, 300, 50]);
    $('#b').outerHTML = rect('b', 200, 30);
    expectEnds([80, 50, 200, 50]);
    await canvas.updateComplete;
    $('#b').id = 'old';
    $('#other').id = 'b';
    await until(() => colorAt(canvas, 50, 150) !== CLEAR);
    $('#b').remove();
    await canvas.updateComplete;
    expect(colorAt(canvas, 50, 150)).to.equal(CLEAR);
    expect(takeFaults().map(({ message }) => message)).to.eql([missing]);
    $('#c').to = '.goal';
    await canvas.updateComplete;
    takeFaults();
    $('#old').className = 'goal';
    await canvas.updateComplete;
    expectEnds([80, 50, 200, 50]);
  });

  it('refuses to end on a connector, on HTML or in another canvas', async () => {
    const other = await scene(rect('far', 0, 0));
    const canvas = await scene(rect('a', 20, 30) + link('', '#a', '#c'));
    for (const to of [attach(), other.firstChild]) {
      $('#c').to = to;
      await canvas.updateComplete;
    }
    expect(takeFaults().map(({ message }) => message.split('which ')[1])).to.eql([
      'a connector cannot end on',
      'is not an element that a canvas draws',
      'is not in its canvas',
    ]);
  });

  it('does the same work for a move among 40 nodes as among 400, and none for a pan', async () => {
    let reads = 0;
    // Routing a connector, or placing a port, reads these.
    for (const [{ prototype }, name] of [
      [NcConnector, 'routing'],
      [NcConnector, 'from'],
      [NcPort, 'side'],
    ]) {
      const original = Object.getOwnPropertyDescriptor(prototype, name);
      const get = function () {
        reads++;
        return original.get.call(this);
      };
      Object.defineProperty(prototype, name, { ...original, get });
      onCleanup(() => Object.defineProperty(prototype, name, original));
    }
    const work = [];
    for (const count of [40, 400]) {
      const canvas = await scene('<nc-camera><nc-group></nc-group></nc-camera>', SIZE);
      const camera = canvas.firstChild;
      for (let i = 0; i < count; i++) {
        camera.firstChild.insertAdjacentHTML(
          'beforeend',
          rect(`n${i}`, (i % 20) * 90, (i / 20) * 70, '', `<nc-port id="p${i}"></nc-port>`),
        );
        camera.append(create('nc-connector', { from: `#p${i}`, to: `#n${(i + 3) % count}` }));
      }
      await canvas.updateComplete;
      for (const moved of [canvas.querySelector('#n7'), camera]) {
        reads = 0;
        moved.x += 5;
        await canvas.updateComplete;
        work.push(reads);
      }
    }
    expect(work[0]).to.be.within(2, 12);
    expect(work).to.eql([work[0], 0, work[0], 0]);
  });
});
