import { ContextConsumer } from '@lit/context';
import { expect } from '@open-wc/testing';
import {
  ARRANGER,
  attribute,
  NcElement,
  NcLayout,
  NcRect,
  NcShape,
  rectOutline,
  register,
  stageContext,
  types,
} from 'nc-elements';
import {
  addModifier,
  BEFORE_LAYOUT,
  defineExtension,
  MEASURE,
  MODIFIER_ORDER,
  NodeMap,
  nodeOf,
  removeModifier,
  SCENE_SPACE,
  stageOf,
} from 'nc-elements/extension';
import { mouse } from '../../../support/input.js';
import { CLEAR, colorAt } from '../../../support/pixels.js';
import {
  $,
  create,
  expectRect,
  frames,
  onCleanup,
  record,
  scene,
  takeFaults,
} from '../../../support/scene.js';

const square = (attributes = '') =>
  `<nc-rect width="20" height="20" fill="red" ${attributes}></nc-rect>`;
const messages = () => takeFaults().map(({ message }) => message);
const fail = () => {
  throw new Error('boom');
};

let defined = 0;

/** An extension cannot be taken back, so this one's hooks go when the test ends. */
function extend(hooks, options) {
  const extension = { name: `test-${++defined}`, install: () => hooks, ...options };
  defineExtension(extension);
  onCleanup(() => Object.keys(hooks).forEach((name) => (hooks[name] = () => {})));
  return extension;
}

describe('an extension', () => {
  it('has its hooks run in the order of a frame', async () => {
    const canvas = await scene(square());
    const calls = [];
    const names = ['tick', 'nodeChanged', 'layout', 'draw', 'adjust', 'follow'];
    extend(Object.fromEntries(names.map((name) => [name, () => void calls.push(name)])));
    await canvas.updateComplete;
    calls.length = 0;
    canvas.addEventListener('nc-frame', () => ($('nc-rect').width = 30), { once: true });
    canvas.invalidate();
    canvas.flush();
    expect(calls).to.eql(names);
  });

  it('runs by its order, whenever it was defined', async () => {
    const calls = [];
    extend({ tick: () => calls.push('late') }, { order: 2000 });
    extend({ tick: () => calls.push('early') }, { order: 1 });
    await scene(square());
    expect(calls.slice(0, 2)).to.eql(['early', 'late']);
  });

  it('wakes a canvas that is at rest, and hears of all in it', async () => {
    await scene(`<nc-group>${square()}</nc-group>`);
    await frames(2);
    const heard = new Set();
    extend({ nodeChanged: ({ element }) => heard.add(element.localName) });
    await frames(2);
    expect([...heard]).to.eql(['nc-group', 'nc-rect']);
  });

  it('hears of its own attributes, and not of moves', async () => {
    const heard = [];
    extend(
      { nodeChanged: ({ element }) => heard.push(element.getAttribute('mood')) },
      { attributes: ['mood'] },
    );
    const canvas = await scene(square('mood="calm"'));
    heard.length = 0;
    $('nc-rect').x = 5;
    canvas.flush();
    $('nc-rect').setAttribute('mood', 'wild');
    canvas.flush();
    expect(heard).to.eql(['wild']);
  });

  it('is found again by its definition, and cannot share a name', async () => {
    const hooks = {};
    const extension = extend(hooks);
    expect(stageOf(await scene('')).hooksOf(extension)).to.equal(hooks);
    defineExtension(extension);
    expect(() => defineExtension({ ...extension })).to.throw(`named "${extension.name}"`);
  });

  it('has what it adjusts drawn in the same frame', async () => {
    const canvas = await scene(square('id="a"') + square('id="b" y="50"'));
    extend({ adjust: () => ($('#b').x = nodeOf($('#a')).matrix.e) });
    $('#a').x = 100;
    canvas.flush();
    expect([colorAt(canvas, 110, 60), colorAt(canvas, 10, 60)]).to.eql(['ff0000', CLEAR]);
  });

  it('has the elements that it adds in layout styled and drawn in the same frame', async () => {
    const canvas = await scene('<nc-group fill="lime"></nc-group>');
    const group = $('nc-group');
    extend({
      layout: () =>
        !group.firstChild && !!group.appendChild(create('nc-rect', { width: 9, height: 9 })),
    });
    canvas.flush();
    expect(colorAt(canvas, 4, 4)).to.equal('00ff00');
  });

  for (const hook of ['layout', 'adjust']) {
    it(`is reported if it never settles in ${hook}, and holds up no other`, async () => {
      const canvas = await scene(square('id="a"') + square('id="b" y="50"'));
      const { name } = extend({ [hook]: () => ++$('#a').x > 0 });
      extend({ adjust: () => ($('#b').x = 100) });
      canvas.flush();
      expect(messages()).to.eql([
        `<nc-canvas> did not settle: the extension "${name}" changed it in each of 32 rounds`,
      ]);
      expect(colorAt(canvas, 110, 60)).to.equal('ff0000');
      const drawn = canvas.stats.frames;
      await frames(3);
      expect(canvas.stats.frames).to.equal(drawn);
    });
  }

  for (const hook of ['tick', 'layout', 'adjust', 'follow', 'pick']) {
    it(`costs nothing else by throwing in ${hook}`, async () => {
      const { name } = extend({ [hook]: fail });
      const canvas = await scene(`<nc-row x="50">${square()}${square('id="b"')}</nc-row>`);
      expect(canvas.hitTest(80, 10)).to.equal($('#b'));
      await canvas.updateComplete;
      expect(colorAt(canvas, 80, 10)).to.equal('ff0000');
      expect(messages().join()).to.match(
        new RegExp(`^<nc-\\w+> had the extension "${name}" fail in ${hook}: boom$`),
      );
    });
  }

  for (const hook of ['nodeChanged', 'draw']) {
    it(`costs only the element that it throws for in ${hook}`, async () => {
      extend({ [hook]: ({ element }) => (element.id === 'bad' ? fail() : undefined) });
      const canvas = await scene(square('id="bad"') + square('x="50"'));
      expect(takeFaults().map(({ element }) => element.id)).to.eql(['bad']);
      expect(colorAt(canvas, 60, 10)).to.equal('ff0000');
    });
  }

  it('is reported if it cannot be installed', async () => {
    let broken = true;
    defineExtension({ name: 'broken', install: () => (broken ? fail() : {}) });
    const canvas = await scene(square());
    broken = false;
    expect(messages()).to.eql(['<nc-canvas> had the extension "broken" fail in install: boom']);
    expect(colorAt(canvas, 10, 10)).to.equal('ff0000');
  });
});

