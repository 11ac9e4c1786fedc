import {
  cssTypes,
  type DrawContext,
  type DrawResources,
  expandColors,
  type Paint,
  type Picture,
  refuseValue,
  repaintedCanvases,
  type SceneNode,
  stageOfNode,
  type ValueType,
} from '../core/extension.ts';

const holders = new WeakMap<ImageData, HTMLCanvasElement>();

/** Renderers take no `ImageData`, so it is put on a canvas. */
function holderOf(pixels: ImageData): HTMLCanvasElement {
  const { width, height } = pixels;
  const canvas =
    holders.get(pixels) ?? Object.assign(document.createElement('canvas'), { width, height });
  holders.set(pixels, canvas);
  canvas.getContext('2d')!.putImageData(pixels, 0, 0);
  return canvas;
}

/** What blocks need, from a node that is being drawn. They report to `fault`. */
export function resourcesOf(
  node: SceneNode,
  context: DrawContext,
  fault: DrawResources['fault'],
): DrawResources & { usesImages: boolean; hitTolerance: number } {
  const colors = new Map<string, Paint>();
  const pictures = new Map<object, Picture | undefined>();
  const checked = <T extends string>(name: string, type: ValueType<string>, value: T): T => {
    const text = expandColors(node, value);
    const parsed = !text.includes('var(') && type.parse(text);
    return (parsed || refuseValue(name, value, type.expected)) as T;
  };
  const pictureOf = (src: Picture | ImageData): Picture | undefined => {
    const picture = src instanceof ImageData ? holderOf(src) : src;
    if (picture?.localName === 'canvas') repaintedCanvases.add(picture);
    else if (picture?.localName !== 'img')
      refuseValue('src', src, 'a URL, an image, a canvas or ImageData');
    else if (!(picture as HTMLImageElement).complete) {
      return void context.waitFor((picture as HTMLImageElement).decode());
    }
    return picture;
  };
  return {
    style: node.style,
    host: { node, context },
    usesImages: false,
    hitTolerance: 0,
    paint(value, bounds) {
      let paint: Paint | null | undefined = colors.get(value);
      if (paint) return paint;
      const text = checked('a paint', cssTypes.paint, value);
      this.usesImages ||= /url\(/i.test(text);
      paint = context.paint(text, bounds);
      if (typeof paint === 'string') colors.set(value, paint);
      return paint;
    },
    text: (content, options) => context.text(content, options),
    image(src, crossOrigin) {
      if (typeof src !== 'string') {
        if (!pictures.has(src)) pictures.set(src, pictureOf(src));
        return pictures.get(src);
      }
      this.usesImages = true;
      const { image, state } = context.image(src, crossOrigin);
      return state === 'ready' ? image : undefined;
    },
    effects(style) {
      const blend = checked('blend', cssTypes.blend, style.blend);
      const shadow = checked('shadow', cssTypes.shadow, style.shadow);
      const filter = checked('filter', cssTypes.filter, style.filter);
      return stageOfNode(node)!.resolveEffects({ ...style, blend, shadow, filter });
    },
    tolerate(distance) {
      this.hitTolerance = Math.max(this.hitTolerance, distance);
    },
    fault,
  };
}
