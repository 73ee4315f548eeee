// acad-ts checks nothing that it reads: on a damaged file it gives wrong numbers, or runs until memory is gone.
// These checks come first. The layouts are those of the Open Design Specification for .dwg files.
import { CRC32StreamHandler, CRC8StreamHandler, DwgLZ77AC18Decompressor } from '@node-projects/acad-ts';
import { Refusal } from '../../drawing/limits';

/** Unpacked. */
export const MAX_SECTION_BYTES = 512 * 2 ** 20;
/** Of the tables that say where a file's pages and sections lie. */
export const MAX_MAP_BYTES = 4 * 2 ** 20;
/** Pages of zeros are not stored. */
const MAX_EMPTY_PAGES = 20_000;
const CRC_SEED = 0xc0c1;
const SENTINEL_BYTES = 16;

export const RECOVER = 'Copy it again, or open it with RECOVER in the CAD program and save it as DXF.';

export function damaged(): Refusal {
  return new Refusal(`the file is damaged or was cut short. ${RECOVER}`);
}

export function ensure(sound: boolean): asserts sound {
  if (!sound) throw damaged();
}

export function isWithin(size: number, most: number): boolean {
  return size >= 0 && size <= most;
}

function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Whether the checksum that follows these bytes is theirs. */
function crcHolds(bytes: Uint8Array, start: number, end: number, littleEndian = true): boolean {
  if (!(start >= 0 && start <= end && end + 2 <= bytes.length)) return false;
  const [low, high] = littleEndian ? [bytes[end], bytes[end + 1]] : [bytes[end + 1], bytes[end]];
  return CRC8StreamHandler.getCRCValue(CRC_SEED, bytes, start, end - start) === low + 256 * high;
}

/** The section of settings, with the unit among them. Later versions put four more bytes after its size. */
export function settingsAreSound(section: Uint8Array): boolean {
  const end = SENTINEL_BYTES + 4 + viewOf(section).getUint32(SENTINEL_BYTES, true);
  return crcHolds(section, SENTINEL_BYTES, end) || crcHolds(section, SENTINEL_BYTES, end + 4);
}

/** The list of where each object lies. It comes in blocks, and an empty one ends it. */
export function checkObjectMap(section: Uint8Array): void {
  for (let at = 0, size; (size = viewOf(section).getUint16(at)) !== 2; at += size + 2)
    ensure(crcHolds(section, at, at + size, false));
}

/** From 2010 on, an object's size is followed by that of its handles, which it does not count. */
export function checkObjects(section: Uint8Array, offsets: Iterable<number>, hasHandleSize: boolean): void {
  const view = viewOf(section);
  let total = 0;
  for (const start of offsets) {
    const first = view.getUint16(start, true);
    const long = first >= 0x8000;
    const size = long ? (first & 0x7fff) + 0x8000 * view.getUint16(start + 2, true) : first;
    let at = start + (long ? 4 : 2);
    if (hasHandleSize) while (section[at++] >= 0x80);
    total += size;
    ensure(total <= section.length && crcHolds(section, start, at + size));
  }
}

/** The page and section maps of a file from 2004, or from 2010 on. */
export function checkMaps2004(file: Uint8Array): void {
  const header = file.slice(0x80, 0xec);
  new CRC32StreamHandler(header, 0, true).read(header, 0, header.length);
  const unpack = (at: number): DataView => {
    const size = viewOf(file).getUint32(at + 4, true);
    ensure(size <= MAX_MAP_BYTES);
    return viewOf(DwgLZ77AC18Decompressor.decompress(file, at + 20, size));
  };
  const pages = unpack(viewOf(header).getUint32(0x54, true) + 0x100);
  const addresses = new Map<number, number>();
  for (let at = 0, address = 0x100; at < pages.byteLength;) {
    const number = pages.getInt32(at, true);
    addresses.set(number, address);
    address += pages.getInt32(at + 4, true);
    at += number < 0 ? 24 : 8;
  }
  const sections = unpack(addresses.get(viewOf(header).getUint32(0x5c, true)) ?? file.length);
  for (let left = sections.getInt32(0, true), at = 20; left > 0; left--) {
    const [pageCount, pageSize] = [sections.getUint32(at + 8, true), sections.getUint32(at + 12, true)];
    at += 96;
    for (let page = 0; page < pageCount; page++, at += 16) {
      const offset = Number(sections.getBigUint64(at + 8, true));
      // The library fills a gap before a page with empty ones, one at a time.
      ensure(offset <= pageSize * (page + MAX_EMPTY_PAGES));
    }
  }
}

/** The section map of a file from 2007. */
export function checkSectionMap2007(map: Uint8Array): void {
  const view = viewOf(map);
  for (let at = 0; at < map.length;) {
    const [nameBytes, pageCount] = [32, 56].map((field) => Number(view.getBigUint64(at + field, true)));
    at += 64 + nameBytes + 56 * pageCount;
    ensure(at <= map.length);
  }
}
