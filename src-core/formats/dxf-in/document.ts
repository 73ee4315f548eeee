// Sorts a file's records into sections, forgiving the missing end markers that real files have.
import { Refusal } from '../../drawing/limits';
import type { Entity, Vector } from './entities';
import { EntityReader } from './entity-reader';
import { EXPORT_AGAIN, scanGroups } from './groups';
import { BadValue, DxfRecord } from './record';

export interface Layer {
  name: string;
  color: number;
  rgb?: number;
  lineType: string;
  frozen: boolean;
  off: boolean;
}

export interface Block {
  base: Vector;
  /** Its content is in another file. */
  external: boolean;
  entities: Entity[];
}

/** Names are case-blind, so every key is upper case. */
export interface DxfDocument {
  /** $INSUNITS, or 0. */
  unitCode: number;
  /** $MEASUREMENT is 0. Many programs write that whatever the unit, so it is only a hint. */
  imperial: boolean;
  layers: Map<string, Layer>;
  /** Whether each declared line type has gaps. */
  lineTypes: Map<string, boolean>;
  blocks: Map<string, Block>;
  modelSpace: Entity[];
  paperSpace: Entity[];
}

const EXTERNAL_BLOCK = 4 | 8;
/** From these codes on, a record holds an embedded object or a program's private data. */
const PRIVATE_DATA = [101, 1001];

export function readDocument(bytes: Uint8Array): DxfDocument {
  const builder = new DocumentBuilder();
  let record: DxfRecord | null = null;
  let inPrivateData = false;
  const badLine = scanGroups(bytes, (code, value, line) => {
    if (code === 0) {
      if (record) builder.add(record);
      record = new DxfRecord(value.toUpperCase().slice(0, 40), line);
      inPrivateData = false;
      return record.type !== 'EOF';
    }
    inPrivateData ||= code > 100 && PRIVATE_DATA.includes(code);
    if (record && !inPrivateData) {
      record.codes.push(code);
      record.values.push(value);
    }
    return true;
  });
  if (record) builder.add(record);
  return builder.finish(badLine);
}

export class DocumentBuilder {
  private readonly document: DxfDocument = {
    unitCode: 0,
    imperial: false,
    layers: new Map(),
    lineTypes: new Map(),
    blocks: new Map(),
    modelSpace: [],
    paperSpace: [],
  };
  private readonly reader = new EntityReader();
  private readonly seen = new Set<string>();
  private section = '';
  private block: Block | null = null;

  add(record: DxfRecord): void {
    const { modelSpace, paperSpace } = this.document;
    if (record.type === 'SECTION') this.openSection(record);
    else if (record.type === 'ENDSEC' || record.type.startsWith('EOF')) this.section = '';
    else if (this.section === 'TABLES') this.addTableEntry(record);
    else if (this.section === 'BLOCKS') this.addToBlocks(record);
    else if (this.section === 'ENTITIES') this.reader.add(record, record.setting(67, 0) ? paperSpace : modelSpace);
    else if (this.section === '' && record.codes.includes(10)) this.seen.add('');
  }

  /** Damage after the last of the geometry does no harm. */
  finish(badLine: number | null): DxfDocument {
    if (this.seen.size === 0) throw new Refusal('this is not a DXF drawing. Save it as DXF from the CAD program.');
    if (!this.seen.has('ENTITIES') || this.section === 'ENTITIES' || this.section === 'BLOCKS') {
      const cause = badLine ? `is damaged at line ${badLine}` : 'ends before the drawing does, as if it was cut short';
      throw new Refusal(`the file ${cause}. Copy it again, or export it again from the CAD program.`);
    }
    if (this.seen.has(''))
      throw new Refusal(`the file is damaged: it has geometry outside its sections. ${EXPORT_AGAIN}`);
    this.reader.finish();
    return this.document;
  }

  private openSection(record: DxfRecord): void {
    this.section = record.text(2).toUpperCase();
    this.seen.add(this.section);
    const units = record.values.indexOf('$INSUNITS');
    if (units >= 0) this.document.unitCode = parseInt(record.values[units + 1]) || 0;
    const system = record.values.indexOf('$MEASUREMENT');
    if (system >= 0) this.document.imperial = record.values[system + 1] === '0';
  }

  private addTableEntry(record: DxfRecord): void {
    const name = record.text(2);
    if (record.type === 'LTYPE') {
      const hasGaps = record.codes.some((code, i) => code === 49 && record.values[i].startsWith('-'));
      if (record.codes.includes(49)) this.document.lineTypes.set(name.toUpperCase(), hasGaps);
    } else if (record.type === 'LAYER') {
      const color = record.setting(62, 7);
      const [frozen, lineType] = [(record.setting(70, 0) & 1) !== 0, record.text(6).toUpperCase()];
      const layer = { name, color: Math.abs(color), rgb: record.trueColour, lineType, frozen, off: color < 0 };
      this.document.layers.set(name.toUpperCase(), layer);
    }
  }

  private addToBlocks(record: DxfRecord): void {
    if (record.type === 'ENDBLK') this.block = null;
    else if (record.type === 'BLOCK') {
      this.block = { base: basePoint(record), external: (record.setting(70, 0) & EXTERNAL_BLOCK) !== 0, entities: [] };
      this.document.blocks.set((record.text(2) || record.text(3)).toUpperCase(), this.block);
    } else if (this.block) this.reader.add(record, this.block.entities);
  }
}

function basePoint(block: DxfRecord): Vector {
  try {
    return { x: block.number(10, 0), y: block.number(20, 0), z: block.number(30, 0) };
  } catch (error) {
    throw error instanceof BadValue ? new Refusal(`block "${block.text(2)}" ${error.message}. ${EXPORT_AGAIN}`) : error;
  }
}
