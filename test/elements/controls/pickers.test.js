import { expect } from '@open-wc/testing';
import {
  accessibilityTree,
  mouse,
  press,
  skipInFirefox,
  skipInWebKit,
  touch,
  type,
} from '../../support/input.js';
import { CLEAR, colorAt } from '../../support/pixels.js';
import {
  $,
  create,
  frames,
  mount,
  record,
  scene,
  seeded,
  takeFaults,
} from '../../support/scene.js';

const WIDE = 'width="400" height="400" style="--nc-accent:#f00"';

describe('<nc-slider>', () => {
  const ENDINGS = {
    'a release outside the canvas': () => mouse.up(),
    'its removal': async () => ($('nc-slider').remove(), mouse.up()),
  };
  for (const [name, end] of Object.entries(ENDINGS)) {
    it(`follows the mouse outside, and ends once on ${name}`, async () => {
      await scene('<nc-slider width="118" value="0"></nc-slider>');
      const events = record(
        $('nc-slider'),
        'input change',
        ({ type: kind, target }) => `${kind} ${target.value}`,
      );
      await mouse.move(29, 12);
      await mouse.down();
      await mouse.move(69, 400);
      await mouse.move(700, 400);
      await end();
      await mouse.move(20, 12);
      expect(events).to.eql(['input 20', 'input 60', 'input 100', 'change 100']);
    });
  }

  it('ends once when its touch is cancelled', async () => {
    await scene('<nc-slider width="118" value="0"></nc-slider>');
    const events = record(
      $('nc-slider'),
      'input change',
      ({ type: kind, target }) => `${kind} ${target.value}`,
    );
    await touch('touchStart', { x: 29, y: 12 });
    await touch('touchMove', { x: 69, y: 12 });
    await touch('touchCancel');
    await frames(2);
    expect(events).to.eql(['input 60', 'change 60']);
  });

  it('takes a tap, but not a touch that scrolls', async () => {
    skipInFirefox('driven touches do not scroll');
    await mount(
      '<nc-canvas style="height:3000px"><nc-slider y="100" width="118" value="0"></nc-slider></nc-canvas>',
    );
    await touch('touchStart', { x: 29, y: 112 });
    await touch('touchEnd');
    await touch('touchStart', { x: 89, y: 112 });
    for (const y of [80, 50]) await touch('touchMove', { x: 91, y });
    await touch('touchEnd');
    await frames(2);
    expect([$('nc-slider').value, scrollY > 0]).to.eql(['20', true]);
  });

  it('stops when it is disabled during a drag', async () => {
    await scene('<nc-slider width="118" oninput="this.disabled = true"></nc-slider>');
    await mouse.move(29, 12);
    await mouse.down();
    await mouse.move(99, 12);
    expect($('nc-slider').value).to.equal('20');
  });

  const DIRECTIONS = [
    ['vertical', 'orientation="vertical" height="118"', [12, 34], 'ArrowUp'],
    ['right-to-left', 'dir="rtl" width="118"', [34, 12], 'ArrowLeft'],
  ];
  for (const [name, attributes, point, key] of DIRECTIONS) {
    it(`runs ${name}, by steps`, async () => {
      const canvas = await scene(
        `<nc-slider ${attributes} min="-1" max="1" step="0.25"></nc-slider>`,
        WIDE,
      );
      await mouse.click(...point);
      expect($('nc-slider').valueAsNumber).to.equal(0.5);
      if (name === 'right-to-left') skipInWebKit('its own range input’s arrow keys ignore dir');
      await press(key);
      expect($('nc-slider').value).to.equal('0.75');
      await canvas.updateComplete;
      expect(colorAt(canvas, ...point.map((at) => (at === 12 ? at : 100)))).to.equal('ff0000');
    });
  }
});

