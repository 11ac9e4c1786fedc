import { expect } from '@open-wc/testing';
import { Transform } from '../../../elements/testing/geometry.ts';

describe('nc-elements/testing', () => {
  it('has a matrix that agrees with the browser’s', () => {
    const [actual, expected] = [Transform, DOMMatrix].map((Matrix) => {
      const flat = new Matrix([2, 1, -1, 3, 5, 7]).scale(2).translate(1, 2);
      const solid = new Matrix()
        .translateSelf(1, 2, 3)
        .rotateSelf(10, 20, 30)
        .scaleSelf(2, 3, 4)
        .multiply(flat);
      const { x, y, z } = solid.transformPoint({ x: 1, y: 2, z: 3 });
      const { a, b, c, d, e, f } = flat.inverse();
      return [...solid.toFloat64Array(), x, y, z, a, b, c, d, e, f];
    });
    actual.forEach((value, i) => expect(value).to.be.closeTo(expected[i], 1e-4));
  });

  it('changes nothing in a browser', async () => {
    const natives = () => [getComputedStyle, Image, FormData, Element.prototype.querySelectorAll];
    const before = natives();
    await import('../../../elements/testing.ts');
    expect(natives()).to.eql(before);
  });
});
