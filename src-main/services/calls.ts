// The door between page and host: only these calls, with only these arguments.
import * as z from 'zod/mini';
import { type HostServices, STORE_NAMES } from '../../src-core/bridge';
import type { Reply } from '../../src-core/bridge-wire';
import { InputError } from '../../src-core/input-error';
import type { NestRequest } from '../../src-core/job/nest-request';
import type { Log } from './log';
import { storedSchema } from './stores';

export type ArgumentSchemas<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: infer Args) => unknown ? z.ZodMiniType<Args> : never;
};

/** Never rejects. */
export type Answer = (name: unknown, args: unknown) => Promise<Reply>;

export const NO_ARGUMENTS = z.tuple([]);

const store = z.enum(STORE_NAMES);
const jobDocument = z.tuple([z.object({ name: z.string(), text: z.string(), handle: z.nullable(z.string()) })]);
const list = z.array(z.unknown());
const requestOutline = z.object({ job: z.object({ parts: list, stock: list }), options: z.object({}) });
// The rest of a request is read only by the solver, whose failure the host survives.
const request = z.custom<NestRequest>((value) => requestOutline.safeParse(value).success);

export const SERVICE_ARGUMENTS: ArgumentSchemas<HostServices> = {
  startNest: z.tuple([z.string(), request]),
  stopNest: z.tuple([z.string()]),
  currentNest: NO_ARGUMENTS,
  recentJobs: NO_ARGUMENTS,
  openRecent: z.tuple([z.string()]),
  rememberJob: jobDocument,
  saveJob: jobDocument,
  writeAutosave: jobDocument,
  recoverAutosave: NO_ARGUMENTS,
  clearAutosave: NO_ARGUMENTS,
  readStore: z.tuple([store, z.int()]),
  writeStore: z.tuple([store, storedSchema]),
  setStoreAside: z.tuple([store]),
  log: z.tuple([z.enum(['info', 'error']), z.string()]),
  diagnostics: NO_ARGUMENTS,
};

export function answerCalls<Api>(api: Api, schemas: ArgumentSchemas<Api>, log: Log): Answer {
  return (name, args) =>
    toReply(String(name), log, () => {
      if (typeof name !== 'string' || !Object.hasOwn(schemas, name)) throw new Error('There is no such call.');
      const method = api[name as keyof Api] as (...args: unknown[]) => unknown;
      return method(...(schemas[name as keyof Api].parse(args) as unknown[]));
    });
}

export async function toReply(name: string, log: Log, work: () => unknown): Promise<Reply> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    const expected = error instanceof InputError;
    log.error(name, expected ? error.message : error);
    const message = expected ? error.message : `Nestwright met an internal fault in ${name}. The log has the details.`;
    return { ok: false, expected, message };
  }
}
