// The files of other optimisation software. LP files are read by their own rules, and source code is refused by name.
import { refuseAt, type Remarks } from '../expression/remarks.ts'
import { type Expression, namesIn, numberNode } from '../expression/tree.ts'
import { evaluate } from '../expression/evaluate.ts'
import type { DiscreteSet } from '../program/program.ts'
import type { Comparison } from './claims.ts'
import { isBreak, isVariable, type Item, madeAt } from './items.ts'

const LANGUAGES: [name: string, sign: RegExp][] = [
  ['JuMP', /@(?:variables?|(?:NL)?objective|(?:NL)?constraints?)\b|\busing JuMP/],
  ['PuLP', /\bLp(?:Problem|Variable|Maximize|Minimize)\b|\bpulp\b(?=\.| import)|^ *(?:prob|model) *\+=/m],
  ['cvxpy', /\bcvxpy\b|\bcv?[px]\.(?:Variable|Problem|Minimize|Maximize)\b|= *Variable\(/],
  ['Pyomo', /\bpyomo\b|\bConcreteModel\(/],
  ['Gurobi', /\bgurobipy\b|\.add(?:Var|Constr)s?\(/],
  ['SciPy or MATLAB', /\b(?:linprog|quadprog|fmincon) *\(|\bscipy\b|\bcvx_begin\b/],
  ['AMPL', /(?:^|;) *(?:var|param) +[a-z_]\w{0,40}[^;\n]{0,200};|\bsubject to +\w{1,40} *\{/im],
  ['GAMS', /=[lge]=/i],
  ['LINGO', /@(?:gin|bin|free|bnd|sum|for) *\(/i],
  ['MPS', /^ROWS *$/m],
  ['optidef', /\\begin\{(?:arg)?m(?:in|ax)i[*!e]?\}|\\addConstraint/],
]

export function refuseSourceCode(source: string): void {
  for (const [name, sign] of LANGUAGES) {
    const found = sign.exec(source.replace(/^ *(?:#|\\ |\/\/).*/gm, (line) => ' '.repeat(line.length)))
    if (!found) continue
    const span = { from: found.index, to: found.index + found[0].length }
    refuseAt(
      span,
      `This looks like ${name} source, which is not read. Type the problem as a textbook prints it, or paste an LP file.`,
    )
  }
}

export type FileFormat = 'CPLEX LP' | 'lp_solve'

/** A CPLEX LP file has “End” or a section's heading on a line of its own. In lp_solve, every statement ends with a semicolon. */
export function fileFormatOf(source: string): FileFormat | null {
  const text = source.replace(/\/\*[^]{0,5000}?\*\/|^[ \t]{0,40}(?:\\(?![a-z])|\\Problem|!|```).*|\/\/.*/gm, '').trim()
  if (!/^m(?:in|ax)/i.test(text) || /\\[a-z]{2}|\$|[^\0-~≤≥]/.test(text.replace(/\\ .*/g, ''))) return null
  const hasSections = /^[ \t]{0,40}(?:end|bounds?|generals?|binar(?:y|ies))[ \t]{0,40}$/im.test(text)
  // Outside square brackets, a power or a bracket is the arithmetic of a textbook.
  if (/\^|(?<!\w)\(|[a-z] ?\* ?[a-z]/i.test(text.replace(/\[[^\]]{0,5000}\]/g, ''))) return null
  if (hasSections && /\s(?:subject to|such that|s\.t\.|st\.?)[\s:]|^[ \t]*end[ \t]*$/im.test(text)) return 'CPLEX LP'
  const hasProduct = [...text.matchAll(/\b\d*([a-z])([a-z])\b/g)]
    .slice(0, 20)
    .some(([, ...letters]) => letters.every((letter) => new RegExp(`(?<![a-z])${letter}(?![a-z\\d])`).test(text)))
  const isStatements =
    /^m(?:in|ax)(?:imi[sz]e)? *[:=][^;]*;/i.test(text) &&
    text.endsWith(';') &&
    !/\bs\.t\.|subject to|such that/i.test(text)
  return isStatements && !hasProduct && !/(?:^|;)\s*\w+ *,[\w ,]*[<>]/.test(text) ? 'lp_solve' : null
}

/** In a file a constraint ends with its number, not with its line, and a heading such as “General” holds for the names below it. */
export function withFileSeparators(items: Item[], format: FileFormat, remarks: Remarks): Item[] {
  const unread = items.find(({ kind }) => kind === 'unknown')
  if (unread) refuseAt(unread, `${remarks.quote(unread)} is not read in ${format} files.`)
  const end = items.findIndex(({ kind, text }) => kind === 'link' && text === 'end')
  const extra = end < 0 ? undefined : items.slice(end + 1).find((item) => !isBreak(item))
  if (extra) refuseAt(extra, `${remarks.quote(extra)} stands after “End”, and is not read.`)
  return items
    .filter((item, at) => {
      const isHeading = items[at - 1]?.kind === 'type' && items[at - 1].text !== 'free'
      return !isBreak(item) || (format === 'CPLEX LP' && !(isHeading && isVariable(items[at + 1])))
    })
    .flatMap((item, at, all) => {
      const isEmptyHeading = item.kind === 'type' && item.text !== 'free' && !isVariable(all[at + 1])
      // LINDO numbers its rows as “2)”.
      if (isEmptyHeading || (item.kind === 'number' && all[at + 1]?.text === ')')) return []
      return item.text === ')' && !item.inner ? madeAt(item, 'sign', ';') : item
    })
}

/** Whether a comparison puts a lower bound on one variable, and the bound. */
function lowerBoundIn({ left, sign, right }: Comparison): { name: string; isZero: boolean } | null {
  const [uses, others] = [left, right].map(namesIn)
  const [use] = [...uses, ...others]
  if (uses.length + others.length !== 1) return null
  const at = (value: number): number => evaluate(left, '', () => value) - evaluate(right, '', () => value)
  const isLower = sign === '=' || at(1) > at(0) === (sign === '≥')
  return isLower ? { name: use.name, isZero: sign !== '=' && at(0) === 0 } : null
}

/** In both formats a variable is not negative, unless a bound or the word “free” says otherwise. */
export function defaultBounds(
  format: FileFormat,
  variables: string[],
  comparisons: Comparison[],
  discrete: DiscreteSet[],
  freed: string[],
  remarks: Remarks,
): Comparison[] {
  const exempt = new Set([...freed, ...discrete.flatMap((set) => (set.kind === 'points' ? set.variables : []))])
  for (const comparison of comparisons) {
    const bound = lowerBoundIn(comparison)
    const isBound =
      format === 'CPLEX LP' ? comparison.section === 'bounds' : !comparison.isLabelled && comparison.sign !== '='
    if (bound && (isBound || bound.isZero)) exempt.add(bound.name)
  }
  const names = variables.filter((name) => !exempt.has(name))
  const span = { from: remarks.source.length, to: remarks.source.length }
  if (names.length) {
    remarks.warn(
      `This was read as a file of ${format}, where a variable is not negative unless it is declared free. So ${names.slice(0, 10).join(', ')} ≥ 0 was added.`,
    )
  }
  return names.map((name) => ({
    left: { kind: 'name', name, ...span } as Expression,
    sign: '≥',
    right: numberNode(0, span),
    span,
    section: 'priced',
  }))
}
