// The one way from the page to its host. Everything that crosses is plain data: snapshot Svelte state first.
// A call that fails rejects with an Error whose message is fit to show to the operator.
import type { NestRequest, SolverEvent } from './job/nest-request';

export interface HostInfo {
  front: 'electron' | 'browser';
  version: string;
  /** As Node names it: 'win32', 'darwin' or 'linux'. */
  platform: string;
  cores: number;
  can: {
    /** The host has a menu bar, which owns the shortcuts of its commands and sends 'command' events. */
    menus: boolean;
    /** Files are saved where the operator chooses. Otherwise they are downloads. */
    saveInPlace: boolean;
  };
}

/** Stands for a file that the operator chose. The page never names a path. */
export type FileHandle = string;

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

export interface PickedFile extends NamedBytes {
  /** Its real name under the nearest folders, as in `Steel_3mm/plate.dxf`. Absent where the folder is not known. */
  path?: string;
  /** Null in the browser front, which never learns where a file is. */
  handle: FileHandle | null;
}

export interface PickedFiles {
  files: PickedFile[];
  /** One message for each file that could not be read. */
  problems: string[];
}

/** What a picker offers: drawings and part lists, one drawing, or the drawings and part lists in a folder. */
export type PickKind = 'parts' | 'drawing' | 'folder';

export const PAPER_SIZES = ['A4', 'Letter'] as const;

/** What the print dialog opens with. */
export interface PageSetup {
  paper: (typeof PAPER_SIZES)[number];
  landscape: boolean;
}

export interface JobRef {
  /** The file's name, with its extension. */
  name: string;
  handle: FileHandle;
}

export interface JobDocument {
  name: string;
  text: string;
  /** Null when the job has no file yet. */
  handle: FileHandle | null;
}

export interface RecentJob extends JobRef {
  /** For display only. Null in the browser front. */
  folder: string | null;
  /** Milliseconds since 1970. */
  usedAt: number;
}

export interface Autosave extends JobDocument {
  savedAt: number;
  /** True when an earlier run of the app left it behind, false when the page was only reloaded. */
  fromEarlierRun: boolean;
}

export const STORE_NAMES = [
  'settings',
  'stock-library',
  'layer-roles',
  'colour-roles',
  'list-columns',
  'machines',
  'materials',
  'part-history',
  'paperwork',
  'exports',
] as const;
export type StoreName = (typeof STORE_NAMES)[number];

export interface Stored {
  version: number;
  text: string;
}

/** What a reloaded page needs to pick up the latest search, running or ended. */
export interface NestSnapshot {
  run: string;
  request: NestRequest;
  elapsedSeconds: number;
  /** To replay in order: the warnings, the best layout, and the last event if the search has ended. */
  events: SolverEvent[];
}

export type MenuCommand =
  | 'new-job'
  | 'open-job'
  | 'save-job'
  | 'save-job-as'
  | 'repeat-job'
  | 'add-files'
  | 'add-folder'
  | 'export'
  | 'report'
  | 'undo'
  | 'redo'
  | 'nest-or-stop'
  | 'copy-diagnostics';

export type HostEvent =
  /** A run ends with exactly one 'done', 'refused' or 'failed', even when its solver dies. */
  | { type: 'nest'; run: string; event: SolverEvent }
  /** From the menu bar. Inside a text field, undo and redo are the field's own and do not arrive here. */
  | { type: 'command'; command: MenuCommand }
  /** Drawings, part lists or jobs opened from the desktop or the recent menu. Treat them as a drop. */
  | ({ type: 'files' } & PickedFiles)
  /** Something the operator should know, such as a damaged store that was set aside. */
  | { type: 'notice'; message: string }
  /** Browser front only: the host has ended, or another tab has taken over. Calls to the host now fail. */
  | { type: 'disconnected'; message: string };

/** The calls that both fronts answer with the same services. */
export interface HostServices {
  /** The page chooses `run`, a new one each time. A search still running is ended first. */
  startNest(run: string, request: NestRequest): Promise<void>;
  /** The run's last event follows within half a second. Any other run's name is ignored. */
  stopNest(run: string): Promise<void>;
  currentNest(): Promise<NestSnapshot | null>;

  /** Newest first. */
  recentJobs(): Promise<RecentJob[]>;
  openRecent(handle: FileHandle): Promise<JobDocument>;
  /** Call it once an opened or dropped job has been understood. It joins the recent jobs and gets a handle. */
  rememberJob(job: JobDocument): Promise<JobRef>;
  /** Atomic. A null handle is "Save as". The browser front keeps a copy and gives a download. Null if cancelled. */
  saveJob(job: JobDocument): Promise<JobRef | null>;

  writeAutosave(job: JobDocument): Promise<void>;
  /** Call it at start-up, before the first `writeAutosave`. It never takes the work of another running instance. */
  recoverAutosave(): Promise<Autosave | null>;
  clearAutosave(): Promise<void>;

  /** Null when nothing is stored. A damaged store, or one past `newestVersion`, is set aside with a 'notice'. */
  readStore(name: StoreName, newestVersion: number): Promise<Stored | null>;
  /** What another instance wrote since the last read is set aside, so read again just before a change. */
  writeStore(name: StoreName, stored: Stored): Promise<void>;
  /** For text that the page cannot understand. It is kept under another name, with a 'notice'. */
  setStoreAside(name: StoreName): Promise<void>;

  log(level: 'info' | 'error', message: string): Promise<void>;
  /** Versions, the machine and the end of the log, as text for "copy diagnostics". */
  diagnostics(): Promise<string>;
}

/** The calls that each front answers in its own way. Make them from a click or a key press. */
export interface Desktop {
  /** No files if cancelled. */
  pickFiles(kind: PickKind): Promise<PickedFiles>;
  /** The drawings that a part list names, from its folder or below, each under the name asked for. */
  readSiblings(partList: FileHandle, names: string[]): Promise<PickedFiles>;
  /** Null if cancelled. */
  openJob(): Promise<JobDocument | null>;
  /**
   * Never overwrites unasked. The browser front downloads one file as it is, and several as `bundleName`.zip.
   * Gives the place in words for the operator, or null if cancelled.
   */
  saveFiles(files: NamedBytes[], bundleName: string): Promise<string | null>;
  /** Prints the page as its print style sheet lays it out. */
  print(setup: PageSetup): Promise<void>;
  /** Puts `diagnostics` on the clipboard, followed by what the page knows of itself. */
  copyDiagnostics(aboutPage: string): Promise<void>;
  /** Sets the title. While `dirty`, closing asks first; its "Save" arrives as the 'save-job' command. */
  setDocument(state: { name: string; dirty: boolean }): Promise<void>;
  /** Call it when the host's 'save-job' command has ended, saved or not, so that no later save closes the window. */
  saveCommandEnded(): Promise<void>;
}

export interface Bridge extends HostServices, Desktop {
  readonly info: HostInfo;
  /** Events from before the first listener are kept for it. Returns a function that stops listening. */
  onEvent(listener: (event: HostEvent) => void): () => void;
}
