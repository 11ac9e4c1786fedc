import { css } from '@lit/reactive-element/css-tag.js';
import type { Page, PlacedBlock, PlacedParagraph, Section } from './page.ts';
import type { Paragraph, Run } from './paragraph.ts';
import type { StandIn } from './stand-ins.ts';

/** Real text, set as the drawn text is but with no colour. Only its highlights can be seen. */
export const TEXT_LAYER_CSS = css`
  #text {
    position: absolute;
    inset: 0;
    overflow: clip;
    color: transparent;
    forced-color-adjust: none;
    text-shadow: none;
    text-transform: none;
    text-indent: 0;
    word-spacing: 0;
    word-break: normal;
    hyphens: manual;
  }
  #text,
  #text * {
    -webkit-text-fill-color: transparent;
    white-space: pre-wrap;
    overflow-wrap: break-word;
  }
  #text * {
    margin: 0;
    border: 0;
    outline: 0;
    color: inherit;
    text-decoration: none;
    -webkit-box-decoration-break: clone;
    box-decoration-break: clone;
  }
  #text .part {
    display: flow-root;
  }
  /* Out of view, the browser lays it out only to search it, select it or read it out. */
  #text .part:not(:only-child) {
    content-visibility: auto;
  }
  /* WebKit gives the skipped sections of a group their heights only after it has scrolled to the focus. */
  #text .part:focus-within > .part {
    content-visibility: visible;
  }
  #text span {
    display: inline;
    height: auto;
    /* Firefox would clip the clicks on an image to the height of its text. */
    overflow: visible;
  }
  /* It is drawn as four spaces, wherever on its line it is. */
  #text span.tab {
    display: inline-block;
    white-space: pre;
    tab-size: 4;
  }
  #text span.image {
    display: inline-block;
    max-width: 100%;
  }
  #text table {
    table-layout: fixed;
    border-spacing: 0;
  }
  #text th,
  #text td {
    vertical-align: top;
  }
  #text ::selection {
    background: var(--selection);
  }
`;

const MARKER_CSS =
  'position:absolute;pointer-events:none;user-select:none;-webkit-user-select:none';

const contents = new WeakMap<Paragraph, StandIn<Element>[]>();
const sectionParts = new WeakMap<Section, StandIn<Element>>();
/** By the last section of each, which is kept only if all before it are. */
const groupParts = new WeakMap<Section, StandIn<Element>>();

/** The browser checks in each frame whether a part is in view, unless its group is not. */
const GROUP_LENGTH = 16;

export function cssOf({ face, look }: Run): string {
  return `font:${face.font};line-height:${face.lineHeight}px;letter-spacing:${face.letterSpacing}px;padding:0 ${look.padding}px;`;
}

/** Tabs stay tabs, for copying. */
function textOf(text: string): string | StandIn<Element>[] {
  if (!text.includes('\t')) return text;
  return text
    .split(/(\t)/)
    .filter(Boolean)
    .map((content) => ({
      tag: 'span',
      attributes: content === '\t' ? { class: 'tab' } : undefined,
      content,
    }));
}

function imageOf({ naturalWidth, naturalHeight }: HTMLImageElement, alt: string): StandIn<Element> {
  return {
    tag: 'span',
    attributes: { class: 'image', ...(alt && { role: 'img', 'aria-label': alt }) },
    css: `width:${naturalWidth}px;aspect-ratio:${naturalWidth}/${naturalHeight}`,
  };
}

function contentOf(paragraph: Paragraph): StandIn<Element>[] {
  let content = contents.get(paragraph);
  if (content) return content;
  contents.set(paragraph, (content = paragraph.runs.length ? [] : [{ tag: 'br' }]));
  let link: StandIn<Element>[] = [];
  paragraph.runs.forEach((run, i) => {
    const { span, href } = run;
    const refused = span.style?.href && !href;
    const standIn = {
      tag: 'span',
      css: cssOf(run),
      content: span.loaded ? [imageOf(span.loaded, span.image!.alt)] : textOf(span.text),
      subject: refused ? undefined : span.source,
    };
    // One link can have several styles.
    if (href && href !== paragraph.runs[i - 1]?.href) {
      const attributes = { href, rel: 'noopener', draggable: false };
      content.push({ tag: 'a', attributes, content: (link = []), subject: span.source });
    }
    (href ? link : content).push(standIn);
  });
  return content;
}

