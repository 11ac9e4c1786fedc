// Long lists and boards of controls, of which few are in view, beside the same in plain HTML.
import '../../../dist/nc-elements.js';
import { addStyle, repeat, scaled } from './support.js';

const KITS = {
  'nc-elements': {
    row: (i, button) =>
      `<nc-row gap="8" padding="4" align="center"><nc-text grow="1">Row number ${i}</nc-text>` +
      `${button ? `<nc-button>Edit ${i}</nc-button>` : ''}</nc-row>`,
    list: (rows) =>
      `<nc-canvas width="640" height="480"><nc-scroll id="list" width="640" height="480">${rows}</nc-scroll></nc-canvas>`,
    button: (i, x, y) =>
      `<nc-button x="${x}" y="${y}" width="120" height="36">Node ${i}</nc-button>`,
    board: (buttons) =>
      `<nc-canvas width="1120" height="480"><nc-camera id="board" x="560" y="240">${buttons}</nc-camera></nc-canvas>`,
    pan: (board, x, y) => Object.assign(board, { x: 560 + x, y: 240 + y }),
  },
  DOM: {
    row: (i, button) =>
      `<div class="row"><span>Row number ${i}</span>${button ? `<button>Edit ${i}</button>` : ''}</div>`,
    list: (rows) => `<div id="list">${rows}</div>`,
    button: (i, x, y) => `<button style="left: ${x}px; top: ${y}px">Node ${i}</button>`,
    board: (buttons) => `<div class="view"><div id="board">${buttons}</div></div>`,
    pan: (board, x, y) => (board.style.transform = `translate(${-x}px, ${-y}px)`),
  },
};

const DOM_STYLES = `
  div#list { display: flex; flex-direction: column; width: 640px; height: 480px; overflow: auto; font: 16px sans-serif }
  .row { display: flex; gap: 8px; padding: 4px; align-items: center }
  .row span { flex-grow: 1 }
  .view { width: 1120px; height: 480px; overflow: clip }
  .view button { position: absolute; width: 120px }
  button { height: 36px; border: 1px solid #ccc; border-radius: 6px; background: white; font: inherit }
  button:hover { background: #eee }`;

function inBoth(setUp) {
  const inKit = (name, kit) => (container) => {
    if (name === 'DOM') addStyle(DOM_STYLES);
    return setUp(container, kit);
  };
  return Object.fromEntries(Object.entries(KITS).map(([name, kit]) => [name, inKit(name, kit)]));
}

const listOf = (kit, count, button) => kit.list(repeat(scaled(count), (i) => kit.row(i, button)));
const titleOf = (count, button) =>
  `${count.toLocaleString('en')} rows ${button ? 'with a button each' : 'of text'}`;

const creating = (count, button) => ({
  title: `${titleOf(count, button)}: creating them`,
  limit: 4,
  warmUp: 0,
  steps: 1,
  contenders: inBoth((container, kit) => {
    const markup = listOf(kit, count, button);
    return async () => {
      container.innerHTML = markup;
      await container.firstChild.updateComplete;
    };
  }),
});

const inList = (title, limit, button, step) => ({
  title: `${titleOf(10_000, button)}: ${title}`,
  limit,
  contenders: inBoth((container, kit) => {
    container.innerHTML = listOf(kit, 10_000, button);
    const list = container.querySelector('#list');
    return (i) => void step(list, kit, i);
  }),
});

const scroll = (list) => (list.scrollTop += 100);

/** 8 by 8 of them are in view. */
const onBoard = (title, limit, step) => ({
  title: `2,000 controls under a camera: ${title}`,
  limit,
  contenders: inBoth((container, kit) => {
    const button = (i) => kit.button(i, (i % 40) * 140, Math.floor(i / 40) * 60);
    container.innerHTML = kit.board(repeat(scaled(2000), button));
    const board = container.querySelector('#board');
    return (i) => step(board, kit, i);
  }),
});

export const SCENES = {
  'rows-scroll': inList('a scroll step', 4, false, scroll),
  'rows-append': inList('appending one', 1, false, (list, kit, i) =>
    list.insertAdjacentHTML('beforeend', kit.row(-i)),
  ),
  'rows-create': creating(10_000, false),
  'buttons-create-3000': creating(3000, true),
  'buttons-create-10000': creating(10_000, true),
  'buttons-scroll': inList('a scroll step', 4, true, scroll),
  'board-pan': onBoard('panning', 1.5, (board, kit, i) => void kit.pan(board, i * 23, i * 5)),
  'board-hover': onBoard('hovering one', 1, (_board, _kit, i) => ({
    mouse: [60 + (i % 8) * 140, 78],
  })),
};
