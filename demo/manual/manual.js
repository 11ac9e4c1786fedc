// Shows a page of docs/, with its examples running.
import { htmlLanguage } from '@codemirror/lang-html';
import { tsxLanguage } from '@codemirror/lang-javascript';
import { marked } from 'marked';
import { element, remembered } from '../site/dom.js';
import { highlighted } from '../site/highlight.js';
import { examplesByTag, liveExample } from './example.js';
import { joinExamples } from './join.js';
import { anchorOf, PAGES, read, urlOf } from './pages.js';
import { search } from './search.js';

/** Inline code of up to this many characters is not broken at its hyphens. */
const MAX_UNBROKEN = 22;

const $ = (selector) => document.querySelector(selector);
const [article, contents, results, field] = ['article', '#contents', '#results', 'input'].map($);
const page = new URLSearchParams(location.search).get('page') ?? 'README';

/** Where a link in a page's Markdown leads on this site, unless it is to a file outside docs/. */
function resolve(href, from) {
  if (/^(?:\w+:|#)/.test(href)) return href;
  const { pathname, hash } = new URL(href, `file:///docs/${from}`);
  const [, target] = /^\/docs\/(.*)\.md$/.exec(pathname) ?? [];
  return target && urlOf(target, hash.slice(1));
}

function render(tokens) {
  for (const token of joinExamples(tokens)) {
    if (token.type === 'example') article.append(liveExample(token.markup));
    else article.insertAdjacentHTML('beforeend', marked.parser([token]));
  }
  for (const heading of article.querySelectorAll('h1, h2, h3'))
    heading.id = anchorOf(heading.textContent);
  for (const link of article.querySelectorAll('a')) {
    const href = resolve(link.getAttribute('href'), page);
    if (href) link.href = href;
    else link.replaceWith(...link.childNodes);
  }
  for (const code of article.querySelectorAll(':not(pre) > code'))
    code.classList.toggle('short', code.textContent.length <= MAX_UNBROKEN);
  // It scrolls sideways on a phone.
  for (const table of article.querySelectorAll('table')) table.tabIndex = 0;
  for (const code of article.querySelectorAll('pre > code')) {
    const [language, text] = [code.className.replace('language-', ''), code.textContent.trimEnd()];
    if (/^[jt]sx?$/.test(language)) code.replaceChildren(highlighted(text, tsxLanguage));
    else if (text.startsWith('<')) code.replaceChildren(highlighted(text, htmlLanguage));
  }
  document.title = `${article.querySelector('h1').textContent} · nc-elements`;
}

async function illustrateTags() {
  const exampleOf = await examplesByTag();
  for (const heading of article.querySelectorAll('h2[id^="nc-"]'))
    heading.nextElementSibling.after(liveExample(exampleOf(heading.id)));
}

function listContents(tokens) {
  for (const { type, depth, text, items } of tokens) {
    if (type === 'heading' && depth === 2) contents.append(element('strong', {}, text));
    for (const item of items ?? []) {
      const [link] = item.tokens[0].tokens;
      const href = resolve(link.href, 'README');
      contents.append(
        element('a', { href, ariaCurrent: href === urlOf(page) ? 'page' : null }, link.text),
      );
    }
  }
  contents.open = matchMedia('(width >= 800px)').matches;
  const current = contents.querySelector('[aria-current]');
  if (current) contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
}

field.addEventListener('input', async () => {
  const query = field.value;
  const found = query.trim() ? await search(query) : [];
  if (query !== field.value) return;
  results.replaceChildren(...found);
  results.hidden = !found.length;
});
// A result on this very page loads nothing.
results.addEventListener('click', ({ target }) => (results.hidden = !!target.closest('a')));

document.documentElement.style.colorScheme = remembered('scheme').get() ?? '';
listContents(await read('README'));
if (PAGES.includes(page)) render(await read(page));
else article.append(element('h1', {}, 'No such page'), `The manual has no page “${page}”.`);
if (page.startsWith('reference/')) await illustrateTags();
document.getElementById(location.hash.slice(1))?.scrollIntoView();
