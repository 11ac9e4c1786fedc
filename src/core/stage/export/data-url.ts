import { MAX_LOAD_TIME } from '../../limits.ts';

export function dataUrlOf(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(file);
  });
}

/** A file that the page has loaded already, or `undefined` if script cannot read it. */
export async function fetchAgain(url: string): Promise<Blob | undefined> {
  try {
    const signal = AbortSignal.timeout(MAX_LOAD_TIME * 1000);
    const response = await fetch(url, { cache: 'force-cache', signal });
    return response.ok ? await response.blob() : undefined;
  } catch {
    return undefined;
  }
}
