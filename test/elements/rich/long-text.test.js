import { expect } from '@open-wc/testing';
import { Lexer } from 'marked';
import { MarkdownReader } from '../../../src/rich/markdown-reader.ts';
import { blocksOf } from '../../../src/rich/markdown.ts';
import { isWebKit, press } from '../../support/input.js';
import { $, create, frames, once, scene, seeded } from '../../support/scene.js';
import { clickAt, primitivesOf, standIns, textsOf } from './support.js';

const PIECES = [
  ...['word ', 'a much longer run of words ', '**bold** ', '*', '`', '[a link](#to) ', '[ref] '],
  ...[
    '\n',
    '\n\n',
    '\n\n',
    '\n\n',
    '\n\n',
    '\r\n',
    '\n\n# ',
    '\n- ',
    '\n\n- ',
    '\n\n1',
    '. ',
    '  ',
  ],
  ...['\n\n> ', '\n> ', '\n```\ncode\n\n```\n', '\n\n    ', '\n---\n', '\n=', '\t', '<!-- -->'],
  ...['\n\n| a | b |\n| - | - |\n', '| 1 | 2 |\n', '\n\n[ref]: #one\n', '\n\n> [ref]: #two\n'],
];

const piecesOf = (count, random) =>
  Array.from({ length: count }, () => random.pick(PIECES)).join('');

/** Mostly at the end, as a stream of text has it. */
function edit(text, random) {
  const at = Math.floor(random.pick([1, 1, 0.99, random()]) * text.length);
  const inserted = piecesOf(random.pick([0, 1, 1, 9]), random);
  return text.slice(0, at) + inserted + text.slice(at + random.pick([0, 0, 1, 40]));
}

const chapters = (count) =>
  Array.from({ length: count }, (_, i) => `## Chapter ${i}\n\nText ${i}.\n\n- a\n- b\n\n`).join('');

async function showLong(end = '') {
  const canvas = await scene(
    '<nc-scroll width="300" height="200"><nc-rich-text></nc-rich-text></nc-scroll>',
    'width="300" height="200"',
  );
  $('nc-rich-text').markdown = chapters(400) + end;
  await canvas.updateComplete;
  await frames(3);
  return canvas;
}

afterEach(() => {
  getSelection().removeAllRanges();
  history.replaceState(null, '', location.pathname + location.search);
});

describe('Markdown that is edited', () => {
  it('is read as the lexer reads all of it at once', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const [random, reader] = [seeded(seed), new MarkdownReader()];
      for (let i = 0, text = piecesOf(30, random); i < 40; i++, text = edit(text, random)) {
        expect(JSON.stringify(reader.read(text)), JSON.stringify(text)).to.equal(
          JSON.stringify(blocksOf(Lexer.lex(text))),
        );
      }
    }
  });

  it('is read again only from just before the change', () => {
    const [reader, text] = [new MarkdownReader(), `[ref]: #one\n\n${chapters(100)}`];
    const before = new Set(reader.read(text));
    const added = reader.read(`${text}[ref]`).filter((block) => !before.has(block));
    expect(added.length).to.be.below(6);
    expect(added.at(-1).cells[0][0].style.href).to.equal('#one');
  });

  for (const properties of [{ width: 300 }, { baseline: 'bottom', y: 400, dir: 'rtl' }]) {
    it(`is drawn and copied as a new element's is, with ${Object.keys(properties)}`, async () => {
      const random = seeded(5);
      const canvas = await scene('', 'width="400" height="400"');
      const other = await scene('', 'width="400" height="400"');
      const all = { ...properties, target: '_blank', scale: 0.02 };
      const edited = canvas.appendChild(create('nc-rich-text', all));
      const resultOf = async (text) => {
        await text.parentNode.updateComplete;
        const copies = standIns(text, '#text *').map((copy) => [
          copy.localName,
          copy.children.length || copy.textContent,
          ...[...copy.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
        ]);
        return JSON.stringify([primitivesOf(text.parentNode), copies]);
      };
      for (let i = 0, markdown = piecesOf(500, random); i < 20; i++) {
        edited.markdown = markdown = edit(markdown, random);
        other.replaceChildren(create('nc-rich-text', { ...all, markdown }));
        const same = (await resultOf(edited)) === (await resultOf(other.firstChild));
        expect(same, `edit ${i}`).to.equal(true);
      }
      expect(standIns(edited, '.part').length).to.be.above(3);
    });
  }

  it('changes only the copy of the paragraph that a word is added to', async () => {
    const canvas = await showLong('Last');
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    const [layer] = standIns($('nc-rich-text'), '#text');
    observer.observe(layer, { subtree: true, childList: true, attributes: true });
    $('nc-rich-text').markdown += ' word';
    await canvas.updateComplete;
    await frames(1);
    expect(changes.length).to.be.within(1, 5);
    expect($('nc-rich-text').lines.at(-1)).to.equal('Last word');
  });
});

describe('long rich text, far out of view', () => {
  const END = 'The **very** end has [a link](#end).';
  const isLaidOut = (copy) => copy.checkVisibility({ contentVisibilityAuto: true });

  it('is not laid out by the browser', async () => {
    await showLong();
    const shown = standIns($('nc-rich-text'), 'h2').filter(isLaidOut);
    expect(shown.length).to.be.within(1, 60);
  });

  it('is found in the page, and selected with the rest', async () => {
    await showLong(END);
    // WebKit's does not look in shadow roots.
    if (!isWebKit) expect(window.find('very end has a link')).to.equal(true);
    getSelection().selectAllChildren(standIns($('nc-rich-text'), '#text')[0]);
    await frames(1);
    expect(String(getSelection()).match(/Chapter \d+/g)).to.have.length(400);
  });

  it('has links that Tab brings into view, ringed, and that a click follows', async () => {
    const canvas = await showLong(END);
    const [link] = standIns($('nc-rich-text'), 'a');
    for (let i = 0; i < 2 && !link.matches(':focus'); i++) await press('Tab');
    await frames(4);
    const { rect, f } = textsOf(canvas).find(({ text }) => text === 'a link');
    expect(link.getBoundingClientRect().y).to.be.closeTo(rect.y + f, 2);
    const ring = primitivesOf(canvas).find(({ stroke }) => stroke);
    expect(ring.outline.y + ring.f).to.be.closeTo(rect.y + f, 5);
    await Promise.all([once(window, 'hashchange'), clickAt(link)]);
    expect(location.hash).to.equal('#end');
  });

  it('scrolls to a far heading for a link to it', async () => {
    const canvas = await showLong();
    $('nc-rich-text').markdown = `[Go](#chapter-381)\n\n${chapters(400)}`;
    await canvas.updateComplete;
    await frames(3);
    await clickAt(standIns($('nc-rich-text'), 'a')[0]);
    await frames(4);
    const { rect, f } = textsOf(canvas).find(({ text }) => text === 'Chapter 381');
    expect(rect.y + f).to.be.closeTo(0, 5);
  });
});
