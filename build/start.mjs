// npm start. Once all is built, this process becomes the `nestwright` command, with the same arguments.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuilt } from './bundles.mjs';
import { ensureInstalled } from './dependencies.mjs';
import { ROOT } from './project.mjs';

ensureInstalled();
ensureBuilt();
await import(pathToFileURL(join(ROOT, 'out', 'node', 'cli.js')).href);
