// NC_SEEDS=200 runs more seeds than the usual few.
import { expect } from '@open-wc/testing';
import { examplesOf } from '../../../support/families.js';
import { countDifferences, countPainted, pixelsOf } from '../../../support/pixels.js';
import { attach, expectRect, scene, seeded, takeFaults } from '../../../support/scene.js';

const SEEDS = Number(document.documentElement.dataset.seeds ?? 5);
/** Seeds that have found rare faults. */
const FINDS = [438, 576, 849];
const STEPS = 40;
const EXAMPLES = Object.values(examplesOf());
const HOLDERS =
  'nc-group, nc-portal, nc-link, nc-row, nc-column, nc-grid, nc-stack, nc-scroll, nc-panel, nc-tab, nc-camera, nc-layer, nc-transformer, nc-space, nc-plane, nc-table-cell';

const STYLES = {
  fill: ['tomato', '#0a08', 'radial-gradient(gold, teal)', 'none'],
  stroke: ['navy', 'none'],
  strokeWidth: [0.5, 5],
  opacity: [0, 0.5],
  shadow: ['4 5 3 #000a'],
  filter: ['blur(1px)'],
  blend: ['multiply'],
  clip: ['circle(20 at 9 9)', ''],
  font: ['italic 20px serif'],
  rotation: [15, 200],
  scale: [0.6, 1.4],
  scaleX: [-1],
  origin: ['center'],
  zIndex: [-1, 2],
  hidden: [true, false],
  pointerEvents: ['none'],
  cache: [true],
  grow: [1],
  anchor: ['center', 'bottom-right'],
  layer: ['top'],
  role: ['group'],
};
const BAD_VALUES = [NaN, Infinity, 'nonsense(', {}, [[]], Symbol('bad'), -1e99];

/** Each changes a scene, and says how. */
function operationsOn(canvas, { between, pick }) {
  const all = (selector = '*') =>
    [...canvas.querySelectorAll(selector)].filter(({ localName }) => localName.startsWith('nc-'));
  const name = (element) => `${element.localName}[${all().indexOf(element)}]`;
  const put = (element) => {
    // A camera cannot lie on a plane.
    const flat = element.matches('nc-camera, :has(nc-camera)');
    const holder = pick([
      canvas,
      canvas,
      pick(
        all(HOLDERS).filter(
          (one) => !element.contains(one) && !(flat && one.closest('nc-space, nc-plane')),
        ),
      ) ?? canvas,
    ]);
    holder.insertBefore(element, pick([null, ...holder.children]));
    return `into ${name(holder)}`;
  };
  const onAny = (change) => () => {
    const element = pick(all());
    return element && `${name(element)} ${change(element)}`;
  };
  const set = (element, property, value) =>
    property in element && `${property} = ${String((element[property] = value))}`;
  const insert = () => {
    const holder = document.createElement('div');
    holder.innerHTML = pick(pick(EXAMPLES));
    const element = Object.assign(holder.firstChild, { x: between(0, 240), y: between(0, 160) });
    return `insert ${element.localName} ${put(element)}`;
  };
  const restyle = onAny((element) => {
    const [property, values] = pick(Object.entries(STYLES));
    return set(element, property, pick([...values, ...values, null]));
  });
  return [
    insert,
    insert,
    restyle,
    restyle,
    onAny((element) => element.remove() ?? 'removed'),
    onAny((element) => element.parentNode.prepend(element) ?? 'to the front'),
    onAny(put),
    onAny((element) => set(element, pick(['x', 'y']), between(-20, 200))),
    onAny((element) =>
      set(element, pick(['width', 'height', 'radius', 'size']), pick([0, 17, 45.5, 110])),
    ),
    onAny((element) =>
      set(
        element,
        pick(['x', 'width', 'fill', 'opacity', 'clip', 'scale', 'font']),
        pick(BAD_VALUES),
      ),
    ),
    () => `canvas ${set(canvas, pick(['width', 'height']), pick([220, 300]))}`,
    () => canvas.style.setProperty('--nc-accent', pick(['green', 'purple'])) ?? 'theme',
  ];
}

/** Has the scene search every child, where it would use bounds and an index to skip most. */
function withoutCulling(canvas, action) {
  const probe = Object.assign(document.createElement('nc-group'), { hitTolerance: 1e6 });
  canvas.append(probe);
  const result = action();
  probe.remove();
  return result;
}

