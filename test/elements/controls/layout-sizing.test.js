import { expect } from '@open-wc/testing';
import { NcRow, register } from 'nc-elements';
import { BASELINE, MIN_CONTENT } from 'nc-elements/extension';
import { NcWidget } from 'nc-elements/widget';
import {
  CLEAR,
  colorAt,
  expectSamePicture,
  htmlPixels,
  quartersUrl,
} from '../../support/pixels.js';
import { $, scene, takeFaults } from '../../support/scene.js';

// against-css.test.js compares the arithmetic with the browser's. These are for what CSS has no twin of.

const sizeOf = (selector) => {
  const { width, height } = $(selector).getBoundingClientRect();
  return [width, height].map(Math.round);
};

/** The baseline of each line that a canvas draws, by its text. */
function drawnBaselines(canvas) {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  const baselines = {};
  prototype.fillText = function (text, x, y) {
    baselines[text] = this.getTransform().transformPoint({ x, y }).y;
    fillText.call(this, text, x, y);
  };
  try {
    canvas.invalidate();
    canvas.flush();
  } finally {
    prototype.fillText = fillText;
  }
  return baselines;
}

describe('aspect-ratio', () => {
  it('overrides an image’s own, and gives way to the content of a layout', async () => {
    await scene(`<nc-column width="160">
      <nc-image src="${quartersUrl(40, 40)}" aspect-ratio="16 / 9"></nc-image>
      <nc-column id="roomy" aspect-ratio="2"><nc-rect id="half" height="50%"></nc-rect></nc-column>
      <nc-column id="full" aspect-ratio="8"><nc-rect height="50"></nc-rect></nc-column>
      <nc-scroll aspect-ratio="8"><nc-rect height="50"></nc-rect></nc-scroll>
    </nc-column>`);
    const heights = ['nc-image', '#roomy', '#half', '#full', 'nc-scroll'].map(
      (one) => sizeOf(one)[1],
    );
    expect(heights).to.eql([90, 80, 40, 50, 20]);
    $('nc-image').aspectRatio = 4;
    expect(sizeOf('nc-image')).to.eql([160, 40]);
    $('nc-image').aspectRatio = 'auto';
    expect(sizeOf('nc-image')).to.eql([160, 160]);
  });

  it('gives a side outside a layout too, and moves nothing', async () => {
    await scene(`<nc-rect id="wide" x="7" width="60" aspect-ratio="2"></nc-rect>
      <nc-group><nc-rect id="tall" height="20" aspect-ratio="2"></nc-rect></nc-group>
      <nc-circle x="50" y="50" radius="9" aspect-ratio="2"></nc-circle>`);
    const leftOf = (selector) =>
      $(selector).getBoundingClientRect().x - $('nc-canvas').getBoundingClientRect().x;
    expect([sizeOf('#wide'), sizeOf('#tall')].flat()).to.eql([60, 30, 40, 20]);
    expect(['#wide', 'nc-circle'].map(leftOf)).to.eql([7, 41]);
    $('#wide').width = 80;
    expect(sizeOf('#wide')).to.eql([80, 40]);
    $('#wide').aspectRatio = null;
    expect(sizeOf('#wide')).to.eql([80, 0]);
  });

  it('names a wrong value', async () => {
    await scene(
      `<nc-row>${['16:9', '1/0', '-1', '1/2/3'].map((ratio) => `<nc-rect aspect-ratio="${ratio}"></nc-rect>`).join('')}</nc-row>`,
    );
    const messages = takeFaults().map(({ message }) => message);
    expect(messages).to.have.length(4);
    expect(messages[0]).to.contain('aspect-ratio="16:9"; expected a ratio above 0');
  });
});

describe('align="baseline"', () => {
  for (const [tag, attributes] of [
    ['row', ''],
    ['grid', 'columns="11"'],
    ['tiles', 'columns="11"'],
  ]) {
    it(`draws text, controls and nested layouts on one line in <nc-${tag}>`, async () => {
      const canvas = await scene(
        `<nc-${tag} ${attributes} align="baseline" width="1200">
          <nc-text font-size="40">Big</nc-text>
          <nc-label font-size="11" line-height="3">Small</nc-label>
          <nc-button height="70">Button</nc-button>
          <nc-checkbox>Check</nc-checkbox>
          <nc-input value="Input" width="100"></nc-input>
          <nc-select><nc-option>Select</nc-option></nc-select>
          <nc-textarea value="Area" rows="4" width="100"></nc-textarea>
          <nc-column padding="9" border="2px solid"><nc-text>Nested</nc-text><nc-rect height="30"></nc-rect></nc-column>
          <nc-link href="#"><nc-text baseline="middle">Link</nc-text></nc-link>
          <nc-group><nc-circle radius="30"></nc-circle><nc-row y="5" padding="4" scale="2"><nc-text>Group</nc-text></nc-row></nc-group>
          <nc-rich-text font-size="22"><b>Rich</b></nc-rich-text>
        </nc-${tag}>`,
        'width="1200" height="300"',
      );
      const expectOneLine = () => {
        const baselines = drawnBaselines(canvas);
        expect(Object.keys(baselines)).to.have.length(11);
        for (const [text, y] of Object.entries(baselines))
          expect(y, text).to.be.closeTo(baselines.Big, 1);
      };
      expectOneLine();
      $('nc-column nc-text').fontSize = 25;
      $('nc-column').padding = [60, 0, 0];
      $('nc-link nc-text').fontSize = 30;
      $('nc-group nc-row').y = 20;
      $('nc-rich-text').fontSize = 33;
      expectOneLine();
    });
  }

  it('goes by the first line of a label that wraps', async () => {
    const canvas = await scene(`<nc-row align="baseline"><nc-text font-size="30">Big</nc-text>
      <nc-checkbox width="90">Several wrapped lines</nc-checkbox></nc-row>`);
    const baselines = drawnBaselines(canvas);
    expect(baselines).to.have.keys('Big', 'Several', 'wrapped', 'lines');
    expect(baselines.Several).to.be.closeTo(baselines.Big, 1);
  });

  it('asks a user’s element, as min-content does', async () => {
    class Glyph extends customElements.get('nc-rect') {
      [BASELINE]({ height }) {
        return height / 4;
      }
      [MIN_CONTENT]() {
        return 33;
      }
    }
    register({ 'own-glyph': Glyph });
    await scene(`<nc-row align="baseline"><nc-rect width="9" height="30"></nc-rect>
      <own-glyph height="40" min-width="min-content"></own-glyph></nc-row>`);
    expect(sizeOf('nc-row')).to.eql([42, 60]);
  });
});

