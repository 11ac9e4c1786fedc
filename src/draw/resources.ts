import {
  cssTypes,
  type DrawContext,
  type DrawResources,
  expandColors,
  kindOfSource,
  type Paint,
  paintOn,
  type Picture,
  PictureFeed,
  type PictureSource,
  refuseValue,
  changedPictures,
  type SceneNode,
  stageOfNode,
  type ValueType,
} from '../core/extension.ts';

const holders = new WeakMap<object, HTMLCanvasElement | undefined>();

/** Renderers take no `ImageData` or `OffscreenCanvas`, so those are put on a canvas. */
function holderOf(pixels: ImageData | OffscreenCanvas): HTMLCanvasElement | undefined {
  holders.set(pixels, paintOn(holders.get(pixels), pixels));
  return holders.get(pixels);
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
  const pictureOf = (src: PictureSource): Picture | undefined => {
    const kind = kindOfSource(src);
    if (!kind)
      refuseValue(
        'src',
        src,
        'a URL, an image, a canvas, a video, a Blob, an ImageBitmap or ImageData',
      );
    if ((src as Picture).localName === 'canvas') {
      changedPictures.add(src);
      return src as Picture;
    }
    if (kind === 'canvas' || kind === 'pixels') return holderOf(src as ImageData);
    const feed = PictureFeed.of(src);
    if (feed.problem) fault(`could not show an image: ${feed.problem}`);
    return feed.pictureFor(node, context);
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
