import { expect } from '@open-wc/testing';
import { skipInFirefox, skipInWebKit } from '../../../support/input.js';
import { attach, scene, seeded } from '../../../support/scene.js';

const CSS_NAMES = {
  align: 'align-items',
  basis: 'flex-basis',
  grow: 'flex-grow',
  shrink: 'flex-shrink',
  wrap: 'flex-wrap',
};

/** A tree that can be written both as the kit's markup and as HTML. */
function randomTree(random, kinds, depth, parent) {
  const n = (low, high) => Math.round(random.between(low, high));
  const maybe = (chance, value) => (random() < chance ? value : undefined);
  const extent = (high) => (parent && random() < 0.2 ? `${n(10, 70)}%` : n(10, high));
  const kind = depth && (!parent || random() < 0.3) ? random.pick(kinds) : 'rect';
  const sized = kind === 'rect' ? 0.8 : 0.45;
  const high = kind === 'rect' ? 90 : 300;
  const own = {
    width: maybe(sized, extent(high)),
    height: maybe(sized, extent(high)),
    'min-width': maybe(0.12, n(5, 80)),
    'max-width': maybe(0.12, n(30, 150)),
    'min-height': maybe(0.12, n(5, 80)),
    'max-height': maybe(0.12, n(30, 150)),
    'align-self': parent && maybe(0.15, random.pick(['start', 'center', 'end', 'stretch'])),
  };
  if (parent === 'grid') {
    Object.assign(own, {
      column: maybe(0.15, n(1, 3)),
      row: maybe(0.15, n(1, 3)),
      'column-span': maybe(0.2, n(2, 3)),
      'row-span': maybe(0.2, 2),
    });
  } else if (parent) {
    Object.assign(own, {
      grow: maybe(0.4, random.pick([0.25, 1, 1, 3])),
      shrink: maybe(0.3, random.pick([0, 0.5, 2])),
    });
  }
  if (kind === 'rect') return { kind, own, children: [] };

  const places = ['start', 'center', 'end'];
  const tracks = () =>
    Array.from({ length: n(1, 3) }, () =>
      random.pick([`${n(20, 80)}px`, `${n(1, 3)}fr`, 'auto']),
    ).join(' ');
  Object.assign(own, {
    gap: maybe(0.6, `${n(0, 12)}px ${n(0, 12)}px`),
    // A box is never smaller than its padding in CSS, so that stays below every size here.
    padding: !parent && maybe(0.5, [0, 0, 0, 0].map(() => `${n(0, 4)}px`).join(' ')),
    align: maybe(0.5, random.pick(places)),
    justify: maybe(
      0.5,
      random.pick(
        kind === 'grid' ? places : [...places, 'space-between', 'space-around', 'space-evenly'],
      ),
    ),
    ...(kind === 'grid'
      ? { columns: tracks(), rows: maybe(0.5, tracks()) }
      : { wrap: maybe(0.3, 'wrap') }),
  });
  // Browsers disagree on how wide a wrapping column is by itself.
  if (kind === 'column' && own.wrap)
    Object.assign(own, { width: n(40, 300), 'min-width': own['min-width'] ?? 1 });
  const children = Array.from({ length: n(1, 5) }, () =>
    randomTree(random, kinds, depth - 1, kind),
  );
  return { kind, own, children };
}

/** Adds margins, bases, reversed axes and `align-content` all through a tree. */
function withMoreFlex(tree, random, parent) {
  const { kind, own, children } = tree;
  const n = (low, high) => Math.round(random.between(low, high));
  const side = () => random.pick([`${n(0, 15)}px`, `${n(-4, 9)}px`, `${n(1, 9)}%`, 'auto']);
  if (parent && random() < 0.5) own.margin = Array.from({ length: n(1, 4) }, side).join(' ');
  // How a basis counts towards the width of its row is not settled among browsers.
  const sized = parent?.kind === 'column' || typeof parent?.own.width === 'number';
  if (sized && parent.kind !== 'grid' && random() < 0.3)
    own.basis = random.pick(['0px', `${n(5, 90)}px`, `${n(10, 60)}%`]);
  if (kind === 'row' || kind === 'column') {
    own.reverse = random() < 0.4;
    own.wrap &&= random.pick(['wrap', 'reverse']);
    own['align-content'] =
      own.wrap &&
      random.pick(['', 'start', 'center', 'end', 'space-between', 'space-around', 'space-evenly']);
  }
  for (const child of children) withMoreFlex(child, random, tree);
  return tree;
}

