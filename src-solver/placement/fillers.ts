import { rightmost } from '../model/collider';
import type { Plan } from '../model/plan';
import type { Problem } from '../model/problem';
import { placingOrder, columnPackers, topUp } from './construct';

const FINENESS = 100;

/** Puts fillers into the spare room of a plan. They open no sheet and lengthen no roll. */
export function addFillers(problem: Problem, plan: Plan): Plan {
  if (!problem.items.some(({ filler }) => filler)) return plan;
  const supply = problem.unplaced(plan).map((count, index) => (problem.items[index].filler ? count : 0));
  const [order, packerOf] = [placingOrder(problem), columnPackers(problem, FINENESS)];
  return topUp(problem, plan, supply, (sheet, left) =>
    packerOf(sheet.bin).fill(sheet, order, left, {
      room: sheet.bin.roll ? { ...sheet.bin.room, maxX: rightmost(sheet.placed) } : undefined,
    }),
  );
}
