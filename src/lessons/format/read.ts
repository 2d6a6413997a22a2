// Parses a lesson's Markdown into a Lesson. ../check.ts then tries its scenes, numbers and formulas.
import type { Token } from 'markdown-it'
import { quoted } from '../../core/problem/characters.ts'
import { refuse } from '../../core/problem/problem.ts'
import { Findings, throwFirstError } from './findings.ts'
import { frontOf } from './front.ts'
import { claimId, slugOf } from './ids.ts'
import {
  type Block,
  type Element,
  type Identified,
  type Lesson,
  LESSON_LIMITS,
  type Question,
  questionsOf,
  type Staging,
  type Step,
} from './lesson.ts'
import { blockLabel, leavesOf, ProseReader, withFootnotes } from './markdown/blocks.ts'
import { resolveFormulas } from './markdown/equations.ts'
import { takePictures } from './markdown/pictures.ts'
import { tokensOf, unusualHeadingIn } from './markdown/syntax.ts'
import { settlePlaceholders, withPlaceholders } from './placeholders.ts'
import { headingOf, lineOfToken, type Scene, sceneOf, type Section, stepOf } from './step.ts'

/** One form for the same lesson, however an editor has saved it. */
export function normalisedLesson(text: string): string {
  return text
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/(?<![\0\cZ])[\0\cZ]+$/, '')
    .normalize('NFC')
}

/** Makes the ids unique. Written ids are kept, and an id made from a heading gets a number if it is taken. */
function settleIds(items: Identified[], what: string, limit: number, findings: Findings): void {
  if (items.length > limit) findings.fail(items[limit].line, `The lesson is past the limit of ${limit} ${what}s.`)
  const taken = new Set<string>()
  for (const item of items.slice(0, limit).toSorted((a, b) => Number(b.hasOwnId) - Number(a.hasOwnId))) {
    if (item.hasOwnId && taken.has(item.id)) findings.fail(item.line, `Another ${what} has the id ${quoted(item.id)}.`)
    item.id = claimId(item.id, taken)
  }
}

const LONGEST_SUMMARY = 600

/** Steps start at ##. Notes that have none are split at the highest heading that they repeat, or not at all. */
function sectionsOf(tokens: Token[], line: number): { preface: Token[]; sections: Section[] } {
  const startsAt = (markup: string): number[] =>
    tokens.flatMap((token, i) => (token.type === 'heading_open' && token.markup === markup && !token.level ? i : []))
  const starts = startsAt('##').length ? startsAt('##') : ['#', '###', '####'].map(startsAt).find((found) => found[1])
  if (!starts) return { preface: [], sections: [{ heading: null, line, tokens }] }
  const preface = tokens.slice(0, starts[0])
  const sections = starts.slice(0, LESSON_LIMITS.steps + 1).map((start, i) => ({
    heading: tokens[start + 1].content,
    line: lineOfToken(tokens[start]),
    tokens: tokens.slice(start + 3, starts[i + 1]),
  }))
  // A summary stands under the first step's heading, which would be the wrong one for a whole introduction.
  const length = preface.reduce((sum, token) => sum + (token.type === 'fence' ? 0 : token.content.length), 0)
  return length > LONGEST_SUMMARY && starts.length < LESSON_LIMITS.steps
    ? { preface: [], sections: [{ heading: null, line, tokens: preface }, ...sections] }
    : { preface, sections }
}

/** Steps that come before the first scene have that one. */
function stepsOf(preface: Token[], sections: Section[], prose: ProseReader, blank: Staging): Step[] {
  const { findings } = prose
  let last: Scene | undefined
  const scenes = [preface, ...sections.map(({ tokens }) => tokens)].map((tokens) => {
    const block = tokens.find((token) => blockLabel(token) === 'scene')
    return block ? (last = sceneOf(block, findings, last?.staging ?? blank)) : null
  })
  const [{ line }] = sections
  if (!last) findings.fail(line, 'The lesson needs a ```scene block with an example, a formula or a problem.')
  let kept = scenes.find(Boolean) ?? { staging: { ...blank, line }, hide: [], holds: null, keep: null }
  // An introduction is not counted, since the ids of other steps may come from their numbers.
  const first = sections[1] && sections[0].heading === null ? -1 : 0
  return sections.map(
    (section, i) => (kept = stepOf(section, first + i, kept, scenes[i + 1] ?? (i ? null : scenes[0]), prose)),
  )
}

