import type { Extension } from '../../src/core/extension.ts';
import { trackerOf } from '../../src/editor/diagram/tracker.ts';
import { DiagramInput } from './diagram-input.ts';

export const editorExtension: Extension = {
  name: 'nc-elements/editor',
  // After motion, whose constraints and cameras move what this follows.
  order: 310,
  install(stage) {
    let input: DiagramInput | undefined;
    return {
      adjust() {
        const tracker = trackerOf(stage);
        if (!tracker) return;
        input ??= new DiagramInput(stage);
        input.gestures.checkSoon();
        tracker.adjust();
      },
    };
  },
};
