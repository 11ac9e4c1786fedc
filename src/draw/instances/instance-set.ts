import {
  box,
  type Box,
  BoxIndex,
  BoxList,
  EMPTY_BOX,
  inflate,
  type Point,
} from '../../core/extension.ts';
import { countOf, type Instance, type InstanceData, readerOf } from './data.ts';
import { type Defaults, Figure, problemOf } from './figure.ts';

const scratch = box();

/** Items, indexed by where they are. The data stays the author's; only boxes are kept here. */
export class InstanceSet {
  readonly count: number;
  readonly index = new BoxIndex();
  readonly figure: Figure;
  readonly read: (index: number) => Instance | undefined;
  /** What was wrong with the first bad item that the latest `measure` met. */
  problem: string | undefined;

  constructor(data: InstanceData, defaults: Defaults) {
    this.count = countOf(data);
    this.read = readerOf(data);
    this.figure = new Figure(defaults);
    this.index.boxes = new BoxList(this.count);
    this.measure(0, this.count);
  }

  /** Reads some items again. `moved` hears of each one's box before and after. */
  measure(start: number, end: number, moved?: (bounds: Box) => void): void {
    const { index, figure } = this;
    this.problem = undefined;
    if (end - start > this.count / 4) index.dropGrid();
    for (let i = start; i < end; i++) {
      const item = this.read(i);
      const drawn = figure.load(item);
      const problem = drawn ? undefined : problemOf(item);
      if (problem) this.problem ??= `has an item ${i} that ${problem}`;
      moved?.(index.boxes.get(i));
      index.setBounds(i, drawn ? figure.bounds(scratch) : EMPTY_BOX);
      moved?.(index.boxes.get(i));
    }
    index.finishUpdate();
  }

  /** The topmost item at a point, or -1. `edge` and `slack` are as for a figure. */
  indexAt(point: Point, edge: number, slack: number): number {
    const around = inflate(box(point.x, point.y, point.x, point.y), edge * Math.SQRT2 + slack);
    const isHit = (i: number): boolean =>
      this.figure.load(this.read(i)) && this.figure.contains(point, edge, slack);
    return this.index.search([around]).findLast(isHit) ?? -1;
  }
}
