import 'nc-elements';
import 'nc-elements/themes.css';

document.querySelector('.toolbar').addEventListener('change', ({ target }) => {
  document.querySelector('nc-canvas').className = `fitted ${target.value}`;
});

// On a phone each caption goes above its controls, which need all the width.
const narrow = matchMedia('(width < 600px)');
function arrange() {
  const { matches } = narrow;
  for (const grid of document.querySelectorAll('main nc-grid'))
    grid.columns = matches ? '1fr' : '90 1fr';
  document.querySelector('main nc-column').padding = matches ? 8 : 16;
  document.querySelector('[title=Colour]').grow = matches ? 1 : 0;
}
narrow.addEventListener('change', arrange);
arrange();
