// Reads back what a PDF of ours says, through its fonts' own tables.
import { unzlibSync } from 'fflate';

export function readPdf(bytes: Uint8Array) {
  const source = Buffer.from(bytes).toString('latin1');
  const object = (id: string) => source.slice(source.indexOf(`\n${id} 0 obj`));
  const stream = (id: string) => {
    const text = object(id);
    const start = text.indexOf('stream\n') + 'stream\n'.length;
    const packed = text.slice(start, start + Number(/\/Length (\d+)/.exec(text)![1]));
    return Buffer.from(unzlibSync(Buffer.from(packed, 'latin1'))).toString('latin1');
  };
  const letters = (hex: string) => String.fromCharCode(...hex.match(/[\da-f]{4}/g)!.map((code) => parseInt(code, 16)));
  const fontIds = new Map([...source.matchAll(/\/(F\d+) (\d+) 0 R/g)].map(([, name, id]) => [name, id]));
  const fonts = new Map(
    [...fontIds].map(([name, id]) => {
      const table = stream(/\/ToUnicode (\d+)/.exec(object(id))![1]);
      const glyphs = [...table.matchAll(/\[(.*)\]/g)].flatMap(([, list]) => list.match(/<[^>]+>/g)!);
      return [name, glyphs.map(letters)];
    }),
  );

  return [...source.matchAll(/\/Type \/Page\n[^]*?\/MediaBox \[0 0 (\S+) (\S+)\]\n\/Contents (\d+)/g)].map(
    ([, width, height, id]) => {
      const content = stream(id);
      const text = [...content.matchAll(/\/(F\d+) \S+ Tf([^]*?)ET/g)].map(([, font, shown]) =>
        (shown.match(/<[\da-f]+>/g) ?? [])
          .flatMap((run) => run.match(/[\da-f]{4}/g)!)
          .map((glyph) => fonts.get(font)![parseInt(glyph, 16)])
          .join(''),
      );
      return { size: [width, height].map((side) => Math.round(Number(side))), text: text.join(''), content };
    },
  );
}
