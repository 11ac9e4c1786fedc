import type { Family } from '../core/family.ts';
import { NcArrow } from './arrow.ts';
import { NcCloud } from './cloud.ts';
import { NcCross } from './cross.ts';
import { NcDiamond } from './diamond.ts';
import { NcHeart } from './heart.ts';
import { NcParallelogram } from './parallelogram.ts';
import { NcPie } from './pie.ts';
import { NcPin } from './pin.ts';
import { progressExtension } from './progress.ts';
import { NcHexagon, NcRegularPolygon, NcTriangle } from './regular-polygon.ts';
import { NcRightTriangle } from './right-triangle.ts';
import { NcRing } from './ring.ts';
import { NcStar } from './star.ts';
import { NcStickFigure } from './stick-figure.ts';
import { NcTextPath } from './text-path.ts';

export const SHAPES_TAGS = {
  'nc-star': NcStar,
  'nc-regular-polygon': NcRegularPolygon,
  'nc-triangle': NcTriangle,
  'nc-hexagon': NcHexagon,
  'nc-right-triangle': NcRightTriangle,
  'nc-diamond': NcDiamond,
  'nc-parallelogram': NcParallelogram,
  'nc-ring': NcRing,
  'nc-pie': NcPie,
  'nc-arrow': NcArrow,
  'nc-cross': NcCross,
  'nc-heart': NcHeart,
  'nc-cloud': NcCloud,
  'nc-pin': NcPin,
  'nc-stick-figure': NcStickFigure,
  'nc-text-path': NcTextPath,
};

export const SHAPES: Family = {
  name: 'shapes',
  tags: SHAPES_TAGS,
  extensions: [progressExtension],
};
