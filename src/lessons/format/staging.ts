// From a step's scene to a setup.
import { quoted } from '../../core/problem/characters.ts'
import { parseProblem } from '../../core/problem/file/read.ts'
import { parseNumber } from '../../core/problem/number.ts'
import { ProblemError, refuse } from '../../core/problem/problem.ts'
import { counted } from '../../core/words/numbers.ts'
import { BLANK_DRAFT, type Draft, draftOf } from '../../scene/setup/draft/draft.ts'
import { readingOfFormula, traitsOfDraft, withFormula } from '../../scene/setup/draft/formula.ts'
import '../../scene/setup/draft/installReader.ts'
import { EXAMPLE_IDS, exampleDraft, type Setup } from '../../scene/setup/draft/setup.ts'
import { DEFAULT_SETTING } from '../../scene/setup/setting.ts'
import { viewsFor } from '../../scene/setup/views.ts'
import { valueIn } from './conditions.ts'
import { atLine, LESSON_LIMITS, type SceneKeys, type Staging, type Variant } from './lesson.ts'
import { checkReleased, releasedDraft } from './released.ts'
import { inFormula, withNumbers } from './splice.ts'

function filled<Value>(value: Value, numbers: Variant): Value {
  if (typeof value === 'string') {
    return withNumbers(value, (expression, before, after) =>
      inFormula(valueIn(expression, { moment: null, numbers }), before, after),
    ) as Value
  }
  if (typeof value !== 'object' || !value) return value
  return (
    Array.isArray(value)
      ? value.map((item) => filled(item, numbers))
      : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, filled(item, numbers)]))
  ) as Value
}

export const typedFormula = (formula: string, numbers: Variant): string =>
  filled(formula, numbers)
    .trim()
    .replace(/ s\.t\. /, '\ns.t. ')

function draftOfFormula(formula: string, numbers: Variant, name: string, version: number): Draft {
  const typed = typedFormula(formula, numbers)
  if (version < 3) return releasedDraft(typed, name, version, filled(formula, numbers) !== formula)
  const reading = readingOfFormula(typed)
  if (reading instanceof ProblemError) throw reading
  return withFormula({ ...BLANK_DRAFT, name }, typed)
}

function draftFor({ keys, lines, line, version }: Staging, numbers: Variant, name: string): Draft {
  const { example, formula, problem } = keys
  return atLine((example ? lines.example : formula ? lines.formula : lines.problem) ?? line, () => {
    if (example) {
      const draft =
        exampleDraft(example) ??
        refuse(`There is no example ${quoted(example)}. The examples are ${EXAMPLE_IDS.join(', ')}.`)
      return version < 3 ? checkReleased(draft) : draft
    }
    const draft = formula
      ? draftOfFormula(formula, numbers, name, version)
      : draftOf({ name, ...parseProblem(JSON.stringify({ version: 2, ...filled(problem, numbers) }), refuse) })
    if (traitsOfDraft(draft).variables > LESSON_LIMITS.variables) {
      refuse(`A lesson’s problem can have at most ${LESSON_LIMITS.variables} variables.`)
    }
    return draft
  })
}

/** Throws a LessonError if the scene is not valid with these numbers. */
export function setupFor(staging: Staging, numbers: Variant, name: string): Setup {
  const { keys, lines, line, version } = staging
  const draft = draftFor(staging, numbers, name)
  const traits = traitsOfDraft(draft)
  const { variables, constraints } = traits
  const fail = (key: keyof SceneKeys, cause: string): never => atLine(lines[key] ?? line, () => refuse(cause))
  const numberOf = (key: keyof SceneKeys, text?: string): number | null =>
    text === undefined || (key === 'sigma' && text === 'best')
      ? null
      : atLine(lines[key] ?? line, () => parseNumber(filled(text, numbers)))
  const [mu, varsigma, splits, ascentStep] = (['mu', 'varsigma', 'splits', 'ascent'] as const).map((key) =>
    numberOf(key, keys[key]),
  )
  const [x, sigma] = (['x', 'sigma'] as const).map((key) => keys[key]?.map((entry) => numberOf(key, entry)) ?? null)
  const placeOf = (key: 'constraint' | 'pair', text: string): number =>
    key === 'pair' && text === 'varsigma' && traits.hasWell
      ? constraints
      : /^[1-9]\d*$/.test(text) && Number(text) <= constraints
        ? Number(text) - 1
        : fail(
            key,
            `${quoted(text)} is not the number of a constraint. This problem has ${counted(constraints, 'constraint')}.`,
          )
  const pair = keys.pair?.map((text) => placeOf('pair', text)) ?? null
  const offered = viewsFor(traits).map(({ id }) => id)
  const absent = keys.views?.find((id) => !offered.includes(id))
  if (absent) fail('views', `This problem has no view “${absent}”. Its views are ${offered.join(', ')}.`)
  if (x && x.length !== variables) {
    fail('x', `“x” needs one entry for each variable, and this problem has ${variables}.`)
  }
  if (sigma && sigma.length > constraints) {
    fail(
      'sigma',
      `This lists ${counted(sigma.length, 'multiplier')}, but the problem has ${counted(constraints, 'constraint')}.`,
    )
  }
  if (pair && (pair.length !== 2 || pair[0] === pair[1])) fail('pair', '“pair” must name two different multipliers.')
  if (mu !== null && !traits.hasMu) fail('mu', 'This problem has no μ, because it has no fraction.')
  if (varsigma !== null && !sigma && constraints) {
    fail('varsigma', 'A scene that sets “varsigma” must also set “sigma”.')
  }
  if (splits !== null && !(Number.isInteger(splits) && splits >= 0)) fail('splits', '“splits” must be a whole number.')
  if (ascentStep !== null && !(ascentStep > 0)) fail('ascent', 'The step size of dual ascent must be positive.')
  const prices = [
    ...Array.from({ length: constraints }, (_, i) => sigma?.[i] ?? null),
    varsigma ?? (traits.hasMatrices && version < 2 ? 0 : null),
  ]
  const letters = keys.letters ?? staging.letters
  return {
    ...DEFAULT_SETTING,
    draft,
    mu,
    splits,
    primalProbe: x as number[] | null,
    dualProbe: sigma || varsigma !== null ? prices : null,
    picked: keys.constraint ? placeOf('constraint', keys.constraint) : null,
    pair: pair as [number, number] | null,
    letters: keys.symbol === 'lambda' ? 'lambda' : letters,
    layout: letters === 'paper' ? 'overview' : 'exercise',
    ascentStep,
    objective: keys.objective ?? DEFAULT_SETTING.objective,
    muAxis: keys.muAxis ?? DEFAULT_SETTING.muAxis,
    isLevelled: keys.levelled ?? null,
    showsGradients: keys.gradients ?? false,
    views: keys.views ?? null,
    maximised: keys.maximised ?? null,
  }
}
