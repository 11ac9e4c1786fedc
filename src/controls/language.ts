import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { flatAncestors, languageOf } from '../core/extension.ts';
import { wordListeners, type Words, wordsFor } from './words.ts';

const following = new Set<Language>();
let observer: MutationObserver | undefined;

function checkAll(): void {
  for (const language of following) language.check();
}

/**
 * Gives an element its language and the controls' words in it, and updates it when either changes.
 *
 * @example
 * class Note extends NcWidget {
 *   #language = new Language(this);
 *   render() {
 *     return html`<nc-button>${this.#language.words.close}</nc-button>`;
 *   }
 * }
 */
export class Language implements ReactiveController {
  readonly #host: HTMLElement & ReactiveControllerHost;
  readonly #changed: () => void;
  #seen = '';

  /** `changed` is called in place of the host's `requestUpdate()`. */
  constructor(host: HTMLElement & ReactiveControllerHost, changed = () => host.requestUpdate()) {
    this.#host = host;
    this.#changed = changed;
    host.addController(this);
  }

  /** The nearest `lang`, for `Intl`; `undefined` if there is none, or it is no language tag. */
  get locale(): string | undefined {
    try {
      return Intl.getCanonicalLocales(languageOf(this.#host).replaceAll('_', '-'))[0];
    } catch {
      return undefined;
    }
  }

  get words(): Words {
    return wordsFor(languageOf(this.#host));
  }

  hostConnected(): void {
    following.add(this);
    wordListeners.add(this.#changed);
    observer ??= new MutationObserver(checkAll);
    const roots = flatAncestors(this.#host).map((element) => element.getRootNode());
    for (const root of new Set(roots))
      observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    this.check();
  }

  hostDisconnected(): void {
    following.delete(this);
    wordListeners.delete(this.#changed);
    if (!following.size) observer?.disconnect();
  }

  /** @internal */
  check(): void {
    const lang = languageOf(this.#host);
    if (lang === this.#seen) return;
    this.#seen = lang;
    this.#changed();
  }
}
