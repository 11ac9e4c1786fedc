/** Hue in degrees; saturation and brightness from 0 to 100. */
export type Hsv = [hue: number, saturation: number, brightness: number];

/** `#rrggbb` for three or six hex digits with or without a `#`; otherwise `undefined`. */
export function parseHex(text: string): string | undefined {
  const [, digits] = /^#?((?:[\da-f]{3}){1,2})$/.exec(text.trim().toLowerCase()) ?? [];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export function hsvToHex([hue, saturation, brightness]: Hsv): string {
  const channel = (offset: number): string => {
    const sector = (offset + hue / 60) % 6;
    const dip = Math.max(0, Math.min(sector, 4 - sector, 1));
    const level = (brightness / 100) * (1 - (saturation / 100) * dip);
    return Math.round(level * 255)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${[5, 3, 1].map(channel).join('')}`;
}

/** Red, green and blue from 0 to 255, for `#rrggbb`. */
export function hexToRgb(hex: string): [red: number, green: number, blue: number] {
  const channel = (at: number): number => parseInt(hex.slice(at, at + 2), 16);
  return [channel(1), channel(3), channel(5)];
}

/** Greys have no hue and black has no saturation, so those stay as they `were`. */
export function hexToHsv(hex: string, were: Hsv): Hsv {
  const [r, g, b] = hexToRgb(hex);
  const most = Math.max(r, g, b);
  const range = most - Math.min(r, g, b);
  const sector =
    most === r ? (g - b) / range + 6 : most === g ? (b - r) / range + 2 : (r - g) / range + 4;
  return [
    range ? (sector % 6) * 60 : were[0],
    most ? (range / most) * 100 : were[1],
    (most / 255) * 100,
  ];
}
