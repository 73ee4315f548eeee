// Loads the WebAssembly kernel. Each export is described where it is written, in assembly/.
import compiled from './assembly/index.ts?wasm';

interface Constant {
  readonly value: number;
}

export interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly MAX_BODIES: Constant;
  readonly MAX_ROOMS: Constant;
  readonly MAX_ORIENTATIONS: Constant;
  readonly EDGE_BYTES: Constant;
  seedRandom(seed: number): void;
  setTouch(distance: number): void;
  lookUpCount(): number;

  setTurn(id: number, cos: number, sin: number, flip: number): void;
  setBox(id: number, left: number, bottom: number, right: number, top: number): void;
  setAreas(id: number, area: number, holeArea: number): void;
  setCollider(id: number, sizeWeight: number, diameter: number, firstChoice: number, choices: number): void;

  setIndexStride(stride: number): void;
  beginField(edges: number, side: number, minX: number, minY: number, maxX: number, maxY: number): number;
  addEdge(field: number, fromX: number, fromY: number, toX: number, toY: number, closesRing: boolean): void;
  fieldOf(a: number, b: number): number;
  firstEdge(field: number): number;
  endOfEdges(field: number): number;
  dropFields(): void;
  depth(a: number, b: number, dx: number, dy: number): number;

  clearRooms(): void;
  addRoom(left: number, bottom: number, right: number, top: number): void;
  clearBodies(left: number, bottom: number, right: number, top: number): void;
  addBody(orientation: number, x: number, y: number, fixed: boolean): void;
  setMoves(mayJump: boolean, turnChance: number): void;
  separate(patience: number, strikes: number, newcomers: number): number;
  settle(): void;
  totalOverlap(): number;
  bodyConflicts(index: number): number;
  bodyOrientation(index: number): number;
  bodyX(index: number): number;
  bodyY(index: number): number;
}

/** See assembly/host.ts. */
export interface KernelHost {
  findField(a: number, b: number): number;
  fieldsDropped(): void;
  turned(orientation: number, steps: number): number;
  mustStop(): boolean;
}

const PAGES_PER_MEGABYTE = 16;
/** The tables of assembly/memory.ts, which come before the fields. */
const TABLE_MEGABYTES = 108;

/** Compiled as the thread loads, while its job is still on the way. */
const program = new WebAssembly.Module(Buffer.from(compiled, 'base64'));

/** Its memory never grows, so views of it stay valid and a search of any length stays within it. */
export function loadKernel(host: KernelHost, fieldMegabytes: number): Kernel {
  const pages = Math.round((TABLE_MEGABYTES + fieldMegabytes) * PAGES_PER_MEGABYTE);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  return new WebAssembly.Instance(program, { env: { memory }, host: { ...host } }).exports as unknown as Kernel;
}
