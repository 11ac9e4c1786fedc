import {
  type Block,
  type BlockProps,
  type Blocks,
  count,
  type DrawResources,
  finite,
  type Mark,
  oneOf,
  type Paint,
  rectOutline,
  refuseValue,
  type SceneNode,
  type Style,
  type ParagraphAlign,
} from '../../../src/core/extension.ts';
import { AttributedText, type TextSource } from '../../../src/rich/attributed-text.ts';
import { blocksOfText } from '../../../src/rich/blocks.ts';
import { BASELINES, paintPage, topOf } from '../../../src/rich/paint-page.ts';
import type { TextContext } from '../../../src/rich/paragraph.ts';
import { Typesetter } from './typesetter.ts';

export interface RichTextProps extends BlockProps {
  value: TextSource;
  /** Wraps lines to this, in px. Unset, it fits the longest. */
  width?: number;
  maxLines?: number;
  align?: ParagraphAlign;
  baseline?: 'top' | 'middle' | 'bottom';
}

const ALIGNS = ['start', 'end', 'left', 'center', 'right', 'justify'] as const;

/** The typesetters of an element's blocks, in their order. Each frame has its own resources. */
const pools = new WeakMap<
  SceneNode,
  { frame: DrawResources; used: Typesetter[]; spare: Typesetter[] }
>();

/** A block takes over from the one in its place in the last frame, so text is not measured again. */
function nextTypesetter(node: SceneNode, frame: DrawResources): Typesetter {
  let pool = pools.get(node);
  if (pool?.frame !== frame) pools.set(node, (pool = { frame, used: [], spare: pool?.used ?? [] }));
  const typesetter = pool.spare[pool.used.length] ?? new Typesetter(node);
  pool.used.push(typesetter);
  typesetter.checkTheme();
  return typesetter;
}

const mark: Mark<RichTextProps> = (props, style, resources) => {
  const { host } = resources;
  if (!host) throw new Error('it can be drawn only in an <nc-draw>');
  const { value, width } = props;
  if (typeof value !== 'string' && !Array.isArray(value) && !(value instanceof AttributedText))
    refuseValue('value', value, 'an AttributedText, text, or a list of spans');
  finite('letterSpacing', style.letterSpacing);
  const baseline = oneOf('baseline', props.baseline ?? 'top', BASELINES);
  const options = {
    width: width === undefined ? width : Math.max(0, finite('width', width)),
    maxLines:
      count.parse(props.maxLines ?? 0) ?? refuseValue('maxLines', props.maxLines, count.expected),
    align: oneOf('align', props.align ?? 'start', ALIGNS),
    em: finite('fontSize', style.fontSize),
  };
  const context: TextContext = {
    style: style as Style,
    paint: (paint: Paint, bounds) =>
      typeof paint === 'object' ? paint : paint ? resources.paint(paint, bounds) : null,
    text: (content, given) => resources.text(content, given ?? {}),
    waitFor: (load) => host.context.waitFor(load),
  };
  const blocks = blocksOfText(value instanceof AttributedText ? value : new AttributedText(value));
  const page = nextTypesetter(host.node, resources).set(blocks, options, context);
  const top = topOf(page, baseline);
  return {
    outline: rectOutline(0, top, page.width, page.height),
    primitives: page.sections.length ? [paintPage(page, top, context)] : [],
  };
};

/**
 * A block of text in several styles for `<nc-draw>`, whose left edge is at `x`.
 *
 * @example
 * richText({ value: ['Score: ', { text: '12', style: { fontWeight: 700 } }], width: 200 });
 */
export function richText(props: RichTextProps, children?: Blocks): Block {
  return { type: 'richText', props, children, mark };
}