/** A link to a step, or to any heading within one, opens that step. */
function settleLinks({ anchors, findings }: ProseReader, sections: Section[], steps: Step[]): void {
  const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
  const targets = new Map<string, string>()
  sections.forEach(({ heading, tokens }, i) => {
    const inner = tokens.flatMap(({ type }, at) => (type === 'heading_open' ? tokens[at + 1].content : []))
    for (const { title, anchors: own } of [heading ?? '', ...inner].map(headingOf)) {
      for (const name of [...own, title, slugOf(title)].map(plain)) {
        if (!targets.has(name)) targets.set(name, steps[i].id)
      }
    }
  })
  for (const link of anchors) {
    const name = new URLSearchParams(`name=${link.href?.slice(1)}`).get('name') ?? ''
    const step = steps.find(({ id }) => id === name)?.id ?? (plain(name) ? targets.get(plain(name)) : undefined)
    if (!step) findings.warn(link.line, `No step has the id ${quoted(name)}, so this link is shown as text.`)
    Object.assign(link, { href: undefined, step, tag: step ? 'a' : 'span' })
  }
}

const phrasesOf = ({ ask, options, hint, correct, wrong }: Question): Block[] =>
  [ask, ...options, hint, correct, ...wrong.map(({ say }) => say)].flat()

function readWith(given: string, findings: Findings, isStrict: boolean): Lesson {
  const tooLong = `The lesson is past the limit of ${LESSON_LIMITS.characters.toLocaleString('en')} characters.`
  if (given.length > LESSON_LIMITS.withPictures) refuse(tooLong)
  const source = normalisedLesson(given)
  const { text: written, pictures } = takePictures(source)
  if (written.length > LESSON_LIMITS.characters) refuse(tooLong)
  const text = withPlaceholders(written)
  const { titleLine, end, letters, ...front } = frontOf(text, findings)
  const firstLine = text.slice(0, end).split('\n').length
  const tokens = tokensOf(text.slice(end), firstLine, findings, isStrict)
  const notesAt = tokens.findIndex(({ type }) => type === 'footnote_block_open')
  const prose = new ProseReader(findings, pictures)
  const notes = notesAt < 0 ? [] : (prose.blocks(tokens.splice(notesAt).slice(1, -1), firstLine) as Element[])
  const { preface, sections } = sectionsOf(tokens, firstLine + 1)
  for (const block of preface.filter((token) => blockLabel(token) === 'question')) {
    findings.fail(lineOfToken(block), 'This question is in no step. Start one above it with ## and its title.')
  }
  const steps = stepsOf(preface, sections, prose, { keys: {}, lines: {}, line: 0, version: front.version, letters })
  const questions = steps.flatMap((step) => step.questions)
  settleIds(steps, 'step', LESSON_LIMITS.steps, findings)
  settleIds(questions, 'question', LESSON_LIMITS.questions, findings)
  const heading = prose.phrase(front.title, titleLine)
  const summary = prose.blocks(
    preface.filter((token) => !/^(?:scene|question)$/.test(blockLabel(token))),
    firstLine,
  )
  settleLinks(prose, sections, steps)

  const ofSteps = steps.flatMap((step) => [...step.heading, ...step.text, ...step.questions.flatMap(phrasesOf)])
  // The title and the footnotes can use any macro of the lesson.
  const leaves = leavesOf([...summary, ...ofSteps, ...notes, ...heading])
  settlePlaceholders(leaves, front.vary, findings)
  resolveFormulas(leaves, findings)
  for (const step of steps) step.text = withFootnotes(step.text, notes)
  return { ...front, source, heading, summary: withFootnotes(summary, notes), steps }
}

/** All that the split into steps means for marks and students' numbers. Null if the lesson cannot be read this way. */
function markingUnder(given: string, isStrict: boolean): string | null {
  const findings = new Findings()
  const lesson = findings.attempt(1, () => readWith(given, findings, isStrict))
  if (!lesson || findings.all.some(({ isError }) => isError)) return null
  const questions = questionsOf(lesson).map(({ step, question }) => [question.id, step.staging.line])
  return JSON.stringify([questions, lesson.keep && lesson.steps[0].staging.line])
}

/** Mistakes go to `findings`. Throws a ProblemError only for one that stops the reading. */
export function readLesson(given: string, findings: Findings): Lesson {
  const text = given.length > LESSON_LIMITS.withPictures ? '' : normalisedLesson(given)
  const at = unusualHeadingIn(text)
  const strict = at < 0 ? null : markingUnder(given, true)
  // Earlier releases read headings strictly, and students may have answered the questions as they were then named.
  const isStrict = strict !== null && strict !== markingUnder(given, false)
  if (isStrict) {
    findings.warn(
      text.slice(0, at).split('\n').length,
      'A ## with a no-break space starts no step here, and a ## in a callout starts one, because anything else would change a question’s id or scene. Type a plain space after ##, or write a callout’s title as title="…".',
    )
  }
  return readWith(given, findings, isStrict)
}

/** Throws a LessonError for the first error in its form. */
export function parseLesson(source: string): Lesson {
  const findings = new Findings()
  const lesson = findings.attempt(1, () => readLesson(source, findings))
  throwFirstError(findings.all)
  return lesson as Lesson
}
