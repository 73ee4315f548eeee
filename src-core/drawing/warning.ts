import type { Point } from '../geometry/point';
import { formatLength } from '../units';
import type { ImportWarning, WarningKind } from './drawing';
import type { Fix } from './options';

const MOST_OF_A_KIND = 50;
const MOST_NAMES = 8;

export function note(kind: WarningKind, message: string, at?: Point | null, fix?: Fix): ImportWarning {
  return { kind, severity: 'note', message, place: at ? { x: at.x, y: at.y } : null, ...(fix && { fix }) };
}

export function problem(kind: WarningKind, message: string, at?: Point | null, fix?: Fix): ImportWarning {
  return { ...note(kind, message, at, fix), severity: 'problem' };
}

export function near({ x, y }: Point): string {
  return `near (${x.toFixed(1)}, ${y.toFixed(1)})`;
}

/** To about three figures. */
export function roughly(length: number): string {
  return formatLength(length, 'mm', length < 1 ? 3 : length < 100 ? 1 : 0);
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
    return [{ kind, severity, place: null, message: `And ${rest} more of the same kind.` }];
  });
}
