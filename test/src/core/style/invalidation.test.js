import { expect } from '@open-wc/testing';
import { mouse, resetInput } from '../../../support/input.js';
import { colorAt, countDifferences, pixelsOf } from '../../../support/pixels.js';
import {
  $,
  addStyle,
  attach,
  create,
  frames,
  mount,
  once,
  scene,
  seeded,
} from '../../../support/scene.js';
import { LIME, square, stylesAskedBy } from './support.js';

describe('a change that concerns no shape', () => {
  const RULES = `.bar{fill:teal} .bar:hover{fill:gold} .bar:first-child{fill:red} .group:focus-within .bar{opacity:.5}
    .sync-btn:hover{color:red} .open .menu{color:blue} .table>*>:last-child{color:green}`;
  const CHANGES = {
    'a hover on the page': () => mouse.move(20, 220),
    'a class elsewhere': () => $('button').classList.add('open'),
    'a class on the body': () => (
      document.body.classList.toggle('open'),
      frames(1).then(() => document.body.classList.toggle('open'))
    ),
    'focus elsewhere': () => $('button').focus(),
    'a new sheet': () => once(addStyle('.card{color:red} p:hover{--x:1}'), 'load'),
    'a new element beside the canvas': () => $('nc-canvas').after(create('p')),
    'a transform around the canvas': () => ($('nc-canvas').parentNode.style.translate = '1px'),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`reads, matches and draws none: ${name}`, async () => {
      addStyle(RULES);
      const canvas =
        await mount(`<nc-canvas width="200" height="200"><nc-group class="group">${square('class="bar"').repeat(50)}</nc-group></nc-canvas>
        <button class="sync-btn" style="width:99px;height:50px">Sync</button>`);
      await frames(3);
      let matched = 0;
      for (const bar of canvas.querySelectorAll('.bar')) bar.matches = () => !!matched++;
      const { frames: before } = canvas.stats;
      const asked = await stylesAskedBy(async () => (await change(), frames(3)));
      expect([asked.length, matched, canvas.stats.frames]).to.eql([0, 0, before]);
    });
  }
});

describe('a change that concerns a few', () => {
  it('restyles only the hovered one of many', async () => {
    addStyle('.bar{fill:red} .node:state(hover) .bar{fill:lime}');
    const node = (_, i) =>
      `<nc-group class="node" x="${i * 60}">${square('class="bar"')}</nc-group>`;
    const canvas = await scene(`<nc-group>${Array.from({ length: 50 }, node).join('')}</nc-group>`);
    const asked = await stylesAskedBy(async () => (await mouse.move(25, 25), frames(2)));
    expect([asked.length, colorAt(canvas, 25, 25)]).to.eql([1, LIME]);
  });

  it('asks once for siblings that the same rules match', async () => {
    addStyle('.bar{fill:red} .bar.odd{fill:lime}');
    const asked = await stylesAskedBy(() =>
      scene((square('class="bar"') + square('class="bar odd"')).repeat(50)),
    );
    expect(asked.length).to.equal(2);
  });
});

describe('a rule that goes', () => {
  it('leaves a shape that loses its class in the same frame', async () => {
    const style = addStyle('.lit{fill:lime}');
    const canvas = await scene(square('class="lit"'));
    const before = colorAt(canvas, 25, 25);
    style.remove();
    $('nc-rect').className = '';
    await canvas.updateComplete;
    expect([before === LIME, colorAt(canvas, 25, 25) === LIME]).to.eql([true, false]);
  });
});

