import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { HostEvent, HostInfo, HostServices } from '../../src-core/bridge';
import { Autosaves } from './autosave';
import { describeHost } from './diagnostics';
import { Handles } from './handles';
import { VERSION } from './installation';
import { JobFiles, type JobFilesOptions } from './job-files';
import { Log } from './log';
import { Nests } from './nests';
import type { Spawner } from './solver-run';
import { Stores } from './stores';

export interface HostOptions extends Pick<JobFilesOptions, 'choosePath'> {
  front: HostInfo['front'];
  dataFolder: string;
  spawn: Spawner;
}

/** The services behind one window, whichever front shows it. */
export class Host {
  readonly info: HostInfo;
  readonly log: Log;
  readonly handles = new Handles();
  readonly stores: Stores;
  readonly jobs: JobFiles;
  readonly nests: Nests;
  private readonly autosaves: Autosaves;
  private page: ((event: HostEvent) => void) | null = null;
  private readonly waiting: HostEvent[] = [];

  readonly services: HostServices = {
    startNest: async (run, request) => this.nests.start(run, request),
    stopNest: async (run) => this.nests.stop(run),
    currentNest: async () => this.nests.snapshot(),
    recentJobs: () => this.jobs.recent(),
    openRecent: async (handle) => this.jobs.open(this.handles.pathOf(handle)),
    rememberJob: (job) => this.jobs.remember(job),
    saveJob: (job) => this.jobs.save(job),
    writeAutosave: async (job) => this.autosaves.write(job),
    recoverAutosave: () => this.autosaves.recover(),
    clearAutosave: () => this.autosaves.clear(),
    readStore: (name, newestVersion) => this.stores.read(name, newestVersion),
    writeStore: (name, stored) => this.stores.write(name, stored),
    setStoreAside: (name) => this.stores.setAside(name),
    log: async (level, message) => this.log.write(level, `Page: ${message}`),
    diagnostics: async () => describeHost(this.info, this.log),
  };

  constructor({ front, dataFolder, spawn, choosePath }: HostOptions) {
    const native = front === 'electron';
    const can = { menus: native, saveInPlace: native };
    this.info = { front, version: VERSION, platform: process.platform, cores: availableParallelism(), can };
    this.log = new Log(dataFolder);
    const notify = (message: string): void => {
      this.log.write('info', message);
      this.emit({ type: 'notice', message });
    };
    const { handles } = this;
    this.stores = new Stores(dataFolder, notify);
    const copiesFolder = join(dataFolder, 'jobs');
    this.jobs = new JobFiles({ copiesFolder, stores: this.stores, handles, choosePath, notify });
    this.autosaves = new Autosaves(join(dataFolder, 'autosave'), handles, notify);
    this.nests = new Nests(spawn, this.log, (run, event) => this.emit({ type: 'nest', run, event }));
    this.log.write('info', `Started Nestwright ${VERSION}, ${front} front`);
  }

  /** Null while there is no page, as during a reload. */
  setPage(page: ((event: HostEvent) => void) | null): void {
    this.page = page;
    if (page) this.waiting.splice(0).forEach((event) => page(event));
  }

  /** Notices and files wait for a page. A search's events do not: a new page asks for `currentNest`. */
  emit(event: HostEvent): void {
    if (this.page) this.page(event);
    else if (event.type === 'notice' || event.type === 'files') this.waiting.push(event);
  }

  /** Ends the search and finishes the writes under way. */
  async close(): Promise<void> {
    this.nests.kill();
    await this.jobs.settled();
    await Promise.all([this.stores.settled(), this.autosaves.close()]);
  }
}
