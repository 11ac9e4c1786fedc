import { MAX_LOAD_TIME, quote, type Size } from '../core/extension.ts';
import type { Job, LoadedImage } from './context.ts';
import { Converter } from './converter.ts';
import type { Plan } from './plan.ts';
import { Sandbox } from './sandbox.ts';
import { nameOf, type Source, walk } from './source.ts';
import { parseViewBox } from './viewport.ts';

export interface SvgImportOptions {
  /** The width to fit it to, in px. Unset, it follows the file. */
  readonly width?: number;
  /** The height to fit it to, in px. Unset, it follows the file. */
  readonly height?: number;
  /** What the file's relative links and images count from. The default is the page. */
  readonly baseUrl?: string | URL;
  /** Says whether an image that is not embedded may be fetched. Without it, none is. */
  readonly allowImage?: (url: URL) => boolean;
}

/** Something of the file that the import does not have. */
export interface SkippedItem {
  /** The element that it belongs to, as `<rect id="a">`. */
  readonly name: string;
  readonly reason: string;
}

/** A file that is ready to be made into elements, any number of times. */
export interface Artwork extends Size {
  readonly plan: Plan;
  readonly skipped: readonly SkippedItem[];
  /** The file gives its size, or at least a `viewBox`. */
  readonly sized: boolean;
  /** Its `preserveAspectRatio`. */
  readonly aspect: string | undefined;
}

/** The size of an SVG that gives none, as in CSS. */
const DEFAULT_SIZE = { width: 300, height: 150 };

export async function readArtwork(root: Source, options: SvgImportOptions = {}): Promise<Artwork> {
  const skipped = new Map<string, SkippedItem>();
  const skip: Job['skip'] = (source, reason) => {
    const name = nameOf(source);
    skipped.set(name + reason, { name, reason });
  };
  const base = new URL(options.baseUrl ?? '', document.baseURI).href;
  const images = new Map<Source, LoadedImage>();
  const loads: Promise<unknown>[] = [];
  walk(root, (source) => {
    const { tag, foreign, attributes } = source;
    if (tag === 'script') skip(source, 'a script is never kept');
    else if (/^(?:set|animate\w*)$/.test(tag) && !foreign)
      skip(source, 'animation is not imported');
    else if (tag === 'image' && !foreign) {
      const load = loadImage(attributes.get('href') ?? '', base, options);
      loads.push(
        load.then((image) =>
          typeof image === 'string' ? skip(source, image) : images.set(source, image),
        ),
      );
    }
  });
  if (loads.length) await Promise.all(loads);

  const sandbox = new Sandbox(root, skip);
  try {
    const [size, sized] = sizeOf(sandbox, options);
    sandbox.view = size;
    const clips = sized && !/visible/.test(sandbox.styleOf(sandbox.root)['overflow-x']);
    const plan = new Converter({ sandbox, images, base, skip }).convertRoot(size, clips);
    const aspect = root.attributes.get('preserveAspectRatio');
    return { ...size, plan, skipped: [...skipped.values()], sized, aspect };
  } finally {
    sandbox.close();
  }
}

/** Gives the image, or why there is none. An SVG in an `<img>` runs nothing and fetches nothing. */
async function loadImage(
  href: string,
  base: string,
  { allowImage }: SvgImportOptions,
): Promise<LoadedImage | string> {
  const url = href.trim() && URL.canParse(href, base) ? new URL(href, base) : undefined;
  if (!url || !/^(?:data|blob|https?):$/.test(url.protocol))
    return `"${quote(href)}" is no image's URL`;
  if (url.protocol !== 'data:' && !allowImage?.(url))
    return `fetching "${quote(href)}" is not allowed`;
  const image = new Image();
  const loaded = await new Promise<boolean>((resolve) => {
    const timer = setTimeout(resolve, MAX_LOAD_TIME * 1000, false);
    image.onload = image.onerror = (event) => {
      clearTimeout(timer);
      resolve((event as Event).type === 'load');
    };
    image.src = url.href;
  });
  const { naturalWidth, naturalHeight } = image;
  if (!loaded) return `"${quote(href)}" could not be loaded`;
  return {
    url: url.href,
    width: naturalWidth || DEFAULT_SIZE.width,
    height: naturalHeight || DEFAULT_SIZE.height,
  };
}

/** A file with a size and no `viewBox` is given one, so that it can be fitted to another size. */
function sizeOf(sandbox: Sandbox, options: SvgImportOptions): [size: Size, sized: boolean] {
  const { root } = sandbox;
  const { attributes } = root.source;
  const [width, height] = ['width', 'height'].map((name) => {
    const px = sandbox.toPixels(sandbox.valueOf(root, name), NaN, root);
    return px && px > 0 ? px : undefined;
  });
  if (width && height && !parseViewBox(attributes.get('viewBox')))
    attributes.set('viewBox', `0 0 ${width} ${height}`);
  const view = parseViewBox(attributes.get('viewBox'));
  const own = complete({ width, height }, view?.width && view.height ? view : undefined);
  return [complete(options, own), !!view || !!(options.width && options.height)];
}

/** A side that is not given keeps the proportions of `shape`. */
export function complete({ width, height }: Partial<Size>, shape: Size | undefined): Size {
  if (!shape) return { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  const scale = width !== undefined ? width / shape.width : (height ?? shape.height) / shape.height;
  return { width: width ?? shape.width * scale, height: height ?? shape.height * scale };
}
