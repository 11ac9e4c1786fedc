import 'nc-elements';
import 'nc-elements/widgets';
import { LANGUAGES, WORDS } from './admin-words.js';
import { remembered } from './site/dom.js';

const $ = (selector) => document.querySelector(selector);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const [form, table, tree] = [$('form'), $('#products'), $('nc-tree')];

const narrow = matchMedia('(max-width: 700px)');

const LOW_STOCK = 10;
const COUNTRIES =
  'AT BR CI CN DE EG ES ET FR GB GR ID IN IR IT JP KE LK MA MG MX PE PT ST TR TW TZ VN';
// prettier-ignore
const BLANK = {
  name: '', category: 'tea', origin: '', price: 0, stock: 0, delivery: '', marks: [], shipping: 'parcel',
  discount: 0, notes: '', color: '#3f9d6b', listed: true, fragile: false,
};

/** Until it is renamed, a product is called by its `word`. */
const EXAMPLES = [
  ['greenTea', 'tea', 'JP', 8.5, 48, '2027-01-14', ['organic']],
  ['blackTea', 'tea', 'LK', 6.2, 120, '2027-02-02', ['organic', 'fair']],
  ['mint', 'tea', 'MA', 3.9, 7, '2027-01-08', []],
  ['saffron', 'spices', 'ES', 14, 4, '2027-03-01', ['gift']],
  ['cinnamon', 'spices', 'LK', 4.75, 64, '', ['fair']],
  ['pepper', 'spices', 'IN', 5.1, 1250, '', []],
  ['ironPot', 'pots', 'JP', 79, 9, '2027-01-21', ['gift']],
  ['glass', 'cups', 'TR', 2.8, 300, '', []],
  ['mug', 'cups', 'PT', 11.5, 36, '2027-02-15', []],
].map(([word, category, origin, price, stock, delivery, marks]) => ({
  ...BLANK,
  ...{ word, category, origin, price, stock, delivery, marks },
}));
const stored = remembered('products');
const products = JSON.parse(stored.get()) ?? EXAMPLES;
const store = () => stored.set(JSON.stringify(products));
let current = products[0];
/** Whether the user has changed a field since the form was filled or saved. */
let edited = false;

const say = (word, value) => WORDS[word][LANGUAGES.indexOf(form.lang)].replace('{}', () => value);
const nameOf = (product) => product.name || say(product.word ?? 'add');

function translate(lang) {
  Object.assign(form, { lang, dir: lang === 'ar' ? 'rtl' : 'ltr' });
  for (const element of form.querySelectorAll('[data-word]'))
    element.textContent = say(element.dataset.word);
  for (const element of form.querySelectorAll('[data-name]'))
    element.ariaLabel = say(element.dataset.name);

  const regions = new Intl.DisplayNames(lang, { type: 'region' });
  const countries = COUNTRIES.split(' ').map((value) =>
    create('nc-option', { value, label: regions.of(value) }),
  );
  $('#origin').replaceChildren(...countries.sort((a, b) => a.label.localeCompare(b.label, lang)));

  const euros = new Intl.NumberFormat(lang, { style: 'currency', currency: 'EUR' });
  table.columns = [
    { key: 'label', label: say('name'), width: '1fr', minWidth: 110 },
    { key: 'price', label: say('price'), align: 'end', format: (price) => euros.format(price) },
    { key: 'stock', label: say('stock'), align: 'end', format: (n) => n.toLocaleString(lang) },
    { key: 'origin', label: say('origin'), format: (code) => code && regions.of(code) },
  ].slice(0, narrow.matches ? 3 : 4);
  showProducts();
  if (current && !current.name && !edited) $('#name').value = nameOf(current);
}

function showProducts() {
  const categories = tree.selectedItems[0].value;
  const shown = products.filter(
    ({ category, stock }) =>
      (!categories || categories.includes(category)) && (!$('#low').checked || stock < LOW_STOCK),
  );
  table.rows = shown.map((product) => ({ ...product, label: nameOf(product), product }));
  table.selected = shown.includes(current) ? [shown.indexOf(current)] : [];
  $('#subject').textContent = current ? nameOf(current) : say('product');
  $('#count').textContent = say('count', shown.length.toLocaleString(form.lang));
}

const propertyOf = (value) =>
  Array.isArray(value) ? 'values' : typeof value === 'boolean' ? 'checked' : 'value';

const mayLeave = () => !edited || confirm(say('drop'));

function edit(product) {
  [current, edited] = [product, false];
  for (const [name, blank] of Object.entries(BLANK))
    form.elements[name][propertyOf(blank)] = (product ?? BLANK)[name];
  if (product) $('#name').value = nameOf(product);
  showProducts();
}

function toast(text, ...buttons) {
  const message = create('nc-toast', { open: true, placement: 'bottom' });
  message.append(text, ...buttons);
  message.addEventListener('toggle', () => message.open || message.remove());
  $('form nc-canvas').append(message);
}

function insert(product, index) {
  products.splice(index, 0, product);
  store();
  edit(product);
}

const commands = {
  add() {
    if (!mayLeave()) return;
    insert({ ...BLANK }, 0);
    $('#name').focus();
  },
  duplicate: () => current && mayLeave() && insert({ ...current }, products.indexOf(current) + 1),
  save: () => form.requestSubmit(),
  filter: showProducts,
  remove() {
    if (!current || !mayLeave()) return;
    const index = products.indexOf(current);
    const [product] = products.splice(index, 1);
    store();
    edit(products[index] ?? products.at(-1));
    const undo = create('nc-button', { textContent: say('undo') });
    undo.addEventListener('click', () => {
      if (!mayLeave()) return;
      insert(product, index);
      undo.parentElement.hidePopover();
    });
    toast(say('removed', nameOf(product)), undo);
  },
};

form.addEventListener('nc-select', ({ target }) => {
  if (target.type === 'radio') translate(target.value);
  else commands[target.value]?.();
});

form.addEventListener('submit', (event) => {
  event.preventDefault();
  if (!current) products.push((current = {}));
  for (const [name, blank] of Object.entries(BLANK)) {
    const value = form.elements[name][propertyOf(blank)];
    current[name] = typeof blank === 'number' ? Number(value) : value;
  }
  edited = false;
  store();
  showProducts();
  toast(say('saved', current.name));
});

tree.addEventListener('change', showProducts);
table.addEventListener('change', () => {
  const product = table.rows[table.selected[0]]?.product;
  if (!product || product === current) return;
  if (mayLeave()) edit(product);
  else showProducts();
});
form.addEventListener('input', ({ target }) => (edited ||= target.name in BLANK));
addEventListener('beforeunload', (event) => edited && event.preventDefault());

function arrange() {
  $('#panes').orientation = narrow.matches ? 'vertical' : 'horizontal';
  translate(form.lang);
}
narrow.addEventListener('change', arrange);

arrange();
edit(current);
