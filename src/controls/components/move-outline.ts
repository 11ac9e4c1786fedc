import { box, type Outline } from '../../core/extension.ts';

export function moveOutline(outline: Outline, dx: number, dy: number): Outline {
  if (outline.type !== 'path') return { ...outline, x: outline.x + dx, y: outline.y + dy };
  const { minX, minY, maxX, maxY } = outline.bounds;
  const coordinates = outline.coordinates.map((value, i) => value + (i % 2 ? dy : dx));
  return { ...outline, coordinates, bounds: box(minX + dx, minY + dy, maxX + dx, maxY + dy) };
}
