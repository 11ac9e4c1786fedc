document.querySelector('#progress').addEventListener('input', ({ target }) => {
  for (const shape of document.querySelector('#traced').children) shape.progress = target.value;
});

document.querySelector('#offset').addEventListener('input', ({ target }) => {
  document.querySelector('#seal').startOffset = `${target.value}%`;
});
