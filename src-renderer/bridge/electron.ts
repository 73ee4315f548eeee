import type { Desktop, HostEvent, HostInfo, HostServices, PickedFiles } from '../../src-core/bridge';
import { DESKTOP_CALLS, type Preload, PRELOAD_NAME, SERVICE_CALLS, unwrapReply } from '../../src-core/bridge-wire';
import { readBrowserFiles } from './browser-files';
import { type Connect, remoteMethods } from './transport';
import { isTyping } from './typing';

export function findPreload(): Preload<File> | undefined {
  return Reflect.get(globalThis, PRELOAD_NAME);
}

export function connectElectron(preload: Preload<File>): Connect {
  return async (emit) => ({
    info: unwrapReply(await preload.connect((event) => editInField(event) || emit(event))) as HostInfo,
    ...remoteMethods<HostServices & Desktop>([...SERVICE_CALLS, ...DESKTOP_CALLS], async (name, args) =>
      unwrapReply(await preload.call(name, args)),
    ),
    async readDrop(data) {
      const files = [...data.files];
      // An attachment dragged out of a mail program has no path for the host to read.
      return (unwrapReply(await preload.readDropped(files)) as PickedFiles | null) ?? readBrowserFiles(files);
    },
  });
}

/** The menu's Undo and Redo belong to the text while it is being typed. */
function editInField(event: HostEvent): boolean {
  if (event.type !== 'command' || (event.command !== 'undo' && event.command !== 'redo')) return false;
  if (!isTyping(document.activeElement)) return false;
  document.execCommand(event.command);
  return true;
}
