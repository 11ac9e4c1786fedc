// `nc-elements/testing`: lets the tags run under jsdom and happy-dom. It defines none of them.
import { installCanvas } from './testing/canvas.ts';
import { installForms } from './testing/forms.ts';
import { installGeometry } from './testing/geometry.ts';
import { installPage } from './testing/page.ts';
import { exposeControls } from './testing/queries.ts';
import { correctShadowRoots } from './testing/shadow-roots.ts';
import { installStyles } from './testing/styles.ts';

// A browser needs none of this, and Node alone has no DOM to add it to.
if (globalThis.document && !('checkValidity' in (globalThis.ElementInternals?.prototype ?? {}))) {
  installGeometry();
  installPage();
  correctShadowRoots();
  installStyles();
  installCanvas();
  installForms();
  exposeControls();
}
