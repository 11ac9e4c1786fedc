// No peer has tables or rich text, so each scene is timed against a smaller or a worse case of itself.
import { AttributedText } from '../../../dist/nc-elements.js';
import { finish } from '../contenders/finish.js';
import { HEIGHT, WIDTH } from '../scenes.js';

async function mount(container, markup, prepare) {
  container.innerHTML = `<nc-canvas width="${WIDTH}" height="${HEIGHT}">${markup}</nc-canvas>`;
  const canvas = container.firstChild;
  const element = canvas.querySelector('nc-table, nc-rich-text');
  prepare(element);
  await canvas.updateComplete;
  // The unseen DOM is part of the cost, so the page is laid out too.
  const frame = () => {
    canvas.flush();
    finish(canvas.canvas);
    void document.body.offsetWidth;
  };
  return [element, frame];
}

/** Scrolls by the real scroller, as a wheel does, from the middle of the rows. */
const scrolling = (length) => async (container) => {
  const rows = Array.from({ length }, (_, i) => ({
    code: 1e6 + i,
    name: `Item ${(i * 7919) % 1000}`,
    shelf: `Shelf ${i % 97}`,
    stock: (i * 31) % 500,
    price: ((i * 17) % 900) / 4,
    note: i % 3 ? 'In stock' : 'Ordered',
  }));
  const [table, frame] = await mount(
    container,
    '<nc-table width="100%" height="100%"></nc-table>',
    (element) => Object.assign(element, { rows, rowHeight: 36, scrollTop: length * 18 }),
  );
  const scroller = table.shadowRoot.querySelector('[role=grid]');
  return () => {
    const before = table.scrollTop;
    scroller.scrollTop += 100;
    if (table.scrollTop !== before + 100) throw new Error('The table did not scroll');
    frame();
  };
};

const WORDS = 'the canvas draws each line where a browser would have set it down'.split(' ');
const PARAGRAPHS = Array.from({ length: 100 }, (_, p) =>
  Array.from({ length: 100 }, (__, w) => (w ? WORDS[(p * 7 + w * w) % WORDS.length] : `§${p}`)),
);
const isBold = (word) => word % 20 === 10;
const SCROLLED = '<nc-scroll width="100%" height="100%"><nc-rich-text></nc-rich-text></nc-scroll>';

const editing = (prepare, edit) => async (container) => {
  const [text, frame] = await mount(container, SCROLLED, prepare);
  return (step) => {
    edit(text, step);
    frame();
  };
};
function setValue(text) {
  const spans = PARAGRAPHS.flatMap((words) =>
    words.map((word, w) => ({
      text: word + (w < 99 ? ' ' : '\n'),
      style: isBold(w) ? { fontWeight: 700 } : {},
    })),
  );
  text.value = new AttributedText(spans);
}
function setMarkdown(text) {
  text.markdown = PARAGRAPHS.map((words) =>
    words.map((word, w) => (isBold(w) ? `**${word}**` : word)).join(' '),
  ).join('\n\n');
}

export const SCENES = {
  'table-scroll': {
    title: 'Scrolling a table by 100 px',
    contenders: { '1,000 rows': scrolling(1e3), '1,000,000 rows': scrolling(1e6) },
    limits: [['1,000,000 rows', '1,000 rows', 1.2]],
    warmUp: 40,
    steps: 100,
  },
  'text-edit': {
    title: 'Typing into one paragraph of 10,000 words',
    contenders: {
      'attributed text': editing(
        setValue,
        (text, step) => (text.value = text.value.insert(700, 'a '[step % 2])),
      ),
      Markdown: editing(
        setMarkdown,
        (text, step) => (text.markdown = text.markdown.replace('§1 ', `§1 ${'a '[step % 2]}`)),
      ),
      'setting it all again': editing(
        setValue,
        (text, step) => (text.letterSpacing = step % 2 ? 0 : 0.01),
      ),
    },
    limits: [
      ['attributed text', 'setting it all again', 0.25],
      ['Markdown', 'setting it all again', 0.25],
    ],
  },
};
