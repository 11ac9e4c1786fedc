// `dist/nc-auto.js`: the core, and each family as soon as one of its tags or attributes appears.
import '../core/define.ts';
import { defineExtension, type Extension } from '../../src/core/extension.ts';
import type { NcElement } from '../base/element.ts';
import { requireFamily, setFamilyLoader } from '../base/families.ts';
import { waitForFamilies } from '../base/load-family.ts';
import { registerCore } from '../core/family.ts';
import { loadFamily } from './loader.ts';
import { pollRoots, watchRoot } from './watcher.ts';

export * from '../core/index.ts';

const autoExtension: Extension = {
  name: 'nc-elements/auto',
  order: 0,
  install: (stage) => ({
    nodeChanged({ element }) {
      // A subclass can define it as a method, which no setter sees.
      if ((element as NcElement).update) requireFamily('motion', element, 'has update');
    },
    layout() {
      // A closed shadow root can be found only from inside.
      watchRoot(stage.element.getRootNode() as Document | ShadowRoot);
      pollRoots();
      waitForFamilies(stage);
    },
  }),
};

if (globalThis.document && registerCore() && setFamilyLoader(loadFamily)) {
  defineExtension(autoExtension);
  watchRoot(document);
}
