// npm test. Further arguments go to Vitest.
import { ensureBuilt } from './bundles.mjs';
import { ensureChromium } from './chromium.mjs';
import { ensureInstalled } from './dependencies.mjs';
import { fail, run, toolScript } from './project.mjs';

ensureInstalled();
ensureBuilt();
if (!(await ensureChromium())) fail('The tests need Chromium, Chrome or Edge. Set NESTWRIGHT_CHROMIUM to its path.');
const passed = run(process.execPath, [toolScript('vitest'), 'run', ...process.argv.slice(2)], { stdio: 'inherit' });
process.exitCode = passed ? 0 : 1;
