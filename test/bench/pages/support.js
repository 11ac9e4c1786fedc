const SCALE = Number(new URLSearchParams(location.search).get('scale') ?? 1);

/** A scene's size, under `--scale`. */
export const scaled = (count) => Math.round(count * SCALE);

export const repeat = (count, markupOf) =>
  Array.from({ length: count }, (_, i) => markupOf(i)).join('');

export function addStyle(textContent) {
  document.head.append(Object.assign(document.createElement('style'), { textContent }));
}
