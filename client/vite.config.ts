import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const OUT_DIR = path.join(import.meta.dirname, '../dist/client');
const CESIUM_FILES = ['Build/Cesium/Assets', 'Build/Cesium/Workers', 'LICENSE.md'];
const SWAGGER_FILES = [
  'swagger-ui-bundle.js',
  'swagger-ui-bundle.js.LICENSE.txt',
  'swagger-ui.css',
  'LICENSE',
  'NOTICE',
];

/** For files of a package that are fetched at run time, so that the bundler never sees them. */
function copyFiles(packageName: string, files: readonly string[], folder: string): Plugin {
  const manifest = createRequire(import.meta.url).resolve(`${packageName}/package.json`);

  return {
    name: `copy-${packageName}-files`,
    writeBundle(): void {
      for (const file of files) {
        const target = path.join(OUT_DIR, folder, path.basename(file));
        cpSync(path.join(path.dirname(manifest), file), target, { recursive: true });
      }
    },
  };
}

export default defineConfig({
  define: { CESIUM_BASE_URL: JSON.stringify('/cesium/') },
  plugins: [
    copyFiles('cesium', CESIUM_FILES, 'cesium'),
    copyFiles('swagger-ui-dist', SWAGGER_FILES, 'reference'),
  ],
  build: {
    outDir: OUT_DIR,
    emptyOutDir: true,
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.txt' },
    reportCompressedSize: false,
    // Cesium is one chunk of about 4 MB, which loads after the panels are up.
    chunkSizeWarningLimit: 5000,
  },
});
