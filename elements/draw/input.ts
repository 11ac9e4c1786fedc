import {
  create,
  type Grab,
  messageOf,
  multiply,
  NODE,
  nodeOf,
  type Point,
  quote,
  type SceneNode,
  untransformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { identify, type Item, matrixToPicture } from '../../src/draw/items.ts';
import type { BlockHandler, BlockProps, LinkProps } from '../../src/draw/props.ts';
import { safeUrl } from '../core/link.ts';
import type { NcDraw } from './draw.ts';

const HANDLERS = {
  click: 'onClick',
  dblclick: 'onDoubleClick',
  contextmenu: 'onContextMenu',
  pointerdown: 'onPointerDown',
  pointermove: 'onPointerMove',
  pointerup: 'onPointerUp',
  wheel: 'onWheel',
} as const;

/** An item and its ancestors, innermost first. */
const chainOf = (item: Item | undefined): Item[] => (item ? [item, ...chainOf(item.parent)] : []);

const isDraggable = ({ block: { props } }: Item): boolean =>
  !!(props.onDrag ?? props.onDragStart ?? props.onDragEnd);

/** Hands the input of one `<nc-draw>` to its blocks. @internal */
export class BlockInput {
  /** Where the pointer is on the canvas, while it is over the element. */
  pointer: Point | undefined;
  /** The tooltip has been sent away, until the pointer comes to another block that has one. */
  #dismissed: string | undefined;
  #hovered = new Map<string, Item>();
  #pressed: string[] = [];
  #dragged: Item | undefined;
  readonly #element: NcDraw;
  readonly #node: SceneNode;

  constructor(element: NcDraw) {
    this.#element = element;
    this.#node = element[NODE];
    for (const type of [...Object.keys(HANDLERS), 'pointerover', 'pointerout', 'auxclick']) {
      element.addEventListener(type, (event) => this.#onEvent(event as PointerEvent), {
        passive: false,
      });
    }
  }

  /** What the hovered block, or its nearest ancestor that has one, shows in the newest description. */
  latestTooltip(): BlockProps['tooltip'] {
    const item = this.#tooltipOwner && this.#successor(this.#tooltipOwner);
    const props = item?.block.props as LinkProps | undefined;
    return props?.tooltip ?? props?.href;
  }

  get #tooltipOwner(): Item | undefined {
    const [id, item] = this.#withTooltip ?? [];
    return id === this.#dismissed || this.#dragged ? undefined : item;
  }

  get #withTooltip(): [string, Item] | undefined {
    return [...this.#hovered].find(([, { block }]) => block.props.tooltip || block.type === 'link');
  }

  cursorAt(item: Item | undefined): string {
    const cursors = chainOf(this.#dragged ?? item).map((up) => {
      const { type, props } = up.block;
      return (
        props.cursor ??
        (type === 'link' ? 'pointer' : isDraggable(up) && (this.#dragged ? 'grabbing' : 'grab'))
      );
    });
    return cursors.find(Boolean) || '';
  }

  dismissTooltip(): void {
    if (this.#tooltipOwner) this.#element.requestUpdate();
    this.#dismissed = this.#withTooltip?.[0];
  }

  /** Tells blocks of the pointer's coming and going. Call it after a frame too, as they may have moved. */
  hover(): void {
    const [before, hadTooltip] = [this.#hovered, this.#withTooltip?.[0]];
    this.#dragged &&= this.#successor(this.#dragged) ?? this.#dragged;
    const under = this.pointer && (this.#dragged ?? this.#element.itemAt(this.pointer));
    const after = (this.#hovered = new Map(chainOf(under).map((item) => [identify(item), item])));
    for (const [id, { block }] of before)
      if (!after.has(id)) this.#call(block.props.onHover, false);
    for (const [id, { block }] of [...after].reverse())
      if (!before.has(id)) this.#call(block.props.onHover, true);
    if (hadTooltip === this.#withTooltip?.[0]) return;
    this.#dismissed = undefined;
    this.#element.requestUpdate();
  }

  /** Forgets the pointer, without a word to any block. */
  reset(): void {
    this.pointer = undefined;
    this.#hovered.clear();
  }

  /** Follows a press, if it is on a block that can be dragged. */
  grab(from: Point): Grab | undefined {
    let item = chainOf(this.#element.itemAt(from)).find(isDraggable);
    if (!item) return;
    const latest = (): BlockProps => {
      item = this.#successor(item!) ?? this.#dragged ?? item!;
      return item.block.props;
    };
    return {
      element: this.#element,
      start: () => {
        this.#dragged = item;
        this.#call(latest().onDragStart);
        return true;
      },
      move: (to, event) => {
        const { onDrag } = latest();
        const [before, { x, y }] = [
          this.#within(item!.parent, from),
          this.#within(item!.parent, (from = to)),
        ];
        this.#call(onDrag, event, { x, y, dx: x - before.x, dy: y - before.y });
      },
      end: (cancelled) => {
        const { onDragEnd } = latest();
        this.#dragged = undefined;
        this.#call(onDragEnd, cancelled);
      },
    };
  }

  #onEvent(event: PointerEvent): void {
    if (event.composedPath().find(nodeOf) !== this.#element) return;
    const { type, canvasX: x, canvasY: y } = event;
    if (type.startsWith('pointer')) {
      this.pointer = type === 'pointerout' ? undefined : { x, y };
      this.hover();
      if (type === 'pointerdown') this.dismissTooltip();
      else if (this.#tooltipOwner) this.#element.requestUpdate();
    }
    let chain = chainOf(this.#element.itemAt({ x, y }));
    const target = chain[0]?.block;
    if (type === 'pointerdown') this.#pressed = chain.map(identify);
    // As in HTML, a click belongs to what holds both the press and the release.
    if (type.endsWith('click'))
      chain = chain.filter((item) => this.#pressed.includes(identify(item)));
    for (const item of chain) {
      const handler = item.block.props[HANDLERS[type as 'click']] as BlockHandler | undefined;
      if (handler && !event.cancelBubble)
        this.#call(handler, event, { ...this.#within(item, { x, y }), target });
    }
    const link = chain.find(({ block }) => block.type === 'link');
    const opens = type === 'click' || (type === 'auxclick' && event.button === 1);
    if (link && opens && !event.defaultPrevented) this.#open(link.block.props as LinkProps, event);
  }

  #open({ href, target = '' }: LinkProps, event: MouseEvent): void {
    if (!URL.canParse(href, document.baseURI) || !safeUrl.parse(href)) {
      return this.#node.fault(
        'link',
        `has a link to "${quote(href)}"; expected ${safeUrl.expected}`,
      );
    }
    const anchor = Object.assign(create('a'), {
      href,
      target: event.button ? '_blank' : target,
      rel: 'noopener',
    });
    // The copy has the modifier keys. Firefox follows a link only for the main button.
    anchor.dispatchEvent(new MouseEvent('click', event.button ? {} : event));
  }

  /** Each frame has new blocks, whose handlers and tooltips see newer state. */
  #successor(item: Item): Item | undefined {
    const id = identify(item);
    const { key } = item.block.props;
    return this.#element.findItem((other) =>
      key === undefined
        ? other.index === item.index && identify(other) === id
        : other.block.props.key === key,
    );
  }

  /** A point of the canvas in an item's space. */
  #within(item: Item | undefined, { x, y }: Point): Point {
    return untransformPoint(multiply(worldMatrix(this.#node), matrixToPicture(item)), x, y);
  }

  /** A handler is there to change what is described next. */
  #call<Args extends unknown[]>(
    handler: ((...args: Args) => void) | undefined,
    ...args: Args
  ): void {
    if (!handler) return;
    this.#element.requestUpdate();
    try {
      handler(...args);
    } catch (error) {
      this.#node.fault('handler', `has a handler that failed: ${messageOf(error)}`);
    }
  }
}
