import { lastStep, withoutDrawingEnding } from '../formats/file-kinds';
import type { Layout } from '../job/layout';
import type { Part } from '../job/part';
import { alignedPose } from './alignment';
import type { Revision } from './find-revisions';

function byPartId(revisions: readonly Revision[]): Map<number, Revision> {
  return new Map(revisions.map((revision) => [revision.old.id, revision]));
}

/** All else about a part stays, and so does its name, unless that was only the name of its file. */
export function revisedParts(parts: readonly Part[], revisions: readonly Revision[]): Part[] {
  const revisionOf = byPartId(revisions);
  return parts.map((part) => {
    const revised = revisionOf.get(part.id)?.revised;
    if (!revised) return part;
    const name = part.name === withoutDrawingEnding(lastStep(part.source?.file ?? '')) ? revised.name : part.name;
    return { ...part, name, geometry: revised.geometry, source: revised.source, revision: (part.revision ?? 0) + 1 };
  });
}

/** Puts each revision where its part was. Whether it still fits there is for the verifier to say. */
export function revisedLayout(layout: Layout, revisions: readonly Revision[]): Layout {
  const revisionOf = byPartId(revisions);
  const sheets = layout.sheets.map((sheet) => {
    if (!sheet.placements.some(({ part }) => revisionOf.has(part))) return sheet;
    const placements = sheet.placements.map((placement) => {
      const revision = revisionOf.get(placement.part);
      return revision ? alignedPose(placement, revision.alignment) : placement;
    });
    return { ...sheet, placements };
  });
  return { ...layout, sheets };
}
