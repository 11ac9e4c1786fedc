import { type Outline, outlineBounds } from '../../src/core/geometry/outline.ts';
import { PathMeasure } from '../../src/core/geometry/path-measure.ts';
import { pathPrimitive } from '../../src/core/primitives/primitives.ts';
import { GEOMETRY } from '../../src/core/scene/dirty.ts';
import type { DrawContext } from '../../src/core/scene/drawing.ts';
import { forEachNode } from '../../src/core/scene/scene.ts';
import type { Plugin } from '../../src/core/stage/stage.ts';
import type { NcShape } from '../base/shape.ts';

const measures = new WeakMap<Outline, PathMeasure>();

/** Makes the `progress` attribute of shapes take effect. */
export const drawOn: Plugin = ({ scene, updater }) => {
  const context: DrawContext = updater.builder;
  context.trim = (whole, progress) => {
    if (progress >= 1) return whole;
    const { outline, stroke } = whole;
    const path = measures.get(outline) ?? new PathMeasure(outline);
    measures.set(outline, path);
    const { fill, accent } = context.style;
    // A shape with no stroke is traced in its fill.
    const pen = stroke ?? context.stroke(fill || accent, outlineBounds(outline));
    return pathPrimitive(path.upTo(progress * path.length), null, pen);
  };
  // The scene may have been drawn before this family was loaded.
  forEachNode(scene.root, (node) => (node.element as NcShape).progress < 1 && node.mark(GEOMETRY));
  return {};
};