describe('random rules, classes and structure', () => {
  const SEEDS = Number(document.documentElement.dataset.seeds ?? 12);
  const CLASSES = ['a', 'b', 'c'];
  const COLORS = ['red', 'lime', 'blue', 'gold', 'purple', 'var(--tone, gray)', 'currentColor'];

  function randomSelector(random) {
    const { pick } = random;
    const simple = () =>
      pick([
        ...CLASSES.map((name) => `.${name}`),
        `.${pick(CLASSES)}`,
        '[data-k]',
        '[data-k="1"]',
        '#x',
      ]);
    const pseudo = () =>
      pick([
        '',
        '',
        '',
        '',
        ':first-child',
        ':last-child',
        ':nth-child(odd)',
        `:nth-child(1 of ${simple()})`,
        ':empty',
        ':hover',
        ':state(hover)',
        `:not(${simple()})`,
        `:is(${simple()} *, ${simple()})`,
        `:has(${pick(['', '> ', '+ '])}${simple()})`,
      ]);
    const compound = () => pick([simple(), simple(), 'nc-rect', 'nc-group', 'div', '*']) + pseudo();

    const parts = Array.from(
      { length: pick([0, 1, 1, 2]) },
      () => compound() + pick([' ', ' ', ' > ', ' + ', ' ~ ']),
    );
    return `#world ${parts.join('')}${compound()}`;
  }

  function randomRule(random) {
    const { pick } = random;
    const declaration = pick([
      `fill:${pick(COLORS)}`,
      `fill:${pick(COLORS)}`,
      `--nc-fill:${pick(COLORS)}`,
      `--tone:${pick(COLORS.slice(0, 5))}`,
      `color:${pick(COLORS.slice(0, 5))}`,
      `stroke:${pick(COLORS)};stroke-width:.2em`,
      'font-size:1.5em',
      '--size:9px',
      '--nc-corner-radius:5px',
    ]);
    return `${randomSelector(random)}{${declaration}}`;
  }

  function randomElement(random, depth) {
    const attributes = `class="${random.pick(['', ...CLASSES])}"`;
    const place = () => Math.floor(random.between(0, 9)) * 10;
    if (depth < 3 && random() < 0.4) {
      const tag = random.pick(['nc-group', 'nc-group', 'div']);
      const children = Array.from({ length: random.pick([1, 2, 3]) }, () =>
        randomElement(random, depth + 1),
      );
      return `<${tag} ${attributes}>${children.join('')}</${tag}>`;
    }
    const fill = random() < 0.15 ? 'fill="var(--tone, black)"' : '';
    return `<nc-rect ${attributes} ${fill} x="${place()}" y="${place()}" width="var(--size, 30px)" height="2em"></nc-rect>`;
  }

  async function change(random, world, sheets) {
    const all = [...world.querySelectorAll('*')];
    const inside = [...world.querySelectorAll('nc-canvas *')];
    const parents = [...world.querySelectorAll('nc-canvas, nc-canvas :not(nc-rect)')];
    const [element, member, parent] = [all, inside, parents].map(random.pick);
    const side = random.pick(['beforebegin', 'afterend']);
    await random.pick([
      () => element.classList.toggle(random.pick(CLASSES)),
      () => element.classList.toggle(random.pick(CLASSES)),
      () => (random() < 0.5 ? delete element.dataset.k : (element.dataset.k = random.pick([1, 2]))),
      () => (element.id = element.id ? '' : 'x'),
      () =>
        element.style.setProperty(
          random.pick(['--tone', 'fill', 'color']),
          random.pick(['', 'orange', 'cyan']),
        ),
      () =>
        parent.insertAdjacentHTML(
          random.pick(['afterbegin', 'beforeend']),
          randomElement(random, 2),
        ),
      () => inside.length > 4 && member.remove(),
      () => member && !member.contains(parent) && parent.prepend(member),
      () => $('nc-canvas').insertAdjacentHTML(side, `<p class="${random.pick(CLASSES)}"></p>`),
      () => world.querySelector('p')?.remove(),
      () => sheets.push(addStyle(randomRule(random))) && once(sheets.at(-1), 'load'),
      () => sheets.length > 1 && sheets.splice(Math.floor(random() * sheets.length), 1)[0].remove(),
      () => random.pick(sheets).append(randomRule(random)),
      () => mouse.move(random.between(0, 120), random.between(0, 120)),
    ])();
  }

  // Among many rules, one that restyles much would cover for one that restyles too little.
  it('keep each shape to what the browser matches, one rule at a time', async () => {
    // Much longer runs meet a fault of Chromium's: it leaves styles stale under `:nth-child(of)`.
    const random = seeded(2);
    const cell = (_, i) => `<nc-rect x="${i * 4}" width="4" height="4"></nc-rect>`;
    const cells = Array.from({ length: 9 }, cell);
    const world = attach(`<div id="world"><div></div><div><nc-canvas width="40" height="4">
      <nc-group>${cells.slice(0, 3).join('')}<nc-group>${cells.slice(3, 6).join('')}</nc-group></nc-group>
      <nc-group></nc-group>${cells.slice(6).join('')}</nc-canvas></div></div>`).firstChild;
    const [canvas, style] = [$('nc-canvas'), addStyle('')];
    const [all, rects, parents] = ['*', 'nc-rect', 'nc-canvas, nc-group'].map((tag) => [
      ...world.querySelectorAll(tag),
    ]);
    const changes = [
      () => random.pick(all).classList.toggle(random.pick(CLASSES)),
      () => random.pick(all).classList.toggle(random.pick(CLASSES)),
      () => random.pick(all).toggleAttribute('data-k'),
      (element = random.pick(all)) => (element.id = element.id ? '' : 'x'),
      () => random.pick(parents)[random.pick(['append', 'prepend'])](random.pick(rects)),
    ];
    let limeSeen = 0;
    for (let trial = 0; trial < 25 * SEEDS; trial++) {
      const selector = randomSelector(random);
      style.textContent = `${selector}{--nc-accent:lime}`;
      for (let step = 0; step < 12; step++) {
        canvas.flush();
        const pixels = pixelsOf(canvas);
        const drawn = rects.map((rect) => colorAt(pixels, rect.x + 2, 2) === LIME);
        expect(drawn, selector).to.eql(rects.map((rect) => !!rect.closest(selector)));
        limeSeen += drawn.includes(true);
        random.pick(changes)();
      }
    }
    expect(limeSeen).to.be.above(25 * SEEDS);
  });

  for (let seed = 1; seed <= SEEDS; seed++) {
    it(`leave no stale shape, with seed ${seed}`, async () => {
      const random = seeded(seed * 7919);
      const content = Array.from({ length: 8 }, () => randomElement(random, 0)).join('');
      const world = attach(
        `<div id="world"><div><div><nc-canvas width="130" height="130">${content}</nc-canvas></div></div></div>`,
      ).firstChild;
      addStyle('p{margin:0}');
      const sheets = [addStyle(Array.from({ length: 14 }, () => randomRule(random)).join('\n'))];
      let canvas = world.querySelector('nc-canvas');
      await canvas.updateComplete;
      for (let round = 0; round < 5; round++) {
        for (let step = 0; step < 3; step++) {
          await change(random, world, sheets);
          if (random() < 0.5) await frames(1);
        }
        await frames(3);
        const followed = pixelsOf(canvas);
        canvas.restyle();
        canvas.flush();
        expect(countDifferences(followed, pixelsOf(canvas)), `pixels in round ${round}`).to.equal(
          0,
        );
      }
      await resetInput();
      await frames(3);
      const followed = pixelsOf(canvas);
      canvas.replaceWith((canvas = canvas.cloneNode(true)));
      await canvas.updateComplete;
      expect(countDifferences(followed, pixelsOf(canvas)), 'pixels beside a fresh canvas').to.equal(
        0,
      );
    });
  }
});