/** Returns a function that applies a change to each node of a tree, parents first. */
const throughout = (change) =>
  function visit(tree, random, parent) {
    change(tree, random, parent, (low, high) => Math.round(random.between(low, high)));
    for (const child of tree.children) visit(child, random, tree);
    return tree;
  };

const both = (first, second) => (tree, random) => second(first(tree, random), random);

const FIXED_COLUMNS = '60px minmax(0, 1fr) 40px';

const withRatios = throughout(({ kind, own, children }, random, parent, n) => {
  // CSS finds a layout's width again once its height has changed its children's through ratios.
  // The kit does not, which docs/limits.md says.
  const heightComesLate = kind === 'row' || own.grow || typeof own.height === 'string';
  if (parent && kind !== 'rect' && heightComesLate)
    Object.assign(own, { width: n(40, 300), 'min-width': own['min-width'] ?? 1 });
  if (kind === 'grid' && random() < 0.5) {
    Object.assign(own, { width: n(150, 300), columns: FIXED_COLUMNS });
    for (const child of children) child.own.column = undefined;
  }
  // Where a layout's content overflows its ratio, Chromium keeps to the ratio in some parents only.
  if (kind !== 'rect' || random() < 0.4) return;
  own['aspect-ratio'] = random.pick(['1', '16 / 9', '0.5', '3/2']);
  const [set, unset] = random() < 0.5 ? ['width', 'height'] : ['height', 'width'];
  if (random() < 0.8) own[unset] = undefined;
  if (parent.kind === 'grid' && parent.own.columns !== FIXED_COLUMNS)
    Object.assign(own, { [set]: n(10, 90), [unset]: undefined });
});

/** Chromium lets rows grow to their limits beyond a grid's `max-height`, though the standard does not. */
const uncapped = throughout(({ kind, own }) => kind === 'grid' && (own['max-height'] = undefined));

const withMinmax = throughout(({ kind, own }, random, parent, n) => {
  if (kind !== 'grid') return;
  const px = () => `${n(0, 90)}px`;
  const range = () =>
    `minmax(${random.pick([px(), px(), 'auto'])}, ${random.pick([px(), `${n(1, 3)}fr`, 'auto'])})`;
  for (const axis of ['columns', 'rows'])
    own[axis] &&= own[axis].replace(/\S+/g, (track) => (random() < 0.6 ? range() : track));
  if (typeof own.width === 'number' && random() < 0.5) {
    const unit = `minmax(${n(20, 70)}px, ${random.pick(['1fr', 'auto', px()])})`;
    own.columns = `${random.pick(['', '25px'])} repeat(${random.pick(['auto-fill', 'auto-fit'])}, ${unit})`;
  }
});

const withBorders = throughout(({ kind, own }, random, parent, n) => {
  if (kind === 'rect' || (parent && typeof own.width !== 'number')) return;
  own.border = `${n(1, 2)}px ${random.pick(['solid', 'dashed', 'none'])} red`;
  // In CSS a box is never smaller than its border, and leaves that out of its share of shrinking.
  if (parent) Object.assign(own, { shrink: 0, 'min-width': n(5, 40), 'min-height': n(5, 40) });
});

/** CSS rounds half the leading down, so this leaves an even one. */
function fontOfSize(size, leading) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.font = `${size}px sans-serif`;
  const { fontBoundingBoxAscent: up, fontBoundingBoxDescent: down } = context.measureText('');
  return `${size}px/${up + down + 2 * leading}px sans-serif`;
}

function makeText(node, text, n) {
  Object.assign(node, { kind: 'text', text });
  Object.assign(node.own, { height: undefined, font: fontOfSize(n(9, 30), n(0, 4)) });
}

const withBaselines = throughout((node, random, parent, n) => {
  const { kind, own } = node;
  if (kind === 'rect' && random() < 0.6) {
    makeText(node, 'i', n);
    own['min-width'] = 12;
  }
  if ((kind === 'row' || kind === 'grid') && random() < 0.7) own.align = 'baseline';
  if (parent && parent.kind !== 'column' && random() < 0.2) own['align-self'] = 'baseline';
  // A percentage of a row whose height waits for the baselines is a cycle.
  if (parent?.kind === 'grid' && typeof own.height === 'string') own.height = n(10, 60);
});

