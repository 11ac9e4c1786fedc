// The CSS properties that an import reads. No other reaches the browser.

/** With their computed values while nothing sets them. */
export const INHERITED = {
  color: 'currentColor',
  fill: 'rgb(0, 0, 0)',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  'clip-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1px',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0px',
  'paint-order': 'normal',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
  visibility: 'visible',
  'color-interpolation': 'srgb',
  'color-interpolation-filters': 'linearrgb',
  'text-anchor': 'start',
};

export const NOT_INHERITED = {
  display: 'inline',
  opacity: '1',
  'mix-blend-mode': 'normal',
  isolation: 'auto',
  'clip-path': 'none',
  'mask-image': 'none',
  'mask-type': 'luminance',
  filter: 'none',
  'overflow-x': '',
  'vector-effect': 'none',
  'stop-color': 'rgb(0, 0, 0)',
  'stop-opacity': '1',
  'flood-color': 'rgb(0, 0, 0)',
  'flood-opacity': '1',
  'text-decoration-line': 'none',
  'background-color': 'rgba(0, 0, 0, 0)',
};

export type Property = keyof typeof INHERITED | keyof typeof NOT_INHERITED;
export type Style = Readonly<Record<Property, string>>;

export const INITIAL_STYLE: Style = { ...INHERITED, ...NOT_INHERITED };

/** The browser lays text out by these. */
export const TEXT_PROPERTIES = [
  ...['family', 'size', 'weight', 'style', 'variant-caps'].map((name) => `font-${name}`),
  ...['letter-spacing', 'word-spacing', 'text-transform', 'direction', 'writing-mode'],
  ...['dominant-baseline', 'alignment-baseline', 'baseline-shift'],
];

/** These are attributes too. Their computed values would need a layout, so they are read as declared. */
export const GEOMETRY_PROPERTIES = new Set(
  'transform transform-origin transform-box x y width height cx cy r rx ry d'.split(' '),
);

/** For attributes that set a property of another name. */
export const ALIASES = new Map([
  ['mask', 'mask-image'],
  ['overflow', 'overflow-x'],
  ['text-decoration', 'text-decoration-line'],
  ['font-variant', 'font-variant-caps'],
]);

export const PROPERTIES = new Set([...Object.keys(INITIAL_STYLE), ...TEXT_PROPERTIES]);

/** Whether a value could make the browser fetch something. An escape could spell `url`. */
export const mayFetch = (value: string): boolean =>
  /url\((?!\s*["']?#)|(?:image|image-set|src)\(|\\.*\(/is.test(value);
