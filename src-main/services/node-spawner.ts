import { fork } from 'node:child_process';
import type { SolverEvent } from '../../src-core/job/nest-request';
import { SOLVER_FILE } from './installation';
import type { Spawner } from './solver-run';

/** Runs the solver as a child of plain Node, for the command line and the browser front. */
export function nodeSpawner(solverFile = SOLVER_FILE): Spawner {
  return (listener) => {
    // Detached, it never hears the terminal's Ctrl-C: the host asks it to stop, and so gets its best layout.
    const child = fork(solverFile, [], {
      serialization: 'advanced',
      detached: true,
      execArgv: [],
      // Node reads these certificates as it starts, which can double that time, and the solver uses no network.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', listener.output);
    child.on('message', (event) => listener.message(event as SolverEvent));
    child.on('error', (error) => listener.exit(error.message));
    // Unlike 'exit', 'close' comes after the last message.
    child.on('close', (code, signal) => listener.exit(signal ?? `exit code ${code}`));
    return {
      // A send fails only when the child has gone, which 'close' reports.
      send: (command) => void child.send(command, () => undefined),
      kill: () => void child.kill('SIGKILL'),
    };
  };
}
