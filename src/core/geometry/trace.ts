import type { Outline } from './outline.ts';

const paths = new WeakMap<Outline, Path2D>();

/** Adds an outline, moved by `dx`, `dy`, to a platform path. */
export function trace(sink: CanvasPath, outline: Outline, dx = 0, dy = 0): void {
  if (outline.type === 'rect') {
    const { x, y, width, height, radii } = outline;
    if (radii) sink.roundRect(x + dx, y + dy, width, height, radii);
    else sink.rect(x + dx, y + dy, width, height);
  } else if (outline.type === 'ellipse') {
    const { x, y, radiusX, radiusY } = outline;
    // Browsers draw a lone `arc` on a fast path that `ellipse` misses.
    if (radiusX === radiusY) sink.arc(x + dx, y + dy, radiusX, 0, 2 * Math.PI);
    else sink.ellipse(x + dx, y + dy, radiusX, radiusY, 0, 0, 2 * Math.PI);
    // Chromium also fills a closed circle sooner than an open one, with the same pixels.
    sink.closePath();
  } else {
    let next = 0;
    const x = (): number => outline.coordinates[next++] + dx;
    const y = (): number => outline.coordinates[next++] + dy;
    for (const verb of outline.verbs) {
      if (verb === 'L') sink.lineTo(x(), y());
      else if (verb === 'C') sink.bezierCurveTo(x(), y(), x(), y(), x(), y());
      else if (verb === 'M') sink.moveTo(x(), y());
      else sink.closePath();
    }
  }
}

/** The outline as a `Path2D`, made once. */
export function toPath2D(outline: Outline): Path2D {
  let path = paths.get(outline);
  if (!path) {
    paths.set(outline, (path = new Path2D()));
    trace(path, outline);
  }
  return path;
}
