// Reads the objects that a drawing's geometry depends on. Of any other entity it reads only the layer and owner, so
// that it can be reported, and so that a kind which acad-ts misreads can do no harm.
import * as acad from '@node-projects/acad-ts';
import { pastLimit } from '../../drawing/limits';
import { checkObjectMap, checkObjects, settingsAreSound } from './damage';
import { FileReader } from './file-reader';

export interface DwgObjects {
  /** As DXF's $INSUNITS. */
  unitCode: number;
  settingsSound: boolean;
  modelSpace: number;
  byHandle: Map<number, acad.CadTemplate>;
  /** The kind of each entity whose body was not read. */
  unread: Map<acad.CadTemplate, string>;
  /** How many objects could not be read at all. */
  lost: number;
}

/** The members of `DwgObjectReader` that are used here. Its types call most of them private. */
interface Internals {
  _builder: acad.DwgDocumentBuilder;
  _classes: Map<number, acad.DxfClass>;
  read(): void;
  _getEntityType(offset: number): number;
  _readObject(type: number): acad.CadTemplate | null;
  _readUnknownEntity(dxfClass: null): acad.CadTemplate;
}

type ObjectReaderClass = new (...values: ConstructorParameters<typeof acad.DwgObjectReader>) => Internals;

const { ACadVersion, DwgSectionDefinition: Section, ObjectType } = acad;

/** Fewer than a DXF may hold, as the library keeps several kilobytes for each. */
const MAX_OBJECTS = 500_000;

const READ_WHOLE = new Set(
  `BLOCK_CONTROL_OBJ BLOCK_HEADER BLOCK LAYER LTYPE DBCOLOR LINE ARC CIRCLE ELLIPSE SPLINE LWPOLYLINE LWPLINE POLYLINE_2D
  POLYLINE_3D VERTEX_2D VERTEX_3D INSERT MINSERT ACIDBLOCKREFERENCE TEXT MTEXT ATTRIB`.split(/\s+/),
);
const LATER_ENTITIES = [ObjectType.OLE2FRAME, ObjectType.LWPOLYLINE, ObjectType.HATCH, ObjectType.ACAD_PROXY_ENTITY];
const DXF_NAMES = new Map(
  Object.entries({ FACE3D: '3DFACE', SOLID3D: '3DSOLID', POLYLINE_PFACE: 'MESH', POLYLINE_MESH: 'MESH' }),
);

class ObjectReader extends (acad.DwgObjectReader as unknown as ObjectReaderClass) {
  readonly byHandle = new Map<number, acad.CadTemplate>();
  readonly unread = new Map<acad.CadTemplate, string>();
  lost = 0;
  private offset = 0;

  override _getEntityType(offset: number): number {
    this.offset = offset;
    return super._getEntityType(offset);
  }

  /** Gives null, so that the library builds no document of its own. */
  override _readObject(type: number): null {
    const dxfClass = this._classes.get(type);
    const kind = dxfClass?.dxfName ?? ObjectType[type];
    const early = type <= ObjectType.MLINE && type !== ObjectType.DICTIONARY;
    const entity = dxfClass?.isAnEntity ?? (early || LATER_ENTITIES.includes(type));
    const wanted = READ_WHOLE.has(kind);
    if (wanted && this.attempt(() => super._readObject(type))) return null;
    const common = entity && this.attempt(() => this._readUnknownEntity(null));
    if (common) this.unread.set(common, wanted ? `faulty ${kind}` : (DXF_NAMES.get(kind) ?? kind));
    else if (entity || wanted || !kind) this.lost++;
    return null;
  }

  private attempt(read: () => acad.CadTemplate | null): acad.CadTemplate | null {
    // The library tells of some faults only by a notice, and gives half an object.
    this._builder.onNotification = (_sender, { notificationType, message }) => {
      if (notificationType === acad.NotificationType.Error) throw new Error(message);
    };
    try {
      const template = read();
      if (template) this.byHandle.set(template.cadObject.handle, template);
      return template;
    } catch {
      this._getEntityType(this.offset);
      return null;
    }
  }
}

export function readObjects(bytes: Uint8Array): DwgObjects {
  const file = new FileReader(new Uint8Array(bytes).buffer);
  file._fileHeader = file.readFileHeader();
  const version = file._fileHeader.acadVersion;
  const builder = new acad.DwgDocumentBuilder(version, new acad.CadDocument(), new acad.DwgReaderConfiguration());
  file._builder = builder;
  const header = file.readHeader();

  checkObjectMap(file.section(Section.handles).stream);
  const offsets = file._readHandles();
  if (offsets.size > MAX_OBJECTS) throw pastLimit(MAX_OBJECTS, 'objects');
  const objects =
    version <= ACadVersion.AC1015
      ? acad.DwgStreamReaderBase.getStreamHandler(version, bytes, file._encoding)
      : file.section(Section.acDbObjects);
  checkObjects(objects.stream, offsets.values(), version >= ACadVersion.AC1024);

  const roots = builder.headerHandles.getHandles().filter((handle) => handle !== null);
  const reader = new ObjectReader(version, builder, objects, roots, offsets, file._readClasses());
  reader.read();
  return {
    unitCode: header.insUnits,
    settingsSound: settingsAreSound(file.section(Section.header).stream),
    modelSpace: builder.headerHandles.model_space ?? 0,
    byHandle: reader.byHandle,
    unread: reader.unread,
    lost: reader.lost,
  };
}
