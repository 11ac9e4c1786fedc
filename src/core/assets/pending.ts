/** The loads that a canvas is waiting for. */
export class Pending {
  readonly #loads = new Set<Promise<unknown>>();

  get size(): number {
    return this.#loads.size;
  }

  add(load: Promise<unknown>): void {
    if (this.#loads.has(load)) return;
    this.#loads.add(load);
    const forget = (): boolean => this.#loads.delete(load);
    load.then(forget, forget);
  }

  /** Settles when the loads added so far have ended, well or not. */
  async ended(): Promise<void> {
    await Promise.allSettled(this.#loads);
  }
}
