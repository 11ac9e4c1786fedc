// What SVG, CSS, Canvas 2D, Konva, PixiJS and Fabric call things. Keys are in lower case, with no hyphens.

/** For some names, the attributes that do their work here. An element is told of the first that it has. */
const RENAMED: Record<string, string> = {
  'cx left': 'x',
  'cy top': 'y',
  'r outerradius': 'radius',
  rx: 'radius-x corner-radius',
  ry: 'radius-y corner-radius',
  'radius borderradius rounded': 'corner-radius radius-x',
  'width height size diameter': 'radius radius-x',
  w: 'width',
  h: 'height',
  size: 'font-size',
  'rotate angle': 'rotation',
  'transformorigin offsetx offsety originx originy pivot': 'origin',
  'color colour fillcolor fillstyle background backgroundcolor bgcolor': 'background fill',
  'strokecolor strokestyle': 'stroke',
  'border bordercolor': 'border stroke',
  borderwidth: 'border stroke-width',
  'linewidth strokeweight thickness': 'stroke-width',
  'strokedasharray dasharray dash linedash': 'stroke-dash',
  'dashoffset linedashoffset': 'stroke-dash-offset',
  'strokelinecap linecap': 'stroke-cap',
  'strokelinejoin linejoin': 'stroke-join',
  'alpha globalalpha': 'opacity',
  'mixblendmode blendmode globalcompositeoperation': 'blend',
  'boxshadow dropshadow textshadow shadowcolor shadowblur shadowoffsetx shadowoffsety shadowopacity':
    'shadow',
  'clippath mask clipfunc overflow': 'clip',
  filters: 'filter',
  'listening interactive eventmode': 'pointer-events',
  hitstrokewidth: 'hit-tolerance',
  draggable: 'drag',
  dragboundfunc: 'drag-bounds',
  'textanchor textalign alignitems': 'align',
  'dominantbaseline alignmentbaseline textbaseline verticalalign': 'baseline',
  justifycontent: 'justify',
  spacing: 'gap',
  'flex flexgrow': 'grow',
  flexbasis: 'basis',
  flexshrink: 'shrink',
  flexwrap: 'wrap',
  gridtemplatecolumns: 'columns',
  gridtemplaterows: 'rows',
  colspan: 'column-span',
  textoverflow: 'ellipsis',
  lineclamp: 'max-lines',
  'href url source image texture': 'src',
  'preserveaspectratio objectfit': 'fit',
  'data path': 'd',
  'numpoints points': 'spikes sides',
  innerradius: 'inset',
  ease: 'easing',
};

/** For other names, what to do instead. It applies to elements that have the attribute that comes first. */
const REPLACED: Record<string, [needs: string, advice: string]> = {
  viewbox: ['render-mode', 'Write width and height.'],
  cursor: ['render-mode', 'Write it in CSS.'],
  'visible display': ['x', 'Write hidden to hide it.'],
  'text label value content': ['max-lines', 'Write the text between its tags.'],
  points: ['x1', 'Write x1, y1, x2 and y2, or use <nc-polyline>.'],
};

function valuesFor<T>(table: Record<string, T>, name: string): T[] {
  return Object.keys(table)
    .filter((names) => names.split(' ').includes(name))
    .map((names) => table[names]);
}

/** What to write for another system's attribute, on an element that has these. */
export function adviceOnAttribute(name: string, own: readonly string[]): string | undefined {
  const renamed = valuesFor(RENAMED, name)
    .flatMap((names) => names.split(' '))
    .find((attribute) => own.includes(attribute));
  if (renamed) return `Write ${renamed}.`;
  return valuesFor(REPLACED, name).find(([needs]) => own.includes(needs))?.[1];
}

const TAGS: Record<string, string> = {
  'g container': 'Write <nc-group>.',
  svg: 'Put it in <nc-svg>.',
  stage: 'Write <nc-canvas>.',
  'rectangle box square': 'Write <nc-rect>.',
  oval: 'Write <nc-ellipse>.',
  wedge: 'Write <nc-pie>.',
  'img picture': 'Write <nc-image>.',
  a: 'Write <nc-link>.',
  tspan: 'Write <nc-rich-text>.',
  foreignobject: 'Write <nc-html>.',
  'use symbol defs': 'Write <nc-definition> and <nc-component>.',
  'lineargradient radialgradient gradient': 'Write a CSS gradient in the fill attribute.',
  clippath: 'Write <nc-clip-path>.',
  mask: 'Write <nc-mask>.',
  'animate animatetransform': 'Write <nc-tween>.',
  'graphics shape': 'Write a tag for each shape, or <nc-draw>.',
};

/** What to write for another system's element. */
export function adviceOnTag(name: string): string | undefined {
  return valuesFor(TAGS, name)[0];
}
