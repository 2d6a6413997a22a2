import Fraction from 'fraction.js'
import { expect, test } from 'vitest'
import byHand from '../../../../fixtures/certificate-v1.json'
import { KINDS, list, randomSource } from '../../../testing/problems.js'
import { dual } from '../../../testing/reference.js'
import { example } from '../../../testing/scenes.js'
import { parseFormula } from '../../parse.ts'
import { exactly, ZERO } from '../../problem/rational.ts'
import { decimalData } from '../../problem/typed.ts'
import { finish } from '../../solvers/ellipsoid/solve.ts'
import { readCertificate } from './certificate.ts'
import { checkProof } from './check.ts'
import { boundExactly, proofSubjectOf } from './exact.ts'

const problem = example('gap-by-hand')
function check(certificate, data = problem) {
  const { subject, proof } = readCertificate(data, certificate)
  return finish(checkProof(subject, proof))
}
const withProof = (change) => ({ ...byHand, proof: { ...byHand.proof, ...change } })
const [left, right] = byHand.proof.pieces

test('a number means its shortest decimal', () =>
  expect([0.1, -2.5e-7, 3e21, 0].map((value) => exactly(value).toFraction())).toEqual([
    '1/10',
    '-1/4000000',
    '3000000000000000000000',
    '0',
  ]))

test('the certificate that was worked by hand holds', () => {
  const { lower, upper } = check(byHand)
  // −x² + 3x + ½(½x² − 2)² at 7/3 is 14/9 + 169/648.
  expect([lower.toFraction(), upper.toFraction()]).toEqual(['7/8', '1177/648'])
})

test.each([
  [{ ...byHand, lowerBound: '87500000000000000000001/100000000000000000000000' }, 'do not prove'],
  [{ ...byHand, x: ['1/3'] }, 'not feasible'],
  [{ ...byHand, x: [2.5] }, 'integer or a fraction'],
  [{ ...byHand, x: ['1/0'] }, 'integer or a fraction'],
  [{ ...byHand, mu: null }, 'too small'],
  [{ ...byHand, mu: '-1' }, 'positive'],
  [{ ...byHand, version: 3 }, 'version 1 or 2'],
  [null, 'version 1'],
  [withProof({ cuts: ['2/5', '2', '6'] }), 'leave out'],
  [withProof({ cuts: ['0', '2', '28/5'] }), 'leave out'],
  [withProof({ cuts: ['6', '7', '8'] }), 'leave out'],
  [withProof({ cuts: ['0', '7', '6'] }), 'do not rise'],
  [withProof({ cuts: ['0', '6'] }), 'list of 3'],
  [withProof({ cuts: ['0'], pieces: [] }), 'list of pieces'],
  [withProof({ normal: ['2'] }), 'leave out'],
  [withProof({ pieces: [{ ...left, tau: ['-1'] }, right] }), 'too small'],
  [withProof({ pieces: [{ ...left, sigma: '-1/9' }, right] }), 'too small'],
  [withProof({ pieces: [{ ...left, tau: [] }, right] }), 'list of 1'],
  [
    withProof({ pieces: [left, { normal: ['1'], cuts: ['3', '6'], pieces: [{ ...right, tau: ['1/2', '0'] }] }] }),
    'leave out',
  ],
  // G is zero there, and the slope is not.
  [{ ...byHand, lowerBound: '-999', proof: { alpha: '0', sigma: '2', tau: [] } }, 'no bound'],
  [{ ...byHand, lowerBound: '9'.repeat(121) }, 'limit of 120 digits'],
  [
    {
      ...byHand,
      proof: list(300, () => 0).reduce((inner) => ({ normal: ['1'], cuts: ['0', '6'], pieces: [inner] }), left),
    },
    'limit of 200 levels',
  ],
])('a tampered certificate fails (%#)', (certificate, cause) => expect(() => check(certificate)).toThrow(cause))

test('a singular G is allowed where the slope along it vanishes', () =>
  expect(check({ ...byHand, lowerBound: '-3/2', proof: { alpha: '1', sigma: '1', tau: [] } }).lower.toFraction()).toBe(
    '-3/2',
  ))

test('a certificate fails for a problem that it is not about', () => {
  expect(() => check(byHand, { ...problem, r: -0.001 })).toThrow('do not prove')
  expect(() => check({ ...byHand, mu: '2' }, { ...problem, rung: 'well' })).toThrow('"mu": "1"')
})

test('elimination agrees with eigenvalues on which forms have a least value, and with a linear solve on what it is', () => {
  const random = randomSource(4)
  for (let round = 0; round < 300; round++) {
    const n = 1 + (round % 4)
    const data = { ...KINDS.smallIntegers(random, n), lambda: 0 }
    const point = { varsigma: 0, sigma: random.integer(0, 5) + 0.37 }
    const exact = proofSubjectOf(data, decimalData(data), new Fraction(1))
    const least = boundExactly(exact, { sigma: [exactly(point.sigma)], varsigma: ZERO })
    expect(least?.valueOf() ?? null).toEqual(dual(data, 1, point) && expect.closeTo(dual(data, 1, point).value, 8))
  }
})

