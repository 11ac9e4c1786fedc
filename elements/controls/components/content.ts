import { CONTENT_TYPES, store } from '../../../src/controls/components/store.ts';
import { keyword, messageOf, stageOf } from '../../../src/core/extension.ts';
import { NcData } from '../base/data-element.ts';

const valueType = keyword('string', 'number', 'boolean');

/**
 * Puts a value in the store under its `id`. Its `value` attribute follows the store.
 *
 * @tag nc-content
 * @attr {'string' | 'number' | 'boolean'} type - What the value has to be. The default is `string`.
 * @attr {string} value - The value.
 */
export class NcContent extends NcData {
  static readonly observedAttributes = ['id', 'type', 'value'];

  #unsubscribe: (() => void) | undefined;
  /** Its attribute is taking the store's value, which must not go back there. */
  #following = false;

  /** The value in the store. */
  get value(): unknown {
    return store.get(this.id);
  }

  set value(value: unknown) {
    this.reflect('value', value);
  }

  /** What the value has to be. */
  get type(): 'string' | 'number' | 'boolean' {
    return valueType.parse(this.getAttribute('type')) ?? 'string';
  }

  set type(type: 'string' | 'number' | 'boolean' | null | undefined) {
    this.reflect('type', type);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#define();
  }

  disconnectedCallback(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  attributeChangedCallback(_name: string, old: string | null, text: string | null): void {
    if (this.#unsubscribe && !this.#following && text !== old) this.#define();
  }

  #define(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = store.subscribe(this.id, (value) => {
      this.#following = true;
      this.value = value;
      this.#following = false;
    });
    const name = this.getAttribute('type')?.trim().toLowerCase() ?? 'string';
    const text = this.getAttribute('value') ?? { number: 0, boolean: false }[name] ?? '';
    try {
      if (!Object.hasOwn(CONTENT_TYPES, name))
        throw new Error(`type="${name}" is not string, number or boolean`);
      store.define(this.id, text, CONTENT_TYPES[name]);
    } catch (error) {
      const message = `<nc-content> ${messageOf(error)}`;
      const stage = stageOf(this);
      if (stage) stage.report(this, message);
      else console.error(message, this);
    }
  }
}
