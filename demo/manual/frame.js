// Runs the markup that the manual has put on this frame's element.
import * as kit from 'nc-elements';
import { element } from '../site/dom.js';

const ENTRIES = {
  extension: () => import('../../elements/extension.ts'),
  widget: () => import('../../elements/widget.ts'),
  widgets: () => import('nc-elements/widgets'),
};
const SPECIFIER = /'nc-elements(?:\/(\w+))?'/g;

const faults = document.querySelector('#faults');
const report = (message) => faults.append(element('p', {}, message));
addEventListener('error', ({ message }) => report(message));
addEventListener('nc-error', (event) => {
  event.preventDefault();
  report(event.detail.message);
});

/** The URL of a module with an entry's exports. A built site has no file that an import map could name. */
async function moduleFor(entry = '') {
  const exports = ((window.entries ??= {})[entry] = (await ENTRIES[entry]?.()) ?? kit);
  const code = `export const { ${Object.keys(exports)} } = window.entries['${entry}'];`;
  return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
}

async function run(code) {
  for (const [specifier, entry] of [...code.matchAll(SPECIFIER)])
    code = code.replace(specifier, `'${await moduleFor(entry)}'`);
  document.body.append(element('script', { type: 'module' }, code));
}

const { markup = '' } = window.frameElement ?? {};
const { content } = element('template', {
  innerHTML: markup.includes('<nc-canvas')
    ? markup
    : `<nc-canvas width="480" height="240">${markup}</nc-canvas>`,
});
const scripts = [...content.querySelectorAll('script:not([src])')];
// The kit is here already.
for (const loader of content.querySelectorAll('script, link')) loader.remove();

document.documentElement.style.colorScheme = getComputedStyle(
  parent.document.documentElement,
).colorScheme;
document.head.append(element('base', { href: '../assets/game/' }));
faults.before(content);
new ResizeObserver(() => {
  frameElement?.style.setProperty('height', `${document.body.offsetHeight}px`);
}).observe(document.body);
for (const { textContent } of scripts) await run(textContent);
