// Gathers the warnings of one kind into one row, whose buttons answer for all of them.
import { groupBy } from '../collections';
import type { Point } from '../geometry/point';
import type { Message } from '../message';
import type { ImportWarning } from './drawing';
import { applyFix, createFix, type Fix } from './options';
import { fixesOf, placesOf } from './warning';

export interface WarningRow extends Pick<ImportWarning, 'kind' | 'severity'> {
  sentences: Message[];
  places: Point[];
  /** The likeliest answer first. */
  fixes: Fix[];
}

export function warningRows(warnings: ImportWarning[]): WarningRow[] {
  return [...groupBy(warnings, ({ kind, severity }) => `${kind} ${severity}`).values()].map((alike) => ({
    kind: alike[0].kind,
    severity: alike[0].severity,
    sentences: alike.map(({ words }) => words),
    places: alike.flatMap(placesOf),
    fixes: sharedFixes(alike.filter(({ fix }) => fix)),
  }));
}

function sharedFixes(warnings: ImportWarning[]): Fix[] {
  const byLabel = [...groupBy(warnings.flatMap(fixesOf), ({ label }) => label).values()];
  const shared = byLabel.filter((same) => same.length === warnings.length).map((same) => together(same[0].words, same));
  if (shared.length > 0 || !warnings.some(({ severity }) => severity === 'problem')) return shared;
  const firsts = warnings.flatMap(({ fix }) => fix ?? []);
  return [together([...new Set(firsts.map(({ label }) => label))].join('; '), firsts)];
}

function together(words: Message, fixes: Fix[]): Fix {
  return createFix(words, fixes.reduce(applyFix, {}));
}