describe('the stage', () => {
  it('is given to elements through a context', async () => {
    const canvas = await scene(square());
    expect(new ContextConsumer($('nc-rect'), { context: stageContext }).value).to.equal(
      stageOf(canvas),
    );
  });
});

describe('transform modifiers', () => {
  it('apply by their order, around layout’s, and can be taken back', async () => {
    await scene(`<nc-row padding="10">${square()}</nc-row>`);
    const node = nodeOf($('nc-rect'));
    const double = { order: MODIFIER_ORDER.layout + 1, apply: (m) => (m.e *= 2) };
    addModifier(node, double);
    addModifier(node, { order: MODIFIER_ORDER.layout - 1, apply: (m) => (m.e += 5) });
    expect($('nc-rect').toScene(0, 0).x).to.equal((5 + 10) * 2);
    removeModifier(node, double);
    expect($('nc-rect').toScene(0, 0).x).to.equal(5 + 10);
  });

  it('put what a layout holds on a 3D plane just where it would be without the layout', async () => {
    const onPlane = (content) =>
      `<nc-space distance="300"><nc-plane width="160" height="160" rotation-x="30" rotation-y="-30">${content}</nc-plane></nc-space>`;
    const placeOf = async (content) => {
      const canvas = await scene(onPlane(content));
      const rect = canvas.querySelector('nc-rect').getBoundingClientRect();
      canvas.remove();
      return rect;
    };
    expectRect(
      await placeOf(`<nc-row width="100%" padding="40">${square()}</nc-row>`),
      await placeOf(square('x="40" y="40"')),
    );
  });

  it('cost only themselves by throwing', async () => {
    const canvas = await scene(square('x="50"'));
    addModifier(nodeOf($('nc-rect')), { order: 1, apply: fail });
    canvas.flush();
    expect(messages()).to.eql(['<nc-rect> has a transform modifier that failed: boom']);
    expect(colorAt(canvas, 60, 10)).to.equal('ff0000');
  });

  it('and a protocol are enough to write a camera', async () => {
    register({
      'own-camera': class extends NcElement {
        [SCENE_SPACE] = true;
        constructor() {
          super();
          addModifier(nodeOf(this), { order: MODIFIER_ORDER.own, apply: (m) => (m.a = m.d = 2) });
        }
      },
    });
    await scene(`<own-camera>${square('x="10" drag')}</own-camera>`);
    const clicks = record($('nc-rect'), 'click', ({ sceneX, canvasX }) => [sceneX, canvasX]);
    await mouse.click(30, 10);
    expect(clicks).to.eql([[15, 30]]);
  });
});

