// Each check draws a file with the kit, and again from the file's own numbers or by its own tool.
import { outlineBounds } from '/dist/nc-elements.js';

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const fetchText = async (url) => (await fetch(url)).text();
const beside = (url, path) => new URL(path, new URL(url, location.href)).href;
const parseXml = (text) => new DOMParser().parseFromString(text, 'text/xml');

async function loadImage(src) {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
}

function pixelsOf(width, height, draw) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  draw(context);
  return context.getImageData(0, 0, width, height);
}

async function render(width, height, ...elements) {
  const canvas = create('nc-canvas', {
    width,
    height,
    pixelated: elements[0].localName === 'nc-tilemap',
  });
  canvas.style.cssText = `width: ${width}px; height: ${height}px; max-width: none`;
  canvas.append(...elements);
  document.body.replaceChildren(canvas);
  canvas.clock.paused = true;
  await canvas.updateComplete;
  return pixelsOf(width, height, (context) => context.drawImage(canvas.canvas, 0, 0));
}

/** Counts the pixels that differ by more than `level`, other than those that are `excused`. */
function compare(what, { data: p }, { data: q, width }, { level = 2, share = 0, excused } = {}) {
  let [painted, wrong] = [0, 0];
  for (let i = 0; i < p.length; i += 4) {
    if (q[i + 3]) painted++;
    let most = Math.abs(p[i + 3] - q[i + 3]);
    for (let c = i; c < i + 3; c++)
      most = Math.max(most, Math.abs(p[c] * p[i + 3] - q[c] * q[i + 3]) / 255);
    if (most > level && !excused?.((i / 4) % width, Math.floor(i / 4 / width))) wrong++;
  }
  return { what, painted, wrong, allowed: painted * share };
}

/** Every frame, against one copied out of the image pixel by pixel. */
window.checkAtlas = async (src) => {
  const { frames, meta, animations = {} } = JSON.parse(await fetchText(src));
  const image = await loadImage(beside(src, meta.image));
  const sheet = pixelsOf(image.width, image.height, (context) => context.drawImage(image, 0, 0));
  const sprite = create('nc-sprite', { src, pivot: '0 0', scale: meta.scale });
  const results = [];
  for (const [key, entry] of Object.entries(frames)) {
    const { filename = key, frame, rotated, sourceSize, spriteSourceSize: inset } = entry;
    const expected = new ImageData(sourceSize.w, sourceSize.h);
    for (let i = 0; i < frame.w * frame.h; i++) {
      const [x, y] = [i % frame.w, Math.floor(i / frame.w)];
      const [u, v] = rotated ? [frame.h - 1 - y, x] : [x, y];
      const from = ((frame.y + v) * sheet.width + frame.x + u) * 4;
      expected.data.set(
        sheet.data.subarray(from, from + 4),
        ((inset.y + y) * sourceSize.w + inset.x + x) * 4,
      );
    }
    sprite.frame = filename;
    results.push(compare(filename, await render(sourceSize.w, sourceSize.h, sprite), expected));
  }
  for (const name of [
    ...Object.keys(animations),
    ...(meta.frameTags ?? []).map((tag) => tag.name),
  ]) {
    if (!sprite.animations.includes(name)) throw new Error(`the animation ${name} is missing`);
  }
  return results;
};

/** Every glyph, and kerning pairs. A distance field is compared with its own edge. */
window.checkFont = async (src) => {
  const text = await fetchText(src);
  const all = (tag) =>
    text.includes('<font')
      ? [...parseXml(text).querySelectorAll(tag)].map((e) =>
          Object.fromEntries([...e.attributes].map((a) => [a.name, a.value])),
        )
      : text
          .split('\n')
          .filter((line) => line.startsWith(`${tag} `))
          .map((line) =>
            Object.fromEntries(
              line
                .trim()
                .split(/\s+/)
                .map((pair) => pair.replaceAll('"', '').split('=')),
            ),
          );
  const pages = {};
  for (const { id, file } of all('page')) {
    pages[id] = await loadImage(beside(src, file));
    if (all('distanceField').length) pages[id] = await insideOf(pages[id]);
  }
  const chars = new Map(
    all('char')
      .filter(({ id }) => id > 32)
      .map((char) => [char.id, char]),
  );
  const pairs = all('kerning').filter(({ first, second }) => chars.has(first) && chars.has(second));
  const ids = [
    ...chars.keys(),
    ...pairs.slice(0, 40).flatMap(({ first, second }) => [first, second]),
  ];
  const [width, height] = [9000, 120];
  const expected = pixelsOf(width, height, (context) => {
    let pen = 20;
    ids.forEach((id, i) => {
      const { page, x, y, width: w, height: h, xoffset, yoffset, xadvance } = chars.get(id);
      pen += Number(
        pairs.findLast(({ first, second }) => first === ids[i - 1] && second === id)?.amount ?? 0,
      );
      context.drawImage(pages[page], x, y, w, h, pen + Number(xoffset), 20 + Number(yoffset), w, h);
      pen += Number(xadvance);
    });
  });
  const element = create('nc-bitmap-text', {
    src,
    x: 20,
    y: 20,
    textContent: String.fromCodePoint(...ids),
  });
  const slack = all('distanceField').length ? { level: 200, share: 0.002 } : {};
  return [compare(src, await render(width, height, element), expected, slack)];
};