/** Where the page has each element's real box, and how high it lies. */
function boxesOf(canvas) {
  const corner = canvas.getBoundingClientRect();
  return [...canvas.querySelectorAll('*')].flatMap((element, index) => {
    if (!element.shadowRoot?.getElementById('box') || !element.checkVisibility()) return [];
    const { x, y, width, height } = Element.prototype.getBoundingClientRect.call(element);
    const { zIndex } = getComputedStyle(element);
    return { index, zIndex, x: x - corner.x, y: y - corner.y, width, height };
  });
}

function expectSameBoxes(canvas, fresh, where) {
  const [boxes, expected] = [boxesOf(canvas), boxesOf(fresh)];
  const order = (list) => list.map(({ index, zIndex }) => `${index} at ${zIndex}`);
  expect(order(boxes), where).to.eql(order(expected));
  for (const [i, box] of boxes.entries()) {
    for (const side of ['x', 'y', 'width', 'height'])
      expect(box[side], `${where}; ${side} of ${box.index}`).to.be.closeTo(expected[i][side], 0.1);
  }
}

describe('seeded operations on every family', () => {
  for (const seed of new Set([...Array.from({ length: SEEDS }, (_, i) => i + 1), ...FINDS])) {
    it(`leave the pixels, boxes and picks of a fresh canvas made from toHTML(), seed ${seed}`, async () => {
      const random = seeded(seed * 7919);
      // The browser smooths a pattern a little differently from one canvas to the next.
      const canvas = await scene('', 'width="300" height="220" pixelated');
      const operations = operationsOn(canvas, random);
      const log = Array.from({ length: 8 }, operations[0]);
      const beside = attach();
      let painted = 0;
      for (let step = 0; step < STEPS; step++) {
        log.push(random.pick(operations)());
        await canvas.updateComplete;
        beside.innerHTML = canvas.toHTML();
        const fresh = beside.firstChild;
        await fresh.updateComplete;
        takeFaults().forEach(({ message }) =>
          expect(message).to.not.match(/uncaught|could not be/),
        );
        const where = `step ${step}: ${log.at(-1)}`;
        expect(countDifferences(pixelsOf(canvas), pixelsOf(fresh)), where).to.equal(0);
        expectSameBoxes(canvas, fresh, where);
        painted += countPainted(pixelsOf(fresh));
        const points = Array.from({ length: 60 }, () => [
          random.between(0, 300),
          random.between(0, 220),
        ]);
        const picks = (one) => {
          const elements = [...one.querySelectorAll('*')];
          return points.map((at) => elements.indexOf(one.hitTest(...at)));
        };
        expect(picks(canvas), where).to.eql(withoutCulling(fresh, () => picks(fresh)));
      }
      expect(painted).to.be.above(STEPS * 100);
    });
  }
});

