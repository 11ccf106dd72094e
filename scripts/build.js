// Bundles each entry point into dist/. A few files load much faster than hundreds, which a short command feels.
import { build } from 'esbuild';
import { copyFileSync, rmSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

const forNode = {
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
};

/**
 * esbuild makes a chunk for each set of entry points and `import()`s that share code: a hundred for one short command or worker.
 * So each of them is made to import these files first, which then form one chunk with all that they import.
 */
function inOneChunk(...files) {
  const imports = files.map((file) => `import ${JSON.stringify(resolve(file))};`).join('');
  const setup = (plugin) => {
    plugin.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import' && kind !== 'entry-point') return undefined;
      return { path: relative('.', resolve(resolveDir, path)), namespace: 'entry' };
    });
    plugin.onLoad({ filter: /^/, namespace: 'entry' }, ({ path }) => ({
      contents: `${imports} export * from ${JSON.stringify(resolve(path))};`,
      resolveDir: '.',
    }));
  };
  return { name: 'in one chunk', setup };
}

await build({ ...forNode, entryPoints: { index: 'src/index.ts', core: 'src/core.ts' } });
await build({
  ...forNode,
  entryPoints: { worker: './src/worker.ts' },
  chunkNames: 'worker/[name]-[hash]',
  plugins: [
    inOneChunk(
      'src/server/handlers.ts',
      'src/formats/xmcda/read.ts',
      'src/formats/xmcda/write.ts',
      'services/scoring/index.ts',
    ),
  ],
});
await build({
  ...forNode,
  entryPoints: { cli: './src/cli/main.ts' },
  chunkNames: 'cli/[name]-[hash]',
  plugins: [inOneChunk('src/cli/run.ts', 'src/formats/table/read.ts', 'services/scoring/index.ts')],
});

const withoutNode = {
  name: 'without Node.js',
  setup(plugin) {
    plugin.onResolve({ filter: /^node:/ }, ({ path, importer }) =>
      importer.includes('node_modules') ? { path, namespace: 'empty' } : undefined,
    );
    plugin.onLoad({ filter: /^/, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

// For browsers, HiGHS is bundled in without its imports of Node.js, which every user's bundler would stumble on.
await build({
  entryPoints: ['src/core.ts'],
  outdir: 'dist/browser',
  plugins: [withoutNode],
  bundle: true,
  splitting: true,
  format: 'esm',
  logLevel: 'warning',
});
copyFileSync('node_modules/highs/build/highs.wasm', 'dist/browser/highs.wasm');
copyFileSync('node_modules/highs/LICENSE', 'dist/browser/highs.LICENSE');

await build({
  entryPoints: ['src/page/main.tsx', 'src/page/style.css', 'src/page/index.html', 'src/page/icon.svg'],
  outdir: 'dist/page',
  loader: { '.html': 'copy', '.svg': 'copy' },
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2023',
  logLevel: 'warning',
});
