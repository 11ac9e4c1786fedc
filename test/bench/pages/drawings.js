// Shadowed cards, a very long line and a large group with a role.
import Konva from 'konva';
import { Group, Leafer, Rect, Text } from 'leafer-ui';
import '../../../dist/nc-elements.js';
import { repeat, scaled } from './support.js';

const [WIDTH, HEIGHT] = [1280, 720];
const canvasOf = (content) =>
  `<nc-canvas width="${WIDTH}" height="${HEIGHT}">${content}</nc-canvas>`;

function konvaLayer(container, listening) {
  const layer = new Konva.Layer({ listening });
  new Konva.Stage({ container, width: WIDTH, height: HEIGHT }).add(layer);
  return layer;
}

const CARD = { width: 100, height: 60 };
const CARDS = Array.from({ length: scaled(2000) }, (_, i) => ({
  x: (i % 50) * 120,
  y: Math.floor(i / 50) * 80,
  text: `Card ${i}`,
}));

/** Each draws the cards, and gives a function that shows them at an offset and moves the first. */
const CARD_KITS = {
  'nc-elements'(container, zoom) {
    const card = ({ x, y, text }) =>
      `<nc-group x="${x}" y="${y}"><nc-rect width="${CARD.width}" height="${CARD.height}" corner-radius="8"
        fill="white" shadow="0 4 12 #0005"></nc-rect><nc-text x="10" y="10">${text}</nc-text></nc-group>`;
    container.innerHTML = canvasOf(
      `<nc-group scale="${zoom}" font="16px sans-serif">${CARDS.map(card).join('')}</nc-group>`,
    );
    const world = container.querySelector('nc-group');
    return (at, x) => (Object.assign(world, at), (world.firstChild.x = x));
  },
  Konva(container, zoom, cached) {
    const layer = konvaLayer(container, false).scale({ x: zoom, y: zoom });
    const quick = { perfectDrawEnabled: false, transformsEnabled: 'position' };
    const shadow = { shadowColor: '#0005', shadowBlur: 12, shadowOffsetY: 4 };
    const groups = CARDS.map(({ x, y, text }) => {
      const group = new Konva.Group({ x, y, transformsEnabled: 'position' }).add(
        new Konva.Rect({ ...CARD, cornerRadius: 8, fill: 'white', ...shadow, ...quick }),
        new Konva.Text({ x: 10, y: 10, text, fontSize: 16, fontFamily: 'sans-serif', ...quick }),
      );
      layer.add(group);
      return cached ? group.cache({ pixelRatio: zoom, hitCanvasPixelRatio: 0.05 }) : group;
    });
    const inView = (start, size, room) => start < room + 20 * zoom && start + size * zoom > 0;
    return (at, x) => {
      layer.position(at);
      groups[0].x(x);
      for (const group of groups) {
        const [left, top] = [at.x + group.x() * zoom, at.y + group.y() * zoom];
        group.visible(inView(left, 120, WIDTH) && inView(top, 80, HEIGHT));
      }
    };
  },
  'Konva, each card cached': (container, zoom) => CARD_KITS.Konva(container, zoom, true),
  Leafer(container, zoom) {
    const world = new Group({ scale: zoom });
    new Leafer({ view: container, width: WIDTH, height: HEIGHT, hittable: false }).add(world);
    const shadow = { x: 0, y: 4, blur: 12, color: '#0005' };
    for (const { x, y, text } of CARDS) {
      const children = [
        new Rect({ ...CARD, cornerRadius: 8, fill: 'white', shadow }),
        new Text({ x: 10, y: 10, text, fontSize: 16, fontFamily: 'sans-serif' }),
      ];
      world.add(new Group({ x, y, children }));
    }
    return (at, x) => (world.set(at), (world.children[0].x = x));
  },
};

function cards(title, limit, zoom, names) {
  const setUp = (name) => (container) => {
    const show = CARD_KITS[name](container, zoom);
    const step = (i) => void show({ x: 20 - i * 1.3, y: 20 - i * 0.7 }, i / 4);
    step(-1);
    return step;
  };
  return { title, limit, contenders: Object.fromEntries(names.map((one) => [one, setUp(one)])) };
}

