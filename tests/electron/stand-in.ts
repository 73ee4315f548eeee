// A stand-in for the `electron` module. It keeps Electron's message shapes, and its rules on what may be called when.
import assert from 'node:assert';
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';

/** Emits an event that can be prevented, and tells whether it was. */
export function prevented(target: EventEmitter, name: string, details = {}, ...args: unknown[]) {
  const event = { ...details, preventDefault: vi.fn() };
  target.emit(name, event, ...args);
  return event.preventDefault.mock.calls.length > 0;
}

const emitter = <T extends object>(members: T) => Object.assign(new EventEmitter(), members);

function forkUtility(path: string) {
  const wrapper = fileURLToPath(new URL('utility-process.mjs', import.meta.url));
  const child = fork(wrapper, [path], { serialization: 'advanced', silent: true, execArgv: [] });
  const { stdout, stderr, pid } = child;
  const postMessage = (message: object) => void child.send(message, () => undefined);
  const utility = emitter({ stdout, stderr, pid, postMessage, kill: () => child.kill() });
  child.on('spawn', () => utility.emit('spawn'));
  child.on('message', (message) => utility.emit('message', message));
  child.on('exit', (code) => utility.emit('exit', code ?? 1));
  return utility;
}

export function createStandIn({ firstInstance = true } = {}) {
  const state = { ready: false, exited: false, paths: { home: '/home/operator' } as Record<string, string> };
  const only = <T extends (...args: never[]) => unknown>(ready: boolean, work: T) =>
    vi.fn((...args: Parameters<T>) => {
      assert.equal(state.ready, ready, `Allowed only ${ready ? 'after' : 'before'} ready`);
      return work(...args) as ReturnType<T>;
    });
  const handlers = new Map<string, (event: object, ...args: unknown[]) => unknown>();
  const windows: BrowserWindow[] = [];
  const popups: object[][] = [];
  const frame = { url: '', parent: null as unknown };

  const ipcRenderer = emitter({
    async invoke(channel: string, ...args: unknown[]) {
      const event = { sender: windows[0].webContents, senderFrame: frame };
      return structuredClone(await handlers.get(channel)!(event, ...structuredClone(args)));
    },
  });

  class BrowserWindow extends EventEmitter {
    private destroyed = false;
    readonly webContents = emitter({
      send: (channel: string, ...args: unknown[]) => {
        assert(!this.destroyed, 'Object has been destroyed');
        const copies = structuredClone(args);
        setImmediate(() => ipcRenderer.emit(channel, { sender: ipcRenderer }, ...copies));
      },
      isDestroyed: () => this.destroyed,
      setWindowOpenHandler: vi.fn(),
      print: vi.fn(),
    });
    setTitle = vi.fn();
    setDocumentEdited = vi.fn();
    focus = vi.fn();
    reload = vi.fn();
    isMinimized = () => false;
    isDestroyed = () => this.destroyed;
    loadURL = async (url: string) => void (frame.url = url);

    constructor(readonly options: Electron.BrowserWindowConstructorOptions) {
      super();
      assert(state.ready, 'A window needs a ready app');
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }

    close() {
      if (!prevented(this, 'close')) this.destroy();
    }

    destroy() {
      this.destroyed = true;
      this.emit('closed');
      app.emit('window-all-closed');
    }
  }

  const app = emitter({
    isPackaged: true,
    enableSandbox: only(false, () => undefined),
    setPath: only(false, (name: string, path: string) => (state.paths[name] = path)),
    getPath: (name: string) => state.paths[name],
    requestSingleInstanceLock: vi.fn(() => firstInstance),
    whenReady: (): Promise<void> => new Promise((resolve) => app.once('ready', resolve)),
    exit: vi.fn(),
    quit: (): void => void (state.exited = !prevented(app, 'will-quit')),
  });

  const main = {
    app,
    BrowserWindow,
    clipboard: { writeText: vi.fn(async () => undefined) },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn(), showErrorBox: vi.fn() },
    ipcMain: { handle: handlers.set.bind(handlers) },
    Menu: {
      buildFromTemplate: (template: object[]) => Object.assign([...template], { popup: () => popups.push(template) }),
      setApplicationMenu: vi.fn(),
    },
    protocol: {
      registerSchemesAsPrivileged: only(false, () => undefined),
      handle: only<Electron.Protocol['handle']>(true, () => undefined),
    },
    screen: { getPrimaryDisplay: only(true, () => ({ workAreaSize: { width: 853, height: 440 } })) },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
        setSpellCheckerLanguages: vi.fn(),
        webRequest: { onBeforeRequest: vi.fn() },
      },
    },
    shell: { showItemInFolder: vi.fn() },
    utilityProcess: { fork: only(true, forkUtility) },
  };
  const preload = {
    ipcRenderer,
    contextBridge: { exposeInMainWorld: (name: string, api: object) => vi.stubGlobal(name, api) },
    webUtils: { getPathForFile: (file: { pathOnDisk?: string }) => file.pathOnDisk ?? '' },
  };
  function becomeReady() {
    state.ready = true;
    app.emit('ready');
  }
  return { main, preload, state, frame, windows, popups, becomeReady };
}
