import { create } from '../../src/core/dom/elements.ts';
import { restrict, text } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcNative } from '../base/native.ts';

/** The URL parser decides, since it ignores case, tabs and newlines in a scheme. */
export const safeUrl = restrict(
  { ...text, parse: (value) => text.parse(value) || undefined },
  'a URL that runs no script',
  (url) => !/^(?:javascript|vbscript):$/.test(new URL(url, 'https://base.invalid').protocol),
);

const anchor = { changed: (link: NcLink) => link.anchorChanged() };

/**
 * Makes its children a real link. It is named by their text, or by `aria-label`.
 *
 * @tag nc-link
 */
export class NcLink extends NcNative<HTMLAnchorElement> {
  /** Where it leads. `javascript:` is refused. */
  @attribute(safeUrl, undefined, anchor) declare href: string | undefined;
  /** Where that opens; `_blank` is a new tab. */
  @attribute(text, undefined, anchor) declare target: string | undefined;
  /** As on `<a>`. */
  @attribute(text, 'noopener', anchor) declare rel: string;
  /** Saves the target as a file of this name. */
  @attribute(text, undefined, anchor) declare download: string | undefined;

  protected readonly control = Object.assign(create('a'), { draggable: false });

  /** @internal */
  anchorChanged(): void {
    for (const name of ['href', 'target', 'rel', 'download'] as const) {
      this.setOnControl(name, this[name]);
    }
  }

  protected override get defaultCursor(): string {
    return this.href === undefined ? '' : 'pointer';
  }
}
