import 'nc-elements';

const saved = new URLSearchParams(location.search);
const result = document.querySelector('#submitted');
const lines = [...saved].map(([name, value]) => `${name}: ${value}`);
result.textContent = lines.join('\n') || 'Nothing yet.';

if (saved.size) {
  result.closest('.card').classList.add('saved');
  // A server would send the form back with its values too.
  for (const control of document.querySelectorAll('form [name]')) {
    if ('checked' in control) control.checked = saved.has(control.name);
    else control.value = saved.get(control.name);
  }
}
