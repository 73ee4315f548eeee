import { expect, test } from 'vitest';
import { circlePath, polygonPath } from '../../src-core/geometry/path';
import { type Pose, poseMapper, posePath } from '../../src-core/geometry/pose';
import { createPart, type Part, type PartGeometry, plainGeometry, rectanglePath } from '../../src-core/job/part';
import { messageText } from '../../src-core/message';
import { Random } from '../../src-core/random';
import { alignedPose } from '../../src-core/revision/alignment';
import { revisedParts } from '../../src-core/revision/apply-revisions';
import { compareDrawings } from '../../src-core/revision/differences';
import { findRevisions } from '../../src-core/revision/find-revisions';

const hole = (x: number, y: number, radius = 5) => circlePath({ x, y }, radius);
const plate = (length = 200, holes = [hole(30, 30), hole(60, 70)]) => plainGeometry(rectanglePath(length, 100), holes);
const outlined = (...points: number[][]) => plainGeometry(polygonPath(points.map(([x, y]) => ({ x, y }))));
const words = (old: PartGeometry, revised: PartGeometry) =>
  compareDrawings(old, revised).words.map((each) => messageText(each));
const moved = ({ outline, holes }: PartGeometry, pose: Pose) =>
  plainGeometry(
    posePath(outline, pose),
    holes.map((each) => posePath(each, pose)),
  );
const drawn = (id: number, file: string, geometry: PartGeometry, settings: Partial<Part> = {}, index = 0) =>
  createPart(id, file.replace('.dxf', ''), geometry, { source: { file, index, copies: 1 }, ...settings });

test('says what differs', () => {
  expect(words(plate(), plate(210))).toEqual(['The size is 210 × 100 mm. It was 200 × 100 mm.']);
  expect(words(plate(), plate(200, [hole(30, 30), hole(60, 70, 5.1), hole(150, 50)]))).toEqual([
    '1 hole moved or changed.',
    '1 hole added.',
  ]);
  expect(words(plate(), plate(200, [hole(30, 30)]))).toEqual(['1 hole removed.']);
  const bend = { ...plate().outline, vertices: plate().outline.vertices.slice(0, 2), closed: false, layer: 'BEND' };
  expect(words(plate(), { ...plate(), marks: [bend] })).toEqual(['The marks or bend lines have changed.']);
  expect(words(plate(), { ...plate(), outline: { ...plate().outline, color: 1 } })).toEqual([
    'The layers or colours have changed.',
  ]);
});

test('a small notch counts whether it comes or goes, and a corner on a straight edge does not', () => {
  const plain = plate(200, []);
  const notched = outlined([0, 0], [10, 0], [10, 1], [11, 1], [11, 0], [200, 0], [200, 100], [0, 100]);
  expect(words(plain, notched)).toEqual(['The outline has changed, within the same size.']);
  expect(words(notched, plain)).toEqual(['The outline has changed, within the same size.']);
  expect(words(plain, outlined([200, 100], [200, 0], [70, 0], [0, 0], [0, 100]))).toEqual([]);
});

test('the other hand of a part is a change', () => {
  expect(words(plate(), moved(plate(), { x: 0, y: 0, rotation: 0, mirrored: true }))).not.toEqual([]);
});

test('a revision that is drawn elsewhere or turned lies on the sheet where the old one did', () => {
  const random = new Random(7);
  const anywhere = (rotation: number, mirrored: boolean) => {
    return { x: 2000 * random.next() - 1000, y: 2000 * random.next() - 1000, rotation, mirrored };
  };
  for (let round = 0; round < 40; round++) {
    const holes = Array.from({ length: 8 }, (_, i) => hole(15 + 20 * i, 10 + 80 * random.next()));
    const old = plate(200, holes);
    const revised = moved(plate(200, [...holes, hole(185, 50)]), anywhere(90 * (round % 4), false));
    const placement = anywhere(360 * random.next(), round % 3 === 0);
    const { alignment, words } = compareDrawings(old, revised);
    expect(words[0]).toBe('1 hole added.');
    const before = poseMapper(placement)(old.holes[0].vertices[0]);
    const after = poseMapper(alignedPose(placement, alignment))(revised.holes[0].vertices[0]);
    expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1e-6);
  }
});

test('the same file name revises every order of the part, and all but its drawing stays', () => {
  const settings = { quantity: 7, material: 'Brass', thickness: 2, number: 12 };
  const parts = [
    drawn(0, 'plate.dxf', plate(), { ...settings, order: 'A' }),
    drawn(1, 'plate.dxf', plate(), { order: 'B' }),
  ];
  const arriving = [drawn(0, 'new/PLATE.dxf', plate(190), { name: 'plate' }), drawn(0, 'other.dxf', plate())];
  const { known, revisions } = findRevisions(parts, arriving);
  expect(known).toEqual([arriving[0]]);
  const { geometry, source } = arriving[0];
  expect(revisedParts(parts, revisions)).toEqual(parts.map((part) => ({ ...part, geometry, source, revision: 1 })));
});

test('the same drawing for another order or material is a new part', () => {
  const parts = [drawn(0, 'plate.dxf', plate(), { order: 'A', material: 'Brass' })];
  for (const settings of [{ order: 'B' }, { material: 'Steel' }])
    expect(findRevisions(parts, [drawn(0, 'plate.dxf', plate(190), settings)]).known).toEqual([]);
});

test('a part saved with no file name is found by its own, and a chosen part by neither', () => {
  const parts = [createPart(4, 'plate', plate()), createPart(5, 'lid', plate(90))];
  const revised = (file: string, partId?: number) =>
    findRevisions(parts, [drawn(0, file, plate(190))], partId ? { partId, file } : undefined).revisions.map(
      ({ old }) => old.id,
    );
  expect([revised('plate.dxf'), revised('cover.dxf'), revised('plate.dxf', 5)]).toEqual([[4], [], [5]]);
});

test('the shapes of one drawing are paired by likeness, whatever their order', () => {
  const set = (...lengths: number[]) => lengths.map((length, i) => drawn(i, 'set.dxf', plate(length), {}, i));
  const shrunk = findRevisions(set(100, 200, 400), set(410, 100));
  expect(shrunk.revisions.map(({ old, revised }) => [old.id, revised.id])).toEqual([
    [0, 1],
    [2, 0],
  ]);
  expect(shrunk.dropped.map(({ id }) => id)).toEqual([1]);
  expect(findRevisions(set(100, 400), set(200, 100, 400)).added.map(({ id }) => id)).toEqual([0]);
});
