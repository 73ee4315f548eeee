import { spawn } from 'node:child_process';
import { serveBrowserFront } from '../browser/server';
import { Host } from '../services/host';
import { dataFolder } from '../services/installation';
import { nodeSpawner } from '../services/node-spawner';

/** Serves the app until Ctrl-C. */
export async function runInBrowser(open: boolean): Promise<number> {
  const host = new Host({ front: 'browser', dataFolder: dataFolder(), spawn: nodeSpawner() });
  process.on('uncaughtExceptionMonitor', (error) => host.log.error('Host', error));
  const interrupted = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, resolve);
  });
  const front = await serveBrowserFront(host);
  console.log(`Nestwright is running at ${front.url}\nKeep this terminal open. Press Ctrl-C here to quit.`);
  if (open) openInBrowser(front.url);
  await interrupted;
  await front.close();
  return 0;
}

function openInBrowser(url: string): void {
  const openers: Record<string, string[]> = { win32: ['rundll32', 'url.dll,FileProtocolHandler'], darwin: ['open'] };
  const [command, ...args] = openers[process.platform] ?? ['xdg-open'];
  const advise = (): void => console.log('No browser could be opened. Paste the address above into one.');
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', advise)
    .on('exit', (code) => code && advise())
    .unref();
}
