// Whether a question's tolerance is so wide that one student's answer would be marked right for another student.
import { roundedDown } from '../core/problem/number.ts'
import { type Finding, Findings } from './format/findings.ts'
import { type Lesson, type Question, questionsOf, type Step, type Variant } from './format/lesson.ts'
import { askedScope, expectedValue, slackFor } from './homework/judge.ts'
import { drawFor, firstUnmet, isVaried } from './homework/variants.ts'

/** About so many scenes are solved, which keeps the check to a few seconds. */
const SOLVES = 150
const LEAST_VARIANTS = 12

/** Drawn variants, each followed by those that differ from it by one step in one number, since their answers are closest. */
function* trialVariants(lesson: Lesson): Generator<Variant> {
  const seen = new Set<string>()
  for (let draw = 0; draw < 4 * SOLVES; draw++) {
    const drawn = drawFor(lesson, 'student 1', draw)
    const neighbours = Object.entries(lesson.vary).flatMap(([name, values]): Variant[] => {
      const [own, sorted] = [drawn[name], values.toSorted((a, b) => a - b)]
      const nearest = sorted.find((value) => value > own) ?? sorted.findLast((value) => value < own)
      return nearest === undefined ? [] : [{ ...drawn, [name]: nearest }]
    })
    for (const variant of [drawn, ...neighbours]) {
      if (seen.size < seen.add(JSON.stringify(variant)).size) yield variant
    }
  }
}

interface Expected {
  value: number
  slack: number
  /** The solver cannot tell apart two values that are closer than this. */
  noise: number
}

function expectedIn(lesson: Lesson, step: Step, variant: Variant): [Question, Expected][] {
  const scope = askedScope({ lesson, step, variant })
  return step.questions.flatMap((question): [Question, Expected][] => {
    const value = question.kind === 'number' ? expectedValue(question, scope) : undefined
    if (value === undefined) return []
    const slack = slackFor(question, value, { ...scope, numbers: { ...variant, answer: value } })
    return [[question, { value, slack, noise: Math.max(scope.moment.answer.tolerance, 1e-6 * Math.abs(value)) }]]
  })
}

function warningAbout({ within, right }: Question, all: Expected[]): Finding[] {
  const pairs = all.flatMap((own) => all.map((other) => ({ own, other, apart: Math.abs(own.value - other.value) })))
  const [closest] = pairs
    .filter(({ own, other, apart }) => apart > Math.max(own.noise, other.noise) && apart <= own.slack + 1e-9)
    .sort((a, b) => a.apart - b.apart)
  if (!closest) return []
  const [own, other, tighter] = [closest.own.value, closest.other.value, roundedDown(closest.apart / 4, 1)].map(
    (value) => Number(value.toPrecision(7)),
  )
  const message =
    `A student whose answer is ${own} would be marked right for ${other}, which is another student’s answer, ` +
    `since the tolerance is ${within?.text ?? '1%'}. Write “within: ${tighter}”, or vary the numbers in larger steps.`
  return [{ line: (within ?? right).line, message, isError: false }]
}

/** Tries a sample of the variants, so it can miss a close pair. It pauses after each scene that it solves. */
export function* toleranceWarnings(lesson: Lesson): Generator<void, Finding[]> {
  const steps = lesson.steps.filter(({ questions }) => questions.some(({ kind }) => kind === 'number'))
  if (!isVaried(lesson) || !steps.length) return []
  const found = new Map(questionsOf(lesson).map(({ question }): [Question, Expected[]] => [question, []]))
  // A draw that makes a scene invalid is given to no student, so its refusal is not reported.
  const ignored = new Findings()
  let [solves, kept] = [0, 0]
  for (const variant of trialVariants(lesson)) {
    if (solves++ > (kept < LEAST_VARIANTS ? 3 * SOLVES : SOLVES)) break
    yield
    if (ignored.attempt(1, () => firstUnmet(lesson, variant)) !== -1) continue
    kept++
    for (const step of steps) {
      solves++
      yield
      for (const [question, expected] of ignored.attempt(1, () => expectedIn(lesson, step, variant)) ?? []) {
        found.get(question)?.push(expected)
      }
    }
  }
  return [...found].flatMap(([question, all]) => warningAbout(question, all))
}
