// Routes each solver event to whoever started its run. Events of any other run are dropped.
import { messageOf } from '../../src-core/input-error';
import { isLastEvent, type NestRequest, type SolverEvent } from '../../src-core/job/nest-request';
import { host } from '../state/host';
import { logError } from '../state/notices.svelte';

export interface Run {
  id: string;
  /** The last event follows. */
  stop(): void;
  /** Stops it, and hears no more of it. */
  abandon(): void;
}

type Listener = (event: SolverEvent) => void;

const listeners = new Map<string, Listener>();

export function deliver(id: string, event: SolverEvent): void {
  const listener = listeners.get(id);
  if (isLastEvent(event)) listeners.delete(id);
  listener?.(event);
}

export function failRuns(message: string): void {
  for (const id of [...listeners.keys()]) deliver(id, { type: 'failed', message });
}

export function followRun(id: string, listener: Listener, started: Promise<void> = Promise.resolve()): Run {
  listeners.set(id, listener);
  // A stop must not overtake the start of its run, which may be a much larger message.
  const stop = (): void => void started.then(() => host.stopNest(id)).catch(logError);
  return {
    id,
    stop,
    abandon() {
      listeners.delete(id);
      stop();
    },
  };
}

let lastStart = Promise.resolve();

/** A run's id starts with its purpose, which is all that a reloaded page can know of it. */
export function startRun(purpose: 'search' | 'trial', request: NestRequest, listener: Listener): Run {
  const id = `${purpose}-${crypto.randomUUID()}`;
  lastStart = lastStart
    .then(() => host.startNest(id, request))
    .catch((error: unknown) => deliver(id, { type: 'failed', message: messageOf(error) }));
  return followRun(id, listener, lastStart);
}
