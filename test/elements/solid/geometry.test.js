import { expect } from '@open-wc/testing';
import { expectSamePicture, pixelsOf, svgPixels } from '../../support/pixels.js';
import { $, attach, expectRect, scene, seeded } from '../../support/scene.js';
import { expectPoint, inSpace } from './support.js';

function facesOf(solid) {
  const faces = [];
  for (let face; (face = solid.getFace(faces.length));) faces.push(face);
  return faces;
}

describe('measures in 3D', () => {
  for (const tag of ['nc-cube', 'nc-prism', 'nc-rect-3d', 'nc-cylinder']) {
    it(`puts the box of an <${tag}> where a layout says`, async () => {
      const canvas = await scene(`<nc-row padding="10"><${tag}></${tag}></nc-row>`);
      const [outer, inner] = [canvas, $(tag)].map((element) => element.getBoundingClientRect());
      expect([inner.x - outer.x, inner.y - outer.y].map(Math.round)).to.eql([10, 10]);
    });
  }

  it('gives the normal, area and centroid of a triangle', async () => {
    await inSpace('<nc-triangle-3d points="60 0 0, 0 60 0, 0 0 60"></nc-triangle-3d>');
    const { normal, area, centroid } = $('nc-triangle-3d');
    expectPoint(normal, Array(3).fill(3 ** -0.5));
    expect(area).to.be.closeTo(1800 * 3 ** 0.5, 1e-6);
    expectPoint(centroid, [20, 20, 20]);
  });

  it('weighs a concave polygon by its area, not its corners', async () => {
    await inSpace(
      '<nc-polygon-3d z="5" points="0 0 0, 60 0 0, 60 20 0, 20 20 0, 20 60 0, 0 60 0"></nc-polygon-3d>',
    );
    expect($('nc-polygon-3d').area).to.be.closeTo(2000, 1e-6);
    expectPoint($('nc-polygon-3d').centroid, [22, 22, 5]);
  });

  it('counts in every transform around a rectangle, as soon as it is set', async () => {
    await inSpace(`<nc-group-3d x="10" scale="2"><nc-group y="5">
      <nc-rect-3d z="7" width="30" height="10"></nc-rect-3d></nc-group></nc-group-3d>`);
    $('nc-group-3d').rotationY = 90;
    const { normal, area, centroid } = $('nc-rect-3d');
    expectPoint(normal, [1, 0, 0]);
    expect(area).to.be.closeTo(1200, 1e-6);
    expectPoint(centroid, [24, 10, 0]);
  });

  it('measures a facet that is in no canvas', () => {
    const rect = Object.assign(document.createElement('nc-rect-3d'), { x: 5, rotationX: 90 });
    expectPoint(rect.normal, [0, -1, 0]);
    expectPoint(rect.centroid, [5, 0, 0]);
  });

  const disc = (sides, radius) => (sides / 2) * radius ** 2 * Math.sin((2 * Math.PI) / sides);
  for (const [tag, volume, names, tolerance = 1e-9] of [
    ['nc-cube size="30" depth="50"', 45_000, 'front back left right top bottom'],
    ['nc-cube scale-x="-1"', 80 ** 3, 'front back left right top bottom'],
    ['nc-prism width="60" height="40" depth="10"', 12_000, 'front back side'],
    ['nc-cylinder segments="7" height="50"', disc(7, 40) * 50, 'top bottom side'],
    ['nc-cone segments="9" height="60"', disc(9, 40) * 20, 'bottom side'],
    ['nc-sphere', (4 / 3) * Math.PI * 40 ** 3, 'side', 0.02],
  ]) {
    it(`closes <${tag}> around its volume, with normals pointing out`, async () => {
      const canvas = await inSpace(`<${tag} x="9" rotation-x="20">`);
      const faces = facesOf(canvas.firstChild.firstChild);
      const sum = faces.reduce(
        (all, { area, normal: n, centroid: c }) =>
          all + (area * (n.x * c.x + n.y * c.y + n.z * c.z)) / 3,
        0,
      );
      expect(sum / volume).to.be.closeTo(1, tolerance);
      expect([...new Set(faces.map(({ name }) => name))].join(' ')).to.equal(names);
    });
  }
});

