import { readFileSync } from 'node:fs'
import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'
import { viteSingleFile } from 'vite-plugin-singlefile'

/** Every supported browser reads WOFF2, so KaTeX's two older font formats are dead weight. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css') ? code.replace(/,url\([^)]*\.(?:woff|ttf)\) format\("\w+"\)/g, '') : null,
}

/** Names the single file, and takes the icon into it. */
const singleFile: Plugin = {
  name: 'single-file',
  enforce: 'post',
  generateBundle(_, bundle) {
    this.emitFile({
      type: 'asset',
      fileName: 'dualscope.html',
      source: (bundle['index.html'] as { source: string }).source.replace(
        /\.?\/icon\.svg/,
        `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`,
      ),
    })
    delete bundle['index.html']
  },
}

export default defineConfig(({ mode }) => {
  const isSingle = mode === 'single'
  return {
    base: './',
    define: { global: 'globalThis' },
    plugins: [react(), woff2Only, isSingle && [viteSingleFile(), singleFile]],
    logLevel: 'warn',
    build: {
      outDir: isSingle ? 'dist' : 'dist/site',
      copyPublicDir: !isSingle,
      emptyOutDir: !isSingle,
      license: { fileName: 'licenses.md' },
      chunkSizeWarningLimit: 4000,
    },
  }
})
