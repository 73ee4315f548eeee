import { rightmost } from '../model/collider';
import type { Plan } from '../model/plan';
import type { Problem } from '../model/problem';
import { placingOrder, scanlinePackers, topUp } from './construct';

const FINENESS = 48;

/** Puts fillers into the spare room of a plan. They open no sheet and lengthen no roll. */
export function addFillers(problem: Problem, plan: Plan): Plan {
  if (!problem.items.some(({ part }) => part.filler)) return plan;
  const supply = problem.unplaced(plan).map((count, index) => (problem.items[index].part.filler ? count : 0));
  const [order, packerOf] = [placingOrder(problem), scanlinePackers(problem, FINENESS)];
  return topUp(problem, plan, supply, (sheet, left) =>
    packerOf(sheet.bin).fill(sheet, order, left, sheet.bin.roll ? rightmost(sheet.placed) : sheet.bin.room.maxX),
  );
}
