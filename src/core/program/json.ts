// A program as the library gives and takes it: plain JSON. A quadratic one has its coefficients, and any other its
// expression trees.
import type Fraction from 'fraction.js'
import * as v from 'valibot'
import { printExpression, TEX_TEXT } from '../expression/print.ts'
import { FUNCTION_NAMES } from '../expression/tokens.ts'
import { type Expression, namesIn, numberNode, productNode } from '../expression/tree.ts'
import { quoted } from '../problem/characters.ts'
import { type Coefficients, refuse } from '../problem/problem.ts'
import { approximately, exactly, fractionOf } from '../problem/rational.ts'
import { VARIABLE_NAME } from '../problem/validate.ts'
import { framedProgram } from '../solvers/quadratic/frame.ts'
import type { QuadraticProgram } from './coefficients.ts'
import { printConstraint } from './print.ts'
import type { Constraint, Program } from './program.ts'
import { type Subject, subjectOf } from './subject.ts'

export interface ProgramJson extends QuadraticProgram {
  /**
   * The trees, unless the coefficients say everything. Where a program is not quadratic, `q` and each `k` are empty.
   * Where it is, the coefficients count.
   */
  expressions?: Program
}

export function programJson({ program, quadratic }: Subject): ProgramJson {
  const expressions = program as Program
  const { sense, variables, objective, constraints, parameters, asksBothExtremes } = expressions
  if (quadratic) return parameters.length || asksBothExtremes ? { ...quadratic, expressions } : quadratic
  return {
    sense,
    variables,
    q: [],
    constraints: constraints.map((one) => ({
      k: [],
      isEquation: one.sign === '=',
      tex: printConstraint(one, TEX_TEXT),
    })),
    tex: printExpression(objective, TEX_TEXT),
    expressions,
  }
}

const SPAN = { from: v.optional(v.number(), 0), to: v.optional(v.number(), 0) }
const name = v.pipe(v.string(), v.regex(VARIABLE_NAME))
const some = <Item extends v.GenericSchema>(item: Item): v.GenericSchema<unknown, v.InferOutput<Item>[]> =>
  v.pipe(v.array(item), v.minLength(1))
const tree: v.GenericSchema<unknown, Expression> = v.lazy(() => TREE)

const TREE: v.GenericSchema<unknown, Expression> = v.variant('kind', [
  v.object({
    ...SPAN,
    kind: v.literal('number'),
    value: v.pipe(v.number(), v.finite()),
    exact: v.optional(v.pipe(v.string(), v.regex(/^\d{1,800}(?:\/[1-9]\d{0,800})?$/))),
  }),
  v.object({ ...SPAN, kind: v.literal('name'), name }),
  v.object({ ...SPAN, kind: v.literal('call'), name: v.picklist([...FUNCTION_NAMES, 'length']), argument: tree }),
  v.object({ ...SPAN, kind: v.literal('extremum'), name: v.picklist(['min', 'max']), operands: some(tree) }),
  v.object({ ...SPAN, kind: v.literal('group'), inner: tree }),
  v.object({ ...SPAN, kind: v.literal('power'), base: tree, exponent: tree }),
  v.object({ ...SPAN, kind: v.literal('sum'), terms: some(v.object({ sign: v.picklist([1, -1]), term: tree })) }),
  v.object({ ...SPAN, kind: v.literal('product'), factors: some(v.object({ isDivisor: v.boolean(), factor: tree })) }),
])

const span = v.optional(v.object(SPAN), {})
const constraints = (signs: Constraint['sign'][]): v.GenericSchema<unknown, Constraint[]> =>
  v.array(v.object({ left: tree, sign: v.picklist(signs), right: tree, span }))

const PROGRAM: v.GenericSchema<unknown, Program> = v.object({
  sense: v.picklist(['min', 'max']),
  asksBothExtremes: v.optional(v.literal(true)),
  variables: some(name),
  objective: tree,
  constraints: constraints(['≤', '≥', '=']),
  kept: constraints(['≤', '≥', '=', '<', '>']),
  discrete: v.array(
    v.variant('kind', [
      v.object({ kind: v.literal('integers'), variable: name, span }),
      v.object({ kind: v.literal('points'), variables: some(name), points: some(some(tree)), span }),
    ]),
  ),
  parameters: v.array(v.object({ name, value: tree })),
})