const withWords = throughout((node, random, parent, n) => {
  if (node.kind === 'rect' && random() < 0.7)
    makeText(
      node,
      random.pick(['Hi', 'Two words', 'a well-known phrase', 'Unbreakable, it is']),
      n,
    );
  // As above, a wrapping column has no width of its own that browsers agree on.
  if (node.kind === 'column') node.own.wrap = undefined;
  if (node.kind !== 'rect' && parent)
    node.own['min-width'] = random.pick(['min-content', 'min-content', 'max-content']);
  if (parent && random() < 0.15)
    node.own['max-width'] = random.pick(['min-content', 'max-content']);
});

const given = (own) => Object.entries(own).filter(([, value]) => value || value === 0);

function toKit({ kind, own, children, text = '' }) {
  const attributes = given(own).map(([name, value]) => ` ${name}="${value}"`);
  return `<nc-${kind}${attributes.join('')}>${text}${children.map(toKit).join('')}</nc-${kind}>`;
}

function toHtml({ kind, own, children, text = '' }, extra = '') {
  const names = {
    ...CSS_NAMES,
    justify: kind === 'grid' ? 'justify-items' : 'justify-content',
    columns: 'grid-template-columns',
    rows: 'grid-template-rows',
    column: 'grid-column-start',
    row: 'grid-row-start',
    'column-span': 'grid-column-end',
    'row-span': 'grid-row-end',
  };
  const css = given(own).map(([name, value]) => {
    const unit = typeof value === 'number' && /width|height/.test(name) ? 'px' : '';
    if (name === 'reverse') return `flex-direction:${kind}-reverse;`;
    if (value === 'reverse') return 'flex-wrap:wrap-reverse;';
    if (/^(?:start|end)$/.test(value)) value = `flex-${value}`;
    return `${names[name] ?? name}:${name.endsWith('span') ? 'span ' : ''}${value}${unit};`;
  });
  const display =
    { rect: '', text: '', grid: 'display:grid;' }[kind] ?? `display:flex;flex-direction:${kind};`;
  return `<div style="box-sizing:border-box;${extra}${display}${css.join('')}">${text}${children.map((child) => toHtml(child)).join('')}</div>`;
}

/** The first element that is more than half a pixel from its twin. */
function firstDifference(ours, theirs) {
  const [a, b] = [ours, theirs].map((root) =>
    [root, ...root.querySelectorAll('*')].map((element) => element.getBoundingClientRect()),
  );
  const sides = ['x', 'y', 'width', 'height'];
  // The box of text is that of its lines, however tall a place it is given.
  const isText = [ours, ...ours.querySelectorAll('*')].map(
    ({ localName }) => localName === 'nc-text',
  );
  const index = a.findIndex((rect, i) =>
    sides.slice(0, isText[i] ? 3 : 4).some((side) => Math.abs(rect[side] - b[i][side]) > 0.5),
  );
  return index < 0
    ? undefined
    : `#${index}: ${[a, b].map((rects) => sides.map((side) => rects[index][side].toFixed(1))).join(' should be ')}`;
}

