// Shows an example's own markup and script beside it.
import { htmlLanguage } from '@codemirror/lang-html';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { element } from './dom.js';
import { highlighted } from './highlight.js';

const FILES = import.meta.glob(['../*.{html,js}', '!../index.html'], {
  query: '?raw',
  import: 'default',
});

function dedent(text) {
  const [indent] = /^ */.exec(text);
  return text.replaceAll(new RegExp(`^${indent}`, 'gm'), '');
}

/** A page's style, content and inline script, without its heading and what every page has. */
function exampleIn(html) {
  const parts = [
    /^ {4}<style>[^]*?<\/style>/m.exec(html)?.[0],
    /<\/h1>\s*<p>[^]*?<\/p>\n([^]*)\n *<\/main>/.exec(html)[1],
    /^ {4}<script type="module">[^]*?<\/script>/m.exec(html)?.[0],
  ];
  return parts.filter(Boolean).map(dedent).join('\n\n');
}

export async function addSource(page) {
  const names = [`${page}.html`, `${page}.js`].filter((name) => `../${name}` in FILES);
  const [html, script] = await Promise.all(names.map((name) => FILES[`../${name}`]()));
  const pre = element('pre', { tabIndex: 0 });
  const buttons = names.map((name, index) =>
    element('button', { onclick: () => show(index) }, name),
  );

  function show(index) {
    buttons.forEach((button, i) => (button.ariaPressed = String(i === index)));
    pre.replaceChildren(
      index ? highlighted(script, javascriptLanguage) : highlighted(exampleIn(html), htmlLanguage),
    );
    pre.scrollTo(0, 0);
  }

  show(0);
  const aside = element('aside', { ariaLabel: 'Source' }, element('div', {}, ...buttons), pre);
  document.querySelector('main').after(aside);
}
