// Long texts: what one key, one word or one scroll step costs.
import '../../../dist/nc-elements.js';
import { repeat, scaled } from './support.js';

const WORDS = 'the of a canvas element draws every line that shows and nothing more than it'.split(
  ' ',
);

/** Sentences that differ, so that no cache can answer for one with another. */
const sentence = (n) =>
  `${repeat(6 + (n % 9), (i) => `${WORDS[(n * 7 + i * (1 + (n % 4))) % WORDS.length]} `)}${n}.`;

function textOf(length, partOf) {
  let text = '';
  for (let i = 0; text.length < scaled(length); i++) text += partOf(i);
  return text;
}

const FIELDS = {
  'nc-elements': `<nc-canvas width="640" height="480" font="16px sans-serif">
    <nc-textarea id="field" width="624" height="454"></nc-textarea></nc-canvas>`,
  native: `<textarea id="field" style="width: 600px; height: 440px; padding: 0; font: 16px/22px sans-serif"></textarea>`,
};

function inTextArea(title, length, separator, key) {
  const setUp = (markup) => async (container) => {
    container.innerHTML = markup;
    const field = container.querySelector('#field');
    field.spellcheck = false;
    field.value = textOf(length, (i) => sentence(i) + separator);
    await container.firstChild.updateComplete;
    const middle = field.value.length >> 1;
    field.setSelectionRange(middle, middle);
    field.focus();
    return () => ({ key });
  };
  const contenders = Object.entries(FIELDS).map(([name, markup]) => [name, setUp(markup)]);
  return { title, limit: 3, contenders: Object.fromEntries(contenders) };
}

const TEXT_AREAS = [
  ['300k', '300 kB of lines', 300_000, '\n'],
  ['1m', '1 MB of lines', 1_000_000, '\n'],
  ['paragraph', 'one paragraph of 1 MB', 1_000_000, ' '],
].flatMap(([name, what, ...text]) => [
  [`textarea-key-${name}`, inTextArea(`A text area with ${what}: a key`, ...text, 'x')],
  [
    `textarea-arrow-${name}`,
    inTextArea(`A text area with ${what}: an arrow`, ...text, 'ArrowDown'),
  ],
]);

const chapter = (n) => `## Chapter ${n}

${sentence(n)} **${sentence(n + 1)}** ${sentence(n + 2)} [A link](#to-${n}) and \`code\`.

- ${sentence(n + 3)}
- ${sentence(n + 4)}

> ${sentence(n + 5)}

${sentence(n + 6)} *${sentence(n + 7)}* ${sentence(n + 8)}

`;

function inMarkdown(title, step) {
  const setUp = (length) => async (container) => {
    container.innerHTML = `<nc-canvas width="640" height="480">
      <nc-scroll width="640" height="480"><nc-rich-text></nc-rich-text></nc-scroll></nc-canvas>`;
    const [scroll, text] = container.querySelectorAll('nc-scroll, nc-rich-text');
    text.markdown = textOf(length, chapter);
    await container.firstChild.updateComplete;
    scroll.scrollTop = scroll.scrollHeight;
    return () => void step(text, scroll);
  };
  return {
    title: `500 kB of Markdown: ${title}`,
    limit: 1.5,
    contenders: { 'nc-elements': setUp(500_000), 'the same at 50 kB': setUp(50_000) },
  };
}

export const SCENES = {
  ...Object.fromEntries(TEXT_AREAS),
  'markdown-append': inMarkdown('appending a word', (text) => (text.markdown += 'word ')),
  'markdown-scroll': inMarkdown('a scroll step', (_, scroll) => (scroll.scrollTop -= 100)),
};
