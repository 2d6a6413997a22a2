// One step of a lesson: its heading, its scene, its words and its questions.
import { distance } from 'fastest-levenshtein'
import type { Token } from 'markdown-it'
import { quoted } from '../../core/problem/characters.ts'
import { decimalCommaWarning, ID, KEYS_OF_VERSION_3, QUESTION_KEYS, readYamlBlock, SCENE_KEYS } from './yamlBlocks.ts'
import type { Findings } from './findings.ts'
import { slugOf } from './ids.ts'
import { type Block, LessonError, located, type Question, type SceneKeys, type Staging, type Step } from './lesson.ts'
import { blockLabel, type ProseReader } from './markdown/blocks.ts'
import { unmasked } from './markdown/syntax.ts'
import { isReserved } from './quantities.ts'

const ASKS = ['do', 'predict', 'number', 'derive'] as const
const OWNERS = { options: 'predict', then: 'predict', within: 'number', edit: 'do', formerly: 'derive' }
const PROBLEM_KEYS = ['example', 'formula', 'problem'] as const

export type Scene = Pick<Step, 'staging' | 'hide' | 'holds' | 'keep'>

export const lineOfToken = (token: Token): number => token.map?.[0] ?? 1

export const hasProblem = ({ keys }: Staging): boolean => PROBLEM_KEYS.some((key) => key in keys)

export const namesProblem = ({ staging, line }: Step): boolean =>
  PROBLEM_KEYS.some((key) => key in staging.keys && (staging.lines[key] ?? 0) > line)

type LineOf = (...path: unknown[]) => number

function checkKeys(data: object, version: number, lineOf: LineOf, findings: Findings): void {
  for (const key of Object.keys(data).filter((one) => version < 3 && KEYS_OF_VERSION_3.includes(one))) {
    findings.fail(lineOf(key), `The key “${key}” needs “version: 3” at the top of the lesson.`)
  }
  if (version >= 3 && 'symbol' in data) {
    findings.fail(lineOf('symbol'), 'Version 3 writes λ without this key. For σ, write “letters: paper” instead.')
  }
  if ('lambda' in data && 'sigma' in data) {
    findings.fail(lineOf('lambda'), 'The keys “lambda” and “sigma” mean the same. Keep one of them.')
  }
}

/** A scene that names no problem has the one before it. */
function stagingOf(
  given: SceneKeys & { lambda?: string[] },
  lineOf: LineOf,
  findings: Findings,
  before: Staging,
): Staging {
  checkKeys(given, before.version, lineOf, findings)
  const { lambda, ...rest } = given
  const own = { ...rest, ...(lambda && { sigma: lambda }) }
  const lines = Object.fromEntries(Object.keys(given).map((key) => [key.replace('lambda', 'sigma'), lineOf(key)]))
  const named = PROBLEM_KEYS.filter((key) => key in own)
  if (named.length > 1) findings.fail(lineOf(named[1]), 'A scene has one of example, formula and problem.')
  const inherited = PROBLEM_KEYS.find((key) => !named.length && before.keys[key])
  return {
    ...before,
    keys: { ...(inherited && { [inherited]: before.keys[inherited] }), ...own },
    lines: { ...before.lines, ...lines },
    line: lineOf(),
  }
}

export function sceneOf(block: Token, findings: Findings, before: Staging): Scene {
  const { data, lineOf, isWhole } = readYamlBlock(block.content, lineOfToken(block) + 1, SCENE_KEYS, findings)
  const { hide = [], holds, keep, ...keys } = data
  const staging = stagingOf(keys, lineOf, findings, before)
  const { sigma } = staging.keys
  if (sigma?.length === 1 && /^\d+,\d+$/.test(sigma[0])) {
    findings.warn(staging.lines.sigma ?? staging.line, decimalCommaWarning(sigma[0]))
  }
  if (!before.line && isWhole && !hasProblem(staging)) {
    findings.fail(lineOf(), 'The first scene needs an example, a formula or a problem.')
  }
  return { staging, hide, holds: located(holds, lineOf('holds')), keep: located(keep, lineOf('keep')) }
}

