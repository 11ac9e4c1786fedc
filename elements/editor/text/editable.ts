import { unlessReplaced } from '../../base/deferred.ts';
import { NcText } from '../../core/text.ts';

/** A subclass may have an `editable` of its own. */
export const isEditable = (text: NcText): boolean =>
  unlessReplaced(text, NcText.prototype, 'editable') === 'true';
