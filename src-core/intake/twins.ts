import { groupBy, highest } from '../collections';
import { drawingEnding, FILE_EXTENSIONS, withoutDrawingEnding } from '../formats/file-kinds';

/** The drawings that are there in a preferred format too, as a.dwg is beside a.dxf. Both would double the order. */
export function twinsAmong<File>(files: File[], pathOf: (file: File) => string): File[] {
  const rank = (file: File): number => FILE_EXTENSIONS.drawing.indexOf(drawingEnding(pathOf(file)));
  const drawings = files.filter((file) => rank(file) >= 0);
  const groups = groupBy(drawings, (file) => withoutDrawingEnding(pathOf(file)).toLowerCase());
  return [...groups.values()].flatMap((group) => {
    const preferred = rank(highest(group, (file) => -rank(file)));
    return group.filter((file) => rank(file) > preferred);
  });
}