function checkedProgram(given: unknown): Program {
  let result
  try {
    result = v.safeParse(PROGRAM, given, { abortEarly: true })
  } catch {
    refuse('The program’s expressions are nested too deeply.')
  }
  if (!result.success) {
    refuse(
      `The program’s expressions are damaged at ${v.getDotPath(result.issues[0])?.slice(0, 80) ?? 'the top'}. Read one with parseProgram.`,
    )
  }
  const { variables, parameters, objective, constraints, kept, discrete } = result.output
  const sides = [...constraints, ...kept].flatMap(({ left, right }) => [left, right])
  const listed = discrete.flatMap((set) => (set.kind === 'integers' ? set.variable : set.variables))
  const used = [objective, ...sides].flatMap(namesIn).map((node) => node.name)
  const unknown = [...used, ...listed].find(
    (one) => !variables.includes(one) && parameters.every((other) => other.name !== one),
  )
  return unknown ? refuse(`In the program, ${quoted(unknown)} is neither a variable nor a parameter.`) : result.output
}

/** The trees of a quadratic program that came without any. */
function programOfCoefficients({ sense, variables, q, well, constraints }: QuadraticProgram): Program {
  const span = { from: 0, to: 0 }
  const named = (i: number): Expression => ({ kind: 'name', name: variables[i], ...span })
  const squared = (base: Expression): Expression => ({ kind: 'power', base, exponent: numberNode(2, span), ...span })
  function termOf(factor: Fraction, part: Expression | null): { sign: 1 | -1; term: Expression }[] {
    const size = factor.abs()
    const number: Expression = {
      kind: 'number',
      value: approximately(size),
      ...(!exactly(approximately(size)).equals(size) && { exact: size.toFraction() }),
      ...span,
    }
    return factor.n
      ? [
          {
            sign: factor.s < 0 ? -1 : 1,
            term: !part ? number : size.equals(1) ? part : productNode(number, part, span),
          },
        ]
      : []
  }
  function sumOfForm(form: Coefficients, first: ReturnType<typeof termOf> = []): Expression {
    const n = variables.length
    const entry = (i: number, j: number): Fraction => fractionOf(form[i][j]).div(i === j ? 2 : 1)
    const places = [...variables.keys()]
    const terms = [
      ...first,
      ...places.flatMap((i) =>
        places
          .slice(i)
          .flatMap((j) => termOf(entry(i, j), i === j ? squared(named(i)) : productNode(named(i), named(j), span))),
      ),
      ...places.flatMap((i) => termOf(entry(i, n), named(i))),
      ...termOf(entry(n, n), null),
    ]
    return terms.length ? { kind: 'sum', terms, ...span } : numberNode(0, span)
  }
  return {
    sense,
    variables,
    objective: sumOfForm(
      q,
      well && termOf(fractionOf(well.weight), squared({ kind: 'group', inner: sumOfForm(well.xi), ...span })),
    ),
    constraints: constraints.map(({ k, isEquation }) => ({
      left: sumOfForm(k),
      sign: isEquation ? '=' : '≤',
      right: numberNode(0, span),
      span,
    })),
    kept: [],
    discrete: [],
    parameters: [],
  }
}

/** Throws a ProblemError if it is no program, or is past a limit. */
export function subjectOfJson(json: ProgramJson): Subject {
  const { q, expressions } = Object(json) as ProgramJson
  if (expressions && !q?.length) return { ...subjectOf(checkedProgram(expressions)), paper: null }
  framedProgram(json)
  let program: Program | undefined
  return {
    // Most quadratic programs are solved without their trees.
    get program() {
      return (program ??= {
        ...programOfCoefficients(json),
        ...(expressions?.asksBothExtremes && { asksBothExtremes: true }),
      })
    },
    quadratic: json,
    paper: null,
  }
}
