import { pathTo } from '../scene/measure.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import { protocolsOf, SHOWS_HTML } from '../scene/protocols.ts';
import type { Scene } from '../scene/scene.ts';
import { hasCssTransform } from '../style/css-transform.ts';
import { Branch } from './branch.ts';
import { CHUNK_WEIGHT, divide } from './chunk.ts';
import { DomBox } from './dom-box.ts';
import { IS_WEBKIT } from './engine.ts';
import { flatParent, templateOf } from './flat-tree.ts';
import { isElement, isText } from './realm.ts';
import { BOXLESS, Slots } from './slots.ts';

const NO_BRANCHES: readonly Branch[] = [];

/** Has the page render just those elements of a scene that need it, and their ancestors. */
export class RenderedTree {
  /** The nodes that the browser animates. A change counts from the next `followAnimated`. */
  readonly animated = new Set<SceneNode>();
  /** The branches that have chunks. */
  readonly chunked = new Set<Branch>();
  readonly #scene: Scene;
  readonly #branches = new Map<SceneNode, Branch>();
  /** Labels are slotted by hand, so new text nodes have to be noticed. */
  readonly #labels = new MutationObserver(
    (records) => this.#noteLabels(records) && this.#slotAll(),
  );
  readonly #boxless = new WeakSet<SceneNode>();
  /** The branches whose slots have to be assigned again. */
  readonly #unslotted = new Set<Branch>();
  #animatedBefore = new Set<SceneNode>();

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  branchOf(node: SceneNode): Branch | undefined {
    return this.#branches.get(node);
  }

  /** Follows the scene's changes of presence. */
  update(): void {
    const { presenceChanged } = this.#scene;
    this.#noteLabels(this.#labels.takeRecords());
    for (const node of presenceChanged) this.#revise(node);
    presenceChanged.clear();
    this.#slotAll();
  }

  followAnimated(): void {
    const before = this.#animatedBefore;
    const now = (this.#animatedBefore = new Set(this.animated));
    for (const node of before) if (!now.has(node)) this.#revise(node);
    for (const node of now) if (!this.#branches.get(node)?.animated) this.#revise(node);
    this.#slotAll();
  }

  /** A transform on a box of its own would move the real boxes inside it a second time. */
  checkDisplay(node: SceneNode): void {
    const branch = this.#branches.get(node);
    const moves =
      !!branch &&
      (branch.animated ||
        ((!!branch.children?.size || !!node.element.shadowRoot) && hasCssTransform(node)));
    const boxless = moves && node.presence !== 'box' && !!node.parent;
    if (boxless === this.#boxless.has(node)) return;
    this.#boxless[boxless ? 'add' : 'delete'](node);
    if (IS_WEBKIT && boxless && !node.element.shadowRoot) this.#slot(branch);
    node.setState(BOXLESS, boxless);
    // The rule for that state is in the parent's shadow root.
    if (boxless && !branch.parent?.node.element.shadowRoot && branch.parent)
      this.#slot(branch.parent);
  }

  stop(): void {
    this.#labels.disconnect();
    this.chunked.forEach(dropChunks);
    this.chunked.clear();
    this.#branches.clear();
    this.#unslotted.clear();
    this.#animatedBefore.clear();
  }

  /** Gives a node a branch or takes it away, as it now needs. */
  #revise(node: SceneNode): void {
    const inScene = node.scene === this.#scene;
    const animated = inScene && this.#animatedBefore.has(node);
    let branch = this.#branches.get(node);
    if (inScene && (animated || node.presence !== 'none' || branch?.children?.size)) {
      branch = this.#attach(node);
      branch.animated = animated;
      this.#unslotted.add(branch);
    } else if (branch) {
      this.#branches.delete(node);
      this.#unslotted.delete(branch);
      this.chunked.delete(branch);
      dropChunks(branch);
      this.#detach(branch);
      branch.children = undefined;
      if (!inScene) return;
      this.#slot(branch);
    }
    if (branch?.bounds && node.presence !== 'box') {
      DomBox.of(node).retire();
      branch.bounds = undefined;
      branch.pose = '';
    }
  }

  /** Makes sure that the node and its ancestors have branches, each in that of its parent. */
  #attach(node: SceneNode): Branch {
    let branch = this.#branches.get(node);
    if (!branch) this.#branches.set(node, (branch = new Branch(node)));
    if (!node.parent) return branch;
    const parent = this.#attach(node.parent);
    if (branch.parent !== parent) {
      // It joins first, so that an ancestor of both places is not left empty in between.
      (parent.children ??= new Set()).add(branch);
      this.#detach(branch);
      branch.parent = parent;
    } else if (branch.order === node.order) {
      return branch;
    }
    branch.order = node.order;
    this.#unslotted.add(parent).add(branch);
    return branch;
  }

  #detach(branch: Branch): void {
    const { parent } = branch;
    branch.parent = branch.chunk = undefined;
    if (parent?.children?.delete(branch)) this.#revise(parent.node);
  }

  /** Returns whether anything has come that no update of the scene will tell of. */
  #noteLabels(records: MutationRecord[]): boolean {
    let any = false;
    for (const { target, addedNodes } of records) {
      const branch = addedNodes.length && this.#branches.get(nodeOf(target)!);
      if (!branch) continue;
      this.#unslotted.add(branch);
      any ||= [...addedNodes].some((added) => !nodeOf(added));
    }
    return any;
  }

  /** Children come first, since their weights decide whether their parent has chunks. */
  #slotAll(): void {
    const levels: Set<Branch>[] = [];
    for (const branch of this.#unslotted)
      (levels[Math.max(0, pathTo(branch.node).length - 1)] ??= new Set()).add(branch);
    for (let depth = levels.length - 1; depth >= 0; depth--) {
      for (const branch of levels[depth] ?? []) {
        if (branch.node.scene !== this.#scene) continue;
        const switched = weigh(branch);
        if (switched) this.chunked[branch.chunks ? 'add' : 'delete'](branch);
        if (switched || this.#unslotted.has(branch)) this.#slot(branch);
        branch.stale = true;
        branch.chunk?.invalidate();
        if (branch.parent) (levels[depth - 1] ??= new Set()).add(branch.parent);
      }
    }
    this.#unslotted.clear();
  }

  /** A shadow root costs more than all else in an element, so there is none where it would change nothing. */
  #needsSlots(branch: Branch): boolean {
    const { element, presence } = branch.node;
    if (presence === 'box' || branch.animated) return true;
    // WebKit restyles for a state in a `::slotted` rule only an element that has a shadow root.
    if (IS_WEBKIT && this.#boxless.has(branch.node)) return true;
    if (element.shadowRoot) return !!branch.children?.size || Slots.canHost(element);
    if (!branch.children?.size) return false;
    if (presence !== 'none' || branch.chunks) return true;
    // Without the root's styles, two texts would be read as one line.
    let inFlow = 0;
    for (let child = element.firstChild; child; child = child.nextSibling) {
      const node = nodeOf(child);
      if (!node && !isElement(child) && !(isText(child) && child.data.trim())) continue;
      if (!node || !this.#branches.has(node) || this.#boxless.has(node)) return true;
      if (node.presence !== 'box' && ++inFlow > 1) return true;
    }
    return false;
  }

  #slot(branch: Branch): void {
    const { node, chunks } = branch;
    const { element, presence } = node;
    if (node.isPart || !this.#needsSlots(branch)) return this.checkDisplay(node);
    const labelled = presence !== 'none';
    const wrapped = byWrapper(branch);
    const branchesOf = (child: Node): readonly Branch[] => {
      const inner = this.#branches.get(nodeOf(child)!);
      return inner?.parent === branch ? [inner] : (wrapped.get(child) ?? NO_BRANCHES);
    };
    let leavesOut = false;
    const isShown = (child: Node): boolean => {
      if (!nodeOf(child)) return labelled || wrapped.has(child);
      const shown = this.#branches.get(nodeOf(child)!)?.parent === branch;
      leavesOut ||= !shown;
      return shown;
    };
    const slots = Slots.of(element);
    if (chunks) {
      branch.chunks = divide(slots.childrenThat(isShown), branchesOf, chunks);
      slots.showChunks(branch.chunks.map((chunk) => chunk.element));
    } else {
      slots.show(isShown);
    }
    if (labelled) this.#labels.observe(element, { childList: true });
    // Events on a link's shapes must pass through its `<a>`.
    if (presence === 'box' && leavesOut) slots.includeAll();
    this.checkDisplay(node);
  }
}

/** Works out a branch's weight. Returns whether it has started or ceased to need chunks. */
function weigh(branch: Branch): boolean {
  const { node, chunks } = branch;
  let content = 0;
  branch.hasBoxes = node.presence === 'box';
  for (const child of branch.children ?? NO_BRANCHES) {
    content += child.weight;
    branch.hasBoxes ||= child.hasBoxes;
  }
  const chunked =
    content > (chunks ? 1 : 2) * CHUNK_WEIGHT &&
    !(node.isPart || templateOf(node.element) || protocolsOf(node)[SHOWS_HTML]);
  branch.weight = Number(node.presence !== 'none' || branch.animated) + (chunked ? 1 : content);
  if (chunked === !!chunks) return false;
  if (chunked) branch.chunks = [];
  else dropChunks(branch);
  return true;
}

function dropChunks(branch: Branch): void {
  if (!branch.chunks) return;
  for (const chunk of branch.chunks) chunk.remove();
  for (const child of branch.children ?? NO_BRANCHES) child.chunk = undefined;
  branch.chunks = undefined;
}

/** The children that are not directly inside the node's element, by the wrapper that is. */
function byWrapper({ node: { element: host }, children }: Branch): Map<Node, Branch[]> {
  const wrapped = new Map<Node, Branch[]>();
  for (const child of children ?? NO_BRANCHES) {
    let top: Element | null = child.node.element;
    if (top.parentNode === host) continue;
    while (top && top !== host && top.parentNode !== host) top = flatParent(top);
    if (top && top !== host && !wrapped.get(top)?.push(child)) wrapped.set(top, [child]);
  }
  return wrapped;
}
