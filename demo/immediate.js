import { circle, group, line, link, portal, rectangle, text } from 'nc-elements';

const $ = (selector) => document.querySelector(selector);
const COLORS = ['#e5484d', '#f76b15', '#ffb224', '#46a758', '#0090ff', '#8e7ee6'];

// A board. The state is a list, and the handlers only change that.
const COLUMNS = ['To do', 'Doing', 'Done'];
const cards = ['Sketch', 'Build', 'Test', 'Measure', 'Document', 'Ship'].map((title, i) => ({
  title,
  column: [2, 1, 1, 0, 0, 0][i],
  color: COLORS[i],
}));

function card(item, row, style) {
  const { title, column, color, held } = item;
  const at = held ?? { x: 10 + column * 150, y: 42 + row * 36 };
  const block = group(
    {
      key: title,
      ...at,
      rotation: held ? 4 : 0,
      shadow: held && '0 6 12 #0005',
      onDragStart: () => (item.held = at),
      onDrag: (event, { dx, dy }) => (item.held = { x: item.held.x + dx, y: item.held.y + dy }),
      onDragEnd(cancelled) {
        if (!cancelled) item.column = Math.max(0, Math.min(2, Math.round(item.held.x / 150)));
        item.held = undefined;
      },
    },
    [
      rectangle({
        width: 120,
        height: 30,
        cornerRadius: 7,
        fill: style.surface,
        stroke: style.border,
      }),
      circle({ x: 15, y: 15, radius: 5, fill: color }),
      text({ x: 28, y: 15, text: title, baseline: 'middle' }),
    ],
  );
  return held ? portal({}, block) : block;
}

$('#board').render = ({ height, style }) =>
  group({ fontSize: 14 }, [
    COLUMNS.map((name, i) => [
      rectangle({ x: i * 150, width: 140, height, cornerRadius: 10, fill: 'var(--page)' }),
      text({ x: i * 150 + 12, y: 10, text: name, fontWeight: 700 }),
    ]),
    COLUMNS.map((_, i) =>
      cards.filter(({ column }) => column === i).map((item, row) => card(item, row, style)),
    ),
  ]);

// A chart.
const VISITS = { Jan: 42, Feb: 58, Mar: 51, Apr: 77, May: 93, Jun: 68, Jul: 84, Aug: 99 };
let hovered;
/** A finger cannot hover, so a tap shows a bar's value. */
let picked;

$('#chart').render = ({ width, style }) =>
  group({ y: 206, fontSize: 13 }, [
    [0, 50, 100].map((level) =>
      group({ y: -level * 1.9 }, [
        line({ x1: 34, x2: width, stroke: 'var(--line)' }),
        text({ x: 26, text: level, align: 'right', baseline: 'middle', fill: 'var(--muted)' }),
      ]),
    ),
    Object.entries(VISITS).map(([month, visits], i) => [
      rectangle({
        x: 44 + i * 50,
        y: -visits * 1.9,
        width: 36,
        height: visits * 1.9,
        cornerRadius: [6, 6, 0, 0],
        fill: [hovered, picked].includes(month)
          ? '#f76b15'
          : `linear-gradient(${style.accent}, #8e7ee6)`,
        tooltip: `${month}: ${visits},000 visits`,
        onHover: (on) => (hovered = on && month),
        onClick: () => (picked = month),
      }),
      month === picked &&
        text({ x: 62 + i * 50, y: -visits * 1.9 + 6, text: visits, align: 'center', fill: '#fff' }),
      text({ x: 62 + i * 50, y: 6, text: month, align: 'center', fill: 'var(--muted)' }),
    ]),
    link(
      { href: 'dashboard.html' },
      text({ x: width, y: 32, text: 'See the dashboard', align: 'right', fill: style.accent }),
    ),
  ]);

// A clock, painted call by call.
$('#clock').render = ({ painter, width, height, style }) => {
  const now = new Date();
  const seconds = now.getHours() * 3600 + now.getMinutes() * 60 + now.getSeconds();
  painter.translate(width / 2, height / 2);
  painter.circle(0, 0, 112, { fill: style.surface, stroke: style.border, shadow: '0 4 14 #0003' });
  painter.style({ stroke: style.text, strokeCap: 'round' });
  for (let minute = 0; minute < 60; minute++) {
    painter.line(0, -102, 0, minute % 5 ? -99 : -90, { strokeWidth: minute % 5 ? 1 : 3 }).rotate(6);
  }
  const hand = (period, length, pen) =>
    painter
      .save()
      .rotate((360 * seconds) / period)
      .line(0, 12, 0, -length, pen)
      .restore();
  hand(12 * 3600, 52, { strokeWidth: 7 });
  hand(3600, 80, { strokeWidth: 4 });
  hand(60, 88, { strokeWidth: 2, stroke: '#e5484d' });
  painter.circle(0, 0, 5, { fill: '#e5484d', stroke: 'none' });
};
setInterval(() => $('#clock').requestUpdate(), 1000);

// A swarm, which follows the canvas's render mode.
$('#swarm').render = ({ width, height, time }) =>
  Array.from({ length: 10_000 }, (_, i) => {
    const reach = Math.sqrt(i / 10_000);
    const angle = ((i % 6) * Math.PI) / 3 + 4 * reach + 0.42 * Math.sin(i * i) + time * 0.4;
    const [x, y] = [
      (width / 2) * (1 + reach * Math.cos(angle)),
      (height / 2) * (1 + reach * Math.sin(angle)),
    ];
    return rectangle({ x, y, width: 2, height: 2, fill: COLORS[i % 6] });
  });
$('#moving').addEventListener('change', ({ target }) => {
  $('#swarm').parentElement.renderMode = target.checked ? 'continuous' : 'auto';
});
