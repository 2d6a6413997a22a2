// The general solver against SciPy in the same run, and what the screen's pictures cost. All times are processor times.
import { readFileSync } from 'node:fs'
import { getHeapStatistics } from 'node:v8'
import { withValuesPutIn } from '../dist/lib/core/program/program.js'
import { readProgram } from '../dist/lib/core/reader/read.js'
import { finish } from '../dist/lib/core/solvers/ellipsoid/solve.js'
import { DualSketch } from '../dist/lib/core/solvers/general/dual/least.js'
import { perturbedOptima } from '../dist/lib/core/solvers/general/perturbation.js'
import { solveGeneral, solvePrimal } from '../dist/lib/core/solvers/general/solve.js'
import { EXERCISES } from '../src/testing/generalExercises.js'
import { list } from '../src/testing/problems.js'
import { figure, median, ms, percentile, printRow, slsqp } from './measure.mjs'

const SLOPES = {
  sqrt: (u) => `0.5/sqrt(${u})`,
  exp: (u) => `exp(${u})`,
  log: (u) => `1/${u}`,
  abs: (u) => `copysign(1,${u})`,
  sin: (u) => `cos(${u})`,
  cos: (u) => `-sin(${u})`,
  tan: (u) => `cos(${u})**-2`,
  sinh: (u) => `cosh(${u})`,
  cosh: (u) => `sinh(${u})`,
  tanh: (u) => `cosh(${u})**-2`,
}
const times = (one, other) => (one === '0' || other === '0' ? '0' : other === '1' ? one : `(${one}*${other})`)
const plus = (one, other) => (one === '0' ? other : other === '0' ? one : `(${one}+${other})`)

/** Python for an expression's value, and for its derivative in one variable. */
function python(node, names, by) {
  const of = (part) => python(part, names, by)
  switch (node.kind) {
    case 'number':
      return [`(${node.value})`, '0']
    case 'name':
      return node.name === 'π' ? ['pi', '0'] : [`x[${names.indexOf(node.name)}]`, node.name === by ? '1' : '0']
    case 'group':
      return of(node.inner)
    case 'sum':
      return node.terms
        .map(({ sign, term }) => of(term).map((part) => (sign < 0 && part !== '0' ? `(-${part})` : part)))
        .reduce(([u, du], [v, dv]) => [plus(u, v), plus(du, dv)])
    case 'product':
      return node.factors
        .map(({ isDivisor, factor }) => [isDivisor, ...of(factor)])
        .map(([isDivisor, v, dv]) => (isDivisor ? [`(1/${v})`, times(`(-1/${v}**2)`, dv)] : [v, dv]))
        .reduce(([u, du], [v, dv]) => [times(u, v), plus(times(v, du), times(u, dv))])
    case 'power': {
      const [[u, du], [v, dv]] = [of(node.base), of(node.exponent)]
      return [`pow(${u},${v})`, plus(times(`${v}*pow(${u},${v}-1)`, du), times(`pow(${u},${v})*log(${u})`, dv))]
    }
    case 'extremum':
      return node.operands
        .map(of)
        .reduce(([u, du], [v, dv]) => [
          `${node.name}(${u},${v})`,
          `(${du} if ${node.name}(${u},${v})==${u} else ${dv})`,
        ])
    default: {
      const [name, [u, du]] = [{ ln: 'log', length: 'sqrt' }[node.name] ?? node.name, of(node.argument)]
      return [`${name}(${u})`, times(`(${SLOPES[name](u)})`, du)]
    }
  }
}

function forPeer(program) {
  const { sense, variables, objective, constraints, kept } = withValuesPutIn(program)
  const written = (...terms) => {
    const sum = { kind: 'sum', terms: terms.map(([sign, term]) => ({ sign, term })) }
    return [python(sum, variables)[0], `[${variables.map((name) => `${python(sum, variables, name)[1]}+0.0`)}]`]
  }
  const rows = [...constraints, ...kept].map(({ left, sign, right }) => {
    const way = sign === '≤' || sign === '<' ? -1 : 1
    return [sign === '=' ? 'eq' : 'ineq', ...written([way, left], [-way, right])]
  })
  return { n: variables.length, objective: written([sense === 'max' ? -1 : 1, objective]), rows }
}

let peakHeap = 0
const used = () => Object.values(process.cpuUsage()).reduce((sum, part) => sum + part) / 1000

/** The processor time of one call, from enough calls to outlast the clock's grain. */
function timeOf(work, least = 20) {
  const start = used()
  let calls = 0
  do {
    work()
    calls++
  } while (used() - start < least)
  peakHeap = Math.max(peakHeap, getHeapStatistics().total_heap_size)
  return (used() - start) / calls
}

