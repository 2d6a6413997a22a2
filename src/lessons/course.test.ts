import { describe, expect, test } from 'vitest'
import references from '../../fixtures/cases.json'
import { parseFormula } from '../core/program/parseFormula.ts'
import { glossaryOf, runsOf } from '../core/words/glossary.ts'
import { balanceAt } from '../scene/moment/balance.ts'
import '../scene/oracle/general/install.ts'
import { traitsOfMatrices } from '../scene/setup/traits.ts'
import { problemOf, STEPS } from '../testing/course.js'
import { list } from '../testing/problems.js'
import { bruteForce, dual, feasibleMap, h, primal, searchDual } from '../testing/reference.js'
import { example } from '../testing/scenes.js'
import { checkLesson } from './check.ts'
import { builtInLessons, builtInStep } from './course.ts'
import { liveText } from './format/conditions.ts'
import { leavesOf } from './format/markdown/blocks.ts'
import { momentFor } from './format/solving.ts'
import { setupFor } from './format/staging.ts'

const named = (name) => STEPS.find((entry) => entry.name === name)
const momentAt = (name) => momentFor(named(name).setup)

test.each(builtInLessons())('$id passes the check that any lesson must', ({ source }) => {
  expect(checkLesson(source).steps.length).toBeGreaterThan(3)
})

describe('live numbers, against methods that share nothing with the solver', () => {
  const twoWells = references.find(({ id }) => id === 'example/two-wells')
  const bestMu = 1 / h(twoWells.problem, twoWells.x)
  const muOf = (p, { mu }) => (p.rung ? 1 : (mu ?? bestMu))
  const maximum = (p, setup) => searchDual(p, muOf(p, setup))
  const V = (p, setup) => bruteForce(p, muOf(p, setup))
  const rightRim = (p) => Math.min(...list(2000, (k) => primal(p, [Math.cos(k / 2000), -Math.sin(k / 2000)])))
  const INDEPENDENT = {
    V,
    D: (p, setup) => maximum(p, setup).value,
    provedBound: (p, setup) => maximum(p, setup).value,
    gap: (p, setup) => V(p, setup) - maximum(p, setup).value,
    // D falls all the way along this problem's profile.
    leastD: (p) => searchDual(p, 1 / p.delta).value,
    minimum: (p) => bruteForce(p),
    optimum: V,
    minimiser: () => twoWells.x,
    bestMu: () => bestMu,
    bestSigma: (p, setup) => maximum(p, setup).sigma,
    bestLambda: (p, setup) => maximum(p, setup).sigma,
    maximiser: (p, setup) => Object.values(maximum(p, setup)).slice(0, 2),
    bound: (p, setup) => dual(p, 1, { sigma: setup.dualProbe[0], varsigma: setup.dualProbe[1] ?? 0 }).value,
    // ∇P = 0 at (2, 1), by hand. Where that is not feasible, the minimiser is on the rim.
    bestViolation: (p) => Math.min(0, -h(p, [2, 1])),
    secondOptimum: rightRim,
    descent: rightRim,
    mu: (_, { mu }) => mu,
    f1: ({ f }) => f[0],
    f2: ({ f }) => f[1],
  }

  // The programs are small enough to work out on paper.
  const BY_HAND = {
    'circle.problem': { optimum: -2 },
    'circle.multiplier': { optimiser: [-1, -1] },
    'circle.bound': { bound: -1 / (2 * 0.5) - 2 * 0.5 },
    'circle.no-bound': { optimum: -1 },
    // L is lowest at x = (3, 2) − (σ₁ + σ₂, σ₁)/2 = (2, 1.75).
    'two.map': { optimum: 2, bound: 1 + 0.25 ** 2 + 0.5 * 0.75 - 1.5 * 0.5 },
    // With λ₂ = ½, q = 2λ₁ + ¼ − ((λ₁ + ½)² + λ₁²)/4, which is greatest at λ₁ = 7/4.
    'two.slackness': { bound: 3.75 - (2.25 ** 2 + 1.75 ** 2) / 4 },
    'two.corner': { optimiser: [1.5, 1.5] },
    'lp.workshop': { optimiser: [2, 4], optimum: 26 },
    'lp.ceiling': { bound: 10 * 2 + 8 * 3 },
    'lp.dual': { bestLambda1: 1, bestLambda2: 2, dualOptimum: 10 * 1 + 8 * 2 },
    'lp.hour': { bestLambda2: 2 },
    'description.bounds': { optimum: -4 },
    'description.product': { bound: -(2.5 ** 2) / (4 * 1.5) - 2 * 2.5 },
    'discs.lens': { optimum: 0 },
    'discs.gap': { dualOptimum: -2, optimum: 0, gap: 2 },
    'budget.basket': { optimiser: [3, 2] },
    'budget.logs': { optimiser: [3, 2] },
    'budget.money': { bestLambda: 1 / 6 },
    // The first and third items fit. With parts of items, the first and ¾ of the second do, and are fewer than two.
    'keep.gap': { optimum: 14, dualOptimum: 10 + 0.75 * 7 },
    'keep.choose': { gap: 1.25 },
    'water.channels': { optimiser: [2, 1] },
  }

  const quoted = STEPS.flatMap(({ name, step, setup }) =>
    leavesOf(step.text).flatMap(({ kind, text }) => (kind === 'live' ? { name, text, setup } : [])),
  )
  test.each(quoted)('$name quotes $text', ({ name, text, setup }) => {
    const shown = liveText(text, { moment: momentFor(setup), numbers: {} }).replaceAll('−', '-')
    const wanted = [BY_HAND[name]?.[text] ?? INDEPENDENT[text](problemOf(setup), setup)].flat()
    expect(shown.match(/-?[\d.]+/g).map(Number)).toEqual(wanted.map((value) => expect.closeTo(value, 3)))
  })
})

