import { expect } from '@open-wc/testing';
import { mouse } from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import { $, scene, until } from '../../support/scene.js';

describe('a text area’s scrollbar', () => {
  for (const [dir, x] of [
    ['ltr', 194],
    ['rtl', 6],
  ]) {
    it(`shows while the text overflows, and drags, under ${dir}`, async () => {
      const canvas = await scene(
        `<nc-textarea dir="${dir}" width="200" height="100" style="--nc-surface:#fff"></nc-textarea>`,
      );
      const field = $('nc-textarea').shadowRoot.querySelector('textarea');
      const thumbAt = () => [15, 85].filter((y) => colorAt(canvas, x, y) !== 'ffffff');
      expect(thumbAt()).to.eql([]);
      $('nc-textarea').value = 'line\n'.repeat(20);
      await canvas.updateComplete;
      expect(thumbAt()).to.eql([15]);
      const range = field.scrollHeight - field.clientHeight;
      // The thumb has 70 px to travel, in two drags.
      for (const [from, share] of [
        [15, 0.5],
        [50, 1],
      ]) {
        await mouse.move(x, from);
        await mouse.down();
        await mouse.move(x, from + 10);
        await mouse.move(x, from + 35);
        await mouse.up();
        expect(field.scrollTop).to.be.closeTo(range * share, 2);
        await until(() => colorAt(canvas, x, from) === 'ffffff');
      }
      expect(thumbAt()).to.eql([85]);
      $('nc-textarea').value = 'short';
      await canvas.updateComplete;
      expect(thumbAt()).to.eql([]);
    });
  }
});
