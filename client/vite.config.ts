import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const OUT_DIR = path.join(import.meta.dirname, '../dist/client');
const CESIUM_DIR = path.dirname(createRequire(import.meta.url).resolve('cesium/package.json'));
const CESIUM_FILES = ['Build/Cesium/Assets', 'Build/Cesium/Workers', 'LICENSE.md'];

/** Cesium fetches these at run time, so the bundler never sees them. */
function copyCesiumFiles(): Plugin {
  return {
    name: 'copy-cesium-files',
    writeBundle(): void {
      for (const file of CESIUM_FILES) {
        const target = path.join(OUT_DIR, 'cesium', path.basename(file));
        cpSync(path.join(CESIUM_DIR, file), target, { recursive: true });
      }
    },
  };
}

export default defineConfig({
  define: { CESIUM_BASE_URL: JSON.stringify('/cesium/') },
  plugins: [copyCesiumFiles()],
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
