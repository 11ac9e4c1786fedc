import { labelsOf } from './labels.ts';

type Labelled = HTMLElement & { readonly labels: NodeList };

const TEXT_CHANGES = { subtree: true, childList: true, characterData: true };

/** Works out a control's name. Its labels are outside the shadow root that the native control is in. */
export class ControlName {
  readonly #host: Labelled;
  readonly #changed: () => void;
  #observer: MutationObserver | undefined;
  /** What the name was last worked out from. */
  #source: string | undefined;

  /** `changed` is called when the text of a label changes. */
  constructor(host: Labelled, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
  }

  /** Whether `isStale` has been asked since the control was connected. */
  get known(): boolean {
    return this.#source !== undefined;
  }

  /** Whether what names it is different from when this was last asked. */
  isStale(ownName: string): boolean {
    const host = this.#host;
    const before = this.#source;
    this.#source = [ownName, host.id, host.ariaLabel, host.getAttribute('aria-labelledby')].join(
      '\n',
    );
    return this.#source !== before;
  }

  /** Its name now, or `ownName` where nothing labels it. */
  read(ownName: string): string {
    const host = this.#host;
    const root = host.getRootNode() as Document;
    const referenced = host
      .getAttribute('aria-labelledby')
      ?.split(/\s+/)
      .flatMap((id) => root.getElementById?.(id) ?? []);
    const labels = referenced ?? labelsOf(host);
    this.#observer?.disconnect();
    for (const label of labels)
      (this.#observer ??= new MutationObserver(this.#changed)).observe(label, TEXT_CHANGES);
    const fromLabels = labels
      .map((label) => label.textContent)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
    return (!referenced && host.ariaLabel) || fromLabels || ownName;
  }

  forget(): void {
    this.#observer?.disconnect();
    this.#source = undefined;
  }
}
