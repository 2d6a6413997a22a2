// A program of any expressions as functions of a vector x, in Python or MATLAB.
import { PLAIN_TEXT, printExpression, type Spelling } from '../../core/expression/print.ts'
import { type Expression, withoutBrackets } from '../../core/expression/tree.ts'
import { printDiscrete } from '../../core/program/print.ts'
import { type Constraint, type Program, violationOf, withValuesPutIn } from '../../core/program/program.ts'

export interface Language {
  /** What stands before the name of a function. */
  prefix: string
  power: string
  entry: (index: number) => string
  define: (name: string, body: string) => string
}

function codeOf(node: Expression, variables: string[], { prefix, power, entry }: Language): string {
  const spelling: Spelling = {
    ...PLAIN_TEXT,
    number: ({ value, exact }) => (exact?.includes('/') ? `(${exact})` : String(value)),
    name: (name) => (name === 'π' ? `${prefix}pi` : entry(variables.indexOf(name))),
    call(name, inner) {
      if (name === 'min' || name === 'max') return `${name}([${inner}])`
      return `${prefix}${{ ln: 'log', length: 'sqrt' }[name] ?? name}(${inner})`
    },
    power: (base, exponent) => `${base}${power}${/^[\d.]+$/.test(exponent) ? exponent : `(${exponent})`}`,
    product: (factors) =>
      factors
        .map(({ isDivisor, factor }, i) => {
          const own = printExpression(factor, spelling)
          return (
            (i ? (isDivisor ? ' / ' : ' * ') : '') +
            (/sum|product/.test(withoutBrackets(factor).kind) || / [-+] /.test(own) ? `(${own})` : own)
          )
        })
        .join(''),
  }
  return printExpression(node, spelling)
}

export function functionListing(given: Program, language: Language): { remarks: string[]; lines: string[] } {
  const { sense, variables, objective, constraints, kept, discrete } = withValuesPutIn(given)
  const all = [...constraints, ...kept]
  const relationOf = ({ sign }: Constraint): string => (sign === '=' ? '=' : /[<>]/.test(sign) ? '<' : '<=')
  return {
    remarks: [
      `${sense === 'max' ? 'Maximise' : 'Minimise'} f(x) over x = (${variables.join(', ')})`,
      ...all.map((one, i) => `${i < constraints.length ? 'subject to' : 'keeping'} k${i + 1}(x) ${relationOf(one)} 0`),
      ...discrete.map((set) => `keeping ${printDiscrete(set, PLAIN_TEXT)}`),
    ],
    lines: [objective, ...all.map(violationOf)].map((node, i) =>
      language.define(i ? `k${i}` : 'f', codeOf(node, variables, language)),
    ),
  }
}
