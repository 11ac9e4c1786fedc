import { length, number, positive } from '../../core/extension.ts';
import { recall, remember } from '../storage.ts';
import type { View } from './view.ts';

/** Views that users have stored must keep opening, so a new format needs a migration from this one. */
const VERSION = 1;

export function storeView(key: string, { x, y, zoom, rotation }: View): void {
  remember(`view:${key}`, VERSION, { x, y, zoom, rotation });
}

export function storedView(key: string): View | undefined {
  const { x, y, zoom, rotation } = recall(`view:${key}`, VERSION) ?? {};
  const view = {
    x: length.parse(x),
    y: length.parse(y),
    zoom: positive.parse(zoom),
    rotation: number.parse(rotation),
  };
  return Object.values(view).includes(undefined) ? undefined : (view as View);
}

export function forgetView(key: string): void {
  remember(`view:${key}`, VERSION, {});
}
