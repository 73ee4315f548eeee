// The solver's inner loops, in AssemblyScript. ../kernel.ts gives these exports their JavaScript types.
export { addBody, bodyConflicts, bodyOrientation, bodyX, bodyY, clearBodies } from './bodies';
export { depth, lookUpCount } from './depth';
export { addEdge, beginField, dropFields, EDGE_BYTES, endOfEdges, firstEdge } from './field-store';
export { setIndexStride } from './link-table';
export { fieldOf } from './links';
export { MAX_BODIES, MAX_ORIENTATIONS } from './memory';
export { setMoves } from './move';
export { setAreas, setBox, setCollider, setTurn } from './orientation';
export { totalOverlap } from './pairs';
export { seedRandom } from './random';
export { addRoom, clearRooms, MAX_ROOMS } from './rooms';
export { separate } from './separate';
export { settle } from './settle';
export { setTouch } from './tolerance';
