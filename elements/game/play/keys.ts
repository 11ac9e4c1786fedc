import { fire, NODE } from '../../../src/core/extension.ts';
import { isNamed, type Key, Keyboard } from '../../../src/game/keyboard.ts';
import { words, wordsOf } from '../../../src/game/values.ts';
import { attribute } from '../../base/attribute.ts';
import { NcBehavior } from '../../base/behavior.ts';

/**
 * Follows the keyboard for a game, wherever the focus is, except for what the user types in a field.
 *
 * @tag nc-keys
 * @fires {CustomEvent<Key>} nc-press - One of its keys has gone down. It does not repeat.
 * @fires {CustomEvent<Key>} nc-release - One of its keys has come up, or the window has lost the focus.
 */
export class NcKeys extends NcBehavior {
  /** The codes or names of keys to fire for, which then do nothing else. Unset, it fires for all. */
  @attribute(words, '') declare keys: string;

  readonly #keyboard = new Keyboard(this[NODE], {
    claims: (key) => this.#names(key),
    changed: (key, down, repeated) => {
      if (repeated || (this.keys && !this.#names(key))) return;
      fire<Key>(this, down ? 'nc-press' : 'nc-release', key);
    },
  });

  /** Takes a code such as `KeyW` or `Space`, or a name such as `w` or `Shift`, in any case. */
  isKeyDown(key: string): boolean {
    return this.#keyboard.isDown(String(key));
  }

  #names(key: Key): boolean {
    return wordsOf(this.keys).some((name) => isNamed(key, name));
  }
}
