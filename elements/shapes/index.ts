export { NcArrow } from './arrow.ts';
export { NcCloud } from './cloud.ts';
export { NcCross } from './cross.ts';
export { NcDiamond } from './diamond.ts';
export { NcHeart } from './heart.ts';
export { NcParallelogram } from './parallelogram.ts';
export { NcPie } from './pie.ts';
export { NcPin } from './pin.ts';
export { NcHexagon, NcRegularPolygon, NcTriangle } from './regular-polygon.ts';
export { NcRightTriangle } from './right-triangle.ts';
export { NcRing } from './ring.ts';
export { NcStar } from './star.ts';
export { NcStickFigure } from './stick-figure.ts';
export { NcTextPath } from './text-path.ts';

export { NcBoxShape } from './base.ts';
export { PathMeasure } from '../../src/core/extension.ts';
