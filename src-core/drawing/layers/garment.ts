// Pattern files in the AAMA and ASTM conventions: one block a piece, numbered layers, and "key: value" texts.
import type { Unit } from '../../units';
import type { LayerRole } from '../options';
import type { Label, Sketch } from '../sketch';

/** The boundary and internal cut-outs. */
const CUT_LAYERS = ['1', '11'];
/** Notches, mirror and grain lines, internal lines, drill holes, sew lines and annotation. */
const MARK_LAYERS = ['4', '6', '7', '8', '13', '14', '15', '80', '81', '82', '83'];
export const MIRROR_LINE_LAYER = '6';

export function garmentField(labels: Label[], key: string): string | undefined {
  const pattern = new RegExp(`^${key}\\s*:\\s*(.*)`, 'i');
  return labels.map(({ mark }) => pattern.exec(mark.text)?.[1]).find((value) => value !== undefined);
}

export function isGarment({ curves, labels }: Sketch): boolean {
  const layers = new Set(curves.map(({ stroke }) => stroke.layer));
  if (!layers.has('1') || ![...layers].every((name) => /^\d+$/.test(name))) return false;
  if (garmentField(labels, '(?:piece|style) name') !== undefined) return true;
  return curves.every(({ group }) => group > 0) && (layers.has('7') || layers.has('84'));
}

export function garmentRole(layer: string): LayerRole {
  return CUT_LAYERS.includes(layer) ? 'cut' : MARK_LAYERS.includes(layer) ? 'mark' : 'ignore';
}

export function garmentUnit({ labels }: Sketch): Unit | undefined {
  const system = garmentField(labels, 'units')?.toUpperCase();
  return system === 'ENGLISH' ? 'in' : system === 'METRIC' ? 'mm' : undefined;
}
