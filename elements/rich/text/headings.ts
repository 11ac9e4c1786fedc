/** The name that GitHub gives a heading for links to it. */
const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-');

function nameIn(href: string): string {
  try {
    return decodeURIComponent(href.slice(1)).toLowerCase();
  } catch {
    // It has a stray `%`, which no heading's name has.
    return href;
  }
}

/** A name that comes again has `-1`, `-2` and so on after it. */
function findHeading(layer: Element, name: string): HTMLElement | undefined {
  const counts = new Map<string, number>();
  return [...layer.querySelectorAll<HTMLElement>('h1, h2, h3, h4, h5, h6')].find((heading) => {
    const slug = slugOf(heading.textContent);
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return name === (count ? `${slug}-${count}` : slug);
  });
}

/** Follows a link to a heading of the same text. The browser finds no fragment in a shadow root. */
export function followHeadingLink(layer: Element, event: MouseEvent): void {
  const href = (event.target as Element).closest('a')?.getAttribute('href');
  const heading = href?.startsWith('#') && href !== '#' && findHeading(layer, nameIn(href));
  if (!heading || event.defaultPrevented) return;
  event.preventDefault();
  // Tab and screen readers go on from there.
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  heading.addEventListener('blur', () => heading.removeAttribute('tabindex'), { once: true });
  heading.scrollIntoView();
}
