import { expect } from '@open-wc/testing';
import {
  devtools,
  mouse,
  press,
  skipInFirefox,
  skipInWebKit,
  touch,
} from '../../../support/input.js';
import {
  CLEAR,
  colorAt,
  EXACT,
  expectSamePicture,
  pixelsOf,
  screenshot,
} from '../../../support/pixels.js';
import {
  $,
  addStyle,
  attach,
  create,
  expectRect,
  frames,
  mount,
  once,
  scene,
  takeFaults,
} from '../../../support/scene.js';
import { BLUE, catchWarnings, drawTwins, LIME, RED, square } from './support.js';

const color = (canvas) => colorAt(canvas, 25, 25);
const FILL_BOX = 'transform-box:fill-box;transform-origin:center';

describe('the same rules as on SVG', () => {
  const RULES = [
    '.b{fill:tomato;stroke:gold;stroke-width:9px}',
    '.a{stroke:gold;stroke-width:.75rem}',
    '.b{stroke:red;stroke-width:16;fill-opacity:.4;stroke-opacity:50%}',
    '.c{stroke-width:8;stroke-dasharray:20 10 4;stroke-dashoffset:7}',
    '.c{stroke-width:24;stroke-linecap:round;stroke-linejoin:bevel}',
    '.a{color:purple} .b{fill:currentColor}',
    '.a{fill:orange} .b{fill:inherit}',
    '.a{--tone:crimson;--w:3px} .c{stroke:var(--tone);stroke-width:calc(var(--w) * 4)}',
    '.a{opacity:.5} .b{opacity:.5}',
    '.a{visibility:hidden} .b{visibility:visible}',
    '.b{filter:drop-shadow(12px 12px 0 black) invert(1)}',
    '.c{stroke:yellow;stroke-width:60;mix-blend-mode:multiply}',
    '.b{translate:20px 30px}',
    '.b{translate:10% -10%}',
    '.b{rotate:20deg}',
    '.a{scale:1.2 .8}',
    '.b{transform:translateX(30px) skewY(10deg)}',
    '.b{translate:9px;rotate:.05turn;scale:.8;transform:matrix(1,0,.3,1,5,5)}',
    '.b{rotate:30deg;transform-origin:center}',
    '.b{rotate:30deg;transform-origin:60px 40px}',
    `.b{rotate:30deg;scale:1.4;${FILL_BOX}}`,
    `.a{rotate:90deg;${FILL_BOX}} .b{translate:50% calc(10px - 50%);${FILL_BOX}}`,
    `.b{rotate:y 60deg;${FILL_BOX}}`,
  ];
  for (const css of RULES) {
    it(css, async () => {
      if (css.includes('filter')) skipInWebKit('it applies no CSS filter inside an SVG');
      expectSamePicture(...(await drawTwins(css)));
    });
  }

  it('takes percentages in transform', async () => {
    skipInFirefox('it has no computedStyleMap, and resolves them against no box');
    expectSamePicture(...(await drawTwins(`.b{transform:translate(-50%,50%);${FILL_BOX}}`)));
  });
});

