import { expect } from '@open-wc/testing';
import { accessibilityTree, skipInFirefox, skipInWebKit } from '../../support/input.js';
import {
  colorAt,
  countPainted,
  EXACT,
  expectSamePicture,
  pixelsOf,
  svgPixels,
} from '../../support/pixels.js';
import {
  $,
  addStyle,
  attach,
  expectRect,
  frames,
  mount,
  onCleanup,
  scene,
  seeded,
} from '../../support/scene.js';

/** The lines that the browser makes of some text in a block of this style. */
function browserLines(text, style) {
  const block = attach(`<div style="overflow-wrap:break-word;${style}"></div>`).firstChild;
  block.textContent = text;
  const lines = [];
  let bottom = -Infinity;
  for (const { segment, index } of new Intl.Segmenter().segment(text)) {
    const range = new Range();
    range.setStart(block.firstChild, index);
    range.setEnd(block.firstChild, index + segment.length);
    const rect = [...range.getClientRects()].at(-1);
    if (segment !== ' ' && rect.top + rect.height / 2 > bottom) {
      lines.push('');
      bottom = rect.bottom;
    }
    lines[lines.length - 1] += segment;
  }
  block.parentNode.remove();
  return lines.map((line) => line.trim());
}

describe('<nc-text>', () => {
  const TEXT = 'Hamburg Åj';
  // prettier-ignore
  const PICTURES = [
    ['a font', 'x="10" y="90" baseline="alphabetic" font="italic bold 30px serif"', 'x="10" y="90" style="font:italic bold 30px serif"'],
    ['longhands over the shorthand', 'x="10" y="90" baseline="alphabetic" font-size="30" font="bold 9px serif"', 'x="10" y="90" style="font:bold 30px serif"'],
    ['centring', 'x="100" y="90" align="center" baseline="alphabetic" font="28px serif"', 'x="100" y="90" text-anchor="middle" style="font:28px serif"'],
    ['alignment to the end', 'x="190" y="90" align="END" baseline="alphabetic" font="28px serif"', 'x="190" y="90" text-anchor="end" style="font:28px serif"'],
    ['an outline', 'x="9" y="90" baseline="alphabetic" font="34px serif" stroke="red" stroke-width="5" stroke-join="round"', 'x="9" y="90" style="font:34px serif;paint-order:stroke" stroke="red" stroke-width="5" stroke-linejoin="round"'],
  ];
  for (const [name, ours, theirs] of PICTURES) {
    it(`draws ${name} as SVG does`, async () => {
      if (name === 'an outline') skipInFirefox('its SVG and its canvas stroke text differently');
      const canvas = await scene(`<nc-text ${ours}>${TEXT}</nc-text>`);
      expectSamePicture(canvas, await svgPixels(`<text ${theirs}>${TEXT}</text>`), {
        level: 160,
        pixels: 25,
      });
    });
  }

  it('takes the page’s font and colour, and the box of the same text in HTML', async () => {
    const canvas = await mount(`<div style="font:bold 40px Liberation Serif,serif;color:#f00">
      <nc-canvas><nc-text y="2">Hill</nc-text></nc-canvas><div style="position:fixed;top:0;left:0;line-height:50px"><span>Hill</span></div></div>`);
    expectRect($('nc-text').getBoundingClientRect(), $('span').getBoundingClientRect(), 0.6);
    expect(colorAt(canvas, 6, 26)).to.equal('ff0000');
  });

  it('places its box by its baseline and line height', async () => {
    await scene('<nc-text font-size="20" line-height="1.5">a<br>b</nc-text>');
    const text = $('nc-text');
    const top = (baseline) => Object.assign(text, { baseline }).getBBox().y + 0;
    expect(['top', 'middle', 'bottom'].map(top)).to.eql([0, -30, -60]);
    text.lineHeight = '12px';
    expect(text.getBBox().height).to.equal(24);
  });

  it('treats white space as HTML does, unless told to keep it', async () => {
    await scene('<nc-text>\n  one  <b>two</b>\n three<br> four&nbsp; </nc-text>');
    const lines = (whiteSpace) => Object.assign($('nc-text'), { whiteSpace }).lines;
    expect(lines('normal')).to.eql(['one two three', 'four\u00a0']);
    expect(lines('pre-line')).to.eql(['', 'one two', 'three', 'four\u00a0']);
    expect(lines('pre-wrap')).to.eql(['', '  one  two', ' three', ' four\u00a0 ']);
  });

  it('follows edits to its text nodes', async () => {
    const canvas = await scene('<nc-text></nc-text>');
    $('nc-text').textContent = 'a';
    await frames(2);
    const before = countPainted(pixelsOf(canvas));
    $('nc-text').firstChild.data = 'a much longer one';
    await frames(2);
    expect(before).to.be.within(10, countPainted(pixelsOf(canvas)) / 5);
  });

  it('breaks mixed Latin and Chinese as the browser does, at widths 60 to 200', async () => {
    const content = 'Hello world 你好，世界。「测试」文本';
    await scene(`<nc-text width="60">${content}</nc-text>`);
    for (let width = 60; width <= 200; width++) {
      $('nc-text').width = width;
      expect($('nc-text').lines, `at ${width}`).to.eql(browserLines(content, `width:${width}px`));
    }
  });

  it('breaks seeded text as the browser does, and keeps graphemes whole', async () => {
    const random = seeded(5);
    const words =
      'a of the canvas well-known (really) 3.14 “quoted,” e\u0301te\u0301 👩‍👩‍👧‍👦 🇳🇴🇸🇪 unbreakablylongword'.split(
        ' ',
      );
    await scene('<nc-text width="9">load the line breaker</nc-text>');
    const text = $('nc-text');
    for (let run = 0; run < 100; run++) {
      const textContent = Array.from({ length: 12 }, () => random.pick(words)).join(' ');
      const [width, letterSpacing] = [Math.round(random.between(70, 300)), random.pick([0, 0, 2])];
      Object.assign(text, { textContent, width, letterSpacing });
      const style = `width:${width}px;letter-spacing:${letterSpacing}px`;
      expect(text.lines, style).to.eql(browserLines(textContent, style));
    }
  });

  it('stays on one line when given its own measured width', async () => {
    const canvas = await scene('<nc-text width="9">AVATAR To, Wolf — naïve 你好 fi</nc-text>');
    const text = $('nc-text');
    for (let fontSize = 9; fontSize < 40; fontSize += 0.37) {
      Object.assign(text, { fontSize, width: null, letterSpacing: fontSize > 30 ? 1.3 : 0 });
      text.width = text.getBBox().width;
      expect(text.lines, `at ${fontSize}`).to.have.length(1);
    }
    await canvas.updateComplete;
  });

  it('settles in one frame when it wraps to a canvas in an auto-sized row', async () => {
    const canvas =
      await mount(`<div style="display:flex;width:400px"><p style="flex:none;width:100px"></p>
      <nc-canvas style="flex:1"><nc-text width="9">one two three four five six seven</nc-text></nc-canvas></div>`);
    canvas.addEventListener('nc-frame', () => ($('nc-text').width = canvas.clientWidth));
    await frames(2);
    const before = canvas.stats.frames;
    $('p').style.width = '280px';
    await frames(1);
    expect($('nc-text').lines).to.eql(browserLines($('nc-text').textContent, 'width:120px'));
    await frames(3);
    expect(canvas.stats.frames - before).to.equal(1);
  });

  it('cuts with an ellipsis, between graphemes, at the last place that fits', async () => {
    await scene(
      '<nc-text width="90" ellipsis>👩‍👩‍👧‍👦👩‍👩‍👧‍👦 family portrait</nc-text><nc-text id="ruler"></nc-text>',
    );
    const [line, ...rest] = $('nc-text').lines;
    const widthOf = (textContent) => Object.assign($('#ruler'), { textContent }).getBBox().width;
    expect(rest).to.eql([]);
    expect(line).to.match(/^👩‍👩‍👧‍👦👩‍👩‍👧‍👦.*…$/u);
    expect(widthOf(line)).to.be.at.most(90);
    expect(widthOf(`${$('nc-text').textContent.slice(0, line.length + 1)}…`)).to.be.above(90);
    $('nc-text').width = 900;
    expect($('nc-text').lines).to.eql([$('nc-text').textContent]);
  });

  it('clamps to max-lines', async () => {
    await scene('<nc-text width="70" max-lines="2">one two one two one two</nc-text>');
    expect($('nc-text').lines).to.have.length(2);
    expect($('nc-text').lines[1]).to.match(/^one t.*…$/);
  });

  for (const spacing of [0, 2]) {
    it(`orders and joins right-to-left text as a <span> does, with letter spacing ${spacing}`, async () => {
      if (spacing) skipInFirefox('its canvas spaces joined letters too');
      if (spacing) skipInWebKit('it spaces joined letters too');
      const content = 'مرحبا ABC 123!';
      const canvas = await mount(`<div dir="rtl"><nc-canvas width="200" height="200">
        <nc-text width="200" y="60" baseline="alphabetic" font="24px serif" letter-spacing="${spacing}">${content}</nc-text>
      </nc-canvas><span style="font:24px serif;letter-spacing:${spacing}px">${content}</span></div>`);
      const expected = await svgPixels(
        `<text x="200" y="60" direction="rtl" style="font:24px serif;letter-spacing:${spacing}px">${content}</text>`,
      );
      expectSamePicture(canvas, expected, { level: 160, pixels: 25 });
      const { width } = $('span').getBoundingClientRect();
      expect([199, 201 - width, 199 - width].map((x) => !!canvas.hitTest(x, 55))).to.eql([
        true,
        true,
        false,
      ]);
    });
  }

  it('is read out in order with the controls around it, and not when hidden', async () => {
    await scene(`<nc-group><nc-text>First</nc-text><nc-rect></nc-rect><nc-button>Second</nc-button></nc-group>
      <nc-group hidden><nc-text>No</nc-text></nc-group><nc-text role="heading">Third</nc-text>`);
    const tree = await accessibilityTree();
    expect(tree.map(({ role, name }) => `${role} ${name}`)).to.eql([
      'StaticText First',
      'button Second',
      'StaticText Second',
      'heading Third',
      'StaticText Third',
    ]);
  });
});

