import { expect } from '@open-wc/testing';
import { devtools, mouse } from '../../../support/input.js';
import { CLEAR, colorAt } from '../../../support/pixels.js';
import {
  $,
  addStyle,
  attach,
  create,
  frames,
  mount,
  onCleanup,
  once,
  scene,
  takeFaults,
} from '../../../support/scene.js';

const [RED, LIME, BLUE] = ['ff0000', '00ff00', '0000ff'];
const square = (attributes = '') => `<nc-rect width="50" height="50" ${attributes}></nc-rect>`;
const color = (canvas) => colorAt(canvas, 25, 25);
const cssUrl = (css) => URL.createObjectURL(new Blob([css], { type: 'text/css' }));

function emulate(name, value) {
  onCleanup(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
  return devtools('Emulation.setEmulatedMedia', { features: [{ name, value }] });
}

describe('the cascade', () => {
  // Each row: a name, CSS, and markup whose square must come out lime.
  // prettier-ignore
  const CASES = [
    ['the attribute over a rule', 'nc-rect{--nc-fill:red!important}', square('fill="lime"')],
    ['a rule over an ancestor’s attribute', 'nc-rect{--nc-fill:lime}', `<nc-group fill="red">${square()}</nc-group>`],
    ['a rule that repeats an inherited value', 'nc-canvas,.a{--nc-fill:lime}', `<nc-group fill="red">${square('class="a"')}</nc-group>`],
    ['a near attribute over a far rule', 'nc-canvas{--nc-fill:red}', `<nc-group fill="lime">${square()}</nc-group>`],
    ['a near rule over a far attribute', '.a{--nc-fill:lime}', `<nc-group fill="red"><nc-group class="a">${square()}</nc-group></nc-group>`],
    ['an attribute over a rule that does not apply', 'body{--nc-fill:red}@media print{nc-rect{--nc-fill:red}}', `<nc-group fill="lime">${square()}</nc-group>`],
    ['the page over the theme', 'html{--nc-fill:lime}', square()],
    ['the accent for unpainted shapes', 'body{--nc-accent:lime}', square()],
    ['an inline style', '', square('style="--nc-fill:lime"')],
    ['an id, an escaped class and an attribute', '#A.md\\:x[data-k="a b"]{--nc-fill:lime}', square('id="A" class="z md:x" data-k="a b"')],
    ['an escaped class alone', '.md\\:x{--nc-fill:lime}', square('class="md:x"')],
    ['a class that starts with a digit', '.\\32 xl{--nc-fill:lime}', square('class="2xl"')],
    ['nesting and layers', '@layer a{nc-canvas{color:red;>nc-rect{@supports(color:red){--nc-fill:lime}}}}', square()],
    [':is() and :not()', ':is(nc-rect,b):not(.x, .y){--nc-fill:lime}', square()],
    ['@scope', '@scope(nc-group){:scope>nc-rect{--nc-fill:lime}}', `<nc-group fill="red">${square()}</nc-group>`],
    ['@container', 'body{container-type:inline-size}@container(width>9px){nc-rect{--nc-fill:lime}}@container(width<9px){nc-rect{--nc-fill:red}}', square()],
    ['a wrapper’s rule', '.wrap{--nc-fill:lime}', `<nc-group fill="red"><div class="wrap">${square()}</div></nc-group>`],
    ['var() from the page', 'html{--brand:lime}', square('fill="var(--brand)"')],
    ['var() from a group', 'html{--brand:red}nc-group{--brand:lime}', `<nc-group>${square('fill="var(--brand)"')}</nc-group>`],
    ['var() fallbacks in a gradient', 'html{--b:lime}', square('fill="linear-gradient(var(--a, var(--b)), var(--a, rgb(0, 255, 0)))"')],
    ['currentColor where it is used', 'nc-canvas{color:red}nc-rect{color:lime}', `<nc-group fill="currentColor">${square()}</nc-group>`],
    ['light-dark()', 'nc-canvas{color-scheme:dark}', square('fill="light-dark(red, lime)"')],
    ['relative lengths', 'nc-rect{--nc-stroke:lime;--nc-stroke-width:calc(2rem + 2em)}', square()],
    ['display: none', '.off{display:none}', `${square('fill="lime"')}<nc-group class="off">${square('fill="red"')}</nc-group>`],
    ['the canvas’s background', 'html{--b:lime}nc-canvas{--nc-background:var(--b)}', ''],
  ];
  for (const [name, css, markup] of CASES) {
    it(`takes ${name}`, async () => {
      addStyle(css);
      expect(color(await scene(markup))).to.equal(LIME);
    });
  }

  it('applies --nc-opacity once, though CSS inherits it', async () => {
    addStyle('nc-group{--nc-opacity:.5}');
    const canvas = await scene(`<nc-group><div>${square('fill="red"')}</div></nc-group>`);
    expect(color(canvas)).to.match(/^ff0000(7f|80)$/);
  });

  it('reads a stylesheet from another origin', async () => {
    const href = `http://127.0.0.1:${location.port}/test/support/theme.css`;
    const link = attach().appendChild(create('link', { rel: 'stylesheet', href }));
    await once(link, 'load');
    expect(() => link.sheet.cssRules).to.throw();
    const canvas = await scene(`<nc-group fill="red">${square('class="foreign"')}</nc-group>`);
    expect(color(canvas)).to.equal(LIME);
    $('nc-rect').className = '';
    await frames(2);
    expect(color(canvas)).to.equal(RED);
  });

  it('reports a bad custom property and an unset variable, and falls back', async () => {
    addStyle('nc-rect{--nc-fill:bleu}');
    const canvas = await scene(
      `<nc-group fill="lime">${square('stroke="var(--nope)"')}</nc-group>`,
    );
    expect(color(canvas)).to.equal(LIME);
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-rect> has --nc-fill="bleu"; expected a colour, a gradient, url() or none',
      '<nc-rect> has stroke="var(--nope)", but that variable is not set',
    ]);
  });

  it('asks for no computed style of shapes that no rule concerns, nor in later frames', async () => {
    addStyle('*{--tw-ring:0;box-sizing:border-box} a,.btn{color:red} .special{--nc-fill:lime}');
    const original = window.getComputedStyle;
    const asked = [];
    window.getComputedStyle = (element) => (asked.push(element), original(element));
    onCleanup(() => (window.getComputedStyle = original));
    const canvas = await scene(square('fill="red"').repeat(50) + square('class="special"'));
    $('.special').x = 1;
    $('.special').stroke = 'blue';
    canvas.flush();
    expect(asked.filter(({ localName }) => localName === 'nc-rect')).to.eql([$('.special')]);
  });
});