describe('layout, against the browser’s flexbox and grid', () => {
  const SUITES = [
    ['rows and columns', ['row', 'column'], 1],
    ['grids', ['grid'], 1],
    ['nested rows and columns', ['row', 'column'], 3],
    ['all three, nested', ['row', 'column', 'grid'], 2],
    ['rows and columns with margins, bases and reversed axes', ['row', 'column'], 1, withMoreFlex],
    ['nested ones with those', ['row', 'column'], 2, withMoreFlex],
    ['grids with margins', ['grid'], 1, withMoreFlex],
    ['rows and columns with aspect ratios', ['row', 'column'], 1, withRatios],
    ['grids with aspect ratios', ['grid'], 1, withRatios],
    ['nested layouts with aspect ratios', ['row', 'column'], 2, withRatios],
    ['rows with baselines', ['row'], 1, both(withMoreFlex, withBaselines)],
    ['grids with baselines', ['grid'], 1, both(withMoreFlex, withBaselines)],
    ['nested layouts with baselines', ['row', 'column', 'grid'], 2, withBaselines],
    [
      'nested and reversed ones with baselines',
      ['row', 'column'],
      2,
      both(withMoreFlex, withBaselines),
    ],
    ['grids with minmax() and automatic repeats', ['grid'], 1, both(uncapped, withMinmax)],
    ['nested layouts with borders', ['row', 'column', 'grid'], 2, both(uncapped, withBorders)],
    ['layouts of text with min-content', ['row', 'column', 'grid'], 1, both(uncapped, withWords)],
    ['nested layouts of text with min-content', ['row', 'column'], 2, withWords],
  ];
  for (const [name, kinds, depth, extend = (tree) => tree] of SUITES) {
    it(`agrees to 0.5 px on 400 seeded ${name}, in both directions`, async () => {
      // Without text, the kit's boxes are the same in all three. It is their own that differ.
      if (name !== 'rows and columns')
        skipInFirefox('its flexbox and grid differ from Chromium’s in some of these');
      if (!/^grids(?: with minmax|$)/.test(name))
        skipInWebKit('its flexbox and grid differ from Chromium’s in some of these');
      // Text that wraps has the line breaker load.
      const canvas = await scene('<nc-text width="1">a b</nc-text>');
      const twin = attach();
      const failures = [];
      for (let seed = 1; seed <= 400; seed++) {
        const random = seeded(seed * 7919);
        const tree = extend(randomTree(random, kinds, depth), random);
        canvas.dir = twin.dir = seed % 4 ? 'ltr' : 'rtl';
        canvas.innerHTML = toKit(tree);
        twin.innerHTML = toHtml(tree, 'position:absolute;top:0;left:0;width:max-content;');
        canvas.style.marginRight = 'auto';
        const difference = firstDifference(canvas.firstChild, twin.firstChild);
        if (difference) failures.push(`${difference} in ${canvas.innerHTML}`);
      }
      const shortest = failures.toSorted((a, b) => a.length - b.length).slice(0, 3);
      expect(failures.length, shortest.join('\n')).to.equal(0);
    });
  }

  it('after any edit, is as a fresh layout of the same markup', async () => {
    const [edited, fresh] = [await scene(''), await scene('')];
    for (const canvas of [edited, fresh]) canvas.style.cssText = 'position:absolute;top:0';
    for (let seed = 1; seed <= 40; seed++) {
      const random = seeded(seed * 104729);
      const grow = (depth) =>
        toKit(
          (seed % 2 ? withBaselines : (tree) => tree)(
            randomTree(random, ['row', 'column', 'grid'], depth, 'row'),
            random,
          ),
        );
      edited.innerHTML = `<nc-column>${grow(3)}<nc-group>${grow(2)}<nc-circle radius="9"></nc-circle></nc-group><nc-text>Some text</nc-text></nc-column>`;
      for (let step = 0; step < 15; step++) {
        edited.flush();
        const some = () =>
          random.pick([...edited.firstChild.querySelectorAll('*')]) ?? edited.firstChild;
        const [element, size] = [some(), Math.round(random.between(1, 120))];
        const key = random.pick([
          'width',
          'height',
          'grow',
          'minWidth',
          'radius',
          'x',
          'margin',
          'basis',
          'aspectRatio',
          'fontSize',
        ]);
        random.pick([
          () => key in element && (element[key] = size),
          () => key in element && (element[key] = null),
          () => (element.alignSelf = element.alignSelf ? null : 'baseline'),
          () => (element.minWidth = 'min-content'),
          () => 'border' in element && (element.border = `${size % 5}px solid`),
          () => (element.hidden = !element.hidden),
          () => (element.anchor = element.anchor ? null : 'center'),
          () => element.insertAdjacentHTML('afterend', grow(1)),
          () => element !== edited.firstChild && edited.firstChild.prepend(element),
          () => element !== edited.firstChild && element.remove(),
        ])();
        fresh.innerHTML = edited.toHTML().replace(/^<[^>]*>|<[^>]*>$/g, '');
        expect(
          firstDifference(edited.firstChild, fresh.firstChild),
          `seed ${seed}, step ${step}: ${fresh.innerHTML}`,
        ).to.equal(undefined);
      }
    }
  });
});
