// Lets a module import `entry.ts?wasm`: that AssemblyScript program, compiled, as base64.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const SUFFIX = '?wasm';
const CACHE = fileURLToPath(new URL('../node_modules/.cache/assemblyscript', import.meta.url));
const FLAGS = [
  '-O3',

  '--runtime',
  'stub',
  '--enable',
  'simd',
  '--noAssert',
  '--use',
  'abort=',
  '--importMemory',
  '--zeroFilledMemory',
];
/** V8 does not inline WebAssembly calls on Node 20, so the compiler must: this covers a whole look-up. */
const INLINE_SIZE = 600;

async function compile(entry: string, outFile: string): Promise<void> {
  const [{ default: asc }, { default: binaryen }] = await Promise.all([
    import('assemblyscript/asc'),
    import('assemblyscript/binaryen'),
  ]);
  const partial = `${outFile}.${process.pid}`;
  const { error, stderr } = await asc.main([entry, ...FLAGS, '--outFile', partial]);
  if (error) throw new Error(`${entry} did not compile.\n${stderr.toString()}`);
  // asc sets its own, lower, limit on inlining.
  const program = binaryen.readBinary(readFileSync(partial));
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, MutableGlobals, NontrappingFPToInt } = binaryen.Features;
  program.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | MutableGlobals | NontrappingFPToInt);
  binaryen.setAlwaysInlineMaxSize(INLINE_SIZE);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  program.runPasses(['inlining-optimizing']);
  writeFileSync(partial, program.emitBinary());
  renameSync(partial, outFile);
}

export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const entry = id.slice(0, -SUFFIX.length);
      const hash = createHash('sha256').update(`${FLAGS.join()} ${INLINE_SIZE}`);
      for (const name of readdirSync(dirname(entry)).sort()) hash.update(readFileSync(join(dirname(entry), name)));
      const compiled = join(CACHE, `${hash.digest('hex')}.wasm`);
      mkdirSync(CACHE, { recursive: true });
      if (!existsSync(compiled)) await compile(entry, compiled);
      return `export default '${readFileSync(compiled).toString('base64')}';`;
    },
  };
}
