import { expect } from '@open-wc/testing';
import { defineComponent, ellipseOutline, rectOutline, store, types } from 'nc-elements';
import { accessibilityTree, mouse, press, type } from '../../../support/input.js';
import { CLEAR, colorAt, EXACT, expectSamePicture, pixelsOf } from '../../../support/pixels.js';
import {
  $,
  attach,
  create,
  frames,
  mount,
  onCleanup,
  record,
  scene,
  takeFaults,
} from '../../../support/scene.js';

const [RED, LIME, BLUE, BLACK] = ['ff0000', '00ff00', '0000ff', '000000'];
const LOOKS = {
  default: 'red',
  hover: 'lime',
  active: 'blue',
  'done hover': 'yellow',
  done: 'black',
};

const inMarkup = (name) =>
  `<nc-definition name="${name}" width="60" height="40">${Object.entries(LOOKS)
    .map(
      ([state, fill]) =>
        `<nc-composition state="${state}"><nc-rect width="50%" height="100%" fill="${fill}"></nc-rect></nc-composition>`,
    )
    .join('')}</nc-definition>`;

const WAYS = {
  markup: (name) => attach(inMarkup(name)),
  script(name) {
    const look =
      (fill) =>
      ({ width, height }) => [{ outline: rectOutline(0, 0, width / 2, height), fill }];
    const states = Object.fromEntries(
      Object.entries(LOOKS).map(([state, fill]) => [state, look(fill)]),
    );
    onCleanup(defineComponent({ name, size: () => ({ width: 60, height: 40 }), states }));
  },
};

afterEach(() => store.delete('it'));

for (const [way, define] of Object.entries(WAYS)) {
  describe(`a definition in ${way}`, () => {
    const colorAfter = async (action) => (
      await action,
      await $('nc-canvas').updateComplete,
      colorAt($('nc-canvas'), 9, 9)
    );

    it('draws the composition for each state, relative to the size', async () => {
      define('lamp');
      const canvas = await scene('<nc-component definition="lamp"></nc-component>');
      expect([colorAt(canvas, 29, 39), colorAt(canvas, 30, 9)]).to.eql([RED, CLEAR]);
      const clicks = record(canvas, 'click', ({ target, localX }) => [target, localX]);
      expect([
        await colorAfter(mouse.move(9, 9)),
        await colorAfter(mouse.down()),
        await colorAfter(mouse.up()),
      ]).to.eql([LIME, BLUE, LIME]);
      expect(clicks).to.eql([[$('nc-component'), 9]]);
      Object.assign($('nc-component'), { state: 'done', width: 200 });
      expect([
        await colorAfter(),
        await colorAfter(mouse.move(150, 9)),
        colorAt(canvas, 99, 9),
      ]).to.eql(['ffff00', BLACK, BLACK]);
      expect($('nc-component').matches(':state(done)')).to.equal(true);
    });

    it('leaves the states to an author who opts out', async () => {
      define('lamp');
      await scene(
        '<nc-component definition="lamp" interaction="manual" onclick="this.state = \'active\'"></nc-component>',
      );
      expect([await colorAfter(mouse.move(9, 9)), await colorAfter(mouse.click(9, 9))]).to.eql([
        RED,
        BLUE,
      ]);
    });

    it('gives one button any shape, which alone takes clicks', async () => {
      define('lamp');
      await scene('<nc-button definition="lamp">Go</nc-button>');
      const clicks = record($('nc-button'), 'click', ({ isTrusted }) => isTrusted);
      await mouse.click(50, 9);
      expect([await colorAfter(mouse.click(9, 9)), clicks]).to.eql([LIME, [true]]);
      expect((await accessibilityTree())[0]).to.include({ role: 'button', name: 'Go' });
    });

    it('reskins every control of a tag, even those already drawn', async () => {
      await scene('<nc-checkbox>A</nc-checkbox>');
      define('nc-checkbox');
      expect(await colorAfter()).to.equal(RED);
      await mouse.click(9, 9);
      expect($('nc-checkbox').checked).to.equal(true);
    });
  });
}

