import 'nc-elements/themes.css';

document.querySelector('.toolbar').addEventListener('change', ({ target }) => {
  document.querySelector('nc-canvas').className = `fitted ${target.value}`;
});
