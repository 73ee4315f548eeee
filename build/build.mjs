// npm run build, and npm run build:node
import { ALL_TARGETS, build } from './bundles.mjs';
import { ensureInstalled } from './dependencies.mjs';

const asked = ALL_TARGETS.filter((target) => process.argv.includes(target));
ensureInstalled();
for (const target of asked.length > 0 ? asked : ALL_TARGETS) build(target);
