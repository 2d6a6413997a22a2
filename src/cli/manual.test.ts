// Runs the examples of the README and docs/. Some use the built command and library, so `npm run build` comes first.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { parseProblem, parseProgram, solveProgram, verify } from '../index.ts'
import { SETTING_KEYS } from '../scene/setup/setting.ts'
import { VIEW_IDS } from '../scene/setup/views.ts'
import { parseLink } from '../session/storage/link.ts'
import { expectSound, palette } from '../testing/figures.js'
import { momentAt } from '../testing/scenes.js'

const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))]
const textOf = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n')
const allIn = (page, pattern) => [...textOf(page).matchAll(pattern)].map(([, found]) => found)
const blocksIn = (page, language) => allIn(page, new RegExp(`^\`{3}${language}\\n([^]*?)^\`{3}$`, 'gm'))

const scratch = mkdtempSync(join(tmpdir(), 'dualscope-'))
afterAll(() => rmSync(scratch, { recursive: true }))
const node = (args, options) => execFileSync(process.execPath, args, { encoding: 'utf8', ...options })

const TABULATED = PAGES.flatMap((page) =>
  allIn(page, /^(\| Problem +\| Optimum[^]*?)\n\n/gm).flatMap((table) => {
    const [titles, , ...rows] = table.split('\n').map((row) => row.split('|').map((cell) => cell.trim()))
    return rows.map((row) => [row[1].slice(1, -1), row[2], titles[3] === 'Dual bound' ? row[3] : null])
  }),
)

test.each(TABULATED)('%s has the values in its table', (formula, optimum, bound) => {
  const warnings = []
  const { value, dual, certified } = solveProgram(parseProgram(formula, (warning) => warnings.push(warning)))
  const printed = (cell) => expect.closeTo(Number(cell.replace('−', '-').replace('∞', 'Infinity')), 3)
  expect({ value, certified, warnings }).toEqual({ value: printed(optimum), certified: true, warnings: [] })
  if (bound) expect(dual.value).toEqual(printed(bound))
})

test.each(['docs/library.md', 'docs/proofs.md'])('the commands of %s print what it shows', (page) => {
  const lines = blocksIn(page, 'console').join('').split('\n')
  let output = ''
  for (const line of lines.filter((one) => one.startsWith('$ '))) {
    const [, input, words, file] = /^\$ (?:echo "(.*)"(?: \| )?)?(?:npx dualscope (.*?))?(?: > (\S+))?$/.exec(line)
    const text = words ? node([resolve('dist/lib/cli/main.js'), ...words.split(' ')], { cwd: scratch, input }) : input
    if (file) writeFileSync(join(scratch, file), text)
    else output += text
  }
  const shown = lines.filter((one) => !one.startsWith('$ ')).join('\n')
  expect(shown.trim()).not.toBe('')
  expect(output.slice(0, shown.length)).toBe(shown)
})

test.each(blocksIn('docs/library.md', 'js'))('script %# prints what its comment says', (script) =>
  expect(node(['--input-type=module', '-e', script], { env: { NO_COLOR: '1' } }).trim()).toBe(
    /\/\/ prints (.*)/.exec(script)[1].replaceAll(', then ', '\n'),
  ),
)

test('the certificates prove what is said of them', () => {
  const [ofProgram, ofPaper] = blocksIn('docs/proofs.md', 'json').map((block) => JSON.parse(block))
  const exercise = parseProgram(blocksIn('docs/using.md', 'text')[0])
  expect(verify(exercise, ofProgram)).toMatchObject({ lowerBound: '11', upperBound: '11' })
  const problem = parseProblem(blocksIn('docs/formats.md', 'json')[0])
  expect(verify(problem, ofPaper)).toMatchObject({ lowerBound: '7/8', mu: '1' })
})

test('the view that the architecture page adds can be drawn', async () => {
  const file = join(scratch, 'figure.ts')
  writeFileSync(file, blocksIn('docs/architecture.md', 'ts')[0].replaceAll("'../../", "'/src/"))
  const { violationsFigure } = await import(file)
  const figure = violationsFigure(momentAt('min x^2 s.t. x >= 1, x <= 4'), palette)
  expectSound(figure)
  expect(figure.marks().spots.map(({ at }) => at[1])).toEqual([expect.closeTo(0, 9), expect.closeTo(-3, 9)])
})

test('every view and every key of a link is listed, and the link to an example opens', () => {
  expect(allIn('docs/using.md', /^- `(\w+)`: /gm).sort()).toEqual(VIEW_IDS.toSorted())
  expect(SETTING_KEYS.filter((key) => !textOf('docs/formats.md').includes(`\`${key}\``))).toEqual([])
  const [link] = allIn('docs/formats.md', /`#(v=\d+&example=[\w-]+)`/g)
  expect(parseLink(link, () => undefined).setup.draft.name).not.toBe('')
})

test.each(PAGES)('the links and source paths of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    allIn(file, /^#+ (.*)/gm).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    )
  const prose = textOf(page).replace(/^(`{3,})[^]*?^\1$|`[^`\n]*`/gm, '')
  const broken = [...prose.matchAll(/\]\((?!http)([^#)]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
  const paths = allIn(page, /`(src\/[\w/.]+)`/g).filter((path) => path !== 'src/views/violations')
  expect(paths.filter((path) => !existsSync(path))).toEqual([])
})
