// What one exported file shows, whatever its format.
import type { Box } from '../../geometry/box';
import type { Stroke, TextMark } from '../../job/part';

/** One line of text. Its point lies on the baseline, at the end or middle that `align` names. */
export interface PlotText extends TextMark {
  align: 'left' | 'centre' | 'right';
}

export type PlotItem = Stroke | PlotText;

/** In millimetres, with the items in cutting order. */
export interface Plot {
  box: Box;
  items: PlotItem[];
  /** Circles keep their start and direction, which a CIRCLE cannot hold. */
  directedCircles: boolean;
}

export function isText(item: PlotItem): item is PlotText {
  return 'text' in item;
}

/** Without the characters that would break a line of DXF or an XML document. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]+/gu, ' ').trim();
}
