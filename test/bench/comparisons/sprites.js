// Sprites and tile maps. Each contender's picture is checked against a hand-written loop's.
import '../../../dist/nc-elements.js';
import { finish } from '../contenders/finish.js';
import { HEIGHT, SCENES as BASIC, WIDTH } from '../scenes.js';

const [SPRITE, TILE, FRAMES] = [16, 32, 8];
/** The last step of the warm-up, so the check is not timed. */
const CHECKED_STEP = 14;
/** Mean difference, out of 255, allowed between pictures. A stale or shifted frame is far above. */
const TOLERANCE = 1;

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const blank = (width, height) => create('canvas', { width, height }).getContext('2d');

/** A row of discs in different colours; as tiles, on a ground. */
async function makeSheet(side, opaque) {
  const context = blank(side * FRAMES, side);
  for (let i = 0; i < FRAMES; i++) {
    context.fillStyle = `hsl(${i * 45} 40% 30%)`;
    if (opaque) context.fillRect(i * side, 0, side, side);
    context.fillStyle = `hsl(${i * 45} 80% 55%)`;
    context.beginPath();
    context.arc((i + 0.5) * side, side / 2, side / 2 - 1, 0, 2 * Math.PI);
    context.fill();
  }
  const image = create('img', { src: context.canvas.toDataURL() });
  await image.decode();
  return image;
}

function checkPicture(canvas, drawByHand) {
  const [actual, expected] = [(context) => context.drawImage(canvas, 0, 0), drawByHand].map(
    (draw) => {
      const context = blank(WIDTH, HEIGHT);
      context.fillRect(0, 0, WIDTH, HEIGHT);
      draw(context);
      return context.getImageData(0, 0, WIDTH, HEIGHT).data;
    },
  );
  const off = actual.reduce((sum, value, i) => sum + Math.abs(value - expected[i]), 0);
  const mean = (off / actual.length).toFixed(2);
  if (mean > TOLERANCE) throw new Error(`The picture is off by ${mean}`);
  return `same picture (off by ${mean})`;
}

function drawSprites(context, sheet, places) {
  places.forEach(({ x, y }, i) =>
    context.drawImage(sheet, (i % FRAMES) * SPRITE, 0, SPRITE, SPRITE, x, y, SPRITE, SPRITE),
  );
}

/** Each takes a sheet and the sprites' places, and returns its canvas and a way to draw them. */
const SPRITE_SET_UPS = {
  async 'nc-elements'(container, { src }, places) {
    const canvas = container.appendChild(create('nc-canvas', { width: WIDTH, height: HEIGHT }));
    const sprites = places.map((_, i) =>
      canvas.appendChild(create('nc-sprite', { src, frameWidth: SPRITE, frame: i % FRAMES })),
    );
    await canvas.updateComplete;
    const draw = () => {
      places.forEach(({ x, y }, i) => {
        sprites[i].x = x;
        sprites[i].y = y;
      });
      canvas.flush();
    };
    return { canvas: canvas.canvas, draw };
  },

  'by hand'(container, sheet, places) {
    const context = blank(WIDTH, HEIGHT);
    const draw = () => {
      context.clearRect(0, 0, WIDTH, HEIGHT);
      drawSprites(context, sheet, places);
    };
    return { canvas: container.appendChild(context.canvas), draw };
  },

  async Konva(container, image, places) {
    const { default: Konva } = await import('konva');
    Konva.autoDrawEnabled = false;
    const layer = new Konva.Layer({ listening: false });
    new Konva.Stage({ container, width: WIDTH, height: HEIGHT }).add(layer);
    const size = { width: SPRITE, height: SPRITE };
    const quick = { listening: false, perfectDrawEnabled: false, transformsEnabled: 'position' };
    const sprites = places.map((_, i) => {
      const crop = { x: (i % FRAMES) * SPRITE, y: 0, ...size };
      const sprite = new Konva.Image({ image, crop, ...size, ...quick });
      layer.add(sprite);
      return sprite;
    });
    const draw = () => {
      places.forEach((place, i) => sprites[i].position(place));
      layer.draw();
    };
    return { canvas: layer.getNativeCanvasElement(), draw };
  },

  async 'PixiJS canvas'(container, sheet, places) {
    const { autoDetectRenderer, Container, Rectangle, Sprite, Texture } = await import('pixi.js');
    const options = { width: WIDTH, height: HEIGHT, antialias: false, backgroundAlpha: 0 };
    const renderer = await autoDetectRenderer({ ...options, preference: ['canvas'] });
    const { source } = Texture.from(sheet);
    const textures = Array.from(
      { length: FRAMES },
      (_, i) => new Texture({ source, frame: new Rectangle(i * SPRITE, 0, SPRITE, SPRITE) }),
    );
    const stage = new Container({ eventMode: 'none' });
    const sprites = places.map((_, i) => stage.addChild(new Sprite(textures[i % FRAMES])));
    const draw = () => {
      places.forEach(({ x, y }, i) => sprites[i].position.set(x, y));
      renderer.render(stage);
    };
    return { canvas: container.appendChild(renderer.canvas), draw };
  },
};

