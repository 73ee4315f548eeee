import { labelSpot } from '../../geometry/label-spot';
import { pathArea, reversePath } from '../../geometry/path';
import { distance } from '../../geometry/point';
import { cosSin, normaliseDegrees, type Pose, poseMapper, posePath } from '../../geometry/pose';
import { LINE_PITCH, type PartGeometry, type Stroke, type TextMark } from '../../job/part';
import { LABEL_LAYER, oneLine, type PlotItem, type PlotText } from './plot';

/** Points nearer than this would be written as the same. */
const SAME_POINT = 2e-6;
const TALLEST_LABEL = 15;

/** Draws a part at any pose, in cutting order: label and marks, holes clockwise, then the outline counter-clockwise. */
export function partPlotter(geometry: PartGeometry, label: string | null): (pose: Pose) => PlotItem[] {
  const labelAt = label === null ? null : labeller(geometry, oneLine(label).slice(0, 80));
  const texts = geometry.texts.flatMap(textLines);
  const marks = geometry.marks.map(withoutRepeats).filter(({ vertices }) => vertices.length > 1);
  const cuts = [...geometry.holes.map((hole) => wound(hole, -1)), wound(geometry.outline, 1)].map(withoutRepeats);
  return (pose) => [
    ...(labelAt ? [labelAt(pose)] : []),
    ...texts.map((text) => poseText(text, pose)),
    ...marks.map((mark) => posePath(mark, pose)),
    ...cuts.map((cut) => posePath(pose.mirrored ? reversePath(cut) : cut, pose)),
  ];
}

function wound(stroke: Stroke, sign: 1 | -1): Stroke {
  return pathArea(stroke) * sign < 0 ? reversePath(stroke) : stroke;
}

function withoutRepeats(stroke: Stroke): Stroke {
  const { vertices, closed } = stroke;
  const kept = vertices.filter((vertex, i) => {
    const next = vertices[i + 1] ?? (closed ? vertices[0] : null);
    return !next || distance(vertex, next) > SAME_POINT;
  });
  return { ...stroke, vertices: kept };
}

function textLines(mark: TextMark): TextMark[] {
  const [cos, sin] = cosSin(mark.rotation);
  const lines = mark.text.split(/\r\n?|\n/).map((line, i) => {
    const drop = i * LINE_PITCH * mark.height;
    return { ...mark, text: oneLine(line), x: mark.x + drop * sin, y: mark.y - drop * cos };
  });
  return lines.filter(({ text, height }) => text && height > 0);
}

/** On a flipped part, a text covers the same ground but still reads forwards. */
function poseText(mark: TextMark, pose: Pose): PlotText {
  const rotation = normaliseDegrees(pose.rotation + (pose.mirrored ? -mark.rotation : mark.rotation));
  return { ...mark, ...poseMapper(pose)(mark), rotation, align: pose.mirrored ? 'right' : 'left' };
}

/** A label lies level, within a circle of the part's material. A letter is taken to be as wide as it is tall. */
function labeller(geometry: PartGeometry, text: string): (pose: Pose) => PlotText {
  const spot = labelSpot(geometry);
  const height = Math.max(0.01, Math.min(TALLEST_LABEL, (1.9 * spot.radius) / Math.hypot(text.length, 1.5)));
  return (pose) => {
    const { x, y } = poseMapper(pose)(spot);
    return { text, x, y: y - height / 2, height, rotation: 0, align: 'centre', layer: LABEL_LAYER, color: 3 };
  };
}
