// The design editor's sticky notes, and the whiteboard that is made of them.
import { childrenIn, stamp } from './document.js';
import { remembered } from './site/dom.js';

const PADDING = 6;
const SMALLEST_FONT = 9;
const NOTE_TEXT = 'nc-rect > nc-text[anchor]';

export const isNoteText = (element) => element.matches(NOTE_TEXT);
const textOf = (element) => element.closest('nc-rect')?.querySelector(NOTE_TEXT);

export function noteOf(words, properties) {
  const note = Object.assign(stamp('note-template').firstElementChild, properties);
  note.firstElementChild.textContent = words;
  return note;
}

export const arrowOf = (properties) =>
  Object.assign(document.createElement('nc-polygon'), {
    points: '-30,-3 12,-3 12,-11 30,0 12,11 12,3 -30,3',
    fill: '#8b92a6',
    ...properties,
  });

export const exampleBoard = () => [
  noteOf('Launch plan', { x: -85, y: -30, height: 60, cornerRadius: 30, fill: '#d9c8ff' }),
  noteOf('Ask five teams what slows them down', { x: -230, y: -210, rotation: -3 }),
  noteOf('Ship the smallest thing that helps', { x: 60, y: -210, rotation: 2, fill: '#b7ebc6' }),
  noteOf('Write the manual first', { x: -230, y: 100, rotation: 2, fill: '#ffc9de' }),
  noteOf('Measure, then tune', { x: 60, y: 100, rotation: -2, fill: '#bfe0ff' }),
  arrowOf({ x: -80, y: -65, rotation: 230 }),
  arrowOf({ x: 80, y: -65, rotation: 310 }),
  arrowOf({ x: -80, y: 65, rotation: 130 }),
  arrowOf({ x: 80, y: 65, rotation: 50 }),
];

/** A board that a visitor has in `localStorage`, where the released gallery saves it. */
export function earlierBoard() {
  const markup = remembered('whiteboard-markup', '').get();
  const children = markup && childrenIn(markup);
  for (const child of children || []) textOf(child)?.setAttribute('editable', '');
  return children;
}

/** A long text is set smaller, and at last cut short, so that it stays on its note. */
function fitText(element) {
  const text = textOf(element);
  if (!text?.isConnected) return;
  const room = text.parentNode.height - 2 * PADDING;
  const height = () => text.getBBox().height;
  Object.assign(text, {
    fontSize: (text.dataset.size ??= text.getAttribute('font-size') ?? 16),
    maxLines: null,
  });
  while (height() > room && text.fontSize > SMALLEST_FONT) text.fontSize--;
  // While it is being edited, all of it shows.
  if (height() <= room || text.matches(':state(editing)')) return;
  text.maxLines = 1;
  text.maxLines = Math.max(1, Math.floor(room / height()));
}

/** Keeps the text of a transformer's notes fitted, and edits it at a double click anywhere on one. */
export function manageNotes(transformer) {
  transformer.addEventListener('dblclick', ({ target }) => textOf(target)?.edit());
  transformer.addEventListener('input', ({ target }) => fitText(target));
  transformer.addEventListener('nc-transform', () => transformer.selected.forEach(fitText));
  transformer.addEventListener('change', ({ detail }) => {
    for (const { element } of detail.changes) fitText(element);
  });
}