describe('one family inside another', () => {
  const rectOf = (canvas, selector) => {
    const { x, y, width, height } = canvas.querySelector(selector).getBoundingClientRect();
    return { x, y: y - canvas.getBoundingClientRect().y, width, height };
  };

  it('a camera looks through a layout as through any box, and goes on working outside it', async () => {
    const camera = '<nc-camera x="9" zoom="2"><nc-circle radius="9"></nc-circle></nc-camera>';
    const laid = await scene(
      `<nc-column width="120" height="80" padding="7">${camera}</nc-column>`,
    );
    const plain = await scene(`<nc-rect width="120" height="80">${camera}</nc-rect>`);
    expectRect(rectOf(laid, 'nc-circle'), rectOf(plain, 'nc-circle'));
    for (const canvas of [laid, plain]) canvas.append(canvas.querySelector('nc-camera'));
    expectRect(rectOf(laid, 'nc-circle'), rectOf(plain, 'nc-circle'));
  });

  it('a camera takes no room in a group that a layout measures', async () => {
    const anchored = (more) =>
      scene(`<nc-group anchor="center"><nc-circle radius="9"></nc-circle>${more}</nc-group>`);
    const camera = '<nc-camera x="60"><nc-rect width="30" height="9"></nc-rect></nc-camera>';
    const [holding, plain] = [await anchored(camera), await anchored('')];
    expectRect(rectOf(holding, 'nc-circle'), rectOf(plain, 'nc-circle'));
  });

  it('a layer’s guest takes no room in the layout around the layer', async () => {
    const column = `<nc-column><nc-group><nc-layer name="top"><nc-circle radius="9"></nc-circle>
      </nc-layer></nc-group></nc-column>`;
    const hosting = await scene(
      `${column}<nc-rect x="-40" width="9" height="9" layer="top"></nc-rect>`,
    );
    expectRect(rectOf(hosting, 'nc-column'), rectOf(await scene(column), 'nc-column'));
  });

  for (const example of EXAMPLES.flat()) {
    it(`${/nc-[\w-]+/.exec(example)} waits in a closed tab, and is then as in an open one`, async () => {
      const tabs = (index) =>
        scene(
          `<nc-tabs index="${index}"><nc-tab></nc-tab><nc-tab>${example}</nc-tab></nc-tabs>`,
          'pixelated',
        );
      const [closed, open] = [await tabs(0), await tabs(1)];
      closed.firstChild.index = 1;
      await closed.updateComplete;
      expect(countDifferences(pixelsOf(closed), pixelsOf(open))).to.equal(0);
    });
  }

  const SQUARE = '<nc-rect width="9" height="9" fill="teal"></nc-rect>';
  for (const [name, content] of Object.entries({
    'the guest of a layer': SQUARE.replace('>', ' layer="top">'),
    'a portal': `<nc-portal>${SQUARE}</nc-portal>`,
  })) {
    for (const holder of ['nc-group', 'nc-space']) {
      it(`${name} lies on its plane in an ${holder}, in the frame in which that moves`, async () => {
        const planar = (carried) =>
          scene(`<nc-layer name="top"></nc-layer><${holder}>
            <nc-plane x="40" y="30" width="40" height="20">${carried}</nc-plane></${holder}>`);
        const both = [await planar(content), await planar(SQUARE)];
        for (const x of [40, 90]) {
          for (const canvas of both) canvas.querySelector('nc-plane').x = x;
          for (const canvas of both) canvas.flush();
          const [drawn, expected] = both.map((canvas) => pixelsOf(canvas));
          expect([countPainted(drawn), countDifferences(drawn, expected)]).to.eql([81, 0]);
        }
      });
    }
  }

  it('a plane stays in perspective in a group that a layout measures', async () => {
    const space = `<nc-group><nc-space width="150" height="120" yaw="40"><nc-plane width="60" height="40">
      <nc-rect width="60" height="40"></nc-rect></nc-plane></nc-space></nc-group>`;
    const [laid, plain] = [await scene(`<nc-row>${space}</nc-row>`), await scene(space)];
    expectRect(rectOf(laid, 'nc-rect'), rectOf(plain, 'nc-rect'));
  });

  it('rich text takes the pointer all over its box', async () => {
    const canvas = await scene('<nc-rich-text width="180">Hi</nc-rich-text>');
    expect(canvas.hitTest(170, 8)).to.equal(canvas.firstChild);
  });

  it('a radio that leaves its group is no longer chosen, and a row outside a table says so', async () => {
    const canvas = await scene(
      '<nc-radio-group value="a"><nc-radio value="a"></nc-radio></nc-radio-group>',
    );
    const radio = canvas.querySelector('nc-radio');
    canvas.append(radio, document.createElement('nc-table-row'));
    await canvas.updateComplete;
    expect(radio.checked).to.equal(false);
    expect(takeFaults().map(({ message }) => message)).to.include(
      '<nc-table-row> has to be inside an <nc-table>',
    );
  });

  it('a row with an anchor says that it cannot have one, and the other rows stay', async () => {
    const row = '<nc-table-row><nc-table-cell>Cell</nc-table-cell></nc-table-row>';
    const [one, two] = [
      await scene(`<nc-table>${row}</nc-table>`),
      await scene(`<nc-table>${row}${row}</nc-table>`),
    ];
    two.firstChild.lastChild.anchor = 'center';
    await two.updateComplete;
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-table-row> cannot have an anchor, since its table places it',
    ]);
    expect(countDifferences(pixelsOf(two), pixelsOf(one))).to.equal(0);
  });
});
