// The line under the sheet, which says in words what the drawing shows in colour.
import { counted } from '../../src-core/counted';
import { lengthText, sizeText } from '../../src-core/formats/report/wording';
import type { Box } from '../../src-core/geometry/box';
import type { ScenePart } from '../../src-core/job/sheet-scene';
import { exactLength, type Message, roughLength, say } from '../../src-core/message';
import { orderTitle, progressText } from '../parts/order-text';
import { cutName } from './cuts/cut-words';
import type { SheetNotice } from './edit-session.svelte';
import type { LayoutState } from './layout-state.svelte';
import type { SheetView } from './sheet-view.svelte';
import { angleText } from './turns';

const SHEETS_LISTED = 8;

export function statusOf(state: LayoutState): SheetNotice {
  const { view, edits, listed } = state;
  const { notice } = edits.session;
  const { carried, clashes } = edits.carrying;
  if (notice?.refusal) return notice;
  if (clashes.length > 0) {
    const [{ words }] = clashes;
    return { words: say`Clash: ${words} If dropped here, it slides to a free place.`, refusal: true };
  }
  if (edits.carrying.snapped) return { words: 'Shares an edge here. Hold Alt to keep it apart.' };
  if (carried) return { words: carried.fromList ? 'Clear.' : 'Clear. R rotates, Esc puts it back.' };
  if (view.tool === 'measure') return { words: measured(state) };
  const where = listed === null ? '' : whereabouts(view, listed);
  if (where) return { words: where };
  if (notice) return notice;
  if (view.tool === 'player') return played(state);
  const words = pointedAt(state) || orderHere(state);
  return words ? { words } : (troubleWith(state) ?? { words: hint(view) });
}

function played({ view: { scene }, cuts: { problem }, player }: LayoutState): SheetNotice {
  const { plan, present, step, total, playing } = player;
  if (problem) return { words: problem, refusal: true };
  if (!plan || !scene) return { words: 'Working out the cutting order…' };
  const travel = say`The head travels ${roughLength(plan.travel)} between cuts (dashed).`;
  // A screen reader could not keep up with each cut.
  if (playing || !present) return { words: say`${counted(total, 'cut')}. ${travel}` };
  return { words: say`Cut ${step}: ${cutName(present, scene)}. ${step === total ? travel : ''}` };
}

function troubleWith({ view, cuts: { problem, preview } }: LayoutState): SheetNotice | null {
  const fault = view.faults[0]?.words ?? problem;
  if (fault) return { words: fault, warning: true };
  if (!preview?.warnings.length) return null;
  const lead = preview.noLeadIn.length > 0 ? 'Marked in red:' : '';
  return { words: preview.warnings.reduce((all, words) => (all ? say`${all} ${words}` : words), lead), warning: true };
}

function measured({ measuring: { measurement, ends } }: LayoutState): Message {
  if (!measurement) return `Click ${ends.length > 0 ? 'a second' : 'a'} part, edge or point to measure the gap.`;
  const [from, to] = measurement.ends;
  const hint = ends.length === 1 ? ', the nearest. Click something else to measure to that' : '';
  return say`${exactLength(measurement.length)} from ${from.name} to ${to.name}${hint}.`;
}

function pointedAt(state: LayoutState): string {
  const { view, pointer } = state;
  const { single, selection, selectionBox } = view;
  if (single) return `Selected: ${describe(single, state)}`;
  if (selection.length > 1) return `${selection.length} parts selected · ${placeText(selectionBox, view)}`;
  return pointer.hovered ? describe(pointer.hovered, state) : '';
}

function orderHere({ view, chosenOrder, pickedOut }: LayoutState): string {
  if (!chosenOrder || !view.sheet) return '';
  const here = counted(view.sheet.placements.filter(({ part }) => pickedOut?.has(part)).length, 'piece');
  return `${orderTitle(chosenOrder)}: ${here} on this sheet. ${progressText(chosenOrder)} in the whole job.`;
}

function hint(view: SheetView): string {
  if (view.busy || !view.sheet) return 'Scroll to zoom.';
  if (!view.editable) return 'This sheet is cut. Click a part that went wrong, to mark it as spoilt.';
  if (view.blocks.length > 0)
    return `${counted(view.blocks.length, 'block')}. The green lines are cut once. Double-click to select a whole block.`;
  if (!view.viewport.showsAll) return 'Drag a part to move it, or bare sheet to pan. Shift+drag selects by box.';
  return 'Drag a part to move it, or drag a box around several. N selects by keyboard. Scroll to zoom.';
}

function describe(shown: ScenePart, { view, spoilt }: LayoutState): string {
  const { number, part, box, placement } = shown;
  const spoiltOn = spoilt.get(shown) ?? 0;
  const cuts = view.shown?.cuts.length ?? 0;
  const block = view.blockOf(shown).length;
  const facts = [
    `${number}. ${part.name}`,
    placeText(box, view),
    angleText(placement.rotation),
    placement.mirrored && 'flipped',
    placement.locked && view.editable && 'locked',
    block > 1 && `in a block of ${block}`,
    part.order && `order ${part.order}`,
    spoiltOn > 0 && (cuts > 1 ? `spoilt on ${spoiltOn} of ${cuts} copies` : 'spoilt'),
  ];
  return facts.filter(Boolean).join(' · ');
}

function placeText(box: Box, view: SheetView): string {
  const { x, y } = view.fromCorner(box);
  return `${sizeText(box, view.unit)} · at ${lengthText(x, view.unit)}, ${lengthText(y, view.unit)}`;
}

function whereabouts({ planJob, sheets, shown }: SheetView, id: number): string {
  const part = planJob.parts.find((each) => each.id === id);
  if (!part || !shown) return '';
  const here = shown.sheet.placements.filter((placement) => placement.part === id).length;
  const others = sheets.flatMap((other) =>
    other !== shown && other.sheet.placements.some((placement) => placement.part === id) ? other.number : [],
  );
  const more = others.length > SHEETS_LISTED ? ` and ${others.length - SHEETS_LISTED} more` : '';
  const list = `${others.length === 1 ? 'sheet' : 'sheets'} ${others.slice(0, SHEETS_LISTED).join(', ')}${more}`;
  const elsewhere = others.length > 0 ? ` ${here ? 'Also on' : 'It is on'} ${list}.` : '';
  return `${part.name}: ${here ? counted(here, 'piece') : 'none'} on this sheet.${elsewhere}`;
}
