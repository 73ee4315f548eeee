import { app, Menu, type MenuItemConstructorOptions as Item, shell } from 'electron';
import type { MenuCommand, RecentJob } from '../../src-core/bridge';
import type { Host } from '../services/host';

const SEPARATOR: Item = { type: 'separator' };

export function setMenu(host: Host, recent: RecentJob[], openPaths: (paths: string[]) => void): void {
  const mac = process.platform === 'darwin';
  const item = (label: string, command: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => host.emit({ type: 'command', command }),
  });
  const recentItems = recent.map(({ name, handle }) => ({
    label: name.replaceAll('&', '&&'),
    click: () => openPaths([host.handles.pathOf(handle)]),
  }));
  const file: Item[] = [
    item('&New job', 'new-job', 'CmdOrCtrl+N'),
    item('&Open job…', 'open-job', 'CmdOrCtrl+O'),
    { label: 'Open &recent', enabled: recent.length > 0, submenu: recentItems },
    item('&Save job', 'save-job', 'CmdOrCtrl+S'),
    item('Save job &as…', 'save-job-as', 'CmdOrCtrl+Shift+S'),
    item('Repeat this &job', 'repeat-job'),
    SEPARATOR,
    item('A&dd parts…', 'add-files', 'CmdOrCtrl+I'),
    item('Add a &folder…', 'add-folder', 'CmdOrCtrl+Shift+I'),
    SEPARATOR,
    item('Nes&t or stop', 'nest-or-stop', 'CmdOrCtrl+Enter'),
    item('&Export…', 'export', 'CmdOrCtrl+E'),
    item('Re&port…', 'report', 'CmdOrCtrl+P'),
    SEPARATOR,
    { role: mac ? 'close' : 'quit' },
  ];
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
  const edit: Item[] = [
    item('&Undo', 'undo', 'CmdOrCtrl+Z'),
    item('&Redo', 'redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    SEPARATOR,
    ...roles('cut', 'copy', 'paste', 'selectAll'),
  ];
  const view = roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen');
  if (!app.isPackaged) view.push(SEPARATOR, { role: 'toggleDevTools', accelerator: 'F12' });
  const help: Item[] = [
    item('Copy &diagnostics', 'copy-diagnostics'),
    { label: 'Show the &log', click: () => shell.showItemInFolder(host.log.path) },
    ...(mac ? [] : roles('about')),
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? roles('appMenu') : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      ...(mac ? roles('windowMenu') : []),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}
