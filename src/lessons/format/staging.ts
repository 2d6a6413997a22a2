// From a step's scene to a setup, and back.
import { Document, isSeq, visit } from 'yaml'
import { parseFormula } from '../../core/parse.ts'
import { quoted } from '../../core/problem/characters.ts'
import { parseProblem } from '../../core/problem/file/read.ts'
import { formatProblem } from '../../core/problem/file/write.ts'
import { parseNumber } from '../../core/problem/number.ts'
import { formatFormula } from '../../core/problem/print.ts'
import { type Problem, ProblemError, refuse } from '../../core/problem/problem.ts'
import { paperFormIn, type Subject } from '../../core/program/subject.ts'
import { isLaterNotation } from '../../core/released/notation.ts'
import { finish } from '../../core/solvers/ellipsoid/solve.ts'
import { type Moment, momentOf } from '../../scene/moment/moment.ts'
import { solveAt } from '../../scene/oracle/solve.ts'
import { BLANK_DRAFT, type Draft, draftOf } from '../../scene/setup/draft/draft.ts'
import {
  draftFault,
  readingOfFormula,
  shownSubjectOf,
  subjectOfDraft,
  traitsOfDraft,
  withFormula,
} from '../../scene/setup/draft/formula.ts'
import { EXAMPLE_IDS, exampleDraft, exampleLike, type Setup } from '../../scene/setup/draft/setup.ts'
import type { Secret } from '../../scene/setup/secrets.ts'
import { DEFAULT_SETTING } from '../../scene/setup/setting.ts'
import { chosenViews, viewsFor } from '../../scene/setup/views.ts'
import { valueIn } from './conditions.ts'
import { atLine, LESSON_LIMITS, type SceneKeys, type Staging, type Variant } from './lesson.ts'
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

/** Without “version: 2” a formula is read in the paper's form if it has one. A draw that has none is then passed over. */
function draftOfFormula(formula: string, numbers: Variant, name: string, isTyped: boolean): Draft {
  const typed = typedFormula(formula, numbers)
  const reading = readingOfFormula(typed)
  const isVaried = filled(formula, numbers) !== formula
  const isLater = (): boolean => isLaterNotation(typed) || /[\u{1d400}-\u{1d7ff}ℎˆ]/u.test(typed)
  const canBeTyped =
    isTyped || (!isVaried && !(reading instanceof ProblemError) && (!paperFormIn(reading.program) || isLater()))
  if (canBeTyped && reading instanceof ProblemError) throw reading
  if (canBeTyped) return withFormula({ ...BLANK_DRAFT, name }, typed)
  try {
    const read = parseFormula(typed)
    // Signs that a varied number has doubled up are tidier when written afresh.
    return withFormula(
      { ...BLANK_DRAFT, name },
      /\(-[\d.]+\)/.test(typed) && typed !== formula ? formatFormula(read) : typed,
      true,
    )
  } catch (error) {
    if (error instanceof ProblemError && !(reading instanceof ProblemError)) {
      refuse(`${error.message} To read it as a program, put “version: 2” at the top.`)
    }
    throw error
  }
}

function draftFor({ keys, lines, line, isTyped = false }: Staging, numbers: Variant, name: string): Draft {
  const { example, formula, problem } = keys
  return atLine((example ? lines.example : formula ? lines.formula : lines.problem) ?? line, () => {
    if (example) {
      return (
        exampleDraft(example) ??
        refuse(`There is no example ${quoted(example)}. The examples are ${EXAMPLE_IDS.join(', ')}.`)
      )
    }
    const draft = formula
      ? draftOfFormula(formula, numbers, name, isTyped)
      : draftOf({ name, ...parseProblem(JSON.stringify({ version: 2, ...filled(problem, numbers) }), refuse) })
    if (traitsOfDraft(draft).variables > LESSON_LIMITS.variables) {
      refuse(`A lesson’s problem can have at most ${LESSON_LIMITS.variables} variables.`)
    }
    return draft
  })
}

