import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { HostEvent } from '../../src-core/bridge';
import { createJob } from '../../src-core/job/job';
import { DEFAULT_SEARCH } from '../../src-core/job/nest-request';
import { Host, type HostOptions } from '../../src-main/services/host';
import { nodeSpawner } from '../../src-main/services/node-spawner';
import { testFolder } from '../support/test-folder';

export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** A request that tells fixtures/solver.mjs how to behave. */
export const behave = (name: string) => ({ job: createJob({ name }), options: DEFAULT_SEARCH });

/** A host in this process, with the fixture for a solver, and what it tells its page. */
export function testHost({ dataFolder = testFolder(), ...options }: Partial<HostOptions> = {}) {
  const host = new Host({ front: 'browser', dataFolder, spawn: nodeSpawner(fixture('solver.mjs')), ...options });
  const events: HostEvent[] = [];
  host.setPage((event) => events.push(event));
  onTestFinished(() => host.close());
  return {
    ...host.services,
    host,
    dataFolder,
    notices: () => events.flatMap((event) => (event.type === 'notice' ? [event.message] : [])),
    eventsOf: (run: string) =>
      events.flatMap((event) => (event.type === 'nest' && event.run === run ? [event.event] : [])),
  };
}
