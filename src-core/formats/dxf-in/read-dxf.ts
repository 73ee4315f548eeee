import type { ParsedDrawing } from '../../drawing/reader';
import { type DxfDocument, readDocument } from './document';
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
      return { curves: exploded.curves, labels: exploded.labels, ...reportOmissions(document, exploded) };
    },
  };
}
