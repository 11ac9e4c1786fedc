import { expect } from '@open-wc/testing';
import { AttributedText } from 'nc-elements';
import { accessibilityTree, mouse, press, skipInWebKit } from '../../support/input.js';
import {
  colorAt,
  countDifferences,
  expectSamePicture,
  htmlPixels,
  pixelsOf,
} from '../../support/pixels.js';
import { reactive } from '../../support/reactive.js';
import { $, addStyle, frames, once, record, scene, takeFaults } from '../../support/scene.js';
import {
  clickAt,
  copy,
  expectCollected,
  expectReloads,
  primitivesOf,
  standIns,
  textsOf,
} from './support.js';

const WIDE = 'width="500" height="500"';
const RED = 'rgb(255, 0, 0)';
const BLUE = 'rgb(0, 0, 255)';

async function show(properties, attributes = '') {
  const canvas = await scene(`<nc-rich-text width="400" ${attributes}></nc-rich-text>`, WIDE);
  Object.assign($('nc-rich-text'), properties);
  await canvas.updateComplete;
  return canvas;
}
const drawnAs = (word) => textsOf($('nc-canvas')).find(({ text }) => text.trim() === word);

afterEach(() => {
  getSelection().removeAllRanges();
  history.replaceState(null, '', location.pathname + location.search);
});

