// The solver's inner loops, in AssemblyScript. ../kernel.ts gives these exports their JavaScript types.
export { addBody, clearBodies, bodyConflicts, bodyOrientation, bodyX, bodyY } from './bodies';
export { depth, lookUpCount, setTouch } from './depth';
export { addEdge, beginField, dropFields, EDGE_BYTES, endOfEdges, firstEdge } from './field-store';
export { fieldOf, setIndexStride } from './links';
export { MAX_BODIES, MAX_ORIENTATIONS } from './memory';
export { setMoves } from './move';
export { setBox, setFigure, setTurn } from './orientation';
export { seedRandom } from './random';
export { addRoom, clearRooms, MAX_ROOMS } from './rooms';
export { separate } from './separate';
