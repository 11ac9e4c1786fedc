export type * from '../globals.ts';

export { NcArc } from './arc.ts';
export { canvasContext, type Fault, NcCanvas, stageContext } from './canvas.ts';
export { NcCircle } from './circle.ts';
export { NcClipPath } from './clip-path.ts';
export { NcEllipse } from './ellipse.ts';
export { NcGroup } from './group.ts';
export { NcImage } from './image.ts';
export { NcLine } from './line.ts';
export { NcLink } from './link.ts';
export { NcMask } from './mask.ts';
export { NcPath } from './path.ts';
export { NcPolygon } from './polygon.ts';
export { NcPolyline } from './polyline.ts';
export { NcPortal } from './portal.ts';
export { NcRect } from './rect.ts';
export { NcText } from './text.ts';
export { findMistakes } from '../base/mistakes/watch.ts';

// For writing elements.
export { attribute, type AttributeOptions, type Invalidation } from '../base/attribute.ts';
export { NcElement } from '../base/element.ts';
export { NcNative } from '../base/native.ts';
export { register } from '../base/register.ts';
export { NcShape } from '../base/shape.ts';
export type { ClientPoint } from '../base/coordinates.ts';
export type { ResizeDetail } from '../base/resize.ts';
export { types } from '../base/types.ts';
export {
  ellipseOutline,
  type Outline,
  outlineBounds,
  rectOutline,
} from '../../src/core/geometry/outline.ts';
export { PathBuilder, polylineOutline } from '../../src/core/geometry/path-builder.ts';
export { parsePathData } from '../../src/core/geometry/path-data.ts';
export { pathPrimitive } from '../../src/core/primitives/primitives.ts';
export type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
export type { Style } from '../../src/core/values/style.ts';
export type { Extent, ValueType } from '../../src/core/values/values.ts';
export { placeText } from '../../src/core/text/place-text.ts';
export type { TextBlock, TextOptions } from '../../src/core/text/text-block.ts';

// For writing renderers.
export { Canvas2DRenderer } from '../../src/core/render/canvas2d/canvas2d-renderer.ts';
export type * from '../../src/core/primitives/primitives.ts';
export type { Frame, Renderer } from '../../src/core/primitives/renderer.ts';
export type { SvgOptions } from '../../src/core/render/svg/svg-renderer.ts';
export type { TerminalOptions } from '../../src/core/render/terminal/terminal-renderer.ts';
export type { Clip, Effects, Filter, Shadow } from '../../src/core/primitives/effects.ts';

export type { ScenePosition } from '../../src/core/input/events.ts';
export type { Box, Rect, Size } from '../../src/core/math/box.ts';
export type { Matrix, Point } from '../../src/core/math/matrix.ts';
export type { PictureSource } from '../../src/core/primitives/images.ts';
export type {
  ExportOptions,
  ImageOptions,
  SvgFileOptions,
} from '../../src/core/stage/export/options.ts';
export type { FrameTiming, RenderMode } from '../../src/core/stage/scheduler.ts';
export type { Stats } from '../../src/core/stage/stage.ts';
