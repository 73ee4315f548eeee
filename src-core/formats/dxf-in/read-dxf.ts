import type { ParsedDrawing } from '../../drawing/reader';
import { type DxfDocument, readDocument } from './document';
import { settleEqualAngles } from './equal-angles';
import { explode } from './explode';
import { reportOmissions } from './omissions';
import { unitOfCode } from './units';

export function readDxf(bytes: Uint8Array): ParsedDrawing {
  return drawingOfDocument(readDocument(bytes));
}

/** Serves any format that has DXF's model of layers, blocks and entities. */
export function drawingOfDocument(document: DxfDocument): ParsedDrawing {
  const stated = unitOfCode(document.unitCode);
  return {
    unit: stated ? { kind: 'stated', unit: stated } : { kind: 'none', imperial: document.imperial },
    draw(mmPerUnit) {
      const exploded = explode(document, mmPerUnit);
      const { warnings, omissions } = reportOmissions(document, exploded);
      const arcs = settleEqualAngles(exploded.equalAngles, exploded.curves);
      return {
        curves: exploded.curves.concat(arcs.circles),
        labels: exploded.labels,
        warnings: warnings.concat(arcs.warnings),
        omissions,
      };
    },
  };
}
