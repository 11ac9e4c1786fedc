import { ellipseOutline, rectOutline } from 'nc-elements';

const COUNT = 1_000_000;
const PRODUCTS = [
  'Desk lamp',
  'Oak shelf',
  'Wool blanket',
  'Kettle',
  'Floor cushion',
  'Wall clock',
  'Linen curtain',
  'Serving bowl',
];
const CITIES = [
  'Lisbon',
  'Oslo',
  'Kraków',
  'Nairobi',
  'São Paulo',
  'Montréal',
  'Kyoto',
  'Auckland',
  'Cairo',
];
const STATES = {
  Delivered: '#2aa876',
  Shipped: '#4d7cf0',
  Packing: '#e8a33a',
  Returned: '#e0566a',
};
const STATE_NAMES = Object.keys(STATES);

/** A number from 0 to 1 that is always the same for a row and a field. */
function chance(index, field) {
  const mixed = Math.imul(index * 8 + field + 1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}
const pick = (list, index, field) => list[Math.floor(chance(index, field) * list.length)];

const whole = new Intl.NumberFormat('en');
const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
const day = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' });

const table = document.querySelector('#orders');
table.columns = [
  { key: 'id', label: 'Order', width: 104, align: 'end', format: whole.format },
  { key: 'product', label: 'Product', width: '1fr', minWidth: 130 },
  { key: 'city', label: 'City', width: '1fr', minWidth: 110 },
  { key: 'placed', label: 'Placed', width: 130, format: (time) => day.format(time) },
  {
    key: 'state',
    label: 'Status',
    width: 124,
    draw: ({ text, width, height }) => [
      { outline: ellipseOutline(4, height / 2, 4), fill: STATES[text] },
      { text, x: 16, y: height / 2, width: width - 16 },
    ],
  },
  {
    key: 'margin',
    label: 'Margin',
    width: 150,
    format: (percent) => `${percent}%`,
    draw: ({ value, text, width, height, style }) => {
      const bar = (share) => rectOutline(0, height / 2 - 3, Math.max(0, width - 44) * share, 6, 3);
      return [
        { outline: bar(1), fill: '#8883' },
        { outline: bar(value / 60), fill: style.accent },
        { text, x: 0, y: height / 2, width, align: 'end' },
      ];
    },
  },
  { key: 'total', label: 'Total', width: 116, align: 'end', format: money.format },
];
// An array would do as well. This makes each row when it is asked for.
table.rows = {
  length: COUNT,
  at: (index) => ({
    id: index + 1,
    product: pick(PRODUCTS, index, 0),
    city: pick(CITIES, index, 1),
    placed: Date.UTC(2024, 0, 1 + Math.floor(chance(index, 2) * 730)),
    state: pick(STATE_NAMES, index, 3),
    margin: 5 + Math.floor(chance(index, 4) * 56),
    total: 9 + Math.floor(chance(index, 5) ** 2 * 4000) / 4,
  }),
};

table.addEventListener('change', () => {
  const { length } = table.selected;
  document.querySelector('#status').value =
    `${whole.format(length)} of ${whole.format(COUNT)} selected`;
});
document
  .querySelector('#row')
  .addEventListener('input', ({ target }) => table.scrollToRow(target.value - 1));
