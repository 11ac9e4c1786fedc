import {
  ANGLE_UNITS,
  IDENTITY,
  matrix,
  multiply,
  parseQuantity,
  PathBuilder,
  type PathOutline,
  type Point,
  RADIANS_PER_DEGREE,
  tracePathData,
  transformPoint,
} from '../core/extension.ts';
import { type Context, lengthOf } from './context.ts';
import { ownPaint } from './paints.ts';
import { clipTo, hold, plan, type Plan, translation } from './plan.ts';
import type { Item } from './sandbox.ts';
import { toPathData } from './shapes.ts';
import { fitViewBox, parseViewBox } from './viewport.ts';

/** The end of a command, and the angles at which the path comes to it and leaves it. */
interface Vertex extends Point {
  into?: number;
  out?: number;
}

/** A group for each marker of a shape. `context` is that of the shape's children. */
export function markersOf(item: Item, shape: Plan, context: Context): Plan[] {
  const { sandbox } = context.job;
  const style = sandbox.styleOf(item);
  const references = [style['marker-start'], style['marker-mid'], style['marker-end']];
  if (references.every((reference) => reference === 'none')) return [];
  if (!/^(?:path|line|poly)/.test(item.source.tag)) return [];
  const [start, middle, end] = references.map((reference) => sandbox.itemAt(reference, 'marker'));
  const vertices = verticesOf(String(shape.attributes.d ?? toPathData(shape.outline!)));
  const contextPaints = {
    fill: ownPaint(style.fill, context),
    stroke: ownPaint(style.stroke, context),
  };
  const inner = { ...context, contextPaints };
  return vertices.flatMap((vertex, i) => {
    const [isFirst, isLast] = [!i, i === vertices.length - 1];
    return [
      isFirst && start && place(start, vertex, true, inner),
      !isFirst && !isLast && middle && place(middle, vertex, false, inner),
      isLast && end && place(end, vertex, false, inner),
    ].filter((marker) => !!marker);
  });
}

function place(marker: Item, vertex: Vertex, isStart: boolean, context: Context): Plan | undefined {
  const { attributes } = marker.source;
  const [width, height] = ['markerWidth', 'markerHeight'].map(
    (name) => lengthOf(marker, name, context) ?? 3,
  );
  const content = width > 0 && height > 0 && context.job.contentOf(marker, context);
  if (!content) return;
  const port = { x: 0, y: 0, width, height };
  const view = parseViewBox(attributes.get('viewBox'));
  const fit = view ? fitViewBox(view, port, attributes.get('preserveAspectRatio')) : IDENTITY;
  const group = hold(plan('group'), content, fit);
  if (!/visible|auto/.test(context.job.sandbox.styleOf(marker)['overflow-x'])) clipTo(group, port);

  const orient = attributes.get('orient')?.trim() ?? '0';
  const reversed = isStart && orient === 'auto-start-reverse';
  const angle = orient.startsWith('auto')
    ? bisect(vertex) + (reversed ? Math.PI : 0)
    : (parseQuantity(orient, ANGLE_UNITS) || 0) * RADIANS_PER_DEGREE;
  const scaled = attributes.get('markerUnits') !== 'userSpaceOnUse';
  const scale = scaled ? Number(context.inherited['stroke-width']) : 1;
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  const [refX, refY] = ['refX', 'refY'].map((name) => lengthOf(marker, name, context) ?? 0);
  const { x, y } = transformPoint(fit, refX, refY);
  group.matrix = multiply(matrix(cos, sin, -sin, cos, vertex.x, vertex.y), translation(-x, -y));
  return group;
}

function bisect({ into, out = into ?? 0 }: Vertex): number {
  into ??= out;
  return (into + out) / 2 + (Math.abs(into - out) >= Math.PI ? Math.PI : 0);
}

/** An arc is several curves of an outline, so this goes by the commands. */
function verticesOf(data: string): Vertex[] {
  const builder = new PathBuilder();
  const vertices: Vertex[] = [];
  let [done, first]: [number, Vertex?] = [0];
  tracePathData(data, builder, () => {
    const { verbs, coordinates }: PathOutline = builder.build();
    const [last, vertex]: (Vertex | undefined)[] = [
      vertices.at(-1),
      { x: builder.x, y: builder.y },
    ];
    if (verbs.endsWith('M')) {
      first = vertex;
    } else {
      const points = [last!];
      for (let i = done; i < coordinates.length; i += 2)
        points.push({ x: coordinates[i], y: coordinates[i + 1] });
      points.push(vertex!);
      const away = points.find((point) => isApart(point, last!));
      const near = points.findLast((point) => isApart(point, vertex!));
      last!.out = away ? angleOf(last!, away) : (last!.into ?? 0);
      vertex!.into = near ? angleOf(near, vertex!) : last!.out;
      if (verbs.endsWith('Z')) [vertex!.out, first!.into] = [first!.out, vertex!.into];
    }
    done = coordinates.length;
    vertices.push(vertex!);
  });
  return vertices;
}

const isApart = (a: Point, b: Point): boolean => Math.hypot(a.x - b.x, a.y - b.y) > 1e-9;
const angleOf = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
