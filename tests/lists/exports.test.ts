// Lists written for these tests in the manner of CAD, detailing and ERP programs. Each must be read with no question.
import { expect, test } from 'vitest';
import { load, orders, questions, workbook } from './lists';

const EXPORTS: [string, string, string[]][] = [
  [
    'SolidWorks, with file properties',
    `ITEM NO.,PART NUMBER,SW-Configuration Name(Configuration Name),Material,Weight,Welded<As Machined>/QTY.
1,100-2201,Default,AISI 304,1.2,2`,
    ['2 x 100-2201, AISI 304'],
  ],
  [
    'SolidWorks, in German',
    `POS-NR.;BENENNUNG;BESCHREIBUNG;Standard/MENGE;Werkstoff;Blechdicke
1;4711-02;Deckel;3;1.4301;1,50`,
    ['3 x 4711-02, 1.4301, 1.5'],
  ],
  [
    'SolidWorks, in Spanish',
    `N.º DE ELEMENTO;N.º DE PIEZA;DESCRIPCIÓN;MATERIAL;Espesor de chapa metálica;CANTIDAD
1;P-1;Tapa;S235;3;2`,
    ['2 x P-1, S235, 3'],
  ],
  [
    'a SolidWorks weldment',
    `ITEM NO.,QTY.,DESCRIPTION,LENGTH,Bounding Box Length,Bounding Box Width,Sheet Metal Thickness
1,2,Sheet,,300,120,3
2,4,TUBE 40 X 40 X 3,850,,,`,
    ['2 x 300x120, 3', '4 x TUBE 40 X 40 X 3'],
  ],
  [
    'Inventor, in inches',
    `Item,Part Number,BOM Structure,Unit QTY,QTY,Flat Pattern Length,Flat Pattern Width,Flat Pattern Area,Thickness,Filename
1,BR-1,Normal,Each,2,12.500 in,4.250 in,53 in^2,0.120 in,BR-1.ipt`,
    ['2 x BR-1.ipt, 3.048'],
  ],
  [
    'Inventor, in German',
    `Objekt;Bauteilnummer;Miniaturansicht;Stücklistenstruktur;Einheitenmenge;ANZAHL;Material;Masse
1;T-1;;Normal;Jede;2;Stahl;0,5 kg`,
    ['2 x T-1, Stahl'],
  ],
  [
    'Fusion',
    `Part Number,Part Name,Quantity,Material,Lifecycle,Item Number,Mass (g)
F-1,Lid v4,2,Aluminum 6061,In Work,1,120`,
    ['2 x F-1, Aluminum 6061'],
  ],
  [
    'a Fusion cut list',
    `count,material,length (mm),width (mm),height (mm),names
2,Plywood,600,300,18,Side`,
    ['2 x 600x300, Plywood, 18'],
  ],
  [
    'Onshape, structured',
    `Item,Quantity,Part number,Name,Material,Unit of measure
1,1,ASM-1,Frame,,Each
1.1,2,PRT-2,Rib,Steel,Each
2,4,PRT-3,Web,Steel,Each`,
    ['2 x PRT-2, Steel', '4 x PRT-3, Steel'],
  ],
  [
    'Tekla',
    `PART LIST;;;Page: 1
-------
PartPos;Profile;Qty.;Material;Length;Area (m2);Weight (kg)
-------
p1;PL10*150;4;S355J2;300;0.1;3.5
p2;FLT8X80;2;S355J2;250;0.1;9.8
-------
Total for 6 members:;;;;;14;541`,
    ['4 x 300x150, S355J2, 10', '2 x 250x80, S355J2, 8'],
  ],
  [
    'Tekla, in feet and inches',
    `Mark\tQty\tProfile\tLength\tGrade
p1\t2\tPL1/2X6\t1'-2 1/2"\tA36`,
    ['2 x 368.3x152.4, A36, 12.7'],
  ],
  [
    'Tekla, in German',
    `Pos;Anzahl;Profil;Güte;Länge;Gewicht
1001;4;BL10*150;S235JR;300;3,5`,
    ['4 x 300x150, S235JR, 10'],
  ],
  [
    'SAP, where a material is a part',
    `Pos.;Material;Materialkurztext;Menge;ME;Werkstoff;Dicke;Lieferdatum
0010;10004711;Lasche;25;ST;S235JR;5;25.03.2027`,
    ['25 x 10004711, S235JR, 5'],
  ],
  [
    'Epicor',
    `JobNum,PartNum,RevisionNum,PartDescription,ProdQty,IUM,ReqDueDate,CustID
J100,BR-1,A,Bracket,12,EA,2027-03-25,ADA`,
    ['12 x BR-1'],
  ],
  [
    'Odoo',
    `Order Reference,Customer,Order Lines/Product,Order Lines/Quantity,Order Lines/Unit of Measure,Order Lines/Unit Price
S00012,Ada,[BR-1] Bracket,2.0,Units,25.0`,
    ['2 x BR-1'],
  ],
  [
    'an invoice',
    `Item,Description,Qty,Rate,Amount
BR-1,Bracket,10,25,250
,Subtotal,,,250
,Tax,,,20
,Total,,,270`,
    ['10 x BR-1'],
  ],
  ['Japanese', '品番,品名,材質,板厚,数量,納期\nA-1,蓋,SPCC,t1.6,4,2027/03/25', ['4 x A-1, SPCC, 1.6']],
  ['Korean', '품번,품명,재질,두께(T),수량\nA-1,브라켓,SS400,3.2T,4', ['4 x A-1, SS400, 3.2']],
  ['Chinese', '名称,长度(厘米),宽度(厘米),厚度(毫米),数量(件)\n底板,120,50,3,2', ['2 x 1200x500, 3']],
  ['Italian', 'Codice;Q.tà;Sp. [mm];Lungh.;Largh.;U.M.\nP1;2;3;200;100;NR', ['2 x 200x100, 3']],
  ['Portuguese', 'Código;Qtd.;Esp. (mm);Comp. (mm);Larg. (mm)\nP1;2;3,17;200;100', ['2 x 200x100, 3.17']],
  ['Polish', 'Nr rys.;Ilość;Gr. [mm];Dł. [mm];Szer. [mm]\nR1;2;3;200;100', ['2 x 200x100, 3']],
  ['German sizes', 'Teil;Stk.;Maße;Wst.\na;2;200 x 100 x 3;S235', ['2 x 200x100, S235, 3']],
];

test.each(EXPORTS)('%s', async (_, text, expected) => {
  const separator = /[;\t]/.exec(text)?.[0] ?? ',';
  const escaped = (line: string) => line.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const cell = (value: string) => (/^[1-9]\d*$/.test(value) ? Number(value) : value || null);
  const rows = text.split('\n').map((line) => line.split(separator).map(escaped).map(cell));
  for (const file of [text, workbook({ Parts: { rows } })]) {
    const list = await load(file);
    expect([orders(list), questions(list)]).toEqual([expected, []]);
  }
});
