// out/THIRD-PARTY-NOTICES.txt, made from what the bundles really hold.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readText, ROOT } from './project.mjs';

const RECORDS = join(ROOT, 'out', '.bundled');
const INTRODUCTION = `Nestwright includes the software below. The desktop packages also include Electron and Chromium, whose
notices come with them as LICENSE.electron.txt and LICENSES.chromium.html.`;

/** These come as one file with their own dependencies inside, which the bundler cannot see. */
const PREBUNDLED = ['pdfmake'];

/** @returns {import('vite').Plugin} Notes the packages in each bundle. */
export function recordPackages() {
  return {
    name: 'record-packages',
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      // A font reaches the bundle as an asset, and is no module.
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      const ids = sources.map((id) => id.replaceAll('\\', '/'));
      const folders = ids.flatMap((id) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []);
      const entry = basename(chunks.find((chunk) => chunk.isEntry)?.facadeModuleId ?? 'bundle').replace(/\?.*/, '');
      mkdirSync(RECORDS, { recursive: true });
      writeFileSync(join(RECORDS, `${this.environment.name}-${entry}.json`), JSON.stringify([...new Set(folders)]));
    },
  };
}

export function writeNotices() {
  /** @type {string[]} */
  const recorded = readdirSync(RECORDS).flatMap((name) => JSON.parse(readFileSync(join(RECORDS, name), 'utf8')));
  const folders = new Set(recorded.map((folder) => join(ROOT, folder)));
  for (const folder of [...folders].filter((path) => PREBUNDLED.includes(basename(path))))
    addDependencies(folder, folders);
  const text = [INTRODUCTION, ...[...folders].sort().map(notice)].join(`\n\n${'='.repeat(80)}\n`);
  writeFileSync(join(ROOT, 'out', 'THIRD-PARTY-NOTICES.txt'), `${text}\n`);
}

/** @param {string} folder */
const manifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * @param {string} folder
 * @param {Set<string>} folders
 */
function addDependencies(folder, folders) {
  for (const name of Object.keys(manifest(folder).dependencies ?? {})) {
    const found = [folder, ROOT].map((parent) => join(parent, 'node_modules', name)).find((path) => existsSync(path));
    if (found && !folders.has(found)) addDependencies(found, folders.add(found));
  }
}

/**
 * A package's own licence files, and what build/notices/ adds for one whose files leave something out.
 * @param {string} folder
 * @returns {string}
 */
function notice(folder) {
  const { name, version, license } = manifest(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|copying|notice)/i.test(file));
  const paths = [...files.map((file) => join(folder, file)), join(ROOT, 'build', 'notices', `${name}.txt`)];
  const texts = paths.flatMap((path) => readText(path)?.trim() ?? []);
  if (texts.length === 0) throw new Error(`${name} is bundled but has no licence text. Add build/notices/${name}.txt.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
