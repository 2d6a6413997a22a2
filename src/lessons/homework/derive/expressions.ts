// Whether a typed expression has the values of the right one.
import { quoted } from '../../../core/problem/characters.ts'
import { refuse } from '../../../core/problem/problem.ts'
import type { Program } from '../../../core/program/program.ts'
import { counted, formatNumber } from '../../../core/words/numbers.ts'
import { isClose, type Point, valueAt } from '../values.ts'
import type { ExpressionKey } from './key.ts'
import { pointText, shownLetter } from './points.ts'
import { type Outcome, type Renaming, renamingsOf } from './renaming.ts'

export const LEAST_SAMPLES = 6

/** The letters that textbooks give to multipliers. Any other is more likely a slip, or a name such as f. */
const MULTIPLIER = /^(?:\p{Script=Greek}|[lpuvwy])(?:\d*|_\w)$/u

/** The letters of an answer that must stand for multipliers. Throws a ProblemError if they cannot. */
export function multipliersIn({ variables: used }: Program, key: ExpressionKey): string[] {
  const own = used.filter((name) => !key.variables.includes(name))
  const names = key.multipliers.map(({ name }) => name)
  const letters = `The letters here are ${[...key.variables, ...names].map(shownLetter).join(', ')}.`
  const unknown = own.find((name) => !names.includes(name) && !(names.length && MULTIPLIER.test(name)))
  if (unknown) refuse(`${quoted(shownLetter(unknown))} is not known. ${letters}`)
  if (own.length > names.length) refuse(`This has ${counted(own.length, 'multiplier')}, which is too many. ${letters}`)
  return own
}

/** A point of the key, in the answer's names. */
function renamed(point: Point, renaming: Renaming): Point {
  const taken = [...renaming].flatMap(([own, { name }]) => [own, name])
  return Object.fromEntries([
    ...Object.entries(point).filter(([name]) => !taken.includes(name)),
    ...[...renaming].map(([own, { name, factor }]) => [own, point[name] / factor]),
  ])
}

function compared({ objective, variables }: Program, key: ExpressionKey, renaming: Renaming, share: number): Outcome {
  const samples = key.samples()
  const size = samples.map(({ value }) => Math.abs(value)).sort((a, b) => a - b)[samples.length >> 1]
  let agreed = 0
  for (const { point: theirs, value: wanted } of samples) {
    const point = renamed(theirs, renaming)
    const value = valueAt(objective, point)
    // Two right forms may differ in their domains, as log(xy) and log x + log y do, or (λ² − 1)/(λ − 1) and λ + 1.
    if (Number.isNaN(value) && Object.values(theirs).some((entry) => entry <= 0 || Number.isInteger(entry))) continue
    if (!isClose(value, wanted, share, size)) {
      const isShown = (name: string): boolean => variables.includes(name) || !key.variables.includes(name)
      const shown = Object.entries(point).filter(([name]) => isShown(name) || key.usesVariables)
      const what = Number.isNaN(value)
        ? 'has no value, but it should have one'
        : `is ${formatNumber(value, 6, 1e-12 * size)}, which is too ${value > wanted ? 'high' : 'low'}`
      return { mark: 'wrong', cause: `At ${pointText(Object.fromEntries(shown))}, your formula ${what}.` }
    }
    agreed++
  }
  return agreed >= LEAST_SAMPLES
    ? { mark: 'right' }
    : { mark: 'unread', cause: 'There are too few points at which this formula can be tested.' }
}

/** Values are equal if they are within `share` of each other. */
export function compareExpression(answer: Program, whole: ExpressionKey, share: number): Outcome {
  const own = multipliersIn(answer, whole)
  const { withSignsKept } = whole
  const key = withSignsKept && own.length <= withSignsKept.multipliers.length ? withSignsKept : whole
  const names = key.multipliers.map(({ name }) => name)
  const { list, isAll } = renamingsOf(own, names, (mine, theirs) => {
    if (!key.isWritten) return key.multipliers[names.indexOf(theirs)].isFree ? [1, -1] : [1]
    return mine === theirs || !(names.includes(mine) || own.includes(theirs)) ? [1] : []
  })
  const outcomes = list.map((renaming) => compared(answer, key, renaming, share))
  const [likeliest] = outcomes
  return (
    outcomes.find(({ mark }) => mark === 'right') ??
    (isAll ? likeliest : { mark: 'unread', cause: `${likeliest.cause} Your multipliers may be in another order.` })
  )
}