// Over the disc of radius 2, −x² goes down to −4. Over the strip −1 ≤ x ≤ 1 it goes down to −1.
const DISC = {
  rung: 'quadratic',
  Q: [
    [-2, 0],
    [0, 0],
  ],
  f: [0, 0],
  B: [[0, 0]],
  lambda: 0,
  H: [
    [-2, 0],
    [0, -2],
  ],
  b: [0, 0],
  c: 4,
  delta: 0,
}
const claim = (lowerBound, proof, rest) => ({ version: 1, mu: '1', x: ['0', '0'], lowerBound, proof, ...rest })
const leaf = (sigma, ...tau) => ({ alpha: '0', sigma, tau })
const split = (normal, cuts, ...pieces) => ({ normal, cuts, pieces })

test('a strip in another direction does not vouch for a split’s ends', () => {
  const narrow = split(['1', '0'], ['-1', '1'], leaf('0', '0', '1'))
  expect(() => check(claim('-1', split(['0', '1/2'], ['-1', '1'], narrow)), DISC)).toThrow('leave out')
})

test('a strip in the same direction does', () => {
  const halves = split(
    ['1', '0'],
    ['-2', '0', '2'],
    split(['1', '0'], ['-2', '0'], leaf('1', '0', '0')),
    split(['1', '0'], ['0', '3'], leaf('1', '0', '0')),
  )
  expect(check(claim('-4', halves), DISC).lower.toFraction()).toBe('-4')
  // The left half now has one end from its strip, and the other from the disc.
  halves.cuts[0] = '-5'
  halves.pieces[0].cuts = ['-3', '0']
  expect(check(claim('-4', halves), DISC).lower.toFraction()).toBe('-4')
})

test('version 2 is about the numbers as typed, and version 1 about their decimals', () => {
  // The least of −x²/3 is −4/3, and that of its rounding is a hair higher.
  const third = parseFormula('min -x^2/3 s.t. x^2 + y^2 <= 4')
  const bound = claim('-13333333333333332/10000000000000000', leaf('3333333333333333/10000000000000000'))
  expect(check(bound, third).lower.gt(new Fraction(-4, 3))).toBe(true)
  expect(() => check({ ...bound, version: 2 }, third)).toThrow('no bound')
  expect(check(claim('-4/3', leaf('1/3'), { version: 2 }), third).lower.toFraction()).toBe('-4/3')
})

test('only the symmetric part of a matrix counts', () => {
  // Q's upper triangle alone is that of a convex quadratic, but ½xᵀQx = x² + y² − 4xy is −4 at (√2, √2).
  const lopsided = {
    ...DISC,
    Q: [
      [2, 0],
      [-8, 2],
    ],
  }
  expect(() => check(claim('-3', leaf('0')), lopsided)).toThrow('no bound')
  expect(check(claim('-4', leaf('1')), lopsided).lower.toFraction()).toBe('-4')
})

test.each([
  [
    claim('-9', split(['1', '0'], ['-2', '2'], leaf('0', '1'))),
    {
      ...DISC,
      H: [
        [-2, 0],
        [0, 0],
      ],
    },
    'not negative definite',
  ],
  [claim('-9', leaf('1'), { x: 'ab' }), DISC, 'must be a list'],
  [claim('-9', { pieces: 'a' }), DISC, 'list of pieces'],
  [claim('-9', leaf('1'), { x: [['0'], '0'] }), DISC, 'integer or a fraction'],
  [claim('-9', leaf('1'), { mu: null }), { ...DISC, rung: 'fraction' }, 'positive'],
  [
    claim(
      '-9',
      split(
        ['1', '0'],
        list(20_002, (i) => String(i - 2)),
        ...list(20_001, () => leaf('1', '0')),
      ),
    ),
    DISC,
    'limit of 20000 pieces',
  ],
])('a certificate of the wrong shape fails (%#)', (certificate, data, cause) =>
  expect(() => check(certificate, data)).toThrow(cause),
)

test('a certificate that asks for too much arithmetic is refused before it is done', () => {
  const n = 60
  const diagonal = (entry) => list(n, (i) => list(n, (j) => (i === j ? entry : 0)))
  const large = { ...DISC, Q: diagonal(1), H: diagonal(-2), f: list(n, () => 0), b: list(n, () => 0) }
  const normal = list(n, (i) => `1/${10n ** 100n + BigInt(i)}`)
  expect(() => check(claim('0', split(normal, ['-2', '2'], leaf('0', '0')), { x: list(n, () => '0') }), large)).toThrow(
    'arithmetic',
  )
})
