import { InputError } from '../../src-core/input-error';
import { APP_ROOT } from '../services/installation';
import { runInBrowser } from './browser-app';
import { runInElectron } from './electron-app';

const FLAGS = ['--browser', '--no-open'];

/** Opens the app, for `npm start` and for `nestwright` with no command. Gives the exit status once it has closed. */
export async function launchApp(args: string[]): Promise<number> {
  const unknown = args.find((arg) => !FLAGS.includes(arg));
  if (unknown !== undefined) throw new InputError(`Unknown option ${unknown}. See nestwright --help.`);
  if (args.length === 0) {
    const outcome = await runInElectron(APP_ROOT);
    if (typeof outcome === 'number') return outcome;
    console.log(`Electron cannot be used here (${outcome}), so Nestwright opens in your browser.`);
  }
  return runInBrowser(!args.includes('--no-open'));
}