describe('ordinary properties', () => {
  // prettier-ignore
  const LIME_CASES = [
    ['an attribute over a rule', 'nc-rect{fill:red!important}', square('fill="lime"')],
    ['--nc-fill over fill', 'nc-rect{--nc-fill:lime} nc-rect.a{fill:red}', square('class="a"')],
    ['a rule over an ancestor’s attribute', 'nc-rect{fill:lime}', `<nc-group fill="red">${square()}</nc-group>`],
    ['an ancestor’s attribute for inherit', 'nc-rect{fill:inherit}', `<nc-group fill="lime">${square()}</nc-group>`],
    ['an inline style', '', square('style="fill:lime"')],
    ['a rule on the canvas', 'nc-canvas{fill:lime}', square()],
    ['a rule on a wrapper', 'p{fill:lime}', `<p>${square()}</p>`],
    ['nothing that the page hands down', 'body{--nc-accent:lime;fill:red;stroke:red;stroke-width:99;fill-opacity:0}', `${square()}<p>${square()}</p>`],
    ['no opacity or transform of the canvas’s own', 'nc-canvas{opacity:.5;translate:90px}', square('fill="lime"')],
  ];
  for (const [name, css, markup] of LIME_CASES) {
    it(`takes ${name}`, async () => {
      addStyle(css);
      expect(color(await scene(markup))).to.equal(LIME);
    });
  }

  it('lays text out as HTML does under the same rules', async () => {
    addStyle('.t{font:20px serif;letter-spacing:.2em;line-height:2;text-transform:uppercase}');
    const html = attach('<div class="t" style="width:max-content">Some words</div>').firstChild;
    await scene('<nc-text class="t">Some words</nc-text>');
    const { width, height } = html.getBoundingClientRect();
    expectRect($('nc-text').getBBox(), { x: 0, y: 0, width, height }, 0.6);
    $('nc-text').fontSize = 30;
    expect($('nc-text').getBBox().height).to.equal(60);
  });

  it('underlines text as the attribute does', async () => {
    const text = (more) => `<nc-text font-size="40" fill="red" ${more}>Words</nc-text>`;
    const byAttribute = await scene(text('text-decoration="underline 5px blue"'));
    skipInWebKit('its text-decoration property takes only the lines');
    addStyle('.u{text-decoration:underline 5px blue}');

    expectSamePicture(await scene(text('class="u"')), pixelsOf(byAttribute), EXACT);
  });

  it('leaves out the page’s line height and letter spacing, in a wrapper too', async () => {
    await scene('<nc-text id="plain">Words</nc-text>');
    const plain = $('#plain').getBBox();
    addStyle('body{line-height:3;letter-spacing:4px;text-transform:uppercase} p{font-size:10px}');
    await scene('<p><nc-text id="wrapped" font-size="16">Words</nc-text></p>');
    expectRect($('#plain').getBBox(), plain);
    expectRect($('#wrapped').getBBox(), plain);
  });

  it('draws text as before under the spacing of the page, and of the canvas’s own box', async () => {
    const markup = '<nc-text width="90">Some wrapped words</nc-text>';
    const plain = pixelsOf(await scene(markup));
    addStyle('body{letter-spacing:5px;word-spacing:9px} nc-canvas{line-height:0}');
    expectSamePicture(await scene(markup), plain, EXACT);
  });

  it('names a value that it cannot draw', async () => {
    addStyle('nc-rect{filter:url(#blur)}');
    expect(color(await scene(square('fill="lime"')))).to.equal(LIME);
    expect(takeFaults()[0].message).to.match(/^<nc-rect> has filter="url\(.*; expected CSS filter/);
  });

  it('picks and measures a shape where its transform puts it, about its origin', async () => {
    addStyle('nc-rect{translate:100px;scale:2}');
    const canvas = await scene(square('x="20" y="40" origin="center"'));
    expectRect($('nc-rect').getBoundingClientRect(), { x: 95, y: 15, width: 100, height: 100 });
    expect([canvas.hitTest(30, 50), canvas.hitTest(100, 20)]).to.eql([null, $('nc-rect')]);
  });

  it('turns a child of a layout about its centre, and leaves its siblings in place', async () => {
    addStyle('#a{scale:.5}');
    await scene(`<nc-row x="10">${square('id="a"')}${square('id="b"')}</nc-row>`);
    expectRect($('#a').getBoundingClientRect(), { x: 22.5, y: 12.5, width: 25, height: 25 });
    expect($('#b').getBoundingClientRect().x).to.equal(60);
  });
});

describe('real boxes under CSS', () => {
  const nativeRect = (element) => Element.prototype.getBoundingClientRect.call(element);
  for (const css of [
    'nc-button{scale:1.2}',
    'nc-button{transform:translate(9px,7px) rotate(15deg)}',
    'nc-button{translate:50%;rotate:10deg;transform-origin:0 0}',
    'nc-group{transform:translate(20px,9px)}',
    'nc-group{scale:.5} nc-button{translate:8px}',
  ]) {
    it(`stay over their pixels with ${css}`, async () => {
      const canvas = await scene(
        '<nc-group x="20" y="20" scale="1.5"><nc-button x="5">Save</nc-button></nc-group>',
      );
      const button = $('nc-button');
      const plain = button.getBoundingClientRect();
      const style = addStyle(css);
      await canvas.updateComplete;
      const drawn = button.getBoundingClientRect();
      expect(drawn.toJSON()).not.to.eql(plain.toJSON());
      expectRect(nativeRect(button), drawn, 0.5);
      expectRect(nativeRect(button.shadowRoot.querySelector('#box')), drawn, 0.5);
      style.remove();
      await canvas.updateComplete;
      expectRect(nativeRect(button), plain, 0.5);
    });
  }

  it('neither draws, clicks nor focuses a button with visibility: hidden', async () => {
    addStyle('nc-button{visibility:hidden}');
    const canvas = await scene('<nc-button width="60" height="50">Save</nc-button>');
    let clicks = 0;
    $('nc-button').onclick = () => clicks++;
    await mouse.click(25, 25);
    await press('Tab');
    expect([colorAt(canvas, 5, 25), clicks]).to.eql([CLEAR, 0]);
    expect(document.activeElement).not.to.equal($('nc-button'));
  });

  it('never covers a label with a background, but keeps that of real HTML', async () => {
    await scene('<nc-button>Save</nc-button><nc-html y="100" width="20" height="20"></nc-html>');
    const before = await screenshot();
    const warnings = catchWarnings();
    addStyle('nc-button,nc-html{background:red}');
    await frames(2);
    const after = await screenshot();
    const row = (pixels) => Array.from({ length: 60 }, (_, x) => colorAt(pixels, x, 16));
    expect(row(after)).to.eql(row(before));
    expect(colorAt(after, 10, 110)).to.equal(RED);
    expect(warnings.join()).to.match(/^<nc-button> has a CSS background, .* --nc-surface/);
  });
});

describe(':hover and :active', () => {
  const after = async (canvas, action) => (await action, await frames(2), color(canvas));

  it('match a shape, in the order and with the specificity that they have in CSS', async () => {
    addStyle(`nc-rect:hover{fill:lime} nc-rect:active{fill:blue} nc-rect{fill:red}
      @layer early{#one:hover{fill:black}}`);
    const canvas = await scene(square('id="one"'));
    expect(await after(canvas, mouse.move(25, 25))).to.equal(LIME);
    expect(await after(canvas, mouse.down())).to.equal(BLUE);
    expect(await after(canvas, mouse.up())).to.equal(LIME);
    expect(await after(canvas, mouse.move(100, 100))).to.equal(RED);
  });

  // Each row: CSS that makes the square lime while the disc beside it is hovered, and the markup.
  const DISC = '<nc-circle x="120" y="120" radius="20"></nc-circle>';
  // prettier-ignore
  const CASES = [
    ['.g:hover nc-rect{fill:lime}', `<nc-group class="g">${square()}${DISC}</nc-group>`],
    ['.g{&:hover{nc-rect{@media(min-width:1px){fill:lime}}}}', `<nc-group class="g">${square()}${DISC}</nc-group>`],
    ['.on\\:hover{&:is(:where(.g):hover *){fill:lime}}', `<nc-group class="g">${square('class="on:hover"')}${DISC}</nc-group>`],
    ['nc-circle:hover + nc-rect{fill:lime}', DISC + square()],
    ['nc-rect:has(~ :hover){fill:lime}', square() + DISC],
    ['nc-canvas:has(nc-circle:hover) nc-rect:not(:hover){fill:lime}', square() + DISC],
    ['p:hover{fill:lime}', `<p>${square()}${DISC}</p>`],
  ];
  for (const [css, markup] of CASES) {
    it(`follows ${css}`, async () => {
      addStyle(`nc-canvas{fill:red} ${css}`);
      const canvas = await scene(markup);
      expect(await after(canvas, mouse.move(120, 120))).to.equal(LIME);
      expect(await after(canvas, mouse.move(180, 180))).to.equal(RED);
      expect(canvas.querySelector('[data-nc-hover]')).to.equal(null);
    });
  }

  it('follows :host(:hover) of a component in the scene, and ::part():hover from outside', async () => {
    addStyle('span::part(disc):hover{fill:blue}');
    const canvas = await scene('<span></span>');
    $('span').attachShadow({ mode: 'open' }).innerHTML =
      `<style>nc-rect{fill:red} :host(:hover) nc-rect{fill:lime}</style>` +
      square() +
      DISC.replace(' ', ' part="disc" ');
    await canvas.updateComplete;
    expect(await after(canvas, mouse.move(120, 120))).to.equal(LIME);
    expect(colorAt(canvas, 120, 120)).to.equal(BLUE);
  });

  it('goes by the drawing, where a real box is larger than that', async () => {
    addStyle('nc-circle{fill:red} nc-circle:hover{fill:lime}');
    const canvas = await scene('<nc-circle role="button" x="40" y="40" radius="40"></nc-circle>');
    expect(await after(canvas, mouse.move(40, 40))).to.equal(LIME);
    expect(await after(canvas, mouse.move(3, 3))).to.equal(RED);
    expect(await after(canvas, mouse.move(40, 40))).to.equal(LIME);
  });

  it('matches under a finger, and applies a rule that comes while the pointer rests', async () => {
    addStyle('nc-rect{fill:red} nc-rect:active{fill:blue}');
    const canvas = await scene(square());
    expect(await after(canvas, touch('touchStart', { x: 25, y: 25 }))).to.equal(BLUE);
    await touch('touchCancel');
    await after(canvas, mouse.move(26, 26));
    expect(await after(canvas, once(addStyle('nc-rect:hover{fill:lime}'), 'load'))).to.equal(LIME);
  });

  it('leaves the page’s own hover as it was, and rules for no shape unedited', async () => {
    const { sheet } = addStyle('.x:hover{color:rgb(0,255,0)} .other:hover{color:red}');
    await mount(`<nc-canvas height="60">${square('class="x"')}</nc-canvas><p class="x">Text</p>`);
    await mouse.move(25, 25);
    await mouse.move(25, $('p').offsetTop + 5);
    expect(getComputedStyle($('p')).color).to.equal('rgb(0, 255, 0)');
    expect(sheet.cssRules[1].selectorText).to.equal('.other:hover');
  });
});

describe('conditions', () => {
  it('follows a container query around a canvas of a fixed size', async () => {
    addStyle(`section{container-type:inline-size;width:500px} nc-rect{fill:red}
      @container(width<400px){nc-rect{fill:lime}}`);
    const canvas = await mount(
      `<section><nc-canvas width="99" height="99">${square()}</nc-canvas></section>`,
    );
    await frames(2);
    expect(color(canvas)).to.equal(RED);
    $('section').style.width = '300px';
    await frames(1);
    expect(color(canvas)).to.equal(LIME);
  });

  it('follows the canvas’s size in percentages, and a wrapper that becomes defined', async () => {
    addStyle('nc-rect{fill:lime;translate:50%} :not(:defined){visibility:hidden}');
    const canvas = await scene(`<late-wrapper>${square()}</late-wrapper>`);
    expect(colorAt(canvas, 125, 25)).to.equal(CLEAR);
    customElements.define('late-wrapper', class extends HTMLElement {});
    await frames(2);
    expect(colorAt(canvas, 125, 25)).to.equal(LIME);
    canvas.width = 100;
    await canvas.updateComplete;
    expect($('nc-rect').getBoundingClientRect().x).to.equal(50);
  });

  it('follows an ancestor that becomes a container', async () => {
    addStyle(
      '.c{container-type:inline-size} nc-rect{fill:red} @container(width>9px){nc-rect{fill:lime}}',
    );
    const canvas = await scene(square());
    await frames(2);
    canvas.parentNode.className = 'c';
    await frames(2);
    expect(color(canvas)).to.equal(LIME);
  });

  it('follows an attribute that a value is taken from', async () => {
    skipInFirefox('it has no typed attr()');
    skipInWebKit('it has no typed attr()');
    addStyle('nc-rect{fill:attr(data-c type(<color>))}');
    const canvas = await scene(square('data-c="red"'));
    $('nc-rect').dataset.c = 'lime';
    await frames(2);
    expect(color(canvas)).to.equal(LIME);
  });

  it('follows print styles, on the page and on a shape', async () => {
    skipInFirefox('its driver cannot emulate print');
    addStyle(`body{color:red} .b{fill:red} @media print{body{color:lime} .b{fill:blue}}`);
    const canvas = await scene(square('fill="currentColor"') + square('class="b" x="60"'));
    await devtools('Emulation.setEmulatedMedia', { media: 'print' });
    await frames(2);
    const ratio = canvas.canvas.width / 200;
    const printed = [25, 80].map((x) => colorAt(canvas, Math.round(x * ratio), 25));
    await devtools('Emulation.setEmulatedMedia', { media: '' });

    expect(printed).to.eql([LIME, BLUE]);
  });

  it('sees a rule that a CSS-in-JS library inserts, when the class for it arrives', async () => {
    const { sheet } = addStyle('');
    const canvas = await scene(`<nc-group fill="red">${square()}</nc-group>`);
    await frames(2);
    sheet.insertRule('.css-1x2y{fill:lime}');
    $('nc-rect').className = 'css-1x2y';
    await frames(2);
    expect(color(canvas)).to.equal(LIME);
    sheet.insertRule('.css-3z4w{fill:blue}');
    $('nc-group').append(create('nc-rect', { className: 'css-3z4w', width: 50, height: 50 }));
    await frames(2);
    expect(color(canvas)).to.equal(BLUE);
  });
});
