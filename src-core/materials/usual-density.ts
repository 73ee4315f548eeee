/** Kilograms a cubic metre. The first match wins, so "stainless steel" comes before "steel". */
const USUAL_DENSITIES: [name: RegExp, density: number][] = [
  [/stainless|\binox\b|edelstahl|\bss(?![a-z]|400)|\b(aisi ?)?3(04|16)l?\b|\b1\.4\d{3}\b/, 7900],
  [/alumin|\balu?\b|\balmg|\b(5052|5083|5754|6061|6082|7075)\b/, 2700],
  [/steel|stahl|\bacier\b|\bacero\b|corten|hardox|\b(ms|crs|hrs|a36|ss400|dc0\d|dx51d?)\b|\bs(235|275|355)/, 7850],
  [/\bbrass\b|messing/, 8500],
  [/copper|kupfer/, 8940],
  [/titanium/, 4500],
  [/acrylic|\bpmma\b|perspex|plexi/, 1190],
  [/polycarbonate/, 1200],
  [/\bmdf\b/, 750],
  [/\bply(wood)?\b/, 650],
];

/** A typical figure for a material that its name gives away. */
export function usualDensity(materialName: string): number | undefined {
  const name = materialName.toLowerCase().replaceAll('_', ' ');
  return USUAL_DENSITIES.find(([pattern]) => pattern.test(name))?.[1];
}
