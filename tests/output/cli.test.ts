import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { COMMAND, plateDxf, rectangleCorners, workshop } from './cli';

const POSIX = process.platform !== 'win32';
const SEARCH = '--work 0.05 --threads 1 --json';
const QUICK = `--sheet 500x300 ${SEARCH}`;
const PLATE = plateDxf(rectangleCorners(100, 50), 5);
const OPEN_PLATE = plateDxf(rectangleCorners(100, 50, 2), 5);
const JOB = readFileSync(new URL('fixtures/version-1.nestwright', import.meta.url), 'utf8');
const ARROWS = JSON.stringify({
  strip_height: 23,
  items: [{ id: 7, demand: 15, shape: { type: 'simple_polygon', data: JSON.parse('[[0,0],[9,2],[4,3],[3,8]]') } }],
});

it('answers --help and --version', async () => {
  const { run } = workshop();
  expect(await run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect((await run('nest --help')).stdout).toContain('--rotations none|180|90|STEP|free');
});

it('inspects a drawing in millimetres, whatever its unit', async () => {
  const { json } = await workshop({ 'a.dxf': plateDxf(rectangleCorners(4, 2)) }).run('inspect a.dxf --units in --json');
  expect(json).toMatchObject({
    units: null,
    parts: [{ name: 'a', quantity: 1, holes: 0, width: 101.6, area: 5161.28 }],
  });
});

describe('nest', () => {
  it('takes drawings, folders and lists together, and writes sheets, job and report', async () => {
    const list = 'file,length,width,quantity\nc,,,2\n,30,40,5\n';
    const shop = workshop({ 'a.dxf': PLATE, 'in/b.DXF': PLATE, 'l/list.csv': list, 'l/sub/c.dxf': PLATE });
    const { status, json } = await shop.run(`nest a.dxf:3 in l/list.csv:2 ${QUICK} --out o --save j --report r.csv`);
    expect(status).toBe(0);
    expect(json.parts.map(({ quantity }) => quantity)).toEqual([3, 1, 4, 10]);
    expect(json.metrics).toMatchObject({ placed: 18, sheets: 1 });
    expect(shop.list('o')).toEqual([json.sheets[0].file]);
    expect(JSON.parse(shop.read('j.nestwright')).job).toMatchObject({ spacing: 5, margin: 10 });
    expect(shop.read('r.csv')).toContain('30 x 40');
  });

  it('nests on a remnant, and exits with 3 when it runs out', async () => {
    const { run } = workshop({ 'a.dxf': PLATE, 'r.dxf': plateDxf(rectangleCorners(130, 80)) });
    const { status, json } = await run(`nest a.dxf:3 --sheet r.dxf:2:15 ${SEARCH}`);
    expect(status).toBe(3);
    expect(json).toMatchObject({ unplaced: [{ part: 0, count: 1 }], metrics: { sheets: 2, cost: 30 } });
  });

  it('exits with 0 when only fillers are left over', async () => {
    const { run } = workshop({ 'l.csv': 'length,width,quantity,filler\n100,100,1,no\n200,200,9,yes\n' });
    expect(await run(`nest l.csv ${QUICK}`)).toMatchObject({ status: 0, json: { unplaced: [{ part: 1 }] } });
  });

  it("keeps an instance's ids, and a saved job's locks", async () => {
    const { run } = workshop({ 'i.json': ARROWS, 'j.nestwright': JOB });
    expect((await run(`nest i.json ${SEARCH}`)).json.sheets[0].placements[0].part).toBe(7);
    const { json } = await run(`nest j.nestwright ${SEARCH}`);
    for (const { placements } of json.sheets)
      expect(placements).toContainEqual({ part: 0, x: 10, y: 10, rotation: 0, mirrored: false });
  });

  it('nests the good inputs, names the bad ones, and never exits with 0 for them', async () => {
    const { run } = workshop({ 'a.dxf': PLATE, 'pdf.dxf': '%PDF-1.7\n', 'open.dxf': OPEN_PLATE });
    const { status, stderr, json } = await run(`nest a.dxf pdf.dxf open.dxf ${QUICK}`);
    expect([status, json.metrics.placed]).toEqual([3, 1]);
    expect(stderr).toMatch(/PROBLEM: .*pdf\.dxf[^]*PROBLEM: open\.dxf.*--close-gaps/);
    expect((await run(`nest a.dxf open.dxf ${QUICK} --strict`)).status).toBe(2);
    expect((await run(`nest open.dxf ${QUICK} --close-gaps 2.5`)).status).toBe(0);
  });

  it.each([
    ['cut short', PLATE.slice(0, 90), 'cut short'],
    ['a DWG', 'AC1027\0\0\0', 'a DWG drawing'],
    ['empty', '', 'empty'],
    ['holding NaN', PLATE.replace('\n40\n', '\n40\nNaN\n39\n'), 'NaN'],
  ])('refuses a lone drawing that is %s in one line', async (_, content, cause) => {
    const { status, stdout, stderr } = await workshop({ 'bad.dxf': content }).run('nest bad.dxf --roll 100 --json');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(new RegExp(`^Error: bad\\.dxf: .*${cause}.*\\n$`));
  });

  it('never picks between two drawings of one name', async () => {
    const { run } = workshop({ 'old/a.dxf': PLATE, 'new/a.dxf': PLATE, 'order.csv': 'File,Qty\na.dxf,1' });
    const { status, stderr } = await run('nest order.csv --roll 100');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/row 2: "a.dxf" could be new.a.dxf or old.a.dxf/)]);
  });

  it('counts a part with a slit as placed, and warns of the slit', async () => {
    const slit = PLATE.replace('0\nENDSEC', '0\nLINE\n8\nCUT\n10\n3\n20\n3\n11\n9\n21\n3\n0\nENDSEC');
    const { status, stderr } = await workshop({ 'a.dxf': slit }).run(`nest a.dxf ${QUICK}`);
    expect([status, stderr]).toEqual([0, expect.stringContaining('Warning: a.dxf: Stray or a slit')]);
  });

  it.each([
    ['nest a.dxf', 'No sheet is given'],
    ['nest a.dxf b.dxf --roll 100', 'Cannot read b.dxf'],
    ['nest C:\\parts\\b.dxf:12 --roll 100', 'Cannot read C:\\parts\\b.dxf: '],
    ['nest a.dxf:many --roll 100', '"many" must be a whole number'],
    ['nest a.dxf --sheet 3000', '--sheet 3000: write it as'],
    ['nest a.dxf --roll 100 --spacing -1', 'cannot be negative'],
    ['nest a.dxf --rol 100', '--rol is not an option'],
    ['nest a.dxf --roll 100 --variant a=b', 'auto has no variants'],
    ['nest a.dxf --roll 100 --out a.dxf/o', 'Cannot write a.dxf/o'],
    ['nest cut.nestwright', 'cut.nestwright is damaged'],
    ['inspect cut.nestwright', 'cut.nestwright'],
  ])('refuses `%s` in one line', async (words, cause) => {
    const { status, stdout, stderr } = await workshop({ 'a.dxf': PLATE, 'cut.nestwright': JOB.slice(0, 99) }).run(
      words,
    );
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(cause)]);
  });

  it.runIf(POSIX)('keeps hostile names as text', async () => {
    const name = '<b>$(x) "ü":\n\x1b[2J.dxf';
    const shop = workshop({ [name]: PLATE });
    const { status, stdout } = await shop.run(['nest', `${name}:2`, ...'--sheet 20x20 --work 0.05'.split(' ')]);
    expect(status).toBe(3);
    expect(stdout).toMatch(/^Left over: 2 x <b>\$\(x\) "ü": +\[2J \(larger than every sheet\)$/m);
  });
});

