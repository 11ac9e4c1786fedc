import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { flatAncestors, languageOf, memoize } from '../core/extension.ts';
import { wordListeners, type Words, wordsFor } from './words.ts';

const following = new Set<Language>();
let observer: MutationObserver | undefined;

const localeOf = memoize((lang): string => {
  try {
    return Intl.getCanonicalLocales(lang.trim().replaceAll('_', '-'))[0];
  } catch {
    return '';
  }
});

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
  /** Each `lang` has an object of its own, so this tells of a change to either. */
  #seen = wordsFor('');

  /** `changed` is called in place of the host's `requestUpdate()`. */
  constructor(host: HTMLElement & ReactiveControllerHost, changed = () => host.requestUpdate()) {
    this.#host = host;
    this.#changed = changed;
    host.addController(this);
  }

  /** The nearest `lang`, for `Intl`; `undefined` if there is none, or it is no language tag. */
  get locale(): string | undefined {
    return localeOf(languageOf(this.#host)) || undefined;
  }

  get words(): Words {
    return wordsFor(languageOf(this.#host));
  }

  hostConnected(): void {
    following.add(this);
    wordListeners.add(checkAll);
    observer ??= new MutationObserver(checkAll);
    const roots = flatAncestors(this.#host).map((element) => element.getRootNode());
    for (const root of new Set(roots))
      observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    this.check();
  }

  hostDisconnected(): void {
    following.delete(this);
    if (following.size) return;
    wordListeners.delete(checkAll);
    observer?.disconnect();
  }

  /** @internal */
  check(): void {
    const { words } = this;
    if (words === this.#seen) return;
    this.#seen = words;
    this.#changed();
  }
}
