import { tween } from 'nc-elements';

const COLORS = ['#3b82f6', '#12a594', '#ffb224', '#e5484d', '#8e6be8'];
const GLIDE = { duration: 0.9, easing: 'ease-in-out-cubic' };

let seed = 7;
const random = (low, high) =>
  low + ((seed = (seed * 16807) % 2147483647) / 2147483647) * (high - low);

function add(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(`nc-${tag}`), properties));
}

const label = (parent, textContent, x, y, align = 'center') =>
  add(parent, 'text', { textContent, x, y, align, baseline: 'middle', className: 'label' });

/** Draws grid lines, and returns a group whose origin is the plot's bottom-left. A unit is 1.7 px. */
function plot(canvas, format = String) {
  const group = add(canvas, 'group', { x: 34, y: 192 });
  for (let value = 0; value <= 100; value += 25) {
    add(group, 'line', {
      x2: canvas.width - 38,
      y: Math.round(-value * 1.7) + 0.5,
      className: 'axis',
    });
    label(group, format(value), -8, -value * 1.7, 'right');
  }
  return group;
}

// Each chart builds its marks, and returns a function that takes them to new figures.

function bars(canvas) {
  const group = plot(canvas);
  const marks = Array.from({ length: 12 }, (_, i) => {
    const month = new Date(2000, i).toLocaleString('en', { month: 'short' });
    const bar = add(group, 'rect', {
      x: 6 + i * 34,
      width: 22,
      cornerRadius: '5 5 0 0',
      fill: COLORS[0],
      className: 'mark',
    });
    bar.tooltip = () => `${month}: ${Math.round(bar.height / 1.7)} orders`;
    label(group, month, bar.x + 11, 15);
    return bar;
  });
  return () =>
    marks.forEach((bar, i) => {
      const height = random(25, 98) * 1.7;
      tween(
        bar,
        { height, y: -height },
        { duration: 0.6, delay: i * 0.04, easing: 'ease-out-back' },
      );
    });
}

function line(canvas) {
  const group = plot(canvas, (value) => `${value}k`);
  const area = add(group, 'polygon', {
    fill: `linear-gradient(${COLORS[1]}66, transparent)`,
    pointerEvents: 'none',
  });
  const curve = add(group, 'polyline', {
    stroke: COLORS[1],
    strokeWidth: 2.5,
    strokeJoin: 'round',
  });
  const marks = Array.from({ length: 14 }, (_, i) => {
    const dot = add(group, 'circle', {
      x: 8 + i * 30,
      radius: 5,
      fill: COLORS[1],
      hitTolerance: 8,
      className: 'mark edged',
    });
    dot.tooltip = () => `Day ${i + 1}: ${(-dot.y / 1.7).toFixed(1)}k visitors`;
    label(group, i + 1, dot.x, 15);
    return dot;
  });
  const join = () => {
    curve.points = marks;
    area.points = [[marks[0].x, 0], ...marks, [marks.at(-1).x, 0]];
  };
  return () =>
    marks.forEach((dot, i) =>
      tween(dot, { y: -1.7 * (random(15, 50) + i * 3.5) }, { ...GLIDE, onUpdate: join }),
    );
}

function pie(canvas) {
  const names = ['Search', 'Direct', 'Links', 'Mail', 'Other'];
  const marks = names.map((name, i) => {
    const slice = add(canvas, 'arc', {
      x: 96,
      y: 114,
      radius: 68,
      startAngle: -90,
      endAngle: -90,
      stroke: COLORS[i],
      strokeWidth: 44,
      className: 'mark',
    });
    slice.tooltip = () =>
      `${name}: ${Math.round((slice.endAngle - slice.startAngle + 1.5) / 3.6)}%`;
    add(canvas, 'circle', { x: 212, y: 66 + i * 24, radius: 5, fill: COLORS[i] });
    label(canvas, name, 224, 66 + i * 24, 'left');
    return slice;
  });
  return () => {
    const shares = names.map((_, i) => random(1, 3) * (6 - i));
    const total = shares.reduce((sum, share) => sum + share);
    let angle = -90;
    marks.forEach((slice, i) =>
      tween(
        slice,
        { startAngle: angle + 1.5, endAngle: (angle += (360 * shares[i]) / total) },
        GLIDE,
      ),
    );
  };
}

function scatter(canvas) {
  const group = plot(canvas, (value) => (1 + value / 25).toFixed(0));
  for (let price = 0; price <= 200; price += 50) label(group, `$${price}`, price * 1.1 + 6, 15);
  const marks = Array.from({ length: 36 }, (_, i) => {
    const dot = add(group, 'circle', {
      x: 116,
      y: -85,
      fill: `${COLORS[i % 2 ? 4 : 2]}cc`,
      className: 'mark',
    });
    dot.tooltip = () => `$${Math.round((dot.x - 6) / 1.1)}, rated ${(1 - dot.y / 42.5).toFixed(1)}`;
    return dot;
  });
  return () =>
    marks.forEach((dot, i) => {
      const x = random(14, 226);
      tween(
        dot,
        { x, y: -(x * 0.42 + random(10, 68)), radius: random(3, 8) },
        { ...GLIDE, delay: i * 0.01 },
      );
    });
}

function gauge(canvas) {
  const dial = add(canvas, 'group', { x: 139, y: 126 });
  const ring = { radius: 92, startAngle: 150, strokeWidth: 16, strokeCap: 'round' };
  add(dial, 'arc', { ...ring, endAngle: 390, className: 'axis' });
  const filled = add(dial, 'arc', { ...ring, endAngle: 150, stroke: COLORS[1], className: 'mark' });
  const needle = add(dial, 'path', {
    d: 'M0 -6L70 0L0 6A6 6 0 0 1 0 -6',
    rotation: 150,
    className: 'label',
  });
  const figure = add(dial, 'text', { y: 44, align: 'center', fontSize: 28, fontWeight: 600 });
  dial.tooltip = () => `${figure.textContent} of capacity`;
  const onUpdate = () => {
    needle.rotation = filled.endAngle;
    figure.textContent = `${Math.round((filled.endAngle - 150) / 2.4)}%`;
  };
  return () => {
    const share = random(0.3, 0.92);
    const stroke = COLORS[share > 0.8 ? 3 : share > 0.6 ? 2 : 1];
    tween(
      filled,
      { endAngle: 150 + 240 * share, stroke },
      { duration: 1.1, easing: 'ease-out-back(1)', onUpdate },
    );
  };
}

const updates = Object.entries({ bars, line, pie, scatter, gauge }).map(([id, build]) =>
  build(document.getElementById(id)),
);
const shuffle = () => updates.forEach((update) => update());
document.querySelector('main button').addEventListener('click', shuffle);
shuffle();
