import { expect } from '@open-wc/testing';
import { importSVG } from 'nc-elements';
import { FEATURES, file, PROGRAMS, TEXT } from '../../support/drawings.js';
import { mouse, skipInWebKit } from '../../support/input.js';
import { colorAt, decode, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, addStyle, attach, expectRect, scene, seeded } from '../../support/scene.js';

const browsersOwn = (text) => decode(`data:image/svg+xml,${encodeURIComponent(text)}`);

async function show(source, options, around = '') {
  const result = await importSVG(source, options);
  const canvas = await scene(around);
  (canvas.firstChild ?? canvas).append(result.element);
  await canvas.updateComplete;
  return { canvas, ...result };
}

const DRAWINGS = {
  ...Object.fromEntries(Object.entries(FEATURES).map(([name, content]) => [name, file(content)])),
  ...PROGRAMS,
};

/** A canvas and an SVG anti-alias and blur a little differently. */
const CLOSE = { level: 90, pixels: 30, flatLevel: 16 };

describe('importSVG', () => {
  for (const [name, text] of Object.entries(DRAWINGS)) {
    it(`draws ${name} as the browser does, also after toHTML() and toSVG()`, async () => {
      const { canvas, skipped } = await show(text);
      expect(skipped).to.eql([]);
      if (name === 'markers') skipInWebKit('it puts a marker in the middle of an arc');
      if (name === 'Illustrator')
        skipInWebKit('on GTK a new canvas takes a miterLimit of 10 for 4');
      const reference = await browsersOwn(text);
      expectSamePicture(canvas, reference, CLOSE);
      const copy = attach(canvas.toHTML()).firstChild;
      await copy.updateComplete;
      expectSamePicture(copy, pixelsOf(canvas), { level: 2, pixels: 0 });
      expectSamePicture(await browsersOwn(await canvas.toSVG()), reference, CLOSE);
    });
  }

  it('puts text where the browser does, and keeps it text', async () => {
    const { element } = await show(file(TEXT));
    const texts = [...element.querySelectorAll('nc-text')];
    expect(texts.map((one) => one.textContent).join('|')).to.equal(
      'Two words|A|red|one|below|End|a|b|c',
    );
    expect([texts[0].align, Math.round(texts[0].x), texts[0].y]).to.eql(['center', 100, 30]);
    // Glyphs are hinted differently, so this compares where the ink lies in each band of rows.
    const [ours, theirs] = [pixelsOf($('nc-canvas')), await browsersOwn(file(TEXT))];
    for (const rows of [
      [0, 40],
      [45, 78],
      [80, 110],
      [120, 160],
      [165, 200],
    ])
      expectRect(inkIn(ours, ...rows), inkIn(theirs, ...rows), 1.5);
  });

  it('makes ordinary elements that keep their ids and classes, and take the pointer', async () => {
    const { canvas, element, width, height } = await show(
      new Blob([
        file(
          '<g id="pair" class="a b" fill="red"><rect id="box" x="5" y="5" width="20" height="10"/><circle cx="40" cy="10" r="5" fill="blue"/></g>',
          'viewBox="0 0 50 25"',
        ),
      ]),
      { width: 200 },
    );
    expect([width, height]).to.eql([200, 100]);
    expect(element.querySelector('nc-group#pair.a.b > nc-rect#box').width).to.equal(20);
    expect(canvas.hitTest(30, 30)).to.equal($('#box'));
    $('#pair').fill = 'lime';
    $('nc-circle').fill = 'black';
    await canvas.updateComplete;
    expect([colorAt(canvas, 30, 30), colorAt(canvas, 160, 40)]).to.eql(['00ff00', '000000']);
  });

  for (const name of ['gradients', 'patterns']) {
    it(`lets a fill take the place of ${name}`, async () => {
      const { canvas, element } = await show(DRAWINGS[name]);
      await Object.assign(element.firstChild, { fill: 'lime' }).updateComplete;
      expect([colorAt(canvas, 25, 40), colorAt(canvas, 35, 40)]).to.eql(['00ff00', '00ff00']);
    });
  }

  it("takes an element with the page's CSS and what it refers to", async () => {
    addStyle('#drawing .dot { fill: lime }');
    attach(`<svg hidden><symbol id="square"><rect width="20" height="20"/></symbol></svg>
      <svg id="drawing" width="200" height="200"><circle class="dot" cx="50" cy="50" r="9" fill="red"/><use href="#square" fill="blue"/></svg>`);
    const { canvas } = await show($('#drawing'));
    expect([colorAt(canvas, 50, 50), colorAt(canvas, 9, 9)]).to.eql(['00ff00', '0000ff']);
  });

  it('names what it leaves out, and draws the rest', async () => {
    const { canvas, skipped } = await show(
      file(`<foreignObject id="html"/><filter id="f"><feTurbulence/></filter><path id="p" d="M0 0h9v9H0z L oops"/>
        <rect id="r" x="50" width="9" height="9" filter="url(#f)"><animate attributeName="x"/></rect>`),
    );
    expect(skipped.map(({ name }) => name)).to.have.members([
      '<foreignObject id="html">',
      '<path id="p">',
      '<rect id="r">',
      '<animate>',
    ]);
    expect([colorAt(canvas, 4, 4), colorAt(canvas, 54, 4)]).to.eql(['000000', '000000']);
  });

  it('takes the fallback of a foreignObject in a switch', async () => {
    const { element, skipped } = await importSVG(
      file('<switch><foreignObject/><text x="9" y="20">Label</text></switch>'),
    );
    expect(skipped.map(({ name }) => name)).to.eql(['<foreignObject>']);
    expect(element.textContent).to.equal('Label');
  });

  it('takes the text of a switch that comes after one in another language', async () => {
    const { element } = await importSVG(
      file('<switch><text systemLanguage="tlh">nuqneH</text><text>Hello</text></switch>'),
    );
    expect(element.textContent).to.equal('Hello');
  });

  it('fades a lone tspan by its own opacity and by that of its text', async () => {
    const { element } = await importSVG(
      file('<text y="20" opacity="0.5"><tspan opacity="0.5">Faint</tspan></text>'),
    );
    expect(element.querySelector('nc-text').opacity).to.equal(0.25);
  });

  it('gives every shadow that names no colour the current one', async () => {
    const { element } = await importSVG(
      file('<rect width="9" height="9" style="filter: drop-shadow(9px 0) drop-shadow(0 9px)"/>'),
    );
    expect(element.querySelector('nc-rect').getAttribute('filter')).not.to.include('rgba');
  });

  it('says why something is no SVG', async () => {
    const refusals = [
      ['<svg>\n<g></svg>', '</svg> closes <g>, on line 2'],
      ['<html></html>', 'it has <html> for <svg>'],
      ['', 'it has nothing'],
      [42, 'expected text, a Blob or an SVG element'],
      ['<svg/>', 'width is -1', { width: -1 }],
    ];
    for (const [source, words, options] of refusals)
      expect((await importSVG(source, options).catch((error) => error)).message).to.include(words);
  });
});