describe('what the words assert', () => {
  test.each([
    ['circle.no-bound', 'nowhere', true, 1],
    ['description.bounds', 'nowhere', true, 1],
    ['description.product', 'interior', false, 1],
    ['discs.gap', 'singular', true, 2],
    ['lagrange.multiplier', 'interior', false, 1],
    ['support.slackness', 'slack', false, 1],
    ['support.slater', 'unattained', false, 1],
    ['nonconvex.test', 'interior', false, 1],
    ['nonconvex.hard-case', 'singular', false, 2],
    ['weak.climb', 'interior', false, 1],
    ['strong.touch', 'interior', false, 1],
    ['strong.idle', 'slack', false, 1],
    ['singular.cliff', 'interior', false, 1],
    ['singular.twins', 'singular', false, 2],
    ['gap.dent', 'singular', true, 1],
    ['gap.flat', 'singular', true, 1],
    ['fraction.one-mu', 'interior', false, 1],
    ['fraction.gap', 'singular', true, 1],
  ])('%s has its dual’s maximum %s', (name, ...wanted) => {
    const { dual: best, hasGap, minimisers } = momentAt(name).answer
    expect([best.place, hasGap, minimisers.length]).toEqual(wanted)
  })

  test('the false low spot meets all four KKT conditions, and no feasible neighbour is lower', () => {
    const moment = momentAt('nonconvex.kkt')
    const { problem } = moment.solved.model
    expect(balanceAt(moment).conditions.map(({ holds }) => holds)).toEqual([true, true, true, true])
    const near = list(24, (k) =>
      feasibleMap(problem, 0)([moment.x[0] + Math.cos(k) / 50, moment.x[1] + Math.sin(k) / 50]),
    )
    expect(Math.min(...near.map((x) => primal(problem, x)))).toBeGreaterThan(primal(problem, moment.x) - 1e-9)
  })

  test('the price of x = 0 is −1', () => expect(momentAt('description.square').probe.prices[0]).toBeCloseTo(-1, 9))

  test('the workshop earns 32 with 11 hours, and no more past 20', () => {
    const plans = list(101 * 51, (k) => [(k % 101) / 10, Math.floor(k / 101) / 10])
    const best = (hours) =>
      Math.max(...plans.map(([a, b]) => (a + 2 * b <= 10 && 2 * a + b <= hours ? 5 * a + 4 * b : 0)))
    expect([8, 11, 20, 24].map(best)).toEqual([26, 32, 26 + 2 * 12, 26 + 2 * 12])
  })

  test('with a stronger pull the discs’ L is strictly convex, and its least value is the minimum', () => {
    // At σ = (0, 2), L = x₁² + 3x₂², which is lowest at the feasible point 0.
    const { answer, probe } = momentAt('discs.inside')
    expect([answer.hasGap, answer.value, probe.value]).toEqual([false, expect.closeTo(0, 8), expect.closeTo(0, 8)])
  })

  test('a budget that is 0.6 larger adds 0.0976', () => {
    const utilities = list(629, (k) => Math.log((k + 1) / 100) + Math.log((12.6 - (k + 1) / 50) / 3))
    expect(
      Math.max(...utilities) - momentAt('budget.money').oracle.sign * momentAt('budget.money').answer.value,
    ).toBeCloseTo(0.0976, 4)
  })

  test.each([
    ['water.dry', [0.5, 0], [1 / 1.5]],
    ['svm.support', [-2, 1], [0.5, 0.5, 0]],
  ])('%s has the optimum and the multipliers that its feedback describes', (name, ...wanted) => {
    const { x, dual: best } = momentAt(name).answer
    expect([x, best.prices.slice(0, -1)]).toEqual(wanted.map((row) => row.map((value) => expect.closeTo(value, 5))))
  })

  test('keeping x ≥ 0 gives the cubic the bound 1', () => {
    const { then } = named('keep.cubic').step.questions[0]
    expect(momentFor(setupFor(then, {}, '')).probe.value).toBeCloseTo(1, 6)
  })

  test('loosening the first problem by 0.1 gives 4.807', () =>
    expect(bruteForce(parseFormula('min x^2 + 1 s.t. (x-2)(x-4) <= 0.1'), 1)).toBeCloseTo(4.807, 3))

  test('the formula of the fraction is the first example', () => {
    const numbersOf = ({ Q, f, B, lambda, H, b, delta }) => [Q, f, B, lambda, H, b, delta].flat(2).map((x) => x + 0)
    expect(numbersOf(problemOf(named('fraction.paper').setup))).toEqual(
      numbersOf(example('two-wells')).map((value) => expect.closeTo(value, 12)),
    )
  })

  test('one μ does not bound P₀', () => {
    const { problem } = momentAt('fraction.one-mu').solved.model
    expect(searchDual(problem, 1).value).toBeGreaterThan(bruteForce(problem) + 0.3)
  })
})

