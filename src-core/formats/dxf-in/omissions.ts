import { groupBy, sumOf } from '../../collections';
import { counted } from '../../counted';
import type { ImportWarning } from '../../drawing/drawing';
import type { DrawnFile } from '../../drawing/reader';
import { listNames, problem } from '../../drawing/warning';
import type { DxfDocument } from './document';
import type { Omissions } from './explode';

/** The kinds of entity that never outline a part, in an operator's words. */
const ANNOTATIONS: [RegExp, string][] = [
  [/DIMENSION/, 'dimension'],
  [/LEADER/, 'note arrow'],
  [/TABLE/, 'table'],
  [/^(HATCH|SOLID|WIPEOUT)$/, 'filled area'],
  [/^POINT$/, 'point'],
  [/^(IMAGE|OLE2?FRAME)$/, 'picture'],
  [/^([RX]LINE|RAY)$/, 'construction line'],
  [/^(TOLERANCE|LIGHT|RTEXT)$/, 'symbol'],
];

function annotationWord(kind: string): string | undefined {
  return ANNOTATIONS.find(([pattern]) => pattern.test(kind))?.[1];
}

/** Tells the operator what was in the file and is not in the drawing. */
export function reportOmissions(
  document: DxfDocument,
  omissions: Omissions,
): Pick<DrawnFile, 'warnings' | 'omissions'> {
  const leftOut: string[] = [];
  const warnings: ImportWarning[] = [];
  const byWord = groupBy(omissions.skipped, ([kind]) => annotationWord(kind));
  const geometry = listNames((byWord.get(undefined) ?? []).map(([kind, count]) => `${count} ${kind}`));
  const annotations = listNames(
    [...byWord].flatMap(([word, kinds]) =>
      word
        ? counted(
            sumOf(kinds, ([, count]) => count),
            word,
          )
        : [],
    ),
  );
  if (annotations) leftOut.push(`Not cut: ${annotations}.`);
  if (geometry) {
    const advice = 'If any of it is to be cut, explode it into lines and arcs in the CAD program.';
    warnings.push(problem('skipped', `Could not be read: ${geometry}. ${advice}`));
  }
  if (omissions.hiddenLayers.size > 0) {
    const message = `Not read, because the layer is frozen or off: ${listNames([...omissions.hiddenLayers])}.`;
    leftOut.push(`${message} To cut it, switch it on in the CAD program.`);
  }
  if (document.paperSpace.length > 0)
    leftOut.push('What is drawn in paper space (a print layout) is not read. Parts belong in model space.');
  for (const [name, place] of omissions.missingBlocks) {
    const message = `Block "${name}" is used but is not in the file. If it is an external reference, bind it and export again.`;
    warnings.push(problem('damaged', message, place));
  }
  if (omissions.sloping) {
    const message = 'The drawing is not flat: some lines slope out of the XY plane, and are read as seen from above.';
    warnings.push(problem('damaged', `${message} Check the sizes, or export a flat pattern.`, omissions.sloping));
  }
  return { warnings, omissions: leftOut };
}
