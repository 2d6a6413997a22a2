// The lines between --- at the top of a lesson.
import { tabulate } from '../../core/linear/vectors.ts'
import { quoted } from '../../core/problem/characters.ts'
import { parseNumber } from '../../core/problem/number.ts'
import { refuse } from '../../core/problem/problem.ts'
import type { Letters } from '../../core/words/names.ts'
import { decimalCommaWarning, FRONT_KEYS, ID, KEYS_OF_VERSION_3, readYamlBlock, suggestion } from './yamlBlocks.ts'
import type { Findings } from './findings.ts'
import { idOfTitle } from './ids.ts'
import { type Lesson, LESSON_LIMITS, LESSON_VERSION, LessonError, located } from './lesson.ts'
import { isReserved } from './quantities.ts'

const FRONT_MATTER = /^--- *\n([^]*?)^(?:---|\.\.\.) *$/m
const RANGE = /^(\S+) to (\S+)(?: by (\S+))?$/

function valuesOf(name: string, given: string[], version: number, warn: (message: string) => void): number[] {
  if (!/^[a-zA-Z][a-zA-Z\d]*$/.test(name) || isReserved(name)) {
    refuse(
      `${quoted(name)} cannot be a varied number’s name: it must be letters and digits, and not a name that lessons already have.`,
    )
  }
  const refuseCount = (): never => refuse(`${name} must have from 1 to ${LESSON_LIMITS.values} values.`)
  const lists = given.map((text) => {
    const [, from, to, by = '1'] = RANGE.exec(text) ?? []
    if (/^\d+[-–]\d+$/.test(text)) {
      warn(`${text} is read as a subtraction. For a range, write ${text.replace(/\D/, ' to ')}.`)
    }
    if (/\d,\d/.test(text)) warn(decimalCommaWarning(text))
    if (!from) return [parseNumber(text)]
    const [first, last, step] = [from, to, by].map(parseNumber)
    const count = Math.floor((last - first) / step + 1e-9) + 1
    if (!(count >= 1 && count <= LESSON_LIMITS.values)) refuseCount()
    if (count === 1 && last !== first) warn(`${text} has only the value ${from}. Give its step, as in “by 0.1”.`)
    return tabulate(count, (i) => Number((first + i * step).toFixed(12)))
  })
  // Students have had their numbers from such a list, and one more value would change them all.
  if (version < 2 && given.length > 1 && RANGE.test(given[0])) {
    const mend = lists.flat().slice(0, 12).join(', ')
    warn(`Only ${given[0]} is drawn from, so that students keep their numbers. To draw from all, write [${mend}].`)
    return lists[0]
  }
  return lists.length && lists.flat().length <= LESSON_LIMITS.values ? lists.flat() : refuseCount()
}

/** Notes come with keys for other programs, whose values need not even be YAML. Their lines are left empty. */
function withoutForeignKeys(yaml: string, top: number, version: number, findings: Findings): string {
  let isForeign = false
  const known = Object.keys(FRONT_KEYS).filter((key) => version >= 3 || !KEYS_OF_VERSION_3.includes(key))
  const lines = yaml.split('\n').map((line, i) => {
    const [, key, value] = /^([^\s#'"{-][^:]*):(.*)/.exec(line) ?? []
    const isOddId = key === 'id' && !ID.test(value.replace(/\s#.*|['"]/g, '').trim())
    if (key) isForeign = isOddId || !known.includes(key.trim())
    if (isOddId) {
      findings.warn(top + i, 'This id is ignored. An id has letters, digits, - and _, and at most 60 of them.')
    } else if (key && isForeign) findings.warn(top + i, `${quoted(key)} is ignored.${suggestion(key, known)}`)
    return isForeign ? '' : line
  })
  return lines.join('\n')
}

type Front = Omit<Lesson, 'source' | 'heading' | 'summary' | 'steps'> & {
  letters: Letters
  titleLine: number
  end: number
}

/** The version that a lesson's text gives itself, even if the rest cannot be read. */
export const versionIn = (text: string): number =>
  Number(/^version: *['"]?(\d+)/m.exec(FRONT_MATTER.exec(text)?.[1] ?? '')?.[1] ?? 1)

/** `end` is where the Markdown starts. */
export function frontOf(text: string, findings: Findings): Front {
  const front = FRONT_MATTER.exec(text)
  if (!front || text.slice(0, front.index).trim()) {
    throw new LessonError(1, 'A lesson starts with its title between two lines of ---, as in the template.')
  }
  const top = text.slice(0, text.indexOf('---')).split('\n').length + 1
  const version = versionIn(text)
  if (version > LESSON_VERSION) {
    throw new LessonError(
      top,
      `The lesson is version ${version}, from a newer Dualscope. This one reads up to version ${LESSON_VERSION}.`,
    )
  }
  const { data, lineOf, isWhole } = readYamlBlock(
    withoutForeignKeys(front[1], top, version, findings),
    top,
    FRONT_KEYS,
    findings,
  )
  // Earlier releases overlooked a version that was written in another way, and students may have been marked by that reading.
  if (data.version !== undefined && parseInt(data.version) !== version) {
    const meant = Math.min(parseInt(data.version) || LESSON_VERSION, LESSON_VERSION)
    findings.warn(
      lineOf('version'),
      `This lesson is read as version ${version}. For version ${meant}, type this line as “version: ${meant}”, with one plain space and no quotes.`,
    )
  }
  if (!data.title && isWhole) findings.fail(top, 'The lesson needs a title.')
  const { title = '', id = idOfTitle(title), seed = id } = data
  const varied = Object.entries(data.vary ?? {})
  if (varied.length > LESSON_LIMITS.varied) {
    throw new LessonError(lineOf('vary'), `At most ${LESSON_LIMITS.varied} numbers can vary.`)
  }
  const vary = varied.map(([name, given]) => {
    const line = lineOf('vary', name)
    if (/\[.*(?:\d,\d.*, |, .*\d,\d)/.test(text.split('\n')[line - 1])) {
      findings.warn(line, 'Each comma in this list separates two values. Write a decimal with a point.')
    }
    // Values that cannot be read are replaced by 1, so that the rest of the lesson can still be checked.
    return [
      name,
      findings.attempt(line, () => valuesOf(name, given, version, (message) => findings.warn(line, message))) ?? [1],
    ]
  })
  return {
    id,
    hasOwnId: !!data.id,
    line: top,
    seed,
    title,
    hide: data.hide ?? [],
    vary: Object.fromEntries(vary),
    keep: located(data.keep, lineOf('keep')),
    version,
    letters: data.letters ?? (version < 3 ? 'paper' : 'textbook'),
    titleLine: lineOf('title'),
    end: front.index + front[0].length,
  }
}
