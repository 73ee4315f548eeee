const { NESTWRIGHT_HOMEPAGE, CSC_LINK } = process.env;

const JOB = { ext: 'nestwright', name: 'Nestwright job', mimeType: 'application/x-nestwright', role: 'Editor' };
const DRAWINGS = [
  { ext: 'dxf', name: 'DXF drawing', mimeType: 'image/vnd.dxf', role: 'Viewer', rank: 'Alternate' },
  { ext: 'dwg', name: 'DWG drawing', mimeType: 'image/vnd.dwg', role: 'Viewer', rank: 'Alternate' },
  { ext: 'svg', name: 'SVG drawing', mimeType: 'image/svg+xml', role: 'Viewer', rank: 'Alternate' },
];

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.nestwright',
  artifactName: 'Nestwright-${version}-${os}-${arch}.${ext}',
  directories: { buildResources: 'build', output: 'dist' },
  icon: 'resources/icon.png',
  publish: null,
  // A .deb must name a home page. The reserved ".invalid" says that there is none.
  extraMetadata: { homepage: NESTWRIGHT_HOMEPAGE || 'https://nestwright.invalid' },

  // Everything is bundled, so no node_modules go in and nothing needs rebuilding.
  files: ['out/{main,preload,renderer}/**', 'out/node/{solver.js,worker.js,package.json}', 'resources/icon.png'],
  asarUnpack: ['out/node/**'],
  extraResources: [{ from: 'out/THIRD-PARTY-NOTICES.txt', to: 'THIRD-PARTY-NOTICES.txt' }],
  npmRebuild: false,

  // The solver is a utility process, which needs none of the ways to run Electron as Node.
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },

  // installer.nsh adds drawings to "Open with". Listed here, they would be taken from the shop's CAD program.
  win: { target: ['nsis', 'portable'], fileAssociations: [JOB] },
  nsis: { oneClick: false, perMachine: true, include: 'build/installer.nsh' },
  // Each start must unpack into a folder of its own, or a second start deletes the first one's solver. In
  // electron-builder's source only `true` does that, though its docs say `false`.
  portable: { artifactName: 'Nestwright-${version}-portable.${ext}', unpackDirName: true },

  mac: {
    target: [{ target: 'dmg', arch: ['arm64', 'x64'] }],
    category: 'public.app-category.productivity',
    fileAssociations: [JOB, ...DRAWINGS],
    // With no certificate it is signed ad hoc, and the hardened runtime would then refuse Electron's own libraries.
    ...(CSC_LINK ? {} : { identity: '-', hardenedRuntime: false }),
  },

  linux: {
    target: ['deb', 'AppImage'],
    category: 'Graphics;Engineering',
    maintainer: 'Nestwright maintainers',
    synopsis: 'Nests drawn parts on sheets for cutting',
    syncDesktopName: true,
    fileAssociations: [JOB],
    mimeTypes: DRAWINGS.map(({ mimeType }) => mimeType),
  },
};
