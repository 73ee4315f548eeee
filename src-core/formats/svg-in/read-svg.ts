import type { ParsedDrawing } from '../../drawing/reader';
import { Findings } from './findings';
import { missingViewBoxWarnings, pageOf } from './page';
import { Scene } from './scene';
import { Sketcher } from './sketcher';
import { Stylesheet } from './stylesheet';
import { readSvgDocument } from './xml';

const ACTIVE = /^(script|set|animate(Transform|Motion|Color)?)$/;

export function readSvg(bytes: Uint8Array): ParsedDrawing {
  const svg = readSvgDocument(bytes);
  const stylesheet = new Stylesheet(svg);
  const page = pageOf(svg, stylesheet.declaredFor(svg.root));
  const { unit, size } = page;
  return {
    unit,
    draw(mmPerUnit) {
      const findings = new Findings();
      if (stylesheet.incomplete) findings.add('style');
      if (svg.elements.some(({ name }) => ACTIVE.test(name))) findings.add('script');
      const box = size && { minX: 0, minY: 0, maxX: size.width * mmPerUnit, maxY: size.height * mmPerUnit };
      const sketcher = new Sketcher(box, findings);
      new Scene(svg, stylesheet, findings, sketcher).draw(page, mmPerUnit);
      const sketch = sketcher.finish();
      const { warnings, omissions } = findings.report();
      return {
        ...sketch,
        omissions,
        warnings: [...missingViewBoxWarnings(page, sketch.curves, mmPerUnit), ...warnings],
      };
    },
  };
}