describe('state in a NodeMap', () => {
  it('goes when its node leaves the scene', async () => {
    await scene(`<nc-group>${square()}</nc-group>${square('id="stays"')}`);
    const gone = [];
    const map = new NodeMap((state) => gone.push(state));
    map.set(nodeOf($('nc-rect')), 'inner').set(nodeOf($('#stays')), 'other');
    $('nc-group').remove();
    expect([gone, [...map.values()]]).to.eql([['inner'], ['other']]);
  });
});

describe('a user’s element', () => {
  class Box extends NcShape {
    static attributes = { width: attribute(types.extent, 0) };
    outline() {
      return rectOutline(0, 0, this.boxSize.width, 20);
    }
  }

  // Each of these once meant something to a family.
  for (const name of 'z float arranger compressible placesItself scrollOffset willLayOut didLayOut arranged lens turns corner beam model world verbatim liveAttributes pointAt validity collidersIn'.split(
    ' ',
  )) {
    it(`can have an attribute named ${name}`, async () => {
      const tag = `has-${name.toLowerCase()}`;
      register({
        [tag]: class extends Box {
          static attributes = { [name]: attribute(types.flag, true) };
        },
      });
      const canvas = await scene(
        `<nc-row width="200">${square()}<${tag} grow="1" fill="blue"></${tag}></nc-row>`,
      );
      expectRect($(tag).getBoundingClientRect(), { x: 20, y: 0, width: 180, height: 20 });
      $(tag).fill = 'lime';
      await mouse.click(100, 10);
      expect(canvas.toHTML()).to.contain('fill="lime"');
    });
  }

  const FAILING = {
    outline: class extends Box {
      outline() {
        fail();
      }
    },
    measure: class extends Box {
      [MEASURE]() {
        fail();
      }
    },
    'before-layout': class extends Box {
      [BEFORE_LAYOUT]() {
        fail();
      }
    },
    getter: class extends Box {
      get grow() {
        return fail();
      }
    },
    control: class extends Box {
      get presence() {
        return 'box';
      }
      createControl() {
        fail();
      }
    },
    cursor: class extends Box {
      get defaultCursor() {
        return fail();
      }
    },
    state: class extends Box {
      setState() {
        fail();
      }
    },
    'after-frame': class extends Box {
      draw(context) {
        context.afterFrame(fail);
        return super.draw(context);
      }
    },
    contains: class extends Box {
      draw() {
        const bounds = { minX: 0, minY: 0, maxX: 20, maxY: 20 };
        return {
          outline: this.outline(),
          primitives: [{ kind: 'batch', bounds, render() {}, contains: fail }],
        };
      }
    },
    arranger: class extends NcLayout {
      get [ARRANGER]() {
        return fail();
      }
    },
    places: class extends NcLayout {
      [ARRANGER] = {
        contentWidth: () => 20,
        arrange: () => ({ places: [{ x: NaN }], width: 20, height: 20 }),
      };
    },
  };
  for (const [name, Class] of Object.entries(FAILING)) {
    it(`costs only itself by failing in ${name}`, async () => {
      const tag = `fails-in-${name}`;
      register({ [tag]: Class });
      const inside = Class.prototype instanceof NcLayout ? square() : '';
      const canvas = await scene(
        `<nc-row>${square()}<${tag} width="20">${inside}</${tag}><nc-rect id="last" width="90" height="20"></nc-rect></nc-row>`,
      );
      await mouse.move(30, 10);
      $('#last').fill = 'lime';
      await canvas.updateComplete;
      expect([colorAt(canvas, 10, 10), colorAt(canvas, 90, 10)]).to.eql(['ff0000', '00ff00']);
      await mouse.move(150, 150);
      await canvas.updateComplete;
      const faults = takeFaults();
      expect([...new Set(faults.map(({ element }) => element?.localName))]).to.eql([tag]);
      expect(faults[0].message).to.match(/boom|expected numbers/);
    });
  }
});

