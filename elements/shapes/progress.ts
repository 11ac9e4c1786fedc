import {
  type DrawContext,
  type Drawing,
  DRAWN_SHARE,
  type Extension,
  type Outline,
  outlineBounds,
  PathMeasure,
  pathPrimitive,
  type PathPrimitive,
  protocolsOf,
  type SceneNode,
  withMarkers,
} from '../../src/core/extension.ts';
import { NcShape } from '../base/shape.ts';

const measures = new WeakMap<Outline, PathMeasure>();

/** Makes the `progress` attribute of shapes take effect. */
export const progressExtension: Extension = {
  name: 'nc-elements/shapes',
  order: 450,
  install: () => ({ draw }),
};

function draw(node: SceneNode, drawing: Drawing, context: DrawContext): Drawing {
  const share = protocolsOf(node)[DRAWN_SHARE] ?? 1;
  if (share >= 1) return drawing;
  const { element } = node;
  const primitives = drawing.primitives.flatMap((part) => {
    if (part.kind !== 'path' || part.outline !== drawing.outline) return part;
    const drawn = trim(part, share, context);
    if (!(element instanceof NcShape)) return drawn;
    const { markerStart, markerEnd } = element;
    const plain = markerStart === 'none' && markerEnd === 'none';
    return plain ? drawn : withMarkers(drawn, markerStart, markerEnd);
  });
  return { ...drawing, primitives };
}

function trim(
  { outline, stroke }: PathPrimitive,
  share: number,
  context: DrawContext,
): PathPrimitive {
  const path = measures.get(outline) ?? new PathMeasure(outline);
  measures.set(outline, path);
  const { fill, accent } = context.style;
  // A shape with no stroke is traced in its fill.
  const pen = stroke ?? context.stroke(fill || accent, outlineBounds(outline));
  return pathPrimitive(path.upTo(share * path.length), null, pen);
}
