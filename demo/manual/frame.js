// Runs the markup that the manual has put on this frame's element.
import { element } from '../site/dom.js';
import { runModule } from './imports.js';

const MAX_LOG_LINES = 50;

const [log, faults] = document.querySelectorAll('#log, #faults');
const report = (message) => faults.append(element('p', {}, message));
addEventListener('error', ({ message }) => report(message));
addEventListener('unhandledrejection', ({ reason }) => report(String(reason)));
addEventListener('nc-error', (event) => {
  event.preventDefault();
  report(event.detail.message);
});

function describe(value) {
  if (value instanceof Element) return `<${value.localName}>`;
  if (typeof value !== 'object' || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    // It refers to itself.
    return String(value);
  }
}

const logToConsole = console.log;
console.log = (...values) => {
  logToConsole(...values);
  log.append(element('p', {}, values.map(describe).join(' ')));
  if (log.childElementCount > MAX_LOG_LINES) log.firstChild.remove();
  log.scrollTop = log.scrollHeight;
};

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
log.before(content);
new ResizeObserver(() => {
  frameElement?.style.setProperty('height', `${document.body.offsetHeight}px`);
}).observe(document.body);

// Not a top-level await: what an example imports can share a chunk with this module.
(async () => {
  for (const { textContent } of scripts)
    await runModule(textContent).catch((error) => report(String(error)));
  document.body.ariaBusy = 'false';
})();
