// What the events of a table carry.

export interface TableSort {
  /** `undefined` once the rows are back in their own order. */
  readonly key: string | undefined;
  readonly direction: 'ascending' | 'descending';
}

export interface TableResize {
  readonly column: number;
  readonly width: number;
}

export interface TableActivation {
  readonly row: unknown;
  /** Of the row in `rows`, however it is sorted. */
  readonly index: number;
  readonly column: number;
}
