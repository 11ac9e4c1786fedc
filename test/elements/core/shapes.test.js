import { expect } from '@open-wc/testing';
import { skipInFirefox } from '../../support/input.js';
import {
  colorAt,
  countPainted,
  expectSamePicture,
  pixelsOf,
  svgPixels,
} from '../../support/pixels.js';
import { $, attach, expectRect, mount, scene } from '../../support/scene.js';

const STAR = '100,10 153,173 14,72 186,72 47,173';
const BENT = 'points="20,150 60,30 100,150 180,140" fill="none" stroke="navy" stroke-width="14"';

// Each row: a name, the kit's markup, and the same picture in SVG.
// prettier-ignore
const CASES = [
  ['a rect', '<nc-rect x="20.5" y="30" width="120" height="70" fill="red"></nc-rect>', '<rect x="20.5" y="30" width="120" height="70" fill="red"/>'],
  ['one corner radius', '<nc-rect x="20" y="30" width="120" height="70" corner-radius="18" fill="red" stroke="blue" stroke-width="6"></nc-rect>', '<rect x="20" y="30" width="120" height="70" rx="18" fill="red" stroke="blue" stroke-width="6"/>'],
  ['two corner radii', '<nc-rect width="100" height="100" corner-radius="30 0" fill="red"></nc-rect>', '<path d="M30 0H100V70a30 30 0 0 1-30 30H0V30A30 30 0 0 1 30 0" fill="red"/>'],
  ['four corner radii', '<nc-rect width="100" height="100" corner-radius="10 20 30 40" fill="red"></nc-rect>', '<path d="M10 0H80a20 20 0 0 1 20 20V70a30 30 0 0 1-30 30H40A40 40 0 0 1 0 60V10A10 10 0 0 1 10 0" fill="red"/>'],
  ['a circle', '<nc-circle x="90" y="80" radius="55" fill="teal" stroke="black" stroke-width="5"></nc-circle>', '<circle cx="90" cy="80" r="55" fill="teal" stroke="black" stroke-width="5"/>'],
  ['an ellipse', '<nc-ellipse x="100" y="90" radius-x="80" radius-y="30" fill="teal"></nc-ellipse>', '<ellipse cx="100" cy="90" rx="80" ry="30" fill="teal"/>'],
  ['a line', '<nc-line x="5" x1="10" y1="20" x2="170" y2="150" stroke="red" stroke-width="9" stroke-cap="square"></nc-line>', '<line x1="15" y1="20" x2="175" y2="150" stroke="red" stroke-width="9" stroke-linecap="square"/>'],
  ['mitred joins', `<nc-polyline ${BENT}></nc-polyline>`, `<polyline ${BENT}/>`],
  ['round joins and caps', `<nc-polyline ${BENT} stroke-join="round" stroke-cap="round"></nc-polyline>`, `<polyline ${BENT} stroke-linejoin="round" stroke-linecap="round"/>`],
  ['bevelled joins', `<nc-polyline ${BENT} stroke-join="bevel"></nc-polyline>`, `<polyline ${BENT} stroke-linejoin="bevel"/>`],
  ['dashes', `<nc-polyline ${BENT} stroke-dash="20 5 3" stroke-dash-offset="7"></nc-polyline>`, `<polyline ${BENT} stroke-dasharray="20 5 3" stroke-dashoffset="7"/>`],
  ['the nonzero rule', `<nc-polygon points="${STAR}" fill="red"></nc-polygon>`, `<polygon points="${STAR}" fill="red"/>`],
  ['the evenodd rule', `<nc-polygon points="${STAR}" fill="red" fill-rule="evenodd"></nc-polygon>`, `<polygon points="${STAR}" fill="red" fill-rule="evenodd"/>`],
  ['an arc', '<nc-arc x="100" y="100" radius="60" start-angle="90" end-angle="0" stroke="red" stroke-width="8"></nc-arc>', '<path d="M100 160A60 60 0 1 1 160 100" fill="none" stroke="red" stroke-width="8"/>'],
  ['a counterclockwise arc', '<nc-arc x="100" y="100" radius="60" start-angle=".25turn" end-angle="0" counterclockwise fill="red"></nc-arc>', '<path d="M100 160A60 60 0 0 0 160 100" fill="red"/>'],
  ['a whole arc', '<nc-arc x="100" y="100" radius="60" stroke="red" stroke-width="8"></nc-arc>', '<circle cx="100" cy="100" r="60" fill="none" stroke="red" stroke-width="8"/>'],
  ['every transform at once', '<nc-rect x="90" y="40" width="50" height="30" rotation="25" scale="2" scale-x=".75" scale-y="1.2" skew-x="20" fill="red"></nc-rect>', '<rect width="50" height="30" transform="translate(90 40) rotate(25) scale(1.5 2.4) skewX(20)" fill="red"/>'],
  ['a vertical skew and a flip', '<nc-rect x="150" y="40" width="90" height="50" scale-x="-1" skew-y="20" fill="red"></nc-rect>', '<rect width="90" height="50" transform="translate(150 40) scale(-1 1) skewY(20)" fill="red"/>'],
  ['an upright flip', '<nc-rect x="150" y="140" width="90" height="50" corner-radius="30 0 0 0" scale="-1.5" fill="red"></nc-rect>', '<path d="M30 0H90V50H0V30A30 30 0 0 1 30 0" transform="translate(150 140) scale(-1.5)" fill="red"/>'],
  ['a centred origin', '<nc-rect x="50" y="60" width="100" height="40" rotation="30" origin="center" fill="red"></nc-rect>', '<rect x="50" y="60" width="100" height="40" transform="rotate(30 100 80)" fill="red"/>'],
  ['an origin in lengths', '<nc-circle x="100" y="100" radius="30" rotation="90" origin="40 10px" fill="red"></nc-circle>', '<circle cx="100" cy="100" r="30" transform="rotate(90 140 110)" fill="red"/>'],
  ['the origin of a group', '<nc-group origin="bottom right" rotation="20" fill="red"><nc-rect x="40" y="40" width="30" height="30"></nc-rect><nc-circle x="120" y="120" radius="20"></nc-circle></nc-group>', '<g transform="rotate(20 140 140)" fill="red"><rect x="40" y="40" width="30" height="30"/><circle cx="120" cy="120" r="20"/></g>'],
  ['nested groups with inherited paint', '<nc-group x="100" rotation="30" fill="red" stroke="blue" stroke-width="3"><nc-group y="40" scale="2"><nc-rect width="30" height="30"></nc-rect><nc-circle y="30" radius="10" fill="lime"></nc-circle></nc-group></nc-group>', '<g transform="translate(100) rotate(30) translate(0 40) scale(2)" fill="red" stroke="blue" stroke-width="3"><rect width="30" height="30"/><circle cy="30" r="10" fill="lime"/></g>'],
  ['z-index', '<nc-rect z-index="1" width="90" height="90" fill="red"></nc-rect><nc-rect x="40" width="90" height="120" fill="blue"></nc-rect><nc-rect z-index="-1" width="190" height="50" fill="lime"></nc-rect>', '<rect width="190" height="50" fill="lime"/><rect x="40" width="90" height="120" fill="blue"/><rect width="90" height="90" fill="red"/>'],
  ['hidden and empty shapes', '<nc-rect width="50" height="50" fill="red"></nc-rect><nc-group hidden><nc-circle x="99" y="99" radius="40"></nc-circle></nc-group><nc-rect x="150" height="90" stroke="red" stroke-width="9"></nc-rect>', '<rect width="50" height="50" fill="red"/>'],
];