describe('a definition in markup', () => {
  const METER = `<nc-definition name="meter" width="100" height="20"><nc-composition>
    <nc-rect x="calc(100% - 100px)" width="{percent}" height="50%" fill="var(--nc-accent)"></nc-rect>
    <nc-text y="30" fill="{tone}">{label}: {value}</nc-text></nc-composition></nc-definition>`;
  const meter = (more = '') =>
    scene(
      `${METER}<nc-component definition="meter" value="30" data-tone="blue" ${more}>Level</nc-component>`,
      'width="200" height="200" style="--nc-accent:red"',
    );
  const read = async () => (await accessibilityTree()).map(({ name }) => name);

  it('fills in fields, percentages and tokens, and keeps values as text', async () => {
    const canvas = await meter();
    expect([colorAt(canvas, 29, 9), colorAt(canvas, 30, 9), colorAt(canvas, 9, 10)]).to.eql([
      RED,
      CLEAR,
      CLEAR,
    ]);
    expect(await read()).to.include('Level: 30');
    $('nc-component').value = '<img src=x>{label}';
    await canvas.updateComplete;
    expect(await read()).to.include('Level: <img src=x>{label}');
  });

  it('follows edits to itself, and survives toHTML()', async () => {
    const canvas = await meter();
    $('nc-rect').setAttribute('fill', 'lime');
    await frames(2);
    expect(colorAt(canvas, 9, 5)).to.equal(LIME);
    const [markup, pixels] = [canvas.toHTML(), pixelsOf(canvas)];
    canvas.remove();
    expectSamePicture(await mount(markup), pixels, EXACT);
  });

  it('can use another, but not itself, and a missing one is named', async () => {
    const holding = (name, inner) =>
      `<nc-definition name="${name}"><nc-composition>${inner}</nc-composition></nc-definition>`;
    const use = (name) => `<nc-component definition="${name}"></nc-component>`;
    const canvas = await scene(
      inMarkup('lamp') +
        holding('outer', use('lamp')) +
        holding('loop', use('loop')) +
        use('outer') +
        use('loop') +
        use('nope'),
    );
    expect([colorAt(canvas, 9, 9), canvas.hitTest(9, 9)]).to.eql([
      RED,
      $('nc-canvas > nc-component'),
    ]);
    expect(takeFaults().map(({ message }) => message)).to.have.members([
      '<nc-component> has a definition that contains itself',
      '<nc-component> has definition="nope", but nothing of that name is defined',
    ]);
  });
});

describe('the store', () => {
  it('lets components bound to one id show and edit one value', async () => {
    const seen = [];
    onCleanup(
      defineComponent({
        name: 'spy',
        states: {
          default: ({ data }) => (seen.push(data.value), [{ outline: ellipseOutline(0, 0, 1) }]),
        },
      }),
    );
    const canvas =
      await scene(`<nc-content id="it" type="number" value="7"></nc-content><nc-slider content="it"></nc-slider>
      <nc-input y="40" type="number" content="it"></nc-input><nc-progress y="90" max="100" content="it"></nc-progress><nc-component definition="spy" content="it"></nc-component>`);
    const all = async () => (
      await canvas.updateComplete,
      [
        store.get('it'),
        $('nc-slider').value,
        $('nc-input').value,
        $('nc-progress').value,
        seen.at(-1),
      ]
    );
    expect(await all()).to.eql([7, '7', '7', 7, 7]);
    await press('Tab');
    await press('ArrowRight');
    expect(await all()).to.eql([8, '8', '8', 8, 8]);
    await press('Tab');
    await type('1.50');
    expect(await all()).to.eql([1.5, '2', '1.50', 1.5, 1.5]);
    const events = record(canvas, 'input change');
    store.set('it', 40);
    expect([await all(), events]).to.eql([[40, '40', '40', 40, 40], []]);
    expect(canvas.toHTML()).to.contain('<nc-content id="it" type="number" value="40">');
  });

  it('starts from the first control bound to a new id, and lets go of one that leaves', async () => {
    await scene(
      '<nc-checkbox content="it" checked></nc-checkbox><nc-switch x="50" content="it"></nc-switch>',
    );
    const other = $('nc-switch');
    expect(other.checked).to.equal(true);
    other.remove();
    await mouse.clickOn($('nc-checkbox'));
    expect([store.get('it'), other.checked]).to.eql([false, true]);
  });

  it('keeps each id to its type', async () => {
    const content = store.define('it', 3, types.count);
    const heard = [];
    onCleanup(content.subscribe((value) => heard.push(value)));
    content.value = '4';
    expect(() => (content.value = 1.5)).to.throw(
      TypeError,
      'The content "it" cannot be "1.5"; expected a whole number',
    );
    const canvas = await scene('<nc-input content="it"></nc-input>');
    $('nc-input').value = 'many';
    await canvas.updateComplete;
    expect([content.value, heard]).to.eql([4, [4]]);
    expect(takeFaults()[0].message).to.contain('could not store its value');
  });
});

describe('suspending the rest', () => {
  it('gives one component all input until it resumes', async () => {
    attach(inMarkup('lamp'));
    const canvas = await scene('<nc-button y="100">Other</nc-button>');
    const lamp = canvas.appendChild(create('nc-component', { definition: 'lamp', tabIndex: 0 }));
    const targets = record(canvas, 'click', ({ target }) => target);
    const resume = lamp.suspendOthers();
    await canvas.updateComplete;
    await press('Tab');
    expect(document.activeElement).to.equal(lamp);
    await mouse.clickOn($('nc-button'));
    resume();
    await mouse.clickOn($('nc-button'));
    expect(targets).to.eql([lamp, $('nc-button')]);
  });
});
