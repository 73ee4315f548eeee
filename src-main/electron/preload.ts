// Sandboxed, so it is built into one CommonJS file. The page gets these three functions and nothing of Electron.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { HostEvent } from '../../src-core/bridge';
import { type Preload, PRELOAD_NAME } from '../../src-core/bridge-wire';
import { CHANNELS } from './channels';

const preload: Preload<File> = {
  connect(listener) {
    ipcRenderer.on(CHANNELS.event, (_ipcEvent, event: HostEvent) => listener(event));
    return ipcRenderer.invoke(CHANNELS.connect);
  },
  call: (name, args) => ipcRenderer.invoke(CHANNELS.call, name, args),
  // The only paths that travel to the host. A File that the page made up has none.
  async readDropped(files) {
    const paths = files.map((file) => webUtils.getPathForFile(file));
    return paths.includes('') ? { ok: true, value: null } : ipcRenderer.invoke(CHANNELS.dropped, paths);
  },
};

contextBridge.exposeInMainWorld(PRELOAD_NAME, preload);
