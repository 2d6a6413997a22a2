// The YAML of the front matter, of a scene and of a question. Every value is read as text, and converted where it is used.
import { distance } from 'fastest-levenshtein'
import * as v from 'valibot'
import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml'
import { quoted } from '../../core/problem/characters.ts'
import { FIELDS } from '../../core/problem/problem.ts'
import { oneLine } from '../../core/words/numbers.ts'
import { isPrice, type Secret, SECRETS } from '../../scene/setup/secrets.ts'
import { VIEW_IDS } from '../../scene/setup/views.ts'
import type { Findings } from './findings.ts'
import { LESSON_LIMITS } from './lesson.ts'
import { withSentencesQuoted } from './sentences.ts'
import { adviceOn, SECRET_SYNONYMS } from './synonyms.ts'

const text = v.string()
const listOf = <Item extends v.GenericSchema>(item: Item): v.GenericSchema<unknown, v.InferOutput<Item>[]> =>
  v.pipe(
    v.unknown(),
    v.transform((value) => (Array.isArray(value) ? value : [value])),
    v.array(item),
  )
/** Names or numbers, which may be listed without their brackets. */
const seriesOf = <Item extends v.GenericSchema>(item: Item): v.GenericSchema<unknown, v.InferOutput<Item>[]> =>
  v.pipe(
    v.unknown(),
    v.transform((value) =>
      typeof value === 'string' && /, |[a-z],[a-z]/i.test(value)
        ? value.replace(/^\((.*)\)$/, '$1').split(/, +|,(?=[a-z])/i)
        : value,
    ),
    listOf(item),
  )
const flag = v.pipe(
  text,
  v.toLowerCase(),
  v.picklist(['true', 'false', 'yes', 'no']),
  v.transform((word) => word === 'true' || word === 'yes'),
)
const secrets = seriesOf(
  v.pipe(
    text,
    v.transform((name) => SECRET_SYNONYMS.get(name) ?? name.replace(/^lambda(?=\d+$)/, 'sigma')),
    v.guard(
      (name): name is Secret => SECRETS.some((one) => one === name) || isPrice(name),
      (issue) =>
        `${quoted(String(issue.input))} must be one of ${[...SECRETS, ...SECRET_SYNONYMS.keys()].join(', ')}, or a multiplier such as lambda1${adviceOn(issue.input)}`,
    ),
  ),
)
/** A comma with no space after it has always been a decimal comma, and students' numbers depend on that. */
export const decimalCommaWarning = (given: string): string =>
  `${given} is read as ${given.replace(/(?<=\d),(?=\d)/g, '.')}. Write a decimal with a point, and put a space after a comma that separates values.`

export const ID = /^[\w-]{1,60}$/
const id = v.pipe(text, v.regex(ID, 'it may have letters, digits, - and _, and at most 60 of them'))
const keys = <Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, Partial<v.InferOutput<v.ObjectSchema<Entries, undefined>>>> =>
  v.partial(v.strictObject(entries)) as never

const letters = v.picklist(['textbook', 'paper'])

/** An earlier version may not use these, since the release that it names could not open it. */
export const KEYS_OF_VERSION_3 = ['letters', 'lambda', 'ascent', 'derive', 'formerly']

export const FRONT_KEYS = {
  version: text,
  letters,
  id,
  seed: id,
  title: text,
  hide: secrets,
  vary: v.record(text, seriesOf(text)),
  keep: text,
}

const STAGE_KEYS = {
  example: text,
  formula: text,
  problem: v.record(text, v.unknown()),
  views: seriesOf(v.picklist(VIEW_IDS)),
  maximised: v.picklist(VIEW_IDS),
  mu: text,
  x: seriesOf(text),
  sigma: seriesOf(text),
  lambda: seriesOf(text),
  constraint: text,
  pair: seriesOf(text),
  symbol: v.picklist(['sigma', 'lambda']),
  letters,
  varsigma: text,
  objective: v.picklist(['whole', 'fixed']),
  muAxis: v.picklist(['mu', 'inverse']),
  splits: text,
  levelled: flag,
  gradients: flag,
  ascent: text,
}

export const SCENE_KEYS = { ...STAGE_KEYS, hide: secrets, holds: text, keep: text }

export const QUESTION_KEYS = {
  id,
  do: text,
  predict: text,
  number: text,
  derive: text,
  right: text,
  formerly: text,
  within: text,
  options: v.array(text),
  edit: seriesOf(v.picklist([...FIELDS, 'mu', 'objective', 'constraints', 'keeping'])),
  then: keys(STAGE_KEYS),
  hint: text,
  correct: text,
  wrong: listOf(
    v.union(
      [text, v.strictObject({ if: text, say: text })],
      'each must be a sentence, or have the keys “if” and “say”',
    ),
  ),
}

type KeysOf<Entries extends v.ObjectEntries> = Partial<v.InferOutput<v.ObjectSchema<Entries, undefined>>>

