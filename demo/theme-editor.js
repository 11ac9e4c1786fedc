import 'nc-elements/themes.css';
import { isDark } from './site/switches.js';

const form = document.querySelector('form');
const [preset, rule, copy] = ['preset', 'rule', 'copy'].map((id) => document.getElementById(id));
const status = form.querySelector('[role=status]');
const inputs = [...form.querySelectorAll('input')];

// The rule that is shown is the one that themes the canvas.
const sheet = document.head.appendChild(document.createElement('style'));
const tokens = new Map();

function apply() {
  const lines = [...tokens].map(([name, value]) => `  ${name}: ${value};\n`);
  sheet.textContent = rule.textContent = `main nc-canvas {\n${lines.join('')}}`;
  status.textContent = '';
}

/** A colour input takes six hex digits only. Of a gradient it gets the first colour. */
function toHex(paint) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = /#\w+/.exec(paint)?.[0] ?? paint;
  return context.fillStyle;
}

function startFromPreset() {
  const sample = document.body.appendChild(document.createElement('div'));
  sample.className = preset.value;
  const style = getComputedStyle(sample);
  tokens.set('color-scheme', style.colorScheme);
  for (const input of inputs) {
    const value = style.getPropertyValue(input.name) || toHex(style.color);
    tokens.set(input.name, value);
    input.value = input.type === 'range' ? parseFloat(value) : toHex(value);
  }
  sample.remove();
  apply();
}

for (const input of inputs) {
  input.addEventListener('input', () => {
    tokens.set(input.name, input.type === 'range' ? `${input.value}px` : input.value);
    apply();
  });
}
preset.addEventListener('change', startFromPreset);
copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(rule.textContent);
    status.textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(rule);
    status.textContent = 'Press Ctrl+C to copy';
  }
});

if (isDark()) preset.value = 'nc-dark';
startFromPreset();
