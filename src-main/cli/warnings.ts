import type { ImportWarning, WarningKind } from '../../src-core/drawing/drawing';
import type { ImportOptions } from '../../src-core/drawing/options';

const LOSSES: WarningKind[] = ['gap', 'orphans', 'self-crossing', 'skipped', 'damaged', 'no-parts'];

/** Whether a part or a hole may be missing because of it. */
export function meansLoss({ kind, severity }: ImportWarning): boolean {
  return severity === 'problem' && LOSSES.includes(kind);
}

/** The message, with the option that stands for the app's one-click fix. */
export function warningText({ message, fix }: ImportWarning): string {
  const flags = fix ? fixFlags(fix.options) : [];
  return fix && flags.length > 0 ? `${message} (${fix.label}: ${flags.join(' ')})` : message;
}

function fixFlags(options: ImportOptions): string[] {
  const { unit, closeGaps, closeGapsAt, layerRoles = {}, border, sharedEdges, openLines, keepOrphans } = options;
  return [
    unit && `--drawing-units ${unit}`,
    closeGaps ? `--close-gaps ${Math.ceil(closeGaps * 100) / 100}mm` : closeGapsAt?.length && '--close-gaps LENGTH',
    ...Object.entries(layerRoles).map(([layer, role]) => `--layer "${layer}=${role}"`),
    border && `--border ${border}`,
    sharedEdges && `--shared-edges ${sharedEdges}`,
    openLines && `--open-lines ${openLines}`,
    keepOrphans && '--keep-orphans',
  ].filter((flag) => typeof flag === 'string');
}
