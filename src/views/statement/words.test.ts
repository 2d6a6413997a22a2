import fc from 'fast-check'
import katex from 'katex'
import { expect, test } from 'vitest'
import { dualAt, parseProgram } from '../../core/library.ts'
import { dataOf, subjectOfMatrices } from '../../core/program/subjectData.ts'
import { subjectOfJson } from '../../core/program/json.ts'
import { derivationOf as derivationOfSubject } from '../../core/words/derivation.ts'
import { plainOf } from '../../core/words/plain.ts'
import { BLANK_DRAFT } from '../../scene/setup/draft/draft.ts'
import { subjectOfDraft, withFormula } from '../../scene/setup/draft/formula.ts'
import { valueOfFormula } from '../../testing/formulas.js'
import { cases, KINDS, peakOf, randomSource, seeded } from '../../testing/problems.js'
import { programs, textOf } from '../../testing/programs.js'
import { dual, eigenvaluesOfG, h, levelOf, primal, xi } from '../../testing/reference.js'
import { example, momentAt } from '../../testing/scenes.js'
import { statementLines } from './words.ts'

const derivationOf = (given, mu) =>
  derivationOfSubject(given.sense ? subjectOfJson(given) : subjectOfMatrices(given), mu)

/** The value of printed TeX, by the reader of typed formulas. */
function valueOfTex(tex, values) {
  const text = tex.replaceAll('\\varsigma', 'a').replaceAll('\\sigma', 's')
  return valueOfFormula(text, (name) => values[name])
}

test('the Lagrangian, Ξ and the closed form of the dual have the values of the plain formulas', () =>
  fc.assert(
    fc.property(cases(['smallIntegers', 'gaussian', 'quadratic', 'well', 'shifted'], 2), ({ problem, mu = 1 }) => {
      const point = { varsigma: problem.rung === 'quadratic' ? 0 : 0.7, sigma: 40 }
      fc.pre(eigenvaluesOfG(problem, mu, point)[0] > 5)
      const x = [0.3, -0.8].slice(0, problem.f.length)
      const values = { a: point.varsigma, s: point.sigma, x: x[0], x1: x[0], x2: x[1] }
      const { lagrangian, relaxed, dual: closed } = derivationOf(problem, mu)
      const L = primal(problem, x, mu) + point.sigma * (levelOf(problem, mu) - h(problem, x))
      const pairs = [
        [lagrangian, L],
        [relaxed ?? lagrangian, L - (mu * (xi(problem, x) - point.varsigma) ** 2) / 2],
        [closed, dual(problem, mu, point).value],
      ]
      // Five digits are printed, of terms about as large as σ·h.
      const size = 40 * (1 + Math.abs(peakOf(problem)) + Math.abs(problem.c ?? 0) + 1 / mu) + mu * problem.lambda ** 2
      for (const [tex, wanted] of pairs) {
        expect(Math.abs(valueOfTex(tex, values) - wanted)).toBeLessThan(2e-4 * (size + Math.abs(wanted)))
      }
    }),
    seeded(300),
  ))

test('the textbook’s first example is stated as the textbook works it', () =>
  expect(derivationOf(example('active'), 1)).toMatchObject({
    lagrangian: 'x^{2} + 1 + \\sigma{(x^{2} - 6x + 8)}',
    G: '2{\\sigma} + 2',
    dual: '8{\\sigma} + 1 - \\frac{9{\\sigma}^{2}}{{\\sigma} + 1}',
  }))

test('every statement typesets', () =>
  fc.assert(
    fc.property(cases(Object.keys(KINDS), 7), ({ problem }) => {
      for (const { tex } of statementLines(momentAt(problem))) {
        expect(katex.renderToString(tex, { trust: true, strict: false })).not.toContain('NaN')
      }
    }),
    seeded(150),
  ))

test.each([
  ['min x + y s.t. x^2 + y^2 <= 1', 'dual', '−σ−1/(2σ)'],
  ['min x^2 s.t. x >= 1', 'dual', 'σ−(1/4)σ²'],
  ['min (x^2 - 3)^2 + 4x s.t. x^2 <= 9', 'relaxed', 'τ(x²−3)−(1/4)τ²+4x+σ(x²−9)'],
  ['min (x-3)^2 + y^2 s.t. x^2 + y^2 <= 5, x + 2y <= 4', 'dual', '9−5σ₁−4σ₂−(4σ₂²+(σ₂−6)²)/(4σ₁+4)'],
])('%s is written as a lecturer would', (text, part, wanted) => {
  const given = dataOf(subjectOfDraft(withFormula(BLANK_DRAFT, text)))
  expect(plainOf(derivationOf(given, 1)[part]).replace(/\s/g, '')).toBe(wanted)
})

test.each([
  ['min x^2 + 2y^2 + xy s.t. x + y = 3', []],
  ['min -x^2 + y s.t. x^2 + y^2 = 1', ['σ≥1']],
  ['min xy s.t. x^2 + y^2 <= 1', ['σ≥0', 'G⪰0']],
  ['min xy s.t. x^2 + y^2 = 1', ['G⪰0']],
])('the dual of %s has only the conditions that say something', (text, wanted) =>
  expect(derivationOf(parseProgram(text), 1).conditions.map((one) => plainOf(one).replaceAll(' ', ''))).toEqual(wanted),
)

test('a program’s closed form has the dual’s values', () =>
  fc.assert(
    fc.property(programs(), ({ seed, data }) => {
      const [program, random] = [parseProgram(textOf({ ...data, well: null })), randomSource(seed)]
      const sigma = data.constraints.map(() => random.integer(1, 9) + 0.5)
      const [wanted, { dual: closed }] = [dualAt(program, sigma), derivationOf(program, 1)]
      fc.pre(Number.isFinite(wanted) && !closed.includes('_x'))
      const values = { s: sigma[0], ...Object.fromEntries(sigma.map((price, i) => [`s${i + 1}`, price])) }
      expect(valueOfTex(closed, values)).toBeCloseTo(wanted, 1)
    }),
    seeded(100),
  ))

test.each([
  ['max 5x + 12y s.t. x + 2y <= 10, 2x - y = 8, x, y >= 0', ['σ₁+2σ₂≥5', '2σ₁−σ₂≥12', 'σ₁≥0']],
  ['max x + y s.t. x - y <= 1, x, y >= 0', ['σ₁≥1', '−σ₁≥1', 'σ₁≥0']],
])('every row of the dual of %s faces the textbook’s way', (text, rows) => {
  const program = parseProgram(text)
  expect(derivationOf(program, 1).linearDual.conditions.map((row) => plainOf(row).replaceAll(' ', ''))).toEqual(rows)
})