describe('nothing is lost', () => {
  it('replaces files only when asked', async () => {
    const name = 'o/sheet-01_508x254mm_x2.dxf';
    const { run, read } = workshop({ 'j.nestwright': JOB, [name]: 'mine' });
    expect(await run('nest j.nestwright --time 600 --out o')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('already exists'),
    });
    expect(read(name)).toBe('mine');
    await run('nest j.nestwright --as-saved --out o --overwrite');
    expect(read(name)).toContain('POLYLINE');
  });

  it.runIf(POSIX && process.getuid() !== 0)('refuses a read-only folder before the search', async () => {
    const { run, cwd } = workshop({ 'i.json': ARROWS, 'o/keep': '' });
    chmodSync(join(cwd, 'o'), 0o555);
    const { status, stderr } = await run('nest i.json --time 600 --out o');
    chmodSync(join(cwd, 'o'), 0o755);
    expect([status, stderr]).toEqual([2, expect.stringContaining('read-only')]);
  });

  it.runIf(POSIX)('keeps the layout elsewhere when the disk takes no more', async () => {
    const { run, list } = workshop({ 'a.dxf': PLATE });
    const cramped = ['sh', '-c', 'ulimit -f 60; exec "$@"', 'sh', ...COMMAND];
    const { status, stderr, json } = await run(`nest a.dxf:200 --sheet 3000x1500 ${SEARCH} --out o`, cramped);
    expect([status, list('o')]).toEqual([2, []]);
    const [, rescued] = /Cannot write .*nestwright nest "(.*)" --as-saved/.exec(stderr);
    const again = await run(['nest', rescued, '--as-saved', '--out', 'o', '--json']);
    expect(again.json.sheets[0].placements).toEqual(json.sheets[0].placements);
    expect(list('o')).toHaveLength(1);
  });

  it.runIf(POSIX)('writes the best layout on Ctrl-C', async () => {
    const { start, list } = workshop({ 'i.json': ARROWS });
    let result;
    // Nothing tells when the first layout has come, so an interrupt that was too early is tried again later.
    for (let wait = 1000; !result?.json && wait < 40_000; wait *= 2) {
      const { child, ended } = start('nest i.json --time 600 --threads 1 --out o --json');
      await sleep(wait);
      process.kill(-child.pid, 'SIGINT');
      result = await ended;
    }
    expect(result).toMatchObject({ status: 0, json: { ended: 'stopped', metrics: { placed: 15 } } });
    expect(list('o')).toEqual([result.json.sheets[0].file]);
  });
});
