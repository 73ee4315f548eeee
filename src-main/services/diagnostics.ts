import { cpus, freemem, homedir, release, totalmem, type } from 'node:os';
import type { HostInfo } from '../../src-core/bridge';
import type { Log } from './log';

const gigabytes = (bytes: number): string => `${(bytes / 2 ** 30).toFixed(1)} GB`;

/** For a shop to paste into a problem report. It holds no geometry, and the home folder's name is left out. */
export function describeHost(info: HostInfo, log: Log): string {
  const { node, electron } = process.versions;
  const text = [
    `Nestwright ${info.version}, ${info.front} front`,
    `Node ${node}${electron ? `, Electron ${electron}` : ''}`,
    `${type()} ${release()} ${process.arch}`,
    `${info.cores} cores (${cpus()[0]?.model.trim() ?? 'unknown'}), ${gigabytes(freemem())} free of ${gigabytes(totalmem())}`,
    `Log: ${log.path}`,
    '',
    log.tail(200),
  ].join('\n');
  return homedir().length > 1 ? text.replaceAll(homedir(), '~') : text;
}
