// Runs in a page: compares imported files with the browser's own picture of each.

const SIDE = 200;
/** A pixel differs if a channel is off by more than this, of 255, with alpha premultiplied. */
const LEVEL = 32;
/** A file matches if no more than this share of its pixels differs. */
const TOLERANCE = 0.002;

function pixelsOf(image) {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d');
  context.drawImage(image, 0, 0, SIDE, SIDE);
  return context.getImageData(0, 0, SIDE, SIDE).data;
}

function countDifferences(a, b) {
  let count = 0;
  for (let i = 0; i < a.length; i += 4) {
    let most = Math.abs(a[i + 3] - b[i + 3]);
    for (let c = i; c < i + 3; c++)
      most = Math.max(most, Math.abs(a[c] * a[i + 3] - b[c] * b[i + 3]) / 255);
    if (most > LEVEL) count++;
  }
  return count;
}

/** Gives a line for each of some `[name, text]` that does not match. */
export async function compareImports(importSVG, files) {
  const canvas = document.body.appendChild(document.createElement('nc-canvas'));
  Object.assign(canvas, { width: SIDE, height: SIDE });
  const failures = [];
  for (const [name, text] of files) {
    try {
      const { element } = await importSVG(text, { width: SIDE, height: SIDE });
      const pictures = element.querySelectorAll('nc-image, [fill*="url("], [stroke*="url("]');
      if (pictures.length && !text.includes('<image')) throw new Error('it has become a picture');
      canvas.replaceChildren(element);
      const reference = new Image(SIDE, SIDE);
      reference.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
      await Promise.all([reference.decode(), canvas.updateComplete]);
      const count = countDifferences(pixelsOf(canvas.canvas), pixelsOf(reference));
      if (count > TOLERANCE * SIDE * SIDE) throw new Error(`${count} pixels differ`);
    } catch (error) {
      failures.push(`${name}: ${error.message}`);
    }
  }
  return failures;
}
