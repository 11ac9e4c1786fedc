// A piece of markup, running beside its source.
import { element } from '../site/dom.js';
import { joinExamples } from './join.js';
import { PAGES, readAll } from './pages.js';

/** Milliseconds after the last key at which an example runs again. */
const PAUSE = 300;

const uses = (markup, tag) => new RegExp(`<${tag}[\\s>]`).test(markup);

/** Resolves to a function that gives the guides' shortest example of a tag. */
export async function examplesByTag() {
  const guides = await readAll(PAGES.filter((page) => !/^reference\/|^installing$/.test(page)));
  const all = guides
    .flatMap(({ tokens }) => joinExamples(tokens).flatMap(({ markup }) => markup ?? []))
    .sort((a, b) => a.length - b.length);
  return (tag) => all.find((markup) => uses(markup, tag));
}

const starts = new WeakMap();
// Each has a copy of the kit, so it starts only when it is nearly in view.
const nearby = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      nearby.unobserve(target);
      starts.get(target)();
    }
  },
  { rootMargin: '300px' },
);

export function liveExample(markup) {
  const figure = element('div', { className: 'example' });
  // Keeps about its room, so that the page does not jump as it starts.
  figure.style.setProperty('--lines', markup.split('\n').length);
  starts.set(figure, async () => {
    const { createEditor } = await import('../site/editor.js');
    const frame = element('iframe', { src: 'frame.html', title: 'Result', markup });
    const source = element('div');
    const run = () => frame.contentWindow.location.reload();
    let timer;
    figure.append(frame, source, element('button', { onclick: run }, 'Run again'));
    createEditor(source, markup, (edited) => {
      frame.markup = edited;
      clearTimeout(timer);
      timer = setTimeout(run, PAUSE);
    });
  });
  nearby.observe(figure);
  return figure;
}
