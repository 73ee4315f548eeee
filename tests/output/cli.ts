import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { testFolder } from '../support/test-folder';

export const COMMAND = [process.execPath, fileURLToPath(new URL('../../out/node/cli.js', import.meta.url))];

/** A folder holding these files, in which the built command line runs. */
export function workshop(files = {}) {
  const cwd = testFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const start = (words, [program, ...first] = COMMAND) => {
    const args = [...first, ...(typeof words === 'string' ? words.split(' ') : words)];
    // In a group of its own, as under a terminal.
    const child = spawn(program, args, { cwd, detached: true, env: { ...process.env, TMPDIR: cwd } });
    let [stdout, stderr] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
    const ended = new Promise((resolve) => child.on('close', resolve)).then((status) => {
      return { status, stdout, stderr, json: stdout.startsWith('{') ? JSON.parse(stdout) : null };
    });
    return { child, ended };
  };
  return {
    cwd,
    start,
    run: (words, command?) => start(words, command).ended,
    list: (folder) => readdirSync(join(cwd, folder)).sort(),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

/** A drawing of loose lines through these points, and a hole. It states no unit. */
export function plateDxf(points, holeRadius = 0) {
  const lines = points
    .slice(1)
    .map(([x, y], i) => [0, 'LINE', 8, 'CUT', 10, points[i][0], 20, points[i][1], 11, x, 21, y]);
  const hole = holeRadius ? [0, 'CIRCLE', 8, 'CUT', 10, 20, 20, 20, 40, holeRadius] : [];
  return [0, 'SECTION', 2, 'ENTITIES', ...lines.flat(), ...hole, 0, 'ENDSEC', 0, 'EOF', ''].join('\n');
}

export function rectangleCorners(length, width, gap = 0) {
  return [
    [0, 0],
    [length, 0],
    [length, width],
    [0, width],
    [0, gap],
  ];
}