export interface YamlBlock<Data> {
  /** Without the keys that are wrong. */
  data: Data
  isWhole: boolean
  /** The line of a key, or of the nearest that encloses it. */
  lineOf: (...path: unknown[]) => number
}

export function suggestion(given: string, known: string[]): string {
  const near = known.find(
    (one) => distance(given.slice(0, 40).toLowerCase(), one.toLowerCase()) <= Math.ceil(one.length / 4),
  )
  return near ? ` Did you mean “${near}”?` : ''
}

function causeOf(issue: v.BaseIssue<unknown>, outer: string): string {
  const name = String(issue.path?.findLast((item) => typeof item.key === 'string')?.key ?? outer)
  const key = quoted(name)
  if (issue.expected === 'never') return `There is no key ${key}.${suggestion(name, Object.keys(STAGE_KEYS))}`
  if (issue.type === 'picklist') {
    return `In ${key}, ${quoted(String(issue.input))} must be one of ${issue.expected?.replace(/[()"]/g, '').replaceAll(' |', ',')}.`
  }
  if (issue.type === 'string') return `${key} must be text. Put it in quotes.`
  return issue.message.startsWith('Invalid')
    ? `${key} must be ${issue.type === 'array' ? 'a list, such as [one, two]' : 'lines of the form “key: value”'}.`
    : `In ${key}, ${issue.message}.`
}

const YAML_ADVICE: Record<string, string> = {
  BLOCK_AS_IMPLICIT_KEY: 'Start each key at the left edge, and put text that has a colon in quotes.',
  DUPLICATE_KEY: 'This key is given twice.',
  MISSING_CHAR: 'This needs a key and a colon, or a closing quote or bracket. A sentence goes on in an indented line.',
  MULTILINE_IMPLICIT_KEY: 'This needs a key and a colon. A sentence goes on in an indented line.',
}

/** `firstLine` is that of the YAML's first character. Every fault goes to `findings`. */
export function readYamlBlock<Entries extends v.ObjectEntries>(
  yaml: string,
  firstLine: number,
  entries: Entries,
  findings: Findings,
): YamlBlock<KeysOf<Entries>> {
  function unread(line: number, cause: string): YamlBlock<KeysOf<Entries>> {
    findings.fail(line, cause)
    return { data: {}, isWhole: false, lineOf: () => firstLine }
  }
  if (yaml.length > LESSON_LIMITS.yamlBlock) {
    return unread(firstLine, `This block is past the limit of ${LESSON_LIMITS.yamlBlock} characters.`)
  }
  if (/[[{]{17}|(?:- ){17}/.test(yaml)) return unread(firstLine, 'This block is nested too deeply.')
  const lineCounter = new LineCounter()
  // Editors indent with tabs and curl the quotes round a value, and YAML knows neither.
  const plain = yaml
    .replace(/^[\t \u00a0]+/gm, (indent) => indent.replaceAll('\t', '  ').replaceAll('\u00a0', ' '))
    .replace(/:[\u00a0\t]/g, ': ')
    .replace(/(?<=^[^'\n]{0,80}[:-] )‘([^‘’\n]*)’$/gm, "'$1'")
  const quotedYaml = withSentencesQuoted(plain, (index, message) => findings.warn(firstLine + index, message))
  const document = parseDocument(quotedYaml, { schema: 'failsafe', lineCounter, prettyErrors: false })
  const lineAt = (offset: number): number => firstLine + Math.max(1, lineCounter.linePos(offset).line) - 1
  const [error] = document.errors
  if (error) return unread(lineAt(error.pos[0]), YAML_ADVICE[error.code] ?? `${oneLine(error.message)}.`)

  function lineOf(...path: unknown[]): number {
    const parent = path.length > 1 ? document.getIn(path.slice(0, -1), true) : document.contents
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
      : path.length
        ? document.getIn(path, true)
        : null
    return isNode(node) && node.range ? lineAt(node.range[0]) : path.length ? lineOf(...path.slice(0, -1)) : firstLine
  }

  let given: unknown
  try {
    given = document.toJS({ maxAliasCount: 0 }) || {}
  } catch {
    return unread(firstLine, 'Text that starts with * must be in quotes.')
  }
  if (typeof given !== 'object' || Array.isArray(given)) {
    return unread(firstLine, 'This must be lines of the form “key: value”.')
  }
  const known = Object.keys(entries)
  const read = Object.entries(given as object).map(([key, value]) => {
    if (!known.includes(key)) {
      return findings.fail(
        lineOf(key),
        `There is no key ${quoted(key)}.${suggestion(key, known) || ` The keys are ${known.join(', ')}.`}`,
      )
    }
    const { output, issues } = v.safeParse(entries[key], value)
    for (const issue of issues?.slice(0, 10) ?? []) {
      findings.fail(lineOf(key, ...(issue.path ?? []).map((item) => item.key)), causeOf(issue, key))
    }
    return issues ? null : [key, output]
  })
  return { data: Object.fromEntries(read.filter((entry) => entry !== null)), isWhole: !read.includes(null), lineOf }
}
