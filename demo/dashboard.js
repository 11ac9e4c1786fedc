import 'nc-elements';

const PRODUCTS = 'Notebooks Pencils Ink Brushes Canvas Easels Erasers Rulers Chalk Clay'.split(' ');
const $ = (id) => document.getElementById(id);
const money = (amount) => `$${Math.round(amount).toLocaleString('en')}`;
const total = (days, field) => days.reduce((sum, day) => sum + day[field], 0);

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function dayAt(daysAgo) {
  const revenue =
    2600 - daysAgo * 30 + 700 * Math.sin(daysAgo * 0.9) + 260 * Math.cos(daysAgo * 2.3);
  const refunds = revenue * (0.08 + 0.04 * Math.sin(daysAgo * 1.7));
  return { daysAgo, revenue, refunds, orders: Math.round(revenue / 38) };
}

function bar({ daysAgo, revenue, refunds }, scale) {
  const tooltip = `${daysAgo ? `${daysAgo} d ago` : 'Today'}: ${money(revenue)}\nRefunded: ${money(refunds)}`;
  const part = (amount, more) =>
    make('nc-rect', { height: `${amount * scale}%`, cornerRadius: 3, ...more });
  return make(
    'nc-column',
    { className: 'day', grow: 1, gap: 2, justify: 'end', tooltip },
    part(refunds, { className: 'refund', hidden: !$('refunds').checked }),
    part(revenue - refunds),
  );
}

function show() {
  const length = Number($('range').value);
  const days = Array.from({ length }, (_, i) => dayAt(length - 1 - i));
  const scale = 98 / Math.max(...days.map(({ revenue }) => revenue));
  $('chart').replaceChildren(...days.map((day) => bar(day, scale)));
  $('from').textContent = `${length - 1} days ago`;
  $('revenue').textContent = money(total(days, 'revenue'));
  $('orders').textContent = total(days, 'orders').toLocaleString('en');
  $('average').textContent = money(total(days, 'revenue') / total(days, 'orders'));
  $('refunded').textContent = money(total(days, 'refunds'));
}

$('products').append(
  ...PRODUCTS.map((name, rank) => {
    const share = 0.27 * 0.745 ** rank;
    const caption = make('nc-text', { className: 'caption' }, `${Math.round(share * 100)}%`);
    return make(
      'nc-column',
      { gap: 6 },
      make(
        'nc-row',
        { justify: 'space-between', align: 'center' },
        make('nc-text', { fontSize: 14 }, name),
        caption,
      ),
      make('nc-progress', { value: share, max: 0.3, ariaLabel: name }),
    );
  }),
);
document.querySelector('nc-canvas').addEventListener('change', show);
show();
