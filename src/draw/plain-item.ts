import {
  box,
  type Box,
  ellipseOutline,
  type InheritedStyle,
  matrix,
  type Matrix,
  type Outline,
  pathPrimitive,
  type PathPrimitive,
  rectOutline,
} from '../core/extension.ts';
import type { Item } from './items.ts';
import type { Block, CircleProps, RectangleProps } from './props.ts';

type Props = RectangleProps & CircleProps;

const NONE: readonly never[] = [];

const isPositive = (length: number): boolean => Number.isFinite(length) && length > 0;

/** Whether it is a sound rectangle or circle, with nothing to it but a place and a fill. */
export function isPlain({ type, props, children }: Block, inherited: InheritedStyle): boolean {
  const p = props as Props;
  const sized =
    type === 'circle'
      ? isPositive(p.radius)
      : type === 'rectangle' && isPositive(p.width) && isPositive(p.height);
  return (
    sized &&
    !children &&
    !(p.stroke ?? inherited.stroke) &&
    Number.isFinite(p.x ?? 0) &&
    Number.isFinite(p.y ?? 0) &&
    (p.rotation ?? p.scale ?? p.scaleX ?? p.scaleY ?? p.skewX ?? p.skewY ?? p.transform) ===
      undefined &&
    (p.opacity ?? p.blend ?? p.shadow ?? p.filter ?? p.clip) === undefined &&
    (p.cornerRadius ?? p.fillRule ?? p.hitTolerance) === undefined
  );
}

/**
 * The item of a plain block. These come by the thousand, and keeping their geometry until the next
 * frame costs more in garbage collection than making it whenever it is asked for.
 *
 * @internal
 */
export class PlainItem implements Item {
  declare readonly block: Block;
  declare readonly parent: Item | undefined;
  declare readonly index: number;
  declare readonly inherited: InheritedStyle;
  declare readonly color: string;

  constructor(
    block: Block,
    parent: Item | undefined,
    index: number,
    inherited: InheritedStyle,
    color: string,
  ) {
    this.block = block;
    this.parent = parent;
    this.index = index;
    this.inherited = inherited;
    this.color = color;
  }

  get matrix(): Matrix {
    const { x, y } = this.block.props;
    return matrix(1, 0, 0, 1, x ?? 0, y ?? 0);
  }

  get outline(): Outline {
    const p = this.block.props as Props;
    return this.block.type === 'circle'
      ? ellipseOutline(0, 0, p.radius)
      : rectOutline(0, 0, p.width, p.height);
  }

  get primitive(): PathPrimitive {
    return pathPrimitive(this.outline, this.color);
  }

  get parts(): PathPrimitive[] {
    return [this.primitive];
  }

  get bounds(): Box {
    return this.boundsIn(box());
  }

  get children(): readonly Item[] {
    return NONE;
  }

  get clip(): undefined {
    return undefined;
  }

  get effects(): null {
    return null;
  }

  /** Writes its bounds to a box that is used again. */
  boundsIn(out: Box): Box {
    const p = this.block.props as Props;
    const round = this.block.type === 'circle';
    const x = p.x ?? 0;
    const y = p.y ?? 0;
    out.minX = round ? x - p.radius : x;
    out.minY = round ? y - p.radius : y;
    out.maxX = x + (round ? p.radius : p.width);
    out.maxY = y + (round ? p.radius : p.height);
    return out;
  }
}

const scratch = box();

/** An item's bounds, which hold until the next call. */
export function boundsOf(item: Item): Box {
  return item instanceof PlainItem ? item.boundsIn(scratch) : item.bounds;
}
