// The solver's inner loops, in AssemblyScript. ../kernel.ts gives these exports their JavaScript types.
export { addBody, beginRoom, bodyOrientation, bodyX, bodyY } from './bodies';
export { depth, lookUpCount, outX, outY, setTouch } from './depth';
export {
  addEdge,
  beginField,
  dropFields,
  EDGE_BYTES,
  endOfEdges,
  fieldOf,
  firstEdge,
  setIndexStride,
} from './field-store';
export { FIELD_STORE, MAX_BODIES, MAX_ORIENTATIONS } from './memory';
export { setMoves } from './move';
export { setBox, setFigure, setTurn } from './orientation';
export { seedRandom } from './random';
export { separate } from './separate';
export { setTune } from './tune';
