import type { Point } from '../geometry/point';
import { type Message, messageText } from '../message';
import type { ImportWarning, WarningKind } from './drawing';
import type { Fix } from './options';

const MOST_OF_A_KIND = 50;
const MOST_NAMES = 8;

export function note(kind: WarningKind, words: Message, at?: Point | null, ...fixes: Fix[]): ImportWarning {
  const [fix, ...otherFixes] = fixes;
  const place = at ? { x: at.x, y: at.y } : null;
  const warning: ImportWarning = { kind, severity: 'note', words, message: messageText(words), place };
  return { ...warning, ...(fix && { fix }), ...(otherFixes.length > 0 && { otherFixes }) };
}

export function problem(kind: WarningKind, words: Message, at?: Point | null, ...fixes: Fix[]): ImportWarning {
  return { ...note(kind, words, at, ...fixes), severity: 'problem' };
}

/** The warning, standing for all these places. */
export function atPlaces(warning: ImportWarning, places: Point[]): ImportWarning {
  const [place = null, ...otherPlaces] = places.map(({ x, y }) => ({ x, y }));
  return { ...warning, place, ...(otherPlaces.length > 0 && { otherPlaces }) };
}

export function placesOf({ place, otherPlaces = [] }: ImportWarning): Point[] {
  return place ? [place, ...otherPlaces] : [];
}

export function fixesOf({ fix, otherFixes = [] }: ImportWarning): Fix[] {
  return fix ? [fix, ...otherFixes] : [];
}

export function listNames(names: string[]): string {
  const rest = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Problems first, and no more of one kind than a person would read. */
export function arrangeWarnings(warnings: ImportWarning[]): ImportWarning[] {
  const counts = new Map<WarningKind, number>();
  const sorted = warnings.toSorted((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'));
  return sorted.flatMap((warning) => {
    const { kind, severity } = warning;
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    if (count !== MOST_OF_A_KIND + 1) return count <= MOST_OF_A_KIND ? [warning] : [];
    const rest = warnings.filter((other) => other.kind === kind).length - MOST_OF_A_KIND;
    return [{ ...note(kind, `And ${rest} more of the same kind.`), severity }];
  });
}
