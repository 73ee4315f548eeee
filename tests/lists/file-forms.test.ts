import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { wrongKind } from '../../src-core/formats/text/wrong-kind';
import { InputError } from '../../src-core/input-error';
import { Random } from '../../src-core/random';
import { encoded, load, loadAll, orders, questions, workbook } from './lists';

const HEADINGS = ['Name', 'Length', 'Width', 'Qty'];

describe('code pages', () => {
  const named = (name: string, codePage: string) => encoded(`${HEADINGS}\n${name},10,5,1`, codePage);

  test.each([
    ['Träger Ø20 für Tür', 'windows-1252'],
    ['Tôle épaisse', 'windows-1252'],
    ['Żebro płaskie dłuższe', 'windows-1250'],
    ['Příruba střední', 'windows-1250'],
    ['Bağlantı sacı köşe', 'windows-1254'],
    ['Пластина опорная левая', 'windows-1251'],
    ['ブラケットの補強板', 'shift_jis'],
    ['加强筋 左侧板', 'gbk'],
    ['左側補強板', 'big5'],
    ['받침판 브래킷', 'euc-kr'],
  ])('%s survives %s', async (name, codePage) => {
    expect((await load(named(name, codePage))).rows[0].name).toBe(name);
  });

  test.each(['Träger Ø20 für Tür', 'Tôle épaisse'])('%s raises no question', async (name) => {
    expect(questions(await load(named(name, 'windows-1252')))).toEqual([]);
  });

  test('letters that make words in two code pages raise a question, which a choice settles', async () => {
    const file = named('Čep', 'windows-1250');
    expect((await load(file)).doubts).toMatchObject([{ choice: 'codePage' }]);
    expect(await load(file, { codePage: 'windows-1250' })).toMatchObject({ rows: [{ name: 'Čep' }], doubts: [] });
  });

  test("the headings' language settles it too", async () => {
    const list = await load(encoded('Popis;Delka;Sirka;Ks\nČep;10;5;1', 'windows-1250'));
    expect(list).toMatchObject({ rows: [{ name: 'Čep' }], doubts: [] });
  });
});

describe('workbooks', () => {
  test('numbers, dates and merged cells are read as they show', async () => {
    const rows = [
      ['Order 17'],
      [],
      [null, 'Part No', 'Length', 'Width', 'Qty', 'Material', 'Thickness', 'Due'],
      [null, 1001, 100.125, 0.1 + 50.2, 2, 'Steel', '2,5', new Date('2027-03-04')],
      [null, 1002, '1.250', 40, 3, null, 3, null],
    ];
    const list = await load(workbook({ Parts: { rows, merged: ['A1:H1', 'F4:F5'] } }));
    expect([orders(list), questions(list)]).toEqual([['2 x 100.125x50.3, Steel, 2.5', '3 x 1250x40, Steel, 3'], []]);
    expect(list.rows[0]).toMatchObject({ row: 4, name: '1001', settings: { order: '17', due: '2027-03-04' } });
  });

  test('errors and hidden rows are not taken in silence', async () => {
    const rows = [HEADINGS, ['a', 10, 5, '#REF!'], ['b', 10, 5, 2]];
    const list = await load(workbook({ Parts: { rows, hiddenRows: [3] } }));
    expect(questions(list)).toEqual([expect.stringMatching(/row 2 .*#REF!/), expect.stringMatching(/row 3: .*hidden/)]);
  });

  test('each sheet of parts is a list, and the others are named', async () => {
    const parts = { rows: [HEADINGS, ['a', 10, 5, 1]] };
    const notes = {
      rows: [
        ['Dear', 'Sir'],
        ['Please', 'hurry'],
      ],
    };
    const lists = await loadAll(workbook({ Letter: notes, Old: { ...parts, hidden: true }, A: parts, B: parts }), {
      columns: [],
    });
    expect(lists.map(({ name }) => name)).toEqual(['list (A)', 'list (B)']);
    expect(lists[0].notes.join()).toMatch(/"Letter".*"Old".*hidden/);
  });

  test('headings with nothing below are told from no headings', async () => {
    await expect(load(workbook({ Parts: { rows: [HEADINGS] } }))).rejects.toThrow(/headings but no parts/);
  });

  test('a damaged one gives rows or a clear refusal', async () => {
    const sound = workbook({ Parts: { rows: [HEADINGS, ['a', 10, 5, 1]] } });
    const random = new Random(7);
    let refused = 0;
    for (let round = 0; round < 100; round++) {
      const bytes = Buffer.from(sound);
      bytes[random.below(bytes.length)] ^= 0xff;
      await load(bytes).catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        refused++;
      });
    }
    expect(refused).toBeGreaterThan(10);
  });
});

test.each([
  ['job.dxf', '{"format":"nestwright-job"}', 'drawing', /Nestwright job.*Open it as a job/],
  ['list.dxf', workbook({ A: { rows: [] } }), 'drawing', /Excel workbook.*part list/],
  ['list.xls', '\xD0\xCF\x11\xE0', 'drawing', /Save it as \.xlsx or CSV/],
  ['hub.SLDPRT', 'anything', 'drawing', /flat pattern/],
  ['hub.dxf', 'AC1027', 'drawing', /a DWG drawing.*\.dwg/],
  ['all.zip', zipSync({ 'a.dxf': strToU8('0') }), 'drawing', /Unpack it/],
  ['hub.csv', '  0\r\nSECTION\r\n', 'part-list', /a DXF drawing.*\.dxf/],
  ['order.csv', '%PDF-1.7', 'part-list', /Ask for the list/],
])('%s gets advice that fits it', (name, content, wanted, advice) => {
  expect(wrongKind(name, Buffer.from(content, 'latin1'), wanted)).toMatch(advice);
});

test.each([
  ['a.dxf', '999\nmade by hand\n0\nSECTION\n'],
  ['a.svg', `<?xml version="1.0"?><!--${' '.repeat(5000)}--><svg/>`],
  ['a.DWG', 'AC1015'],
])('%s is what its name says', (name, content) => {
  expect(wrongKind(name, Buffer.from(content), 'drawing')).toBeUndefined();
});
