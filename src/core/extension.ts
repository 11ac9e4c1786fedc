// The one door to the core, for the kit's families and for third parties alike. All of it is public,
// as `nc-elements/extension`. docs/extensions.md is its guide.

// Joining the frame, and the services of a stage.
export type { Clock } from './stage/clock.ts';
export { defineExtension, type Extension, type ExtensionHooks } from './stage/extensions.ts';
export { Gestures, type Grab, type Press } from './stage/gestures.ts';
export {
  arrowOf,
  focusCanvas,
  hasCanvasFocus,
  isOnCanvas,
  makeFocusable,
  shortcutKeyOf,
} from './stage/keys.ts';
export { NodeMap, createStageSets, whileStaged } from './stage/node-state.ts';
export { loadOnDemand } from './stage/on-demand.ts';
export { PictureFeed } from './stage/picture-feed.ts';
export { type CachePolicy, PixelCache } from './stage/pixel-cache.ts';
export { type FrameTiming, type RenderMode, Scheduler } from './stage/scheduler.ts';
export { type Stage, stageOf, stageOfNode, type Stats } from './stage/stage.ts';
export { hideFromTopLayer, LiftedPortal, showInTopLayer } from './stage/top-layer.ts';
export {
  expandColors,
  expandLengths,
  followContentStyles,
  followVariables,
  readVariable,
} from './stage/variables.ts';

// Nodes, protocols and measuring.
export type {
  Block,
  BlockDrag,
  BlockHandler,
  BlockPointer,
  BlockProps,
  Blocks,
  BlockStyle,
  DrawResources,
  InheritedStyle,
  Mark,
} from './scene/block.ts';
export { BoxIndex } from './scene/box-index.ts';
export { BoxList } from './scene/box-list.ts';
export { type Children, compareSiblings } from './scene/children.ts';
export { BLEED } from './scene/damage.ts';
export {
  CHILDREN,
  DESCENDANT,
  GEOMETRY,
  LAYOUT,
  ORDER,
  PAINT,
  STYLE,
  TRANSFORM,
} from './scene/dirty.ts';
export type { DrawContext, Drawing } from './scene/drawing.ts';
export { lowerPortal, patchesOf, raisePortal, setPortal, setSortKey } from './scene/edits.ts';
export { parseOrFault } from './scene/faults.ts';
export { Grid } from './scene/grid.ts';
export { liveMatrix } from './scene/live-matrix.ts';
export { masksOf, type Purpose } from './scene/masks.ts';
export {
  comparePaintOrder,
  cutBounds,
  geometryBounds,
  isShown,
  paintedBounds,
  pathTo,
  sceneSpaceOf,
  worldMatrix,
} from './scene/measure.ts';
export type { NodeCache } from './scene/node-cache.ts';
export { NODE, type NodeObserver, nodeOf, type Presence, type SceneNode } from './scene/node.ts';
export { addExtra, createPart, removeExtras } from './scene/parts.ts';
export {
  BACKDROP,
  BASELINE,
  BEFORE_LAYOUT,
  CHILD_STYLE,
  type Dimension,
  DIMENSIONS,
  DRAWN_SHARE,
  LIVE_ATTRIBUTES,
  MEASURE,
  MIN_CONTENT,
  OVERLAY,
  type Protocols,
  PIVOTS_AT_CENTER,
  protocolsOf,
  SCENE_SPACE,
  SCROLLS,
  SHARED_TEXT,
  type SharedName,
  SHOWS_HTML,
  SIZING,
  type SizingMode,
  TAKES_POINTER,
  UNSAVED,
  VERBATIM,
} from './scene/protocols.ts';
export { forEachNode, type Scene } from './scene/scene.ts';
export { attributeMatrix, positionAfterMove } from './scene/transform-attribute.ts';
export {
  addModifier,
  attachModifier,
  composeMatrix,
  detachModifier,
  MODIFIER_ORDER,
  removeModifier,
  type TransformModifier,
} from './scene/transform.ts';

// The real DOM, and input.
export { adoptStyles, BaseElement, clearStyles, create } from './dom/elements.ts';
export { fireNative } from './dom/fire-native.ts';
export { fire } from './dom/fire.ts';
export {
  closestNode,
  flatAncestors,
  flatChildNodes,
  flatParent,
  internalOwnerOf,
  templateOf,
} from './dom/flat-tree.ts';
export { styleHost } from './dom/host-style.ts';
export { languageOf, textStyleOf } from './dom/language.ts';
export { liveCopy } from './dom/live-copy.ts';
export { toMarkup } from './dom/markup.ts';
export { isElement, isHtml, isTag, isText, windowOf } from './dom/realm.ts';
export { followReducedMotion, prefersReducedMotion } from './dom/reduced-motion.ts';
export { SlotList } from './dom/slot-list.ts';
export { Slots } from './dom/slots.ts';
export { readTextContent, readTextRuns, textChildrenOf } from './dom/text-content.ts';
export { resolveWebLink } from './values/web-link.ts';
export { editTemplate } from './dom/tree-sync.ts';
export { trackDrag } from './input/drag.ts';
export { copyEvent } from './input/events.ts';

// Style and renderers.
export { BaseRenderer, type Outlined } from './render/base-renderer.ts';
export { Canvas2DRenderer } from './render/canvas2d/canvas2d-renderer.ts';
export { needsLayer, pictureOf } from './render/painter.ts';
export { type StringFrame, StringRenderer } from './render/string-renderer.ts';
export { SvgRenderer } from './render/svg/svg-renderer.ts';
export { TerminalRenderer } from './render/terminal/terminal-renderer.ts';
export type { Viewport } from './render/viewport.ts';
export { cssMatrix, pivotOf } from './style/css-transform.ts';
export { resolveEffects } from './style/effects.ts';
export { fadePaint } from './style/fade.ts';
export { withCurrentColor } from './style/paint.ts';

