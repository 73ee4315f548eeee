import { randomUUID } from 'node:crypto';
import type { HostServices } from '../../src-core/bridge';
import { PAGE_HEADER, SERVICE_CALLS, unwrapReply } from '../../src-core/bridge-wire';
import { remoteMethods } from '../../src-renderer/bridge/transport';

/** Speaks to a browser front as its page does. */
export async function httpPage(url: string) {
  const headers = { origin: new URL(url).origin, [PAGE_HEADER]: randomUUID() };
  const stream = await fetch(`${url}events`, { method: 'POST', headers });
  void stream.text().catch(() => undefined);
  const services = remoteMethods<HostServices>(SERVICE_CALLS, async (name, args) => {
    const response = await fetch(`${url}call/${name}`, { method: 'POST', headers, body: JSON.stringify(args) });
    return unwrapReply(await response.json());
  });
  return { ...services, headers };
}
