// Damaged copies of small files. FUZZ_ROUNDS makes a run longer.
import { expect, test } from 'vitest';
import { InputError } from '../../src-core/input-error';
import { Random } from '../../src-core/random';
import { rows } from '../import/drawings';
import { DWG_VERSIONS, importDwg, importSvg, IN_MM, PLATE, PLATE_ROWS, plateDwg, svg } from './files';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 60);

/** Null for a refusal that names the file. Any other error fails the test. */
async function attempt(importing) {
  try {
    return await importing;
  } catch (error) {
    if (error instanceof InputError && /^plate\.(svg|dwg): /.test(error.message)) return null;
    throw error;
  }
}

test.each(DWG_VERSIONS)('a damaged %s is refused, flagged or read rightly', async (version) => {
  const random = new Random(DWG_VERSIONS.indexOf(version) + 1);
  const sound = plateDwg(version);
  let refused = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const at = random.below(round % 3 === 0 ? 400 : sound.length);
    const bytes = Uint8Array.from(sound.subarray(0, round % 10 === 1 ? at : undefined));
    if (round % 2 === 0) bytes[at] ^= 1 << random.below(8);
    else bytes.fill(random.pick([0, 255, random.below(256)]), at, at + 1 + random.below(40));
    const drawing = await attempt(importDwg(bytes));
    if (!drawing) refused++;
    else if (!drawing.needsReview) expect(rows(drawing), `round ${round}`).toEqual(PLATE_ROWS);
  }
  expect(refused).toBeGreaterThan(0);
});

const RICH_SVG = svg(
  `<style>.a, g > path:first-child { fill: &red; }</style><clipPath id="c"><rect width="150" height="90"/></clipPath>
  <symbol id="s" viewBox="0 0 10 10"><ellipse cx="5" cy="5" rx="4" ry="2"/></symbol>${PLATE}
  <g id="Cut" clip-path="url(#c)" transform="translate(100 5) rotate(10 2 3)" style="opacity: 0.5">
    <path class="a" d="M0 0h40a9 7 20 0 1 9 9v30c-5 9-20 9-25 0s-9 3-9 0q-9 0-15-9zm9 9v9h9z" fill-rule="evenodd"/>
    <use href="#s" x="9" y="50" width="20" height="20"/><polygon points="60,0 80,0 70,20"/>
    <text x="5" y="9" font-size="4">A<tspan dy="1em">B</tspan></text>
  </g>`,
  IN_MM,
  '<!DOCTYPE svg [<!ENTITY red "#f00">]>',
);
const ODD_NUMBERS = ['0', '-1', '1e-9', '1e-320', '99999', '1e11', '1e999', 'NaN', '', '50%', '3em', '.'];

test('a damaged SVG is refused or read, with finite numbers', async () => {
  const random = new Random(8);
  let read = 0;
  for (let round = 0; round < 8 * ROUNDS; round++) {
    const tokens = RICH_SVG.split(/(\d+|[<>"\s])/).filter(Boolean);
    const numbers = [...tokens.keys()].filter((i) => /^\d/.test(tokens[i]));
    for (let change = random.below(3); change >= 0; change--) {
      if (round % 3 > 0) tokens[random.pick(numbers)] = random.pick(ODD_NUMBERS);
      else tokens[random.below(tokens.length)] = random.pick(['', random.pick(tokens), '&', 'constructor']);
    }
    const text = tokens.join('');
    const drawing = await attempt(importSvg(text));
    if (!drawing) continue;
    read++;
    JSON.stringify(drawing, (_, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${value} from ${text}`);
      return value;
    });
  }
  expect(read).toBeGreaterThan(ROUNDS);
});