/** A copy each time, so that compiling the program is timed too. V8 first needs some seconds to compile the solver. */
function timesOf(cases, work, warmUp = 1000) {
  const run = (one) => work({ ...one, program: { ...one.program } })
  timeOf(() => cases.forEach(run), warmUp)
  return cases.map((one) => timeOf(() => run(one)))
}

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'))
const solved = (cases) =>
  cases
    .map(({ text }) => readProgram(text).program)
    .map((program) => ({ program, solution: finish(solveGeneral(program)) }))
const spread = (values) => `${ms(median(values))}, 90% ${ms(percentile(values, 0.9))}`

const all = solved([...fixture('general'), ...EXERCISES].filter(({ status }) => status === 'optimal'))
const plane = all.filter(({ program }) => program.variables.length === 2 && !program.discrete.length)
const whole = timesOf(plane, ({ program }) => finish(solveGeneral(program)), 6000)
const primal = timesOf(plane, ({ program }) => finish(solvePrimal(program)))
const peer = slsqp(plane.map(({ program }) => forPeer(program)))
for (const [name, ours, isOne] of peer
  ? [
      ['all, with the dual', whole, () => true],
      ['proved by convexity', whole, ({ proof }) => proof === 'convexity'],
      ['by branch and bound', whole, ({ proof }) => proof === 'branch and bound'],
      ['the same, without the dual', primal, ({ proof }) => proof === 'branch and bound'],
      ['with a gap', whole, ({ hasGap }) => hasGap],
    ]
  : []) {
  const [mine, theirs] = [ours, peer.map(({ cpu }) => cpu)].map((values) =>
    values.filter((_, i) => isOne(plane[i].solution)),
  )
  const detail = `${ms(median(theirs))} / ${ms(median(mine))} (${mine.length})`
  printRow(`2-D, ${name}: SLSQP / ours`, detail, median(theirs) / median(mine), '≥ 10')
}
if (peer) {
  const leads = plane.map(({ program, solution: { value } }, i) => {
    return ((peer[i].value ?? Infinity) - (program.sense === 'max' ? -value : value)) / (1 + Math.abs(value))
  })
  const [worse, better] = [1, -1].map((side) => leads.filter((lead) => side * lead > 1e-2).length)
  const slower = whole.filter((time, i) => time > peer[i].cpu).length
  console.log(
    `  of ${plane.length}, SLSQP ended worse on ${worse} and better on ${better}, and was quicker on ${slower}`,
  )
}

const boxes = timesOf(solved(fixture('boxes')), ({ program }) => finish(solvePrimal(program)))
printRow('Nonconvex programs in 3 to 5 variables, primal, in ms', spread(boxes), median(boxes))

const priced = plane.filter(({ program }) => program.constraints.length)
const sketchOf = ({ program, solution }) =>
  new DualSketch(program, [...solution.minimisers, ...solution.dual.minimisers])
const bestOf = ({ program, solution }) => solution.dual.multipliers ?? program.constraints.map(() => 1)
const grid = (one, share) =>
  list(25, (i) =>
    bestOf(one)
      .with(0, (i / 12) * (bestOf(one)[0] || 1))
      .with(1, share),
  )
const several = priced.filter(({ program }) => program.constraints.length > 1)
for (const [name, cases, work] of [
  [
    'A sketch during a drag',
    plane,
    ({ program, solution }) => finish(solveGeneral(program, { isSketch: true, previous: solution })),
  ],
  ['d at a probe, from a new sketch', priced, (one) => sketchOf(one).at(bestOf(one).map((entry) => 1.1 * entry))],
  [
    'd at 100 points',
    priced,
    (one, sketch = sketchOf(one)) => list(100, (i) => sketch.at(bestOf(one).with(0, (i / 50) * (bestOf(one)[0] || 1)))),
  ],
  [
    'd on a 25×25 grid',
    several,
    (one, sketch = sketchOf(one)) => list(25, (j) => grid(one, j / 12).map((sigma) => sketch.at(sigma))),
  ],
  [
    'd at 100 points, the others at their best',
    several,
    (one, sketch = sketchOf(one)) =>
      list(100, (i) => finish(sketch.bestWith(bestOf(one).map((entry, j) => (j ? null : (i / 50) * (entry || 1)))))),
  ],
  [
    'p(u) at 40 points',
    priced,
    ({ program, solution }) =>
      finish(
        perturbedOptima(
          program,
          0,
          list(40, (i) => i / 20 - 1),
          { starts: solution.minimisers },
        ),
      ),
  ],
]) {
  const values = timesOf(cases, work)
  printRow(`${name}, in ms`, spread(values), median(values))
}
printRow(
  'Largest heap, in MB',
  `process ${figure(process.resourceUsage().maxRSS / 1024)} MB`,
  peakHeap / 2 ** 20,
  '≤ 150',
)
