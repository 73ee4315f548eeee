import { APP_ROOT } from '../services/installation';
import { runInBrowser } from './browser-app';
import { runInElectron } from './electron-app';

/** Opens the app, for `npm start` and for `nestwright` with no command. Gives the exit status once it has closed. */
export async function launchApp(flags: string[]): Promise<number> {
  // Both flags, --browser and --no-open, ask for the browser front.
  if (flags.length === 0) {
    const outcome = await runInElectron(APP_ROOT);
    if (typeof outcome === 'number') return outcome;
    console.log(`Electron cannot be used here (${outcome}), so Nestwright opens in your browser.`);
  }
  return runInBrowser(!flags.includes('--no-open'));
}
