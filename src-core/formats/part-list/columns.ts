import { lengthUnit } from '../../units';

/** Headings in lower case, without accents, spaces, punctuation or units. */
const HEADINGS = {
  file: 'file filename filepath path dxf dxffile drawing drawingfile partfile datei dateiname fichier archivo plik soubor файл 文件 ファイル',
  name: 'name partname part label description partno partnumber item bezeichnung teil nom piece nombre pieza nome nazwa nazev имя деталь наименование 名称 品名',
  length: 'length len l x sizex lange laenge longueur largo longitud lunghezza lengte dlugosc delka длина 长度 長さ',
  width: 'width w b y sizey breadth breite largeur ancho larghezza breedte szerokosc sirka ширина 宽度 幅',
  height: 'height h hohe hoehe hauteur alto altezza wysokosc высота',
  size: 'size dimensions rectangle rect abmessung grosse taille размер',
  quantity:
    'quantity qty count copies pcs pieces amount qnty quant anzahl menge stuck stueck stuckzahl stk quantite qte cantidad quantita quantidade aantal ilosc pocet количество колво 数量',
  material: 'material mat grade werkstoff materiau matiere materiale materiaal материал 材料 材質',
  thickness:
    'thickness thick thk t dicke starke staerke epaisseur espesor spessore dikte grubosc tloustka толщина 厚度 板厚',
  rotation: 'rotation rotations rotate rot rotationstep drehung rotacion rotazione obrot поворот',
  priority: 'priority prio prioritat priorite prioridad priorita priorytet приоритет',
  mirror: 'mirror flip spiegeln miroir',
  filler: 'filler fill',
  unit: 'unit units einheit unite unidad',
};

export type Field = keyof typeof HEADINGS;

export interface Column {
  index: number;
  /** Given in the heading, as in "Length (mm)". */
  unit?: string;
}

export type Columns = Partial<Record<Field, Column>>;

export function plainWord(text: string): string {
  const bare = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return bare
    .replaceAll('ß', 'ss')
    .replaceAll('ł', 'l')
    .replace(/[^\p{L}\d]/gu, '');
}

const KNOWN = new Map(
  Object.entries(HEADINGS).flatMap(([field, words]) =>
    words.split(' ').map((word, rank) => [plainWord(word), { field: field as Field, rank }] as const),
  ),
);
/** As in "Length (mm)", "length_mm" or "Length in inches". */
function splitHeading(heading: string): { name: string; unit?: string } {
  const [, name, word = ''] = /^(.*?)(?:\sin)?[\s_([/,]+([a-z]+|["'°″])[\s.)\]]*$/is.exec(heading) ?? [];
  const unit = lengthUnit(word);
  return { name: unit || /^(deg|degrees|°)$/i.test(word) ? name : heading, unit };
}

/** The columns that a row names. Where two headings fit a field, the plainer wins. */
export function columnsOf(cells: string[]): Columns {
  const columns: Columns = {};
  const ranks = new Map<Field, number>();
  cells.forEach((cell, index) => {
    const { name, unit } = splitHeading(cell.slice(0, 80));
    const known = KNOWN.get(plainWord(name.replace(/[([].*/s, '')));
    if (!known || (ranks.get(known.field) ?? Infinity) <= known.rank) return;
    ranks.set(known.field, known.rank);
    columns[known.field] = { index, unit };
  });
  const { length, width, height, thickness } = columns;
  if (!height) return columns;
  if (length && width) return { ...columns, thickness: thickness ?? height };
  return { ...columns, length: length ?? width, width: height };
}

/** Whether these columns say what to cut. */
export function namesParts({ file, name, size, length, width, quantity }: Columns): boolean {
  return Boolean(file ?? size ?? (length && width) ?? (name && quantity));
}
