export { NcCone } from './cone.ts';
export { NcCube } from './cube.ts';
export { NcCylinder } from './cylinder.ts';
export { NcGroup3d } from './group.ts';
export { NcLight } from './light.ts';
export { NcLine3d } from './line.ts';
export { NcMesh } from './mesh.ts';
export { NcPlane } from './plane.ts';
export { NcPoint3d } from './point.ts';
export { NcPolygon3d, NcTriangle3d } from './polygon.ts';
export { NcPrism } from './prism.ts';
export { NcRect3d } from './rect.ts';
export { NcSpace } from './space.ts';
export { NcSphere } from './sphere.ts';
export { NcText3d } from './text.ts';

export type { Face, NcSolid } from './solid.ts';
export type { Point3d } from './values.ts';
