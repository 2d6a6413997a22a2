import { defineConfig } from 'vitest/config'

/** These need the build, the network or LaTeX. */
const SLOW = ['src/package.test.ts', 'src/cli/**', 'src/session/export/text.test.ts']

/** scripts/guards.mjs takes one guard out of the source as it is loaded. */
const cut = JSON.parse(process.env.GUARD ?? 'null')
const withoutGuard = cut && {
  name: 'without-guard',
  enforce: 'pre',
  transform: (code, id) => (id.endsWith(cut.file) ? code.slice(0, cut.from) + cut.text + code.slice(cut.to) : null),
}

export default defineConfig(({ mode }) => ({
  plugins: [withoutGuard],
  test: {
    include: ['{src,scripts}/**/*.test.ts'],
    exclude: mode === 'quick' ? SLOW : [],
    setupFiles: 'src/scene/setup/draft/installReader.ts',
    maxWorkers: '100%',
    testTimeout: 60_000,
    // Loading the modules afresh for each file took a third of the time. A test that needs that asks for it.
    isolate: false,
  },
}))
