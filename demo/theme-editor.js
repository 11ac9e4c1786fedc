import 'nc-elements/themes.css';
import { remembered } from './site/dom.js';
import { isDark } from './site/switches.js';

const form = document.querySelector('form');
const [preset, rule, copy] = ['preset', 'rule', 'copy'].map((id) => document.getElementById(id));
const status = copy.nextElementSibling;
const inputs = [...form.querySelectorAll('input')];

// The rule that is shown is the one that themes the canvas.
const sheet = document.head.appendChild(document.createElement('style'));
const tokens = new Map();
/** A theme that has been changed from its preset. */
const draft = remembered('theme');
let edited = false;
let base;

function apply() {
  const lines = [...tokens].map(([name, value]) => `  ${name}: ${value};\n`);
  sheet.textContent = rule.textContent = `nc-canvas {\n${lines.join('')}}`;
  status.textContent = '';
}

/** A colour input takes six hex digits only. Of a gradient it gets the first colour. */
function toHex(paint) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = /#\w+/.exec(paint)?.[0] ?? paint;
  return context.fillStyle;
}

function startFromPreset(changes = {}) {
  base = preset.value;
  const sample = document.body.appendChild(document.createElement('div'));
  sample.className = preset.value;
  const style = getComputedStyle(sample);
  tokens.set('color-scheme', style.colorScheme);
  for (const input of inputs) {
    const value = changes[input.name] || style.getPropertyValue(input.name) || toHex(style.color);
    tokens.set(input.name, value);
    input.value = input.type === 'range' ? parseFloat(value) : toHex(value);
  }
  sample.remove();
  apply();
}

for (const input of inputs) {
  input.addEventListener('input', () => {
    tokens.set(input.name, input.type === 'range' ? `${input.value}px` : input.value);
    edited = true;
    draft.set(new URLSearchParams([['preset', base], ...tokens]));
    apply();
  });
}
preset.addEventListener('change', () => {
  if (edited && !confirm('Start again, and drop your changes?')) return void (preset.value = base);
  edited = false;
  draft.set('');
  startFromPreset();
});
copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(rule.textContent);
    status.textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(rule);
    status.textContent = 'Press Ctrl+C to copy';
  }
});

const kept = Object.fromEntries(new URLSearchParams(draft.get() ?? ''));
edited = !!kept.preset;
preset.value = kept.preset ?? (isDark() ? 'nc-dark' : 'nc-light');
startFromPreset(kept);
