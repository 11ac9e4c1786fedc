import {
  boxOfRect,
  type DrawContext,
  type Drawing,
  flag,
  GEOMETRY,
  inflate,
  invisibleArea,
  keyword,
  MEASURE,
  NODE,
  type Outline,
  type Part,
  PathMeasure,
  type PathOutline,
  pathPrimitive,
  placeText,
  type Point,
  polylineOutline,
  ratio,
  rectOutline,
  type SceneNode,
  size,
  SIZING,
  type SizingMode,
  solidPen,
  stageOf,
  strokeContains,
  text,
  type ValueType,
} from '../../src/core/extension.ts';
import { FOLLOWS, JOINS } from '../../src/editor/diagram/body.ts';
import { route, type Routing } from '../../src/editor/diagram/route.ts';
import { distance, type Side, SIDES, type Terminal } from '../../src/editor/diagram/terminal.ts';
import { type Dependencies, type Finder, follow } from '../../src/editor/diagram/tracker.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';
import { isSelector, reference } from '../motion/reference.ts';
import { End, type EndName } from './connector-ends.ts';

/** A connection that the user is making. */
export interface ConnectDetail {
  /** The connector: a new one, or the one whose end is being moved. */
  readonly connector: NcConnector;
  /** What it would start at. */
  readonly from: Element;
  /** What it would end at; `null` as a new one is begun. */
  readonly to: Element | null;
}

const NO_ROUTE = polylineOutline([]);
/** The px along and across the line in which an end can be taken hold of. */
const GRIP = { length: 32, width: 20 };
const LABEL_PADDING = { x: 5, y: 2 };

const side = keyword('auto', 'top', 'right', 'bottom', 'left');

const flagOrSelector: ValueType<boolean | string> = {
  expected: 'no value, or a selector',
  parse(value) {
    const selector = text.parse(value);
    if (!selector || /^(?:true|false)$/.test(selector)) return flag.parse(value);
    return isSelector(selector) ? selector : undefined;
  },
  format: (value) => (value === true ? '' : String(value)),
};

/**
 * A line between two elements, at any depth, which follows them.
 *
 * @tag nc-connector
 * @fires {CustomEvent<ConnectDetail>} nc-connectstart - The user is about to move one of its ends. Cancel it to refuse that.
 * @fires {CustomEvent<ConnectDetail>} nc-connect - The user has put one of its ends on something else. Cancel it to keep the old one.
 * @cssstate connecting - The user is holding one of its ends.
 */
export class NcConnector extends NcShape {
  /** What it starts at: a selector, or an element. */
  @attribute(reference) declare from: string | Element | undefined;
  /** What it ends at: a selector, or an element. */
  @attribute(reference) declare to: string | Element | undefined;
  /** The side that it leaves `from` by. With `auto` that is a port's own, or else the one that faces `to`. */
  @attribute(side, 'auto') declare fromSide: Side | 'auto';
  /** The side that it comes to `to` by. */
  @attribute(side, 'auto') declare toSide: Side | 'auto';
  /** How it is routed. An `orthogonal` one has only horizontal and vertical segments. */
  @attribute(keyword('straight', 'curved', 'orthogonal'), 'straight') declare routing: Routing;
  /** The radius of an orthogonal route's bends, in px. */
  @attribute(size, 6) declare bendRadius: number;
  /** Text to show on it. */
  @attribute(text, '') declare label: string;
  /** From 0 to 1: how far along it the label is. */
  @attribute(ratio, 0.5) declare labelPosition: number;
  /** Lets the user move its ends: to ports when bare, or also to what matches a selector. */
  @attribute(flagOrSelector, false) declare reconnectable: boolean | string;

  /** @internal */
  readonly [FOLLOWS] = true;
  /** @internal */
  readonly ends = { from: new End(this[NODE], 'from'), to: new End(this[NODE], 'to') };
  /** Asks for a new route. @internal */
  readonly reroute = follow({
    node: this[NODE],
    resolve: (find) =>
      [this.ends.from.resolve(this.from, find), this.ends.to.resolve(this.to, find)].includes(true),
    place: (find) => this.#follow(find),
  });

  #route = NO_ROUTE;

