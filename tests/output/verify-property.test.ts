import { expect, it } from 'vitest';
import { randomShape } from '../../bench/random-job';
import { difference, intersection, offset } from '../../src-core/geometry/clipper';
import { flattenPath, pathBox } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { counterClockwise } from '../../src-core/geometry/ring';
import { createJob } from '../../src-core/job/job';
import { createPart, plainGeometry } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { createVerifier } from '../../src-core/job/verify';
import { Random } from '../../src-core/random';

const CHORD = 0.004;
/** Covers the chords, of the outlines and of the offsets, and the verifier's own tolerance. */
const DOUBT = 0.03;
const AS_DRAWN = { x: 0, y: 0, rotation: 0, mirrored: false };

function region({ outline, holes }, pose) {
  const ring = (path) => counterClockwise(flattenPath(posePath(path, pose), CHORD));
  return [ring(outline), ...holes.map((hole) => ring(hole).toReversed())];
}

/** A random pose that puts the middle of the shape's box at a point. */
function centred(random, shape, at) {
  const turn = { ...AS_DRAWN, rotation: random.between(0, 360), mirrored: random.next() < 0.5 };
  const { minX, minY, maxX, maxY } = pathBox(posePath(shape.outline, turn));
  return { ...turn, x: at.x - (minX + maxX) / 2, y: at.y - (minY + maxY) / 2 };
}

function middle(path) {
  const { minX, minY, maxX, maxY } = pathBox(path);
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}

/** Poses along a random ray, and on both sides of each place where the verdict changes: the hard cases. */
function posesAlongRay(random, start, length, fits) {
  const angle = random.between(0, 2 * Math.PI);
  const at = (far) => ({ ...start, x: start.x + far * Math.cos(angle), y: start.y + far * Math.sin(angle) });
  const poses = [at(0), at(random.between(0, length))];
  for (let step = 0; step < 12; step++) {
    let [low, high] = [(length * step) / 12, (length * (step + 1)) / 12];
    const verdict = fits(at(low));
    if (verdict === fits(at(high))) continue;
    while (high - low > 1e-6) {
      const half = (low + high) / 2;
      if (fits(at(half)) === verdict) low = half;
      else high = half;
    }
    poses.push(at(low), at(high));
  }
  return poses;
}

function verifierFor(shapes, form, settings) {
  const rules = { rotation: { kind: 'free' }, mirror: true };
  const parts = shapes.map(({ outline, holes }, id) => createPart(id, '', plainGeometry(outline, holes), rules));
  return createVerifier(createJob({ parts, stock: [createStock(0, form)], ...settings }));
}

/** What passes must be clear by a little less than the gap, and what fails must clash at a little more. */
function compare(cases, makeCase) {
  const seen = { true: 0, false: 0 };
  for (let seed = 1; seed <= cases; seed++) {
    const random = new Random(seed);
    const { start, length, fits, clashes } = makeCase(random, random.pick([0, 0, 0.001, 3]));
    for (const pose of posesAlongRay(random, start, length, fits)) {
      const verdict = fits(pose);
      expect(clashes(pose, verdict ? -DOUBT : DOUBT), `seed ${seed}`).toBe(!verdict);
      seen[verdict]++;
    }
  }
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(cases);
}

it('agrees with clipping on pairs of curved parts with holes', () => {
  compare(150, (random, spacing) => {
    const shapes = [randomShape(random, 100), randomShape(random, random.pick([8, 30, 100]))];
    const centre = { x: 1000, y: 1000 };
    const fixed = { part: 0, ...centred(random, shapes[0], centre) };
    const verifier = verifierFor(shapes, { kind: 'sheet', length: 2000, width: 2000 }, { spacing });
    const probe = verifier.probeSheet({ stock: 0, count: 1, placements: [fixed] });
    return {
      start: centred(random, shapes[1], centre),
      length: 320,
      fits: (pose) => probe.fits({ part: 1, ...pose }),
      clashes: (pose, doubt) => {
        const grown = [region(shapes[0], fixed), region(shapes[1], pose)].map((one) =>
          offset(one, spacing / 2 + doubt, CHORD),
        );
        return intersection(grown[0], grown[1]).length > 0;
      },
    };
  });
});

it('agrees with clipping on a part in a remnant with defects', () => {
  compare(100, (random, margin) => {
    const [shape, part] = [randomShape(random, 300), randomShape(random, random.pick([10, 40]))];
    const probe = verifierFor([part], { kind: 'remnant', shape }, { margin }).probeSheet({
      stock: 0,
      count: 1,
      placements: [],
    });
    return {
      start: centred(random, part, middle(shape.outline)),
      length: 520,
      fits: (pose) => probe.fits({ part: 0, ...pose }),
      clashes: (pose, doubt) => {
        const usable = offset(region(shape, AS_DRAWN), -margin - doubt, CHORD);
        return difference(offset(region(part, pose), doubt, CHORD), usable).length > 0;
      },
    };
  });
});
