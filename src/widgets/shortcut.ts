/** A key with its modifiers. */
export interface Shortcut {
  /** As `KeyboardEvent.key` has it, with letters in upper case and `Space` for a space. */
  readonly key: string;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
  readonly metaKey: boolean;
}

const MODIFIERS = [
  { flag: 'ctrlKey', aria: 'Control', name: 'Ctrl', symbol: '⌃' },
  { flag: 'altKey', aria: 'Alt', name: 'Alt', symbol: '⌥' },
  { flag: 'shiftKey', aria: 'Shift', name: 'Shift', symbol: '⇧' },
  { flag: 'metaKey', aria: 'Meta', name: 'Meta', symbol: '⌘' },
] as const;

const NAMED_KEYS = `Enter Escape Space Tab Backspace Delete Insert Home End PageUp PageDown
  ArrowUp ArrowDown ArrowLeft ArrowRight`.split(/\s+/);

const ARROWS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

/** Reads text such as `Mod+Shift+S`. `Mod` is Command on Apple's systems, and Control elsewhere. */
export function parseShortcut(text: string, apple: boolean): Shortcut | undefined {
  // The last part can be a plus sign itself.
  const parts = text.split(/\+(?!\s*$)/).map((part) => part.trim().toLowerCase());
  const last = parts.pop()!;
  const key = /^(?:.|f\d\d?)$/u.test(last)
    ? last.toUpperCase()
    : NAMED_KEYS.find((name) => name.toLowerCase() === last);
  if (!key) return;
  const shortcut = { key, ctrlKey: false, altKey: false, shiftKey: false, metaKey: false };
  for (const part of parts) {
    const wanted = part !== 'mod' ? part : apple ? 'meta' : 'ctrl';
    const modifier = MODIFIERS.find(({ aria, name }) =>
      [aria.toLowerCase(), name.toLowerCase()].includes(wanted),
    );
    if (!modifier) return;
    shortcut[modifier.flag] = true;
  }
  return shortcut;
}

const modifiersOf = (shortcut: Shortcut): (typeof MODIFIERS)[number][] =>
  MODIFIERS.filter(({ flag }) => shortcut[flag]);

/** As the system's own menus write it. */
export function showShortcut(shortcut: Shortcut, apple: boolean): string {
  const modifiers = modifiersOf(shortcut).map(({ name, symbol }) => (apple ? symbol : `${name}+`));
  return modifiers.join('') + (ARROWS[shortcut.key] ?? shortcut.key);
}

/** For `aria-keyshortcuts`. */
export function ariaShortcut(shortcut: Shortcut): string {
  const key = shortcut.key === '+' ? 'Plus' : shortcut.key;
  return [...modifiersOf(shortcut).map(({ aria }) => aria), key].join('+');
}

export function matchesShortcut(shortcut: Shortcut, event: Shortcut & { code: string }): boolean {
  const { key } = shortcut;
  // Which signs need Shift depends on the keyboard.
  const isSign = /^[^\p{L}\d]$/u.test(key);
  const isHeld = ({ flag }: (typeof MODIFIERS)[number]): boolean =>
    event[flag] === shortcut[flag] || (flag === 'shiftKey' && isSign && !shortcut.shiftKey);
  const typed = event.key === ' ' ? 'Space' : event.key;
  // With Shift, Option or a layout that is not Latin, a key types something else than is written on it.
  const written = /^[a-z\d]$/i.test(typed) ? typed : /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  const isKey = [typed, written].some((name) => name?.toUpperCase() === key.toUpperCase());
  return isKey && MODIFIERS.every(isHeld);
}

/** Whether a text field has a use of its own for these keys. */
export function editsText({ key, ctrlKey, metaKey }: Shortcut): boolean {
  if (/^F\d/.test(key)) return false;
  return !(ctrlKey || metaKey) || /^(?:[ACVXYZ]|Arrow.*|Home|End|Backspace|Delete)$/.test(key);
}
