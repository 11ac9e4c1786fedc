import {
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  offerPathData,
  poseOf,
  sameMatrix,
} from '../../src/core/extension.ts';
import { type Plan, tidy, translation } from '../../src/svg/plan.ts';

/** Makes the elements of a plan. `toParent` leads from the user space of its parent to that one's own. */
export function instantiate(plan: Plan, toParent: Matrix = IDENTITY): HTMLElement {
  const { kind, attributes, children, origin, outline, text } = plan;
  const element = document.createElement(`nc-${kind}`);
  if (kind === 'path') offerPathData(attributes.d as string, outline!);
  for (const name in attributes) {
    const value = attributes[name];
    element.setAttribute(name, typeof value === 'number' ? String(tidy(value)) : value);
  }
  const matrix = multiply(toParent, plan.matrix);
  if (origin) multiply(matrix, translation(origin.x, origin.y), matrix);
  if (!sameMatrix(matrix, IDENTITY)) writePose(element, matrix);
  if (text) element.append(text);
  const toOwn = origin && translation(-origin.x, -origin.y);
  for (const child of children) element.append(instantiate(child, toOwn));
  return element;
}

/** As `x`, `y`, `rotation` and so on, which are what a transformer and a tween work on. */
function writePose(element: HTMLElement, matrix: Matrix): void {
  if (!invert(matrix)) return element.setAttribute('scale', '0');
  const { x, y, rotation, scaleX, scaleY, skewX } = poseOf(matrix);
  const write = (name: string, value: number, unset: number): void => {
    if (tidy(value) !== unset) element.setAttribute(name, String(tidy(value)));
  };
  write('x', x, 0);
  write('y', y, 0);
  write('rotation', rotation, 0);
  write('skew-x', skewX, 0);
  if (tidy(scaleX) === tidy(scaleY)) return write('scale', scaleX, 1);
  write('scale-x', scaleX, 1);
  write('scale-y', scaleY, 1);
}
