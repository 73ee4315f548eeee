/** What a column of a part list can hold, in the operator's words. The keys are those of `--column`. */
export const MEANINGS = {
  ignore: 'Not used',
  file: 'Drawing file',
  number: 'Part number',
  name: 'Name',
  description: 'Description',
  quantity: 'Quantity',
  material: 'Material',
  thickness: 'Thickness',
  gauge: 'Gauge',
  length: 'Length',
  width: 'Width',
  size: 'Size, as 400x250',
  diameter: 'Diameter',
  unit: 'Unit',
  'thickness-unit': 'Thickness unit',
  order: 'Order',
  customer: 'Customer',
  due: 'Due date',
  rotation: 'Rotation',
  grain: 'Grain',
  priority: 'Priority',
  mirror: 'May be flipped',
  filler: 'Filler',
  position: 'Item, as 2.1',
  level: 'Assembly level',
  supply: 'Made or bought',
} as const;

export type Meaning = keyof typeof MEANINGS;

export const MEANING_NAMES = Object.keys(MEANINGS) as Meaning[];

/** What may name a row's drawing, in the order tried. */
export const NAMING: Meaning[] = ['file', 'number', 'name', 'description'];

/** The meanings that several columns can have at once. */
export const REPEATABLE: Meaning[] = [...NAMING, 'material', 'unit', 'ignore'];

export const SIDES: Meaning[] = ['length', 'width', 'size', 'diameter'];
