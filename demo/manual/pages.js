// The manual's Markdown, by the path of each page from docs/, less its ending.
import { marked } from 'marked';

const FILES = import.meta.glob('../../docs/**/*.md', { query: '?raw', import: 'default' });
const fileOf = (page) => FILES[`../../docs/${page}.md`];

export const PAGES = Object.keys(FILES).map((path) => path.slice('../../docs/'.length, -3));

/** A page's Markdown tokens. */
export const read = async (page) => marked.lexer(await fileOf(page)());

export const readAll = (pages = PAGES) =>
  Promise.all(pages.map(async (page) => ({ page, tokens: await read(page) })));

/** As GitHub makes them, so that links work in both places. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

export const urlOf = (page, anchor) => `?page=${page}${anchor ? `#${anchor}` : ''}`;
