/** The hit tolerances in one scene. Picking has to search as far around a point as the greatest. */
export class Tolerances<Owner> {
  readonly #byOwner = new Map<Owner, number>();
  /** How many owners have each. There are few different ones, so the greatest is quick to find. */
  readonly #counts = new Map<number, number>();

  get greatest(): number {
    let greatest = 0;
    for (const tolerance of this.#counts.keys()) greatest = Math.max(greatest, tolerance);
    return greatest;
  }

  /** 0 forgets the owner. */
  set(owner: Owner, tolerance: number): void {
    if (!tolerance && !this.#byOwner.size) return;
    this.#count(this.#byOwner.get(owner) ?? 0, -1);
    this.#count(tolerance, 1);
    if (tolerance) this.#byOwner.set(owner, tolerance);
    else this.#byOwner.delete(owner);
  }

  #count(tolerance: number, change: number): void {
    if (!tolerance) return;
    const count = (this.#counts.get(tolerance) ?? 0) + change;
    if (count) this.#counts.set(tolerance, count);
    else this.#counts.delete(tolerance);
  }
}
