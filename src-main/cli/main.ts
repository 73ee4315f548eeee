import { InputError } from '../../src-core/input-error';
import { errorCode } from '../services/file-errors';
import { VERSION } from '../services/installation';
import { withEarlySolver } from './early-solver';
import { EXIT } from './exit-status';
import { print, tell } from './terminal';

const APP_FLAGS = ['--browser', '--no-open'];

async function run(words: string[]): Promise<number> {
  const [command, ...rest] = words;
  const stray = words.find((word) => !APP_FLAGS.includes(word));
  const asks = (...flags: string[]): boolean => words.some((word) => flags.includes(word));
  if (command === 'help' || asks('--help', '-h')) print((await import('./help')).helpText().split('\n'));
  else if (asks('--version', '-v')) print([VERSION]);
  else if (command === 'nest') return withEarlySolver(async () => (await import('./nest')).nest(rest));
  else if (command === 'inspect') return (await import('./inspect')).inspect(rest);
  else if (stray === undefined) return (await import('../launcher/launch')).launchApp(words);
  else throw new InputError(`"${stray}" is not a command. Use nest or inspect, or see nestwright --help.`);
  return EXIT.done;
}

function report(error: unknown): number {
  if (error instanceof InputError) {
    tell(`Error: ${error.message}`);
    return EXIT.badInput;
  }
  console.error(`Nestwright ${VERSION} met an internal fault. Please report it with these lines:\n`, error);
  return EXIT.fault;
}

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error) => {
  if (errorCode(error) === 'EPIPE') return;
  tell(`Error: the result could not be printed: ${error.message}`);
  process.exit(EXIT.fault);
});
process.stderr.on('error', () => undefined);

void run(process.argv.slice(2))
  .catch(report)
  .then((status) => (process.exitCode = status));
