import { expect } from '@open-wc/testing';
import { AttributedText } from 'nc-elements';
import { skipInFirefox, skipInWebKit } from '../../support/input.js';
import { countDifferences, pixelsOf } from '../../support/pixels.js';
import { $, attach, expectRect, onCleanup, scene, seeded } from '../../support/scene.js';
import { expectSameAsFullRedraw, standIns, textsOf } from './support.js';

const WIDE = 'width="500" height="300"';

/** Each visible character of an element, with its box. */
function charactersOf(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = new Range();
  const found = [];
  while (walker.nextNode()) {
    for (const { segment, index } of new Intl.Segmenter().segment(walker.currentNode.data)) {
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + segment.length);
      if (segment.trim()) found.push({ segment, rect: [...range.getClientRects()].at(-1) });
    }
  }
  return found;
}

/** The browser's own lines, without spaces. */
function linesIn(element) {
  const lines = [];
  let bottom = -Infinity;
  for (const { segment, rect } of charactersOf(element)) {
    if (rect.y + rect.height / 2 > bottom) lines.push('');
    if (!lines.at(-1)) bottom = rect.bottom;
    lines[lines.length - 1] += segment;
  }
  return lines;
}

function reference(html, style) {
  const container = attach(
    `<div style="position:absolute;top:0;overflow-wrap:break-word;${style}">${html}</div>`,
  );
  return container.firstChild;
}

/** Words, with tags that start and end anywhere between graphemes. */
function styledWords(random, words, count, tags) {
  const text = Array.from({ length: count }, () => random.pick(words)).join(' ');
  const graphemes = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  let html = '';
  while (graphemes.length) {
    const tag = random.pick(tags);
    html += `<${tag}>${graphemes.splice(0, random.between(1, 14)).join('')}</${tag.split(' ')[0]}>`;
  }
  return html;
}

