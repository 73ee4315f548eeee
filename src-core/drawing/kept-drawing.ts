// A job keeps each drawing that its parts came from, so that the review can be opened again after the job is saved.
import { deflateSync, inflateSync } from 'fflate';
import * as z from 'zod/mini';
import { checksum } from '../checksum';
import { InputError } from '../input-error';
import { count, positiveCount } from '../value-schemas';
import type { DrawnPart } from './drawing';
import { MAX_DXF_BYTES } from './limits';
import type { ImportOptions } from './options';
import { importOptionsSchema } from './options-schema';

export interface KeptDrawing {
  /** Follows from the name, bytes and options, so a drawing that is added twice is kept once. */
  id: string;
  name: string;
  /** The file's bytes, deflated, in base 64. */
  content: string;
  options: ImportOptions;
}

/** Where a part came from. */
export interface PartSource {
  /** The drawing's file name, as it was given. */
  file: string;
  /** The id of the kept drawing, if the job has it. */
  drawing?: string;
  /** Which of the drawing's parts it is, from 0. */
  index: number;
  /** How many times the drawing holds it. */
  copies: number;
}

export const keptDrawingSchema = z.object({
  id: z.string(),
  name: z.string(),
  content: z.string(),
  options: importOptionsSchema,
});

export const partSourceSchema = z.object({
  file: z.string(),
  drawing: z.optional(z.string()),
  index: count,
  copies: positiveCount,
});

/** Higher levels take twice as long on DXF text, and save about a tenth. */
const DEFLATE_LEVEL = 1;
/** The most that deflate can achieve. */
const MOST_INFLATION = 1032;
/** Bytes to one call, well within the limit on a function's arguments. */
const CHUNK = 8192;

/** `deflate` lets a host use its own, where that is quicker. */
export function keepDrawing(
  name: string,
  bytes: Uint8Array,
  options: ImportOptions,
  deflate: (bytes: Uint8Array, settings: { level: typeof DEFLATE_LEVEL }) => Uint8Array = deflateSync,
): KeptDrawing {
  const packed = deflate(bytes, { level: DEFLATE_LEVEL });
  let text = '';
  // Spreading the bytes would step an iterator through them, which takes longer than deflating.
  for (let at = 0; at < packed.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, null, packed.subarray(at, at + CHUNK));
  const id = `${checksum(packed)}-${checksum(JSON.stringify([name, options]))}`;
  return { id, name, content: btoa(text), options };
}

export function keptBytes({ name, content }: KeptDrawing): Uint8Array {
  try {
    const packed = Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0));
    // A fixed buffer bounds what damaged content can expand to.
    return inflateSync(packed, {
      out: new Uint8Array(Math.min(MAX_DXF_BYTES, MOST_INFLATION * packed.length)),
    }).slice();
  } catch (cause) {
    throw new InputError(`${name}: the copy of this drawing in the job is damaged. Add the drawing again.`, { cause });
  }
}

export function partSource(file: string, { quantity }: DrawnPart, index: number, kept?: KeptDrawing): PartSource {
  return { file, ...(kept && { drawing: kept.id }), index, copies: quantity };
}

/** Once each, and only those that a part still comes from. */
export function drawingsInUse(
  drawings: readonly KeptDrawing[],
  parts: readonly { source?: PartSource }[],
): KeptDrawing[] {
  const unclaimed = new Set(parts.map(({ source }) => source?.drawing));
  return drawings.filter(({ id }) => unclaimed.delete(id));
}
