import { metalOf } from './materials';

interface GaugeTable {
  /** The gauge of the first entry. */
  first: number;
  /** In ten-thousandths of an inch. */
  thicknesses: number[];
}

/** Manufacturers' Standard Gauge. */
const STEEL: GaugeTable = {
  first: 3,
  thicknesses: [
    2391, 2242, 2092, 1943, 1793, 1644, 1495, 1345, 1196, 1046, 897, 747, 673, 598, 538, 478, 418, 359, 329, 299, 269,
    239, 209, 179, 164, 149, 135, 120,
  ],
};

const GALVANISED: GaugeTable = {
  first: 8,
  thicknesses: [
    1681, 1532, 1382, 1233, 1084, 934, 785, 710, 635, 575, 516, 456, 396, 366, 336, 306, 276, 247, 217, 202, 187, 172,
    157,
  ],
};

/** United States Standard Gauge. */
const STAINLESS: GaugeTable = {
  first: 3,
  thicknesses: [
    2500, 2344, 2188, 2031, 1875, 1719, 1563, 1406, 1250, 1094, 938, 781, 703, 625, 563, 500, 438, 375, 344, 313, 281,
    250, 219, 188, 172, 156, 141, 125,
  ],
};

const BROWN_AND_SHARPE: GaugeTable = {
  first: 3,
  thicknesses: [
    2294, 2043, 1819, 1620, 1443, 1285, 1144, 1019, 907, 808, 720, 641, 571, 508, 453, 403, 359, 320, 285, 253, 226,
    201, 179, 159, 142, 126, 113, 100,
  ],
};

/** The British Standard Wire Gauge, which is the same for every metal. */
const SWG: GaugeTable = {
  first: 3,
  thicknesses: [
    2520, 2320, 2120, 1920, 1760, 1600, 1440, 1280, 1160, 1040, 920, 800, 720, 640, 560, 480, 400, 360, 320, 280, 240,
    220, 200, 180, 164, 148, 136, 124,
  ],
};

const TABLES = {
  steel: STEEL,
  galvanised: GALVANISED,
  stainless: STAINLESS,
  aluminium: BROWN_AND_SHARPE,
  brass: BROWN_AND_SHARPE,
};

const GAUGE_WORD = 'gauge|gage|swg|ga|g|cal';

export interface Gauge {
  number: number;
  swg: boolean;
}

/** Reads "11 GA", "16 swg", "#14", "No. 16" and "Gauge 12". */
export function parseGauge(text: string): Gauge | undefined {
  const [, after, before] =
    new RegExp(`^(?:#? ?(\\d{1,2})[ -]?(?:${GAUGE_WORD})\\.?|(?:#|no|${GAUGE_WORD})\\.? ?(\\d{1,2}))$`, 'i').exec(
      text,
    ) ?? [];
  return (after ?? before) ? { number: Number(after ?? before), swg: /swg/i.test(text) } : undefined;
}

/** In millimetres, or undefined if there is no such gauge. It is `assumed` to be steel's for an unknown material. */
export function gaugeThickness({ number, swg }: Gauge, material: string): { mm: number; assumed: boolean } | undefined {
  const metal = metalOf(material);
  const { first, thicknesses } = swg ? SWG : TABLES[metal ?? 'steel'];
  const thickness: number | undefined = thicknesses[number - first];
  if (thickness === undefined) return undefined;
  // In whole numbers, so that a half rounds up as it does in printed tables.
  return { mm: Math.round((thickness * 254) / 100) / 1000, assumed: !swg && !metal };
}
