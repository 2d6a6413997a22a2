// A lesson as it is read from Markdown. docs/lessons.md describes the format.
import { type Field, ProblemError } from '../../core/problem/problem.ts'
import type { Letters } from '../../core/words/names.ts'
import type { Secret } from '../../scene/setup/secrets.ts'
import type { Setting } from '../../scene/setup/setting.ts'

export const LESSON_VERSION = 3

export const LESSON_LIMITS = {
  characters: 60_000,
  steps: 60,
  questions: 100,
  yamlBlock: 10_000,
  withPictures: 1_200_000,
  /** Paragraphs, items and cells. */
  blocks: 10_000,
  /** Of one formula, before and after its macros are expanded. */
  tex: 4000,
  macros: 200,
  expansions: 500,
  /** Characters of all the formulas, typeset. */
  html: 12_000_000,
  variables: 10,
  varied: 20,
  values: 1000,
}

export class LessonError extends ProblemError {
  constructor(
    readonly line: number,
    readonly reason: string,
  ) {
    super(`Line ${line}: ${reason}`)
  }
}

/** Runs `work`, and adds the line number to any ProblemError that it throws. */
export function atLine<Result>(line: number, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw error instanceof ProblemError && !(error instanceof LessonError)
      ? new LessonError(line, error.message)
      : error
  }
}

/** Text with the line on which it was written. */
export interface Located {
  text: string
  line: number
}

export const located = (text: string | undefined, line: number): Located | null =>
  text === undefined ? null : { text, line }

/** `live` holds an expression, and a picture's text describes it. A `ref` to an equation lasts only while the lesson is read. */
export interface Leaf extends Located {
  kind: 'text' | 'code' | 'tex' | 'display' | 'live' | 'ref' | 'picture'
  /** The text that touches a live number on each side. */
  between?: [string, string]
  source?: string
}

/** Only the tags in markdown/blocks.ts can occur. */
export interface Element {
  kind: 'element'
  tag: string
  line: number
  children: Block[]
  href?: string
  /** The id of the step that a link opens. */
  step?: string
  /** The first number of a list, and the number of the footnote that is referred to. */
  start?: number
  note?: number
}

export type Block = Leaf | Element

/** A scene's keys, as text that may hold placeholders. */
export interface SceneKeys {
  example?: string
  formula?: string
  problem?: Record<string, unknown>
  views?: string[]
  maximised?: string
  mu?: string
  x?: string[]
  sigma?: string[]
  constraint?: string
  pair?: string[]
  symbol?: 'sigma' | 'lambda'
  letters?: Letters
  varsigma?: string
  objective?: Setting['objective']
  muAxis?: Setting['muAxis']
  splits?: string
  levelled?: boolean
  gradients?: boolean
  ascent?: string
}

export interface Staging {
  keys: SceneKeys
  /** These two are the lesson's. The scene's own keys may choose other letters. */
  version: number
  letters: Letters
  /** The line of each key. `line` is that of the whole block. */
  lines: Partial<Record<keyof SceneKeys, number>>
  line: number
}

/** A part of a lesson that links and hand-ins name. */
export interface Identified {
  id: string
  /** Whether the id is written down, and not made from the words. */
  hasOwnId: boolean
  line: number
}

export interface Question extends Identified {
  kind: 'do' | 'predict' | 'number' | 'derive'
  ask: Block[]
  /** A condition to meet, the number of the right option, the right number, or the right expression or problem. */
  right: Located
  /** The condition of a task that this question replaced. A screen that a student saved then is still marked by it. */
  formerly: Located | null
  within: Located | null
  options: Block[][]
  /** The parts of the problem that an answer may change. With `keeping`, a constraint may be kept or priced. */
  edit: (Field | 'mu' | 'objective' | 'constraints' | 'keeping')[]
  /** The scene that a prediction's reveal moves to. */
  then: Staging | null
  hint: Block[]
  correct: Block[]
  /** Feedback for a wrong answer. The first entry whose condition holds is shown. */
  wrong: { when: Located | null; say: Block[] }[]
}

export interface Step extends Identified {
  /** `title` is the heading as written, and `heading` is its parsed form. */
  title: string
  heading: Block[]
  /** A step with no scene shares the previous step's object, so scenes can be compared by identity. */
  staging: Staging
  hide: Secret[]
  /** The condition under which the step's text is true of the screen. */
  holds: Located | null
  /** Only varied numbers for which the scene meets this are drawn. */
  keep: Located | null
  text: Block[]
  questions: Question[]
}

export interface Lesson extends Identified {
  version: number
  /** What students' numbers are drawn from, with their identifiers. */
  seed: string
  title: string
  heading: Block[]
  source: string
  summary: Block[]
  /** Hidden throughout, whatever has been answered. */
  hide: Secret[]
  /** The values that each varied number can take. */
  vary: Record<string, number[]>
  keep: Located | null
  steps: Step[]
}

/** One student's values of the varied numbers. */
export type Variant = Record<string, number>

export interface Playing {
  lesson: Lesson
  step: Step
  variant: Variant
}

export const questionsOf = ({ steps }: Pick<Lesson, 'steps'>): { step: Step; question: Question }[] =>
  steps.flatMap((step) => step.questions.map((question) => ({ step, question })))

export const stagingsOf = ({ steps }: Lesson): Staging[] => [
  ...new Set(steps.flatMap(({ staging, questions }) => [staging, ...questions.flatMap(({ then }) => then ?? [])])),
]

/** Placeholders are turned from {{…}} to these at once, since both YAML and TeX have uses of their own for braces. */
export const PLACEHOLDER = /⟦([^⟦⟧\n]*)⟧/g