describe('the layout of <nc-rich-text>', () => {
  const LATIN =
    'a of the canvas well-known (really) 3.14 “quoted,” e\u0301te\u0301 👩‍👩‍👧‍👦 🇳🇴🇸🇪 unbreakablylongword';
  // The browser also kerns Chinese punctuation and shapes Arabic across a change of font.
  for (const [name, vocabulary, allowed] of [
    ['Latin and emoji', LATIN, 0],
    ['mixed scripts', `${LATIN} 你好，世界。 「测试」文本 مرحبا שלום`, 3],
  ]) {
    it(`breaks 150 seeded texts of ${name} in several styles as the browser does, but for ${allowed}`, async () => {
      const canvas = await scene('<nc-rich-text line-height="24px">load</nc-rich-text>', WIDE);
      const [text, random] = [$('nc-rich-text'), seeded(11)];
      const words = vocabulary.split(' ');
      const tags = [
        'span',
        'b',
        'i',
        'u',
        'span style="font-size:1.25em"',
        'span style="letter-spacing:2px"',
        'span style="font-family:serif"',
      ];
      const wrong = [];
      for (let run = 0; run < 150; run++) {
        const [innerHTML, width] = [
          styledWords(random, words, 12, tags),
          Math.round(random.between(70, 300)),
        ];
        Object.assign(text, { innerHTML, width });
        canvas.flush();
        const expected = reference(innerHTML, `width:${width}px;line-height:24px`);
        const lines = [
          text.lines.map((line) => line.replaceAll(' ', '')),
          linesIn(standIns(text, '#text')[0]),
          linesIn(expected),
        ];
        if (new Set(lines.map((all) => all.join('|'))).size > 1)
          wrong.push(`${width} ${lines.map((all) => all.join('|')).join('\n')} ${innerHTML}`);
        expected.remove();
      }
      expect(wrong.length, wrong.join('\n\n')).to.be.at.most(allowed);
    });
  }

  it('breaks plain text where <nc-text> does, at widths 60 to 200', async () => {
    const content = 'Hello world 你好，世界。「测试」文本 hy\u00adphen\u00adation';
    await scene(`<nc-text width="60">${content}</nc-text><nc-rich-text>${content}</nc-rich-text>`);
    for (let width = 60; width <= 200; width++) {
      $('nc-text').width = $('nc-rich-text').width = width;
      const [rich, plain] = [$('nc-rich-text'), $('nc-text')].map(({ lines }) =>
        lines.join('|').replaceAll('\u00ad', ''),
      );
      expect(rich, `at ${width}`).to.equal(plain);
    }
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`orders seeded text of both directions as the browser does, under dir="${dir}"`, async () => {
      const canvas = await scene(
        '<nc-rich-text width="900">load</nc-rich-text>',
        `width="900" height="40" dir="${dir}"`,
      );
      const random = seeded(3);
      const words = [
        'abc',
        'de',
        'שלום',
        'עם',
        'مرحبا',
        '123',
        '1.5',
        '٤٥',
        '$9',
        '7%',
        '-',
        '!',
        '(',
        ')',
        '(xy)',
        '[אב]',
        'a,',
        '1-2',
      ];
      for (let run = 0; run < 150; run++) {
        // Each word is told apart by its colour.
        const chosen = Array.from({ length: 8 }, () => random.pick(words));
        const html = chosen
          .map((word, i) => `<span style="color:rgb(${i + 1}, 0, 0)">${word}</span>`)
          .join(' ');
        $('nc-rich-text').innerHTML = html;
        const drawn = textsOf(canvas);
        const expected = reference(html, `width:900px;direction:${dir}`);
        [...expected.children].forEach((span, i) => {
          const pieces = drawn
            .filter(({ fill }) => fill === `rgb(${i + 1}, 0, 0)`)
            .map(({ rect }) => rect);
          const { left, right } = span.getBoundingClientRect();
          const message = `word ${i} of ${chosen.join(' ')}`;
          expect(Math.min(...pieces.map(({ x }) => x)), message).to.be.closeTo(left, 2);
          expect(Math.max(...pieces.map(({ x, width }) => x + width)), message).to.be.closeTo(
            right,
            2,
          );
        });
        expected.remove();
      }
    });
  }

  it('closes up Chinese punctuation across a change of style, as the browser does', async () => {
    const html = '世界。<b>「测试」</b>，<i>文本</i>';
    const canvas = await scene(`<nc-rich-text>${html}</nc-rich-text>`);
    const { x } = reference(html, '').lastChild.getBoundingClientRect();
    expect(textsOf(canvas).at(-1).x).to.be.closeTo(x, 0.5);
  });

  it('keeps Arabic letters joined across a change of colour', async () => {
    skipInFirefox('its pieces add up to less than the whole word');
    skipInWebKit('its pieces add up to less than the whole word');
    const canvas = await scene('<nc-rich-text font-size="40"></nc-rich-text>');
    const plain = new AttributedText('مستقبل', { fill: 'black' });
    $('nc-rich-text').value = plain;
    await canvas.updateComplete;
    const whole = pixelsOf(canvas);
    $('nc-rich-text').value = plain.apply(2, 4, { fill: '#010101' });
    expect(textsOf(canvas)).to.have.length(3);
    expect(countDifferences(pixelsOf(canvas), whole, 128)).to.be.below(10);
  });

  it('is as tall as the browser makes lines of mixed sizes, with its unseen copy over the pixels', async () => {
    const html =
      'Some <span style="font-size:32px">large</span> text and <code style="padding:0 5px">code</code> that wraps<br><br>twice';
    const canvas = await scene(
      `<nc-rich-text x="30" y="20" width="180" line-height="1.5" align="center">${html}</nc-rich-text>`,
      WIDE,
    );
    const expected = reference(html, 'width:180px;line-height:1.5');
    expect($('nc-rich-text').getBBox().height).to.be.closeTo(expected.offsetHeight, 1.5);
    for (const word of ['large', 'code', 'twice']) {
      const { rect, e, f } = textsOf(canvas).find(({ text }) => text === word);
      const unseen = charactersOf(
        standIns($('nc-rich-text'), 'span').find((span) => span.textContent === word),
      )[0].rect;
      expect(unseen.x, word).to.be.closeTo(rect.x + e, 1);
      expect(unseen.y + unseen.height / 2, word).to.be.closeTo(rect.y + f + rect.height / 2, 2);
    }
  });

  it('clamps across paragraphs, with an ellipsis that fits', async () => {
    const canvas = await scene(
      '<nc-rich-text width="110" max-lines="3" value="One\ntwo 👩‍👩‍👧‍👦 three four five six seven eight nine\nten"></nc-rich-text>',
    );
    const text = $('nc-rich-text');
    expect(text.lines).to.have.length(3);
    expect(text.lines[2]).to.match(/^four.*…$/);
    expect(Math.max(...textsOf(canvas).map(({ rect }) => rect.x + rect.width))).to.be.at.most(110);
    text.maxLines = 1;
    expect(text.lines).to.eql(['One…']);
    Object.assign(text, { width: null, maxLines: 3 });
    expect([text.lines.length, text.lines[2]]).to.eql([3, 'ten']);
  });

  it('takes the room that a row leaves, and moves what follows it in a column', async () => {
    const html = 'Some <b>words</b> that need <i>more</i> than one line here';
    await scene(`<nc-column width="200" line-height="20px"><nc-row><nc-rect width="60" height="9" shrink="0"></nc-rect>
      <nc-rich-text>${html}</nc-rich-text></nc-row><nc-rect id="after" height="9"></nc-rect></nc-column>`);
    const height = reference(html, 'width:140px;line-height:20px').offsetHeight;
    expectRect($('nc-rich-text').getBoundingClientRect(), { x: 60, y: 0, width: 140, height });
    expect($('#after').getBoundingClientRect().y).to.equal(height);
  });

  it('sets itself again when a font arrives', async () => {
    const canvas = await scene(
      '<nc-rich-text>Plain <span style="font-family:Late, monospace">and late</span></nc-rich-text>',
    );
    const before = $('nc-rich-text').getBBox().width;
    const face = new FontFace(
      'Late',
      'url(/node_modules/@fontsource/lobster/files/lobster-latin-400-normal.woff2)',
    );
    document.fonts.add(face);
    onCleanup(() => document.fonts.delete(face));
    await canvas.updateComplete;
    const { width } = reference($('nc-rich-text').innerHTML, '').getBoundingClientRect();
    expect(Math.abs(width - before)).to.be.above(2);
    expect($('nc-rich-text').getBBox().width).to.be.closeTo(width, 1);
  });

  it('keeps all its ink in its bounds, so that partial frames equal full ones', async () => {
    const canvas = await scene(
      '<nc-rich-text x="60" y="60" width="120" line-height="0.8">load</nc-rich-text>',
      WIDE,
    );
    const [text, random] = [$('nc-rich-text'), seeded(2)];
    const styles = [
      { italic: true, fontSize: 40, fontFamily: 'serif' },
      { stroke: 'red', strokeWidth: 7 },
      { background: 'gold', padding: 6 },
      { underline: true, opacity: 0.5 },
    ];
    for (let step = 0; step < 30; step++) {
      const value = Array.from({ length: 3 }, () => ({
        text: random.pick(['fj ', 'Ǻ\u0301\u0301\u0301 ', 'gy']),
        style: random.pick(styles),
      }));
      Object.assign(text, {
        value,
        x: random.between(40, 80),
        align: random.pick(['start', 'end']),
      });
      expectSameAsFullRedraw(canvas);
    }
  });

  for (const kind of ['value', 'markdown']) {
    it(`measures only the edited paragraph of a 10,000-word ${kind}, and paints only what is in view`, async () => {
      const paragraphs = Array.from({ length: 100 }, (_, p) =>
        Array.from({ length: 100 }, (__, w) => `p${p}w${w}`).join(' '),
      );
      const canvas = await scene(
        '<nc-scroll width="100%" height="100%"><nc-rich-text></nc-rich-text></nc-scroll>',
        WIDE,
      );
      const text = $('nc-rich-text');
      text[kind] = paragraphs.join('\n\n');
      await canvas.updateComplete;
      const [measured, { prototype }] = [[], CanvasRenderingContext2D];
      const { measureText } = prototype;
      prototype.measureText = function (content) {
        measured.push(content);
        return measureText.call(this, content);
      };
      onCleanup(() => (prototype.measureText = measureText));
      const before = standIns(text, '#text *');
      paragraphs[40] += ' and enough other words to give it another line or two'.repeat(2);
      text[kind] = paragraphs.join('\n\n');
      await canvas.updateComplete;
      expect([...new Set(measured.join(' ').match(/p\d+(?=w)/g))]).to.eql(['p40']);
      expect(
        standIns(text, '#text :has(> span)').filter((element) => !before.includes(element)),
      ).to.have.length(1);
      expect(textsOf(canvas).length).to.be.within(10, 20);
    });
  }
});
