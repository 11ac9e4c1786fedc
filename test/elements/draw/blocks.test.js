import { expect } from '@open-wc/testing';
import {
  arc,
  circle,
  customPrimitive,
  ellipse,
  ellipseOutline,
  group,
  image,
  line,
  path,
  pathPrimitive,
  polygon,
  portal,
  primitive,
  rectangle,
  text,
} from 'nc-elements';
import {
  CLEAR,
  colorAt,
  decode,
  expectSamePicture,
  pixelsOf,
  quartersUrl,
} from '../../support/pixels.js';
import { $, scene, takeFaults } from '../../support/scene.js';
import { drawn, primitivesOf, redraw } from './support.js';

const BLOCKS = { rect: rectangle, circle, ellipse, line, arc, polygon, path, text, image, group };
const BOX = { x: 40, y: 50, width: 90, height: 60 };
const BALL = ['circle', { x: 90, y: 90, radius: 40 }];
const PICTURE = quartersUrl();
const CURVE = 'M20 150C40 20 150 20 180 150';

/** A type, its props and its children, from which both a block and an element are made. */
const CASES = {
  'a rectangle with no paint': ['rect', BOX],
  'plain shapes in a turned group': [
    'group',
    { x: 50, rotation: 20, opacity: 0.8 },
    ['rect', { ...BOX, fill: 'red' }],
    BALL,
  ],
  'rounded corners': ['rect', { ...BOX, cornerRadius: [4, 20, 0, 30], fill: 'teal' }],
  'a stroke alone': ['rect', { ...BOX, stroke: 'red', strokeWidth: 9, strokeJoin: 'bevel' }],
  'a gradient': ['circle', { ...BALL[1], fill: 'linear-gradient(red, blue)' }],
  'a pattern': ['rect', { ...BOX, fill: `url(${PICTURE})` }],
  'an ellipse': [
    'ellipse',
    { x: 99, y: 99, radiusX: 70, radiusY: 30, fill: 'gold', stroke: 'red' },
  ],
  'a line with no paint': ['line', { x: 5, x1: 9, y1: 20, x2: 150, y2: 99 }],
  dashes: [
    'line',
    {
      x2: 150,
      y2: 99,
      strokeWidth: 6,
      strokeDash: [14, 12],
      strokeDashOffset: 5,
      strokeCap: 'round',
    },
  ],
  'an arc': ['arc', { ...BALL[1], startAngle: 300, endAngle: 100, strokeWidth: 5 }],
  'an arc backwards': ['arc', { ...BALL[1], endAngle: 100, counterclockwise: true, fill: 'red' }],
  'a fill rule': ['polygon', { points: '100 10 150 180 10 70 190 70 50 180', fillRule: 'evenodd' }],
  'an open path': ['path', { d: CURVE }],
  text: ['text', { x: 20, y: 40, text: 'Sphinx' }],
  'placed text': [
    'text',
    {
      x: 99,
      y: 99,
      text: 'Sphinx',
      align: 'center',
      baseline: 'middle',
      fontSize: 30,
      fontWeight: 700,
      fontStyle: 'italic',
      letterSpacing: 2,
      fill: 'gold',
      stroke: 'red',
    },
  ],
  'wrapped text': [
    'text',
    {
      width: 90,
      text: 'Sphinx of black quartz, judge my vow',
      align: 'right',
      lineHeight: 2,
      maxLines: 2,
    },
  ],
  'text on a path': ['text', { d: CURVE, text: 'Sphinx of black quartz' }],
  'an image': ['image', { x: 9, y: 9, src: PICTURE, width: 120 }],
  'a fitted image': ['image', { ...BOX, src: PICTURE, fit: 'cover', crop: [10, 0, 20, 20] }],
  transforms: [
    'group',
    { x: 60, y: 10, rotation: 20, scale: 0.8, skewX: 10 },
    ['rect', { ...BOX, rotation: -50, scaleX: 1.2, scaleY: -0.5, skewY: 15 }],
  ],
  inheritance: [
    'group',
    { fill: 'gold', stroke: 'red', strokeWidth: 4, fontSize: 40 },
    ['group', { fill: 'teal' }, BALL],
    ['text', { text: 'Hi' }],
  ],
  'a faded group': ['group', { opacity: 0.5 }, ['rect', { ...BOX, fill: 'red' }], BALL],
  'a faded fill and stroke': [
    'rect',
    { ...BOX, fill: 'red', stroke: 'blue', strokeWidth: 12, opacity: 0.5 },
  ],
  blending: [
    'group',
    {},
    ['rect', { ...BOX, fill: 'gold' }],
    ['circle', { ...BALL[1], blend: 'multiply' }],
  ],
  // The offset comes to whole pixels, since Firefox rounds that of a layer's shadow.
  'a shadow': ['group', { shadow: '8 8 6 red', scale: 1.25 }, BALL],
  'a shadow from out of view': ['rect', { ...BOX, x: -120, shadow: '150 0 4 red' }],
  'a filter': ['rect', { ...BOX, filter: 'blur(3px) sepia(1)' }],
  'a CSS clip': ['group', { clip: 'circle(30px at 70px 70px)' }, ['rect', BOX]],
  'a clip in percentages': [
    'group',
    { clip: 'inset(25%)', stroke: 'red', fill: 'gold', strokeWidth: 20 },
    ['rect', BOX],
  ],
  'its own outline as a clip': [
    'circle',
    { ...BALL[1], clip: true },
    ['rect', { width: 99, height: 99, fill: 'red' }],
  ],
};

