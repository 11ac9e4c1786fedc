import { defineExtension, type Extension } from '../../src/core/stage/extensions.ts';
import { VERSION } from '../../src/core/version.ts';
import { type FamilyName, markLoaded } from '../base/families.ts';
import { register } from '../base/register.ts';
import type { NcCanvas } from './canvas.ts';
import { CORE_TAGS } from './tags.ts';
import { FIRST_VERSION, warnOfVersions } from './versions.ts';

/** A set of tags, and the extensions that they need. */
export interface Family {
  readonly name: FamilyName;
  readonly tags: Record<string, CustomElementConstructor>;
  readonly extensions?: readonly Extension[];
}

/** Registers the core's tags. Returns `false` if another version of the kit has the page. */
export function registerCore(): boolean {
  const Canvas = globalThis.customElements?.get('nc-canvas') as
    Partial<typeof NcCanvas> | undefined;
  if (Canvas && Canvas.version !== VERSION) {
    warnOfVersions(Canvas.version ?? FIRST_VERSION, VERSION);
    return false;
  }
  register(CORE_TAGS);
  return true;
}

/** Registers a family's tags, and adds its extensions to every canvas. Doing so twice is harmless. */
export function registerFamily({ name, tags, extensions = [] }: Family): void {
  // A bundler that splits code may run the core's own registration after this.
  if (!registerCore() || !markLoaded(name)) return;
  extensions.forEach(defineExtension);
  register(tags);
}
