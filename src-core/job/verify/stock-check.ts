import { type Box, boxCorners, boxesMeet } from '../../geometry/box';
import { type Path, pathBox, polygonPath } from '../../geometry/path';
import { exactLength, say } from '../../message';
import { materialSuits, type Stock } from '../stock';
import { type Clash, type Clearance, contourClash } from './contour-clash';
import { type Problem, problem } from './fault';
import { IndexedShape, meet } from './indexed-shape';
import type { PlacedPart } from './placed-part';
import { verifyTolerance } from './tolerance';

/** An area of the stock that parts keep the margin from. */
interface KeepOut {
  name: 'a defect' | 'a clamp zone';
  shape: IndexedShape;
  box: Box;
}

/** Checks single parts against one stock: its material, its edge, its defects and the machine's clamp zones. */
export class StockCheck {
  readonly tolerance: number;
  private readonly edgeClash: (placed: PlacedPart, rule: Clearance) => Clash | null;
  private readonly keepOuts: KeepOut[];

  constructor(
    private readonly stock: Stock,
    clampZones: Box[],
  ) {
    const { form } = stock;
    this.tolerance = verifyTolerance(form);
    this.keepOuts = clampZones.map((zone) => keepOut('a clamp zone', polygonPath(boxCorners(zone))));
    if (form.kind === 'remnant') {
      const edge = new IndexedShape(form.shape);
      this.edgeClash = ({ known, pose }, rule) => contourClash(edge.outline, known.shape.outline, pose, 'inside', rule);
      this.keepOuts.push(...form.shape.holes.map((hole) => keepOut('a defect', hole)));
    } else {
      const length = form.kind === 'sheet' ? form.length : Infinity;
      this.edgeClash = ({ box }, { gap, tolerance }) => {
        const alongX = Math.min(box.minX, length - box.maxX);
        const alongY = Math.min(box.minY, form.width - box.maxY);
        const distance = alongX < 0 && alongY < 0 ? -Math.hypot(alongX, alongY) : Math.min(alongX, alongY);
        return distance >= gap - tolerance ? null : { overlap: distance < -tolerance, distance };
      };
    }
  }

  problems(placed: PlacedPart): Problem[] {
    const { part, label, shape, gaps } = placed.known;
    const rule = { gap: gaps.margin, tolerance: this.tolerance };
    const problems: Problem[] = [];
    if (!materialSuits(part, this.stock))
      problems.push(problem('material', `${label} needs another material or thickness than this sheet's.`));
    const edge = this.edgeClash(placed, rule);
    if (edge) problems.push(marginProblem(placed, edge, 'reaches off the sheet', "the sheet's edge"));
    for (const area of this.keepOuts) {
      if (!boxesMeet(area.box, placed.box, rule.gap)) continue;
      const { clash } = meet(area.shape, shape, placed.pose, rule);
      if (clash) return [...problems, marginProblem(placed, clash, `lies on ${area.name}`, area.name)];
    }
    return problems;
  }
}

function keepOut(name: KeepOut['name'], outline: Path): KeepOut {
  return { name, shape: new IndexedShape({ outline, holes: [] }), box: pathBox(outline) };
}

function marginProblem({ known }: PlacedPart, { overlap, distance }: Clash, crossing: string, limit: string): Problem {
  const near = say`is ${exactLength(Math.max(0, distance))} from ${limit}; the margin is ${exactLength(known.gaps.margin)}`;
  return problem('margin', say`${known.label} ${overlap ? crossing : near}.`);
}
