import { box, type Box, include, isEmpty, overlaps, rectOfBox, transformBox } from '../math/box.ts';
import { matrix, type Matrix, multiply, type Point } from '../math/matrix.ts';
import { geometryBounds } from '../scene/measure.ts';
import { protocolsOf, SCROLLS, SHOWS_HTML } from '../scene/protocols.ts';
import { sameItems } from '../values/same-items.ts';
import type { Branch } from './branch.ts';
import { cssTransform } from './dom-box.ts';
import { create } from './elements.ts';
import { SlotList, type Slottable } from './slot-list.ts';

/** The weight at which a chunk is full. Insertions can take it to twice this. */
export const CHUNK_WEIGHT = 64;
/** Browsers lay out nothing larger than about this many px. */
const MAX_SIDE = 2 ** 23;
const CAN_SKIP = globalThis.CSS?.supports?.('overflow-clip-margin', '1px');

/** What is rendered in a chunk, as far as that decides how the chunk is. */
interface Contents {
  /** In the space of the chunk's host. */
  readonly bounds: Box;
  /** Some of it lies above what is outside the chunk. */
  hasPortal: boolean;
  /** Some of it is visible HTML, or is animated by the browser. */
  needsRendering: boolean;
}

const chunkOf = new WeakMap<Slottable, Chunk>();

/**
 * A run of siblings that the page moves as one, and skips while it is out of view. The browser still
 * lets focus, find in page and screen readers reach what it skips.
 */
export class Chunk {
  readonly element: HTMLElement;
  members: readonly Branch[] = [];
  /** Its members have to be placed again. */
  stale = true;
  readonly #slots = new SlotList();
  #contents: Contents | undefined;
  #isOpen = false;
  #placement = '';
  #inView = false;
  #css = '';

  constructor() {
    this.element = create('div', '', create('span', '', this.#slots.first));
  }

  get contents(): Contents {
    return this.#contents ?? this.#measure();
  }

  /** Its members are placed as if it were not there, since others lie between them in paint order. */
  get isOpen(): boolean {
    if (!this.#contents) this.#measure();
    return this.#isOpen;
  }

  /** Its place among the host's children in paint order. */
  get rank(): number {
    return this.members.find(({ hasBoxes }) => hasBoxes)?.node.rank ?? -1;
  }

  /** The point of the host's space that its members are placed from. */
  get origin(): Point {
    const { x, y, width, height } = rectOfBox(this.contents.bounds);
    const margin = Math.min(width, height) / 2;
    return { x: x + margin, y: y + margin };
  }

  invalidate(): void {
    this.#contents = undefined;
    this.stale = true;
  }

  fill(nodes: readonly Slottable[], members: readonly Branch[]): void {
    if (!this.#slots.assign(nodes) && sameItems(members, this.members)) {
      if (members.every((member) => member.chunk === this)) return;
    }
    for (const node of nodes) chunkOf.set(node, this);
    for (const member of members) member.chunk = this;
    this.members = members;
    this.invalidate();
  }

  /**
   * A box with an area would take the pointer from whatever lies under it. So it is a line through
   * the middle of its contents, and its clip margin reaches around them.
   */
  place(toHolder: Matrix, zIndex: number): void {
    const { width, height } = rectOfBox(this.contents.bounds);
    const least = Math.min(width, height);
    const { x, y } = this.origin;
    this.#placement =
      `position:absolute;inset:0 auto auto 0;z-index:${zIndex};` +
      `width:${Math.ceil(width - least)}px;height:${Math.ceil(height - least)}px;` +
      `overflow-clip-margin:${Math.ceil(least / 2) + 2}px;` +
      cssTransform(multiply(toHolder, matrix(1, 0, 0, 1, x, y)));
    this.#apply();
  }

  unplace(): void {
    this.#placement = '';
    this.stale = true;
    this.#apply();
  }

  /** Tells it what the canvas shows of its host's space. Chromium lets no pointer into a clip margin. */
  see(view: Box): void {
    const inView =
      overlaps(view, this.contents.bounds) && this.members.some(({ hasBoxes }) => hasBoxes);
    if (inView === this.#inView) return;
    this.#inView = inView;
    this.#apply();
  }

  remove(): void {
    this.#slots.assign([]);
    this.element.remove();
  }

  #measure(): Contents {
    const contents = { bounds: box(), hasPortal: false, needsRendering: false };
    for (const member of this.members) addBranch(contents, member, member.node.matrix);
    const { width, height } = rectOfBox(contents.bounds);
    const stacked = this.members.filter(({ hasBoxes }) => hasBoxes).map(({ node }) => node);
    this.#isOpen =
      contents.hasPortal ||
      Math.max(width, height) > MAX_SIDE ||
      stacked.some(
        (node) => node.zIndex !== stacked[0].zIndex || node.sortKey !== stacked[0].sortKey,
      );
    return (this.#contents = contents);
  }

  #apply(): void {
    const skippable = CAN_SKIP && this.#placement && !this.#inView && !this.contents.needsRendering;
    const css = this.#placement + (skippable ? 'content-visibility:auto' : '');
    if (css !== this.#css) this.element.style.cssText = this.#css = css;
  }
}

/** Without a transform to the host's space, the branch is inside a scroller and takes no room. */
function addBranch(contents: Contents, branch: Branch, toHost: Matrix | undefined): void {
  const { node, chunks, children } = branch;
  if (!node.shown) return;
  const protocols = protocolsOf(node);
  contents.hasPortal ||= node.portal && branch.hasBoxes;
  contents.needsRendering ||= branch.animated || !!protocols[SHOWS_HTML];
  if (toHost && node.presence !== 'none') {
    const own = branch.bounds ?? geometryBounds(node);
    // An empty box still lies somewhere.
    include(contents.bounds, transformBox(toHost, isEmpty(own) ? box(0, 0, 0, 0) : own));
  }
  if (protocols[SCROLLS]) toHost = undefined;
  for (const { contents: inner } of chunks ?? []) {
    contents.hasPortal ||= inner.hasPortal;
    contents.needsRendering ||= inner.needsRendering;
    if (toHost) include(contents.bounds, transformBox(toHost, inner.bounds));
  }
  for (const child of children ?? []) {
    if (!child.chunk) addBranch(contents, child, toHost && multiply(toHost, child.node.matrix));
  }
}

/**
 * Shares a host's rendered children out among chunks. Each stays in the one that it had where it can,
 * so that an insertion disturbs no others.
 */
export function divide(
  nodes: readonly Slottable[],
  branchesOf: (node: Slottable) => readonly Branch[],
  before: readonly Chunk[],
): Chunk[] {
  const unused = new Set(before);
  const runs: { chunk: Chunk; nodes: Slottable[]; members: Branch[]; weight: number }[] = [];
  for (const node of nodes) {
    const had = chunkOf.get(node);
    let run = runs.at(-1);
    if (had && had !== run?.chunk && unused.delete(had)) {
      runs.push((run = { chunk: had, nodes: [], members: [], weight: 0 }));
    } else if (!run || run.weight >= (had === run.chunk ? 2 : 1) * CHUNK_WEIGHT) {
      runs.push((run = { chunk: new Chunk(), nodes: [], members: [], weight: 0 }));
    }
    run.nodes.push(node);
    for (const branch of branchesOf(node)) {
      run.members.push(branch);
      run.weight += branch.weight;
    }
  }
  for (const chunk of unused) chunk.remove();
  for (const { chunk, nodes, members } of runs) chunk.fill(nodes, members);
  return runs.map(({ chunk }) => chunk);
}
