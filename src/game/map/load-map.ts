import type { Job } from '../assets/cache.ts';
import { isFields } from '../assets/fields.ts';
import { loadText, parseJson } from '../assets/loaders.ts';
import type { MapSource } from './model.ts';
import { readMapData } from './read-map-data.ts';

export async function loadMap(job: Job): Promise<MapSource> {
  const text = await job.need(loadText);
  return readMap(job, /^\s*</.test(text) ? text : parseJson(text));
}

/** Reads a `MapData`, or a Tiled map as an object or as XML. */
export async function readMap(job: Job, data: unknown): Promise<MapSource> {
  if (isFields(data) && data.terrains) return readMapData(job, data);
  if (typeof data !== 'string' && !(isFields(data) && data.layers)) {
    throw new Error('it has neither "terrains" nor "layers", so it is not a map');
  }
  return (await import('./tiled/read-tiled.ts')).readTiled(job, data);
}
