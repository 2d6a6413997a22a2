// These run the built command, so `npm run build` comes first.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { expect, onTestFinished, test } from 'vitest'
import { startServer } from '../testing/command.js'
import { example } from '../testing/scenes.js'

const MAIN = 'dist/lib/cli/main.js'
const FILE = 'fixtures/problem-v1.json'
const LESSON = 'fixtures/lesson-v1.md'
const run = (args, input) => spawnSync(process.execPath, [MAIN, ...args], { input, encoding: 'utf8', timeout: 20_000 })

test('solve prints a report', () => {
  const { status, stdout } = run(['solve', FILE])
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /^Zwei Täler.*\nPerfect duality: the dual reaches the minimum, −5\.3672\.\n[^]*\(1\.389723, 0\.9511485\)/,
  )
})

test('solve reads UTF-16 from standard input, and prints JSON for a given μ', () => {
  const { stdout } = run(['solve', '-', '--mu', '9/4', '--json'], Buffer.from(`\ufeff${readFileSync(FILE)}`, 'utf16le'))
  expect(JSON.parse(stdout)).toMatchObject({
    value: expect.closeTo(-5.364722011, 7),
    mu: 2.25,
    certified: true,
    hasGap: false,
    dual: { place: 'interior' },
  })
})

test('a warning goes to standard error, and a name cannot steer the terminal', () => {
  const { stdout, stderr } = run(
    ['solve', '-'],
    JSON.stringify({ ...example('duality-gap'), name: 'a\u001b[2Jb', delat: 1 }),
  )
  expect(stdout).toMatch(/^a \[2Jb.*\nDuality gap of 1\.4331/)
  expect(stderr).toContain('Did you mean “delta”?')
})

test('--help shows both commands', () =>
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/--port N[^]*solve FILE/) }))

test.each([
  [['solve', 'absent.json'], 'no such file'],
  [['solve', 'src'], 'a folder'],
  [['solve'], 'needs one file'],
  [['solve', FILE, '--mu', '9'], '[0.5, 4]'],
  [['solve', FILE, '--mu', 'x'], '--mu needs a number'],
  [['solve', 'README.md'], 'not valid JSON'],
  [['slove'], 'no command'],
  [['--prot', '1'], 'Unknown option'],
  [['--port', '99999'], 'up to 65535'],
])('%j fails with one clear line', (args, cause) => {
  const { status, stdout, stderr } = run(args)
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(cause)])
})

test('certify gives what verify accepts, and a raised bound is refused', () => {
  const { stdout } = run(['certify', FILE])
  expect(run(['verify', FILE, '-'], stdout)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Verified exactly: .* between about −5\.367208\d* and −5\.367208/),
  })
  const raised = JSON.stringify({ ...JSON.parse(stdout), lowerBound: '-53/10' })
  expect(run(['verify', FILE, '-'], raised)).toMatchObject({ status: 1, stdout: '' })
})

test('check passes a lesson, and names the line of a mistake', () => {
  expect(run(['check', LESSON])).toMatchObject({ status: 0, stdout: expect.stringContaining('2 steps, 3 questions') })
  const wrong = readFileSync(LESSON, 'utf8').replace('levelled', 'leveled')
  expect(run(['check', '-'], wrong)).toMatchObject({ status: 1, stderr: expect.stringContaining('Line 20') })
})

test('mark prints a row for every file', () => {
  const { status, stdout } = run(['mark', LESSON, 'fixtures/hand-in-v1.json', FILE, 'absent.json'])
  expect([status, ...stdout.trim().split(/\r?\n/).slice(1)]).toEqual([
    0,
    expect.stringMatching(/^"s2041",2,3,1,0,1,/),
    expect.stringMatching(/absent.*no such file/),
    expect.stringMatching(/problem-v1.*not a hand-in/),
  ])
})