const movingSprites = (setUp) => async (container) => {
  const [sheet, places] = [await makeSheet(SPRITE), BASIC.moving.shapes()];
  const { canvas, draw } = await setUp(container, sheet, places);
  let note;
  return (step) => {
    for (const place of places) {
      place.x = (place.x + place.dx + WIDTH) % WIDTH;
      place.y = (place.y + place.dy + HEIGHT) % HEIGHT;
    }
    draw();
    finish(canvas);
    if (step === CHECKED_STEP) {
      note = checkPicture(canvas, (context) => drawSprites(context, sheet, places));
    }
    return note;
  };
};

const frameAt = (column, row) => (column * 7 + row * 3 + ((column * row) % 5)) % FRAMES;

/** For each orientation: a cell's size, and where the first 100×100 tiles lie, in paint order. */
const LAYOUTS = {
  orthogonal: {
    cell: { tilewidth: TILE, tileheight: TILE },
    left: () => 0,
    tiles: Array.from({ length: 1e4 }, (_, i) => {
      const [column, row] = [i % 100, Math.floor(i / 100)];
      return { column, row, x: column * TILE, y: row * TILE };
    }),
  },
  // Cells twice as wide as the tiles, so that the lap stays inside the smaller map.
  isometric: {
    cell: { tilewidth: 2 * TILE, tileheight: TILE },
    left: (side) => (50 - side) * TILE,
    tiles: Array.from({ length: 1e4 }, (_, i) => {
      const [column, row] = [i % 100, Math.floor(i / 100)];
      return { column, row, x: (49 + column - row) * TILE, y: ((column + row) * TILE) / 2 };
    }).sort((a, b) => a.y - b.y),
  },
};

function drawTiles(context, sheet, tiles, view) {
  context.translate(WIDTH / 2 - view.x, HEIGHT / 2 - view.y);
  for (const { column, row, x, y } of tiles) {
    context.drawImage(sheet, frameAt(column, row) * TILE, 0, TILE, TILE, x, y, TILE, TILE);
  }
}

/** A step is a whole lap, so that the frames in which chunks load count too. It fits either map. */
const LAP = Array.from({ length: 24 }, (_, i) => ({
  x: Math.round(1600 + 900 * Math.cos((i * Math.PI) / 12)),
  y: Math.round(1600 + 900 * Math.sin((i * Math.PI) / 12)),
}));

const pannedMap = (orientation, side) => async (container) => {
  const { cell, left, tiles } = LAYOUTS[orientation];
  const sheet = await makeSheet(TILE, true);
  const [size, tile] = [
    { width: side, height: side },
    { tilewidth: TILE, tileheight: TILE },
  ];
  const cells = Array.from(
    { length: side * side },
    (_, i) => 1 + frameAt(i % side, Math.floor(i / side)),
  );
  const data = {
    orientation,
    ...size,
    ...cell,
    tilesets: [{ firstgid: 1, image: sheet.src, ...tile }],
    layers: [{ type: 'tilelayer', name: 'ground', ...size, data: cells }],
  };
  const canvas = container.appendChild(create('nc-canvas', { width: WIDTH, height: HEIGHT }));
  const camera = canvas.appendChild(create('nc-camera', LAP[0]));
  camera.append(create('nc-tilemap', { data, x: left(side) }));
  await canvas.updateComplete;
  let note;
  return (step) => {
    for (const place of LAP) {
      Object.assign(camera, place);
      canvas.flush();
      finish(canvas.canvas);
    }
    if (step === CHECKED_STEP) {
      note = checkPicture(canvas.canvas, (context) => drawTiles(context, sheet, tiles, LAP.at(-1)));
    }
    return note;
  };
};

export const SCENES = {
  sprites: {
    title: '10,000 sprites, all moving',
    contenders: Object.fromEntries(
      Object.entries(SPRITE_SET_UPS).map(([name, setUp]) => [name, movingSprites(setUp)]),
    ),
    limits: [
      ['nc-elements', 'Konva', 1],
      ['nc-elements', 'PixiJS canvas', 1],
    ],
    warmUp: CHECKED_STEP + 1,
  },
  tilemap: {
    title: `Panning a tile map, for a lap of ${LAP.length} frames`,
    contenders: {
      '100×100': pannedMap('orthogonal', 100),
      '1000×1000': pannedMap('orthogonal', 1000),
    },
    limits: [['1000×1000', '100×100', 1.2]],
    warmUp: CHECKED_STEP + 1,
    steps: 15,
  },
  isometric: {
    title: `Panning an isometric map, for a lap of ${LAP.length} frames`,
    contenders: {
      '100×100': pannedMap('isometric', 100),
      '1000×1000': pannedMap('isometric', 1000),
    },
    limits: [['1000×1000', '100×100', 1.2]],
    warmUp: CHECKED_STEP + 1,
    steps: 15,
  },
};
