// Colours: their names, and the conversions between RGB and HSL.
import colorNames from 'color-name';
import type { Hsl, Rgb, SassColor } from './values.js';

const NAMED = new Map<string, Rgb>(Object.entries(colorNames));

/** Where two names mean one colour, the later one wins: `cyan` over `aqua`. `gray` is preferred to `grey`. */
const NAMES_BY_HEX = new Map(
  [...NAMED].filter(([name]) => !name.includes('grey')).map(([name, rgb]) => [hexOf(rgb), name]),
);

function clamp(value: number, highest: number): number {
  return Math.min(Math.max(value, 0), highest);
}

/** Rounds half up, even when floating point has left the number just short of the half. */
export function round(value: number): number {
  return Math.floor(value + 0.5 + 1e-11);
}

export function hexOf(channels: readonly number[]): string {
  const bytes = channels.map((channel) => round(clamp(channel, 255)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

export function nameOf(hex: string): string | undefined {
  return NAMES_BY_HEX.get(hex);
}

export function fromName(text: string): SassColor | undefined {
  const name = text.toLowerCase();
  const isTransparent = name === 'transparent';
  const rgb = NAMED.get(isTransparent ? 'black' : name);
  return rgb && { kind: 'color', rgb, alpha: isTransparent ? 0 : 1, text, keepsText: true };
}

/** `text` is `#` and 3, 4, 6 or 8 digits. */
export function fromHex(text: string): SassColor {
  const digits = text.length <= 5 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
  const byte = (index: number): number => Number.parseInt(digits.slice(index * 2, index * 2 + 2) || 'ff', 16);
  return { kind: 'color', rgb: [byte(0), byte(1), byte(2)], alpha: byte(3) / 255, text };
}

export function fromRgb([red, green, blue]: Rgb, alpha: number): SassColor {
  return { kind: 'color', rgb: [clamp(red, 255), clamp(green, 255), clamp(blue, 255)], alpha: clamp(alpha, 1) };
}

export function fromHsl([anyHue, anySaturation, anyLightness]: Hsl, alpha: number): SassColor {
  const hsl: Hsl = [((anyHue % 360) + 360) % 360, clamp(anySaturation, 100), clamp(anyLightness, 100)];
  const [hue, saturation, lightness] = hsl;
  const reach = (saturation * Math.min(lightness, 100 - lightness)) / 100;
  // The formula is that of CSS Color 4. The offsets are twelfths of the colour wheel.
  const channel = (offset: number): number => {
    const position = (offset + hue / 30) % 12;
    return ((lightness - reach * Math.max(-1, Math.min(position - 3, 9 - position, 1))) * 255) / 100;
  };
  return { kind: 'color', rgb: [channel(0), channel(8), channel(4)], alpha: clamp(alpha, 1), hsl };
}

export function hslOf({ rgb, hsl }: SassColor): Hsl {
  if (hsl) return hsl;
  const [red, green, blue] = rgb;
  const highest = Math.max(...rgb);
  const spread = highest - Math.min(...rgb);
  const lightness = (highest - spread / 2) / 255;
  if (spread < 1e-9) return [0, 0, lightness * 100];

  let sixths = (red - green) / spread + 4;
  if (highest === red) sixths = ((green - blue) / spread + 6) % 6;
  else if (highest === green) sixths = (blue - red) / spread + 2;
  const saturation = spread / 255 / (1 - Math.abs(2 * lightness - 1));
  return [sixths * 60, saturation * 100, lightness * 100];
}
