import { quote } from '../../core/extension.ts';

/** Resolves a path that a file names. Editors write the paths of their disk, not URLs. */
export function resolvePath(path: unknown, base: string): string {
  if (typeof path !== 'string' || !path.trim()) {
    throw new Error(`expected the name of a file, not "${quote(path)}"`);
  }
  if (/^(?:data|blob|https?):/i.test(path)) return path;
  const relative = path
    .replaceAll('\\', '/')
    // No page can reach the author's own drive, so the file is looked for beside the other.
    .replace(/^[a-z]:\/(?:.*\/)?/i, '')
    .replace(/#|%(?![\da-f]{2})/gi, encodeURIComponent);
  return new URL(relative, URL.canParse('.', base) ? base : document.baseURI).href;
}

/** In a path, `%20` can be a URL's space or part of a file's name. This is the second reading. */
export function literalPath(path: unknown): string | undefined {
  const either = typeof path === 'string' && /^(?!(?:data|blob|https?):).*%[\da-f]{2}/i.test(path);
  return either ? path.replaceAll('%', '%25') : undefined;
}

/** How messages name a file. */
export function fileName(url: string): string {
  const short = url.startsWith('data:') ? quote(url) : url.replace(`${location.origin}/`, '/');
  return `"${short.replaceAll('%20', ' ')}"`;
}

/** A URL's file ending, or the type of a `data:` URL, in lower case. */
export function endingOf(url: string): string {
  const [, type, ending] = /^data:([^;,]*)|\.(\w+)$/.exec(url.replace(/[?#].*/s, '')) ?? [];
  return (type ?? ending ?? '').toLowerCase();
}
