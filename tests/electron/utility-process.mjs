// Runs a module as Electron's utility process would: no `process.send`, and `{ data }` events on `process.parentPort`.
import { EventEmitter } from 'node:events';
import { pathToFileURL } from 'node:url';

const send = process.send.bind(process);
process.send = undefined;
process.parentPort = Object.assign(new EventEmitter(), { postMessage: (message) => send(message) });
// The port holds messages back until someone listens.
const listening = new Promise((resolve) =>
  process.parentPort.on('newListener', (name) => name === 'message' && resolve()),
);
process.on('message', (data) => listening.then(() => process.parentPort.emit('message', { data, ports: [] })));
process.on('disconnect', () => process.exit());
process.argv.splice(1, 1);
await import(pathToFileURL(process.argv[1]).href);
