import { doNothing, provide } from './provide.ts';

/** The side of every image, in px. */
const IMAGE_SIZE = 256;

const PATH_METHODS =
  'moveTo lineTo bezierCurveTo quadraticCurveTo arc arcTo ellipse rect roundRect closePath';
const CONTEXT_METHODS = `${PATH_METHODS} beginPath fill stroke clip save restore reset clearRect fillRect strokeRect
  fillText strokeText drawImage putImageData setLineDash setTransform resetTransform transform translate rotate scale`;

const idleMethods = (names: string): object =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, doNothing]));

class BlankPath {}

/** Draws nothing, and takes every character to be half as wide as its font is high. */
class BlankContext {
  readonly canvas: object;
  font = '10px sans-serif';

  constructor(canvas: object) {
    this.canvas = canvas;
  }

  measureText(text: string): Partial<TextMetrics> {
    const size = Number(/([\d.]+)px/.exec(this.font)?.[1] ?? 10);
    const [width, ascent, descent] = [([...text].length * size) / 2, 0.8 * size, 0.2 * size];
    return {
      width,
      actualBoundingBoxLeft: 0,
      actualBoundingBoxRight: width,
      actualBoundingBoxAscent: ascent,
      actualBoundingBoxDescent: descent,
      fontBoundingBoxAscent: ascent,
      fontBoundingBoxDescent: descent,
    };
  }

  getImageData(_x: number, _y: number, width: number, height: number): Partial<ImageData> {
    return { width, height, data: new Uint8ClampedArray(4 * width * height) };
  }
}

function installContext(): void {
  const createGradient = (): object => ({ addColorStop: doNothing });
  Object.assign(BlankPath.prototype, idleMethods(`${PATH_METHODS} addPath`));
  Object.assign(BlankContext.prototype, idleMethods(CONTEXT_METHODS), {
    filter: 'none',
    letterSpacing: '0px',
    createLinearGradient: createGradient,
    createRadialGradient: createGradient,
    createConicGradient: createGradient,
    createPattern: () => ({ setTransform: doNothing }),
    getTransform: () => new DOMMatrix(),
    isPointInPath: () => false,
    isPointInStroke: () => false,
  });
  provide(globalThis, { CanvasRenderingContext2D: BlankContext });
  const contexts = new WeakMap<object, BlankContext>();
  function getContext(this: object, kind: string): BlankContext | null {
    if (kind !== '2d') return null;
    if (!contexts.has(this)) contexts.set(this, new BlankContext(this));
    return contexts.get(this)!;
  }
  for (const Canvas of [HTMLCanvasElement, globalThis.OffscreenCanvas]) {
    if (Canvas) Object.assign(Canvas.prototype, { getContext });
  }
}

/** Neither DOM loads images, so `updateComplete` would wait for them in vain. */
function installImages(): void {
  const src = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src')!;
  globalThis.Image = new Proxy(Image, {
    construct(Native, sizes: [number?, number?]) {
      const image = new Native(...sizes);
      const size = { configurable: true, get: () => (image.src ? IMAGE_SIZE : 0) };
      const load = (url: string): void => {
        src.set!.call(image, url);
        if (url) queueMicrotask(() => image.dispatchEvent(new Event('load')));
      };
      return Object.defineProperties(image, {
        src: { ...src, set: load },
        width: size,
        height: size,
        naturalWidth: size,
        naturalHeight: size,
        decode: { configurable: true, value: async () => {} },
      });
    },
  });
}

/** A package that gives the DOM a canvas of its own is left in place. */
export function installCanvas(): void {
  if (!globalThis.CanvasRenderingContext2D) installContext();
  provide(globalThis, { Path2D: BlankPath, ImageData: class {} });
  installImages();
  // happy-dom's own needs a canvas package.
  Object.assign(globalThis, { createImageBitmap: async () => ({ close: doNothing }) });
}