function insideOf(image) {
  const pixels = pixelsOf(image.width, image.height, (context) => context.drawImage(image, 0, 0));
  for (let i = 0; i < pixels.data.length; i += 4) {
    const median = pixels.data.slice(i, i + 3).sort()[1];
    pixels.data.fill(median > 127 ? 255 : 0, i, i + 4);
  }
  return createImageBitmap(pixels);
}

/** Against Tiled's own picture, apart from where that shows the editor's marks. */
window.checkMap = async (src) => {
  const reference = await loadImage(src.replace(/\.\w+$/, '.reference.png'));
  const { width, height } = reference;
  const text = await fetchText(src);
  const map = create('nc-tilemap', { src });
  await render(1, 1, map);
  const { x, y } = Object.assign(map, originOf(text, map));
  const actual = await render(width, height, map);
  const expected = pixelsOf(width, height, (context) => context.drawImage(reference, 0, 0));
  const marked = [...markedAreas(text, map), ...staleCells(text, map)];
  const excused = (px, py) =>
    marked.some(
      ({ minX, minY, maxX, maxY }) =>
        px - x >= minX && px - x <= maxX && py - y >= minY && py - y <= maxY,
    );
  // A browser applies a PNG's gamma, which Tiled ignores.
  return [compare(src, actual, expected, { excused, level: 12 })];
};

/** Tiled enlarges its picture to hold offset layers, and an infinite map's blocks of 16 cells. */
function originOf(text, map) {
  const block = 16 * map.cellRect(0, 0).width;
  const along = (axis) => {
    const offsets = text.matchAll(new RegExp(`offset${axis}(?:="|"\\s*:\\s*)(-?[\\d.]+)`, 'g'));
    const shift = Math.min(0, ...Array.from(offsets, (match) => Number(match[1])));
    return -shift - Math.floor(map.getBBox()[axis] / block) * block;
  };
  return { x: along('x'), y: along('y') };
}

/** Tiled crosses out a cell whose tile is in no tileset. These are those of a lone CSV layer. */
function staleCells(text, map) {
  const [layer, another] = text.includes('<map') ? parseXml(text).querySelectorAll('layer') : [];
  const count = Number(/tilecount="(\d+)"/.exec(text)?.[1]);
  const gids = !another && layer?.querySelector('[encoding=csv]')?.textContent.split(',');
  return (gids || []).flatMap((gid, i) => {
    const columns = layer.getAttribute('width');
    const [column, row] = [i % columns, Math.floor(i / columns)];
    if (!(gid > count) || map.getTile(column, row)) return [];
    const { x, y, width, height } = map.cellRect(column, row);
    return { minX: x, minY: y, maxX: x + width - 1, maxY: y + height - 1 };
  });
}

/**
 * Around shapes and points, which Tiled marks; text, which has another font; tiles turned off the
 * grid; and instances of templates, which Tiled's rasteriser leaves unread and marks as shapes.
 */
function markedAreas(text, map) {
  const flatten = (layers) =>
    layers.flatMap((layer) => layer.objects ?? flatten(layer.layers ?? []));
  const tiles = text.includes('<map')
    ? [...parseXml(text).querySelectorAll('object[gid]')].map(({ id }) => Number(id))
    : flatten(JSON.parse(text).layers)
        .filter(({ gid }) => gid)
        .map(({ id }) => id);
  const grow = ({ minX, minY, maxX, maxY }, by) => ({
    minX: minX - by,
    minY: minY - by,
    maxX: maxX + by,
    maxY: maxY + by,
  });
  return map.objects.flatMap(({ id, x, y, width, height, rotation, outline }) => {
    const point = { minX: x, minY: y, maxX: x, maxY: y };
    if (tiles.includes(id)) return rotation % 90 ? grow(point, Math.hypot(width, height)) : [];
    if (outline) return [grow(outlineBounds(outline), 4), grow(point, 6)];
    if (!width) return [grow(point, 13), grow({ ...point, minY: y - 20 }, 12)];
    return [
      grow({ ...point, maxX: x + width, minY: y - height, maxY: y + height }, 2),
      grow(point, 12),
    ];
  });
}

/** Against the browser's own drawing of the same paths. */
window.checkPaths = async (src) => {
  const root = parseXml(await fetchText(src)).documentElement;
  const size = 320;
  const scale = size / root.viewBox.baseVal.width;
  const inherited = (path, name) => path.closest(`[${name}]`)?.getAttribute(name);
  const NAMES = {
    fill: 'fill',
    stroke: 'stroke',
    strokeWidth: 'stroke-width',
    strokeCap: 'stroke-linecap',
    strokeJoin: 'stroke-linejoin',
    fillRule: 'fill-rule',
    d: 'd',
  };
  const paths = [...root.querySelectorAll('path')].map((path) => {
    const element = create('nc-path', { scale, fill: 'black', stroke: 'none', strokeWidth: 1 });
    for (const [property, name] of Object.entries(NAMES))
      element[property] = inherited(path, name) ?? element[property];
    return element;
  });
  for (const other of root.querySelectorAll(':not(path, g)')) other.remove();
  for (const side of ['width', 'height']) root.setAttribute(side, size);
  const image = await loadImage(
    `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(root))}`,
  );
  const expected = pixelsOf(size, size, (context) => context.drawImage(image, 0, 0));
  return [compare(src, await render(size, size, ...paths), expected, { level: 90, share: 0.0005 })];
};
