// `npm run soak` runs this with 2,000 random expressions and as many quadratic programs.
import { expect, test } from 'vitest'
import { leastAt, read, solved } from '../../../testing/general.js'
import { plainSearch, randomGeneral } from '../../../testing/generalPrograms.js'
import { fewer, list } from '../../../testing/problems.js'
import { randomProgram, textOf } from '../../../testing/programs.js'
import { parseProgram, solveProgram } from '../../library.ts'

const TOTAL = import.meta.env.MODE === 'soak' ? 2000 : fewer(40)
const isBelow = (one, other, share = 1e-6) =>
  one < other && !(other - one <= share * (1 + Math.abs(one)) && one > -Infinity)

function faultsOf(data, seed) {
  const { text, sign, objective, constraints } = data
  const heightAt = (x) => sign * objective.at(x)
  const found = plainSearch(data, heightAt, constraints, seed)
  let solution
  try {
    solution = solved(text)
  } catch (error) {
    if (error.name !== 'ProblemError') throw error
    return found.x && !/overflow/.test(error.message) ? ['refused'] : []
  }
  const { value, x, bound, certified, dual } = solution
  const sigma = dual.multipliers ?? constraints.map(() => 1)
  const least = leastAt(read(text), sigma)
  const lagrangianAt = (at) => constraints.reduce((sum, k, i) => sum + sigma[i] * k.at(at), heightAt(at))
  const lowest = plainSearch(data, lagrangianAt, [], seed, 500).value
  const checks = {
    'bound beaten': isBelow(found.value, sign * bound, 1e-9),
    'certified answer beaten': certified && isBelow(found.value, sign * value),
    'wrong value': x && certified && Math.abs(heightAt(x) - sign * value) > 1e-4 * (1 + Math.abs(value)),
    'infeasible point':
      x && certified && constraints.some(({ at, isEquation }) => (isEquation ? Math.abs(at(x)) : at(x)) > 1e-6),
    'dual past the optimum': sign * dual.value > sign * value,
    'd past a feasible value': (certified || least.isProved) && isBelow(found.value, sign * least.value),
    'proved d beaten': least.isProved && isBelow(lowest, sign * least.value),
    'proved D beaten': dual.isProved && least.isProved && isBelow(sign * dual.value, sign * least.value, 1e-5),
  }
  return Object.keys(checks).filter((name) => checks[name])
}

test('on random expressions, a plain search cannot beat what is proved', { timeout: 3_600_000 }, () => {
  const failures = list(TOTAL, (seed) => {
    const data = randomGeneral(seed)
    return faultsOf(data, seed).map((fault) => `${fault}: ${data.text}`)
  })
  expect(failures.flat()).toEqual([])
})

test('on random quadratic programs, what is proved agrees with the algebraic solver', { timeout: 3_600_000 }, () => {
  const differs = (one, other, share) => isBelow(one, other, share) || isBelow(other, one, share)
  let unproved = 0
  const failures = list(TOTAL, (seed) => textOf(randomProgram(seed))).filter((text) => {
    const [ours, exact] = [solved(text), solveProgram(parseProgram(text))]
    unproved += Number(!ours.certified)
    const isWrong = ours.certified && (ours.status !== exact.status || differs(ours.value, exact.value))
    return isWrong || (ours.dual.isProved && differs(ours.dual.value, exact.dual.value, 1e-5))
  })
  expect(failures).toEqual([])
  expect(unproved).toBeLessThanOrEqual(1 + TOTAL / 25)
})
