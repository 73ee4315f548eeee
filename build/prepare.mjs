// npm runs this for `npm pack` and for an install from a git URL, which both need the bundles.
// It also runs it after a plain install in the checkout, which does not: `npm start` and `npm test` build for themselves.
import { realpathSync } from 'node:fs';
import { ensureBuilt } from './bundles.mjs';
import { ensureInstalled } from './dependencies.mjs';
import { ROOT } from './project.mjs';

const { npm_command: command = '', npm_config_global: global, INIT_CWD: startedIn = ROOT } = process.env;
const inCheckout = realpathSync(startedIn) === realpathSync(ROOT) && global !== 'true';

if (!(inCheckout && ['ci', 'install'].includes(command))) {
  ensureInstalled();
  ensureBuilt();
}
