import { provideGrid } from '../../src/core/scene/box-index.ts';
import { Grid } from '../../src/core/scene/grid.ts';
import type { Plugin } from '../../src/core/stage/stage.ts';
import { resolveGradient } from '../../src/core/style/gradient.ts';
import { provideGradients } from '../../src/core/style/paint.ts';
import { register } from '../base/register.ts';
import type { NcCanvas } from './canvas.ts';
import { CORE_TAGS } from './tags.ts';

/** Registers a family's tags, and adds its plugins to every canvas. Doing so twice is harmless. */
export function registerFamily(
  tags: Record<string, CustomElementConstructor>,
  ...plugins: Plugin[]
): void {
  provideGradients(resolveGradient);
  provideGrid(Grid);
  // A bundler that splits code may run the core's own registration after this.
  register(CORE_TAGS);
  // The canvas may be another copy's, and that copy may have had this family too.
  if (globalThis.customElements && !customElements.get(Object.keys(tags)[0])) {
    for (const plugin of plugins) (customElements.get('nc-canvas') as typeof NcCanvas).use(plugin);
  }
  register(tags);
}
