import { pad, plain } from './text.js';

/** Hue in degrees, and saturation, brightness and opacity from 0 to 1. */
export interface Hsva {
  h: number;
  s: number;
  v: number;
  a: number;
}

export const colorFormats = ['hex', 'rgb', 'hsl', 'hsv'] as const;
export type ColorFormat = (typeof colorFormats)[number];

function fromRgb([r = 0, g = 0, b = 0, a = 1]: number[]): Hsva {
  const v = Math.max(r, g, b);
  const chroma = v - Math.min(r, g, b);
  const sector = v === r ? (g - b) / chroma : v === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return { h: chroma && ((sector + 6) % 6) * 60, s: v && chroma / v, v, a };
}

function toRgb({ h, s, v }: Hsva): number[] {
  return [5, 3, 1].map((offset) => {
    const k = (offset + h / 60) % 6;
    return Math.round(255 * v * (1 - s * Math.max(0, Math.min(k, 4 - k, 1))));
  });
}

/** Reads hex, `rgb()`, `hsl()` or `hsv()`. A channel out of its range is refused, not clamped. */
export function parseColor(text: string): Hsva | undefined {
  const cleaned = plain(text).toLowerCase();
  const hex = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(cleaned)?.[1];
  if (hex) {
    const pairs = (hex.length < 6 ? hex.replace(/./g, '$&$&') : hex).match(/../g) ?? [];
    return fromRgb(pairs.map((pair) => parseInt(pair, 16) / 255));
  }
  const [, model, list = ''] = /^(rgb|hsl|hsv)a? ?\((.*)\)$/.exec(cleaned) ?? [];
  const scales = model === 'rgb' ? [255, 255, 255, 1] : [360, 100, 100, 1];
  const channels = list
    .trim()
    .split(/ ?[,/] ?| /)
    .map((channel, index) => {
      const [, number, unit] = /^(\d*\.?\d+)(%|deg)?$/.exec(channel) ?? [];
      return Number(number) / (unit === '%' ? 100 : (scales[index] ?? NaN));
    });
  if (channels.length < 3 || channels.length > 4 || !channels.every((one) => one <= 1))
    return undefined;
  if (model === 'rgb') return fromRgb(channels);
  const [turn = 0, s = 0, level = 0, a = 1] = channels;
  if (model === 'hsv') return { h: turn * 360, s, v: level, a };
  const v = level + s * Math.min(level, 1 - level);
  return { h: turn * 360, s: v && 2 * (1 - level / v), v, a };
}

const round = (number: number, places: number) => +number.toFixed(places);
const percent = (share: number) => `${round(share * 100, 1)}%`;

/** Writes a colour with enough digits to tell all 8-bit colours apart. Full opacity is left out. */
export function formatColor(color: Hsva, format: ColorFormat): string {
  const { h, s, v, a } = color;
  const rgb = toRgb(color);
  if (format === 'hex') {
    const bytes = a < 1 ? [...rgb, Math.round(a * 255)] : rgb;
    return `#${bytes.map((byte) => pad(byte.toString(16))).join('')}`;
  }
  const l = v * (1 - s / 2);
  const channels = {
    rgb,
    hsv: [round(h, 1), percent(s), percent(v)],
    hsl: [round(h, 1), percent(l % 1 && (v - l) / Math.min(l, 1 - l)), percent(l)],
  }[format].join(', ');
  return a < 1 ? `${format}a(${channels}, ${round(a, 3)})` : `${format}(${channels})`;
}