describe('<nc-rich-text> with a value', () => {
  it('draws every kind of style', async () => {
    const style = {
      fontFamily: 'serif',
      fontSize: 30,
      fontWeight: 'bold',
      italic: true,
      lineHeight: 2,
      letterSpacing: 3,
      fill: '#f00',
      stroke: '#00f',
      strokeWidth: 2,
      background: '#0f0',
      opacity: 0.5,
      underline: true,
      strikethrough: true,
    };
    const canvas = await show({ value: new AttributedText('styled', style) });
    const [background, under, text, through] = primitivesOf(canvas).filter(
      ({ opacity }) => opacity === 0.5,
    );
    expect(text).to.include({ font: 'italic 700 30px serif', letterSpacing: 3, fill: '#f00' });
    expect(text.stroke).to.include({ paint: '#00f', width: 2 });
    expect([background.fill, under.fill, through.fill, text.rect.height]).to.eql([
      '#0f0',
      '#f00',
      '#f00',
      60,
    ]);
    expect([under.outline.y > text.y, through.outline.y < text.y - 5]).to.eql([true, true]);
    expect(under.outline.width).to.be.closeTo(text.rect.width, 0.01);
    await expectReloads(canvas);
  });

  it('resolves token, variant, state and its own style, each over the last, and follows the theme', async () => {
    addStyle(
      'nc-canvas { --nc-token-key-fill: #100; --nc-token-key-font-size: 2em; --nc-variant-soft-fill: #200; --nc-state-on-fill: #300 }',
    );
    const styles = [{ token: 'key' }, { variant: 'soft' }, { state: 'on' }, { fill: '#400' }];
    const canvas = await show({
      value: styles.map((_, i) => ({
        text: `w${i}`,
        style: Object.assign({}, ...styles.slice(0, i + 1)),
      })),
    });
    expect(textsOf(canvas).map(({ fill, font }) => `${fill} ${/\d+px/.exec(font)}`)).to.eql([
      '#100 32px',
      '#200 32px',
      '#300 32px',
      '#400 32px',
    ]);
    // Set around the canvas, for the first time, with no call into the kit.
    canvas.parentNode.style.setProperty('--nc-token-key-background', '#0f0');
    await frames(3);
    expect(colorAt(canvas, 1, 3)).to.equal('00ff00');
    $('nc-rich-text').style.setProperty('--nc-state-on-fill', '#500');
    expect(drawnAs('w2').fill).to.equal('#500');
  });

  it('names a bad style or value, and draws the rest', async () => {
    await show({ value: [{ text: 'kept', style: { fontSize: 'huge', fill: '#f00' } }] });
    expect(drawnAs('kept')).to.include({ fill: '#f00' });
    $('nc-rich-text').value = [{ txet: 'a' }];
    await $('nc-canvas').updateComplete;
    expect(takeFaults().map(({ message }) => message.replace(/; expected.*?(?=$| \()/, ''))).to.eql(
      [
        '<nc-rich-text> has font-size="huge"',
        '<nc-rich-text> has value="[object Object]" (each span needs a text)',
      ],
    );
  });

  it('takes any string from a script as text', async () => {
    for (const value of ['["a"]', '[{', '[]']) {
      await show({ value });
      expect($('nc-rich-text').lines).to.eql([value]);
      await expectReloads($('nc-canvas'));
      for (const canvas of document.querySelectorAll('nc-canvas')) canvas.remove();
    }
  });

  it('draws an AttributedText that was kept in reactive state', async () => {
    await show({ value: reactive(new AttributedText('Kept')) });
    expect($('nc-rich-text').lines).to.eql(['Kept']);
  });

  it('takes true for a bare markdown attribute, and false for none', async () => {
    const canvas = await show({ markdown: true, textContent: '*Both*' });
    expect([$('nc-rich-text').markdown, $('nc-rich-text').lines]).to.eql(['', ['Both']]);
    $('nc-rich-text').markdown = false;
    await canvas.updateComplete;
    expect([$('nc-rich-text').markdown, $('nc-rich-text').lines]).to.eql([undefined, ['*Both*']]);
  });

  it('puts its middle or its bottom at y, with its real text over it', async () => {
    const canvas = await show({ value: 'One\nTwo', y: 100, lineHeight: '20px' });
    const tops = () => [
      $('nc-rich-text').getBoundingClientRect().top,
      standIns($('nc-rich-text'), 'span')[0].getBoundingClientRect().top,
      drawnAs('One').rect.y,
    ];
    const before = tops();
    for (const [baseline, rise] of Object.entries({ middle: 20, bottom: 40 })) {
      $('nc-rich-text').baseline = baseline;
      await canvas.updateComplete;
      tops().forEach((top, i) => expect(before[i] - top).to.be.closeTo(rise, 0.01));
    }
  });
});

describe('<nc-rich-text> with HTML children', () => {
  it('looks as the browser draws the same tags', async () => {
    const html =
      'a <b>bold</b>  <em>slanted <strong>both</strong></em>\n<mark>marked</mark><br/> <code style="font-family:Liberation Mono">code</code> <span style="color:red">red</span>';
    const canvas = await scene(
      `<nc-rich-text width="200" font="20px/30px 'Liberation Sans'">${html}</nc-rich-text>`,
    );
    const expected = await htmlPixels(
      `<div style="font:20px/30px 'Liberation Sans'">${html}</div>`,
    );
    expectSamePicture(canvas, expected, { level: 140, pixels: 160 });
    await expectReloads(canvas);
  });

  it('follows its children, their classes and the page’s sheets, within a layout', async () => {
    const canvas = await scene(
      '<nc-column><nc-rich-text>a <u>b <span>c</span></u></nc-rich-text><nc-rect height="5"></nc-rect></nc-column>',
    );
    addStyle('.big { color: red; font-size: 50px } .dark span { color: blue }');
    await canvas.updateComplete;
    $('span').className = 'big';
    expect(drawnAs('c').fill).to.equal(RED);
    expect($('nc-rect').getBoundingClientRect().y).to.be.above(50);
    canvas.parentNode.className = 'dark';
    expect(drawnAs('c').fill).to.equal(BLUE);
    addStyle('u { color: red }');
    await canvas.updateComplete;
    expect(drawnAs('b').fill).to.equal(RED);
    $('u').firstChild.data = 'new ';
    $('span').hidden = true;
    expect($('nc-rich-text').lines).to.eql(['a new']);
  });

  it('gives a click on a link to the author’s own element, once', async () => {
    await scene(
      '<nc-rich-text x="50" y="20" rotation="20">Go <a href="#there"><b>there</b></a></nc-rich-text>',
    );
    const clicks = record($('nc-canvas'), 'click', ({ target, localX }) => [
      target.localName,
      localX > 20,
    ]);
    const [link] = standIns($('nc-rich-text'), 'a');
    $('a').addEventListener('click', (event) => event.preventDefault(), { once: true });
    await clickAt(link);
    expect([location.hash, clicks]).to.eql(['', [['b', true]]]);
    await clickAt(link);
    expect(location.hash).to.equal('#there');
  });
});

describe('<nc-rich-text> with Markdown', () => {
  const DOCUMENT =
    '# Title\n\nSome **bold** and [a *link*](#to).\n\n- one\n  - two\n\n3. three\n\n> quoted\n\n```\nlet a;\n\n  b\n```\n\n---\n\n| A | B |\n| - | -: |\n| 1 | 2 |';

  it('draws each kind of block, and tells screen readers what it is', async () => {
    const canvas = await show({ markdown: DOCUMENT });
    expect($('nc-rich-text').lines).to.eql([
      'Title',
      'Some bold and a link.',
      'one',
      'two',
      'three',
      'quoted',
      'let a;',
      '',
      '  b',
      '',
      'A',
      'B',
      '1',
      '2',
    ]);
    expect([drawnAs('Title').font, drawnAs('link').font]).to.satisfy(
      ([title, link]) => /700 32px/.test(title) && /^italic/.test(link),
    );
    expect(drawnAs('two').x).to.be.above(drawnAs('one').x + 10);
    expect(drawnAs('3.').x).to.be.below(drawnAs('three').x);
    expect(drawnAs('2').x).to.be.above(370);
    const roles = (await accessibilityTree()).filter(
      ({ role }) => !/StaticText|paragraph|LineBreak/.test(role),
    );
    expect(roles.map(({ role, name }) => `${role} ${name}`.trim()).join()).to.equal(
      'heading Title,link a link,list,listitem,listitem,listitem,separator,table,row,columnheader A,columnheader B,row,cell 1,cell 2',
    );
    expect((await accessibilityTree()).map(({ name }) => name)).to.include('3.');
    for (const word of ['two', 'quoted', '2']) {
      const unseen = standIns($('nc-rich-text'), 'span')
        .find((span) => span.textContent === word)
        .getBoundingClientRect();
      expect(
        Math.hypot(unseen.x - drawnAs(word).rect.x, unseen.y - drawnAs(word).rect.y),
        word,
      ).to.be.below(1.5);
    }
    await expect(canvas).to.be.accessible();
    await expectReloads(canvas);
  });

  it('leaves raw HTML as text, and reads escapes and character references', async () => {
    await show({
      markdown:
        '<img src=x onerror=alert(1)>\n\na <b>c</b> \\* &amp;lt; &#65;&#x42; &copy; &eacute;&yuml; &what; `&amp;` ![alt](x.png)  \nnext\n> d\n> e & f',
    });
    expect($('nc-rich-text').lines).to.eql([
      '<img src=x onerror=alert(1)>',
      'a <b>c</b> * &lt; AB © éÿ &what; &amp; alt',
      'next',
      'd e & f',
    ]);
    expect(standIns($('nc-rich-text'), 'img, b')).to.eql([]);
  });

  it('says when it is nested too deeply, and draws the next that it is given', async () => {
    const canvas = await show({ markdown: `${'>'.repeat(20_000)}deep` });
    expect(takeFaults().map(({ message }) => message.includes('too deeply'))).to.eql([true]);
    $('nc-rich-text').markdown = '> shallow';
    await canvas.updateComplete;
    expect($('nc-rich-text').lines).to.eql(['shallow']);
  });

  it('takes its text content, less the indentation of the page', async () => {
    await scene('<nc-rich-text markdown>\n      # One\n\n      two\n    </nc-rich-text>');
    expect([$('nc-rich-text').lines, drawnAs('One').font.includes('32px')]).to.eql([
      ['One', 'two'],
      true,
    ]);
  });

  it('refuses links that run scripts, from any source', async () => {
    await scene(`<nc-rich-text markdown="[a](java&amp;#115;cript:alert(1))"></nc-rich-text>
      <nc-rich-text y="50"><a href=" JavaScript:void(window.ran = true)">b</a></nc-rich-text>`);
    const clicks = record($('a'), 'click');
    await mouse.click(4, 58);
    expect([
      clicks,
      [...document.querySelectorAll('nc-rich-text')].flatMap((text) => standIns(text, 'a')),
    ]).to.eql([[], []]);
    expect(takeFaults().map(({ message }) => /expected.*/.exec(message)[0])).to.eql(
      Array(2).fill('expected a URL that runs no script'),
    );
  });

  it('has links that Tab reaches, with a ring around each, and that Enter follows', async () => {
    const canvas = await show(
      { markdown: 'Go [here](#here) or much further on to [there](#there)' },
      'x="10" y="10"',
    );
    const rings = [];
    for (let i = 0; i < 2; i++) {
      await press('Tab');
      await canvas.updateComplete;
      const { outline, e } = primitivesOf(canvas).find(({ stroke }) => stroke);
      rings.push(Math.round(outline.x + e + 3));
    }
    expect(rings).to.eql(['here', 'there'].map((word) => Math.round(drawnAs(word).x + 10)));
    await Promise.all([once(window, 'hashchange'), press('Enter')]);
    expect(location.hash).to.equal('#there');
  });
});

describe('the text of <nc-rich-text>', () => {
  async function dragOver(from, to) {
    const [start, end] = [drawnAs(from).rect, drawnAs(to).rect];
    await mouse.move(start.x + 1, start.y + start.height / 2);
    await mouse.down();
    await mouse.move(start.x + 12, start.y + start.height / 2);
    await mouse.move(end.x + end.width, end.y + end.height / 2);
    await mouse.up();
  }
  const value = [
    'skip ',
    { text: 'from', style: { italic: true } },
    ' a line that has to wrap\n\n',
    { text: 'until', style: { fontWeight: 700 } },
    ' not this',
  ];

  it('is selected by dragging, and copied with its own line breaks only', async () => {
    await show({ value, width: 120 });
    await dragOver('from', 'until');
    expect(await copy()).to.equal('from a line that has to wrap\n\nuntil');
  });

  it('is not selected under selection="none"', async () => {
    await show({ value, selection: 'none' });
    await dragOver('from', 'until');
    expect(String(getSelection())).to.equal('');
  });

  it('is found in the page across styles and lines, and can be scrolled to', async () => {
    skipInWebKit('its window.find() does not look in shadow roots');
    const canvas = await scene(
      '<nc-scroll width="120" height="100"><nc-rich-text></nc-rich-text></nc-scroll>',
    );
    $('nc-rich-text').value = ['filler\n'.repeat(40), ...value];
    await canvas.updateComplete;
    const before = pixelsOf(canvas);
    expect(window.find('skip from a line that has')).to.equal(true);
    // Unlike the browser's own search, `find` scrolls nothing.
    standIns($('nc-rich-text'), '#text span').at(-1).scrollIntoView({ block: 'nearest' });
    await frames(3);
    expect($('nc-scroll').scrollTop).to.be.above(500);
    expect(countDifferences(pixelsOf(canvas), before)).to.be.above(50);
  });

  it('is read out once, when it comes from children', async () => {
    await scene('<nc-rich-text>Only <a href="#x">once</a></nc-rich-text>');
    expect((await accessibilityTree()).map(({ role, name }) => `${role} ${name}`)).to.eql([
      'StaticText Only',
      'link once',
      'StaticText once',
    ]);
  });

  it('goes when the element does', async () => {
    await expectCollected('<nc-rich-text>Some <a href="#x">text</a></nc-rich-text>');
  });
});
