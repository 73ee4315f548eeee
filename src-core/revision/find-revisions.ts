// Tells which of the parts that were just read are revisions of parts in the job.
import { groupBy } from '../collections';
import { lastStep } from '../formats/file-kinds';
import type { Part } from '../job/part';
import { materialSuits } from '../job/stock';
import { compareDrawings, type Differences } from './differences';
import { pairShapes, type SameShape } from './pair-shapes';

export interface Revision extends Differences {
  old: Part;
  revised: Part;
}

export interface FoundRevisions {
  /** The arriving parts whose drawings the job has already. */
  known: Part[];
  /** Those that are unchanged too. */
  revisions: Revision[];
  /** Of `known`, the shapes that their drawings did not hold before. */
  added: Part[];
  /** The job's parts that their drawings no longer hold. */
  dropped: Part[];
}

/** A file that the operator gave for one part, whatever its name. */
export interface Replacement {
  partId: number;
  file: string;
}

function fileKey(file = ''): string {
  return lastStep(file).toLowerCase();
}

/** The same drawing for another order or material is another part of the job. */
function mayRevise(old: Part, arriving: Part): boolean {
  return (!arriving.order || arriving.order === old.order) && materialSuits(arriving, old);
}

function byShape(parts: Part[]): SameShape[] {
  return [...groupBy(parts, ({ source, name }) => source?.index ?? name).values()];
}

/** A part that was saved with no file name is known by its own name. */
function namesakeFinder(parts: readonly Part[]): (ofOneFile: Part[]) => Part[] {
  const byFile = groupBy(parts, ({ source }) => source && fileKey(source.file));
  const byName = groupBy(byFile.get(undefined) ?? [], ({ name }) => name);
  return (ofOneFile) => [
    ...(byFile.get(fileKey(ofOneFile[0].source?.file)) ?? []),
    ...[...new Set(ofOneFile.map(({ name }) => name))].flatMap((name) => byName.get(name) ?? []),
  ];
}

function compareFile(olds: Part[], known: Part[]): FoundRevisions {
  const [oldShapes, newShapes] = [byShape(olds), byShape(known)];
  const pairs = pairShapes(oldShapes, newShapes);
  const paired = new Set(pairs.values());
  return {
    known,
    revisions: [...pairs].flatMap(([shape, [revised]]) =>
      shape.map((old) => ({ old, revised, ...compareDrawings(old.geometry, revised.geometry) })),
    ),
    added: newShapes.filter((shape) => !paired.has(shape)).flat(),
    dropped: oldShapes.filter((shape) => !pairs.has(shape)).flat(),
  };
}

export function findRevisions(parts: readonly Part[], arriving: Part[], replacement?: Replacement): FoundRevisions {
  const namesakes = namesakeFinder(parts);
  const chosen = parts.find(({ id }) => id === replacement?.partId);
  const claimed = new Set<Part>();
  const found = [...groupBy(arriving, ({ source }) => source?.file)].flatMap(([file, drawn]) => {
    if (file === undefined) return [];
    const candidates = namesakes(drawn).filter(
      (old) => !claimed.has(old) && drawn.some((part) => mayRevise(old, part)),
    );
    if (chosen && fileKey(file) === fileKey(replacement?.file) && !candidates.includes(chosen))
      return compareFile([chosen], drawn);
    for (const old of candidates) claimed.add(old);
    const known = drawn.filter((part) => candidates.some((old) => mayRevise(old, part)));
    return compareFile(candidates, known);
  });
  return joinRevisions(found);
}

export function joinRevisions(found: FoundRevisions[]): FoundRevisions {
  return {
    known: found.flatMap(({ known }) => known),
    revisions: found.flatMap(({ revisions }) => revisions),
    added: found.flatMap(({ added }) => added),
    dropped: found.flatMap(({ dropped }) => dropped),
  };
}