const bottomOf = ({ cells }: PlacedBlock): number =>
  Math.max(...cells.map(({ y, height }) => y + height));

const endOf = ({ x, width }: PlacedParagraph): number => x + width;

const topOf = ({ above }: Section): number => (above ? bottomOf(above) : 0);

function partOf(first: Section, last: Section, content: StandIn<Element>[]): StandIn<Element> {
  const height = bottomOf(last.blocks.at(-1)!) - topOf(first);
  return { attributes: { class: 'part' }, css: `height:${height}px`, content };
}

function sectionPart(section: Section): StandIn<Element> {
  if (!sectionParts.has(section))
    sectionParts.set(section, partOf(section, section, standInsOf(section.blocks, topOf(section))));
  return sectionParts.get(section)!;
}

/** Groups of sections. The stand-in of each stays the same for as long as its content does. */
export function textLayerOf({ sections }: Page): StandIn<Element>[] {
  return Array.from({ length: Math.ceil(sections.length / GROUP_LENGTH) }, (_, i) => {
    const group = sections.slice(i * GROUP_LENGTH, (i + 1) * GROUP_LENGTH);
    const last = group.at(-1)!;
    if (!groupParts.has(last)) groupParts.set(last, partOf(group[0], last, group.map(sectionPart)));
    return groupParts.get(last)!;
  });
}

/** The element of a layer that holds a section. */
export const sectionElement = (layer: Element, index: number): Element =>
  layer.children[Math.floor(index / GROUP_LENGTH)].children[index % GROUP_LENGTH];

/** In normal flow, since browsers select erratically between positioned boxes. */
function standInsOf(blocks: readonly PlacedBlock[], top: number): StandIn<Element>[] {
  const layer: StandIn<Element>[] = [];
  let group: { role?: string; members: StandIn<Element>[] } = { members: layer };
  let [bottom, item] = [top, layer];
  for (const placed of blocks) {
    const { block, cells } = placed;
    const { tag, aligns, level, marker } = block;
    const role = aligns ? 'table' : level ? 'list' : undefined;
    if (role !== group.role || tag === 'th') {
      group = { role, members: role ? [] : layer };
      // A real table is copied as rows with tabs in them.
      const table = aligns && { tag: 'table', css: `width:${endOf(cells.at(-1)!)}px` };
      if (role) layer.push({ ...table, key: role, attributes: { role }, content: group.members });
      item = group.members;
    }
    let end = 0;
    const standIns = cells.map((cell: PlacedParagraph): StandIn<Element> => {
      const { x, y, width, height, align, paragraph } = cell;
      const gap = aligns ? 'padding' : 'margin';
      const css = `${cssOf(paragraph.strut)}${gap}-top:${y - bottom}px;${gap}-inline-start:${x - end}px;width:${width}px;height:${height}px;text-align:${align}`;
      end = endOf(cell);
      const attributes = { role: aligns && (tag === 'th' ? 'columnheader' : 'cell') };
      return {
        tag,
        key: paragraph,
        attributes,
        css,
        content: aligns && !paragraph.runs.length ? [] : contentOf(paragraph),
      };
    });
    bottom = bottomOf(placed);
    if (aligns) {
      item.push({ tag: 'tr', attributes: { role: 'row' }, content: standIns });
      continue;
    }
    if (role && (marker || item === group.members)) {
      group.members.push({
        attributes: { role: 'listitem', 'aria-level': level },
        content: (item = []),
      });
    }
    // A number or a tick is worth reading out, though not worth copying.
    if (marker && /[\d☐☑]/.test(marker)) item.push({ css: MARKER_CSS, content: marker });
    item.push(...standIns);
  }
  return layer;
}
