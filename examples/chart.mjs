// One bar chart, described in blocks and drawn with no DOM. After `npm run build`:
//
//   node examples/chart.mjs             in ASCII
//   node examples/chart.mjs --color     in ANSI colour
//   node examples/chart.mjs --svg       as SVG
import {
  circle,
  group,
  line,
  rectangle,
  renderBlocks,
  SvgRenderer,
  TerminalRenderer,
  text,
} from 'nc-elements/draw';

const CUPS = { Mon: 3, Tue: 5, Wed: 2, Thu: 7, Fri: 6 };
const CUP = 16;

const bar = ([day, cups], index) =>
  group({ x: 48 + index * 80, y: 176 }, [
    rectangle({
      y: -cups * CUP,
      width: 56,
      height: cups * CUP,
      fill: cups > 5 ? '#e5484d' : '#0090ff',
    }),
    text({ x: 28, y: -cups * CUP, text: cups, align: 'center', baseline: 'bottom' }),
    text({ x: 28, y: 16, text: day, align: 'center' }),
  ]);

const chart = ({ width }) =>
  group({ fill: '#767676' }, [
    text({ x: 32, y: 16, text: 'Cups of coffee', fontWeight: 700 }),
    circle({ x: width - 56, y: 64, radius: 32, fill: '#ffb224' }),
    Object.entries(CUPS).map(bar),
    line({ x1: 32, x2: width - 24, y: 180, stroke: '#767676', strokeWidth: 2 }),
  ]);

const renderer = process.argv.includes('--svg')
  ? new SvgRenderer()
  : new TerminalRenderer({ color: process.argv.includes('--color') });
console.log(renderBlocks(chart, renderer, { width: 560, height: 224 }));
