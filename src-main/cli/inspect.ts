import { counted } from '../../src-core/counted';
import type { DrawnPart, ImportWarning } from '../../src-core/drawing/drawing';
import { importAnyDrawing } from '../../src-core/drawing/import-drawing';
import { fixesOf, placesOf } from '../../src-core/drawing/warning';
import { boxHeight, boxWidth } from '../../src-core/geometry/box';
import { pathBox } from '../../src-core/geometry/path';
import { shapeArea } from '../../src-core/geometry/shape';
import { InputError } from '../../src-core/input-error';
import { formatLength } from '../../src-core/units';
import { readBounded } from '../services/read-files';
import { Arguments } from './arguments';
import { EXIT } from './exit-status';
import { INSPECT_FLAGS } from './flags';
import { flagsOf, importOptions } from './drawing-flags';
import { print, printJson } from './terminal';
import { warningText } from './warnings';

type PartFacts = { name: string } & Record<'quantity' | 'area' | 'holes' | 'width' | 'height' | 'marks', number>;

export async function inspect(words: string[]): Promise<number> {
  const args = new Arguments(words, INSPECT_FLAGS);
  if (args.inputs.length !== 1) throw new InputError('Name one drawing, as in: nestwright inspect bracket.dxf');
  const [path] = args.inputs;
  const drawing = await importAnyDrawing(path, await readBounded(path), importOptions(args));
  const parts = drawing.parts.map(partFacts);
  const layers = drawing.layers.map(({ name, role }) => ({ name, role }));
  const colours = drawing.colours.map(({ key, name, role }) => ({ colour: key, name, role }));
  const warnings = drawing.warnings.map(warningText);

  if (args.has('json')) {
    const questions = drawing.warnings.filter(({ severity }) => severity === 'problem').map(questionFacts);
    printJson({ units: drawing.statedUnit, parts, warnings, readAs: drawing.unit, layers, colours, questions });
    return EXIT.done;
  }
  const { unit } = args;
  print([
    `${path}: ${drawing.statedUnit ? `drawn in ${drawing.statedUnit}` : 'states no unit'}, read as ${drawing.unit}`,
    ...parts.map(({ name, quantity, width, height, holes }) => {
      const size = `${formatLength(width, unit)} x ${formatLength(height, unit)} ${unit}`;
      return `  ${quantity} x ${name}: ${size}, ${counted(holes, 'hole')}`;
    }),
    `Layers: ${layers.map(({ name, role }) => `${name} (${role})`).join(', ') || 'none'}`,
    ...(colours.length > 0
      ? [`Colours: ${colours.map(({ colour, name, role }) => `${name} ${colour} (${role})`).join(', ')}`]
      : []),
    ...warnings.map((text, i) => `${drawing.warnings[i].severity === 'note' ? 'Note' : 'Warning'}: ${text}`),
  ]);
  return EXIT.done;
}

function questionFacts(warning: ImportWarning): object {
  const answers = fixesOf(warning).map(({ label, options }) => ({ label, flags: flagsOf(options).join(' ') }));
  return { kind: warning.kind, message: warning.message, places: placesOf(warning), answers };
}

function partFacts({ name, quantity, geometry }: DrawnPart): PartFacts {
  const box = pathBox(geometry.outline);
  const round = (value: number): number => Number(value.toFixed(6));
  return {
    name,
    quantity,
    area: round(shapeArea(geometry)),
    holes: geometry.holes.length,
    width: round(boxWidth(box)),
    height: round(boxHeight(box)),
    marks: geometry.marks.length + geometry.texts.length,
  };
}