const toBlock = ([type, props, ...children]) => BLOCKS[type](props, children.map(toBlock));

function toMarkup([type, { text = '', ...props }, ...children]) {
  const tag = type === 'text' && props.d ? 'nc-text-path' : `nc-${type}`;
  const attributes = Object.entries(props).map(([name, value]) => {
    const written = value === true ? '' : [value].flat().join(' ');
    return `${name.replace(/[A-Z]/g, '-$&')}="${written}"`;
  });
  return `<${tag} ${attributes.join(' ')}>${text}${children.map(toMarkup).join('')}</${tag}>`;
}

describe('blocks', () => {
  for (const [name, tree] of Object.entries(CASES)) {
    it(`draw ${name} as elements do`, async () => {
      const expected = pixelsOf(await scene(toMarkup(tree)));
      // A block's shadow is cast by a layer, and a lone element's by its shape.
      const level = tree[1].shadow ? 16 : 8;
      expectSamePicture(await drawn(() => toBlock(tree)), expected, { level, pixels: 4 });
    });
  }

  it('look the same through every renderer', async () => {
    const names = ['a faded group', 'a CSS clip', 'an image', 'an arc', 'text'];
    const canvas = await drawn(() => names.map((name) => toBlock(CASES[name])));
    const expected = pixelsOf(canvas);
    const loosely = { level: 80, pixels: 12 };
    const svg = `data:image/svg+xml,${encodeURIComponent(await canvas.toSVG())}`;
    expectSamePicture(await decode(svg), expected, loosely);
    expect(await canvas.toText()).to.contain('Sphinx');
    canvas.renderer = 'webgl';
    await canvas.updateComplete;
    expect(canvas.canvas.getContext('webgl2')).to.not.equal(null);
    expectSamePicture(canvas, expected, loosely);
  });

  for (const renderer of ['canvas2d', 'webgl']) {
    it(`show the present pixels of a canvas and of ImageData, with ${renderer}`, async () => {
      const data = new ImageData(4, 4);
      const source = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
      const render = () => [image({ src: source }), image({ x: 9, src: data })];
      const canvas = await drawn(render, undefined, `renderer="${renderer}"`);
      for (const [color, word] of [
        ['ff0000', 0xff0000ff],
        ['00ff00', 0xff00ff00],
      ]) {
        new Uint32Array(data.data.buffer).fill(word);
        source.getContext('2d').putImageData(data, 0, 0);
        await redraw();
        expect([colorAt(canvas, 1, 1), colorAt(canvas, 10, 1)]).to.eql([color, color]);
      }
    });
  }

  it('show an image element once it has loaded', async () => {
    const src = new Image();
    const canvas = await drawn(() => {
      src.src ||= `/test/support/square.svg?${Math.random()}`;
      return image({ src, width: 20, height: 20 });
    });
    expect(colorAt(canvas, 10, 10)).to.not.equal(CLEAR);
  });

  it('take paint from the element, and follow variables', async () => {
    const canvas = await drawn(
      () => [rectangle(BOX), circle({ radius: 9, fill: 'var(--dot)' })],
      '<nc-draw fill="red"></nc-draw>',
      'style="--dot:blue"',
    );
    expect([colorAt(canvas, 50, 60), colorAt(canvas, 2, 2)]).to.eql(['ff0000', '0000ff']);
    canvas.style.setProperty('--dot', 'lime');
    await canvas.updateComplete;
    expect(colorAt(canvas, 2, 2)).to.equal('00ff00');
  });

  it('draw a primitive of your own', async () => {
    const part = customPrimitive('dot', {}, [pathPrimitive(ellipseOutline(0, 0, 9), 'red')]);
    const block = primitive({ x: 50, y: 50, part });
    expect(colorAt(await drawn(() => block), 50, 50)).to.equal('ff0000');
    expect([$('nc-draw').blockAt(52, 52), $('nc-draw').blockAt(58, 58)]).to.eql([block, undefined]);
  });

  it('reach a renderer only where they are in view', async () => {
    const row = (_, j) =>
      group(
        { y: j * 50 + 5 },
        Array.from({ length: 100 }, (_, i) => rectangle({ x: i * 50 + 5, width: 40, height: 40 })),
      );
    const canvas = await drawn(() => Array.from({ length: 100 }, row));
    expect(primitivesOf(canvas)).to.have.length(16);
    Object.assign($('nc-draw'), { x: -1000, y: -1000, scale: 0.5 });
    expect(primitivesOf(canvas).length).to.be.within(64, 100);
  });

  it('lie above later elements and outside clips in a portal, until it is gone', async () => {
    let open = true;
    const menu = rectangle({ width: 40, height: 40 });
    const canvas = await drawn(
      () => group({ x: 50, fill: 'red', clip: 'xywh(0 0 5 5)' }, open && portal({ y: 50 }, menu)),
      `<nc-group x="10" clip="xywh(0 0 5 5)"><nc-draw></nc-draw></nc-group>
       <nc-rect width="200" height="200" fill="blue"></nc-rect>`,
    );
    expect([59, 60, 99, 100].map((x) => colorAt(canvas, x, 70))).to.eql([
      '0000ff',
      'ff0000',
      'ff0000',
      '0000ff',
    ]);
    expect(canvas.hitTest(70, 70)).to.equal($('nc-draw'));
    expect($('nc-draw').blockAt(60, 70)).to.equal(menu);
    open = false;
    await redraw();
    expect([colorAt(canvas, 70, 70), canvas.hitTest(70, 70)]).to.eql(['0000ff', $('nc-rect')]);
  });
});

