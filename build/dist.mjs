// npm run dist: the desktop packages for this system, in dist/. Further arguments go to electron-builder.
import { ensureBuilt } from './bundles.mjs';
import { ensureInstalled } from './dependencies.mjs';
import { fail, run, toolScript } from './project.mjs';

ensureInstalled();
ensureBuilt();
const args = ['--config', 'build/electron-builder.mjs', '--publish', 'never', ...process.argv.slice(2)];
if (!run(process.execPath, [toolScript('electron-builder'), ...args])) {
  fail('The packages were not built. Building them downloads Electron, and so needs the internet.');
}
