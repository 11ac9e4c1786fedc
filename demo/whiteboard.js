import { tween } from 'nc-elements';
import { remembered } from './site/dom.js';

const NOTE_PADDING = 6;
const SMALLEST_FONT = 9;

const saved = remembered('whiteboard-markup', '');
const $ = (selector) => document.querySelector(selector);
const board = () => $('nc-transformer');
const textOf = (shape) => shape?.querySelector('nc-text');
const oneLine = (words) => words.trim().replace(/\s+/g, ' ');

/** Adds a shape in the middle of the view. */
function add(tag, properties, offset = { x: 0, y: 0 }) {
  const { x, y } = $('nc-camera');
  const shape = Object.assign(document.createElement(tag), properties, {
    x: Math.round(x + offset.x),
    y: Math.round(y + offset.y),
  });
  board().insert(shape);
  return shape;
}

function addNote() {
  const look = {
    width: 170,
    height: 110,
    cornerRadius: 10,
    origin: 'center',
    fill: '#ffe58a',
    shadow: '0 2 6 #0003',
  };
  const words = {
    anchor: 'center',
    width: '86%',
    align: 'center',
    fill: '#1b1e28',
    textContent: 'New note',
  };
  add('nc-rect', look, { x: -85, y: -55 }).append(
    Object.assign(document.createElement('nc-text'), words),
  );
  refresh();
  $('#words').select();
}

/** A long text is set smaller, and at last cut short, so that it stays on its note. */
function fitText(note) {
  const text = textOf(note);
  if (!text) return;
  const room = note.height - 2 * NOTE_PADDING;
  const height = () => text.getBBox().height;
  Object.assign(text, {
    fontSize: (text.dataset.size ??= text.getAttribute('font-size') ?? 16),
    maxLines: null,
  });
  while (height() > room && text.fontSize > SMALLEST_FONT) text.fontSize--;
  if (height() <= room) return;
  text.maxLines = 1;
  text.maxLines = Math.max(1, Math.floor(room / height()));
}

/** The markup that this page last saved or loaded, and whether the board has changed since. */
let known = null;
let unsaved = false;

function save() {
  if (saved.get() !== known && !confirm('Another tab has saved a board. Replace it?')) return;
  const markup = $('nc-canvas').toHTML();
  saved.set(markup);
  if (saved.get() !== markup) return alert('This browser would not store the board.');
  [known, unsaved] = [markup, false];
}

function load() {
  if (unsaved && !confirm('Load the saved board, and drop your changes?')) return;
  [known, unsaved] = [saved.get(), false];
  const stored = new DOMParser().parseFromString(known, 'text/html');
  $('nc-canvas').replaceWith(document.importNode(stored.querySelector('nc-canvas'), true));
}

const ACTIONS = {
  note: addNote,
  ellipse: () => add('nc-ellipse', { radiusX: 70, radiusY: 45, fill: '#d9c8ff' }),
  arrow: () =>
    add('nc-polygon', { points: '-40,-3 22,-3 22,-11 40,0 22,11 22,3 -40,3', fill: '#8b92a6' }),
  remove: () => board().deleteSelection(),
  undo: () => board().undo(),
  redo: () => board().redo(),
  fit: () => tween($('nc-camera'), $('nc-camera').viewOf(), { duration: 0.4 }),
  save,
  load,
};

function refresh() {
  const { selected, canUndo, canRedo } = board();
  const text = selected.length === 1 && textOf(selected[0]);
  const enabled = {
    color: selected[0],
    words: text,
    remove: selected[0],
    undo: canUndo,
    redo: canRedo,
    load: saved.get(),
  };
  if (known || unsaved) $('#status').textContent = unsaved ? 'Not saved' : 'Saved';
  for (const id in enabled) $(`#${id}`).disabled = !enabled[id];
  $('#color').value = selected[0]?.fill ?? '#8b92a6';
  $('#words').value = text ? oneLine(text.textContent) : '';
}

$('.toolbar').addEventListener('click', ({ target }) => {
  if (!ACTIONS[target.id]) return;
  // Or the view would follow each new shape.
  $('nc-camera').fit = 'none';
  ACTIONS[target.id]();
  if (target.id !== 'note') refresh();
});
$('#color').addEventListener('change', ({ target }) => board().assign({ fill: target.value }));

// Typing shows at once, and becomes one edit when it is done.
let typing;
$('#words').addEventListener('input', ({ target }) => {
  const text = textOf(board().selected[0]);
  typing ??= { text, before: text.textContent };
  text.textContent = target.value;
  fitText(text.parentNode);
  $('#undo').disabled = false;
});
function endTyping() {
  const { text, before } = typing ?? {};
  const after = text?.textContent;
  typing = undefined;
  if (!text || after === oneLine(before)) return;
  const show = (words) => () => {
    text.textContent = words;
    fitText(text.parentNode);
  };
  board().record({ undo: show(before), redo: show(after) });
}
// A field whose text ends as it began fires no `change`.
for (const type of ['change', 'blur']) $('#words').addEventListener(type, endTyping);

$('.card').addEventListener('nc-transform', () => board().selected.forEach(fitText));
$('.card').addEventListener('change', ({ detail }) => {
  unsaved ||= !!detail;
  for (const { element } of detail?.changes ?? []) fitText(element);
});
addEventListener('beforeunload', (event) => (unsaved || typing) && event.preventDefault());
for (const type of ['nc-select', 'change']) $('.card').addEventListener(type, refresh);
// Before the press can change the selection.
$('.card').addEventListener(
  'pointerdown',
  ({ target }) => target.id === 'words' || $('#words').blur(),
  true,
);
if (saved.get()) load();
refresh();
