import { decodeText, isElement, messageOf, quote } from '../../src/core/extension.ts';
import { type SvgImportOptions, readArtwork, type SkippedItem } from '../../src/svg/read.ts';
import { snapshot } from '../../src/svg/snapshot.ts';
import { type Source, SVG_NAMESPACE } from '../../src/svg/source.ts';
import { parseSvg } from '../../src/svg/xml.ts';
import type { NcGroup } from '../core/group.ts';
import { instantiate } from './instantiate.ts';

export interface SvgImportResult {
  /** Holds the drawing, with its top-left at the group's `x`, `y`. It is in no canvas yet. */
  readonly element: NcGroup;
  /** Names whatever was left out. */
  readonly skipped: readonly SkippedItem[];
  /** The size of the drawing's viewport, in px. */
  readonly width: number;
  readonly height: number;
}

/**
 * Turns SVG into ordinary elements. Nothing in it runs, and nothing is fetched unless `allowImage` says so.
 *
 * @example
 * const { element, skipped } = await importSVG(file);
 * canvas.append(element);
 */
export async function importSVG(
  source: string | Blob | SVGElement,
  options: SvgImportOptions = {},
): Promise<SvgImportResult> {
  try {
    for (const name of ['width', 'height'] as const) {
      const side = options[name];
      if (side !== undefined && !(Number.isFinite(side) && side > 0))
        throw new RangeError(`${name} is ${quote(side)}; expected a number above 0`);
    }
    const { plan, skipped, width, height } = await readArtwork(await sourceOf(source), options);
    const element = instantiate(plan) as NcGroup;
    // SVG's defaults, where the kit has others.
    if (!element.fill) element.setAttribute('fill', '#000000');
    if (!element.stroke) element.setAttribute('stroke', 'none');
    return { element, skipped, width, height };
  } catch (error) {
    const Kind = [SyntaxError, RangeError, TypeError].find((kind) => error instanceof kind);
    throw new (Kind ?? Error)(`cannot import the SVG: ${messageOf(error)}`, { cause: error });
  }
}

async function sourceOf(source: string | Blob | SVGElement): Promise<Source> {
  if (typeof source === 'string') return parseSvg(source);
  if (isElement(source) && source.namespaceURI === SVG_NAMESPACE)
    return snapshot(source as SVGElement);
  if (typeof (source as Partial<Blob> | null)?.arrayBuffer === 'function')
    return parseSvg(await textOf(source as Blob));
  throw new TypeError(`expected text, a Blob or an SVG element, but got ${quote(source)}`);
}

/** In the encoding that it declares. */
export async function textOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const [first, second] = bytes;
  if (first === 0x1f && second === 0x8b) throw new SyntaxError('it is gzipped; unpack it first');
  return decodeText(bytes, false);
}