describe('a wrong block', () => {
  const endless = [];
  endless.push(endless);
  const WRONG = [
    [circle({ radius: NaN }), 'radius is NaN; expected a number'],
    [rectangle({ width: 9 }), 'height is undefined'],
    [rectangle({ ...BOX, x: '9' }), 'x is "9"'],
    [rectangle({ ...BOX, cornerRadius: -4 }), 'cornerRadius is -4'],
    [rectangle({ ...BOX, cornerRadius: 'big' }), 'cornerRadius is "big"'],
    [rectangle({ ...BOX, fill: 'blurple' }), 'a paint is "blurple"'],
    [rectangle({ ...BOX, fill: 'var(--unset)' }), 'a paint is "var(--unset)"'],
    [rectangle({ ...BOX, fillRule: 'odd' }), 'fillRule is "odd"'],
    [rectangle({ ...BOX, transform: [1, 0, 0, 1, 0, 0] }), 'transform is'],
    [rectangle({ ...BOX, shadow: 'dark' }), 'shadow is "dark"'],
    [rectangle({ ...BOX, clip: 'blob()' }), 'clip is "blob()"'],
    [line({ x2: 9, strokeCap: 'flat' }), 'strokeCap is "flat"'],
    [line({ x2: 9, strokeJoin: 'flat' }), 'strokeJoin is "flat"'],
    [line({ x2: 9, strokeDash: [-1] }), 'strokeDash is "-1"'],
    [polygon({ points: 'a b' }), 'points is "a b"'],
    [path({}), 'd is undefined'],
    [text({ text: 'a', baseline: 'centre' }), 'baseline is "centre"'],
    [text({ text: 'a', align: 'middle' }), 'align is "middle"'],
    [image({ src: '/missing.png' }), 'could not load the image "/missing.png"'],
    [image({ src: 7 }), 'src is 7'],
    [image({ src: PICTURE, fit: 'all' }), 'fit is "all"'],
    [circle(), 'type circle: its props are undefined'],
    [group([circle({ radius: 1 })]), 'type group: its props are a list'],
    ['words', 'cannot draw "words"; expected a block'],
    [endless, 'nested over 256 deep'],
  ];
  for (const [block, message] of WRONG) {
    it(`is reported once as ${message}, and the rest is drawn`, async () => {
      const dot = (x) => rectangle({ x, width: 5, height: 5, fill: 'red' });
      const canvas = await drawn(() => [dot(0), block, block !== endless && dot(9)]);
      await redraw();
      const faults = takeFaults();
      expect(faults.map(({ element }) => element)).to.eql([$('nc-draw')]);
      expect(faults[0].message).to.contain(message);
      expect(colorAt(canvas, block === endless ? 2 : 11, 2)).to.equal('ff0000');
    });
  }
});
