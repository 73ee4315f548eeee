import { expect, test } from 'vitest';
import { rectangleGeometry } from '../../src-core/job/part';
import { footprintsOf } from '../../src-solver/model/footprint';
import { benchOf } from './bench';
import { jobOf, polygon, sheet } from './jobs';

/** 100 by 100, around a hollow of 80 by 80 with a mouth this wide. */
function channel(mouth: number) {
  const [left, right] = [50 - mouth / 2, 50 + mouth / 2];
  const inside = `${right},100 ${right},90 90,90 90,10 10,10 10,90 ${left},90 ${left},100`;
  return polygon(...`0,0 100,0 100,100 ${inside} 0,100`.split(' ').map((point) => point.split(',').map(Number)));
}

const shareOfBox = (mouth: number, otherSide: number) => {
  const job = jobOf([[channel(mouth)], [rectangleGeometry(otherSide, otherSide)]], [sheet(500, 500)]);
  return footprintsOf(benchOf(job).problem)[0] / 100 ** 2;
};

test('a hollow with a narrow mouth counts as a hole, which is of use only where some part fits it', () => {
  expect(shareOfBox(2, 90)).toBeCloseTo(1, 3);
  expect(shareOfBox(2, 30)).toBeCloseTo(0.87, 2);
  expect(shareOfBox(70, 90)).toBeCloseTo(0.57, 2);
});
