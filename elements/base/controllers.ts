import type { ReactiveController } from '@lit/reactive-element';
import type { SceneNode } from '../../src/core/scene/node.ts';
import { stageOf } from '../../src/core/stage/stage.ts';
import { type QueuedUpdate, queueUpdate } from '../../src/core/stage/update-queue.ts';
import { messageOf } from '../../src/core/values/messages.ts';

/**
 * The Lit controllers of one element, and the update cycle that they see. Only an element that has
 * a controller pays for this.
 */
export class Controllers implements QueuedUpdate {
  readonly node: SceneNode;
  readonly #all = new Set<ReactiveController>();
  /** As in Lit, the first update waits until the element has been connected. */
  #enabled = false;
  /** From `hostUpdate` to `hostUpdated`, in which a request is part of the current update. */
  #updating = false;
  #observing = false;

  constructor(node: SceneNode) {
    this.node = node;
  }

  add(controller: ReactiveController): void {
    this.#all.add(controller);
    if (!this.#observing && (controller.hostUpdate || controller.hostUpdated)) {
      this.#observing = true;
      this.node.observe({ propertyChanged: () => this.requestUpdate() });
    }
    const { element } = this.node;
    // In the constructor of an upgrade it is connected already, and its `connectedCallback` is to come.
    if (!element.isConnected || !element.matches(':defined')) return;
    this.#enabled = true;
    this.#call(controller, 'hostConnected');
    this.requestUpdate();
  }

  delete(controller: ReactiveController): void {
    this.#all.delete(controller);
  }

  connected(): void {
    const first = !this.#enabled;
    this.#enabled = true;
    this.#callAll('hostConnected');
    if (first) this.requestUpdate();
  }

  disconnected(): void {
    this.#callAll('hostDisconnected');
  }

  requestUpdate(): void {
    if (this.#enabled && this.#observing && !this.#updating) queueUpdate(this);
  }

  performUpdate(): void {
    this.#updating = true;
    this.#callAll('hostUpdate');
    this.#updating = false;
    this.#callAll('hostUpdated');
  }

  #callAll(hook: keyof ReactiveController): void {
    for (const controller of this.#all) this.#call(controller, hook);
  }

  #call(controller: ReactiveController, hook: keyof ReactiveController): void {
    try {
      controller[hook]?.();
    } catch (error) {
      // Outside a canvas there is nothing to fire `nc-error`.
      if (!stageOf(this.node.element)) reportError(error);
      else this.node.fault(hook, `had a controller fail in ${hook}: ${messageOf(error)}`);
    }
  }
}
