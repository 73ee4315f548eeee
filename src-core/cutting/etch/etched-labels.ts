import type { ExportOptions } from '../../formats/export/options';
import { normaliseDegrees, poseMapper } from '../../geometry/pose';
import { type Part, partNumber } from '../../job/part';
import type { Message } from '../../message';
import { openPath } from '../contours';
import { namesOf, type SheetToCut } from '../sheet-to-cut';
import type { UnorderedCut } from '../through-cuts';
import { fitLabel, type LabelFit } from './label-fit';
import { type StrokeText, strokeText } from './stroke-font';

type Subject = NonNullable<ExportOptions['etch']>;

interface Label extends LabelFit, StrokeText {
  /** The number stands in for a text that the font or the part cannot take. */
  standsIn: boolean;
}

const labels = new WeakMap<Part, Partial<Record<Subject, Label | null>>>();

export function etchedLabels(sheet: SheetToCut, subject: Subject): { cuts: UnorderedCut[]; warnings: Message[] } {
  const found = sheet.parts.map(({ part }) => labelOf(part, subject));
  const cuts = sheet.parts.flatMap(({ placement, outline }, i) => {
    const label = found[i];
    if (!label) return [];
    // The strokes are laid out on the sheet and not on the part, so a flip does not mirror them.
    const turned = placement.rotation + (placement.mirrored ? -label.pose.rotation : label.pose.rotation);
    const rotation = 90 - (normaliseDegrees(90 - turned) % 180);
    const onSheet = poseMapper({ ...poseMapper(placement)(label.pose), rotation, mirrored: false });
    return label.strokes.map((stroke): UnorderedCut => {
      const path = openPath(stroke.map(({ x, y }) => onSheet({ x: x * label.height, y: y * label.height })));
      return { operation: 'etch', path: { ...outline, ...path }, placements: [i], before: [] };
    });
  });
  const named = (test: (label: Label | null) => boolean): string =>
    namesOf(
      sheet,
      [...found.keys()].filter((i) => test(found[i])),
    );
  const [bare, numbered] = [named((label) => !label), named((label) => !!label?.standsIn)];
  const warnings = [
    bare && `There is no room for an etched label on ${bare}.`,
    numbered && `The number is etched on ${numbered}: the ${subject} is missing, too long or not in Latin letters.`,
  ];
  return { cuts, warnings: warnings.filter(Boolean) };
}

function labelOf(part: Part, subject: Subject): Label | null {
  const known = labels.get(part) ?? {};
  labels.set(part, known);
  if (known[subject] !== undefined) return known[subject];
  const fitted = (text: string | undefined, standsIn: boolean): Label | null => {
    const strokes = text?.trim() ? strokeText(text) : null;
    const fit = strokes && fitLabel(part.geometry, strokes.width);
    return fit && { ...fit, ...strokes, standsIn };
  };
  const number = String(partNumber(part));
  return (known[subject] =
    subject === 'number' ? fitted(number, false) : (fitted(part[subject], false) ?? fitted(number, true)));
}
