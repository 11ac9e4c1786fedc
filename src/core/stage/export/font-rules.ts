import type { TextPrimitive } from '../../primitives/primitives.ts';
import { dataUrlOf, fetchAgain } from './data-url.ts';

/** A web font as a stylesheet declares it. */
interface Declared {
  readonly key: string;
  readonly urls: readonly string[];
}

const DESCRIPTORS = {
  style: 'font-style',
  weight: 'font-weight',
  stretch: 'font-stretch',
  unicodeRange: 'unicode-range',
} as const;
/** These change how a face looks, and not which face is chosen. */
const ADJUSTMENTS = {
  featureSettings: 'font-feature-settings',
  variationSettings: 'font-variation-settings',
  sizeAdjust: 'size-adjust',
};
const URLS = /url\("((?:[^"\\]|\\.)*)"\)/g;

const familyOf = (name: string): string => name.replace(/^(["'])(.*)\1$/, '$2');

/** The same for a face and for the rule that made it. */
function keyOf(family: string, face: FontFace): string {
  const values = Object.keys(DESCRIPTORS).map((name) => face[name as keyof typeof DESCRIPTORS]);
  return [familyOf(family), ...values].join('|').toLowerCase();
}

/** `@font-face` rules that hold the files of the web fonts which some texts use. */
export async function fontRules(
  texts: readonly TextPrimitive[],
  page: Document,
  fontUrl?: (face: FontFace) => string | undefined,
): Promise<string> {
  const faces = await facesOf(texts, page);
  if (!faces.length) return '';
  const urls = new Map(faces.map((face) => [face, fontUrl?.(face)]));
  const declared = [...urls.values()].every(Boolean) ? [] : await declaredIn(page, faces);
  const rules = faces.map(async (face) => {
    const given = urls.get(face);
    const rule = declared.findLast(({ key }) => key === keyOf(face.family, face));
    for (const url of given ? [given] : (rule?.urls ?? [])) {
      const file = await fetchAgain(url);
      if (file) return ruleFor(face, await dataUrlOf(file));
    }
    const cause =
      given || rule
        ? `"${given ?? rule!.urls[0]}" could not be fetched`
        : 'no @font-face rule that can be read names its file. Give that with fontUrl';
    throw new Error(`the font "${familyOf(face.family)}": ${cause}`);
  });
  return (await Promise.all(rules)).join('\n');
}

/** The browser says which faces a font comes to for some letters, so unused subsets are left out. */
async function facesOf(texts: readonly TextPrimitive[], page: Document): Promise<FontFace[]> {
  const letters = new Map<string, string>();
  for (const { font, text } of texts) letters.set(font, (letters.get(font) ?? '') + text);
  // Text whose font has failed to load is drawn in the next of its list.
  const loads = [...letters].map(([font, text]) => page.fonts.load(font, text).catch(() => []));
  return [...new Set((await Promise.all(loads)).flat())];
}

function ruleFor(face: FontFace, url: string): string {
  const declarations = Object.entries({ ...DESCRIPTORS, ...ADJUSTMENTS })
    .map(([key, name]) => [name, face[key as keyof FontFace] as string | undefined])
    .filter(([, value]) => value && value !== 'normal')
    .map(([name, value]) => `${name}:${value};`);
  const family = JSON.stringify(familyOf(face.family));
  return `@font-face{font-family:${family};${declarations.join('')}src:url(${url})}`;
}

/** Sheets from other origins, such as a font service's, are fetched only if the page's own lack a face. */
async function declaredIn(page: Document, faces: readonly FontFace[]): Promise<Declared[]> {
  const declared: Declared[] = [];
  const closed: string[] = [];
  const readSheet = (sheet: CSSStyleSheet, base: string): void => {
    try {
      readRules(sheet.cssRules, sheet.href ?? base);
    } catch {
      if (sheet.href) closed.push(sheet.href);
    }
  };
  const readRules = (rules: CSSRuleList, base: string): void => {
    for (const rule of rules) {
      const { styleSheet, cssRules } = rule as Partial<CSSImportRule & CSSGroupingRule>;
      if (styleSheet) readSheet(styleSheet, base);
      else if (cssRules) readRules(cssRules, base);
      else if (rule.cssText.startsWith('@font-face'))
        declared.push(readRule(rule as CSSFontFaceRule, base));
    }
  };
  for (const sheet of [...page.styleSheets, ...page.adoptedStyleSheets])
    readSheet(sheet, page.baseURI);
  const isDeclared = (face: FontFace): boolean =>
    declared.some(({ key }) => key === keyOf(face.family, face));
  for (const url of closed) {
    if (faces.every(isDeclared)) break;
    const copy = new CSSStyleSheet();
    copy.replaceSync((await (await fetchAgain(url))?.text()) ?? '');
    readRules(copy.cssRules, url);
  }
  return declared;
}

function readRule({ style }: CSSFontFaceRule, base: string): Declared {
  const descriptors = Object.entries(DESCRIPTORS)
    .map(([key, name]) => [key, style.getPropertyValue(name)])
    .filter(([, value]) => value);
  // A face writes its descriptors, and their defaults, in its own way. This one is never loaded.
  const face = new FontFace('x', 'local(x)', Object.fromEntries(descriptors) as object);
  const urls = [...style.getPropertyValue('src').matchAll(URLS)]
    .map(([, url]) => url.replace(/\\(.)/g, '$1'))
    .filter((url) => URL.canParse(url, base) && !/\.eot\b/.test(url))
    .map((url) => new URL(url, base).href);
  return { key: keyOf(style.getPropertyValue('font-family'), face), urls };
}
