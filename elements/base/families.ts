import { shared } from '../../src/core/version.ts';

/** The families, by the names of their entries. */
export type FamilyName =
  'controls' | 'motion' | 'editor' | 'svg' | 'game' | 'shapes' | '3d' | 'draw' | 'rich' | 'widgets';

/** Starts to load a family that an element needs. */
export type FamilyLoader = (family: FamilyName, element: Element) => void;

/** Milliseconds after the page has loaded in which a family can still arrive without a warning. */
const GRACE = 1000;

const families = shared('families', () => ({
  loaded: new Set<FamilyName>(),
  /** For each that is needed and missing, the first element that needed it. */
  wanted: new Map<FamilyName, WeakRef<Element>>(),
  loader: undefined as FamilyLoader | undefined,
}));

/** Those that an entry loads on demand where the page has no loader for all. */
const offered = shared('offered-families', () => new Map<FamilyName, FamilyLoader>());

export function offerFamily(family: FamilyName, loader: FamilyLoader): void {
  offered.set(family, loader);
  const first = families.wanted.get(family)?.deref();
  if (first) loader(family, first);
}

/** Notes that a family is there. Returns whether that is news. */
export function markLoaded(family: FamilyName): boolean {
  if (families.loaded.has(family)) return false;
  families.loaded.add(family);
  families.wanted.delete(family);
  return true;
}

/**
 * An element needs a family, for a reason such as "has drag". That is loaded if there is a loader, and
 * otherwise warned of, unless it comes soon. Returns whether it is being loaded.
 */
export function requireFamily(family: FamilyName, element: Element, reason: string): boolean {
  const { loaded, wanted, loader = offered.get(family) } = families;
  if (loaded.has(family)) return false;
  if (loader) {
    loader(family, element);
  } else if (!wanted.has(family)) {
    wanted.set(family, new WeakRef(element));
    warnIfStillMissing(family, `<${element.localName}> ${reason}`);
  }
  return !!loader;
}

/** Returns `false` if the page has a loader already. */
export function setFamilyLoader(loader: FamilyLoader): boolean {
  if (families.loader) return false;
  families.loader = loader;
  for (const [family, first] of families.wanted)
    loader(family, first.deref() ?? document.documentElement);
  families.wanted.clear();
  return true;
}

function warnIfStillMissing(family: FamilyName, problem: string): void {
  afterGrace(() => {
    if (!families.wanted.has(family)) return;
    console.warn(
      `${problem}, which does nothing without its family. Import 'nc-elements/${family}'.`,
    );
  });
}

/** The page's scripts run one after another, so what is missing now may be next. This waits for them. */
export function afterGrace(check: () => void): void {
  const wait = (): void => void setTimeout(check, GRACE);
  if (document.readyState === 'complete') wait();
  else addEventListener('load', wait, { once: true });
}
