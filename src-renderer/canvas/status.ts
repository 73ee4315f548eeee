// The line under the sheet, which says in words what the drawing shows in colour.
import { counted } from '../../src-core/counted';
import { lengthText, sizeText } from '../../src-core/formats/report/wording';
import type { ScenePart } from '../../src-core/job/sheet-scene';
import type { Unit } from '../../src-core/units';
import type { HandEdits, Notice } from './hand-edits.svelte';
import type { SheetView } from './sheet-view.svelte';

const SHEETS_LISTED = 8;

export function statusOf(view: SheetView, edits: HandEdits, hovered: ScenePart | null, listed: number | null): Notice {
  const plain = (text: string): Notice => ({ text, refusal: false });
  const [clash] = edits.clashes;
  if (clash) return { text: `Clash: ${clash.message} If dropped here, it slides to a free place.`, refusal: true };
  if (edits.carried) return plain('Clear. R rotates, Esc puts it back.');
  if (edits.notice?.refusal) return edits.notice;
  const where = listed === null ? '' : whereabouts(view, listed);
  if (where) return plain(where);
  if (edits.notice) return edits.notice;
  if (view.single) return plain(`Selected: ${describe(view.single, view.unit)}`);
  if (view.selection.length > 1) return plain(`${view.selection.length} parts selected.`);
  if (hovered) return plain(describe(hovered, view.unit));
  if (view.editable && view.sheet) return plain('Drag a part to move it, or press N to select one. Scroll to zoom.');
  return plain('Scroll to zoom, and drag to pan.');
}

function describe({ number, part, box, placement }: ScenePart, unit: Unit): string {
  const facts = [
    `${number}. ${part.name}`,
    sizeText(box, unit),
    `at ${lengthText(box.minX, unit)}, ${lengthText(box.minY, unit)}`,
    `${Number(placement.rotation.toFixed(2))}°`,
    placement.mirrored && 'flipped',
    placement.locked && 'locked',
  ];
  return facts.filter(Boolean).join(' · ');
}

function whereabouts({ job, layout, sheet, index }: SheetView, id: number): string {
  const part = job.parts.find((each) => each.id === id);
  if (!part || !sheet) return '';
  const here = sheet.placements.filter((placement) => placement.part === id).length;
  const others = layout.sheets.flatMap(({ placements }, i) =>
    i !== index && placements.some((placement) => placement.part === id) ? i + 1 : [],
  );
  const more = others.length > SHEETS_LISTED ? ` and ${others.length - SHEETS_LISTED} more` : '';
  const list = `${others.length === 1 ? 'sheet' : 'sheets'} ${others.slice(0, SHEETS_LISTED).join(', ')}${more}`;
  const elsewhere = others.length > 0 ? ` ${here ? 'Also on' : 'It is on'} ${list}.` : '';
  return `${part.name}: ${here ? counted(here, 'piece') : 'none'} on this sheet.${elsewhere}`;
}
