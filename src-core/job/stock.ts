import type { Shape } from '../geometry/shape';
import { type Material, rectanglePath } from './part';

/** Length runs along x and width along y, from the origin. A remnant keeps its own coordinates; its holes are defects. */
export type StockForm =
  | { kind: 'sheet'; length: number; width: number }
  | { kind: 'roll'; width: number }
  | { kind: 'remnant'; shape: Shape };

export interface Stock extends Material {
  /** Unique among a job's stock. */
  id: number;
  name: string;
  form: StockForm;
  /** How many are on hand, or null for no limit. A roll is one endless piece. */
  count: number | null;
  /** Price of one sheet, or of a metre of roll. */
  cost: number | null;
}

export function createStock(id: number, form: StockForm, settings: Partial<Stock> = {}): Stock {
  const count = form.kind === 'remnant' ? 1 : null;
  return { id, name: '', form, count, cost: null, material: '', thickness: null, ...settings };
}

/** The material of one sheet. A roll has no length of its own, so it takes the length used. */
export function stockShape(form: StockForm, rollLength: number): Shape {
  if (form.kind === 'remnant') return form.shape;
  return { outline: rectanglePath(form.kind === 'roll' ? rollLength : form.length, form.width), holes: [] };
}

/** Whether a part may be cut from this stock. What either leaves unstated matches anything. */
export function materialSuits(part: Material, stock: Material): boolean {
  const [wanted, offered] = [part, stock].map(({ material }) => material.trim().toLowerCase());
  if (wanted && offered && wanted !== offered) return false;
  return part.thickness === null || stock.thickness === null || Math.abs(part.thickness - stock.thickness) < 0.01;
}

/** Parts with different keys never share a sheet. */
export function materialKey({ material, thickness }: Material): string {
  return JSON.stringify([material.trim().toLowerCase(), thickness === null ? null : Math.round(thickness * 100)]);
}

/** What a sheet is made of. Stock that states no material or thickness takes that of a part on it. */
export function sheetMaterial(stock: Material | undefined, part: Material | undefined): Material {
  return {
    material: stock?.material.trim() || (part?.material ?? ''),
    thickness: stock?.thickness ?? part?.thickness ?? null,
  };
}
