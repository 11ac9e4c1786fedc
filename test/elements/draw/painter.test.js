import { rectangle, rectOutline } from 'nc-elements';
import { expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { create } from '../../support/scene.js';
import { drawn } from './support.js';

const TURN = 2 * Math.PI;

function traced(context, trace, finish = 'fill') {
  context.beginPath();
  trace();
  context[finish]();
}

/** The same picture, by the painter and by a plain canvas. Both start in teal. */
const CASES = {
  shapes: [
    (p) =>
      p
        .rect(9, 9, 50, 30, { cornerRadius: 8 })
        .circle(120, 40, 25)
        .ellipse(60, 100, 40, 20)
        .polygon([
          [120, 90],
          [180, 90],
          [150, 140],
        ])
        .path('M20 150h60v30z'),
    (c) => {
      traced(c, () => c.roundRect(9, 9, 50, 30, 8));
      traced(c, () => c.arc(120, 40, 25, 0, TURN));
      traced(c, () => c.ellipse(60, 100, 40, 20, 0, 0, TURN));
      c.fill(new Path2D('M120 90h60l-30 50zM20 150h60v30z'));
    },
  ],
  'lines and arcs': [
    (p) =>
      p
        .style({ fill: 'none', stroke: 'red', strokeWidth: 6, strokeDash: [20, 8] })
        .line(9, 9, 190, 60)
        .arc(100, 120, 50, 90, 360, { strokeDash: [] }),
    (c) => {
      Object.assign(c, { strokeStyle: 'red', lineWidth: 6 });
      traced(c, () => c.arc(100, 120, 50, TURN / 4, TURN), 'stroke');
      c.setLineDash([20, 8]);
      c.stroke(new Path2D('M9 9L190 60'));
    },
  ],
  'a rectangle of negative size': [
    (p) => p.rect(99, 99, -50, -30),
    (c) => c.fillRect(99, 99, -50, -30),
  ],
  'transforms and saved states': [
    (p) =>
      p
        .translate(99, 60)
        .save()
        .rotate(30)
        .scale(2, 0.5)
        .style({ fill: 'red' })
        .rect(0, 0, 30, 60)
        .restore()
        .restore()
        .transform(new DOMMatrix([1, 0, 0.5, 1, -80, 30]))
        .rect(0, 0, 30, 60),
    (c) => {
      c.translate(99, 60);
      c.save();
      c.rotate(TURN / 12);
      c.scale(2, 0.5);
      c.fillStyle = 'red';
      c.fillRect(0, 0, 30, 60);
      c.restore();
      c.transform(1, 0, 0.5, 1, -80, 30);
      c.fillRect(0, 0, 30, 60);
    },
  ],
  clips: [
    (p) =>
      p
        .save()
        .translate(20, 20)
        .clip(rectOutline(0, 0, 99, 99))
        .clip('polygon(80px 30px, 130px 80px, 80px 130px, 30px 80px)')
        .rect(40, 9, 200, 200)
        .restore()
        .rect(90, 90, 60, 60, { fill: 'red' }),
    (c) => {
      c.save();
      c.translate(20, 20);
      traced(c, () => c.rect(0, 0, 99, 99), 'clip');
      c.clip(new Path2D('M80 30l50 50-50 50-50-50z'));
      c.fillRect(40, 9, 200, 200);
      c.restore();
      c.fillStyle = 'red';
      c.fillRect(90, 90, 60, 60);
    },
  ],
  'opacity and a glow': [
    (p) =>
      p
        .rect(20, 20, 50, 50, { shadow: '0 0 16 red' })
        .style({ opacity: 0.5 })
        .rect(99, 99, 50, 50)
        .rect(120, 120, 50, 50),
    (c) => {
      Object.assign(c, { shadowColor: 'red', shadowBlur: 16 }).fillRect(20, 20, 50, 50);
      Object.assign(c, { shadowBlur: 0, globalAlpha: 0.5 }).fillRect(99, 99, 50, 50);
      c.fillRect(120, 120, 50, 50);
    },
  ],
  text: [
    (p) =>
      p
        .style({ fontSize: 30, fontFamily: 'serif' })
        .text('Sphinx', 20, 80, { baseline: 'alphabetic' }),
    (c) => Object.assign(c, { font: '30px serif' }).fillText('Sphinx', 20, 80),
  ],
  pixels: [(p) => p.image(noise(), 30, 40), (c) => c.putImageData(noise(), 30, 40)],
  'blocks, with what is returned on top': [
    (p) => {
      p.translate(20, 20).draw(rectangle({ width: 50, height: 50 }));
      return rectangle({ width: 40, height: 40, fill: 'red' });
    },
    (c) => {
      c.fillRect(20, 20, 50, 50);
      Object.assign(c, { fillStyle: 'red' }).fillRect(0, 0, 40, 40);
    },
  ],
};

const noise = () =>
  new ImageData(
    Uint8ClampedArray.from({ length: 1600 }, (_, i) => (i % 4 < 3 ? (i * 37) % 256 : 255)),
    20,
  );

describe('the painter', () => {
  for (const [name, [paint, byHand]] of Object.entries(CASES)) {
    it(`draws ${name} as a canvas does`, async () => {
      const context = create('canvas', { width: 200, height: 200 }).getContext('2d');
      byHand(Object.assign(context, { fillStyle: 'teal' }));
      const canvas = await drawn(({ painter }) => paint(painter.style({ fill: 'teal' })));
      expectSamePicture(canvas, pixelsOf(context));
    });
  }
});
