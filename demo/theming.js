// These touch only the page's CSS. The canvas notices by itself.
const { style } = document.documentElement;
const [dark, accent, radius] = document.querySelectorAll('.toolbar input');

const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches;
dark.checked = style.colorScheme ? style.colorScheme === 'dark' : prefersDark;
dark.addEventListener('change', () => (style.colorScheme = dark.checked ? 'dark' : 'light'));
accent.addEventListener('input', () => style.setProperty('--nc-accent', accent.value));
radius.addEventListener('input', () => style.setProperty('--nc-radius', `${radius.value}px`));
