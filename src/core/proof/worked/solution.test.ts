import fc from 'fast-check'
import katex from 'katex'
import { expect, test } from 'vitest'
import { gapMoments } from '../../../testing/figures.js'
import { valueOfFormula } from '../../../testing/formulas.js'
import { cases, KINDS, list, madeUp, randomSource, seeded } from '../../../testing/problems.js'
import { feasibleMap, h, primal } from '../../../testing/reference.js'
import { example } from '../../../testing/scenes.js'
import { dot } from '../../linear/vectors.ts'
import { quantile } from '../../plane/frame.ts'
import { TEX } from '../../problem/print.ts'
import { variablesOf } from '../../problem/problem.ts'
import { approximately } from '../../problem/rational.ts'
import { modelOf } from '../../solvers/ellipsoid/model.ts'
import { solve } from '../../solvers/ellipsoid/solve.ts'
import { quadricTex } from '../../words/tex.ts'
import { workedSolutionOf } from './solution.ts'
import { squaresTex } from './typeset.ts'
import { workingFor } from './working.ts'

const textOf = (problem, mu) =>
  workedSolutionOf(modelOf(problem), solve(problem, { mu }), mu)
    .flatMap(({ paragraphs }) => paragraphs)
    .join('\n')

test.each([
  ['active', String.raw`It is 0 at $\sigma=2$`, String.raw`L=3\bigl(x - 2\bigr)^2 + 5`, 'The minimum is $V=5$'],
  ['linear-on-disc', String.raw`$\sigma=\tfrac{1}{2}$`, 'The minimum is $V=-2$'],
  ['gap-by-hand', 'for the denominator', 'Completing the square'],
  [
    'blackboard-gap',
    String.raw`\sigma)=(5,\allowbreak\ 3)`,
    String.raw`D=-\tfrac{61}{4}`,
    '$1.5811$, which is feasible',
    'On $-1\\le x',
    '$P=-13$',
  ],
  ['no-slater', 'Slater'],
  ['five-dimensions', 'least eigenvalue'],
])('the key to %s is the one for the blackboard', (id, ...parts) => {
  for (const part of parts) expect(textOf(example(id))).toContain(part)
})

const valueOfTex = (formula, x) => {
  const text = formula.replace(/\\big[lr]/g, '')
  return valueOfFormula(text, (name) => x[Number(name.slice(1) || 1) - 1])
}

test('the steps of a key are true, near the answer, and in small numbers', () =>
  fc.assert(
    fc.property(
      fc.oneof(
        cases(['smallIntegers', 'quadratic', 'well'], 3),
        fc.nat().map((seed) => ({ problem: madeUp(seed), seed })),
      ),
      ({ problem, seed }) => {
        const mu = problem.rung ? 1 : undefined
        const solution = solve(problem)
        const { dual: lower, primal: upper, strips } = workingFor(modelOf(problem), solution, mu)
        const x = upper.x.map(Number)
        expect(h(problem, x)).toBeGreaterThanOrEqual(problem.delta - 1e-9)
        expect(primal(problem, x)).toBeCloseTo(approximately(upper.value), 6)
        expect(!!strips).toBe(solution.hasGap)
        const random = randomSource(seed)
        const variables = variablesOf(problem).map(TEX.name)
        for (const point of list(30, () => feasibleMap(problem, problem.delta)(x.map(() => random.normal())))) {
          const holds = ({ strip }) =>
            !strip ||
            (dot(strip.normal.map(Number), point) >= strip.low - 1e-9 &&
              dot(strip.normal.map(Number), point) <= +strip.high + 1e-9)
          for (const { form, bound } of [lower, ...(strips ? [strips.find(holds)] : [])]) {
            const under = valueOfTex(squaresTex(form, bound, variables), point)
            const noise = 1e-7 * (1 + Math.abs(under))
            expect(Math.abs(under - valueOfTex(quadricTex(form, variables), point))).toBeLessThan(noise)
            expect(under).toBeLessThan(primal(problem, point) + noise)
          }
        }
      },
    ),
    seeded(200),
  ))

test('on made-up gaps the strips prove more than the dual can, with multipliers of a few digits', () => {
  const shares = []
  const digits = []
  for (const { solved } of gapMoments(50)) {
    const { value, dual: best } = solved.whole.solution
    const { strips } = workingFor(solved.model, solved.whole.solution, undefined)
    shares.push((Math.min(...strips.map(({ bound }) => approximately(bound))) - best.value) / (value - best.value))
    digits.push(...strips.flatMap(({ alpha, tau }) => [alpha, tau].map(({ d }) => String(d).length)))
  }
  expect(Math.min(...shares)).toBeGreaterThan(0)
  expect(
    quantile(
      shares.sort((a, b) => a - b),
      0.5,
    ),
  ).toBeGreaterThan(0.8)
  expect(quantile(digits.sort(), 0.9)).toBeLessThanOrEqual(2)
})

test('any key typesets', () =>
  fc.assert(
    fc.property(cases(Object.keys(KINDS), 6), ({ problem, mu }) => {
      const text = textOf(problem, mu)
      expect(text).not.toMatch(/NaN|undefined/)
      for (const [, formula] of text.matchAll(/\$+([^$]+)\$+/g)) katex.renderToString(formula)
    }),
    seeded(150),
  ))
