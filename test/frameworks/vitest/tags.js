import manifest from 'nc-elements/custom-elements.json';

/** Every tag that goes inside a canvas. */
export const TAGS = manifest.modules
  .flatMap(({ declarations = [] }) => declarations.flatMap(({ tagName }) => tagName ?? []))
  .filter((tag) => tag !== 'nc-canvas');

export async function mount(html) {
  document.body.innerHTML = `<nc-canvas width="600" height="400">${html}</nc-canvas>`;
  const canvas = document.body.firstChild;
  await canvas.updateComplete;
  return canvas;
}
