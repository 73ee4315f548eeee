import { expect } from 'vitest';
import { circlePath } from '../../src-core/geometry/path';
import { plainGeometry, rectanglePath } from '../../src-core/job/part';
import { journey } from '../journeys/journey';
import { jobText, shopJob } from '../production/shop';

journey(
  'a perforated part is painted without closing each hole, which Chromium does in quadratic time',
  async (app) => {
    const state = shopJob();
    const centres = Array.from({ length: 600 }, (_, i) => ({ x: 20 + 22 * (i % 30), y: 20 + 22 * Math.floor(i / 30) }));
    const holes = centres.map((centre) => circlePath(centre, 8));
    state.job.parts[0].geometry = plainGeometry(rectanglePath(700, 470), holes);
    const calls = await app.page.evaluateHandle(() => {
      const counts = { closePath: 0, bezierCurveTo: 0 };
      for (const name of Object.keys(counts)) {
        const original = CanvasRenderingContext2D.prototype[name];
        CanvasRenderingContext2D.prototype[name] = function (...given) {
          counts[name]++;
          original.apply(this, given);
        };
      }
      return counts;
    });
    await app.drop({ name: 'screen.nestwright', content: jobText(state) });
    await app.settled();
    await app.painted();
    const { closePath, bezierCurveTo } = await calls.jsonValue();
    expect(bezierCurveTo).toBeGreaterThanOrEqual(4 * holes.length);
    expect(closePath).toBeLessThan(holes.length / 2);
  },
);
