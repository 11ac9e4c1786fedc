// The scenes that every renderer has to draw alike, each 200 px square.
import {
  ellipseOutline,
  NcElement,
  pathPrimitive,
  polylineOutline,
  rectOutline,
  register,
} from 'nc-elements';
import { quartersUrl, svgUrl } from './pixels.js';
import { seeded } from './scene.js';

const VIEW = { minX: 0, minY: 0, maxX: 200, maxY: 200 };

/** Hands a renderer whatever its `content` does, as one batch. */
export class TestBatch extends NcElement {
  draw() {
    const render = this.content ?? BATCHES[this.id]();
    return {
      outline: rectOutline(0, 0, 200, 200),
      primitives: [{ kind: 'batch', bounds: VIEW, render }],
    };
  }
}
register({ 'test-batch': TestBatch });

const pen = (paint, width, join = 'round') => ({
  paint,
  width,
  join,
  cap: 'butt',
  dash: [],
  dashOffset: 0,
});
const drawAll = (primitives) => (renderer, m, opacity) =>
  primitives.forEach((primitive) => renderer.draw(primitive, m, opacity));

export function checkerboard(side, cell) {
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d');
  for (let y = 0; y < side; y += cell) {
    for (let x = 0; x < side; x += cell) {
      context.fillStyle = `hsl(${((x * 7 + y * 3) / cell) * 15} 80% ${((x + y) / cell) % 2 ? 35 : 65}%)`;
      context.fillRect(x, y, cell, cell);
    }
  }
  return canvas;
}

function mesh(stroke) {
  const random = seeded(3);
  const at = (u, v) => [10 + u * 18 + 5 * Math.sin(v + u), 10 + v * 18 + 5 * Math.cos(u * 2 + v)];
  return Array.from({ length: 100 }, (_, i) => {
    const [u, v] = [i % 10, Math.floor(i / 10)];
    const corners = [at(u, v), at(u + 1, v), at(u + 1, v + 1), at(u, v + 1)].slice(i % 3 ? 0 : 1);
    if (i % 2) corners.reverse();
    const color = `hsl(${Math.round(random() * 360)} 70% 50%)`;
    return pathPrimitive(polylineOutline(corners.flat(), true), color, stroke);
  });
}

const BATCHES = {
  mesh: () => drawAll(mesh(null)),
  wireframe: () => drawAll(mesh(pen('#222', 2))),
  tiles() {
    const [small, large] = [checkerboard(64, 16), checkerboard(640, 160)];
    const tile = (_, i) => {
      const [image, side] = i % 5 ? [small, 16] : [large, 160];
      const source = { x: (i % 4) * side, y: (i % 3) * side, width: side, height: side };
      const rect = { x: (i % 8) * 24, y: (i >> 3) * 24, width: 24, height: 24 };
      return { kind: 'image', image, source, rect };
    };
    return drawAll(Array.from({ length: 64 }, tile));
  },
  faded: () => (renderer, m) => {
    renderer.draw(pathPrimitive(ellipseOutline(60, 60, 40), 'red', pen('blue', 20)), m, 0.5);
    const kite = polylineOutline([120, 90, 180, 110, 150, 180, 140, 130, 100, 170], true);
    renderer.draw(pathPrimitive(kite, 'green', pen('black', 10, 'miter')), m, 0.5);
  },
};

const each = (list, write) => list.map(write).join('');
const rect = (attributes) => `<nc-rect ${attributes}></nc-rect>`;
const circle = (attributes) => `<nc-circle ${attributes}></nc-circle>`;
const path = (attributes) => `<nc-path ${attributes}></nc-path>`;
const image = (attributes, src = quartersUrl()) =>
  `<nc-image src="${src}" ${attributes}></nc-image>`;
/** A rect for each item, on a grid of `side` px. */
const swatches = (list, side, attributes) =>
  each(list, (item, i) => {
    const across = Math.floor(200 / side);
    const place = `x="${(i % across) * side + 4}" y="${Math.floor(i / across) * side + 4}"`;
    return rect(`${place} width="${side - 8}" height="${side - 8}" ${attributes(item)}`);
  });

const STAR = 'd="M50 5 78 90 5 38H95L22 90Z"';
const PAIR =
  circle('x="40" y="40" radius="30" fill="red"') + circle('x="65" y="55" radius="30" fill="blue"');
const BLENDS =
  `multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference
  exclusion hue saturation color luminosity plus-lighter`.split(/\s+/);
const VECTOR = svgUrl('<circle cx="5" cy="5" r="4" fill="teal"/>', 'width="10" height="10"');

