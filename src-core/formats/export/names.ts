// The names of layers and line types, as a DXF may hold them.
import { oneLine } from './plot';

/** Short enough for DXF's 255 characters even when every one is spelt as U and four digits. */
const LONGEST_ESCAPED = 240;
const LONGEST_STRICT = 31;

/** DXF names ignore case. Names that differ never end up as one, or as one that is `reserved`. */
export function tableNamer(reserved: string[], strict: boolean): (name: string, suffix?: string) => string {
  const names = new Map<string, string>();
  const taken = new Set(reserved.map((name) => name.toUpperCase()));
  const spell = strict ? strictName : legalName;
  return (wanted, suffix = '') => {
    const key = `${wanted.toUpperCase()}\n${suffix}`;
    const known = names.get(key);
    if (known) return known;
    let name = spell(wanted, suffix);
    for (let n = 2; taken.has(name.toUpperCase()); n++) name = spell(wanted, `${suffix}-${n}`);
    taken.add(name.toUpperCase());
    names.set(key, name);
    return name;
  };
}

function legalName(name: string, suffix: string): string {
  const legal = oneLine(name).replace(/[<>/\\":;?*|=,`^\u{10000}-\u{10FFFF}]/gu, '_');
  let length = 0;
  const kept = [...legal].filter((character) => (length += character > '~' ? 5 : 1) <= LONGEST_ESCAPED);
  return (kept.join('').trim() || '0') + suffix;
}

/** "Visible (ISO)" becomes VISIBLE_ISO. A letter of another script is spelt as U and its code. */
function strictName(name: string, suffix: string): string {
  const plain = name.toUpperCase().normalize('NFKD').replace(/\p{M}/gu, '');
  const spelt = plain.replace(
    /(?![A-Z])\p{L}/gu,
    (letter) => `U${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`,
  );
  const words = spelt.match(/[A-Z0-9$_-]+/g) ?? ['0'];
  return words.join('_').slice(0, LONGEST_STRICT - suffix.length) + suffix;
}