describe('projection', () => {
  it('puts nested, turned and scaled rectangles where CSS 3D does', async () => {
    const { between } = seeded(5);
    for (let round = 0; round < 12; round++) {
      const [yaw, pitch, distance] = [between(-180, 180), between(-80, 80), between(300, 900)];
      const flat = round % 3 === 0;
      const [outer, inner] = [0, 1].map(() => {
        const [x, y, z, a, b, c] = Array.from(
          { length: 6 },
          (_, i) => between(-1, 1) * (i < 3 ? 20 : 180),
        );
        const [sx, sz] = [between(0.6, 1.3), between(0.6, 1.3)];
        return {
          html: `x="${x}" y="${y}" z="${z}" rotation-x="${a}" rotation-y="${b}" rotation-z="${c}" scale-x="${sx}" scale-z="${sz}"`,
          css: `translate3d(${x}px,${y}px,${z}px) rotateZ(${c}deg) rotateY(${b}deg) rotateX(${a}deg) scale3d(${sx},1,${sz})`,
        };
      });
      const canvas = await inSpace(
        `<nc-group-3d ${outer.html}><nc-rect-3d width="60" height="40" ${inner.html}></nc-rect-3d></nc-group-3d>`,
        `yaw="${yaw}" pitch="${pitch}" distance="${distance}" look-at="5 -8 12" ${flat ? 'projection="orthographic"' : ''}`,
      );
      const { left, top } = canvas.getBoundingClientRect();
      const { firstChild: div } = attach(
        `<div style="position:fixed;left:${left + 70}px;top:${top + 80}px;width:60px;height:40px;transform:
          perspective(${flat ? 'none' : `${distance}px`}) rotateX(${-pitch}deg) rotateY(${-yaw}deg)
          translate3d(-5px,8px,-12px) ${outer.css} ${inner.css}"></div>`,
      );
      const rect = canvas.querySelector('nc-rect-3d');
      const expected = div.getBoundingClientRect();
      expectRect(rect.getBoundingClientRect(), expected, 0.05);
      const xs = rect.getFace(0).points.map(({ x, y, z }) => canvas.firstChild.project(x, y, z).x);
      expect(left + Math.min(...xs)).to.be.closeTo(expected.left, 0.05);
      canvas.remove();
    }
  });

  it('shrinks a point with distance, and draws a line between points', async () => {
    const canvas = await inSpace(
      `<nc-point-3d x="80" z="-400" radius="20" fill="red"></nc-point-3d>
      <nc-line-3d points="-80 0 0, 0 -80 -400, 0 40 200" stroke="navy" stroke-width="2"></nc-line-3d>`,
      'distance="400"',
    );
    const svg = `<circle cx="140" cy="100" r="10" fill="red"/>
      <path d="M20 100L100 60V180" fill="none" stroke="navy" stroke-width="2" stroke-linecap="round"/>`;
    expectSamePicture(canvas, await svgPixels(svg), { pixels: 8 });
    expect(canvas.hitTest(147, 100).localName).to.equal('nc-point-3d');
    expect(canvas.hitTest(100, 150).localName).to.equal('nc-line-3d');
    expect(canvas.firstChild.project(0, 0, 500)).to.equal(undefined);
  });

  it('places, turns and scales text', async () => {
    const font = 'font-size="30" fill="navy"';
    const canvas = await inSpace(
      `<nc-text-3d x="10" y="-20" rotation-y="60" rotation-z="30" scale="2" ${font}>Text</nc-text-3d>`,
      'projection="orthographic"',
    );
    const flat = await scene(`<nc-group x="110" y="80" rotation="30" scale-y="2">
      <nc-text ${font}>Text</nc-text></nc-group>`);
    const { width, height } = $('nc-text').getBBox();
    Object.assign($('nc-text'), { x: -width / 2, y: -height / 2 });
    await flat.updateComplete;
    expectSamePicture(canvas, pixelsOf(flat));
  });
});

describe('a solid alone in a 2D scene', () => {
  for (const pose of ['', 'scale="1.4"', 'scale-z=".5"']) {
    it(`looks and measures as in an orthographic space, with ${pose || 'turns only'}`, async () => {
      const cube = `nc-cube size="60" rotation-x="-25" rotation-y="35" rotation-z="10" ${pose} fill="teal"`;
      const alone = await scene(`<${cube} x="100" y="100"></nc-cube>`);
      const spaced = await inSpace(`<${cube}></nc-cube>`, 'projection="orthographic"');
      expectSamePicture(alone, pixelsOf(spaced), { level: 12, pixels: 60 });
      expect(alone.firstChild.getFace(0).area).to.be.closeTo(
        spaced.querySelector('nc-cube').getFace(0).area,
        1e-6,
      );
      const [a, b] = [alone, spaced].map((c) => c.querySelector('nc-cube').getBoundingClientRect());
      expect(a.width).to.be.closeTo(b.width, 0.01);
    });
  }

  it('has its picture stretched, and measures its faces as they are drawn', async () => {
    const canvas = await scene('<nc-cube x="100" y="100" rotation-y="90" scale-x="2"></nc-cube>');
    const { width } = canvas.firstChild.getBoundingClientRect();
    expect(width).to.be.closeTo(160, 1e-3);
    expect(canvas.firstChild.faceAt(0, 0).area).to.be.closeTo(width * 80, 0.1);
  });

  it('is stacked and picked as a shape is', async () => {
    const canvas = await scene(`<nc-rect width="200" height="200"></nc-rect>
      <nc-cube x="100" y="100" rotation-z="45"></nc-cube><nc-circle x="100" y="100" radius="9"></nc-circle>`);
    const hits = [
      [100, 100],
      [100, 50],
      [55, 55],
    ].map((at) => canvas.hitTest(...at).localName);
    expect(hits).to.eql(['nc-circle', 'nc-cube', 'nc-rect']);
  });
});
