// Gives a DWG's objects to the DXF reader as records, so that one piece of code interprets both formats.
import * as acad from '@node-projects/acad-ts';
import { groupBy } from '../../collections';
import { DocumentBuilder, type DxfDocument } from '../dxf-in/document';
import { DxfRecord } from '../dxf-in/record';
import { ensure } from './damage';
import { bodyOf, colourGroups, type Group, pointGroups } from './entity-groups';
import type { DwgObjects } from './objects';

type EntityTemplate = acad.CadEntityTemplate;

/** Values of an entity's `entityMode`. With any other it names its owner. */
const IN_PAPER_SPACE = 1;
const IN_MODEL_SPACE = 2;
/** By an entity's `ltypeFlags`. With any other it names its line type. */
const LINE_TYPES = ['BYLAYER', 'BYBLOCK', 'CONTINUOUS'];
/** They are parts of other entities, or mark where those end. */
const STRUCTURAL = /^(faulty )?(BLOCK|ENDBLK|SEQEND|VERTEX)/;

export function documentOf(objects: DwgObjects): DxfDocument {
  return new Translator(objects).translate();
}

class Translator {
  private readonly builder = new DocumentBuilder();
  private readonly templates: acad.CadTemplate[];
  private readonly blockNames = new Map<number | null, string>();

  constructor(private readonly objects: DwgObjects) {
    this.templates = [...objects.byHandle].sort((a, b) => a[0] - b[0]).map(([, template]) => template);
  }

  translate(): DxfDocument {
    const { unitCode, modelSpace, byHandle } = this.objects;
    const entities = this.templates.filter((template) => template instanceof acad.CadEntityTemplate);
    const owned = groupBy(entities, (entity) => this.ownerOf(entity));
    const blocks = this.templates.filter((template) => template instanceof acad.CadBlockRecordTemplate);
    ensure(byHandle.get(modelSpace) instanceof acad.CadBlockRecordTemplate);
    this.nameBlocks(blocks);

    this.add('SECTION', [
      [2, 'HEADER'],
      [9, '$INSUNITS'],
      [70, unitCode],
    ]);
    this.add('SECTION', [[2, 'TABLES']]);
    for (const template of this.templates) this.addTableEntry(template);
    this.add('SECTION', [[2, 'BLOCKS']]);
    for (const {
      cadObject: { handle, blockEntity },
    } of blocks) {
      if (handle === modelSpace) continue;
      this.add('BLOCK', [
        [2, this.blockNames.get(handle) ?? ''],
        [70, blockEntity.flags],
        ...pointGroups(10, blockEntity.basePoint),
      ]);
      for (const entity of owned.get(handle) ?? []) this.addEntity(entity);
      this.add('ENDBLK', []);
    }
    this.add('SECTION', [[2, 'ENTITIES']]);
    for (const entity of [...(owned.get(modelSpace) ?? []), ...(owned.get(null) ?? [])]) this.addEntity(entity);
    this.add('ENDSEC', []);
    return this.builder.finish(null);
  }

  /** The handle of its block, or null for paper space. An attribute lies where its block reference does. */
  private ownerOf(entity: EntityTemplate): number | null {
    const owner = this.find(entity.ownerHandle);
    const { entityMode, ownerHandle } = owner instanceof acad.CadInsertTemplate ? owner : entity;
    return entityMode === IN_MODEL_SPACE ? this.objects.modelSpace : entityMode === IN_PAPER_SPACE ? null : ownerHandle;
  }

  /** DWG goes by handle, and lets unnamed blocks share a name. */
  private nameBlocks(blocks: acad.CadBlockRecordTemplate[]): void {
    const taken = new Set<string>();
    for (const { cadObject, beginBlockHandle } of blocks) {
      const written = this.nameOf(beginBlockHandle) ?? '*U';
      const name = taken.has(written.toUpperCase()) ? written + cadObject.handle : written;
      taken.add(name.toUpperCase());
      this.blockNames.set(cadObject.handle, name);
    }
  }

  private addTableEntry(template: acad.CadTemplate): void {
    if (template instanceof acad.CadLineTypeTemplate) {
      const dashes = template.segmentTemplates.map(({ segment }): Group => [49, segment.length]);
      this.add('LTYPE', [[2, template.cadObject.name], ...dashes]);
    } else if (template instanceof acad.CadLayerTemplate) {
      const { name, flags, color, isOn } = template.cadObject;
      const index = color.isTrueColor ? color.getApproxIndex() : color.index;
      const lineType = this.nameOf(template.lineTypeHandle) ?? '';
      this.add('LAYER', [[2, name], [70, flags], [6, lineType], [62, isOn ? index : -index], ...colourGroups(color)]);
    }
  }

  private addEntity(template: EntityTemplate): void {
    const entity = template.cadObject;
    const unread = this.objects.unread.get(template);
    if (entity instanceof acad.Vertex || entity instanceof acad.Block || STRUCTURAL.test(unread ?? '')) return;
    const vertices = template instanceof acad.CadPolyLineTemplate ? this.verticesOf(template) : [];
    const body = vertices && bodyOf(entity);
    const book = this.find(template.colorHandle)?.cadObject;
    this.add(unread ?? body?.type ?? `faulty ${entity.objectName}`, [
      [8, this.nameOf(template.layerHandle) ?? '0'],
      [6, this.nameOf(template.lineTypeHandle) ?? LINE_TYPES[template.ltypeFlags ?? 0] ?? ''],
      [60, Number(entity.isInvisible)],
      [67, Number(this.ownerOf(template) === null)],
      ...colourGroups(book instanceof acad.BookColor ? book.color : entity.color),
      ...(template instanceof acad.CadInsertTemplate ? [this.blockGroup(template)] : []),
      ...(body?.normal ? pointGroups(210, body.normal) : []),
      ...(body?.groups ?? []),
    ]);
    for (const vertex of vertices ?? []) this.add('VERTEX', bodyOf(vertex)?.groups ?? []);
    if (vertices?.length) this.add('SEQEND', []);
  }

  private blockGroup({ blockHeaderHandle }: acad.CadInsertTemplate): Group {
    return [2, this.blockNames.get(blockHeaderHandle) ?? `number ${blockHeaderHandle}`];
  }

  /** Null if any is missing. Up to 2000 each vertex leads to the next, and later the polyline lists them. */
  private verticesOf({
    firstVertexHandle,
    lastVertexHandle,
    ownedObjectsHandlers,
  }: acad.CadPolyLineTemplate): acad.Vertex[] | null {
    const handles = new Set(ownedObjectsHandlers);
    for (let handle = firstVertexHandle; handle && !handles.has(lastVertexHandle ?? 0);) {
      const vertex = this.find(handle);
      if (handles.has(handle) || !(vertex instanceof acad.CadEntityTemplate)) return null;
      handles.add(handle);
      handle = vertex.nextEntity ?? handle + 1;
    }
    const vertices = [...handles].map((handle) => this.find(handle)?.cadObject);
    return handles.size > 0 && vertices.every((vertex) => vertex instanceof acad.Vertex) ? vertices : null;
  }

  private find(handle: number | null): acad.CadTemplate | undefined {
    return this.objects.byHandle.get(handle ?? 0);
  }

  private nameOf(handle: number | null): string | undefined {
    const named = this.find(handle)?.cadObject;
    return named instanceof acad.TableEntry || named instanceof acad.Block ? named.name : undefined;
  }

  private add(type: string, groups: Group[]): void {
    const record = new DxfRecord(type, 0);
    for (const [code, value] of groups) {
      record.codes.push(code);
      record.values.push(String(value));
    }
    this.builder.add(record);
  }
}
