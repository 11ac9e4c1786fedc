import { element, remembered } from './site/dom.js';
import { createEditor } from './site/editor.js';
import { followDebugSwitch } from './site/switches.js';
import controls from './starters/controls.txt?raw';
import motion from './starters/motion.txt?raw';
import shapes from './starters/shapes.txt?raw';
import solids from './starters/solids.txt?raw';

const STARTERS = { shapes, controls, motion, solids };

const draft = remembered('draft');
const faults = document.querySelector('#faults');
const select = document.querySelector('select');
// A shadow root keeps the markup's styles from the page.
const preview = document.querySelector('.preview').attachShadow({ mode: 'open' });

const report = (textContent) => faults.append(element('li', { textContent }));

function show(markup) {
  faults.replaceChildren();
  preview.innerHTML = markup;
  const unknown = [...preview.querySelectorAll(':not(:defined)')].map(({ localName }) => localName);
  for (const tag of new Set(unknown)) report(`<${tag}> is not a tag of the kit`);
  followDebugSwitch(preview);
  select.value = Object.keys(STARTERS).find((name) => STARTERS[name] === markup) ?? '';
}

preview.addEventListener('nc-error', (event) => {
  event.preventDefault();
  report(event.detail.message);
});

const first = draft.get() ?? shapes;
const replace = createEditor(document.querySelector('#editor'), first, (markup) => {
  draft.set(markup);
  show(markup);
});
select.append(...Object.keys(STARTERS).map((name) => new Option(name)));
select.addEventListener('change', () => replace(STARTERS[select.value]));
show(first);