function inkIn({ data, width }, top, bottom) {
  const [xs, ys] = [[], []];
  for (let i = top * width; i < bottom * width; i++) {
    if (data[4 * i + 3] < 100) continue;
    xs.push(i % width);
    ys.push(Math.floor(i / width));
  }
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

describe('an imported drawing in a transformer', () => {
  const AROUND = '<nc-transformer snap="0"></nc-transformer>';

  for (const name of [
    'transforms',
    'gradients',
    'clips',
    'masks',
    'markers',
    'Illustrator',
    'use, symbols and nested viewports',
  ]) {
    it(`keeps every place of ${name} through ungrouping and undoing`, async () => {
      if (name === 'Illustrator')
        skipInWebKit('on GTK a new canvas takes a miterLimit of 10 for 4');
      const { canvas, element } = await show(DRAWINGS[name], {}, AROUND);
      await Object.assign(element, { x: 30, rotation: 10, scaleX: 0.8 }).updateComplete;
      const [transformer, before, markup] = [
        $('nc-transformer'),
        pixelsOf(canvas),
        canvas.toHTML(),
      ];
      let rounds = 0;
      for (; $('nc-transformer > nc-group'); rounds++) {
        transformer.selected = 'nc-transformer > nc-group';
        transformer.ungroup();
        await canvas.updateComplete;
      }
      await Object.assign(transformer, { selected: [] }).updateComplete;
      expectSamePicture(canvas, before);
      while (rounds--) transformer.undo();
      await Object.assign(transformer, { selected: [] }).updateComplete;
      expect(canvas.toHTML()).to.equal(markup);
    });
  }

  it('resizes a masked shape with its mask', async () => {
    const { canvas, element } = await show(
      file(
        '<clipPath id="c"><circle cx="60" cy="60" r="40"/></clipPath><rect x="20" y="20" width="160" height="160" clip-path="url(#c)"/>',
      ),
      {},
      AROUND,
    );
    const transformer = $('nc-transformer');
    transformer.selected = [element];
    transformer.ungroup();
    await canvas.updateComplete;
    await mouse.move(100, 100);
    await mouse.down();
    await mouse.move(180, 140);
    await mouse.up();
    await Object.assign(transformer, { selected: [] }).updateComplete;
    expectSamePicture(
      canvas,
      await browsersOwn(file('<ellipse cx="100" cy="80" rx="80" ry="60"/>')),
    );
  });
});

describe('export and then import', () => {
  function randomElement(random, depth = 0) {
    const { between, pick } = random;
    const n = (low, high) => between(low, high).toFixed(1);
    const color = () => pick(['red', 'teal', '#08f8', 'gold', 'oklch(60% 0.1 300)']);
    const paint = () =>
      pick([
        color(),
        color(),
        `linear-gradient(${n(0, 360)}deg, ${color()}, ${color()})`,
        `radial-gradient(${color()}, ${color()})`,
      ]);
    const extra = pick([
      '',
      '',
      `opacity="${n(0.3, 0.9)}"`,
      'clip="circle(25 at 10 10)"',
      'shadow="4 4 4 #0008"',
      'filter="blur(2px)"',
      'blend="multiply"',
      'stroke-dash="8 4"',
      'paint-order="stroke"',
      'transform="skewX(9)"',
    ]);
    const reach = depth ? 30 : 160;
    const common = `x="${n(10, reach)}" y="${n(10, reach)}" rotation="${n(0, 90)}" fill="${paint()}" stroke="${pick(['none', color()])}" stroke-width="${n(2, 6)}" ${extra}`;
    const mask = pick([
      '',
      '',
      '',
      '<nc-mask><nc-circle radius="30" fill="#ccc" stroke="none"></nc-circle></nc-mask>',
    ]);
    const [tag, own, content = ''] = pick([
      ['rect', `width="${n(20, 60)}" height="${n(20, 60)}" corner-radius="${n(0, 9)}"`],
      ['ellipse', `radius-x="${n(9, 40)}" radius-y="${n(9, 40)}"`],
      ['path', `d="M0 0C${n(0, 60)} -20 ${n(0, 60)} 60 50 ${n(0, 40)}L9 40Z"`],
      depth
        ? ['circle', 'radius="20"']
        : ['group', '', randomElement(random, 1) + randomElement(random, 1)],
    ]);
    return `<nc-${tag} ${own} ${common}>${content}${mask}</nc-${tag}>`;
  }

  for (let seed = 1; seed <= 12; seed++) {
    it(`gives the same picture, for seed ${seed}`, async () => {
      const random = seeded(seed * 7919);
      const content = Array.from({ length: 5 }, () => randomElement(random)).join('');
      await scene(
        `<nc-group id="art" clip="xywh(0 0 200 200)"><nc-rect width="200" height="200" fill="white"></nc-rect>${content}</nc-group>`,
      );
      const original = pixelsOf($('nc-canvas'));
      const { canvas, skipped } = await show(await $('#art').toSVG());
      expect(skipped).to.eql([]);
      expectSamePicture(canvas, original);
    });
  }
});
