// Edits that bring parts onto a sheet: from another sheet, or from the left-overs.
import type { Point } from '../geometry/point';
import { type Layout, type Placement, type SheetLayout, sheetNumber } from '../job/layout';
import { materialSuits } from '../job/stock';
import { changeCopies, indicesOf, leftOverCounts, type Spot, spotOf, withoutLeftOvers } from './bookkeeping';
import type { Edit } from './edit';
import { PartGroup } from './part-group';
import type { EditRules } from './rules';
import { SheetJudge } from './sheet-judge';
import { firstWithRoom } from './slide';
import { anglesToTry } from './turning';

/** A sheet's index, or a fresh sheet from stock. */
export type Destination = number | 'new';

interface Arrival {
  group: PartGroup;
  /** How many copies of the group are on hand. */
  count: number;
  to: Destination;
  /** The id of the stock that a fresh sheet is taken from first. */
  usualStock?: number;
  /** Where the group's middle is wanted. Left out, it goes towards the sheet's corner. */
  near?: Point;
}

export function moveToSheet(rules: EditRules, layout: Layout, spot: Spot, to: Destination): Edit {
  const indices = indicesOf(spot);
  const refused = to === spot.sheet ? 'It is on that sheet already.' : rules.lockOn(layout, spot.sheet, indices);
  if (refused) return { refused };
  const source = layout.sheets[spot.sheet];
  const group = new PartGroup(
    rules,
    indices.map((index) => source.placements[index]),
  );
  const added = add(layout, { group, count: source.count, to, usualStock: source.stock });
  if ('refused' in added) return added;

  const moved = new Set(indices);
  const from = added.layout.sheets.indexOf(source, spot.sheet);
  const rest = changeCopies(
    source,
    added.copies,
    source.placements.filter((_, index) => !moved.has(index)),
  );
  const sheet = added.spot.sheet + (from < added.spot.sheet ? rest.length - 1 : 0);
  const sheets = added.layout.sheets.toSpliced(from, 1, ...rest);
  return rules.checked(layout, { ...added, layout: { ...layout, sheets }, spot: { ...added.spot, sheet } });
}

/** One piece on each copy of the sheet, while pieces last. */
export function placeLeftOver(rules: EditRules, layout: Layout, part: number, to: Destination, near?: Point): Edit {
  const left = leftOverCounts(layout).get(part);
  if (!left) return { refused: `No ${rules.nameOf([{ part }])} is left over.` };
  const added = add(layout, { group: lonePart(rules, part), count: to === 'new' ? 1 : left, to, near });
  if ('refused' in added) return added;
  const unplaced = withoutLeftOvers(layout.unplaced, part, added.copies);
  return rules.checked(layout, { ...added, layout: { ...added.layout, unplaced } });
}

/** A piece that is on no sheet yet, at the first angle that its rule allows. */
export function lonePart(rules: EditRules, part: number): PartGroup {
  const asDrawn: Placement = { part, x: 0, y: 0, rotation: 0, mirrored: false };
  const [rotation] = anglesToTry(new PartGroup(rules, [asDrawn]));
  return new PartGroup(rules, [{ ...asDrawn, rotation }]);
}

function add(layout: Layout, arrival: Arrival): Edit {
  const { group, count, to, near } = arrival;
  const locked = to === 'new' ? null : group.rules.lockOn(layout, to, []);
  if (locked) return { refused: locked };
  const targets = to === 'new' ? freshSheets(layout, arrival) : [layout.sheets[to]];
  if (targets.length === 0) return { refused: `No sheet for ${group.name} is left in stock.` };

  for (const target of targets) {
    const judge = new SheetJudge(group, target);
    if (!judge.suitsMaterial()) return { refused: materialRefusal(group) };
    const found = firstWithRoom(judge, anglesToTry(group), (rotation) => {
      const pose = { ...group.lead, rotation };
      if (near) return group.centredOn(pose, near);
      const range = judge.range(pose);
      return range ? { ...pose, x: range.minX, y: range.minY } : pose;
    });
    if (!found) continue;
    const copies = Math.min(count, target.count);
    const sheet = to === 'new' ? layout.sheets.length : to;
    const placements = [...target.placements, ...group.membersAt(found)];
    const sheets = layout.sheets.toSpliced(sheet, 1, ...changeCopies(target, copies, placements));
    const spot = spotOf(sheet, [...placements.keys()].slice(target.placements.length));
    return { layout: { ...layout, sheets }, spot, copies };
  }
  const where = to === 'new' ? 'any sheet in stock' : `sheet ${sheetNumber(layout, to)}`;
  return { refused: `No room for ${group.name} on ${where}.` };
}

function materialRefusal({ rules, lead, name }: PartGroup): string {
  const { material, thickness } = rules.part(lead.part);
  return material.trim() || thickness !== null
    ? `That sheet is of another material or thickness than ${name}.`
    : `Set the material of ${name} first. It has none, and the parts on that sheet have one.`;
}

function freshSheets(layout: Layout, { group: { rules, lead }, count: wanted, usualStock }: Arrival): SheetLayout[] {
  return rules.job.stock
    .filter((stock) => materialSuits(rules.part(lead.part), stock))
    .sort((a, b) => Number(b.id === usualStock) - Number(a.id === usualStock))
    .map(({ id, form, count }) => {
      const used = layout.sheets.reduce((sum, sheet) => sum + (sheet.stock === id ? sheet.count : 0), 0);
      const onHand = form.kind === 'roll' ? 1 : (count ?? Infinity);
      return { stock: id, count: Math.min(wanted, onHand - used), placements: [] };
    })
    .filter(({ count }) => count > 0);
}
