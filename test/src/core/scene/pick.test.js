import { expect } from '@open-wc/testing';
import { mouse, skipInWebKit } from '../../../support/input.js';
import { quartersUrl } from '../../../support/pixels.js';
import { $, attach, create, frames, record, scene, seeded } from '../../../support/scene.js';

function randomPair(random, id) {
  const n = (low, high) => Math.round(random.between(low, high));
  const [x, y, turn, stretch] = [n(20, 180), n(20, 180), n(0, 360), random.between(0.5, 2)];
  const [a, b] = [n(8, 50), n(8, 30)];
  const points = Array.from({ length: 10 }, () => n(-40, 40)).join(' ');
  const d = `M0 0C${points.split(' ').slice(4)}q30 -40 ${a} 0`;
  const [tag, ours, theirs = ours] = random.pick([
    ['rect', `width="${a}" height="${b}" corner-radius="4"`, `width="${a}" height="${b}" rx="4"`],
    ['ellipse', `radius-x="${a}" radius-y="${b}"`, `rx="${a}" ry="${b}"`],
    ['polygon', `points="${points}"`],
    ['path', `d="${d}"`],
  ]);
  const [join, cap] = [
    random.pick(['miter', 'round', 'bevel']),
    random.pick(['butt', 'round', 'square']),
  ];
  const paint = `data-id="${id}" fill="${random.pick(['red', 'none'])}" stroke="${random.pick(['blue', 'blue', 'none'])}"
    stroke-width="${n(2, 10)}" fill-rule="${random.pick(['evenodd', 'nonzero'])}"`;
  return [
    `<nc-${tag} ${ours} ${paint} x="${x}" y="${y}" rotation="${turn}" scale-x="${stretch}" stroke-join="${join}" stroke-cap="${cap}"></nc-${tag}>`,
    `<${tag} ${theirs} ${paint} transform="translate(${x} ${y}) rotate(${turn}) scale(${stretch} 1)" stroke-linejoin="${join}" stroke-linecap="${cap}"/>`,
  ];
}

