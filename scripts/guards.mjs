// Takes out each guard of the checker, the ticks and the judge in turn, and lists those that no test misses.
// Name files to try only those.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'

const CHECKER = 'src/core/proof/checker'
const TESTS = new Map([
  ...readdirSync(CHECKER).flatMap((name) => (name.includes('.test.') ? [] : [[`${CHECKER}/${name}`, CHECKER]])),
  ...['judge', 'changes', 'ties'].map((name) => [`src/lessons/homework/${name}.ts`, 'src/lessons/homework/judge']),
  ['src/scene/samples/checked/claims.ts', 'src/scene/samples/checked'],
])
const NEUTRAL = { [ts.SyntaxKind.BarBarToken]: 'false', [ts.SyntaxKind.AmpersandAmpersandToken]: 'true' }

/** A guard is the condition of an `if`, either side of an `&&` or `||` that joins tests, or a filter. A shortcut that says so is none. */
function* guardsIn(node) {
  if (/^\s*\/\/ This only saves time/.test(node.getFullText()) && ts.isStatement(node)) return
  const cut = (part, text) => ({ from: part.getStart(), to: part.end, text, shown: part.getText() })
  if (ts.isIfStatement(node) && !node.elseStatement) yield cut(node.expression, 'false')
  const neutral = ts.isBinaryExpression(node) && NEUTRAL[node.operatorToken.kind]
  if (neutral) yield* [node.left, node.right].map((side) => cut(side, neutral))
  if (ts.isCallExpression(node) && node.expression.name?.text === 'filter') yield cut(node.arguments[0], '() => true')
  for (const child of node.getChildren()) yield* guardsIn(child)
}

const passes = (tests, env) =>
  spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--bail=1', '--maxWorkers=1', tests], {
    env,
    timeout: 60_000,
  }).status === 0

let [count, missed] = [0, 0]
for (const [file, tests] of TESTS) {
  if (process.argv.length > 2 && !process.argv.some((name) => file.endsWith(name))) continue
  if (!passes(tests, process.env)) throw new Error(`${tests} fails with every guard in place.`)
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true)
  for (const guard of guardsIn(source)) {
    const env = { ...process.env, GUARD: JSON.stringify({ file, ...guard }) }
    count++
    if (!passes(tests, env)) continue
    missed++
    console.log(
      `${file}:${source.getLineAndCharacterOfPosition(guard.from).line + 1}: ${guard.shown.replace(/\s+/g, ' ')}`,
    )
  }
}
console.log(`Of ${count} guards, ${missed} can go without a test failing.`)
process.exitCode = missed ? 1 : 0
