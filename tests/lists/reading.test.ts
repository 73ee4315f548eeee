import { describe, expect, test } from 'vitest';
import { listedFileFinder } from '../../src-core/formats/part-list/part-list';
import { load, orders, questions } from './lists';

describe('a sure list is read with no question', () => {
  test.each([
    [
      'a SolidWorks bill of materials',
      'ITEM NO.,PART NUMBER,DESCRIPTION,MATERIAL,Default/QTY.\n1,HUB-7,Hub,Material <not specified>,2',
      ['2 x HUB-7'],
    ],
    [
      'a SolidWorks cut list',
      'QTY.,DESCRIPTION,Bounding Box Length,Bounding Box Width,Sheet Metal Thickness,Sheet Metal Gauge,Cutting Length-Outer,Bends,Mass\n4,Sheet,150,80,2,14 Gauge,460,1,0.2',
      ['4 x 150x80, 2'],
    ],
    [
      'an Inventor export',
      'Item,Part Number,Thumbnail,BOM Structure,Unit QTY,QTY,Stock Number,Description,REV,Material\n1,HUB-7,,Normal,Each,3,,Hub,B,Generic',
      ['3 x HUB-7'],
    ],
    [
      'a German Inventor export, with three decimals',
      'Objekt;Bauteilnummer;ANZAHL;Blechstärke;Länge;Breite\n1;N-7;2;1,500 mm;120,000 mm;80,500 mm',
      ['2 x 120x80.5, 1.5'],
    ],
    [
      'a Fusion export',
      'Part Name,Part Number,Description,Material Name,Quantity\nHub v3,Hub,,Steel,5',
      ['5 x Hub, Steel'],
    ],
    ['an Onshape export', 'Item,Quantity,Part number,Name,State,Revision\n1,2,PRT-9,Hub,Released,A', ['2 x PRT-9']],
    [
      'a Solid Edge parts list',
      'Item Number\tFile Name (no extension)\tQuantity\tMaterial Thickness\tFlat_Pattern_Model_CutSizeX\n1\thub\t6\t2.00 mm\t80.00 mm',
      ['6 x hub, 2'],
    ],
    ['an ERP order', 'Line,Item Number,Order Qty,UOM,Unit Price,Amount\n10,HUB-7,2.000,EA,25.00,50.00', ['2 x HUB-7']],
    ['Amount where there is no price', 'File,Amount\nhub,4', ['4 x hub']],
    ["a steel detailer's profile", 'Mark,Qty,Profile,Length,Grade\nP1,3,PL10*200,450,S355', ['3 x 450x200, S355, 10']],
    ['a size with its thickness', 'Name,Size,Qty\na,3 x 200 x 100,2 pcs', ['2 x 200x100, 3']],
    ['discs', 'Name,Diameter,Qty\na,Ø120,2', ['2 x 120']],
    ['two languages in a heading', 'Datei / File;Menge / Qty;Dicke / Thickness (mm)\nhub;2;3', ['2 x hub, 3']],
    ['headings on two rows', 'Name,Qty,Size,\n,,Length,Width\na,2,100,50', ['2 x 100x50']],
    ['French', 'Repère;Désignation;Qté;Matière;Épaisseur\nR1;Flasque;2;Inox 304;1,5', ['2 x R1, Inox 304, 1.5']],
    ['Polish', 'Lp.;Nazwa;Długość [mm];Szerokość [mm];Ilość (szt.)\n1;a;100;50;3 szt.', ['3 x 100x50']],
    [
      'Russian, in centimetres',
      'Наименование;Длина, см;Ширина, см;Толщина, мм;Кол-во\nа;12;5;3;2 шт',
      ['2 x 120x50, 3'],
    ],
    ['Chinese', '序号,图号,材质,板厚（mm）,数量\n1,A-1,Q235,3,4', ['4 x A-1, Q235, 3']],
    [
      'inches in the sides, and so in the thickness',
      'Name,LengthIn,Width,Thickness,Qty\na,10,5,3/16,1',
      ['1 x 254x127, 4.7625'],
    ],
    [
      'facts in the title',
      'Material:,S235,Thickness (mm):,4\nAll sizes in cm\nName,Length,Width,Qty\na,10,5,1',
      ['1 x 100x50, S235, 4'],
    ],
    ['ditto marks', 'File;Qty;Material\na;1;Steel\nb;2;〃', ['1 x a, Steel', '2 x b, Steel']],
    ['none ordered', 'File,Qty,Material\na,-,Steel\nb,0,Steel\nc,n/a,Steel\nd,2,-', ['2 x d']],
    ['parts named like asides', 'Name,Length,Width,Qty\nTotal,10,5,1\n#3 rib,20,5,1', ['1 x 10x5', '1 x 20x5']],
    [
      'totals of every kind',
      'Name,Length,Width,Qty\na,10,5,1\nb,20,5,2\nTotal,30,10,3\n,,,3\n# sent by post',
      ['1 x 10x5', '2 x 20x5'],
    ],
    [
      'sub-assemblies that are each wanted once',
      'Item,Part Number,Qty\n1,FRAME,1\n1.1,RIB,4\n2,LID,2',
      ['4 x RIB', '2 x LID'],
    ],
    ['headings at the foot', '2,B-2,4\n1,B-1,2\nITEM NO.,PART NUMBER,QTY.', ['2 x B-1', '4 x B-2']],
    ['items that are no plain numbers', 'Item,Part Number,Qty\nA,HUB-7,2', ['2 x HUB-7']],
    ['a column that numbers the rows', 'Part,No.\nhub,1\nlid,2', ['1 x hub', '1 x lid']],
    [
      'sections by material',
      'Steel 3mm\nName,Length,Width,Qty\na,10,5,2\n5 mm,,,\nb,20,9,3\nAluminium 2 mm,,,\nc,30,9,1',
      ['2 x 10x5, Steel, 3', '3 x 20x9, Steel, 5', '1 x 30x9, Aluminium, 2'],
    ],
    ['a unit at the foot', 'Name,Length,Width,Qty\na,10,5,2\nAll dimensions in inches\nPage 1 of 1', ['2 x 254x127']],
    ['a thickness in the material', 'File,Qty,Material\na,2,16ga CRS', ['2 x a, 16ga CRS, 1.519']],
    ['a temper, which is no thickness', 'File,Qty,Material\na,2,6061-T6', ['2 x a, 6061-T6']],
    ['a gauge that tells the unit', 'File,Qty,Material,Thickness\na,2,Steel,0.075 (14 GA)', ['2 x a, Steel, 1.905']],
    [
      'a column of units for each length',
      'Name,Length,Length Unit,Width,Width Unit,Thickness,Thickness Unit,Qty\na,4,ft,10,in,3,mm,1',
      ['1 x 1219.2x254, 3'],
    ],
    ['an assembly file', 'File Name,Qty\nframe.SLDASM,2\nrib.SLDPRT,3', ['3 x rib.SLDPRT']],
  ])('%s', async (_, file, expected) => {
    const list = await load(file);
    expect([orders(list), questions(list)]).toEqual([expected, []]);
  });
});

