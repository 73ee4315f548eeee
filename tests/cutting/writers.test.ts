import DxfParser from 'dxf-parser';
import { expect, it } from 'vitest';
import { openPath } from '../../src-core/cutting/contours';
import { exportLayout } from '../../src-core/formats/export/export-layout';
import { partMetrics } from '../../src-core/job/metrics';
import { jobOf, layoutOf, PLATE, plateGrid } from './shop';

it('cuts a slit through, after a mark that was drawn on the same layer and colour', () => {
  const job = jobOf([[PLATE, 1]], { commonLines: false });
  const { geometry } = job.parts[0];
  const line = (y, through) => ({
    ...geometry.outline,
    ...openPath([
      { x: 10, y },
      { x: 50, y },
    ]),
    through,
  });
  geometry.marks = [line(10, true), line(30, false)];
  const [{ bytes }] = exportLayout(job, layoutOf(plateGrid(1, 1)));
  const { entities } = new DxfParser().parseSync(new TextDecoder().decode(bytes));
  expect(entities.map(({ layer, colorIndex, vertices }) => [layer, colorIndex, vertices.length])).toEqual([
    ['0-MARK', 5, 2],
    ['0', 7, 2],
    ['0', 7, 4],
  ]);
  expect(partMetrics(geometry)).toMatchObject({ cutLength: 240, markLength: 40, pierces: 2 });
});
