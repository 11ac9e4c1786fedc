import { retryLoad } from '../../assets/retry.ts';
import { messageOf } from '../../values/messages.ts';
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
    const load = async (): Promise<void> => {
      loaded = (await import('./findable-text.ts')).FindableText;
      this.follow();
    };
    const failed = (error: unknown): void => {
      stage.root.fault('find', `could not load what find in page needs: ${messageOf(error)}`);
      retryLoad(load, stage.wake, stage.signal);
    };
    stage.waitFor(load().catch(failed));
  }

  stop(): void {
    this.#text?.stop();
    this.#text = undefined;
    this.#requested = false;
  }
}
