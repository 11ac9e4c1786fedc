import { MAX_ROUNDS } from '../limits.ts';
import type { SceneNode } from '../scene/node.ts';
import { shared } from '../version.ts';

/** The update of an element that has controllers or a template. */
export interface QueuedUpdate {
  readonly node: SceneNode;
  performUpdate(): void;
}

const queue = shared('updates', () => ({ updates: new Set<QueuedUpdate>(), flushing: false }));

/** Runs an update in a microtask, as Lit does, or sooner if a canvas updates before that. */
export function queueUpdate(update: QueuedUpdate): void {
  if (!queue.updates.size) queueMicrotask(flushUpdates);
  queue.updates.add(update);
}

export function flushUpdates(): void {
  if (queue.flushing || !queue.updates.size) return;
  queue.flushing = true;
  const rounds = new Map<QueuedUpdate, number>();
  // Iterating a set also visits what is added meanwhile.
  for (const update of queue.updates) {
    queue.updates.delete(update);
    const round = (rounds.get(update) ?? 0) + 1;
    rounds.set(update, round);
    if (round <= MAX_ROUNDS) update.performUpdate();
    else
      update.node.fault(
        'updates',
        `did not settle: each of ${MAX_ROUNDS} updates asked for another`,
      );
  }
  queue.flushing = false;
}
