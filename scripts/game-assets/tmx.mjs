// Writes the parts of a Tiled map.

/** An XML element, with its children indented. */
export function tag(name, attributes, ...children) {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  const inside = children.flat().join('\n').replace(/^/gm, ' ');
  return `<${name}${pairs.join('')}${inside.trim() ? `>\n${inside}\n</${name}>` : '/>'}`;
}

export const properties = (values) =>
  tag(
    'properties',
    {},
    Object.entries(values).map(([name, value]) =>
      tag('property', { name, type: typeof value === 'boolean' ? 'bool' : 'float', value }),
    ),
  );

/** `gidOf` gets each letter of some rows, with its column and row. */
export function tileLayer(name, rows, gidOf) {
  const lines = rows.map((row, y) => Array.from(row, (letter, x) => gidOf(letter, x, y) ?? 0));
  const data = tag('data', { encoding: 'csv' }, lines.join(',\n'));
  return tag('layer', { name, width: rows[0].length, height: rows.length }, data);
}

/** `objectOf` gives, for some of the letters, an object's attributes and its children. */
export function objectLayer(name, rows, objectOf) {
  const objects = rows.flatMap((row, y) =>
    [...row].flatMap((letter, x) => {
      const [attributes, ...children] = objectOf(letter, x, y) ?? [];
      return attributes
        ? tag('object', { id: 1 + x + y * row.length, ...attributes }, ...children)
        : [];
    }),
  );
  return tag('objectgroup', { name }, objects);
}

export function tmx(attributes, rows, ...children) {
  const size = { width: rows[0].length, height: rows.length };
  const map = tag('map', { version: '1.8', ...attributes, ...size }, ...children);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${map}\n`;
}
