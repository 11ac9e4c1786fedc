import { loadOnDemand } from '../on-demand.ts';
import type { Stage } from '../stage.ts';
import type { FindableText } from './findable-text.ts';

let loaded: typeof FindableText | undefined;

/** Loads what find in page needs, once a canvas has text. */
export class FindLoader {
  readonly #stage: Stage;
  #text: FindableText | undefined;
  #requested = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Call after a frame that has changed the scene, or with `now` when the page waits for it. */
  follow(now = false): void {
    const stage = this.#stage;
    if (!stage.live || !(this.#text || stage.fonts.users.size || stage.scene.present.size)) return;
    if (loaded) return (this.#text ??= new loaded(stage)).follow(now);
    if (this.#requested) return;
    this.#requested = true;
    loadOnDemand(stage, 'what find in page needs', async () => {
      loaded = (await import('./findable-text.ts')).FindableText;
      this.follow();
    });
  }

  stop(): void {
    this.#text?.stop();
    this.#text = undefined;
    this.#requested = false;
  }
}
