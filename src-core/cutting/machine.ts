// A machine profile: what one cutting machine and its CAM program want of a layout and its files.
import * as z from 'zod/mini';
import { EXPORT_FORMATS, type ExportFormat } from '../formats/export/options';
import { amount, positive } from '../value-schemas';

/** What a path is for. Scrap that a block encloses is cut as a hole. */
export const OPERATIONS = ['outline', 'hole', 'common', 'mark', 'etch', 'offcut'] as const;
const DIRECTIONS = ['counter-clockwise', 'clockwise'] as const;
const START_CORNERS = ['lower-left', 'lower-right', 'upper-left', 'upper-right'] as const;

export type Operation = (typeof OPERATIONS)[number];

/** What is left out stays as it would be with no profile. */
export interface OperationStyle {
  layer?: string;
  /** AutoCAD colour index, 1 to 255. */
  color?: number;
}

/** Measured from the lower left corner of the sheet, or of a remnant's box. */
export interface ClampZone {
  x: number;
  y: number;
  length: number;
  width: number;
}

/** Lengths are millimetres. */
export interface Machine {
  name: string;
  kerf: number;
  format: ExportFormat;
  styles: Partial<Record<Operation, OperationStyle>>;
  /** Of outlines. Holes run the other way. */
  direction: (typeof DIRECTIONS)[number];
  /** Where the head is before the first cut. */
  startCorner: (typeof START_CORNERS)[number];
  leadIn: number;
  clampZones: ClampZone[];
  /** The price of an hour of cutting, where it is known. */
  hourlyRate: number | null;
  /** The values are typical ones, which the shop has not yet set for its own machine. */
  startingPoint: boolean;
}

const style = z.object({ layer: z.optional(z.string()), color: z.optional(z.int().check(z.gte(1), z.lte(255))) });

/** Only the name and kerf are needed, so that a profile is short to write by hand. */
export const machineSchema: z.ZodMiniType<Machine> = z.object({
  name: z.string(),
  kerf: amount,
  format: z._default(z.enum(EXPORT_FORMATS), 'dxf-r12'),
  styles: z._default(z.partialRecord(z.enum(OPERATIONS), style), {}),
  direction: z._default(z.enum(DIRECTIONS), 'counter-clockwise'),
  startCorner: z._default(z.enum(START_CORNERS), 'lower-left'),
  leadIn: z._default(amount, 0),
  clampZones: z._default(z.array(z.object({ x: amount, y: amount, length: positive, width: positive })), []),
  hourlyRate: z._default(z.nullable(amount), null),
  startingPoint: z._default(z.boolean(), false),
});

const startingPoint = (name: string, values: Partial<Machine>): Machine =>
  machineSchema.parse({ name, startingPoint: true, ...values });

export const STARTING_MACHINES: Machine[] = [
  startingPoint('Fibre laser', { kerf: 0.2, leadIn: 3 }),
  startingPoint('CO₂ laser', { kerf: 0.3, leadIn: 2 }),
  // A plasma arc swirls, and leaves its square edge on the right of the cut.
  startingPoint('Plasma', { kerf: 2, leadIn: 6, direction: 'clockwise' }),
  startingPoint('Waterjet', { kerf: 1, leadIn: 4 }),
  // A router ramps down along its path.
  startingPoint('Router', { kerf: 6, leadIn: 0 }),
];

/** What the window remembers. A new job starts with the machine named `lastUsed`. */
export const machineListSchema = z.object({ machines: z.array(machineSchema), lastUsed: z.nullable(z.string()) });

export type MachineList = z.infer<typeof machineListSchema>;

/** By its name however it is typed, so that `co2-laser` finds "CO₂ laser". */
export function findMachine(machines: readonly Machine[], name: string): Machine | undefined {
  const plain = (text: string): string =>
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '');
  return machines.find((one) => one.name === name) ?? machines.find((one) => plain(one.name) === plain(name));
}
