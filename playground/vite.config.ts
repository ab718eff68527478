import { defineConfig } from 'vite';
import { ALIASES, framePlugin } from './build/frame-plugin.js';

export default defineConfig({
  root: import.meta.dirname,
  // Relative addresses let the built site live under any path.
  base: './',
  cacheDir: '../node_modules/.vite/playground',
  resolve: { alias: ALIASES },
  plugins: [framePlugin()],
  server: { host: '127.0.0.1', open: process.stdout.isTTY },
  build: {
    target: 'es2022',
    outDir: '../dist/playground',
    emptyOutDir: true,
    assetsDir: '',
    license: { fileName: 'licenses.md' },
    reportCompressedSize: false,
  },
});
