import type { ImportWarning, WarningKind } from '../../src-core/drawing/drawing';
import { fixesOf } from '../../src-core/drawing/warning';
import { flagsOf } from './drawing-flags';

const LOSSES: WarningKind[] = ['gap', 'orphans', 'self-crossing', 'skipped', 'damaged', 'no-parts'];

/** Whether a part or a hole may be missing because of it. */
export function meansLoss({ kind, severity }: ImportWarning): boolean {
  return severity === 'problem' && LOSSES.includes(kind);
}

/** The message, with the options that stand for the app's one-click answers. */
export function warningText(warning: ImportWarning): string {
  const answers = fixesOf(warning).map(({ label, options }) => `${label}: ${flagsOf(options).join(' ')}`);
  return answers.length > 0 ? `${warning.message} (${answers.join('; ')})` : warning.message;
}
