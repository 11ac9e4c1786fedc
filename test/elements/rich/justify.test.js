import { expect } from '@open-wc/testing';
import { isWebKit, mouse, skipInFirefox, skipInWebKit } from '../../support/input.js';
import { decode, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, attach, scene } from '../../support/scene.js';
import { textsOf } from './support.js';

const PROSE = 'The quick brown fox jumps over a lazy dog, and then it goes home to bed.';
const CASES = {
  prose: [PROSE],
  'forced breaks': ['One two three four five six<br>a b<br><br>seven eight nine ten eleven'],
  'a word alone on its line': ['a b Incomprehensibilities Incomprehensibilities c d'],
  'right-to-left text': ['שלום עולם זהו משפט ארוך מאוד שנשבר לכמה שורות בתוך התיבה', 'rtl'],
  'mixed directions': ['one two שלום עולם three four זהו משפט five six seven eight nine'],
  ideographs: ['日本語の文章を両端に揃えて表示する例です日本語の文章'],
};
const STYLED =
  'The <b>quick brown </b>f<i>o</i>x jumps <i>over</i> a <b>lazy</b> dog, and so <i>home to</i> bed.';

/** Where the browser puts each letter. */
function browserLetters(markup, dir) {
  const style = 'width:190px;font:16px/20px sans-serif;text-align:justify';
  // Firefox widens between ideographs only in their own languages.
  const lang = /日/.test(markup) ? 'ja' : 'en';
  const block = attach(
    `<div lang="${lang}" dir="${dir}" style="${style}">${markup}</div>`,
  ).firstChild;
  const origin = block.getBoundingClientRect();
  const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
  const letters = [];
  for (let node; (node = walker.nextNode());) {
    for (const { index, 0: letter } of node.data.matchAll(/\S/g)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      const { left, top, bottom } = [...range.getClientRects()].at(-1);
      const row = Math.floor(((top + bottom) / 2 - origin.top) / 20);
      letters.push({ letter, row, left: left - origin.left });
    }
  }
  return letters;
}

/** Expects each drawn piece to have its leftmost letter where the browser has that letter. */
function expectAsBrowser(canvas, markup, dir) {
  const letters = browserLetters(markup, dir);
  const ruler = document.createElement('canvas').getContext('2d');
  const pieces = textsOf(canvas).filter(({ text }) => text.trim());
  expect(pieces.map(({ text }) => text.replace(/\s/g, '')).join('')).to.have.length(letters.length);
  for (const { text, x, rect, direction, font } of pieces) {
    const visual = direction === 'rtl' ? [...text].reverse().join('') : text;
    ruler.font = font;
    const left = x + ruler.measureText(/^\s*/.exec(visual)[0]).width;
    const row = Math.floor((rect.y + rect.height / 2) / 20);
    const distances = letters
      .filter((each) => each.row === row && each.letter === visual.trim()[0])
      .map((each) => Math.abs(each.left - left));
    // WebKit rounds the boxes of a range outwards to whole pixels.
    expect(Math.min(...distances), `"${text}" in row ${row}`).to.be.below(isWebKit ? 2 : 1);
  }
}

const justified = (tag, markup, more = '') =>
  scene(
    `<${tag} width="190" align="justify" font="16px sans-serif" line-height="20px" ${more}>${markup}</${tag}>`,
  );

for (const tag of ['nc-text', 'nc-rich-text']) {
  describe(`<${tag} align="justify">`, () => {
    const cases = tag === 'nc-text' ? CASES : { ...CASES, 'several styles': [STYLED] };
    for (const [name, [markup, dir = 'ltr']] of Object.entries(cases)) {
      it(`sets ${name} as the browser does`, async () => {
        if (name === 'mixed directions')
          skipInFirefox('its HTML puts these up to 2 px from Chromium’s');
        if (name === 'several styles') skipInFirefox('its HTML ends the first line a space short');
        if (name === 'ideographs') skipInWebKit('it does not widen between ideographs');
        expectAsBrowser(await justified(tag, markup, `dir="${dir}"`), markup, dir);
      });
    }

    it('keeps its lines, and does not widen one that is cut', async () => {
      const canvas = await justified(tag, PROSE, 'max-lines="2"');
      const { lines } = $(tag);
      expect(textsOf(canvas).filter(({ rect }) => rect.y >= 19).length).to.be.at.most(2);
      $(tag).align = 'start';
      expect($(tag).lines).to.eql(lines);
    });

    it('underlines and picks its gaps', async () => {
      const markup = 'a b Incomprehensibilitiesness';
      const canvas = await justified(tag, markup, 'text-decoration="underline"');
      expect(canvas.hitTest(95, 10)).to.equal($(tag));
      const { data } = pixelsOf(canvas);
      const underlined = (x) => [15, 16, 17, 18].some((y) => data[4 * (200 * y + x) + 3] > 100);
      expect([20, 95, 170].map(underlined)).to.eql([true, true, true]);
    });

    it('is the same in every renderer', async () => {
      const canvas = await justified(tag, PROSE);
      const expected = pixelsOf(canvas);
      const svg = await canvas.toSVG();
      const written = new DOMParser()
        .parseFromString(svg, 'image/svg+xml')
        .querySelectorAll('text');
      expect(written).to.have.length(textsOf(canvas).length);
      const picture = await decode(`data:image/svg+xml,${encodeURIComponent(svg)}`);
      expectSamePicture(picture, expected, { level: 128, pixels: 12 });
      expect((await canvas.toText({ columns: 40 })).trim().split(/\s+/)).to.eql(PROSE.split(' '));
      skipInWebKit('its canvas sets text between pixels, and WebGL’s copies lie on whole ones');
      canvas.renderer = 'webgl';
      await canvas.updateComplete;
      expectSamePicture(canvas, expected, { level: 128, pixels: 12 });
    });
  });
}

describe('justified text that is edited', () => {
  it('has the caret where a drawn word is clicked', async () => {
    const canvas = await justified('nc-text', PROSE, 'editable');
    $('nc-text').edit();
    const field = $('nc-text').shadowRoot.querySelector('textarea');
    field.setSelectionRange(0, 0);
    const { text, x } = textsOf(canvas).findLast(({ rect }) => rect.y < 10);
    await mouse.click(x + 1, 10);
    expect(field.selectionStart).to.equal(PROSE.indexOf(text));
  });
});
