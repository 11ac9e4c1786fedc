import { expect } from '@open-wc/testing';
import { countDifferences, pixelsOf } from '../../../support/pixels.js';
import { create, mount, onCleanup, scene, seeded } from '../../../support/scene.js';

const square = ({ between, pick }) =>
  create('nc-rect', {
    x: between(0, 180),
    y: between(0, 180),
    width: 20,
    height: 20,
    fill: pick(['red', 'teal', 'gold', 'navy']),
    zIndex: pick([0, 0, 0, 0, 0, 0, 1, -1]),
  });

describe('a long list of siblings', () => {
  for (const holder of ['nc-group', 'nc-layer y-sort', 'nc-row wrap width="200" scale=".4"']) {
    it(`draws and picks as a fresh one after seeded arrivals and departures, in <${holder}>`, async () => {
      const random = seeded(6);
      const { between, pick } = random;
      const canvas = await scene(`<${holder}></${holder.split(' ')[0]}><nc-group></nc-group>`);
      const [list, other] = canvas.children;
      const any = () => pick([...list.children]);
      list.append(...Array.from({ length: 300 }, () => square(random)));
      const edits = [
        () => list.append(square(random)),
        () => list.append(square(random), square(random)),
        () => any().remove(),
        () => list.lastChild.remove(),
        () => list.append(any()),
        () => list.appendChild(square(random)).remove(),
        () => other.append(any()),
        () => list.append(other.firstChild ?? square(random)),
        () => list.appendChild(create('nc-group')).append(square(random)),
        () => (any().zIndex = pick([-1, 0, 1])),
        () => random() < 0.3 && any().before(square(random)),
        () => random() < 0.3 && list.appendChild(create('span')).append(square(random)),
      ];
      const indexAt = (one, x, y) => [...one.querySelectorAll('*')].indexOf(one.hitTest(x, y));
      for (let step = 0; step < 120; step++) {
        for (let n = pick([1, 1, 2, 3]); n--;) pick(edits)();
        canvas.flush();
        if (step % 3) continue;
        const fresh = await mount(canvas.toHTML());
        expect(countDifferences(pixelsOf(canvas), pixelsOf(fresh)), `step ${step}`).to.equal(0);
        for (let i = 0; i < 20; i++) {
          const at = [between(0, 200), between(0, 200)];
          expect(indexAt(canvas, ...at), `step ${step}`).to.equal(indexAt(fresh, ...at));
        }
        fresh.remove();
      }
    });
  }

  it('is not walked when one is appended or removed', async () => {
    const random = seeded(1);
    const canvas = await scene('<nc-group></nc-group>');
    const list = canvas.firstChild;
    list.append(...Array.from({ length: 2000 }, () => square(random)));
    canvas.flush();
    const original = Object.getOwnPropertyDescriptor(Element.prototype, 'nextElementSibling');
    let steps = 0;
    Object.defineProperty(Element.prototype, 'nextElementSibling', {
      get() {
        steps++;
        return original.get.call(this);
      },
    });
    onCleanup(() => Object.defineProperty(Element.prototype, 'nextElementSibling', original));
    const stepsFor = (edit) => ((steps = 0), edit(), canvas.flush(), steps);
    expect(stepsFor(() => list.append(square(random)))).to.equal(0);
    expect(stepsFor(() => list.children[700].remove())).to.equal(0);
    expect(stepsFor(() => list.prepend(square(random)))).to.equal(2001);
  });
});
