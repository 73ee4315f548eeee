// Loaded into the host by the memory benchmark. Resident size also counts garbage not yet collected, so on SIGUSR2
// this collects it and writes down what is left.
import { writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

process.on('SIGUSR2', () => {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  const { heapUsed, external } = process.memoryUsage();
  writeFileSync(String(process.env.HEAP_PROBE_FILE), String(heapUsed + external));
});
