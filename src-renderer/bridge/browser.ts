import { zipSync } from 'fflate';
import type { Desktop, HostServices, NamedBytes } from '../../src-core/bridge';
import { noFiles, SERVICE_CALLS, windowTitle } from '../../src-core/bridge-wire';
import { FILE_EXTENSIONS, jobFileName, safeFileStem } from '../../src-core/formats/file-kinds';
import { InputError } from '../../src-core/input-error';
import { download, pickFolder, readBrowserFiles, readDrop, showPicker } from './browser-files';
import { openLink } from './browser-link';
import { type Connect, remoteMethods } from './transport';

export const connectBrowser: Connect = async (emit) => {
  const { info, call } = await openLink(emit);
  const services = remoteMethods<HostServices>(SERVICE_CALLS, call);
  return {
    info,
    ...services,
    ...browserDesktop(services),
    readDrop,
    async saveJob(job) {
      // The download comes first: it needs no host, so work can be saved even when that has gone.
      download({ name: jobFileName(job.name), bytes: new TextEncoder().encode(job.text) });
      return services.saveJob(job);
    },
  };
};

function browserDesktop(services: HostServices): Desktop {
  let unsaved = false;
  addEventListener('beforeunload', (event) => unsaved && event.preventDefault());
  return {
    async pickFiles(kind) {
      if (kind === 'folder') return pickFolder();
      const endings = [...FILE_EXTENSIONS.drawing, ...(kind === 'parts' ? FILE_EXTENSIONS['part-list'] : [])];
      return readBrowserFiles(await showPicker({ accept: endings.join(), multiple: kind === 'parts' }));
    },
    readSiblings: async () => noFiles(),
    async openJob() {
      const { files, problems } = await readBrowserFiles(await showPicker({ accept: FILE_EXTENSIONS.job.join() }));
      if (problems.length > 0) throw new InputError(problems[0]);
      return files[0] ? { name: files[0].name, text: new TextDecoder().decode(files[0].bytes), handle: null } : null;
    },
    async saveFiles(...args) {
      const [files, bundleName] = structuredClone(args);
      const file = files.length === 1 ? files[0] : zip(files, bundleName);
      download(file);
      return `${file.name} in your downloads`;
    },
    print: async () => print(),
    copyDiagnostics: (aboutPage) => copyWhenReady(services.diagnostics().then((text) => `${text}\n${aboutPage}\n`)),
    saveCommandEnded: async () => undefined,
    async setDocument(state) {
      unsaved = state.dirty;
      document.title = windowTitle(structuredClone(state));
    },
  };
}

/** Safari lets only a click write to the clipboard, so the write begins at once and is given the text later. */
async function copyWhenReady(text: Promise<string>): Promise<void> {
  if (typeof ClipboardItem === 'undefined') return navigator.clipboard.writeText(await text);
  const blob = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  await Promise.all([text, navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])]);
}

function zip(files: NamedBytes[], name: string): NamedBytes {
  const entries = Object.fromEntries(files.map((file) => [file.name, file.bytes]));
  return { name: `${safeFileStem(name, 'Sheets')}.zip`, bytes: zipSync(entries, { level: 1 }) };
}
