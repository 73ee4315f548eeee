// What lies under the bridge: how calls, replies and events travel between page and host.
import type { Desktop, HostEvent, HostInfo, HostServices, PickedFiles } from './bridge';
import { InputError } from './input-error';

/** Errors cross as data: neither IPC nor JSON keeps an Error whole. */
export type Reply = { ok: true; value: unknown } | { ok: false; expected: boolean; message: string };

export function unwrapReply(reply: Reply): unknown {
  if (reply.ok) return reply.value;
  throw reply.expected ? new InputError(reply.message) : new Error(reply.message);
}

export const SERVICE_CALLS = [
  'startNest',
  'stopNest',
  'currentNest',
  'recentJobs',
  'openRecent',
  'rememberJob',
  'saveJob',
  'writeAutosave',
  'recoverAutosave',
  'clearAutosave',
  'readStore',
  'writeStore',
  'setStoreAside',
  'log',
  'diagnostics',
] as const satisfies (keyof HostServices)[];

export const DESKTOP_CALLS = [
  'pickFiles',
  'readSiblings',
  'openJob',
  'saveFiles',
  'print',
  'copyDiagnostics',
  'setDocument',
  'saveCommandEnded',
] as const satisfies (keyof Desktop)[];

/** A line of the browser front's event stream. The first is the greeting. */
export type StreamMessage = HostEvent | { type: 'hello'; info: HostInfo };

/** Names the tab that makes a call to the browser front. */
export const PAGE_HEADER = 'x-nestwright-page';

/** What Electron's preload puts in the page, as `window[PRELOAD_NAME]`. */
export interface Preload<DroppedFile> {
  /** Starts the events. The reply holds the `HostInfo`. */
  connect(listener: (event: HostEvent) => void): Promise<Reply>;
  call(name: string, args: unknown[]): Promise<Reply>;
  /** The reply holds `PickedFiles`, or null when the files are not on a disk. */
  readDropped(files: DroppedFile[]): Promise<Reply>;
}

export const PRELOAD_NAME = 'nestwrightHost';

export function noFiles(): PickedFiles {
  return { files: [], problems: [] };
}

export function windowTitle({ name, dirty }: { name: string; dirty: boolean }): string {
  return name ? `${dirty ? '• ' : ''}${name} – Nestwright` : 'Nestwright';
}