describe('shapes, against the browser’s SVG', () => {
  for (const [name, markup, svg] of CASES) {
    it(`draws ${name}`, async () => expectSamePicture(await scene(markup), await svgPixels(svg)));

    it(`measures ${name}`, async () => {
      if (/stroke|origin/.test(markup + svg))
        skipInFirefox('its SVG boxes take in the stroke, and are loose when turned');
      const { children } = await scene(markup);
      const twin = attach(
        `<svg width="200" height="200" style="position:fixed;top:0;left:0">${svg}</svg>`,
      );
      const sides = (elements) =>
        [...elements].flatMap((element) =>
          element.children.length ? sides(element.children) : [element],
        );
      const rects = (elements) =>
        sides(elements)
          .map((leaf) => leaf.getBoundingClientRect())
          .filter(({ width }) => width);
      const order = (a, b) => a.width - b.width || a.height - b.height;
      const [ours, theirs] = [children, twin.firstChild.children].map((list) =>
        rects(list).sort(order),
      );
      expect(ours).to.have.length(theirs.length);
      ours.forEach((rect, i) => expectRect(rect, theirs[i], 0.1));
    });
  }
});

describe('a shape with no paint', () => {
  const SHAPES = [
    '<nc-rect width="50" height="50"></nc-rect>',
    '<nc-line x2="90" y2="90"></nc-line>',
    '<nc-polyline points="0 0 50 90 90 0"></nc-polyline>',
    '<nc-arc x="50" y="50" radius="30" end-angle="180"></nc-arc>',
    '<nc-path d="M0 0h50v50z"></nc-path>',
    '<nc-path d="M10 10h90"></nc-path>',
  ];
  for (const markup of SHAPES) {
    it(`is visible: ${markup}`, async () => {
      expect(countPainted(pixelsOf(await scene(markup)))).to.be.above(50);
    });
  }

  it('stands out from both white and black', async () => {
    const canvas = await mount(`<nc-canvas>${SHAPES[0]}</nc-canvas>`);
    const [r, g, b] = pixelsOf(canvas).data;
    const luminance = [r, g, b]
      .map((byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4)
      .reduce((sum, value, i) => sum + value * [0.2126, 0.7152, 0.0722][i], 0.05);
    expect(Math.min(1.05 / luminance, luminance / 0.05)).to.be.above(3);
  });

  it('is left hollow once it has a stroke, and blank when told `none`', async () => {
    const canvas = await scene(
      '<nc-rect x="10" y="10" width="50" height="50" stroke="red" stroke-width="4"></nc-rect>',
    );
    expect([colorAt(canvas, 10, 30), colorAt(canvas, 30, 30)]).to.eql(['ff0000', '00000000']);
    Object.assign($('nc-rect'), { stroke: null, fill: 'none' });
    canvas.flush();
    expect(countPainted(pixelsOf(canvas))).to.equal(0);
  });
});

describe('coordinates', () => {
  it('converts between an element’s space and the scene’s', async () => {
    await scene(
      '<nc-group x="100" y="50" rotation="90"><nc-rect x="10" scale="2"></nc-rect></nc-group>',
    );
    const rect = $('nc-rect');
    const { x, y } = rect.toScene(5, 0);
    expect([x, y].map(Math.round)).to.eql([100, 70]);
    const local = rect.toLocal({ x: 90, y: 70 });
    expect([local.x, local.y].map(Math.round)).to.eql([5, 5]);
  });

  it('answers before any frame is drawn', () => {
    attach(
      '<nc-canvas width="200" height="200"><nc-circle x="50" y="60" radius="10"></nc-circle></nc-canvas>',
    );
    expectRect($('nc-circle').getBoundingClientRect(), { x: 40, y: 50, width: 20, height: 20 });
    $('nc-circle').radius = 20;
    expectRect($('nc-circle').getBBox(), { x: -20, y: -20, width: 40, height: 40 });
  });
});
