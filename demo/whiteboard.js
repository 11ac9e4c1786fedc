import { tween } from 'nc-elements';

const STORED = 'whiteboard-markup';
const $ = (selector) => document.querySelector(selector);
const board = () => $('nc-transformer');
const textOf = (shape) => shape?.querySelector('nc-text');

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

function load() {
  const stored = new DOMParser().parseFromString(localStorage[STORED], 'text/html');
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
  save: () => (localStorage[STORED] = $('nc-canvas').toHTML()),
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
    load: localStorage[STORED],
  };
  for (const id in enabled) $(`#${id}`).disabled = !enabled[id];
  $('#color').value = selected[0]?.fill ?? '#8b92a6';
  $('#words').value = text ? text.textContent.trim().replace(/\s+/g, ' ') : '';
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
});
$('#words').addEventListener('change', () => {
  const { text, before } = typing;
  const after = text.textContent;
  typing = undefined;
  board().record({
    undo: () => (text.textContent = before),
    redo: () => (text.textContent = after),
  });
});

for (const type of ['nc-select', 'change']) $('.card').addEventListener(type, refresh);
// Before the press can change the selection.
$('.card').addEventListener(
  'pointerdown',
  ({ target }) => target.id === 'words' || $('#words').blur(),
  true,
);
refresh();
