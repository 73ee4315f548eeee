import { utilityProcess } from 'electron';
import { SOLVER_FILE } from '../services/installation';
import type { Spawner } from '../services/solver-run';

/** Messages, output and the exit travel by separate ways, and the exit can come first. */
const LAST_WORDS_MS = 100;

/** Only once the app is ready. */
export const spawnUtility: Spawner = (listener) => {
  const child = utilityProcess.fork(SOLVER_FILE, [], { serviceName: 'Nestwright solver', stdio: 'pipe' });
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => listener.output(String(data)));
  child.on('message', listener.message);
  child.on('error', (type, location) => listener.output(`${type} at ${location}`));
  child.on('exit', (code) => setTimeout(() => listener.exit(`exit code ${code}`), LAST_WORDS_MS));
  return {
    send: (command) => child.postMessage(command),
    kill() {
      // Until it has spawned there is no process to end.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
