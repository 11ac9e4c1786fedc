const entries = [...new URLSearchParams(location.search)];
document.querySelector('#submitted').textContent = entries.length
  ? entries.map(([name, value]) => `${name}: ${value}`).join('\n')
  : 'Nothing yet.';
