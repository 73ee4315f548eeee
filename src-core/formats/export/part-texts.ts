import { labelSpot } from '../../geometry/label-spot';
import { cosSin, normaliseDegrees, type Pose, poseMapper } from '../../geometry/pose';
import { LINE_PITCH, type Part, type PartGeometry, type Styled, type TextMark } from '../../job/part';
import { oneLine, type PlotText } from './plot';
import { ADDED_STYLES, type Styler } from './styles';

const TALLEST_LABEL = 15;
const LONGEST_LABEL = 80;

/** Gives a part's texts at any pose, after its name if `labelled`. */
export function textPlotter(
  { id, name, geometry }: Part,
  labelled: boolean,
  styleOf: Styler,
): (pose: Pose) => PlotText[] {
  const label = oneLine(name || `part ${id}`).slice(0, LONGEST_LABEL);
  const labelAt = labelled ? labeller(geometry, label, styleOf('label', ADDED_STYLES.label)) : null;
  const texts = geometry.texts.flatMap((text) => textLines({ ...text, ...styleOf('mark', text) }));
  return (pose) => [...(labelAt ? [labelAt(pose)] : []), ...texts.map((text) => poseText(text, pose))];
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
function labeller(geometry: PartGeometry, text: string, style: Styled): (pose: Pose) => PlotText {
  const spot = labelSpot(geometry);
  const height = Math.max(0.01, Math.min(TALLEST_LABEL, (1.9 * spot.radius) / Math.hypot(text.length, 1.5)));
  return (pose) => {
    const { x, y } = poseMapper(pose)(spot);
    return { text, x, y: y - height / 2, height, rotation: 0, align: 'centre', ...style };
  };
}