export const SCENES = {
  boxes:
    rect('x="10" y="10" width="50" height="30" fill="red"') +
    rect('x="70.5" y="10.25" width="50" height="30" corner-radius="9" fill="#00f8"') +
    rect('x="130" y="10" width="60" height="30" corner-radius="99" fill="green"') +
    rect('x="10" y="60" width="60" height="50" corner-radius="0 40 9 30" fill="purple"') +
    rect('x="110" y="55" width="60" height="30" rotation="25" corner-radius="6" fill="teal"') +
    rect(
      'x="20" y="130" width="50" height="40" skew-x="25" scale-y="1.4" corner-radius="9" fill="navy"',
    ) +
    rect('x="120" y="150" width="70" height=".4" fill="black"') +
    rect('x="190" y="170" width="60" height="20" scale-x="-1" fill="orange"'),
  rounds:
    each([0.6, 1, 2, 4, 8, 14], (r, i) =>
      circle(`x="${15.3 + i * 30}" y="20" radius="${r}" fill="red"`),
    ) +
    '<nc-ellipse x="60" y="90" radius-x="55" radius-y="18" rotation="30" fill="blue"></nc-ellipse>' +
    '<nc-ellipse x="150" y="90" radius-x="20" radius-y="40" stroke="green" stroke-width="12"></nc-ellipse>' +
    circle('x="60" y="165" radius="20" scale-x="2" fill="gold" stroke="black" stroke-width="6"') +
    circle('x="160" y="170" radius="18" stroke="purple" stroke-dash="9 5" stroke-width="4"'),
  strokes: each(
    ['miter', 'round', 'bevel'],
    (join, i) =>
      `<nc-group x="${i * 64}" stroke="navy" stroke-width="9" stroke-join="${join}" stroke-cap="${['butt', 'round', 'square'][i]}">
        ${rect('x="15" y="10" width="40" height="25"') + path('d="M15 80 35 55 55 80"')}
        <nc-line x1="15" y1="100" x2="55" y2="112"></nc-line>
        ${rect(`x="15" y="130" width="40" height="20" corner-radius="${2 + i * 3}" stroke="#f008" stroke-width="${9 - i * 4}"`)}
        ${path('d="M12 185q20-35 45 0" stroke-width="4" stroke-dash="8 7" stroke-dash-offset="3"')}</nc-group>`,
  ),
  paths:
    path(`${STAR} fill="red"`) +
    path(`${STAR} x="100.3" fill="green" fill-rule="evenodd" stroke="black" stroke-width="2"`) +
    path(`${STAR} x="40" y="95" rotation="20" scale=".8" fill="blue"`) +
    path('d="M120 110 190 120 150 130 130 190Z" fill="purple"') +
    path('d="M-900 190C0 100 200 260 900 150" stroke="teal" stroke-width="5"'),
  polygons:
    each([5, 6, 7, 8, 24, 40], (sides, i) => {
      const corner = (_, k) => [Math.cos, Math.sin].map((f) => 28 * f((2 * Math.PI * k) / sides));
      const place = `x="${34 + (i % 3) * 66}" y="${34 + Math.floor(i / 3) * 66}" scale-x="${i % 2 ? -1 : 1}"`;
      return `<nc-polygon ${place} points="${Array.from({ length: sides }, corner)}" fill="#00fa"></nc-polygon>`;
    }) +
    path('d="M10 150 20 140H40L50 150V170L40 180H20L10 170Z" fill="black"') +
    path('d="M60 140H110V190H110L85 160 85 160 60 190Z" fill="red"') +
    path(
      'd="M120 140h30v20M160 140h30v20zM120 180h70" stroke="green" stroke-width="6" stroke-join="round" stroke-cap="round"',
    ),
  mesh: '<test-batch id="mesh"></test-batch>',
  wireframe: '<test-batch id="wireframe"></test-batch>',
  tiles: '<test-batch id="tiles"></test-batch>',
  'faded marks': '<test-batch id="faded"></test-batch>',
  gradients:
    swatches(
      [
        'linear-gradient(30deg, red, blue)',
        'linear-gradient(red, transparent)',
        'linear-gradient(to right in oklch, red, lime)',
        'radial-gradient(circle, gold, green)',
        'radial-gradient(40px 15px at 30% 40%, white, navy)',
        'repeating-linear-gradient(90deg, red, blue 20px, red 40px)',
        'conic-gradient(from 90deg, red, gold, blue, red)',
        'conic-gradient(red 25%, #00f8 0)',
      ],
      66,
      (paint) => `fill="${paint}"`,
    ) + circle('x="165" y="165" radius="22" stroke="linear-gradient(red, blue)" stroke-width="10"'),
  patterns: swatches(
    ['repeat', 'repeat-x', 'repeat-y', 'no-repeat'],
    100,
    (way) => `fill="url(${quartersUrl()}) ${way}"`,
  ),
  images:
    image('x="5" y="5"') +
    image('x="60" y="5" width="120" height="50" opacity=".5"') +
    image('x="5" y="70" width="60" crop="10 0 30 20"') +
    image('x="110" y="60" rotation="30" scale="1.5"') +
    image('x="5" y="115" width="80"', VECTOR) +
    image('x="190" y="140" scale-x="-2" scale-y="2"'),
  text: `<nc-text x="5" y="5" font-size="18">Plain  &lt;text&gt; &amp; more</nc-text>
    <nc-text x="5" y="30" font="italic bold 22px 'Liberation Serif'" fill="crimson" letter-spacing="2">Styled</nc-text>
    <nc-text x="5" y="60" font-size="36" font-weight="700" fill="linear-gradient(gold, red)" stroke="black" stroke-width="3">Outline</nc-text>
    <nc-text x="5" y="110" width="190" dir="rtl" font-size="18">שלום, abc!</nc-text>
    <nc-text x="5" y="150" white-space="pre-wrap" font-size="18">  a   b</nc-text>`,
  'turned text': `<nc-text x="20" y="10" rotation="20" font-size="28">Turned text</nc-text>
    <nc-text x="10" y="100" skew-x="-25" skew-y="8" scale-y="2" font-size="24" fill="navy">Sheared</nc-text>`,
  clips: `<nc-group x="5.5" y="5.5" clip="xywh(10 10 60 50)">${PAIR}</nc-group>
    <nc-group x="100" clip="circle(35px at 50px 45px)"><nc-group clip="polygon(0 0, 99px 0, 20px 99px)">${PAIR}</nc-group>${rect('y="60" width="99" height="9"')}</nc-group>
    <nc-group x="30" y="90" rotation="20" clip="xywh(10 10 60 50)"><nc-group opacity=".5">${PAIR}</nc-group></nc-group>
    <nc-path ${STAR} x="100" y="100" fill="gold" fill-rule="evenodd" clip>${PAIR}</nc-path>`,
  opacity: `<nc-group opacity=".5">${PAIR}<nc-group x="50" y="40" opacity=".6">${PAIR}</nc-group></nc-group>
    ${rect('x="20" y="140" width="90" height="40" fill="green" stroke="black" stroke-width="12" opacity=".4"')}
    ${circle('x="130" y="150" radius="40" fill="purple" opacity=".3"')}`,
  shadows: `<nc-group shadow="5 6 8 black">${PAIR}</nc-group>
    <nc-group x="100" shadow="4 4 0 green" opacity=".5">${PAIR}</nc-group>
    ${rect('x="40" y="110" width="30" height="20" scale="2" rotation="20" fill="gold" shadow="4 0 3 #00f8"')}
    <nc-group x="100" y="100" shadow="0 0 6 red"><nc-group clip="circle(30px)" opacity=".7">${PAIR}</nc-group></nc-group>
    ${rect('x="-40" y="175" width="30" height="20" shadow="40 0 4 black"')}`,
  filters: swatches(
    [
      'blur(3px)',
      'grayscale(1)',
      'hue-rotate(90deg) invert(1)',
      'drop-shadow(3px 3px 1px blue) sepia(1)',
    ],
    100,
    (filter) => `fill="linear-gradient(red, gold)" filter="${filter}"`,
  ),
  blends:
    rect('width="200" height="190" fill="linear-gradient(100deg, #e33, #2b8c, #36f)"') +
    swatches(BLENDS, 50, (blend) => `fill="linear-gradient(#fc3, #4288)" blend="${blend}"`),
  'blends in clips': `${rect('width="200" height="150" fill="gold"')}
    <nc-group clip="circle(45px at 50px 50px)"><nc-group blend="multiply">${PAIR}</nc-group>${rect('y="80" width="99" height="30"')}</nc-group>
    <nc-group x="90" y="90" blend="difference" opacity=".7" shadow="5 5 3 green">${PAIR}</nc-group>`,
  controls: `<nc-column x="10" y="10" gap="10"><nc-button>Save</nc-button><nc-checkbox checked>Keep</nc-checkbox>
    <nc-slider value="30" aria-label="Level"></nc-slider><nc-input value="Some words" aria-label="Name"></nc-input></nc-column>`,
};
