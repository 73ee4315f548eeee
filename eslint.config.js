import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const rooms = (...names) => ({
  group: names.map((name) => `**/${name}/**`),
  message: 'This import runs against the flow between folders: see docs/architecture.md.',
});
const node = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'This code must run without Node.' };
const electron = { regex: '^electron(/|$)', message: 'Only src-main/electron may know of Electron.' };
const clipper = { regex: '^clipper-lib', message: 'Use src-core/geometry/clipper.ts.' };
const outsideProduct = rooms('tests', 'bench');
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [outsideProduct, ...patterns] }] },
});

export default ts.config(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-*/**/*.{ts,svelte}', 'bench/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  forbid(['src-core/**'], rooms('src-solver', 'src-main', 'src-renderer'), node, electron, clipper),
  forbid(['src-core/geometry/clipper.ts'], rooms('src-solver', 'src-main', 'src-renderer'), node, electron),
  { files: ['src-core/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] } },
  forbid(['src-solver/**'], rooms('src-main', 'src-renderer'), electron, clipper),
  forbid(['src-main/**'], rooms('src-solver', 'src-renderer'), electron, clipper),
  forbid(['src-main/electron/**'], rooms('src-solver', 'src-renderer'), clipper),
  forbid(['src-renderer/**'], rooms('src-solver', 'src-main'), node, electron, clipper),
);
