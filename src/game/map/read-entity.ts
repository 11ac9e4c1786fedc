import {
  ellipseOutline,
  type Outline,
  polylineOutline,
  rectOutline,
} from '../../core/extension.ts';
import type { Job } from '../assets/cache.ts';
import { badField, type Fields, listIn, numberIn, pointsIn } from '../assets/fields.ts';
import { loadImage } from '../assets/loaders.ts';
import { cut } from '../atlas/picture.ts';
import type { Tile } from './tile.ts';

const COLLIDERS = ['rect', 'circle', 'ellipse', 'polygon'];

const sizeIn = (fields: Fields, key: string): number => numberIn(fields, key, undefined, 0);

/** Reads a `MapEntity`. `sheets` are the map's `spritesheets`. */
export async function readEntity(
  job: Job,
  entity: Fields,
  sheets: Fields,
  type: string,
): Promise<Tile> {
  const { spritesheet, frames, properties = {} } = entity;
  if (!listIn(entity, 'frames').length) throw badField('frames', frames, 'one or more');
  const image = await job.need(loadImage, sheets[spritesheet] ?? spritesheet ?? '');
  const pictures = listIn(entity, 'frames').map((frame) =>
    cut(
      image,
      sizeIn(frame, 'x'),
      sizeIn(frame, 'y'),
      sizeIn(frame, 'width'),
      sizeIn(frame, 'height'),
    ),
  );
  const [{ width, height }] = pictures;
  const fps = numberIn(entity, 'fps', 10, 0.001);
  const ends = pictures.map((_, i) => (i + 1) / fps);
  const colliders = listIn(entity, 'colliders').map((collider) =>
    readCollider(
      collider,
      width / 2 + numberIn(collider, 'x', 0),
      height / 2 + numberIn(collider, 'y', 0),
    ),
  );
  return { pictures, ends, colliders, width, height, type, properties };
}

function readCollider(collider: Fields, x: number, y: number): Outline {
  const type = COLLIDERS[collider.type] ?? collider.type;
  if (!COLLIDERS.includes(type)) throw badField('type', collider.type, COLLIDERS.join(', '));
  if (type === 'circle') return ellipseOutline(x, y, sizeIn(collider, 'radius'));
  if (type === 'polygon') return polylineOutline(pointsIn(collider, 'points', x, y), true);
  const [width, height] = [sizeIn(collider, 'width'), sizeIn(collider, 'height')];
  if (type === 'ellipse') return ellipseOutline(x, y, width / 2, height / 2);
  return rectOutline(x - width / 2, y - height / 2, width, height);
}
