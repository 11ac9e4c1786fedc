import 'nc-elements';

const $ = (selector) => document.querySelector(selector);
const canvases = [...document.querySelectorAll('nc-canvas')];
for (const canvas of canvases) canvas.append($('template').content.cloneNode(true));

/** A small terminal: a cell for each character, in the colours of the last escape sequence. */
function cellsOf(ansi) {
  return ansi.split('\x1b[').flatMap((run) => {
    const [, codes = '', characters] = /^(?:([\d;]*)m)?(.*)/s.exec(run);
    const [front, back] = [38, 48].map((code) => {
      const channels = new RegExp(`;${code};2;(\\d+);(\\d+);(\\d+)`).exec(codes);
      return channels ? `rgb(${channels.slice(1)})` : 'transparent';
    });
    return [...characters.replaceAll('\n', '')].map((character) => {
      const cell = document.createElement('span');
      const half = { '▀': 'bottom', '▄': 'top' }[character];
      cell.textContent = half ? ' ' : character;
      cell.style.color = front;
      cell.style.background = half ? `linear-gradient(to ${half}, ${front} 50%, ${back} 0)` : back;
      return cell;
    });
  });
}

async function show() {
  const hour = $('#hour').valueAsNumber;
  const turn = ((hour - 6) / 12) * Math.PI;
  const sun = { x: 240 - 190 * Math.cos(turn), y: 190 - 120 * Math.sin(turn) };
  const time = new Date(hour * 3_600_000).toISOString().slice(11, 16);
  for (const canvas of canvases) {
    Object.assign(canvas.querySelector('.sun'), sun);
    canvas.querySelector('.glitter').x = sun.x;
    canvas.querySelector('.sails').rotation = hour * 48;
    canvas.querySelector('.time').textContent = time;
  }

  const region = { x: 0, y: 0, width: 480, height: 288 };
  const color = $('#color').checked;
  const [svg, text] = await Promise.all([
    canvases[0].toSVG({ region }),
    canvases[0].toText({ region, color }),
  ]);
  $('#vectors').replaceChildren(
    new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement,
  );
  if (color === $('#color').checked)
    $('#terminal').replaceChildren(...(color ? cellsOf(text) : [text]));
}

$('.toolbar').addEventListener('input', show);
show();
