import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { readText, run, toolScript } from './project.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** @returns {Promise<string | null>} The path of a Chromium, Chrome or Edge on this machine. */
export async function findChromium() {
  const { NESTWRIGHT_CHROMIUM: chosen, PATH = '', ProgramFiles, LOCALAPPDATA } = process.env;
  if (chosen && !existsSync(chosen)) throw new Error(`NESTWRIGHT_CHROMIUM names ${chosen}, which is not there.`);
  const windowsFolders = [ProgramFiles, process.env['ProgramFiles(x86)'], LOCALAPPDATA];
  const places = [
    ...(chosen ? [chosen] : []),
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...ON_WINDOWS.flatMap((file) => windowsFolders.flatMap((folder) => (folder ? [join(folder, file)] : []))),
  ];
  const found = places.find((place) => existsSync(place));
  if (found) return found;
  const downloaded = (await import('playwright-core')).chromium.executablePath();
  return existsSync(downloaded) ? downloaded : null;
}

/** @returns {Promise<string | null>} Null when none could be installed. */
export async function ensureChromium() {
  if (!(await findChromium()) && process.getuid?.() === 0 && isDebian()) {
    console.error('Installing Chromium with apt-get...');
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq'], { env });
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'], { env });
  }
  if (!(await findChromium())) {
    console.error("Installing Playwright's Chromium...");
    const libraries = process.getuid?.() === 0 ? ['--with-deps'] : [];
    run(process.execPath, [toolScript('playwright-core'), 'install', '--no-shell', ...libraries, 'chromium']);
  }
  return findChromium();
}

/** Ubuntu's package only points to a snap, which does not run in a container. */
function isDebian() {
  return /^ID=debian$/m.test(readText('/etc/os-release') ?? '');
}
