import type { Family } from '../core/family.ts';
import { NcCone } from './cone.ts';
import { NcCube } from './cube.ts';
import { NcCylinder } from './cylinder.ts';
import { solidExtension } from './extension.ts';
import { NcGroup3d } from './group.ts';
import { NcLight } from './light.ts';
import { NcLine3d } from './line.ts';
import { NcMesh } from './mesh.ts';
import { NcPlane } from './plane.ts';
import { NcPoint3d } from './point.ts';
import { NcPolygon3d, NcTriangle3d } from './polygon.ts';
import { NcPrism } from './prism.ts';
import { NcRect3d } from './rect.ts';
import { NcSpace } from './space.ts';
import { NcSphere } from './sphere.ts';
import { NcText3d } from './text.ts';

export const SOLID_TAGS = {
  'nc-space': NcSpace,
  'nc-group-3d': NcGroup3d,
  'nc-light': NcLight,
  'nc-cube': NcCube,
  'nc-prism': NcPrism,
  'nc-cylinder': NcCylinder,
  'nc-cone': NcCone,
  'nc-sphere': NcSphere,
  'nc-mesh': NcMesh,
  'nc-point-3d': NcPoint3d,
  'nc-line-3d': NcLine3d,
  'nc-polygon-3d': NcPolygon3d,
  'nc-triangle-3d': NcTriangle3d,
  'nc-rect-3d': NcRect3d,
  'nc-plane': NcPlane,
  'nc-text-3d': NcText3d,
};

export const SOLID: Family = { name: '3d', tags: SOLID_TAGS, extensions: [solidExtension] };
