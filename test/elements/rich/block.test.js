import { expect } from '@open-wc/testing';
import { AttributedText, circle, group, renderBlocks, richText, SvgRenderer } from 'nc-elements';
import { faultText } from '../../support/art.js';
import { colorAt, countPainted, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, addStyle, create, scene } from '../../support/scene.js';
import { drawn, redraw } from '../draw/support.js';
import { textsOf } from './support.js';

const value = new AttributedText('Several styles share these wrapped lines')
  .apply(0, 7, { fontWeight: 700, fill: 'red' })
  .apply(15, 20, { token: 'code', underline: true });

describe('richText()', () => {
  it('draws what <nc-rich-text> does, in the style of its group', async () => {
    const style = { fontSize: 18, fill: 'teal' };
    const all = [
      { value, x: 10, y: 60, width: 120, align: 'center', baseline: 'middle' },
      { value, y: 150, width: 150, maxLines: 1, fontSize: 12 },
    ];
    const canvas = await drawn(() =>
      group(
        style,
        all.map((props) => richText(props)),
      ),
    );
    const expected = await scene('');
    expected.append(...all.map((props) => create('nc-rich-text', { ...style, ...props })));
    await expected.updateComplete;
    expect(countPainted(pixelsOf(expected))).to.be.above(500);
    expectSamePicture(canvas, pixelsOf(expected), EXACT);
    expect([60, 130].map((y) => $('nc-draw').blockAt(70, y)?.type)).to.eql(['richText', undefined]);
  });

  it('follows a change of its text and of a token', async () => {
    let text = 'one';
    const canvas = await drawn(() => richText({ value: [{ text, style: { token: 'key' } }] }));
    text = 'two';
    addStyle('nc-canvas { --nc-token-key-fill: #00f }');
    await redraw();
    expect(textsOf(canvas).map(({ text, fill }) => [text, fill])).to.eql([['two', '#00f']]);
  });

  it('names a prop that is wrong, and leaves the other blocks drawn', async () => {
    const canvas = await drawn(() => [richText({ value: 5 }), circle({ radius: 20, fill: 'red' })]);
    expect(faultText()).to.include('richText: value is 5; expected an AttributedText');
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
    expect(() =>
      renderBlocks(richText({ value }), new SvgRenderer(), { width: 9, height: 9 }),
    ).to.throw('only in an <nc-draw>');
  });
});
