import { type Picture, repainted } from '../core/primitives/images.ts';
import type { Paint } from '../core/primitives/primitives.ts';
import type { SceneNode } from '../core/scene/node.ts';
import type { Builder } from '../core/stage/builder.ts';
import * as css from '../core/values/css-values.ts';
import { resolveEffects } from '../core/style/effects.ts';
import type { ValueType } from '../core/values/values.ts';
import { expandColors } from '../core/stage/variables.ts';
import { wrong } from './checks.ts';
import type { DrawResources } from './marks.ts';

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
  builder: Builder,
  fault: DrawResources['fault'],
): DrawResources & { usesImages: boolean } {
  const scene = node.scene!;
  const colors = new Map<string, Paint>();
  const pictures = new Map<object, Picture | undefined>();
  const checked = <T extends string>(name: string, type: ValueType<string>, value: T): T => {
    const text = expandColors(node, value);
    const parsed = !text.includes('var(') && type.parse(text);
    return (parsed || wrong(name, value, type.expected)) as T;
  };
  const pictureOf = (src: Picture | ImageData): Picture | undefined => {
    const picture = src instanceof ImageData ? holderOf(src) : src;
    if (picture?.localName === 'canvas') repainted.add(picture);
    else if (picture?.localName !== 'img')
      wrong('src', src, 'a URL, an image, a canvas or ImageData');
    else if (!(picture as HTMLImageElement).complete) {
      return void builder.waitFor((picture as HTMLImageElement).decode());
    }
    return picture;
  };
  return {
    style: node.style,
    host: { node, context: builder },
    usesImages: false,
    paint(value, bounds) {
      let paint: Paint | null | undefined = colors.get(value);
      if (paint) return paint;
      const text = checked('a paint', css.paint, value);
      this.usesImages ||= /url\(/i.test(text);
      paint = builder.paint(text, bounds);
      if (typeof paint === 'string') colors.set(value, paint);
      return paint;
    },
    text: (content, options) => builder.text(content, options),
    image(src, crossOrigin) {
      if (typeof src !== 'string') {
        if (!pictures.has(src)) pictures.set(src, pictureOf(src));
        return pictures.get(src);
      }
      this.usesImages = true;
      const { image, state } = builder.image(src, crossOrigin);
      return state === 'ready' ? image : undefined;
    },
    effects(style) {
      const blend = checked('blend', css.blend, style.blend);
      const shadow = checked('shadow', css.shadow, style.shadow);
      const filter = checked('filter', css.filter, style.filter);
      return resolveEffects({ ...style, blend, shadow, filter }, builder.probe);
    },
    tolerate: (distance) => (scene.hitTolerance = Math.max(scene.hitTolerance, distance)),
    fault,
  };
}
