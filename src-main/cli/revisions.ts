// Drawings that have the file names of a saved job's parts.
import { InputError } from '../../src-core/input-error';
import type { Layout } from '../../src-core/job/layout';
import { type Part, partNumber } from '../../src-core/job/part';
import { say } from '../../src-core/message';
import { revisedLayout, revisedParts } from '../../src-core/revision/apply-revisions';
import { findRevisions } from '../../src-core/revision/find-revisions';
import type { Arguments } from './arguments';
import type { InputReader } from './input-reader';

/** With --revise they replace those parts' drawings. Without it they are further parts, and any that differ are named. */
export function withRevisions(
  args: Arguments,
  inputs: InputReader,
  layout: Layout | null,
): { parts: Part[]; layout: Layout | null } {
  const saved = inputs.saved?.job.parts ?? [];
  const arriving = inputs.parts.slice(saved.length);
  const { known, revisions, added } = findRevisions(saved, saved.length > 0 ? arriving : []);
  const changed = revisions.filter(({ words }) => words.length > 0);
  const title = (part: Part): string => `part ${partNumber(part)} ("${part.name}")`;
  if (!args.has('revise')) {
    for (const { old, revised } of changed)
      inputs.note(`${revised.source?.file} differs from ${title(old)}, and both are cut. To replace it, add --revise.`);
    return { parts: inputs.parts, layout };
  }

  const stranger = arriving.find((part) => !known.includes(part));
  if (stranger || revisions.length === 0) {
    const cause = stranger ? `, and ${inputs.sources.get(stranger.id)} is not one` : '';
    throw new InputError(`--revise needs a saved job and drawings with the file names of its parts${cause}.`);
  }
  for (const { old, words } of revisions) {
    if (words.length === 0) inputs.note(`Nothing differs in ${title(old)}.`);
    for (const difference of words) inputs.note(say`Revised ${title(old)}: ${difference}`);
  }
  for (const { name } of added) inputs.note(`"${name}" is new in its drawing, and is added.`);
  return { parts: [...revisedParts(saved, changed), ...added], layout: layout && revisedLayout(layout, changed) };
}
