// Questions that are valid, but would not mark as their author may think.
import { namesIn as namesInTree, partsOfName } from '../core/expression/tree.ts'
import type { Moment } from '../scene/moment/moment.ts'
import { shows } from '../scene/setup/secrets.ts'
import { namesIn, unprovedIn, wordsIn } from './format/conditions.ts'
import type { Question, Variant } from './format/lesson.ts'
import { tieOf } from './homework/ties.ts'

const DUAL_PROBE = /^(?:sigma\d*|varsigma|bound)$/

/** In `max 70T + 50C` an author may well take `best1` for T, but it is C. */
function numberingWarning(words: string[], { solved, names }: Moment): string[] {
  const { program } = solved.subject
  if (!program) return []
  const { variables, objective } = program
  const typed = [...new Set(namesInTree(objective).map(({ name }) => name))].filter((name) => variables.includes(name))
  const isOneFamily = new Set(variables.map((name) => partsOfName(name)[0])).size === 1
  if (isOneFamily || typed.length < 2) return []
  return words.flatMap((word) => {
    const at = Number(/^best(\d+)$/.exec(word)?.[1]) - 1
    return typed[at] && typed[at] !== variables[at]
      ? `“${word}” is the best value of ${names.variables[at]}, because the variables are numbered in alphabetical order: ${names.variables.join(', ')}.`
      : []
  })
}

export function warningsAbout({ kind, right: { text } }: Question, moment: Moment, numbers: Variant): string[] {
  const words = wordsIn(text)
  const found = numberingWarning(words, moment)
  const unproved = unprovedIn(text, { moment, numbers })
  if (unproved) {
    found.push(
      `The solver cannot prove the value of “${unproved}” here, so check these marks by hand. Bounds on the variables may help it.`,
    )
  }
  const tied = words.find((word) => tieOf(word, moment))
  if (tied) {
    const taken = kind !== 'do' && text.trim() === tied ? 'Any of them is marked right' : 'Only the solver’s is used'
    found.push(`“${tied}” has more than one best value here, as at a degenerate vertex. ${taken}.`)
  }
  if (kind === 'number' && moment.answer.multiplicity !== 'unique' && words.some((word) => /^best\d+$/.test(word))) {
    found.push(`There is more than one ${moment.names.words.optimiser} here, and only the solver’s is used.`)
  }
  const isOnlyValueHidden = !shows(moment, 'minimum') && shows(moment, 'maximiser')
  if (kind === 'number' && /^\s*(?:V|minimum|optimum)\s*$/.test(text) && isOnlyValueHidden && !moment.answer.hasGap) {
    found.push('There is no duality gap, so the dual’s views still show this number. Hide “dualOptimum” too.')
  }
  const isExact = (test: string): boolean =>
    /(?<![<>!])=/.test(test) && namesIn(test, numbers).some((word) => DUAL_PROBE.test(word))
  if (kind === 'do' && text.split(/\s(?:and|or)\s/).some(isExact)) {
    found.push(
      'A student cannot drag a multiplier to an exact value. Allow a margin, as in abs(lambda - bestLambda) < 0.05.',
    )
  }
  return found
}
