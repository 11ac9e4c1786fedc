import {
  createPart,
  type Drawing,
  fire,
  flag,
  GEOMETRY,
  NODE,
  nodeOf,
  OVERLAY,
  type Point,
  rectOutline,
  restrict,
  type SceneNode,
  stageOf,
  text,
  whileStaged,
} from '../../../src/core/extension.ts';
import {
  contactsOf,
  lastingContacts,
  listContacts,
  solidContactsIn,
} from '../../../src/game/collision/changes.ts';
import { type Contact, type Contacts, Search } from '../../../src/game/collision/contacts.ts';
import { debugBatch } from '../../../src/game/collision/debug.ts';
import { Footing } from '../../../src/game/collision/footing.ts';
import { cast, type SegmentHit, select } from '../../../src/game/collision/queries.ts';
import { watchScene } from '../../../src/game/watch.ts';
import { clockOf } from '../../../src/motion/clock.ts';
import { Ticking } from '../../../src/motion/ticking.ts';
import { attribute } from '../../base/attribute.ts';
import { NcBehavior } from '../../base/behavior.ts';
import { isSelector } from '../../motion/reference.ts';

const selector = restrict(text, 'a CSS selector', isSelector);

const synced = { changed: (collisions: NcCollisions) => collisions.syncTicking() };

/**
 * Watches the elements inside its parent for collisions, in each step of the canvas's clock. Its
 * events also fire on the subject, from which they do not bubble.
 *
 * @tag nc-collisions
 * @fires {CustomEvent<Contact>} nc-collisionstart - A subject has met an obstacle.
 * @fires {CustomEvent<Contact>} nc-collisionstay - They are still in contact, one step later.
 * @fires {CustomEvent<Contact>} nc-collisionend - They have parted, or one is hidden or gone.
 */
export class NcCollisions extends NcBehavior {
  /** A CSS selector for the elements that run into things. */
  @attribute(selector, '') declare subjects: string;
  /** A CSS selector for what they run into. Unset, the subjects run into one another. */
  @attribute(selector, '') declare obstacles: string;
  /** Keeps subjects out of obstacles. */
  @attribute(flag, false, synced) declare solid: boolean;
  /** Outlines the colliders, above the scene. */
  @attribute(flag, false, synced) declare debug: boolean;

  readonly #blocking = new Ticking(this[NODE], () => this.#step(), 'block');
  readonly #detecting = new Ticking(this[NODE], () => this.#step(), 'react');
  readonly #footings = new WeakMap<SceneNode, Footing>();
  #contacts: Contacts = new Map();
  #outlines: SceneNode | undefined;

  readonly [OVERLAY] = true;

  constructor() {
    super();
    this.syncTicking();
    whileStaged(this[NODE], (stage) => {
      const read = (): Contacts | undefined => (this.solid ? this.#contacts : undefined);
      solidContactsIn(stage).add(read);
      return () => solidContactsIn(stage).delete(read);
    });
    watchScene(this[NODE], (stage) => {
      if (this.debug) this.#outlines!.mark(GEOMETRY);
      if (stage.renderMode !== 'on-demand') clockOf(stage).wake();
    });
  }

  /** The contacts that the last step found. */
  get contacts(): Contact[] {
    return listContacts(this.#contacts);
  }

  /** Where two elements collide right now, whatever the selectors are, or `null`. */
  test(subject: Element, obstacle: Element): Contact | null {
    const space = this.#spaceNow();
    const [first, second] = [subject, obstacle].map(nodeOf);
    if (!space || first?.scene !== space.scene || second?.scene !== space.scene) return null;
    const search = new Search(space.scene!.root, [second], 1);
    search.detect(first, false);
    return search.contacts.get(first.element)?.get(second.element)?.[0] ?? null;
  }

  /** The obstacles that hold a point of its parent's space. */
  obstaclesAt(x: number, y: number): HTMLElement[] {
    return this.cast({ x, y }, { x, y }).map(({ obstacle }) => obstacle);
  }

  /** Where a segment in its parent's space first meets each obstacle, nearest first. */
  cast(from: Point, to: Point): SegmentHit[] {
    if (![from?.x, from?.y, to?.x, to?.y].every(Number.isFinite)) {
      throw new TypeError('<nc-collisions> expected points with a finite x and y');
    }
    const space = this.#spaceNow();
    return space ? cast(select(space, this.obstacles || this.subjects), space, from, to) : [];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#contacts = new Map();
  }

  /** @internal */
  syncTicking(): void {
    const node = this[NODE];
    this.#blocking.running = this.solid;
    this.#detecting.running = !this.solid;
    if (this.debug) this.#outlines ??= createPart(node, () => this.#drawOutlines());
    node.portal ||= this.debug;
    node.hidden = !this.debug;
  }

  #spaceNow(): SceneNode | null {
    stageOf(this)?.update();
    return this[NODE].parent;
  }

  #step(): void {
    const space = this[NODE].parent!;
    const subjects = select(space, this.subjects);
    const obstacles = this.obstacles ? select(space, this.obstacles) : subjects;
    const search = new Search(space, obstacles, subjects.length);
    const [before, { contacts }, { solid }] = [this.#contacts, search, this];
    for (const node of subjects) {
      if (solid) search.block(node, contactsOf(before, node.element), this.#footingOf(node));
      else search.detect(node, true);
    }
    const lasting = lastingContacts(before, contacts, solid);
    const ended = this.contacts.filter((one) => !lasting.has(one));
    this.#contacts = contacts;
    // With nothing in contact there is nothing to tell until something moves.
    this.#blocking.passive = this.#detecting.passive = !contacts.size;
    if (this.debug && (before.size || contacts.size)) this.#outlines!.mark(GEOMETRY);
    for (const contact of ended) this.#tell('nc-collisionend', contact);
    for (const contact of this.contacts) {
      const { subject, obstacle } = contact;
      const known = lasting.has(contact);
      // A listener may have used one of them up: a bullet must not hit twice.
      if (isInPlay(subject) && isInPlay(obstacle)) {
        this.#tell(known ? 'nc-collisionstay' : 'nc-collisionstart', contact);
      } else if (!known) {
        const own = contacts.get(subject)!;
        own.set(
          obstacle,
          own.get(obstacle)!.filter((one) => one !== contact),
        );
      }
    }
  }

  /** The subject's copy does not bubble, so that an ancestor of both hears the event once. */
  #tell(type: string, contact: Contact): void {
    fire(this, type, contact);
    contact.subject.dispatchEvent(new CustomEvent(type, { detail: contact }));
  }

  #footingOf(node: SceneNode): Footing {
    if (!this.#footings.has(node)) this.#footings.set(node, new Footing());
    return this.#footings.get(node)!;
  }

  #drawOutlines(): Drawing {
    const space = this[NODE].parent!;
    const subjects = new Set(select(space, this.subjects));
    const touching = new Set(this.contacts.flatMap(({ subject, obstacle }) => [subject, obstacle]));
    const all = new Set([...select(space, this.obstacles), ...subjects]);
    const batch = debugBatch([...all], space, (node) =>
      touching.has(node.element) ? '#f33' : subjects.has(node) ? '#0c4' : '#09f',
    );
    return { outline: rectOutline(0, 0, 0, 0), primitives: [batch] };
  }
}

const isInPlay = (element: HTMLElement): boolean => element.isConnected && !element.hidden;
