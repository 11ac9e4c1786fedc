import {
  type DrawResources,
  fontOf,
  INITIAL_STYLE,
  type Picture,
  type PictureSource,
  quote,
  resolveEffects,
  type Size,
  split,
  splitList,
  type StringRenderer,
  type Style,
  type TextBlock,
  type TextOptions,
} from '../core/extension.ts';
import { describe, type Describe } from './describe.ts';
import { compile } from './items.ts';
import { batchOfItems } from './paint-items.ts';
import type { Blocks } from './props.ts';

/** The width of a monospace character, in font sizes. */
const ADVANCE = 0.6;
/** At this size a character is 8 px wide and a line 16 high, as a terminal's cell is. */
const STYLE: Style = { ...INITIAL_STYLE, fontFamily: 'monospace', fontSize: 40 / 3, text: '#000' };

/** With no font to measure, every character counts as one of a monospace font. */
function estimateText(
  content: string,
  { width = Infinity, maxLines, font }: TextOptions,
): TextBlock {
  const style = font as Style;
  const { fontSize, letterSpacing, lineHeight: height } = style;
  const advance = ADVANCE * fontSize + letterSpacing;
  const columns = Math.max(1, Math.min(content.length, Math.floor(width / advance + 1e-6)));
  const wrapped = new RegExp(`.{1,${columns}}(?= |$)|.{${columns}}`, 'gu');
  const texts = content
    .split(/\r?\n/)
    .flatMap(
      (paragraph) =>
        paragraph.match(wrapped)?.map((line, i) => (i ? line.trimStart() : line)) ?? '',
    );
  const lines = texts.slice(0, maxLines || Infinity).map((text) => {
    const width = [...text].length * advance;
    const metrics = {
      width,
      actualBoundingBoxLeft: 0,
      actualBoundingBoxRight: width,
      actualBoundingBoxAscent: fontSize,
      actualBoundingBoxDescent: 0,
    };
    return { text, metrics: metrics as TextMetrics };
  });
  const lineHeight =
    typeof height === 'number' ? height * fontSize : parseFloat(height) || 1.2 * fontSize;
  return {
    ...fontOf(style),
    lines,
    width: lines.reduce((widest, line) => Math.max(widest, line.metrics.width), 0),
    height: lines.length * lineHeight,
    lineHeight,
    ascent: lineHeight / 2 + 0.3 * fontSize,
  };
}

/** A browser's computed shadow has its colour first, and `inset` last. */
function colorFirst(shadow: string): string {
  const words = split(shadow);
  const lengths = words.filter((word) => !Number.isNaN(parseFloat(word)));
  const inset = words.filter((word) => word === 'inset');
  const color = words.find((word) => ![...lengths, ...inset].includes(word)) ?? STYLE.color;
  return [color, ...lengths, ...inset].join(' ');
}

function needsBrowser(what: string): never {
  throw new Error(`"${quote(what)}" can be drawn only in an <nc-draw>`);
}

const RESOURCES: Omit<DrawResources, 'fault'> = {
  style: STYLE,
  paint(value) {
    if (/(?:gradient|url|var)\(/i.test(value)) needsBrowser(value);
    return value === 'none' ? null : value;
  },
  text: estimateText,
  image: (src) =>
    isPlainPicture(src) ? src : needsBrowser(typeof src === 'string' ? src : 'that image'),
  effects(style) {
    const compute = (property: string, value: string): string =>
      property === 'filter'
        ? value.includes('shadow')
          ? needsBrowser(value)
          : value
        : splitList(value).map(colorFirst).join();
    return resolveEffects(style, { compute });
  },
};

/**
 * Draws blocks as a string, with no DOM.
 *
 * @example
 * renderBlocks(circle({ x: 40, y: 40, radius: 30 }), new SvgRenderer(), { width: 80, height: 80 });
 */
export function renderBlocks(
  content: Blocks | Describe,
  renderer: StringRenderer,
  size: Size,
): string {
  const blocks =
    typeof content === 'function'
      ? describe(content, { time: 0, dt: 0, ...size, style: STYLE })
      : content;
  const problems: string[] = [];
  const items = compile(blocks, { ...RESOURCES, fault: (problem) => problems.push(problem) });
  if (problems.length) throw new Error(`renderBlocks() ${problems[0]}`);
  return renderer.render([batchOfItems(items.flat())], size);
}

/** A renderer can take it as it is. */
function isPlainPicture(src: string | PictureSource): src is Picture {
  return typeof src === 'object' && 'width' in src && !('data' in src);
}
