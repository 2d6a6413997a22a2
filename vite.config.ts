import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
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

/** Parts of Plotly's core that no view uses. Plotly skips a part that is not registered, and they weigh 60 kB gzipped. */
const UNUSED_PARTS =
  'annotations annotations3d selections images updatemenus sliders rangeslider rangeselector grid errorbars colorbar legend'

/** By file, what to replace and with what. */
type Edits = Record<string, [RegExp, string][]>

const PLOTLY_EDITS: Edits = {
  'core.js': UNUSED_PARTS.split(' ').map((part) => [new RegExp(`require\\('./components/${part}'\\),?`), '']),
  // Otherwise WebGL clears each frame once it is shown, and the handout would copy a blank.
  'plots/gl3d/scene.js': [[/Lib\.preserveDrawingBuffer\(\)/, 'true']],
}

/** Only its eigendecomposition of a symmetric matrix is used, and the page and the worker each have a copy. */
const MATRIX_EDITS: Edits = {
  'matrix.js': [
    [/^installMathOperations\(.*/m, ''],
    [/^import rescale .*/m, 'let rescale'],
    [/^import \{ (inspect.*) \}.*/m, 'let $1'],
    [
      /^ {2}(?:static |get |\*)?(?!(?:constructor|get|set|isSquare|isEmpty|checkMatrix|isMatrix)\()\w+\([^]*?^ {2}\}\n/gm,
      '',
    ],
  ],
  'dc/evd.js': [[/^ {6}(?:orthes|hqr2)\(.*/gm, '']],
}

/** The build fails if the library has changed there. */
function edited(library: string, edits: Edits): Plugin {
  const unseen = new Set(Object.keys(edits))
  return {
    name: `edited-${library}`,
    enforce: 'pre',
    apply: 'build',
    transform(code, id) {
      const file = id.split(`${library}/src/`)[1]
      unseen.delete(file)
      return edits[file]?.reduce(
        (rest, [old, next]) =>
          rest.search(old) >= 0 ? rest.replace(old, next) : this.error(`${library} no longer has ${old}.`),
        code,
      )
    },
    buildEnd(error) {
      if (!error && unseen.size) this.error(`${library} no longer has the file ${[...unseen]}.`)
    },
  }
}

/** What the first screen's plots need comes as one file: in twenty it would compress worse, and hold up the first plot. */
const CHUNKS = [
  { name: 'first', tags: ['$initial' as const], priority: 1 },
  { name: 'plots', test: /[\\/]views[\\/](?:landscape|domain|bound|profile|support)[\\/]Tile\.tsx$/ },
]

/** Names the single file, takes the public files that the page needs into it, and gives the site a copy. */
const singleFile: Plugin = {
  name: 'single-file',
  enforce: 'post',
  generateBundle(_, bundle) {
    const source = (bundle['index.html'] as { source: string }).source
      .replace('href="./icon.svg"', `href="data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}"`)
      .replace(
        /<script src="\.?\/boot.js"><\/script>/,
        () => `<script>${readFileSync('public/boot.js', 'utf8')}</script>`,
      )
    for (const fileName of ['dualscope.html', 'site/dualscope.html']) this.emitFile({ type: 'asset', fileName, source })
    delete bundle['index.html']
  },
}

export default defineConfig(({ mode }) => {
  const isSingle = mode === 'single'
  return {
    base: './',
    define: { global: 'globalThis' },
    plugins: [
      react({ jsxImportSource: '#jsx' }),
      woff2Only,
      edited('plotly.js', PLOTLY_EDITS),
      edited('ml-matrix', MATRIX_EDITS),
      isSingle && [viteSingleFile(), singleFile],
    ],
    worker: { plugins: () => [edited('ml-matrix', MATRIX_EDITS)] },
    resolve: {
      alias: [
        { find: '#jsx', replacement: fileURLToPath(new URL('src/ui/jsx', import.meta.url)) },
        // markdown-it-texmath requires KaTeX, which would bring a second copy of it.
        { find: /^katex$/, replacement: fileURLToPath(import.meta.resolve('katex')) },
        // Its source, from which the decompositions that are not used can be left out.
        { find: /^ml-matrix$/, replacement: fileURLToPath(new URL('src/index.js', import.meta.resolve('ml-matrix'))) },
      ],
    },
    logLevel: 'warn',
    build: {
      // The oldest browsers with popovers, which the menus need. public/boot.js tells older ones so.
      target: ['chrome114', 'edge114', 'firefox125', 'safari17'],
      outDir: isSingle ? 'dist' : 'dist/site',
      modulePreload: { polyfill: false },
      copyPublicDir: !isSingle,
      emptyOutDir: !isSingle,
      license: { fileName: 'licenses.md' },
      chunkSizeWarningLimit: 4000,
      rolldownOptions: isSingle ? {} : { output: { codeSplitting: { groups: CHUNKS } } },
    },
  }
})
