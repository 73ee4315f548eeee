import DxfParser from 'dxf-parser';
import { MAX_ENTITIES, pastLimit } from '../../drawing/limits';
import type { Body, Common, Entity } from './entities';
import { mendEntity } from './mend';
import { BadValue, type DxfRecord } from './record';
import { SplineHandler } from './spline-handler';

/** Entities go to dxf-parser a batch at a time, so that a large file is never held twice. */
const BATCH = 2000;
const UP = { x: 0, y: 0, z: 1 };
const POLYLINE_3D = 8;
/** They carry nothing that is drawn. */
const BLANK = new Set(['SEQEND', 'VERTEX', 'ATTDEF', 'VIEWPORT']);

/** Turns entity records into entities, each in the list that was named with it. */
export class EntityReader {
  private readonly parser = new DxfParser();
  private waiting: { text: string; common: Common; list: Entity[] }[] = [];
  private polyline: { head: DxfRecord; vertices: DxfRecord[]; list: Entity[] } | null = null;
  private count = 0;

  constructor() {
    this.parser.registerEntityHandler(SplineHandler);
  }

  add(record: DxfRecord, list: Entity[]): void {
    if (record.type === 'VERTEX' && this.polyline) return void this.polyline.vertices.push(record);
    this.endPolyline();
    if (record.type === 'POLYLINE') this.polyline = { head: record, vertices: [], list };
    else if (!BLANK.has(record.type)) this.queue(record, [], list);
  }

  finish(): void {
    this.endPolyline();
    this.parseWaiting();
  }

  private endPolyline(): void {
    if (this.polyline) this.queue(this.polyline.head, this.polyline.vertices, this.polyline.list);
    this.polyline = null;
  }

  private queue(record: DxfRecord, vertices: DxfRecord[], list: Entity[]): void {
    if (++this.count > MAX_ENTITIES) throw pastLimit(MAX_ENTITIES, 'entities');
    if (record.setting(60, 0) === 1 || (record.type === 'ATTRIB' && record.setting(70, 0) & 1)) return;
    const common: Common = {
      layer: record.text(8) || '0',
      colorIndex: record.setting(62, 256),
      rgb: record.trueColour,
      lineType: record.text(6).toUpperCase() || 'BYLAYER',
      extrusion: UP,
    };
    try {
      if (record.codes.includes(230) && !(record.type === 'POLYLINE' && record.setting(70, 0) & POLYLINE_3D))
        common.extrusion = { x: record.number(210, 0), y: record.number(220, 0), z: record.number(230) };
      const text = mendEntity(record, vertices);
      if (text) this.waiting.push({ text, common, list });
      else list.push({ ...common, type: 'SKIPPED', kind: record.type === 'POLYLINE' ? 'MESH' : record.type });
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      const cause = `the ${record.type}${record.line ? ` at line ${record.line}` : ''} ${error.message}`;
      list.push({ ...common, type: 'DAMAGED', cause });
    }
    if (this.waiting.length >= BATCH) this.parseWaiting();
  }

  private parseWaiting(): void {
    const text = this.waiting.map((entity) => entity.text).join('');
    const parsed = this.parser.parseSync(`0\nSECTION\n2\nENTITIES\n${text}0\nENDSEC\n0\nEOF`)?.entities ?? [];
    this.waiting.forEach(({ common, list }, i) => list.push(Object.assign(parsed[i] as unknown as Body, common)));
    this.waiting = [];
  }
}
