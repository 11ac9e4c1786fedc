// One node of a diagram is moved, and its connectors follow. The view is the same at either size.
import '../../../dist/nc-elements.js';
import { finish } from '../contenders/finish.js';
import { HEIGHT, WIDTH } from '../scenes.js';

const NODE = { width: 50, height: 26 };
const PITCH = { x: WIDTH / 10, y: HEIGHT / 10 };
const [FILL, STROKE] = ['#c9d6ff', '#5a6072'];
/** In the fifth row and column. */
const MOVED = 4 * 4 + 2 * 4;

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** Nodes fill a square from its corner. Each is joined to the next across, and most to the one below. */
function diagramOf(count) {
  const nodes = Array.from({ length: count }, (_, i) => {
    const ring = Math.floor(Math.sqrt(i));
    const along = i - ring * ring;
    const [column, row] = along < ring ? [ring, along] : [along - ring, ring];
    return { column, row, x: 10 + column * PITCH.x, y: 10 + row * PITCH.y };
  });
  const indexes = new Map(nodes.map(({ column, row }, i) => [`${column} ${row}`, i]));
  const towards = (across, down) =>
    nodes
      .map(({ column, row }, i) => [i, indexes.get(`${column + across} ${row + down}`)])
      .filter(([, to]) => to !== undefined);
  return { nodes, edges: [...towards(1, 0), ...towards(0, 1)].slice(0, 1.5 * count) };
}

/** From outline to outline, as an app has to work it out for a peer. */
function lineBetween(from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const inside = Math.min(NODE.width / 2 / Math.abs(dx), NODE.height / 2 / Math.abs(dy));
  const pointAt = (t) => [from.x + NODE.width / 2 + t * dx, from.y + NODE.height / 2 + t * dy];
  return [...pointAt(inside), ...pointAt(1 - inside)];
}

/** Calls back for each edge of the moved node, which the app has looked up beforehand. */
function rerouting({ nodes, edges }, reroute) {
  const own = [...edges.entries()].filter(([, edge]) => edge.includes(MOVED));
  return () => own.forEach(([i, [from, to]]) => reroute(i, lineBetween(nodes[from], nodes[to])));
}

/** Each returns its canvas, and a function that draws the moved node in its new place. */
const SET_UPS = {
  async 'nc-elements'(container, { nodes, edges }) {
    const canvas = container.appendChild(create('nc-canvas', { width: WIDTH, height: HEIGHT }));
    const rects = nodes.map(({ x, y }) => create('nc-rect', { x, y, ...NODE, fill: FILL }));
    const lines = edges.map(([from, to]) =>
      create('nc-connector', { from: rects[from], to: rects[to], stroke: STROKE, strokeWidth: 1 }),
    );
    canvas.append(...rects, ...lines);
    await canvas.updateComplete;
    const draw = ({ x, y }) => {
      Object.assign(rects[MOVED], { x, y });
      canvas.flush();
    };
    return { canvas: canvas.canvas, draw };
  },

  async Konva(container, diagram) {
    const { default: Konva } = await import('konva');
    const { nodes, edges } = diagram;
    Konva.autoDrawEnabled = false;
    const layer = new Konva.Layer({ listening: false });
    new Konva.Stage({ container, width: WIDTH, height: HEIGHT }).add(layer);
    const quick = { listening: false, perfectDrawEnabled: false, transformsEnabled: 'position' };
    const rects = nodes.map(({ x, y }) => new Konva.Rect({ x, y, ...NODE, fill: FILL, ...quick }));
    const lines = edges.map(([from, to]) => {
      const points = lineBetween(nodes[from], nodes[to]);
      return new Konva.Line({ points, stroke: STROKE, strokeWidth: 1, ...quick });
    });
    layer.add(...rects, ...lines);
    const reroute = rerouting(diagram, (i, points) => lines[i].points(points));
    const draw = (place) => {
      rects[MOVED].position(place);
      reroute();
      layer.draw();
    };
    return { canvas: layer.getNativeCanvasElement(), draw };
  },

  async Leafer(container, diagram) {
    const { Leafer, Line, Rect } = await import('leafer-ui');
    const { nodes, edges } = diagram;
    const leafer = new Leafer({ view: container, width: WIDTH, height: HEIGHT, hittable: false });
    const rects = nodes.map(({ x, y }) => new Rect({ x, y, ...NODE, fill: FILL }));
    const lines = edges.map(
      ([from, to]) => new Line({ points: lineBetween(nodes[from], nodes[to]), stroke: STROKE }),
    );
    leafer.add([...rects, ...lines]);
    const reroute = rerouting(diagram, (i, points) => (lines[i].points = points));
    const draw = ({ x, y }) => {
      rects[MOVED].set({ x, y });
      reroute();
      leafer.renderer.render();
    };
    return { canvas: leafer.canvas.view, draw };
  },
};

/** A step is a lap of moves, since one alone is too short for the clock. */
const LAP = Array.from({ length: 20 }, (_, i) => (i * Math.PI) / 10);

const dragging = (setUp, count) => async (container) => {
  const diagram = diagramOf(count);
  const { canvas, draw } = await setUp(container, diagram);
  const moved = diagram.nodes[MOVED];
  const { x, y } = moved;
  return () => {
    for (const angle of LAP) {
      draw(Object.assign(moved, { x: x + 12 * Math.cos(angle), y: y + 12 * Math.sin(angle) }));
      finish(canvas);
    }
    return `${diagram.edges.length} connectors`;
  };
};

export const SCENES = {
  diagram: {
    title: 'Move one of 2,000 joined nodes, 20 times',
    contenders: {
      'nc-elements': dragging(SET_UPS['nc-elements'], 2000),
      'nc-elements, 200 nodes': dragging(SET_UPS['nc-elements'], 200),
      Konva: dragging(SET_UPS.Konva, 2000),
      Leafer: dragging(SET_UPS.Leafer, 2000),
    },
    limits: [
      ['nc-elements', 'nc-elements, 200 nodes', 1.5],
      ['nc-elements', 'Konva', 1],
      ['nc-elements', 'Leafer', 1],
    ],
    warmUp: 10,
    steps: 20,
  },
};