describe('measuring', () => {
  it('leaves the scene as it was', async () => {
    const canvas = await scene(
      '<nc-text>one two three</nc-text><nc-rect y="50" width="9" height="9"></nc-rect><nc-button y="80">Go</nc-button><nc-html y="120">a b c</nc-html><nc-rich-text y="160">a b c</nc-rich-text><nc-text width="9">x y</nc-text>',
    );
    const stage = stageOf(canvas);
    const look = () => [
      canvas.stats.frames,
      $('nc-text').lines,
      $('nc-rich-text').lines,
      $('nc-html').shadowRoot.innerHTML,
    ];
    const before = look();
    for (const element of canvas.children) {
      const { outline, primitives } = nodeOf(element);
      expect(stage.measure(nodeOf(element), { width: 30 }).width).to.equal(30);
      expect(nodeOf(element)).to.include({ outline, primitives, dirty: 0 });
    }
    canvas.flush();
    expect(look()).to.eql(before);
  });

  it('finds the box of groups that turn about their middles, however deep they nest', async () => {
    const nested =
      '<nc-group rotation="90" origin="center">'.repeat(41) +
      '<nc-rect width="40" height="10"></nc-rect>' +
      '</nc-group>'.repeat(41);
    await scene(`<nc-row><nc-group>${nested}</nc-group>${square('id="next"')}</nc-row>`);
    expect($('#next').getBoundingClientRect().x).to.be.closeTo(10, 0.01);
  });

  for (const base of [
    'nc-rect',
    'nc-text',
    'nc-image',
    'nc-button',
    'nc-html',
    'nc-rich-text',
    'nc-space',
    'nc-draw',
  ]) {
    it(`goes by the outline that a subclass of <${base}> draws`, async () => {
      const tag = `wider-${base}`;
      register({
        [tag]: class extends customElements.get(base) {
          draw(context) {
            return { ...super.draw(context), outline: rectOutline(0, 0, 123, 20) };
          }
        },
      });
      await scene(`<nc-row><${tag}></${tag}>${square('id="next"')}</nc-row>`);
      expect($('#next').getBoundingClientRect().x).to.equal(123);
    });
  }

  it('leaves an element that keeps notes in draw with those of its real size', async () => {
    register({
      'takes-notes': class extends NcRect {
        draw(context) {
          this.noted = this.boxSize.width;
          return super.draw(context);
        }
      },
    });
    const canvas = await scene('<takes-notes width="50" height="9"></takes-notes>');
    stageOf(canvas).measure(nodeOf($('takes-notes')), { width: 30 });
    canvas.flush();
    expect($('takes-notes').noted).to.equal(50);
  });
});

describe('what a property invalidates', () => {
  const EXPECTED = {
    paint: ['paint'],
    transform: ['transform', 'paint'],
    geometry: ['layout', 'draw', 'paint'],
    layout: ['layout'],
  };
  for (const [invalidates, expected] of Object.entries(EXPECTED)) {
    it(`is all that is done again, for ${invalidates}`, async () => {
      const done = new Set();
      const tag = `invalidates-${invalidates}`;
      const batch = {
        kind: 'batch',
        bounds: { minX: 0, minY: 0, maxX: 9, maxY: 9 },
        render: () => done.add('paint'),
      };
      register({
        [tag]: class extends NcElement {
          static attributes = { level: attribute(types.number, 0, { invalidates }) };
          [BEFORE_LAYOUT]() {
            done.add('layout');
          }
          draw() {
            done.add('draw');
            return { outline: rectOutline(0, 0, 9, 9), primitives: [batch] };
          }
        },
      });
      const canvas = await scene(`<${tag}></${tag}>`);
      addModifier(nodeOf($(tag)), { order: 1, apply: () => done.add('transform') });
      canvas.flush();
      done.clear();
      $(tag).level = 1;
      canvas.flush();
      expect([...done]).to.eql(expected);
    });
  }
});

describe('work done', () => {
  it('has picks search no further once a wide tolerance has gone', async () => {
    let asked = 0;
    register({
      'counts-picks': class extends NcElement {
        draw() {
          const bounds = { minX: 0, minY: 0, maxX: 9, maxY: 9 };
          return {
            outline: rectOutline(0, 0, 9, 9),
            primitives: [{ kind: 'batch', bounds, render() {}, contains: () => void asked++ }],
          };
        }
      },
    });
    const canvas = await scene('<counts-picks></counts-picks><nc-draw></nc-draw>');
    const reaches = () => {
      canvas.flush();
      asked = 0;
      canvas.hitTest(20, 5);
      return asked > 0;
    };
    const rect = canvas.appendChild(
      create('nc-rect', { y: 150, width: 9, height: 9, hitTolerance: 20 }),
    );
    const results = [reaches()];
    rect.hitTolerance = 2;
    results.push(reaches());
    rect.hitTolerance = 20;
    results.push(reaches());
    rect.remove();
    results.push(reaches());
    $('nc-draw').render = () => ({
      type: 'circle',
      props: { y: 150, radius: 4, hitTolerance: 20 },
    });
    results.push(reaches());
    $('nc-draw').render = () => null;
    expect([...results, reaches()]).to.eql([true, false, true, false, true, false]);
  });

  it('composes a 3D scene once for a change', async () => {
    let composed = 0;
    register({
      'counts-models': class extends customElements.get('nc-cube') {
        model(context) {
          composed++;
          return super.model(context);
        }
      },
    });
    const canvas = await scene(
      `<nc-space><counts-models></counts-models><nc-plane z="60">${square()}</nc-plane></nc-space>`,
    );
    composed = 0;
    $('nc-space').yaw = 20;
    canvas.flush();
    expect(composed).to.equal(1);
  });
});
