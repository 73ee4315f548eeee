// acad-ts's reader of a file's sections, with bounds on everything that a damaged file can make endless.
import * as acad from '@node-projects/acad-ts';
import { sumOf } from '../../collections';
import { checkMaps2004, checkSectionMap2007, ensure, isWithin, MAX_MAP_BYTES, MAX_SECTION_BYTES } from './damage';

type StreamReaderClass = new (stream: Uint8Array, resetPosition: boolean) => acad.DwgStreamReaderBase;

/** The members of `DwgReader` that are used here. Its types call most of them private. */
interface Internals extends Pick<acad.DwgReader, 'readFileHeader' | 'readHeader'> {
  _fileBytes: Uint8Array;
  _fileHeader: acad.DwgFileHeader & { descriptors?: Map<string, acad.DwgSectionDescriptor> };
  _builder: acad.DwgDocumentBuilder;
  _encoding: string;
  _readClasses(): acad.DxfClassCollection;
  _readHandles(): Map<number, number>;
  _getSectionStream(name: string): acad.DwgStreamReaderBase | null;
  _readFileHeaderAC18(...values: unknown[]): void;
  _getPageBuffer(offset: number, packed: number, unpacked: number, repeats: number, ...rest: unknown[]): Uint8Array;
}

/** A sound stream is read about once. A wrong count or a missing end mark would go on for ever. */
const READS_PER_BYTE = 4;
const FREE_READS = 100_000;

function bounded(Reader: StreamReaderClass): StreamReaderClass {
  return class extends Reader {
    private allowance = FREE_READS + READS_PER_BYTE * this.stream.length;

    override readByte(): number {
      ensure(--this.allowance > 0);
      return super.readByte();
    }

    override advanceByte(): void {
      ensure(--this.allowance > 0);
      super.advanceByte();
    }

    override readBytes(length: number): Uint8Array {
      ensure(length >= 0 && (this.allowance -= length) > 0);
      return super.readBytes(length);
    }
  };
}

acad.registerStreamReader('AC12', bounded(acad.DwgStreamReaderAC12));
acad.registerStreamReader('AC15', bounded(acad.DwgStreamReaderAC15));
acad.registerStreamReader('AC18', bounded(acad.DwgStreamReaderAC18));
acad.registerStreamReader('AC21', bounded(acad.DwgStreamReaderAC21));
acad.registerStreamReader('AC24', bounded(acad.DwgStreamReaderAC24));

export class FileReader extends (acad.DwgReader as unknown as new (file: ArrayBuffer) => Internals) {
  private mapsRead = 0;

  section(name: string): acad.DwgStreamReaderBase {
    const stream = this._getSectionStream(name);
    ensure(stream !== null);
    return stream;
  }

  override _getSectionStream(name: string): acad.DwgStreamReaderBase | null {
    const descriptor = this._fileHeader.descriptors?.get(name);
    const pages = descriptor?.localSections ?? [];
    const sizes = pages.map(({ decompressedSize }) => Math.max(decompressedSize, descriptor?.decompressedSize ?? 0));
    ensure(
      isWithin(
        sumOf(sizes, (size) => size),
        MAX_SECTION_BYTES,
      ),
    );
    ensure(
      isWithin(
        sumOf(pages, ({ compressedSize }) => Math.abs(compressedSize)),
        this._fileBytes.length,
      ),
    );
    return super._getSectionStream(name);
  }

  override _readFileHeaderAC18(...values: unknown[]): void {
    checkMaps2004(this._fileBytes);
    super._readFileHeaderAC18(...values);
  }

  /** Unpacks the page map of a file from 2007, and then its section map. */
  override _getPageBuffer(
    offset: number,
    packed: number,
    unpacked: number,
    repeats: number,
    ...rest: unknown[]
  ): Uint8Array {
    ensure([packed, unpacked, repeats, packed * repeats].every((size) => isWithin(size, MAX_MAP_BYTES)));
    const map = super._getPageBuffer(offset, packed, unpacked, repeats, ...rest);
    if (++this.mapsRead === 2) checkSectionMap2007(map);
    return map;
  }
}
