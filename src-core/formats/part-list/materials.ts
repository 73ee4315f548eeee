// The words and grades by which shops name their materials.

export type Metal = 'stainless' | 'galvanised' | 'aluminium' | 'brass' | 'steel';

/** Patterns for whole words. The first metal that matches holds, so "stainless steel" is no plain steel. */
const METALS: Record<Metal, { words: string; numbers?: string }> = {
  stainless: {
    words: String.raw`stainless(?:[ _-]steel)?|inox\p{L}*|edelstahl|niro|rvs|nierdzewn\p{L}*|nerez|нерж\p{L}*|不锈钢|sst?|s/s|
      v[24]a|(?:aisi|sus|ss)[ _-]?[234]\d\d(?:l|ti)?|(?:304|316)(?:l|ti|l?ss)|t3(?:04|16)l?|1\.4\d{3}|x\d+crni[\p{L}\d-]*`,
    numbers: '30[1349]|31[06]|321|4[13]0|409',
  },
  galvanised: {
    words: String.raw`(?:galv\p{L}*|zinc[ _-]?(?:coated|plated))(?:[ _-]steel)?|gi|verzinkt|ocynk\p{L}*|оцинк\p{L}*|镀锌板?|zintec|dx5\dd|g[69]0|a653|s[eg]cc`,
  },
  aluminium: {
    words: String.raw`alumin(?!i[sz]ed)\p{L}*|[1-7]\d{3}-?[ht]\d{1,3}|alu|alum|al|алюмин\p{L}*|铝板?|almg[\p{L}\d]*|(?:al|aw|aa)[ _-]?[1-7]\d{3}`,
    numbers: '1050|1100|2024|3003|5005|505[12]|5083|5754|606[13]|6082|7075',
  },
  brass: { words: 'brass|messing|laiton|ottone|латунь|黄铜' },
  steel: {
    words: String.raw`(?:mild|carbon)[ _-]?steel|steel|stahl|staal|stal|acier|acero|aço|acciaio|ocel|сталь|ст3|碳钢|ms|crs|hrs|
      hrpo|cr4|a36|a572|a10(?:08|11)|s(?:235|275|355|420|460|690|700)(?:j[r02]|mc|ql)?|st[ _-]?(?:37|52)|dc0\d|dd11|
      q(?:235|345|355)[a-d]?|sp[ch]c|ss400|corten|hardox(?:[ _-]?\d{3})?`,
    numbers: '10(?:08|1[08]|20|45)|cr|hr|cs|rolled',
  },
};

const OTHERS = String.raw`copper|kupfer|cuivre|bronze|titanium|acrylic|acryl|plexi\p{L}*|perspex|pmma|polycarbonate|hdpe|pvc|
  petg|pom|delrin|mdf|hdf|osb|plywood|ply|birch|oak|sperrholz|multiplex|фанера|rubber|felt|leather|cardboard|dibond`;

function wholeWords(patterns: string): RegExp {
  return new RegExp(String.raw`(?<![\p{L}\d])(?:${patterns.replace(/\s*\n\s*/g, '')})(?![\p{L}\d])`, 'iu');
}

// SS400 is a plain steel, though it is spelt like a stainless grade.
const TESTS = (Object.entries(METALS) as [Metal, (typeof METALS)[Metal]][]).map(([metal, { words, numbers }]) => ({
  metal,
  pattern: wholeWords(`${metal === 'stainless' ? '(?!ss400)' : ''}(?:${[words, numbers].filter(Boolean).join('|')})`),
}));

/** Which metal the name of a material stands for. There a bare number such as 304 is a grade. */
export function metalOf(material: string): Metal | undefined {
  return TESTS.find(({ pattern }) => pattern.test(material))?.metal;
}

const GRADES = Object.values(METALS).flatMap(({ numbers }) => numbers ?? []);
const WORDS = [...Object.values(METALS).map(({ words }) => words), OTHERS].join('|');
const NAMED_MATERIAL = wholeWords(`(?:${WORDS})(?:[ _-](?:${WORDS}|${GRADES.join('|')}))*`);

/** The material that stands in a longer text, as written. There a bare number is a grade only after a word. */
export function materialIn(text: string): string | undefined {
  return NAMED_MATERIAL.exec(text)?.[0].replaceAll('_', ' ');
}