const zoomedCards = (zoom) =>
  cards(`Panning shadowed cards at zoom ${zoom}`, 1.5, zoom, ['nc-elements', 'Konva']);

const POINTS = scaled(300_000);
/** A signal that fills the canvas but for its right edge, where it goes on. */
function pointAt(i) {
  const t = i / POINTS;
  return [t * 1200, 360 + 250 * Math.sin(t * 20) + 30 * Math.sin(t * 9000) + 4 * Math.sin(i * i)];
}

/** Each draws the line and a dot. */
const LINE_KITS = {
  'nc-elements'(container, points) {
    container.innerHTML = canvasOf(
      '<nc-polyline stroke="teal" stroke-width="1"></nc-polyline><nc-circle radius="5" fill="red"></nc-circle>',
    );
    const canvas = container.firstChild;
    const [line, dot] = canvas.children;
    line.points = points;
    return {
      setPoints: (next) => (line.points = next),
      moveDot: (x, y) => Object.assign(dot, { x, y }),
      redraw: () => canvas.invalidate(),
    };
  },
  Konva(container, points, listening) {
    const line = new Konva.Line({
      points,
      stroke: 'teal',
      strokeWidth: 1,
      perfectDrawEnabled: false,
    });
    konvaLayer(container, listening).add(line).draw();
    return { setPoints: (next) => line.points(next) };
  },
};

function withLine(name, step, listening = false) {
  return (container) => {
    const points = Array.from({ length: POINTS }, (_, i) => pointAt(i)).flat();
    const kit = LINE_KITS[name](container, points, listening);
    return (i) => step(kit, i, points);
  };
}

const besideKonva = (...rest) =>
  Object.fromEntries(Object.keys(LINE_KITS).map((name) => [name, withLine(name, ...rest)]));
const onLine = (i) => pointAt(Math.floor((POINTS * (i + 1)) / 20));

function recolouring(attributes) {
  return (container) => {
    const rect = (i) =>
      `<nc-rect x="${(i % 250) * 5}" y="${Math.floor(i / 250) * 3.5}" width="4" height="3"></nc-rect>`;
    container.innerHTML = canvasOf(
      `<nc-group ${attributes}>${repeat(scaled(50_000), rect)}</nc-group>`,
    );
    const rects = [...container.querySelectorAll('nc-rect')];
    return (i) => void (rects[((i + 1) * 7919) % rects.length].fill = 'red');
  };
}

export const SCENES = {
  cards: cards(
    '2,000 shadowed cards with text, all in view, panned while one moves',
    0.7,
    0.2,
    Object.keys(CARD_KITS),
  ),
  'cards-zoom-10': zoomedCards(10),
  'cards-zoom-50': zoomedCards(50),
  'line-hover': {
    title: 'A 300,000-point polyline: a mouse move near it',
    limit: 1,
    contenders: besideKonva((_, i) => ({ mouse: onLine(i) }), true),
  },
  'line-append': {
    title: 'A 300,000-point polyline: appending a point',
    limit: 0.5,
    contenders: besideKonva(({ setPoints }, i, points) => {
      points.push(...pointAt(POINTS + i));
      setPoints(points.slice());
    }),
  },
  'line-dot': {
    title: 'A 300,000-point polyline: moving a dot over it',
    limit: 0.1,
    contenders: {
      'nc-elements': withLine('nc-elements', ({ moveDot }, i) => void moveDot(...onLine(i))),
      'a full redraw': withLine('nc-elements', ({ redraw }) => redraw()),
    },
  },
  'role-recolour': {
    title: 'Recolouring one of 50,000 shapes in a group with a role',
    limit: 1.1,
    contenders: {
      'nc-elements': recolouring('role="img" aria-label="Chart"'),
      'a group without': recolouring(''),
    },
  },
};
