// A small, still example of each kind of element, from every family.

const dataUrl = (content, type) => `data:${type},${encodeURIComponent(content)}`;

/** `urlOf` turns a file's content and type into a URL. */
export function examplesOf(urlOf = dataUrl) {
  const cells = ['red', 'lime', 'blue'].map(
    (fill, i) => `<rect x="${i * 8}" width="8" height="8" fill="${fill}"/>`,
  );
  const sheet = urlOf(
    `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="8">${cells.join('')}</svg>`,
    'image/svg+xml',
  );
  const glyph = (id, x) =>
    `char id=${id} x=${x} y=0 width=8 height=8 xoffset=0 yoffset=0 xadvance=9 page=0`;
  const font = `info size=8\ncommon lineHeight=8 base=8 pages=1\npage id=0 file="${sheet}"\nchars count=2\n${glyph(97, 0)}\n${glyph(98, 8)}\n`;
  const map = {
    type: 'map',
    orientation: 'orthogonal',
    ...{ width: 3, height: 2, tilewidth: 8, tileheight: 8 },
    tilesets: [
      {
        firstgid: 1,
        image: sheet,
        imagewidth: 24,
        imageheight: 8,
        tilewidth: 8,
        tileheight: 8,
        columns: 3,
        tilecount: 3,
      },
    ],
    layers: [{ type: 'tilelayer', name: 'ground', width: 3, height: 2, data: [1, 2, 3, 3, 0, 1] }],
  };
  const dot = '<nc-circle radius="9" fill="teal"></nc-circle>';
  const bar = '<nc-rect width="30" height="12" fill="gold"></nc-rect>';
  return {
    core: [
      '<nc-rect width="40" height="24" corner-radius="5" fill="linear-gradient(red, blue)"></nc-rect>',
      '<nc-circle radius="14" stroke="black" fill="#08f8"></nc-circle>',
      '<nc-ellipse radius-x="20" radius-y="9"></nc-ellipse>',
      '<nc-line x2="40" y2="14" stroke-width="4"></nc-line>',
      '<nc-polygon points="0 0 30 4 9 28"></nc-polygon>',
      '<nc-arc radius="16" end-angle="200" stroke-width="3"></nc-arc>',
      '<nc-path d="M0 0C30 -9 9 40 40 20Z"></nc-path>',
      '<nc-text width="60">Some words to wrap</nc-text>',
      `<nc-image src="${sheet}" width="36" alt="Strip"></nc-image>`,
      `<nc-link href="#">${bar}</nc-link>`,
      `<nc-group>${bar}${dot}</nc-group>`,
      `<nc-portal>${dot}</nc-portal>`,
      `<nc-group>${bar}<nc-clip-path>${dot}<nc-circle x="24" radius="7"></nc-circle></nc-clip-path></nc-group>`,
      `<nc-group>${bar}<nc-mask>${dot}</nc-mask></nc-group>`,
    ],
    controls: [
      `<nc-row gap="4">${bar}${dot}</nc-row>`,
      `<nc-column padding="4" background="silver">${bar}<nc-text>Below</nc-text></nc-column>`,
      `<nc-grid columns="auto auto" gap="2">${bar}${dot}${bar}</nc-grid>`,
      `<nc-stack>${bar}${dot}</nc-stack>`,
      `<nc-scroll width="50" height="30">${bar}${bar}${bar}${dot}</nc-scroll>`,
      `<nc-panel title="Panel">${bar}</nc-panel>`,
      `<nc-tabs><nc-tab label="A">${bar}</nc-tab><nc-tab label="B">${dot}</nc-tab></nc-tabs>`,
      '<nc-button>Go</nc-button>',
      '<nc-checkbox checked>Tick</nc-checkbox>',
      '<nc-switch>On</nc-switch>',
      '<nc-radio-group value="b"><nc-radio value="a">A</nc-radio><nc-radio value="b">B</nc-radio></nc-radio-group>',
      '<nc-slider width="80" value="30"></nc-slider>',
      '<nc-progress width="80" value=".4"></nc-progress>',
      '<nc-input width="80" value="Typed"></nc-input>',
      '<nc-select><nc-option>One</nc-option><nc-option>Two</nc-option></nc-select>',
    ],
    motion: [
      `<nc-camera x="60" zoom="1.5">${bar}<nc-layer parallax=".5">${dot}</nc-layer></nc-camera>`,
      `<nc-layer name="top" y-sort>${dot}${bar}</nc-layer>`,
      `<nc-transformer>${bar}</nc-transformer>`,
    ],
    editor: [
      `<nc-group><nc-rect class="start" width="20" height="14"><nc-port></nc-port></nc-rect><nc-circle class="end" x="50" y="30" radius="6"></nc-circle>
        <nc-connector from=".start > nc-port" to=".end" routing="curved" marker-end="arrow" label="to"></nc-connector></nc-group>`,
      `<nc-group clip="circle(20 at 9 9)">${dot}<nc-grid-background pattern="lines"></nc-grid-background></nc-group>`,
      `<nc-group><nc-camera>${bar}</nc-camera><nc-minimap width="50" height="36"></nc-minimap></nc-group>`,
      '<nc-ink points="5 5 20 15 35 8 50 25" pressures="0.2 0.6 1 0.4"></nc-ink>',
    ],
    svg: [
      `<nc-svg src="${sheet}" width="36"></nc-svg>`,
      `<nc-rect width="40" height="24" fill="child"><nc-pattern width="12" height="12">${dot}</nc-pattern></nc-rect>`,
    ],
    game: [
      `<nc-sprite src="${sheet}" frame-width="8" frame="1" scale="3"></nc-sprite>`,
      `<nc-background src="${sheet}" width="40" height="20"></nc-background>`,
      `<nc-bitmap-text src="${urlOf(font, 'text/plain')}">abba</nc-bitmap-text>`,
      `<nc-tilemap src="${urlOf(JSON.stringify(map), 'application/json')}" fade="0" scale="2"></nc-tilemap>`,
      `<nc-states state="b"><nc-group name="a">${bar}</nc-group><nc-group name="b">${dot}</nc-group></nc-states>`,
    ],
    shapes: [
      '<nc-star radius="18"></nc-star>',
      '<nc-ring radius="16" inner-radius="9"></nc-ring>',
      '<nc-heart width="30"></nc-heart>',
      '<nc-arrow x2="50" y2="9" progress=".8"></nc-arrow>',
      '<nc-text-path d="M0 9Q30 -9 70 20">Curved</nc-text-path>',
    ],
    solid: [
      '<nc-cube size="24" rotation-x="20" rotation-y="30"></nc-cube>',
      `<nc-space width="90" height="70" yaw="20" pitch="15"><nc-cylinder radius="12" height="24" segments="8"></nc-cylinder>
        <nc-plane x="20" width="40" height="20" background="silver">${dot}</nc-plane></nc-space>`,
    ],
    draw: [
      `<nc-instances palette="red, navy" items='[{"x":0,"y":0,"fill":0},{"x":12,"y":6,"shape":1,"fill":1}]'></nc-instances>`,
    ],
    rich: [
      '<nc-rich-text width="80">Some <b>bold</b> and <a href="#">linked</a> words</nc-rich-text>',
      '<nc-rich-text markdown="*Marked* down"></nc-rich-text>',
      `<nc-table width="120" height="70" rows='[{"a":1,"b":"x"},{"a":2,"b":"y"}]'></nc-table>`,
      `<nc-table><nc-table-row><nc-table-cell>Cell</nc-table-cell><nc-table-cell>${dot}</nc-table-cell></nc-table-row></nc-table>`,
      '<nc-calendar date="2020-02-10" scale=".4"></nc-calendar>',
    ],
    widgets: [
      '<nc-menu bar><nc-menu-item>File<nc-menu><nc-menu-item shortcut="F9">New</nc-menu-item></nc-menu></nc-menu-item></nc-menu>',
      // It keeps the label of an option that has gone, which a copy shows too only with `custom`.
      '<nc-combobox width="80" value="One" custom><nc-option>One</nc-option></nc-combobox>',
      `<nc-tree><nc-tree-item open>A<nc-tree-item>${dot}B</nc-tree-item></nc-tree-item></nc-tree>`,
      `<nc-split width="70" height="40">${bar}${dot}</nc-split>`,
      `<nc-details open>More${bar}</nc-details>`,
    ],
  };
}

/** All the examples, side by side. */
export function everyFamily(urlOf) {
  const place = (markup, i) =>
    `<nc-group x="${20 + (i % 8) * 70}" y="${20 + (i >> 3) * 50}">${markup}</nc-group>`;
  return Object.values(examplesOf(urlOf)).flat().map(place).join('');
}