test('each symbol is defined, in bold, no later than the step that first uses it', () => {
  const COMMANDS = {
    sigma: 'σ',
    varsigma: 'ς',
    xi: 'ξ',
    Xi: 'Ξ',
    mu: 'μ',
    lambda: 'λ',
    delta: 'δ',
    nabla: '∇',
    alpha: 'α',
  }
  const symbolsIn = ({ kind, text }) =>
    kind === 'text'
      ? runsOf(text).flatMap(({ term }) => term ?? [])
      : kind === 'live'
        ? []
        : (text
            .replace(/\\(?:begin|end)\{\w+\}|\\mathsf T|\\([a-zA-Z]+)/g, (_, name) => COMMANDS[name] ?? '')
            .match(/\p{L}|∇/gu) ?? [])
  const boldIn = (blocks) =>
    blocks.flatMap((block) => (block.tag === 'strong' ? leavesOf([block]) : boldIn(block.children ?? [])))
  // The paper gives other meanings to some of the textbook's letters, so those must be defined again.
  const knownIn = { textbook: new Set(), paper: new Set(['x', 'x*', 'x̂', 'L', 'u', 'p', 'KKT', '∇', '⪰']) }
  const early = STEPS.flatMap(({ name, setup, step: { text, questions } }) => {
    const known = knownIn[setup.letters]
    for (const symbol of boldIn(text).flatMap(symbolsIn)) known.add(symbol)
    const asked = questions.flatMap((one) => [
      one.ask,
      ...one.options,
      one.hint,
      one.correct,
      ...one.wrong.map(({ say }) => say),
    ])
    const used = leavesOf([text, ...asked].flat()).flatMap(symbolsIn)
    const isKnown = (symbol) => known.has(symbol) || (name === 'weak.letters' && knownIn.textbook.has(symbol))
    return used.filter((symbol) => !isKnown(symbol)).map((symbol) => `${symbol} in ${name}`)
  })
  expect(early).toEqual([])
  expect(Object.keys(glossaryOf(traitsOfMatrices('fraction', 2))).filter((term) => !knownIn.paper.has(term))).toEqual([
    'r',
    'c',
    'm',
    'S',
  ])
})

test.each([
  ['hard', ['A saddle in a disc', 'A local minimum', 'Descent gets stuck', 'Your turn']],
  ['fraction', ['Freeze the denominator', 'A trade-off', 'The best μ loses nothing', 'Your turn']],
  [
    'weak',
    [
      'A quadratic again',
      'Its minimum is a lower bound',
      'Three terms, none negative',
      'Outside the domain',
      'Your turn',
    ],
  ],
  ['strong', ['One hill', 'The bound is attained', 'An active constraint', 'An inactive constraint', 'Your turn']],
  ['singular', ['A cliff', 'No cliff', 'Twins', 'Your turn']],
  ['gap', ['Flat too soon', 'A gap by hand', 'The gap over μ', 'Splitting closes it', 'Your turn']],
])('the numbered links to %s open the steps on their topics', (id, titles) => {
  const found = list(titles.length + 1, (i) => builtInStep({ id, step: String(i + 1) })?.step.title)
  expect(found).toEqual([...titles, undefined])
})

test('the task of finding μ does not show μ*, nor that of finding a bound its height', () => {
  const hiding = (name) => momentFor(named(name).setup, named(name).step.hide)
  expect(liveText('bestMu', { moment: hiding('fraction.find'), numbers: {} })).toBe('?')
  expect(liveText('V', { moment: hiding('fraction.find'), numbers: {} })).toMatch(/\d/)
  expect(liveText('bound', { moment: hiding('weak.floor'), numbers: {} })).toBe('?')
})

test('no released step has lost its id', () =>
  expect(
    STEPS.map(({ name }) => `${name}\n`)
      .sort()
      .join(''),
  ).toMatchFileSnapshot('../../fixtures/lesson-steps.txt'))