// Assets and text.
export { decodeText } from './assets/decode-text.ts';
export { holdImage, type ImageHold } from './assets/image-pool.ts';
export type { ImageAsset } from './assets/images.ts';
export { retryLoad } from './assets/retry.ts';
export { bidiLevels, reorderByLevel } from './text/bidi.ts';
export { countGaps, justifyLine } from './text/justify.ts';
export { currentFontEpoch, loadLineBreaker } from './text/line-breaker.ts';
export { type Font, fontOf, measureText } from './text/measure.ts';
export {
  alignFraction,
  type ParagraphAlign,
  placeText,
  type TextAlign,
} from './text/place-text.ts';
export { layOutText, LINE_BREAK, type TextBlock, type TextOptions } from './text/text-block.ts';
export { bendText } from './text/text-on-path.ts';
export { transformText } from './text/transform-text.ts';

// What can be drawn, and the values of attributes.
export { withBoxShadows } from './primitives/box-shadow.ts';
export type { BoxShadow, Clip, Effects, Filter, MaskMode, Shadow } from './primitives/effects.ts';
export { expandPart } from './primitives/expand.ts';
export {
  kindOfSource,
  paintOn,
  type Picture,
  type PictureSource,
  changedPictures,
  sizeOfImage,
  SMOOTHING,
} from './primitives/images.ts';
export { invisibleArea } from './primitives/invisible-area.ts';
export { type Marker, withMarkers } from './primitives/markers.ts';
export {
  type Batch,
  type CustomPrimitive,
  type ImagePrimitive,
  inkBounds,
  type Paint,
  type Part,
  pathPrimitive,
  type PathPrimitive,
  type Pattern,
  type Primitive,
  type Stroke,
} from './primitives/primitives.ts';
export type { Renderer } from './primitives/renderer.ts';
export { finite, oneOf, refuseValue } from './values/checks.ts';
export { resolveClip } from './values/clip.ts';
export { colorEntries, colorList } from './values/color-list.ts';
export { channelsOf, parseColor, type Rgba } from './values/color.ts';
export { exactText } from './values/exact-text.ts';
export { evaluate } from './values/math.ts';
export { messageOf, quote } from './values/messages.ts';
export { countBetween, oneOrTwo, positive, positiveLength, share } from './values/numbers.ts';
export { resolveLength, resolvePosition } from './values/position.ts';
export { rectangle } from './values/rectangle.ts';
export {
  type Blend,
  INITIAL_STYLE,
  kebabCase,
  NOT_INHERITED,
  sameStyle,
  type Style,
  THEMED,
} from './values/style.ts';
export {
  ANGLE_UNITS,
  LENGTH_UNITS,
  parseCall,
  parseQuantity,
  split,
  splitList,
  substituteVariables,
  unquote,
} from './values/syntax.ts';
export { parseTransform } from './values/transform.ts';
export {
  alignment,
  amount,
  angle,
  count,
  crossAlignment,
  type Extent,
  extent,
  flag,
  keyword,
  length,
  listOf,
  number,
  points,
  radii,
  ratio,
  resolveExtent,
  restrict,
  seconds,
  size,
  text,
  type ValueType,
} from './values/values.ts';
export * as cssTypes from './values/css-values.ts';

// Maths and geometry.
export { anchorPoint, popupPoint } from './geometry/anchor.ts';
export { edgeIsNear, fillContains, strokeContains } from './geometry/contains.ts';
export { cornersAround, sectorOutline, stretchOutline } from './geometry/figures.ts';
export { fitImage, type ImageFit } from './geometry/fit-image.ts';
export { type Chain, flattenPath } from './geometry/flatten-path.ts';
export {
  boxOutline,
  ellipseOutline,
  type EllipseOutline,
  isDegenerate,
  type Outline,
  outlineBounds,
  type PathOutline,
  rectOutline,
  type RectOutline,
} from './geometry/outline.ts';
export { PathBuilder, polylineOutline } from './geometry/path-builder.ts';
export { offerPathData, parsePathData, tracePathData } from './geometry/path-data.ts';
export { PathMeasure } from './geometry/path-measure.ts';
export { SheetCells } from './geometry/sheet-cells.ts';
export { scalePen, solidPen, strokeReach } from './geometry/stroke.ts';
export { cornerRadii, toPathOutline, transformOutline } from './geometry/to-path.ts';
export { MAX_AREA, MAX_LOAD_TIME, MAX_NESTING, MAX_REACH, MAX_SIDE, MAX_TRACKS } from './limits.ts';
export {
  area,
  box,
  type Box,
  boxOfRect,
  EMPTY_BOX,
  include,
  includePoint,
  inflate,
  intersection,
  isEmpty,
  overlaps,
  type Rect,
  rectOfBox,
  roundOut,
  sameBox,
  type Size,
  transformBox,
} from './math/box.ts';
export { centerOfBox } from './math/centre.ts';
export { clamp } from './math/clamp.ts';
export { denoise } from './math/denoise.ts';
export {
  IDENTITY,
  invert,
  matrix,
  type Matrix,
  multiply,
  type Point,
  RADIANS_PER_DEGREE,
  sameMatrix,
  scaleRangeOf,
  transformPoint,
  untransformPoint,
} from './math/matrix.ts';
export { type Pose, poseMatrix, poseOf } from './math/pose.ts';
export { hashToUnit } from './math/random.ts';
export { memoize } from './memoize.ts';