describe('picking', () => {
  it('agrees with the browser’s SVG on seeded scenes', async () => {
    const random = seeded(7);
    const pairs = Array.from({ length: 30 }, (_, id) => randomPair(random, id));
    const canvas = await scene(pairs.map(([ours]) => ours).join(''));
    attach(
      `<svg width="200" height="200" style="position:fixed;top:0;left:0">${pairs.map((pair) => pair[1]).join('')}</svg>`,
    );
    let [hits, disagreements] = [0, 0];
    for (let i = 0; i < 3000; i++) {
      const [x, y] = [0, 0].map(() => Math.floor(random() * 199) + 0.5);
      const expected = document.elementFromPoint(x, y).dataset.id;
      if (expected) hits++;
      if (canvas.hitTest(x, y)?.dataset.id !== expected) disagreements++;
    }
    expect(hits).to.be.within(800, 2800);
    // The two flatten curves a little differently.
    expect(disagreements).to.be.at.most(6);
  });

  it('agrees with brute force while thousands of shapes move, come and go', async () => {
    const random = seeded(8);
    const canvas = await scene('');
    const size = () => random.pick([2, 5, 5, 5, 12, 60]);
    const place = () => ({ x: random.between(-300, 500), y: random.between(-300, 500) });
    const add = () =>
      canvas.append(create('nc-rect', { ...place(), width: size(), height: size() }));
    for (let i = 0; i < 3000; i++) add();
    canvas.append(create('nc-rect', { x: 1e12, y: -1e12, width: 1e9, height: 1 }));
    for (let round = 0; round < 60; round++) {
      const some = () => random.pick(canvas.children);
      for (let i = 0; i < 40; i++) Object.assign(some(), place(), { width: size() });
      if (round % 10 === 9) {
        some().remove();
        some().before(some());
        some().zIndex = random.pick([-1, 1]);
        add();
      }
      const painted = [...canvas.children].sort((a, b) => a.zIndex - b.zIndex);
      for (let i = 0; i < 30; i++) {
        const [x, y] = [random() * 200, random() * 200];
        const covers = (r) => x >= r.x && x < r.x + r.width && y >= r.y && y < r.y + r.height;
        expect(canvas.hitTest(x, y) === (painted.findLast(covers) ?? null)).to.equal(true);
      }
    }
  });

  for (const zoom of [0.25, 1, 4]) {
    for (const degrees of [0, 45, 90]) {
      it(`hits a 1 px line at ${degrees}°, zoom ${zoom}, from 4 screen px and not from 8`, async () => {
        const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
        const canvas = await scene(`<nc-group x="100" y="100" scale="${zoom}">
          <nc-line x1="${-80 * cos}" y1="${-80 * sin}" x2="${80 * cos}" y2="${80 * sin}" hit-tolerance="5"></nc-line>
        </nc-group>`);
        const hit = (distance) => canvas.hitTest(100 - sin * distance, 100 + cos * distance);
        expect([4, -4, 8, -8].map(hit)).to.eql([$('nc-line'), $('nc-line'), null, null]);
      });
    }
  }

  it('follows pointer-events', async () => {
    const canvas = await scene(
      '<nc-group><nc-circle x="50" y="50" radius="40" stroke="red" stroke-width="10"></nc-circle></nc-group>',
    );
    const hits = (pointerEvents) => {
      $('nc-group').pointerEvents = pointerEvents;
      return [
        [50, 50],
        [93, 50],
        [13, 13],
      ]
        .map((point) => Number(!!canvas.hitTest(...point)))
        .join('');
    };
    expect(['auto', 'none', 'all', 'fill', 'stroke', 'bounding-box'].map(hits)).to.eql([
      '010',
      '000',
      '110',
      '100',
      '010',
      '101',
    ]);
  });

  it('picks a transparent shape, and nothing hidden, flattened or off the canvas', async () => {
    const canvas = await scene('<nc-rect x="-50" width="300" height="50" opacity="0"></nc-rect>');
    const rect = $('nc-rect');
    expect([canvas.hitTest(5, 5), canvas.hitTest(-5, 5), canvas.hitTest(NaN, 5)]).to.eql([
      rect,
      null,
      null,
    ]);
    rect.hidden = true;
    expect(canvas.hitTest(5, 5)).to.equal(null);
    Object.assign(rect, { hidden: false, scaleY: 0 });
    expect(canvas.hitTest(5, 0)).to.equal(null);
  });

  it('gives no event and no cursor to the clipped corner of an image', async () => {
    const canvas = await scene(
      `<nc-image src="${quartersUrl()}" width="100" height="100" clip="circle()" cursor="help"></nc-image>`,
    );
    const targets = record(canvas, 'click', ({ target }) => target.localName);
    await mouse.click(5, 5);
    expect(getComputedStyle(canvas.canvas).cursor).to.equal('auto');
    await mouse.click(50, 50);
    expect(getComputedStyle(canvas.canvas).cursor).to.equal('help');
    expect(targets).to.eql(['nc-canvas', 'nc-image']);
  });

  it('gives no event, focus or cursor to the part of a button that has left its box', async () => {
    const canvas = await scene(
      '<nc-group clip="xywh(0 0 200 50)"><nc-button y="30" width="100" height="60">Go</nc-button></nc-group>',
    );
    const button = $('nc-button');
    const events = record(
      button,
      'pointerover pointerenter pointerdown mousedown click',
      ({ type }) => type,
    );
    const cursorAt = (x, y) => {
      let element = document.elementFromPoint(x, y);
      element = element.shadowRoot.elementFromPoint(x, y);
      return getComputedStyle(element).cursor;
    };
    const clicks = record(canvas, 'click', ({ target }) => target);
    await mouse.click(50, 75);
    expect([events, clicks]).to.eql([[], [canvas]]);
    expect(cursorAt(50, 75)).to.be.oneOf(['auto', 'default']);
    expect(document.activeElement).to.equal(document.body);
    await mouse.click(50, 40);
    expect(events).to.eql(['pointerover', 'pointerenter', 'pointerdown', 'mousedown', 'click']);
    expect(cursorAt(50, 40)).to.equal('pointer');
  });

  it('hovers nothing under a <div> that covers the canvas', async () => {
    await scene('<nc-rect width="200" height="200"></nc-rect>');
    const hovered = () => $('nc-rect').matches(':state(hover)');
    const cover = attach(
      '<div style="position:fixed;top:0;left:0;width:100px;height:100px"></div>',
    ).firstChild;
    await mouse.move(150, 150);
    expect(hovered()).to.equal(true);
    await mouse.move(50, 50);
    $('nc-rect').x = 1;
    await frames(2);
    expect(hovered()).to.equal(false);

    await mouse.move(150, 150);
    skipInWebKit('it keeps even :hover until the mouse moves');
    cover.style.width = cover.style.height = '200px';
    await frames(3);
    expect(hovered()).to.equal(false);
  });
});
