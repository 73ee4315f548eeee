// CSS colours.
import NAMED_COLOURS from 'color-name';
import { parseQuantity } from './values';

export interface Colour {
  /** As 0xRRGGBB. */
  rgb: number;
  alpha: number;
}

export const BLACK: Colour = { rgb: 0, alpha: 1 };

const NAMES = new Map(Object.entries(NAMED_COLOURS));

/** Null for anything else. A profile's colour after the plain one is passed over. */
export function parseColour(text: string): Colour | null {
  const [, word = '', list] = /^(#?\w+)(?:\(([^)]*)\))?/.exec(text.toLowerCase()) ?? [];
  if (word === 'transparent') return { rgb: 0, alpha: 0 };
  if (word.startsWith('#')) return fromHex(word.slice(1));
  const named = NAMES.get(word);
  if (named) return fromChannels(named, 1);
  const values = list?.split(/[\s,/]+/).filter(Boolean) ?? [];
  const alpha = parseShare(values[3] ?? '1');
  if (values.length < 3) return null;
  if (word === 'rgb' || word === 'rgba') {
    const channel = (value: string): number => (value.endsWith('%') ? 255 * parseShare(value) : parseFloat(value));
    return fromChannels(values.slice(0, 3).map(channel), alpha);
  }
  return word === 'hsl' || word === 'hsla' ? fromChannels(channelsOfHsl(values.map(parseFloat)), alpha) : null;
}

/** An opacity, as a fraction or a percentage. Junk gives 1. */
export function parseShare(text: string): number {
  const quantity = parseQuantity(text);
  return quantity ? quantity.number / (quantity.unit === '%' ? 100 : 1) : 1;
}

function fromHex(digits: string): Colour | null {
  const full = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  if (!/^[\da-f]{6}([\da-f]{2})?$/.test(full)) return null;
  return { rgb: parseInt(full.slice(0, 6), 16), alpha: parseInt(full.slice(6) || 'ff', 16) / 255 };
}

function fromChannels(channels: readonly number[], alpha: number): Colour | null {
  if (!channels.every(Number.isFinite)) return null;
  return {
    rgb: channels.reduce((rgb, channel) => rgb * 256 + Math.round(Math.max(0, Math.min(255, channel))), 0),
    alpha,
  };
}

function channelsOfHsl([hue, saturation, lightness]: number[]): number[] {
  const spread = (saturation / 100) * Math.min(lightness, 100 - lightness);
  return [0, 8, 4].map((phase) => {
    const hour = (((phase + hue / 30) % 12) + 12) % 12;
    return (255 / 100) * (lightness - spread * Math.max(-1, Math.min(hour - 3, 9 - hour, 1)));
  });
}
