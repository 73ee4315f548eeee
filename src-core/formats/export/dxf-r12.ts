import type { Unit } from '../../units';
import * as common from './dxf-common';
import { point3, section, tag, tags } from './dxf-tags';
import { spellForDxf } from './dxf-text';
import { isText, type Plot, type PlotItem } from './plot';

/** R12 has no header variable for the unit, so only the file's name states it. */
export function writeR12(source: Plot, unit: Unit): Uint8Array {
  const { page, spelt: plot } = spellForDxf(source);
  const tables = [
    table('VPORT', [common.viewportTags(plot, unit)]),
    table('LTYPE', common.lineTypeTags(plot, unit, ['CONTINUOUS'])),
    table('LAYER', common.layerTags(plot)),
    table('STYLE', [common.TEXT_STYLE_TAGS]),
  ];
  const sections = [
    section('HEADER', common.headerTags('AC1009', page.name, plot, unit)),
    section('TABLES', tables.join('')),
    section('ENTITIES', plot.items.map((item) => entity(item, plot, unit)).join('')),
  ];
  return page.encode(sections.join('') + tag(0, 'EOF'));
}

function table(name: string, records: string[]): string {
  const body = records.map((record) => tag(0, name) + record).join('');
  return tags([0, 'TABLE'], [2, name], [70, records.length]) + body + tag(0, 'ENDTAB');
}

function entity(item: PlotItem, plot: Plot, unit: Unit): string {
  const layer = tag(8, item.layer);
  const start = (type: string): string => tag(0, type) + common.styleTags(item);
  if (isText(item)) return start('TEXT') + common.textTags(item, unit);
  const circle = common.circleTags(item, plot, unit);
  if (circle) return start('CIRCLE') + circle;
  const head = start('POLYLINE') + tag(66, 1) + point3(10, { x: 0, y: 0 }) + tag(70, item.closed ? 1 : 0);
  const vertexStart = tag(0, 'VERTEX') + layer;
  const vertices = item.vertices.map((at) => vertexStart + point3(10, common.inUnit(at, unit)) + common.bulgeTag(at));
  return head + vertices.join('') + tag(0, 'SEQEND') + layer;
}
