import type { HostEvent } from '../../src-core/bridge';
import { connectBrowser } from './browser';
import { connectElectron, findPreload } from './electron';
import type { PageBridge } from './transport';

export type { PageBridge };

/** Reaches the host, whichever front is showing the page. Call it once. */
export async function connectBridge(): Promise<PageBridge> {
  const listeners = new Set<(event: HostEvent) => void>();
  const waiting: HostEvent[] = [];
  const emit = (event: HostEvent): void => {
    if (listeners.size === 0) waiting.push(event);
    for (const listener of listeners) listener(event);
  };
  const preload = findPreload();
  const front = await (preload ? connectElectron(preload) : connectBrowser)(emit);
  return {
    ...front,
    onEvent(listener) {
      listeners.add(listener);
      waiting.splice(0).forEach(emit);
      return () => void listeners.delete(listener);
    },
  };
}
