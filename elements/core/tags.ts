import { NcArc } from './arc.ts';
import { NcCanvas } from './canvas.ts';
import { NcCircle } from './circle.ts';
import { NcClipPath } from './clip-path.ts';
import { NcEllipse } from './ellipse.ts';
import { NcGroup } from './group.ts';
import { NcImage } from './image.ts';
import { NcLine } from './line.ts';
import { NcLink } from './link.ts';
import { NcMask } from './mask.ts';
import { NcPath } from './path.ts';
import { NcPolygon } from './polygon.ts';
import { NcPolyline } from './polyline.ts';
import { NcPortal } from './portal.ts';
import { NcRect } from './rect.ts';
import { NcText } from './text.ts';

export const CORE_TAGS = {
  'nc-canvas': NcCanvas,
  'nc-group': NcGroup,
  'nc-rect': NcRect,
  'nc-circle': NcCircle,
  'nc-ellipse': NcEllipse,
  'nc-line': NcLine,
  'nc-polyline': NcPolyline,
  'nc-polygon': NcPolygon,
  'nc-arc': NcArc,
  'nc-path': NcPath,
  'nc-text': NcText,
  'nc-image': NcImage,
  'nc-link': NcLink,
  'nc-portal': NcPortal,
  'nc-clip-path': NcClipPath,
  'nc-mask': NcMask,
};