describe('a doubtful list asks, and a choice settles it', () => {
  test.each([
    ['an unknown column', 'File,Qty,Alloy ref 2\na,2,X', /"Alloy ref 2"/, { columns: [[3, 'material']] }, ['2 x a, X']],
    [
      'money under Amount',
      'File,Wanted,Price,Amount\na,2,25,50',
      /"Amount" looks like money/,
      { columns: [['wanted', 'quantity']] },
      ['2 x a'],
    ],
    [
      'two quantities',
      'File,Qty,Total Qty\na,2,10',
      /"Qty" could be the quantity too/,
      { columns: [['Qty', 'quantity']] },
      ['2 x a'],
    ],
    ['a heading known in part', 'File,Qty Open\na,2', /taken for Quantity/, { columns: [[2, 'quantity']] }, ['2 x a']],
    ['an unknown language', 'Comhad,Méid\na.dxf,2', /Méid/, { columns: [[2, 'quantity']] }, ['2 x a.dxf']],
    [
      'fractions of no unit',
      'Length,Width,Qty\n10 1/2,4,1',
      /sides state no unit/,
      { unit: 'in' },
      ['1 x 266.7x101.6'],
    ],
    ['metres of no unit', 'Length,Width,Qty\n1.2,0.5,1', /sides state no unit/, { unit: 'm' }, ['1 x 1200x500']],
    [
      'a thickness like inches',
      'File,Qty,Thickness\na,1,0.25',
      /thickness states no unit/,
      { thicknessUnit: 'in' },
      ['1 x a, 6.35'],
    ],
    [
      'a thickness beside inches',
      'L (in),W (in),T,Qty\n20,10,3,1',
      /thickness states no unit/,
      { thicknessUnit: 'mm' },
      ['1 x 508x254, 3'],
    ],
    ['a thousands mark', 'File;Qty\na;2,000', /2000 or 2/, { decimalMark: ',' }, ['2 x a']],
    ['dates', 'File,Qty,Due\na,1,03/04/2027', /day first/, { dateOrder: 'mdy' }, ['1 x a']],
    [
      'sub-assemblies',
      'Level,Part No,Qty\n1,FRAME,2\n..2,RIB,3',
      /multiplied/,
      { subAssemblies: 'multiply' },
      ['6 x RIB'],
    ],
    [
      'totals below sub-assemblies',
      'Item,Part No,Qty\n1,FRAME,2\n1.1,RIB,6',
      /multiplied/,
      { subAssemblies: 'totals' },
      ['6 x RIB'],
    ],
  ])('%s', async (_, file, question, choices, expected) => {
    expect(questions(await load(file)).join()).toMatch(question);
    const settled = await load(file, choices);
    expect([orders(settled), questions(settled)]).toEqual([expected, []]);
  });

  test.each([
    ['File,Qty\na,\nb,2', /row 2: the quantity is blank/],
    ['File,Qty,Notes\na,2,cancelled by phone', /"cancelled"/],
    ['File,Qty,UOM\na,2,kg', /"kg"/],
    ['File,Qty\na,2\nb,3\nTotal,9', /says 9 where the rows above add up to 5/],
    ['Quantities for 1 unit; make 5 sets\nFile,Qty\na,2', /several sets/],
    ['File,Qty,Due\na,2,soon', /not a date/],
    ['File,Amount\na,50.00', /looks like money/],
    ['File,Qty,Notes\na,2,stainless\nb,2,aluminium', /"Notes" names several materials/],
    ['File,Qty,Description\na,2,Lug 5mm\nb,2,Lug 8mm', /several thicknesses/],
    ['File,Qty,Material\na,2,Steel\nb,3,\nc,1,Alu', /row 3: the material is blank/],
    ['File,Qty,Material,Thickness\na,2,Steel,16 ga\nb,2,Steel,14', /row 3: .*could be a gauge/],
    ['File,Qty\nSteel 3mm,\na,2\nAluminium,\nb,1', /row 5: the thickness is blank/],
    ['File,Qty,Material\na,2,St\uFFFDl', /letter that cannot be read/],
    ['File,Qty,Status\na,2,Done\nb,2,Open', /row 2: it says "Done"/],
    ['Part No,Qty,UOM\nA-1,3,m', /no count of parts/],
    ['Name,OD,ID,Qty\nring,200,100,2', /inner diameter/],
    ['Name,Length,Width,Diameter,Qty\na,200,100,10,2', /diameter as well/],
    ['Name,Length,Width,Qty\na,30cm,20,2', /only one side/],
    ['File,Qty,Gauge\na,2,11', /those of steel/],
    ['Length,Width,Height,Qty\n3,200,100,1', /greater than a side/],
    ['Name,Length,Width,Qty,Notes\na,10,5,20,3,\nb,10,20,3,', /row 2: it has more cells/],
  ])('%j', async (file, question) => {
    expect(questions(await load(file)).join()).toMatch(question);
  });

  test.each([
    ['Part,No.,Material\nhub,2,Steel\nlid,5,Steel', ['2 x hub, Steel', '5 x lid, Steel']],
    ['Nom;Longueur;Largeur;Nombre\na;100;50;4', ['4 x 100x50']],
    ['File,Amount,Unit price,Total price\nhub,2,25,50', ['2 x hub']],
    ['File,Qty,Type\na,2,Steel\nb,2,Alu', ['2 x a, Steel', '2 x b, Alu']],
    ['File,Qty,Material,Gauge\na,2,Steel,1/4', ['2 x a, Steel, 6.35']],
    ['Name,Length,Width,Qty\na,100,50,2\n\nName,Qty,Length,Width\nb,3,100,60', ['2 x 100x50']],
    ['Item,Part Number,Qty\n1,FRAME,2\n,  RIB,3\n,  WEB,1\n2,LID,1', ['6 x RIB', '2 x WEB', '1 x LID']],
  ])('%j is asked about, and is read in the likely way meanwhile', async (file, expected) => {
    const list = await load(file);
    expect(orders(list)).toEqual(expected);
    expect(questions(list)).not.toEqual([]);
  });

  test('grades of one material are never taken for the same', async () => {
    const list = await load('File,Qty,Material,Grade\na,1,Steel,S235\nb,1,Steel,S355');
    expect(orders(list)).toEqual(['1 x a, Steel S235', '1 x b, Steel S355']);
  });
});

