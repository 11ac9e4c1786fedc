import { element } from '../site/dom.js';
import { anchorOf, readAll, urlOf } from './pages.js';

const MAX_RESULTS = 30;
const SNIPPET = { before: 60, after: 140 };

const plain = (markdown) =>
  markdown
    .replace(/\]\([^)]*\)|```\w*|[`*[|]|-{3,}/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

function sectionsOf({ page, tokens }) {
  const sections = [];
  for (const { type, text, raw } of tokens) {
    if (type === 'heading') {
      const title = sections.length ? `${sections[0].title} › ${plain(text)}` : plain(text);
      sections.push({ title, heading: plain(text), url: urlOf(page, anchorOf(text)), text: '' });
    } else if (sections.length) {
      sections.at(-1).text += ` ${plain(raw)}`;
    }
  }
  return sections;
}

/** 0 unless it has every word. A heading counts for more than any amount of text. */
function scoreOf({ title, heading, text }, words) {
  const countIn = (within, word) => within.toLowerCase().split(word).length - 1;
  if (!words.every((word) => countIn(title + text, word))) return 0;
  const exact = heading.toLowerCase() === words.join(' ') ? 100 : 0;
  return words.reduce(
    (score, word) =>
      score + 20 * countIn(heading, word) + Math.min(10, countIn(title + text, word)),
    exact,
  );
}

let index;

/** Resolves to the elements that show what was found. */
export async function search(query) {
  const words = query.toLowerCase().trim().split(/\s+/);
  const sections = await (index ??= readAll().then((pages) => pages.flatMap(sectionsOf)));
  const found = sections
    .map((section) => ({ ...section, score: scoreOf(section, words) }))
    .filter(({ score }) => score)
    .sort((a, b) => b.score - a.score);
  const results = found.slice(0, MAX_RESULTS).map(({ title, url, text }) => {
    const at = Math.max(0, text.toLowerCase().indexOf(words[0]));
    const snippet = text.slice(Math.max(0, at - SNIPPET.before), at + SNIPPET.after);
    return element('p', {}, element('a', { href: url }, title), element('br'), `…${snippet}…`);
  });
  const count = found.length > MAX_RESULTS ? `The first ${MAX_RESULTS}` : found.length || 'No';
  return [element('h1', {}, `${count} ${found.length === 1 ? 'result' : 'results'}`), ...results];
}