describe('web fonts', () => {
  const file = (subset) =>
    `/node_modules/@fontsource/lobster/files/lobster-${subset}-400-normal.woff2`;
  const faces = (family, query = () => '') => `
    @font-face { font-family: ${family}; src: url(${file('latin')}${query('latin')}); unicode-range: U+0-FF }
    @font-face { font-family: ${family}; src: url(${file('cyrillic')}${query('cyrillic')}); unicode-range: U+400-4FF }`;
  const label = (family, content) =>
    scene(
      `<nc-text width="150" font="22px ${family}, monospace">${content}</nc-text><nc-text y="150" font="22px ${family}, monospace">${content}</nc-text>`,
    );
  const facts = (canvas) => ({
    lines: canvas.children[0].lines,
    width: canvas.children[1].getBBox().width,
    hits: Array.from({ length: 40 }, (_, i) => !!canvas.hitTest(i * 5, 12)),
  });

  it('end up as if preloaded when they come late, and again for a second range', async () => {
    const [latin, both] = ['Wide words will wrap', 'Wide words и кириллица'];
    addStyle(faces('Early') + faces('Late', (subset) => `?hold=${subset}`));
    await document.fonts.load('22px Early', both);
    const early = await label('Early', latin);
    const late = await label('monospace', latin);
    for (const text of late.children) text.font = '22px Late, monospace';

    for (const [subset, textContent] of [
      ['latin', latin],
      ['cyrillic', both],
    ]) {
      for (const text of [...early.children, ...late.children]) text.textContent = textContent;
      let settled = false;
      late.updateComplete.then(() => (settled = true));
      await frames(4);
      expect(facts(late)).not.to.eql(facts(early));
      expect(settled).to.equal(false);
      await fetch(`/release/${subset}`);
      await document.fonts.load('22px Late', textContent);
      await frames(3);
      expect(facts(late)).to.eql(facts(early));
      expectSamePicture(late, pixelsOf(early), EXACT);
    }
  });

  it('are noticed when added already loaded, which fires no event', async () => {
    const face = await new FontFace('Added', `url(${file('latin')})`).load();
    const canvas = await label('Added', 'Some words');
    await frames(2);
    const before = canvas.stats.frames;
    document.fonts.add(face);
    onCleanup(() => document.fonts.delete(face));
    await frames(3);
    expect(canvas.stats.frames).to.equal(before + 1);
    expectSamePicture(canvas, pixelsOf(await label('Added', 'Some words')), EXACT);
  });

  it('leave the fallback drawn when they fail', async () => {
    addStyle('@font-face { font-family: Broken; src: url(data:font/woff2;base64,AAAA) }');
    expectSamePicture(
      await label('Broken', 'Still here'),
      pixelsOf(await label('monospace', 'Still here')),
      EXACT,
    );
  });
});