test('every column and row that is not used is named', async () => {
  const { notes } = await load('Spring order\nFile,Qty,Weight\na,1,2\nb,-,3\nTotal,1,5');
  expect(notes.join('\n')).toMatch(
    /"Weight".*\n.*row 1: .*Spring order.*\n.*row 5: .*total.*\n.*row 4: .*none is ordered/,
  );
});

test.each([
  ['A36', '11', 3.038],
  ['304 stainless steel', '11 GA', 3.175],
  ['Galvanized steel', 'Gauge 16', 1.613],
  ['5052-H32', '#14', 1.628],
  ['SS400', '16ga', 1.519],
  ['Aluminium', '16 SWG', 1.626],
  ['Steel', '1.5', 1.5],
])('%s of gauge %s is %d mm thick', async (material, gauge, thickness) => {
  const list = await load(`File,Qty,Material,Gauge\na,1,${material},${gauge}`);
  expect([list.rows[0].settings.thickness, questions(list)]).toEqual([thickness, []]);
});

test.each([
  '2027-03-25',
  '25.03.2027',
  '25/3/27',
  '3/25/2027 12:00 AM',
  '25-Mar-27',
  'March 25, 2027',
  '25. März 2027',
  '2027年3月25日',
  '20270325',
  '46471',
])('order, customer and the date %s are kept', async (date) => {
  const { rows } = await load(`File;Qty;Sales Order;Customer;Delivery date\na;1;SO-17;Ada Ltd;${date}`);
  expect(rows[0].settings).toEqual({ order: 'SO-17', customer: 'Ada Ltd', due: '2027-03-25' });
});

test('one date that can be read only one way tells how to read the others', async () => {
  const list = await load('File,Qty,Due\na,1,03/04/2027\nb,1,03/25/2027');
  expect([list.rows[0].settings.due, questions(list)]).toEqual(['2027-03-04', []]);
});

test.each([
  ['C:\\vault\\HUB-7.SLDPRT', ['hub-7.dxf']],
  ['hub-7.prt.12', ['hub-7.dxf']],
  ['HUB-7.dwg', ['hub-7.dwg']],
  ['Lid v12:1', ['Flat pattern - Lid.DXF']],
  ['420', ['00420.svg']],
  ['A/12', ['A_12.dxf']],
  ['A-12.dxf', []],
])('the listed name %s means %j', (listed, meant) => {
  const find = listedFileFinder(['hub-7.dwg', 'hub-7.dxf', 'Flat pattern - Lid.DXF', '00420.svg', 'A_12.dxf']);
  expect(find(listed)).toEqual(meant);
});
