import { type Edit, type EditReason, sequence } from './history.ts';

/** After a pause of this many ms, an app that keeps its own history is told of a run. */
const PAUSE = 500;

export interface KeyRunHost {
  /** The app keeps the history, so it has to hear of a whole run at once. */
  holdsBack(): boolean;
  commit(edit: Edit, reason: EditReason, run?: object): void;
}

/** Makes one edit of key presses that do the same to the same elements. */
export class KeyRun {
  readonly #host: KeyRunHost;
  #run: { reason: EditReason; pending?: Edit } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: KeyRunHost) {
    this.#host = host;
  }

  /** Call `end` when the selection changes. */
  add(edit: Edit, reason: EditReason): void {
    if (this.#run?.reason !== reason) this.end();
    const run = (this.#run ??= { reason });
    if (!this.#host.holdsBack()) return this.#host.commit(edit, run.reason, run);
    run.pending = sequence(run.pending, edit);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.end(), PAUSE);
  }

  end(): void {
    const run = this.#run;
    clearTimeout(this.#timer);
    this.#run = undefined;
    if (run?.pending) this.#host.commit(run.pending, run.reason);
  }
}