describe('<nc-checkbox>', () => {
  it('follows its attribute again after a reset, and submits on Enter', async () => {
    await mount(
      '<form onsubmit="return false"><nc-canvas><nc-checkbox>A</nc-checkbox></nc-canvas><button></button></form>',
    );
    const submits = record($('form'), 'submit');
    for (const key of ['Tab', 'Space', 'Enter']) await press(key);
    $('form').reset();
    $('nc-checkbox').toggleAttribute('checked');
    expect([$('nc-checkbox').checked, submits.length]).to.eql([true, 1]);
  });
});

describe('<nc-radio-group>', () => {
  it('is one tab stop, whose arrows wrap and pass over the disabled', async () => {
    await scene(`<nc-radio-group value="b"><nc-radio value="a">A</nc-radio><nc-radio value="b">B</nc-radio>
      <nc-radio value="c" disabled>C</nc-radio></nc-radio-group><nc-button x="99">Next</nc-button>`);
    const seen = [];
    for (const key of ['Tab', 'ArrowDown', 'ArrowLeft', 'Tab']) {
      await press(key);
      seen.push(`${document.activeElement.textContent} ${$('nc-radio-group').value}`);
    }
    expect(seen).to.eql(['B b', 'A a', 'B b', 'Next b']);
    for (const value of ['a', 'c']) await mouse.clickOn($(`[value=${value}]`));
    const radios = (await accessibilityTree()).filter(({ role }) => role === 'radio');
    expect(radios.map(({ name, checked }) => `${name} ${checked}`)).to.eql([
      'A true',
      'B false',
      'C false',
    ]);
  });

  it('looks at each radio only a few times as 300 come and go', async () => {
    await scene('<nc-radio-group value="150"></nc-radio-group>');
    const group = $('nc-radio-group');
    let reads = 0;
    const radios = Array.from({ length: 300 }, (_, i) => create('nc-radio', { value: String(i) }));
    for (const radio of radios)
      Object.defineProperty(radio, 'disabled', { get: () => (reads++, false) });
    group.append(...radios.slice(150));
    for (const radio of radios.slice(0, 150).reverse()) group.prepend(radio);
    expect([group.value, radios.filter(({ checked }) => checked).length]).to.eql(['150', 1]);
    for (const radio of radios) radio.remove();
    expect(group.value).to.equal('');
    expect(reads).to.be.within(300, 300 * 30);
  });

  it('has one choice and one tab stop through seeded changes to its radios', async () => {
    await scene('<nc-radio-group></nc-radio-group>');
    const [group, random] = [$('nc-radio-group'), seeded(3)];
    const value = () => random.pick([...'abcde']);
    const add = (at) => group.insertBefore(create('nc-radio', { value: value() }), at ?? null);
    const changes = [
      add,
      add,
      (radio) => radio?.remove(),
      (radio) => radio?.setAttribute('value', value()),
      (radio) => radio?.toggleAttribute('checked'),
      (radio) => radio?.toggleAttribute('disabled'),
      () => group.toggleAttribute('disabled'),
      () =>
        random() < 0.5 ? group.setAttribute('value', value()) : group.removeAttribute('value'),
    ];
    for (let i = 0; i < 400; i++) {
      random.pick(changes)(random.pick([...group.children, undefined]));
      const [radios, wanted] = [[...group.children], group.getAttribute('value')];
      const chosen = wanted
        ? radios.find((radio) => radio.value === wanted)
        : radios.findLast((radio) => radio.hasAttribute('checked'));
      const stop = [chosen, ...radios].find((radio) => radio && !radio.disabled);
      expect(group.value, `change ${i}`).to.equal(chosen?.value ?? '');
      expect(
        radios.map(({ native }) => [native.checked, native.tabIndex, native.disabled]),
        `change ${i}`,
      ).to.eql(
        radios.map((radio) => [
          radio === chosen,
          radio === stop ? 0 : -1,
          radio.disabled || group.disabled,
        ]),
      );
    }
  });

  it('says so when a radio has no group', async () => {
    await scene('<nc-radio>Alone</nc-radio>');
    expect(takeFaults()[0].message).to.equal('<nc-radio> has to be inside an <nc-radio-group>');
  });
});

