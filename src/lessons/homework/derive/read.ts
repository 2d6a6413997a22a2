// A typed expression or problem. The reader of problems reads both, so every notation that the editor takes is taken here.
import { plainName } from '../../../core/expression/print.ts'
import { withEdits } from '../../../core/expression/remarks.ts'
import { numberNode } from '../../../core/expression/tree.ts'
import { tryNumber } from '../../../core/problem/number.ts'
import { refuse } from '../../../core/problem/problem.ts'
import { type Program, withValuesPutIn } from '../../../core/program/program.ts'
import { readProgram } from '../../../core/reader/read.ts'

export interface Derived {
  /** An expression is the objective of a program with no constraints. Kept constraints are listed with the others. */
  program: Program
  /** Texts that say the other things which this one might mean. */
  rivals: string[]
}

const GREEK: Record<string, string> = { lambda: 'λ', sigma: 'σ', mu: 'μ', nu: 'ν' }

/** The reader would take “lambdax” for one word, and “mu” for m times u. */
const withGreek = (text: string): string =>
  text.replace(/\\?(lambda|sigma)|(?<![a-zA-Z\\])(mu|nu)(?![a-zA-Z])/g, (_, long, short) => GREEK[long ?? short])

/** As in “L(x, λ) = f + λg = …”, where the last part is the answer. */
const withoutLabel = (text: string): string =>
  text.replace(/^\$*\s*\\?[\p{L}\p{M}]+(?: ?\{\w\})?\s*(?:\([^()=]*\)|\\left\([^()=]*\))?\s*:?=(?:[^=<>]*=)*/u, '')

export const namesGoal = (text: string): boolean => /(?:^|[^a-z])(?:min|max|sup|inf)(?!\()/i.test(text)

function derivedFrom(source: string, own: (text: string) => string): Derived {
  const { program: read, remarks } = readProgram(source)
  const program = withValuesPutIn(read)
  if (program.discrete.length || program.asksBothExtremes) {
    refuse('An answer here can have one goal, and only variables that are continuous.')
  }
  const chosen = remarks.flatMap(({ choices }) => choices.slice(1).map(({ edits }) => withEdits(source, edits)))
  // 1/4λ is read as λ/4, but is often written for 1/(4λ).
  const divided = source.replace(/\/ ?(\d+ ?(?:\p{L}\d*|\([^()]*\)))/gu, '/($1)')
  return {
    program: { ...program, constraints: [...program.constraints, ...program.kept], kept: [] },
    rivals: [...chosen, ...(divided === source ? [] : [divided])].map(own),
  }
}

/** `known` are the names that it is expected to use. Throws a ProblemError if it cannot be read. */
export function readExpression(typed: string, known: string[]): Derived {
  const text = withGreek(withoutLabel(typed.trim())).replace(/\s+/g, ' ').trim()
  if (!text) refuse('Write the formula itself.')
  const value = tryNumber(text)
  if (value !== null) {
    const objective = numberNode(value, { from: 0, to: text.length })
    const none = { variables: [], constraints: [], kept: [], discrete: [], parameters: [] }
    return { program: { sense: 'min', objective, ...none }, rivals: [] }
  }
  if (/[<>=≤≥]|\\[lg]eq?(?![a-z])/.test(text)) refuse('Write only the formula, with no condition or equation.')
  if (namesGoal(text)) refuse('Write the formula that is left once the minimum or maximum has been worked out.')
  const declared = known.length ? `\nvariables ${known.map(plainName).join(', ')}` : ''
  const derived = derivedFrom(`min ${text}${declared}`, (source) => source.split('\n')[0].slice('min '.length))
  return derived.program.constraints.length ? refuse('Write only the formula, with no condition.') : derived
}

/** Throws a ProblemError if it cannot be read. */
export function readProblem(typed: string): Derived {
  if (!/min|max|sup|inf/i.test(typed)) refuse('Start with min or max, as in: min 3u + v s.t. u + v >= 1, u >= 0')
  return derivedFrom(withGreek(typed), (source) => source)
}
