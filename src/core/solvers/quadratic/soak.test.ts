// `npm run soak` runs this with 20,000 programs.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fewer, list, randomSource } from '../../../testing/problems.js'
import {
  heightOf,
  lagrangianOf,
  missesOf,
  programs,
  randomProgram,
  searched,
  textOf,
} from '../../../testing/programs.js'
import { dualAt, kktPoints, parseProgram, solveProgram } from '../../library.ts'

const TOTAL = import.meta.env.MODE === 'soak' ? 20_000 : fewer(500)
const isNear = (one, other, share = 1e-6) => one === other || Math.abs(one - other) <= share * (1 + Math.abs(other))
const signOf = ({ sense }) => (sense === 'max' ? -1 : 1)

function faultsOf(data, seed) {
  const program = parseProgram(textOf(data))
  const { value, x, dual, certified, ray, escape, status, hasGap } = solveProgram(program)
  const [sign, found, random] = [signOf(data), searched(data, seed, 600), randomSource(seed)]
  const anywhere = list(20, () => list(data.n, () => 3 * random.normal()))
  const checks = {
    unsettled: !certified && data.n <= 2,
    beaten: certified && found && sign * (found.value - value) < -1e-5 * (1 + Math.abs(found.value)),
    'wrong point': x && (!isNear(heightOf(data, x), value) || missesOf(data, x).some((miss) => miss > 1e-7)),
    'dual past primal': sign * (dual.value - value) > 1e-6,
    'wrong multipliers': dual.multipliers && !isNear(dualAt(program, dual.multipliers), dual.value, 1e-5),
    'wrong ray': ray && anywhere.some((at) => sign * (lagrangianOf(data, at, ray) - heightOf(data, at)) <= 0),
    'no way off':
      certified &&
      /unbounded|unattained/.test(status) &&
      !escape?.points.every((at) => missesOf(data, at).every((miss) => miss <= 1e-8 * (1 + Math.hypot(...at) ** 2))),
    'KKT point missed':
      data.n <= 2 && x && dual.multipliers && !hasGap && !kktPoints(program).some((one) => isNear(one.value, value)),
  }
  return Object.keys(checks).filter((name) => checks[name])
}

test.each([
  ['one or two', undefined, TOTAL],
  ['four', 4, TOTAL / 20],
])('in %s variables, a plain search cannot beat what is proved', { timeout: 3_600_000 }, (_, n, count) => {
  const failures = list(Math.ceil(count), (seed) => {
    const data = randomProgram(seed, n)
    return faultsOf(data, seed).map((fault) => `${fault}: ${textOf(data)}`)
  })
  expect(failures.flat()).toEqual([])
})

test('weak duality: d lies under L everywhere, and under the dual’s value', () =>
  fc.assert(
    fc.property(programs(), ({ seed, data }) => {
      const [program, sign, random] = [parseProgram(textOf(data)), signOf(data), randomSource(seed)]
      const best = sign * solveProgram(program).dual.value
      for (let round = 0; round < 8; round++) {
        const sigma = data.constraints.map((one) => random.integer(one.sign === '=' ? -6 : 0, 8) / 2)
        const d = sign * dualAt(program, sigma)
        const lowest = sign * lagrangianOf(data, list(data.n, random.normal), sigma)
        expect(d).toBeLessThanOrEqual(Math.min(best, lowest) + 1e-6 * (1 + Math.abs(lowest)))
      }
    }),
    { seed: 20, numRuns: fewer(150) },
  ))

test('reordering, rescaling and shifting change no answer', () =>
  fc.assert(
    fc.property(programs(), ({ seed, data }) => {
      const random = randomSource(seed)
      const power = () => 10 ** random.integer(-6, 6)
      const changes = {
        scales: seed % 2 ? list(data.n, power) : [],
        shifts: list(data.n, () => random.integer(-9, 9) * 10 ** random.integer(0, 6)),
        weights: list(5, power),
      }
      const [plain, moved] = [
        textOf(data),
        textOf({ ...data, constraints: data.constraints.toReversed() }, changes),
      ].map((text) => parseProgram(text))
      const [one, other] = [plain, moved].map(solveProgram)
      expect([other.status, other.hasGap, kktPoints(moved).length]).toEqual([
        one.status,
        one.hasGap,
        kktPoints(plain).length,
      ])
      expect(isNear(other.value / changes.weights[0], one.value)).toBe(true)
      expect(isNear(other.dual.value / changes.weights[0], one.dual.value, 1e-5)).toBe(true)
    }),
    { seed: 21, numRuns: fewer(150) },
  ))