function questionOf(block: Token, fallbackId: string, staging: Staging, prose: ProseReader): Question | null {
  const { findings } = prose
  const line = lineOfToken(block) + 1
  const { data, lineOf, isWhole } = readYamlBlock(block.content, line, QUESTION_KEYS, findings)
  checkKeys(data, staging.version, lineOf, findings)
  const [kind, another] = ASKS.filter((key) => key in data)
  const { right, options = [] } = data
  if (!isWhole && !(kind && right && (kind !== 'predict' || options.length))) return null
  if (!kind || another) {
    throw new LessonError(line, 'A question has one of the keys do, predict, number and derive, with what it asks.')
  }
  for (const [key, owner] of Object.entries(OWNERS)) {
    if (key in data && owner !== kind) findings.fail(lineOf(key), `“${key}” goes only with “${owner}”.`)
  }
  if (!right) throw new LessonError(line, 'This question needs the key “right”.')
  if (kind === 'predict' && options.length < 2) throw new LessonError(line, 'A prediction needs two or more options.')
  const phrase = (key: 'hint' | 'correct' | typeof kind): Block[] => prose.phrase(data[key], lineOf(key))
  const then = data.then && stagingOf(data.then, (...path) => lineOf('then', ...path), findings, staging)
  const kept = Object.entries(staging.keys).filter(([key]) => !PROBLEM_KEYS.some((one) => one === key))
  // The right option may be given by its words, where those could not be an expression.
  const isWords = options.includes(right) && /\p{L}{2}/u.test(right) && !right.split(/\W+/).some(isReserved)
  if (!isWords && options.includes(right) && options[Number(right) - 1] !== right) {
    const own = options.indexOf(right) + 1
    findings.warn(
      lineOf('right'),
      `This means option number ${right}. For the option that reads ${right}, write “right: ${own}”.`,
    )
  }
  return {
    id: data.id ?? fallbackId,
    hasOwnId: !!data.id,
    line,
    kind,
    ask: phrase(kind),
    right: { text: isWords ? String(options.indexOf(right) + 1) : right, line: lineOf('right') },
    formerly: located(data.formerly, lineOf('formerly')),
    within: located(data.within, lineOf('within')),
    options: options.map((option, i) => prose.phrase(option, lineOf('options', i))),
    edit: data.edit ?? [],
    then: then ? { ...then, keys: { ...Object.fromEntries(kept), ...then.keys } } : null,
    hint: phrase('hint'),
    correct: phrase('correct'),
    wrong: (data.wrong ?? []).map((entry, i) => {
      const at = lineOf('wrong', i)
      return typeof entry === 'string'
        ? { when: null, say: prose.phrase(entry, at) }
        : { when: located(entry.if, at), say: prose.phrase(entry.say, lineOf('wrong', i, 'say')) }
    }),
  }
}

export interface Section {
  /** As written, with any {#id}. Null for the one step of a lesson that has no headings. */
  heading: string | null
  line: number
  tokens: Token[]
}

const ANCHOR = / *\{#([^\s{}]*)[^{}]*\}/g

/** Words may be typed after an anchor, and notes may have one of their own beside ours. */
export function headingOf(written: string): { title: string; anchors: string[] } {
  const text = unmasked(written)
  return { title: text.replace(ANCHOR, '').trim(), anchors: [...text.matchAll(ANCHOR)].map(([, anchor]) => anchor) }
}

/** `before` is the scene that it keeps, if it has none of its own. */
export function stepOf(section: Section, index: number, before: Scene, own: Scene | null, prose: ProseReader): Step {
  const { findings } = prose
  const { line, tokens } = section
  const { title, anchors } = headingOf(section.heading ?? '')
  const given = anchors.findLast((anchor) => ID.test(anchor) && !/^\d+$/.test(anchor))
  const id = given ?? (/[a-z]/.test(slugOf(title)) ? slugOf(title) : `step-${index + 1}`)
  if (anchors.length && !given) {
    findings.warn(line, `${quoted(anchors[0])} cannot be a step’s id, so this step is “${id}”.`)
  }
  const names = tokens.map(blockLabel)
  names.forEach((name, i) => {
    const meant = ['scene', 'question'].find(
      (one) => name !== one && distance(name.slice(0, 20), one) <= one.length / 4,
    )
    if (meant) findings.fail(lineOfToken(tokens[i]), `There is no block ${quoted(name)}. Did you mean “${meant}”?`)
    if (name === 'scene' && names.indexOf(name) < i) {
      findings.fail(lineOfToken(tokens[i]), 'A step has one scene. Start another step with a heading.')
    }
  })
  const scene = own ?? { staging: before.staging, hide: before.hide, holds: null, keep: null }
  const questions = tokens
    .filter((_, i) => names[i] === 'question')
    .flatMap((block, i) => {
      const read = (): Question | null => questionOf(block, i ? `${id}-${i + 1}` : id, scene.staging, prose)
      return findings.attempt(line, read) ?? []
    })
  return {
    id,
    hasOwnId: !!given || section.heading === null,
    title,
    heading: prose.phrase(title, line),
    line,
    ...scene,
    text: prose.blocks(
      tokens.filter((_, i) => names[i] !== 'scene' && names[i] !== 'question'),
      line,
    ),
    questions,
  }
}
