import 'nc-elements/cloak.css';
import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app';

const container = document.querySelector('#app')!;
const app = (
  <StrictMode>
    <App />
  </StrictMode>
);

// With ?late the tags are defined only after React has had its turn, and only when the test asks.
if (location.search !== '?late') await import('nc-elements');
else addEventListener('define', () => void import('nc-elements'));

if (container.children.length) hydrateRoot(container, app);
else createRoot(container).render(app);