test('mark gives a row to each student’s folder, however it is named', () => {
  const folder = mkdtempSync(join(tmpdir(), 'dualscope-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const name of ['. Name_1_', 'Empty_2_', '.git']) mkdirSync(join(folder, name))
  writeFileSync(join(folder, '. Name_1_', 'a.json'), readFileSync('fixtures/hand-in-v1.json'))
  expect(run(['mark', LESSON, folder]).stdout).toMatch(/^student.*\r\n"s2041",2,3,.*\r\n.*Empty_2_.*is empty.*\r\n$/)
})

test('mark takes a zip, names its key, follows rulings, and writes a CSV for Excel', () => {
  const folder = mkdtempSync(join(tmpdir(), 'dualscope-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const [zip, out] = ['all.zip', 'marks.csv'].map((name) => join(folder, name))
  const handIn = readFileSync('fixtures/hand-in-v1.json', 'utf8').replace('"minimum"', '"minimun"')
  writeFileSync(zip, zipSync({ 'Zoë/a.json': Buffer.from(handIn), 'notes.md': Buffer.from('## Notes') }))
  expect(run(['mark', LESSON, zip]).stderr).toMatch(/The key is fixtures.lesson-v1\.md[^]*“minimun”.*--move/)
  expect(run(['mark', LESSON, zip, '--move', 'minimun=minimum', '--out', out])).toMatchObject({ status: 0, stdout: '' })
  expect(readFileSync(out, 'utf8')).toMatch(/^\ufeffstudent,.*\r\n"s2041",2,3,.*Zoë.*\r\n.*notes\.md.*not a hand-in/)
  expect(run(['solve', zip]).stderr).toContain('is a zip')
})

test('the server keeps to loopback, and moves on from a busy port', async () => {
  const first = await startServer(process.execPath, [MAIN, '--port', '0'])
  onTestFinished(first.stop)
  const second = await startServer(process.execPath, [MAIN, '--port', new URL(first.url).port])
  onTestFinished(second.stop)
  expect(second.output).toMatch(/is busy[^]*http:\/\/127\.0\.0\.1:/)
  expect(second.url).not.toBe(first.url)
  expect(await (await fetch(second.url)).text()).toContain('<title>Dualscope')
})

test('a range that runs backward does not stop the server', async () => {
  const { url, stop } = await startServer(process.execPath, [MAIN, '--port', '0'])
  onTestFinished(stop)
  for (const range of ['bytes=5-2', 'bytes=99999999-', 'bytes=-0']) {
    await (await fetch(url, { headers: { range } })).text()
  }
  expect(await (await fetch(url)).text()).toContain('<title>Dualscope')
})

test.each([
  ['[', 5_000_000],
  ['[]', 100_000],
  ['1,', 700_000],
  ['−', 1_600_000],
  ['a', 5_000_000],
])('a file or a paste full of %j is refused within a heap of 150 MB', (unit, count) => {
  const program = `import * as dualscope from './dist/lib/index.js'
    for (const name of ['parseProblem', 'parseMatrix']) {
      try { dualscope[name]('[' + ${JSON.stringify(unit)}.repeat(${count - 2}) + '!') } catch (error) { console.log(error.name) }
    }`
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=150', '--input-type=module', '-e', program], {
    encoding: 'utf8',
  })
  expect(stdout.trim().split(/\s+/)).toEqual(['ProblemError', 'ProblemError'])
})

test('solve reads a formula, and reports nothing that its rung lacks', () => {
  const { stdout, stderr } = run(['solve', '-'], '\ufeffmax -t^2 - 1\r\ns.t. (t-2)(t-4) ≤ 0\r\n')
  expect(stdout).toMatch(/minimum +5\n +t\* +2\n[^]* σ +2\n/)
  expect([/[μς]/.test(stdout), stderr]).toEqual([false, expect.stringContaining('turned round')])
  expect(run(['solve', '-'], 'min x^ s.t. x^2 <= 1')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('missing after “^”'),
  })
})

test('solve reports a program as a textbook would', () => {
  const { stdout } = run(['solve', '-'], 'min x^2 + y^2 s.t. x + 2y >= 4, x <= 3')
  expect(stdout).toMatch(/x \+ 2y ≥ 4 +active +λ₁ = 8\/5\n.*x ≤ 3 +inactive +λ₂ = 0/)
  expect(stdout).toMatch(/Strong duality: the dual reaches the minimum, 16\/5\.[^]*\(4\/5, 8\/5\)[^]*KKT points:\n/)
})

test('solve gives an LP its sensitivity and its dual', () => {
  const { stdout } = run(['solve', '-'], 'max 2x+3y s.t. x+y<=4, x+2y<=6, y<=2, x,y>=0')
  expect(stdout).toMatch(
    /Price below +Price above[^]*x \+ 2y ≤ 6 +0 +1 +0 +2 +∞\n[^]*Reduced cost[^]*Minimise +4λ₁ \+ 6λ₂ \+ 2λ₃/,
  )
})

test('an interval stays one constraint, with a warning, unless it is asked for as typed', () => {
  const [kept, typed] = [[], ['--as-typed']].map((flag) =>
    run(['solve', '-', '--json', ...flag], 'min -x^2 s.t. 0 <= x <= 1'),
  )
  expect([JSON.parse(kept.stdout).hasGap, kept.stderr]).toEqual([false, expect.stringContaining('--as-typed')])
  expect(JSON.parse(typed.stdout)).toMatchObject({ value: -1, dual: { value: '-Infinity' }, hasGap: true })
})

test('certify and verify take a program', () => {
  const folder = mkdtempSync(join(tmpdir(), 'dualscope-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const path = join(folder, 'lp.txt')
  writeFileSync(path, 'max x + y s.t. 3x + y <= 2, x + 3y <= 3')
  expect(run(['verify', path, '-'], run(['certify', path]).stdout).stdout).toMatch(
    /maximum[^]*at least 5\/4\n +at most +5\/4/,
  )
})