/** Throws a LessonError if the scene is not valid with these numbers. */
export function setupFor(staging: Staging, numbers: Variant, name: string): Setup {
  const { keys, lines, line } = staging
  const draft = draftFor(staging, numbers, name)
  const traits = traitsOfDraft(draft)
  const { variables, constraints } = traits
  const fail = (key: keyof SceneKeys, cause: string): never => atLine(lines[key] ?? line, () => refuse(cause))
  const numberOf = (key: keyof SceneKeys, text?: string): number | null =>
    text === undefined || (key === 'sigma' && text === 'best')
      ? null
      : atLine(lines[key] ?? line, () => parseNumber(filled(text, numbers)))
  const [mu, varsigma, splits] = (['mu', 'varsigma', 'splits'] as const).map((key) => numberOf(key, keys[key]))
  const [x, sigma] = (['x', 'sigma'] as const).map((key) => keys[key]?.map((entry) => numberOf(key, entry)) ?? null)
  const placeOf = (key: 'constraint' | 'pair', text: string): number =>
    key === 'pair' && text === 'varsigma' && traits.hasWell
      ? constraints
      : /^[1-9]\d*$/.test(text) && Number(text) <= constraints
        ? Number(text) - 1
        : fail(key, `${quoted(text)} is no constraint’s number. This problem has ${constraints}.`)
  const pair = keys.pair?.map((text) => placeOf('pair', text)) ?? null
  const offered = viewsFor(traits).map(({ id }) => id)
  const absent = keys.views?.find((id) => !offered.includes(id))
  if (absent) fail('views', `This problem has no view “${absent}”. Its views are ${offered.join(', ')}.`)
  if (x && x.length !== variables) fail('x', `x needs ${variables} ${variables === 1 ? 'entry' : 'entries'}.`)
  if (sigma && sigma.length > constraints) {
    fail('sigma', `sigma has more entries than the problem has constraints, which is ${constraints}.`)
  }
  if (pair && (pair.length !== 2 || pair[0] === pair[1])) fail('pair', 'pair needs two different multipliers.')
  if (mu !== null && !traits.hasMu) fail('mu', 'This problem has no fraction, and so no μ.')
  if (varsigma !== null && !sigma && constraints) fail('varsigma', 'varsigma needs sigma beside it.')
  if (splits !== null && !(Number.isInteger(splits) && splits >= 0)) fail('splits', 'splits must be a whole number.')
  const prices = [
    ...Array.from({ length: constraints }, (_, i) => sigma?.[i] ?? null),
    varsigma ?? (traits.hasMatrices && !staging.isTyped ? 0 : null),
  ]
  return {
    ...DEFAULT_SETTING,
    draft,
    mu,
    splits,
    primalProbe: x as number[] | null,
    dualProbe: sigma || varsigma !== null ? prices : null,
    picked: keys.constraint ? placeOf('constraint', keys.constraint) : null,
    pair: pair as [number, number] | null,
    letters: keys.symbol === 'lambda' ? 'lambda' : 'paper',
    layout: 'overview',
    objective: keys.objective ?? DEFAULT_SETTING.objective,
    muAxis: keys.muAxis ?? DEFAULT_SETTING.muAxis,
    isLevelled: keys.levelled ?? null,
    showsGradients: keys.gradients ?? false,
    views: keys.views ?? null,
    maximised: keys.maximised ?? null,
  }
}

/** Solves a setup here and now. Throws a ProblemError if its problem is invalid. */
export function momentFor(setup: Setup, hidden: Secret[] = []): Moment {
  const fault = draftFault(setup.draft)
  if (fault) refuse(fault.message)
  return momentOf(finish(solveAt(shownSubjectOf(setup) as Subject, setup.mu)), setup, { hidden })
}

function problemKeys(draft: Draft): SceneKeys {
  const example = exampleLike(draft)
  if (example) return { example }
  if (draft.formula) return { formula: draft.formula.replace(/\s*\n\s*(?=s\.t\.)/, ' ') }
  return { problem: { ...JSON.parse(formatProblem(subjectOfDraft(draft)?.paper as Problem)), version: undefined } }
}

/** The YAML of a scene that sets this setup. Unless it `namesProblem`, it keeps that of the step before. */
export function sceneYaml(setup: Setup, namesProblem: boolean, hide: Secret[] = []): string {
  const { draft, mu, primalProbe, dualProbe, objective, muAxis, isLevelled } = setup
  const traits = traitsOfDraft(draft)
  const prices =
    dualProbe?.length === traits.constraints + 1
      ? traits.hasMatrices
        ? momentFor(setup).probe?.prices
        : dualProbe
      : undefined
  const sigma = prices?.slice(0, -1).map((price) => price ?? 'best')
  const document = new Document({
    ...(namesProblem && problemKeys(draft)),
    views: chosenViews(setup, traits).map(({ id }) => id),
    maximised: setup.maximised ?? undefined,
    mu: mu === null || !traits.hasMu ? undefined : Number(mu.toPrecision(6)),
    // A probe can be on the rim, or a hair inside the boundary, so it keeps every digit.
    x: primalProbe?.length === traits.variables ? primalProbe : undefined,
    varsigma: (traits.hasWell ? prices?.at(-1) : null) ?? undefined,
    sigma: traits.constraints > 1 ? sigma : sigma?.[0],
    constraint: setup.picked === null ? undefined : setup.picked + 1,
    pair: setup.pair?.map((at) => (at < traits.constraints ? at + 1 : 'varsigma')),
    symbol: setup.letters !== 'paper' && !draft.cells && !traits.hasWell ? 'lambda' : undefined,
    objective: objective === DEFAULT_SETTING.objective ? undefined : objective,
    muAxis: muAxis === DEFAULT_SETTING.muAxis ? undefined : muAxis,
    splits: setup.splits ?? undefined,
    levelled: isLevelled ?? undefined,
    gradients: setup.showsGradients || undefined,
    hide: hide.length ? hide : undefined,
  })
  visit(document, (_, node) => void (isSeq(node) && (node.flow = true)))
  return document.toString({ lineWidth: 0, flowCollectionPadding: false })
}
