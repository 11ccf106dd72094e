// Bundles each entry point into dist/. A few files load much faster than hundreds, which a short command feels.
import { build } from 'esbuild';
import { copyFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

await build({
  entryPoints: { index: 'src/index.ts', core: 'src/core.ts', cli: 'src/cli/main.ts', worker: 'src/worker.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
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