describe('<nc-select>', () => {
  const NAMES = 'Ash Aspen Beech Birch Cedar Elm Fir Hazel Larch Maple Oak Pine'.split(' ');
  const select = (attributes = '') =>
    `<nc-select width="150" ${attributes}>${NAMES.map((name) => `<nc-option ${name === 'Beech' ? 'disabled' : ''}>${name}</nc-option>`).join('')}</nc-select>`;
  const rowY = (index) => 36 + 4 + 4 + 32 * index + 16;

  it('opens above clips and later controls, and takes a click on a row', async () => {
    const canvas = await scene(
      `<nc-scroll width="200" height="50">${select()}</nc-scroll><nc-button y="${rowY(3) - 16}">Under</nc-button>`,
      WIDE,
    );
    const clicks = record($('nc-button'), 'click');
    await mouse.clickOn($('nc-select'));
    await mouse.move(20, rowY(3));
    await canvas.updateComplete;
    expect(colorAt(canvas, 7, rowY(3))).to.equal('ff0000');
    await mouse.click(20, rowY(2));
    expect([$('nc-select').open, $('nc-select').value]).to.eql([true, 'Ash']);
    await mouse.click(20, rowY(3));
    await canvas.updateComplete;
    expect([
      $('nc-select').open,
      $('nc-select').value,
      clicks,
      colorAt(canvas, 140, rowY(5)),
    ]).to.eql([false, 'Birch', [], CLEAR]);
    expect(document.activeElement).to.equal($('nc-select'));
  });

  it('flips upwards at the bottom edge', async () => {
    const canvas = await scene(select('y="360"'), WIDE);
    await mouse.clickOn($('nc-select'));
    expect([canvas.hitTest(20, 100), canvas.hitTest(20, 80)]).to.eql([$('nc-select'), null]);
    await mouse.click(20, 335);
    expect($('nc-select').value).to.equal('Hazel');
  });

  it('scrolls its list by the wheel', async () => {
    await scene(select(), WIDE);
    await mouse.clickOn($('nc-select'));
    await mouse.wheel(20, rowY(0), 64);
    await frames(2);
    await mouse.click(20, rowY(7));
    expect($('nc-select').value).to.equal('Maple');
  });

  const KEYS = [
    ['types ahead', ['b', 'i', 'Enter'], 'Birch'],
    ['cycles on a repeated letter', ['a', 'a', 'a', 'Enter'], 'Aspen'],
    ['passes over the disabled', ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter'], 'Birch'],
    ['goes to the end, and commits on Tab', ['End', 'Tab'], 'Pine'],
    ['pages', ['Enter', 'PageDown', 'Space'], 'Oak'],
    ['keeps its value on Escape', ['End', 'Escape'], 'Ash'],
  ];
  for (const [name, keys, value] of KEYS) {
    it(name, async () => {
      await scene(select(), WIDE);
      for (const key of ['Tab', ...keys]) await press(key);
      expect([$('nc-select').value, $('nc-select').open]).to.eql([value, false]);
    });
  }

  it('is a combobox with a listbox, and closes when the focus leaves', async () => {
    const canvas = await scene(select('aria-label="Tree" value="Elm"'), WIDE);
    await mouse.clickOn($('nc-select'));
    const tree = await accessibilityTree();
    expect(tree.find(({ role }) => role === 'combobox')).to.include({
      name: 'Tree',
      value: 'Elm',
      expanded: true,
    });
    expect(tree.filter(({ role }) => role === 'option').map(({ name }) => name)).to.eql(NAMES);
    await expect(canvas).to.be.accessible();
    await mouse.click(350, 350);
    expect($('nc-select').open).to.equal(false);
  });

  it('keeps the user’s choice among equal values, and drops it with its option', async () => {
    await scene(
      '<nc-select><nc-option value="x">A</nc-option><nc-option value="x">B</nc-option></nc-select>',
    );
    for (const key of ['Tab', 'End', 'Enter']) await press(key);
    $('nc-select').required = true;
    expect($('nc-select').selectedIndex).to.equal(1);
    $('nc-select').innerHTML = '<nc-option>C</nc-option><nc-option selected>D</nc-option>';
    expect($('nc-select').value).to.equal('D');
    $('nc-option').selected = true;
    expect($('nc-select').value).to.equal('C');
    $('nc-select').selectedIndex = 1;
    expect($('nc-select').value).to.equal('D');
  });

  it('opens by a click that the canvas has to pass on', async () => {
    await scene(
      `<nc-scroll width="9" height="9"><nc-portal>${select('y="50"')}</nc-portal></nc-scroll>`,
      WIDE,
    );
    await mouse.clickOn($('nc-select'));
    expect($('nc-select').open).to.equal(true);
  });

  it('takes options through a slot, as a radio group takes radios', async () => {
    const canvas = await scene(
      '<div><nc-option slot="s">A</nc-option><nc-radio value="b">B</nc-radio></div>',
    );
    takeFaults();
    const root = $('nc-option').parentNode.attachShadow({ mode: 'open' });
    root.innerHTML =
      '<nc-select><slot name="s"></slot></nc-select><nc-radio-group y="50" value="b"><slot></slot></nc-radio-group>';
    await canvas.updateComplete;
    expect(Array.from(root.children, ({ value }) => value)).to.eql(['A', 'b']);
  });

  it('finds its value among options that come later', async () => {
    await scene('<nc-select value="2"></nc-select>');
    $('nc-select').append(create('nc-option', { value: '1' }), create('nc-option', { value: '2' }));
    expect([$('nc-select').value, $('nc-select').selectedIndex]).to.eql(['2', 1]);
  });
});

describe('<nc-color-picker>', () => {
  const picker = () =>
    scene('<nc-color-picker value="#f00" presets="#123456 0f0"></nc-color-picker>', WIDE);

  it('picks the colour that is drawn under the pointer', async () => {
    skipInFirefox('a driven mouse lands on whole pixels');
    skipInWebKit('a driven mouse lands on whole pixels');
    const canvas = await picker();
    const channels = (hex) => hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
    for (const [x, y] of [
      [110, 149],
      [160, 40],
      [50, 100],
    ]) {
      await canvas.updateComplete;
      const under = channels(colorAt(canvas, x, y));
      await mouse.click(x + 0.5, y + 0.5);
      channels($('nc-color-picker').value).forEach((level, i) =>
        expect(level).to.be.closeTo(under[i], 3),
      );
    }
  });

  it('takes presets and hex codes, refuses other text, and keeps its hue through grey', async () => {
    await picker();
    const values = record($('nc-color-picker'), 'change', ({ target }) => target.value);
    await mouse.click(40, 222);
    for (const text of ['nope', '888']) {
      await mouse.click(100, 184, { clickCount: 3 });
      await type(`${text}\n`);
    }
    expect([values, $('nc-color-picker').hsv[0]]).to.eql([['#00ff00', '#888888'], 120]);
  });
});

describe('<nc-progress>', () => {
  it('draws and announces its value, and moves only while it has none', async () => {
    const canvas = await scene(
      '<nc-progress width="100" aria-label="Upload" value="3" max="10"></nc-progress>',
      WIDE,
    );
    expect([25, 35].map((x) => colorAt(canvas, x, 4) === 'ff0000')).to.eql([true, false]);
    expect((await accessibilityTree())[0]).to.include({
      role: 'progressbar',
      name: 'Upload',
      value: 3,
      valuemax: 10,
    });
    const drawnIn = async (value) => {
      $('nc-progress').value = value;
      await frames(3);
      const before = canvas.stats.frames;
      await frames(5);
      return canvas.stats.frames - before;
    };
    expect(await drawnIn(null)).to.be.at.least(4);
    expect(await drawnIn(5)).to.equal(0);
    $('nc-progress').y = 900;
    await frames(2);
    expect(await drawnIn(null)).to.equal(0);
  });
});
