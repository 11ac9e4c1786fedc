import { featureChanged, featureChangedSomewhere, rulesOn } from './invalidation.ts';
import { FOCUS, FORM_STATE } from './selector-features.ts';

/** The events that come with a change of a pseudo-class, on the elements in their path. */
const FEATURES: Record<string, string> = {
  pointerover: ':hover',
  pointerout: ':hover',
  pointerdown: ':active',
  keydown: ':active',
  focusin: FOCUS,
  focusout: FOCUS,
  keyup: FOCUS,
  input: FORM_STATE,
  change: FORM_STATE,
  invalid: FORM_STATE,
  toggle: FORM_STATE,
};

/** After these, the elements concerned are in no event's path. */
const UNLOCATED: Partial<Record<string, string>> = {
  pointerup: ':active',
  pointercancel: ':active',
  keyup: ':active',
  reset: FORM_STATE,
};

export const INTERACTIONS = Object.keys({ ...FEATURES, ...UNLOCATED });

/** The elements that were last pressed, which may be far from where the press ends. */
let pressed: WeakRef<Element>[] = [];

/** Takes in an event on its way down through a root. */
export function onInteraction(event: Event): void {
  const { type, currentTarget } = event;
  if (UNLOCATED[type] === ':active') {
    for (const element of pressed.flatMap((one) => one.deref() ?? [])) {
      featureChanged(element, ':active');
    }
    pressed = [];
  } else if (UNLOCATED[type]) {
    featureChangedSomewhere(UNLOCATED[type]);
  }
  const feature = FEATURES[type];
  // The canvas's own copies of pointer events change no pseudo-class.
  if (!feature || (!event.isTrusted && type.startsWith('pointer'))) return;
  if (type === 'focusout') onPath(event, FORM_STATE, currentTarget);
  onPath(event, feature, currentTarget);
  // Checking a radio button unchecks another.
  if (type === 'input' && (event.target as HTMLInputElement).type === 'radio') {
    featureChangedSomewhere(FORM_STATE);
  }
}

/** Each root sees to its own elements, since a closed one hides them from the others. */
function onPath(event: Event, feature: string, root: EventTarget | null): void {
  if (!rulesOn(feature).length) return;
  const { relatedTarget } = event as Partial<PointerEvent>;
  for (const element of event.composedPath() as Element[]) {
    if (element.nodeType !== Node.ELEMENT_NODE || element.getRootNode() !== root) continue;
    // What holds both the old element and the new one stays hovered.
    if (feature === ':hover' && element.contains(relatedTarget as Node | null)) continue;
    if (feature === ':active') pressed.push(new WeakRef(element));
    featureChanged(element, feature);
  }
}
