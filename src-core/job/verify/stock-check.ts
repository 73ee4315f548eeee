import { type Box, boxesMeet } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import { materialSuits, type Stock } from '../stock';
import { Body, meet } from './body';
import { type Clash, type Clearance, contourClash } from './contour-clash';
import { millimetres, type Problem } from './fault';
import type { PlacedPart } from './placed-part';
import { verifyTolerance } from './tolerance';

/** Checks single parts against one stock: its material, its edge and its defects. */
export class StockCheck {
  readonly tolerance: number;
  private readonly rule: Clearance;
  private readonly edgeClash: (placed: PlacedPart) => Clash | null;
  private readonly defects: { body: Body; box: Box }[] = [];

  constructor(
    private readonly stock: Stock,
    margin: number,
  ) {
    const { form } = stock;
    this.tolerance = verifyTolerance(form);
    this.rule = { gap: margin, tolerance: this.tolerance };
    if (form.kind === 'remnant') {
      const edge = new Body(form.shape);
      this.edgeClash = ({ known, pose }) => contourClash(edge.outline, known.body.outline, pose, 'inside', this.rule);
      this.defects = form.shape.holes.map((outline) => ({
        body: new Body({ outline, holes: [] }),
        box: pathBox(outline),
      }));
    } else {
      const length = form.kind === 'sheet' ? form.length : Infinity;
      this.edgeClash = ({ box }) => {
        const alongX = Math.min(box.minX, length - box.maxX);
        const alongY = Math.min(box.minY, form.width - box.maxY);
        const distance = alongX < 0 && alongY < 0 ? -Math.hypot(alongX, alongY) : Math.min(alongX, alongY);
        return distance >= margin - this.tolerance ? null : { overlap: distance < -this.tolerance, distance };
      };
    }
  }

  problems(placed: PlacedPart): Problem[] {
    const { part, label, body } = placed.known;
    const problems: Problem[] = [];
    if (!materialSuits(part, this.stock))
      problems.push({ kind: 'material', message: `${label} needs another material or thickness than this sheet's.` });
    const edge = this.edgeClash(placed);
    if (edge) problems.push(this.marginProblem(label, edge, 'reaches off the sheet', "the sheet's edge"));
    for (const defect of this.defects) {
      if (!boxesMeet(defect.box, placed.box, this.rule.gap)) continue;
      const { clash } = meet(defect.body, body, placed.pose, this.rule);
      if (clash) return [...problems, this.marginProblem(label, clash, 'lies on a defect', 'a defect')];
    }
    return problems;
  }

  private marginProblem(label: string, { overlap, distance }: Clash, crossing: string, limit: string): Problem {
    const near = `is ${millimetres(Math.max(0, distance))} from ${limit}; the margin is ${millimetres(this.rule.gap)}`;
    return { kind: 'margin', message: `${label} ${overlap ? crossing : near}.` };
  }
}