  /** The element that `from` names, if that is in its canvas. */
  get fromElement(): Element | null {
    stageOf(this)?.update();
    return this.ends.from.node?.element ?? null;
  }

  /** The element that `to` names, if that is in its canvas. */
  get toElement(): Element | null {
    stageOf(this)?.update();
    return this.ends.to.node?.element ?? null;
  }

  /** @internal */
  get [JOINS](): SceneNode[] {
    return [this.ends.from.node, this.ends.to.node].filter((node) => !!node);
  }

  override get [SIZING](): SizingMode {
    return 'none';
  }

  /** The point at a share of its length, from 0 to 1, in its own space. */
  pointAt(share: number): Point {
    stageOf(this)?.update();
    const path = new PathMeasure(this.#route);
    return path.pointAt(share * path.length);
  }

  override [MEASURE](): Outline {
    return this.#route;
  }

  /**
   * The end that a press at a point of its own space takes hold of.
   * @internal
   */
  endAt(point: Point): EndName | undefined {
    const { coordinates } = this.#route;
    if (!this.reconnectable || !coordinates.length) return;
    const [toStart, toEnd] = [0, -2].map((i) =>
      distance(point, { x: coordinates.at(i)!, y: coordinates.at(i + 1)! }),
    );
    if (Math.min(toStart, toEnd) <= GRIP.length) return toStart < toEnd ? 'from' : 'to';
  }

  protected override get form(): 'line' {
    return 'line';
  }

  protected outline(): Outline {
    return this.#route;
  }

  protected override draw(context: DrawContext): Drawing {
    const drawing = super.draw(context);
    const outline = this.#route;
    if (outline.verbs.length < 2) return drawing;
    const primitives = [...drawing.primitives];
    if (this.label) primitives.push(...this.#drawLabel(context));
    if (this.reconnectable) {
      const pen = { ...solidPen(GRIP.width), cap: 'butt' } as const;
      const grips = (point: Point): boolean =>
        !!this.endAt(point) && strokeContains(outline, pen, point);
      primitives.push(invisibleArea(inflate(outline.bounds, GRIP.width / 2), grips));
    }
    return { outline, primitives };
  }

  #drawLabel(context: DrawContext): Part[] {
    const block = context.text(this.label, { whiteSpace: 'pre-line' });
    const { width, height } = block;
    const path = new PathMeasure(this.#route);
    const centre = path.pointAt(this.labelPosition * path.length);
    const frame = { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
    const { x, y } = LABEL_PADDING;
    const plate = rectOutline(frame.x - x, frame.y - y, width + 2 * x, height + 2 * y, x);
    const { surface, text } = context.style;
    const bounds = boxOfRect(plate);
    return [
      pathPrimitive(plate, context.paint(surface, bounds)),
      ...placeText(block, frame, 'center', context.paint(text, bounds)),
    ];
  }

  #follow(find: Finder): Dependencies {
    const { from, to } = this.ends;
    from.refresh(this.from, find);
    to.refresh(this.to, find);
    const next = this.#findRoute();
    if (!samePath(next, this.#route)) this[NODE].mark(GEOMETRY);
    this.#route = next;
    const [a, b] = [from.dependencies, to.dependencies];
    return { places: [...a.places, ...b.places], shapes: [...a.shapes, ...b.shapes] };
  }

  #findRoute(): PathOutline {
    const { ends, fromSide, toSide, routing, bendRadius } = this;
    const from = ends.from.terminal(fromSide, routing === 'straight');
    const to = ends.to.terminal(toSide, routing === 'straight');
    if (!from || !to) return NO_ROUTE;
    if (ends.from.target !== ends.to.target) return route(from, to, routing, bendRadius);
    // No single line or curve gets round a corner of its own box.
    const leaving = (terminal: Terminal, direction: Point): Terminal => ({
      ...terminal,
      direction: terminal.direction ?? direction,
    });
    const radius = routing === 'curved' ? Infinity : bendRadius;
    return route(leaving(from, SIDES.right), leaving(to, SIDES.top), 'orthogonal', radius);
  }
}

function samePath(a: PathOutline, b: PathOutline): boolean {
  return (
    a.verbs === b.verbs && a.coordinates.every((value, i) => Object.is(value, b.coordinates[i]))
  );
}