describe('repainting with no call', () => {
  const BASE = `nc-canvas{--nc-fill:red}
    .on nc-rect, nc-rect.on, [data-on] > nc-rect, .flag ~ nc-canvas nc-rect, nc-circle + .brand {--nc-fill:lime}
    .brand{--nc-fill:var(--brand, red)}`;
  const LIME_RULE = 'nc-rect{--nc-fill:lime!important}';
  const CHANGES = {
    'a class on the shape': () => $('nc-rect').classList.add('on'),
    'a class on a group': () => $('nc-group').classList.add('on'),
    'a class above the canvas': () => $('section').classList.add('on'),
    'a class on a sibling of the canvas': () => $('p').classList.add('flag'),
    'an attribute that a rule names': () => ($('nc-group').dataset.on = ''),
    'a new sibling': () => $('nc-rect').before(create('nc-circle')),
    'the shape’s style': () => $('nc-rect').style.setProperty('--nc-fill', 'lime'),
    'a variable on a group': () => $('nc-group').style.setProperty('--brand', 'lime'),
    'a variable above the canvas': () => $('section').style.setProperty('--brand', 'lime'),
    'a new sheet deep in the page': () =>
      once($('p').appendChild(create('style', { textContent: LIME_RULE })), 'load'),
    'an edited sheet': (style) => style.append(LIME_RULE),
    'a linked sheet': () =>
      once(
        $('p').appendChild(create('link', { rel: 'stylesheet', href: cssUrl(LIME_RULE) })),
        'load',
      ),
    'an imported sheet': () =>
      once(
        $('p').appendChild(create('style', { textContent: `@import url(${cssUrl(LIME_RULE)});` })),
        'load',
      ),
    'an inherited value that no observer sees': (style) =>
      style.sheet.insertRule('section{--brand:lime}'),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`follows ${name}`, async () => {
      const style = addStyle(BASE);
      const canvas = await mount(
        `<section><p></p><nc-canvas><nc-group>${square('class="brand"')}</nc-group></nc-canvas></section>`,
      );
      await frames(3);
      expect(color(canvas)).to.equal(RED);
      await change(style);
      await frames(3);
      expect(color(canvas)).to.equal(LIME);
    });
  }

  it('follows attributes and states in rules that never mention the kit', async () => {
    addStyle('[data-off]{display:none} .g:state(hover) .tone{color:lime} .tone{color:red}');
    const canvas = await scene(
      `<nc-group class="g">${square('class="tone" fill="currentColor"')}</nc-group>`,
    );
    await mouse.move(25, 25);
    await frames(2);
    expect(color(canvas)).to.equal(LIME);
    $('nc-rect').dataset.off = '';
    await frames(2);
    expect(color(canvas)).to.equal(CLEAR);
  });

  it('ends up at the colour that a CSS transition leads to', async () => {
    addStyle('nc-text{transition:color 30ms;color:red} nc-text.on{color:lime}');
    const canvas = await scene('<nc-text font="bold 99px serif" y="-20">█</nc-text>');
    $('nc-text').className = 'on';
    await once($('nc-text'), 'transitionend');
    await frames(2);
    expect(color(canvas)).to.equal(LIME);
  });

  it('follows a wrapper that is hidden and shown', async () => {
    const canvas = await scene(`<p hidden>${square('fill="red"')}</p>`);
    const after = async (change) => (change($('p')), await frames(2), color(canvas));
    expect(color(canvas)).to.equal(CLEAR);
    expect(await after((wrapper) => (wrapper.hidden = false))).to.equal(RED);
    expect(await after((wrapper) => (wrapper.style.display = 'none'))).to.equal(CLEAR);
  });

  it('follows a removed sheet', async () => {
    const style = addStyle(LIME_RULE);
    const canvas = await scene(`<nc-group fill="red">${square()}</nc-group>`);
    await frames(3);
    style.remove();
    await frames(2);
    expect(color(canvas)).to.equal(RED);
  });

  it('follows a media query on a shape’s own rule', async () => {
    addStyle(
      'nc-rect{--nc-fill:red}@media(prefers-reduced-motion:reduce){nc-rect{--nc-fill:lime}}',
    );
    const canvas = await scene(square());
    await emulate('prefers-reduced-motion', 'reduce');
    await frames(3);
    expect(color(canvas)).to.equal(LIME);
  });

  it('follows the colour scheme', async () => {
    const canvas = await scene(square('fill="light-dark(red, blue)"'));
    canvas.parentNode.style.colorScheme = 'light dark';
    await frames(3);
    expect(color(canvas)).to.equal(RED);
    await emulate('prefers-color-scheme', 'dark');
    await frames(3);
    expect(color(canvas)).to.equal(BLUE);
  });

  it('takes system colours when colours are forced', async () => {
    const canvas = await scene(`${square()}${square('x="60" fill="Highlight"')}`);
    expect(color(canvas)).not.to.equal(colorAt(canvas, 80, 25));
    await emulate('forced-colors', 'active');
    await frames(3);
    expect(color(canvas)).to.equal(colorAt(canvas, 80, 25));
  });

  it('follows :hover on the page’s own elements', async () => {
    addStyle('nc-rect{--nc-fill:red} section:hover nc-rect{--nc-fill:lime}');
    const canvas = await mount(
      `<section style="height:300px"><nc-canvas>${square()}</nc-canvas></section>`,
    );
    await mouse.move(100, 250);
    await frames(2);
    expect(color(canvas)).to.equal(LIME);
  });

  it('follows :state(hover) and :state(active), on a shape and through its group', async () => {
    addStyle(`nc-rect{--nc-fill:red} nc-rect:state(hover){--nc-fill:lime} nc-rect:state(active){--nc-fill:blue}
      nc-circle{--nc-fill:none} nc-group:state(hover) nc-circle{--nc-fill:lime}`);
    const canvas = await scene(
      `<nc-group>${square()}<nc-circle x="99" y="99" radius="9"></nc-circle></nc-group>`,
    );
    const after = async (action) => {
      await action;
      await frames(2);
      return [color(canvas), colorAt(canvas, 99, 99)];
    };
    expect(await after(mouse.move(25, 25))).to.eql([LIME, LIME]);
    expect(await after(mouse.down())).to.eql([BLUE, LIME]);
    await mouse.move(400, 400);
    expect(await after(mouse.up())).to.eql([RED, CLEAR]);
  });

  it('ends a state that has outlived a garbage collection', async () => {
    await scene(square());
    await mouse.move(25, 25);
    expect($('nc-rect').matches(':state(hover)')).to.equal(true);
    // WebKit's driver cannot ask for one.
    for (let i = 0; i < 20; i++) {
      Array.from({ length: 3e5 }, () => ({}));
      await frames(1);
    }
    await mouse.move(400, 400);
    expect($('nc-rect').matches(':state(hover)')).to.equal(false);
  });

  it('needs restyle() only for a CSSOM edit of a shape’s rule', async () => {
    const { sheet } = addStyle('');
    const canvas = await scene(`<nc-group fill="red">${square()}</nc-group>`);
    sheet.insertRule(LIME_RULE);
    canvas.restyle();
    canvas.flush();
    expect(color(canvas)).to.equal(LIME);
  });

  it('has changes drawn by flush(), in the same task', async () => {
    const canvas = await scene(square());
    $('nc-canvas').style.setProperty('--nc-fill', 'red');
    canvas.flush();
    expect(color(canvas)).to.equal(RED);
    addStyle(LIME_RULE);
    canvas.flush();
    expect(color(canvas)).to.equal(LIME);
  });

  it('draws nothing for a change that alters no style', async () => {
    const canvas = await scene(square('fill="red"'));
    const before = canvas.stats.frames;
    canvas.parentNode.className = 'unrelated';
    await frames(3);
    expect(canvas.stats.frames).to.equal(before);
  });
});
