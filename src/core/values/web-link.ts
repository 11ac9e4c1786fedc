/**
 * The whole URL of a link to a web page, an email address or a phone number, and else `undefined`.
 * @example
 * resolveWebLink('/help', 'https://example.com/'); // 'https://example.com/help'
 * resolveWebLink('javascript:alert(1)', 'https://example.com/'); // undefined
 */
export function resolveWebLink(link: string, base: string): string | undefined {
  if (!URL.canParse(link, base)) return;
  const { protocol, href } = new URL(link, base);
  return /^(?:https?|mailto|tel):$/.test(protocol) ? href : undefined;
}
