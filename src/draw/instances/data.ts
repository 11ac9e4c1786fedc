import type { ValueType } from '../../core/extension.ts';

export const SHAPES = ['rect', 'circle', 'sprite'] as const;
export type InstanceShape = (typeof SHAPES)[number];

const MAX_INSTANCES = 10_000_000;

/** One item of `<nc-instances>`. What it leaves out comes from the element. */
export interface Instance {
  /** The top-left of a rect or sprite, or the centre of a circle, in px. */
  x: number;
  y: number;
  /** A name, or 0 for a rect, 1 for a circle and 2 for a sprite. */
  shape?: InstanceShape | number;
  width?: number;
  height?: number;
  radius?: number;
  /** Degrees clockwise about `x`, `y`. */
  rotation?: number;
  /** From 0 to 1. */
  opacity?: number;
  /** A colour, or an index into the element's `palette`. */
  fill?: string | number;
  /** A sprite's cell in the sheet, from 0 in reading order. */
  frame?: number;
}

/** An array or typed array for each field. `x` says how many items there are. */
export type InstanceColumns = { [Field in keyof Instance]: ArrayLike<Instance[Field]> };

export type InstanceData = readonly Instance[] | InstanceColumns;

const FIELDS = 'x y shape width height radius rotation opacity fill frame'.split(' ');

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

export const countOf = (data: InstanceData): number =>
  Math.min('x' in data ? data.x.length : data.length, MAX_INSTANCES);

/** Returns a function that gives an item. From columns, each call writes over the last one's. */
export function readerOf(data: InstanceData): (index: number) => Instance | undefined {
  if (!('x' in data)) return (index) => data[index];
  const item = {} as Instance;
  return (index) => {
    item.x = data.x[index];
    item.y = data.y[index];
    item.shape = data.shape?.[index];
    item.width = data.width?.[index];
    item.height = data.height?.[index];
    item.radius = data.radius?.[index];
    item.rotation = data.rotation?.[index];
    item.opacity = data.opacity?.[index];
    item.fill = data.fill?.[index];
    item.frame = data.frame?.[index];
    return item;
  };
}

export const instanceData: ValueType<InstanceData> = {
  expected: 'a list of items, or an object of arrays with x and y among them',
  parse(value) {
    const data: unknown = typeof value === 'string' ? JSON.parse(value) : value;
    if (!data || typeof data !== 'object') return;
    const columns = data as Record<string, unknown>;
    const lists = Array.isArray(data) ? [] : FIELDS.filter((name, i) => i < 2 || columns[name]);
    const bad = lists.find((name) => !isList(columns[name]));
    if (bad) throw new Error(`${bad} is no array`);
    const { length } = (Array.isArray(data) ? data : columns.x) as ArrayLike<unknown>;
    if (length > MAX_INSTANCES) throw new Error(`there are more than ${MAX_INSTANCES} items`);
    return data as InstanceData;
  },
  // Records may hold much else, even themselves.
  format(data) {
    const plain = (_: string, part: unknown): unknown =>
      isList(part) ? Array.from(part) : typeof part === 'bigint' ? String(part) : part;
    const fieldsOf = (source: unknown): unknown =>
      source && Object.fromEntries(FIELDS.map((name) => [name, (source as never)[name]]));
    return JSON.stringify('x' in data ? fieldsOf(data) : data.map(fieldsOf), plain);
  },
};
