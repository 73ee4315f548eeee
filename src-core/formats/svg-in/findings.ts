// Tells the operator what was in the file and is not in the drawing as it looked.
import { counted } from '../../counted';
import type { DrawnFile } from '../../drawing/reader';
import { listNames, note, problem } from '../../drawing/warning';
import type { Point } from '../../geometry/point';
import { SAVE_AGAIN } from './limits';

interface Wording {
  /** A problem may have cost a part or a hole. An omission is a problem only if no part is found. */
  weight: 'problem' | 'question' | 'omission' | 'note';
  words(count: number, names: string): string;
}

const OUTLINE_TEXT =
  'convert it to outlines first: Object to Path in Inkscape, Create Outlines in Illustrator, Convert to Curves in CorelDRAW';
const shapes = (count: number): string => counted(count, 'shape');

const WORDINGS = {
  text: {
    weight: 'omission',
    words: (_, names) => `Live text is kept as a mark and is not cut: ${names}. To cut it, ${OUTLINE_TEXT}.`,
  },
  textLikeCut: {
    weight: 'question',
    words: (_, names) =>
      `Live text is drawn like the cuts, but cannot be cut: ${names}. If it is to be, ${OUTLINE_TEXT}.`,
  },
  image: {
    weight: 'omission',
    words: (count) =>
      `Not read: ${counted(count, 'image')}. To cut an image, trace it to paths in the drawing program.`,
  },
  foreign: {
    weight: 'omission',
    words: (count) =>
      `Not read: ${counted(count, 'embedded object')}. To cut one, convert it to paths in the drawing program.`,
  },
  hiddenLayer: {
    weight: 'omission',
    words: (_, names) => `Not read, because the layer is hidden: ${names}. To cut it, show it in the drawing program.`,
  },
  hidden: {
    weight: 'omission',
    words: (count) => `Not read: ${counted(count, 'hidden object')}. To cut one, show it in the drawing program.`,
  },
  unpainted: {
    weight: 'omission',
    words: (count) => `Not read: ${shapes(count)} with no stroke and no fill. To cut one, give it a stroke.`,
  },
  background: {
    weight: 'omission',
    words: () => 'A filled rectangle behind the whole page is taken for its background.',
  },
  marker: {
    weight: 'omission',
    words: () => 'Arrowheads and other markers on lines are not read. To cut them, convert them to paths.',
  },
  script: { weight: 'omission', words: () => 'Scripts and animations are not run. The drawing is read as it stands.' },
  offPage: { weight: 'note', words: (count) => `Read whole, though not wholly on the page: ${shapes(count)}.` },
  wideStroke: {
    weight: 'note',
    words: () => 'Wide strokes are cut along their middle. To cut around one, convert the stroke to a path.',
  },
  hiddenFill: {
    weight: 'question',
    words: (count) =>
      `Filled shapes that lie on their own colour cannot be seen, and are read as holes: ${shapes(count)}. ` +
      'If they are not holes, unite the shapes in the drawing program.',
  },
  clip: {
    weight: 'problem',
    words: (count) =>
      `A clip hides part of the drawing, but is not applied: ${shapes(count)} read whole. ` +
      'Release the clip, or trim the shapes to it, in the drawing program.',
  },
  mask: {
    weight: 'problem',
    words: (count) =>
      `A mask is not applied: ${shapes(count)} read whole, without any holes that it makes. ` +
      'Release the mask, or trim the shapes to it, in the drawing program.',
  },
  faulty: {
    weight: 'problem',
    words: (_, names) =>
      `A value cannot be read, so a shape may be missing, cut short or out of place: ${names}. ${SAVE_AGAIN}`,
  },
  missing: {
    weight: 'problem',
    words: (_, names) =>
      `A clone's original is not in the file, and other files are never opened: ${names}. Unlink or embed it in the drawing program.`,
  },
  loop: {
    weight: 'problem',
    words: (_, names) => `A clone holds itself, and is read only once: ${names}. Unlink it in the drawing program.`,
  },
  style: {
    weight: 'problem',
    words: () =>
      'Some styles are in another file or cannot be read, so colours and hidden shapes may be wrong. ' +
      'Save it with its styles inline.',
  },
} satisfies Record<string, Wording>;

export type FindingKind = keyof typeof WORDINGS;

const MAX_NAME_LENGTH = 40;

export class Findings {
  private readonly found = new Map<FindingKind, { count: number; names: Set<string>; place?: Point }>();

  add(kind: FindingKind, name = '', place?: Point): void {
    const finding = this.found.get(kind) ?? { count: 0, names: new Set(), place };
    finding.count++;
    finding.names.add(name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name);
    this.found.set(kind, finding);
  }

  report(): Pick<DrawnFile, 'warnings' | 'omissions'> {
    const report: Pick<DrawnFile, 'warnings' | 'omissions'> = { warnings: [], omissions: [] };
    for (const [kind, { count, names, place }] of this.found) {
      const { weight, words }: Wording = WORDINGS[kind];
      const text = words(count, listNames([...names].map((name) => `"${name}"`)));
      if (weight === 'omission') report.omissions.push(text);
      else if (weight === 'question') report.warnings.push(problem('layer', text, place));
      else report.warnings.push((weight === 'problem' ? problem : note)('skipped', text, place));
    }
    return report;
  }
}
