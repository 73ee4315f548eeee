// From R13 on, every record has a handle and an owner, and CAD refuses a file that lacks any of the standard tables.
import type { Unit } from '../../units';
import * as common from './dxf-common';
import { point2, point3, section, tag, tags } from './dxf-tags';
import { spellForDxf } from './dxf-text';
import { isText, type Plot, type PlotItem } from './plot';

/** The handles that other records point to. The rest are counted from FIRST_FREE_HANDLE. */
const [ROOT, GROUPS, PLOT_STYLES, NORMAL_STYLE, MODEL_SPACE, PAPER_SPACE] = ['C', 'D', 'E', 'F', '1F', '1B'];
const FIRST_FREE_HANDLE = 0x20;
const SPACES = [
  { name: '*Model_Space', record: MODEL_SPACE },
  { name: '*Paper_Space', record: PAPER_SPACE },
];

type NextHandle = () => string;

export function writeR2000(source: Plot, unit: Unit): Uint8Array {
  const { page, spelt: plot } = spellForDxf(source);
  let handles = FIRST_FREE_HANDLE;
  const next: NextHandle = () => (handles++).toString(16).toUpperCase();
  const body = [
    section('CLASSES', CLASSES),
    section('TABLES', tables(plot, unit, next)),
    section('BLOCKS', SPACES.map((space) => block(space, next)).join('')),
    section('ENTITIES', plot.items.map((item) => entity(item, plot, unit, next())).join('')),
    section('OBJECTS', OBJECTS),
  ];
  const metric = unit === 'mm';
  const variables = tags([9, '$INSUNITS'], [70, metric ? 4 : 1], [9, '$MEASUREMENT'], [70, metric ? 1 : 0]);
  const header = common.headerTags('AC1015', page.name, plot, unit) + variables + tags([9, '$HANDSEED'], [5, next()]);
  return page.encode([section('HEADER', header), ...body, tag(0, 'EOF')].join(''));
}

function tables(plot: Plot, unit: Unit, next: NextHandle): string {
  const table = (name: string, subclass: string, records: string[], handles = records.map(next)): string => {
    const own = next();
    const dimensions = name === 'DIMSTYLE';
    const head = tags([0, 'TABLE'], [2, name], [5, own], [330, '0'], [100, 'AcDbSymbolTable'], [70, records.length]);
    const classes = tags([100, 'AcDbSymbolTableRecord'], [100, `AcDb${subclass}TableRecord`]);
    const body = records.map(
      (record, i) => tags([0, name], [dimensions ? 105 : 5, handles[i]], [330, own]) + classes + record,
    );
    return head + (dimensions ? tag(100, 'AcDbDimStyleTable') : '') + body.join('') + tag(0, 'ENDTAB');
  };
  const layers = common.layerTags(plot).map((layer) => layer + tags([370, -3], [390, NORMAL_STYLE]));
  const spaces = SPACES.map(({ name }) => tag(2, name));
  return [
    table('VPORT', 'Viewport', [common.viewportTags(plot, unit)]),
    table('LTYPE', 'Linetype', common.lineTypeTags(plot, unit, ['ByBlock', 'ByLayer', 'CONTINUOUS'], tag(74, 0))),
    table('LAYER', 'Layer', layers),
    table('STYLE', 'TextStyle', [common.TEXT_STYLE_TAGS]),
    table('VIEW', 'View', []),
    table('UCS', 'UCS', []),
    table('APPID', 'RegApp', [tags([2, 'ACAD'], [70, 0])]),
    table('DIMSTYLE', 'DimStyle', [tags([2, 'STANDARD'], [70, 0])]),
    table('BLOCK_RECORD', 'Block', spaces, [MODEL_SPACE, PAPER_SPACE]),
  ].join('');
}

function block({ name, record }: (typeof SPACES)[number], next: NextHandle): string {
  const start = (type: string, subclass: string): string =>
    tags([0, type], [5, next()], [330, record], [100, 'AcDbEntity']) +
    (record === PAPER_SPACE ? tag(67, 1) : '') +
    tags([8, '0'], [100, subclass]);
  const body = tags([2, name], [70, 0]) + point3(10, { x: 0, y: 0 }) + tags([3, name], [1, '']);
  return start('BLOCK', 'AcDbBlockBegin') + body + start('ENDBLK', 'AcDbBlockEnd');
}

function entity(item: PlotItem, plot: Plot, unit: Unit, handle: string): string {
  const start = (type: string, subclass: string): string =>
    tags([0, type], [5, handle], [330, MODEL_SPACE], [100, 'AcDbEntity']) + common.styleTags(item) + tag(100, subclass);
  if (isText(item)) return start('TEXT', 'AcDbText') + common.textTags(item, unit) + tag(100, 'AcDbText');
  const circle = common.circleTags(item, plot, unit);
  if (circle) return start('CIRCLE', 'AcDbCircle') + circle;
  const vertices = item.vertices.map((at) => point2(10, common.inUnit(at, unit)) + common.bulgeTag(at));
  return (
    start('LWPOLYLINE', 'AcDbPolyline') + tags([90, vertices.length], [70, item.closed ? 1 : 0]) + vertices.join('')
  );
}

const CLASSES = [
  ['ACDBDICTIONARYWDFLT', 'AcDbDictionaryWithDefault'],
  ['ACDBPLACEHOLDER', 'AcDbPlaceHolder'],
]
  .map(([type, name]) =>
    tags([0, 'CLASS'], [1, type], [2, name], [3, 'ObjectDBX Classes'], [90, 0], [280, 0], [281, 0]),
  )
  .join('');

const OBJECTS = [
  tags([0, 'DICTIONARY'], [5, ROOT], [330, '0'], [100, 'AcDbDictionary'], [281, 1]),
  tags([3, 'ACAD_GROUP'], [350, GROUPS], [3, 'ACAD_PLOTSTYLENAME'], [350, PLOT_STYLES]),
  tags([0, 'DICTIONARY'], [5, GROUPS], [330, ROOT], [100, 'AcDbDictionary'], [281, 1]),
  tags([0, 'ACDBDICTIONARYWDFLT'], [5, PLOT_STYLES], [330, ROOT], [100, 'AcDbDictionary'], [281, 1]),
  tags([3, 'Normal'], [350, NORMAL_STYLE], [100, 'AcDbDictionaryWithDefault'], [340, NORMAL_STYLE]),
  tags([0, 'ACDBPLACEHOLDER'], [5, NORMAL_STYLE], [330, PLOT_STYLES]),
].join('');
