import { findMistakes } from 'nc-elements';
import { element, remembered } from './site/dom.js';
import { createEditor } from './site/editor.js';
import { syntaxProblems } from './site/markup-problems.js';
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

const starterOf = (markup) => Object.keys(STARTERS).find((name) => STARTERS[name] === markup);
let shown;

async function show(markup) {
  faults.replaceChildren();
  preview.innerHTML = shown = markup;
  followDebugSwitch(preview);
  select.value = starterOf(markup) ?? '';
  syntaxProblems(markup).forEach(report);
  const mistakes = await findMistakes(preview);
  if (markup === shown) new Set(mistakes.map(({ message }) => message)).forEach(report);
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
select.addEventListener('change', () => {
  const isOwn = shown.trim() && !starterOf(shown);
  if (!isOwn || confirm('Replace your draft with this starter?')) replace(STARTERS[select.value]);
  else select.value = '';
});
show(first);