describe('min-width="min-content"', () => {
  it('keeps words whole, and follows the text', async () => {
    const canvas = await scene(`<nc-row width="20"><nc-column min-width="min-content">
      <nc-text>Unbreakable words</nc-text></nc-column></nc-row>`);
    expect($('nc-text').lines).to.eql(['Unbreakable', 'words']);
    $('nc-text').textContent = 'Incomprehensibilities abound';
    await canvas.updateComplete;
    expect($('nc-text').lines).to.eql(['Incomprehensibilities', 'abound']);
  });
});

describe('border', () => {
  for (const [border, radius, background = 'yellow'] of [
    ['4px solid red', 0],
    ['solid 6px #00f8', 20],
    // CSS keeps a background out of an opaque border's anti-aliased curve. The kit does not.
    ['12px solid green', 4, 'none'],
    ['thick solid', 9, 'none'],
    ['60px solid red', 0],
  ]) {
    it(`is painted as CSS paints ${border} with a radius of ${radius}`, async () => {
      const canvas = await scene(`<nc-column width="160" height="120" background="${background}"
        border="${border}" corner-radius="${radius}"></nc-column>`);
      const css = `box-sizing:border-box;width:160px;height:120px;background:${background};border:${border};border-radius:${radius}px`;
      expectSamePicture(canvas, await htmlPixels(`<div style="${css}"></div>`));
    });
  }

  it('has gaps when it is dashed or dotted', async () => {
    for (const style of ['dashed', 'dotted']) {
      const canvas = await scene(
        `<nc-row width="100" height="50" border="6px ${style} red"></nc-row>`,
      );
      const colors = Array.from({ length: 40 }, (_, x) => colorAt(canvas, 20 + x, 3));
      expect(colors, style).to.include.members(['ff0000', CLEAR]);
    }
  });

  it('takes variables and relative units, is not inherited, and is on widgets', async () => {
    register({
      'own-card': class extends NcWidget {
        render() {}
      },
    });
    const canvas =
      await scene(`<nc-row border="0.25em solid var(--edge)" style="--edge: blue" align="start">
      <nc-row id="inner" width="20" height="20"></nc-row><own-card border="5px solid lime" padding="3"></own-card></nc-row>`);
    expect([sizeOf('nc-row'), sizeOf('own-card')]).to.eql([
      [44, 28],
      [16, 16],
    ]);
    expect([1, 5, 26].map((x) => colorAt(canvas, x, 10))).to.eql(['0000ff', CLEAR, '00ff00']);
    $('nc-row').border = 'none';
    expect(sizeOf('nc-row')).to.eql([36, 20]);
  });

  it('stays in place above the content of a scroller', async () => {
    const canvas = await scene(`<nc-scroll width="100" height="100" border="5px solid red">
      <nc-rect height="300" fill="blue"></nc-rect></nc-scroll>`);
    $('nc-scroll').scrollTop = 1000;
    await canvas.updateComplete;
    expect($('nc-scroll').scrollTop).to.equal(210);
    expect([2, 7, 93, 97].map((y) => colorAt(canvas, 50, y))).to.eql([
      'ff0000',
      '0000ff',
      '0000ff',
      'ff0000',
    ]);
    $('nc-scroll').border = '5px solid lime';
    await canvas.updateComplete;
    expect(colorAt(canvas, 50, 2)).to.equal('00ff00');
  });

  it('names a wrong value, and one that CSS would not draw', async () => {
    const wrong = ['1px red', '1px wavy red', '-1px solid', '1px solid nocolor', '1 2 solid'];
    await scene(wrong.map((border) => `<nc-row border="${border}"></nc-row>`).join(''));
    const messages = takeFaults().map(({ message }) => message);
    expect(messages).to.have.length(wrong.length);
    expect(messages[0]).to.contain('border="1px red"; expected a width, one of solid');
  });
});

it('leaves alone a border or aspect-ratio that a user’s element has for its own use', async () => {
  class Own extends NcRow {
    get border() {
      return this.getAttribute('border');
    }
    get aspectRatio() {
      return this.getAttribute('aspect-ratio');
    }
  }
  register({ 'own-frame': Own });
  await scene(
    '<nc-column width="50"><own-frame border="fancy" aspect-ratio="1"></own-frame></nc-column>',
  );
  expect(sizeOf('own-frame')).to.eql([50, 0]);
});
