// A bound on |…| or on a length keeps a program quadratic if it is written as two bounds, or squared.
import { evaluate } from '../expression/evaluate.ts'
import type { Remarks } from '../expression/remarks.ts'
import { type Expression, namesIn, numberNode, sumNode } from '../expression/tree.ts'
import type { Constraint, Program } from '../program/program.ts'
import { quadraticIn } from '../program/recognise/quadratic.ts'

function opened(constraint: Constraint): Constraint[] {
  const { sign, span } = constraint
  const [small, large] = sign === '≥' ? [constraint.right, constraint.left] : [constraint.left, constraint.right]
  const between = (left: Expression, right: Expression): Constraint => ({
    left,
    sign: sign === '=' ? sign : '≤',
    right,
    span,
  })
  const isCall = (node: Expression, name: string): boolean =>
    node.kind === 'call' && node.name === name && namesIn(node).length > 0
  const valueOf = (node: Expression): number => (namesIn(node).length ? NaN : evaluate(node, ''))
  const square = (base: Expression): Expression =>
    base.kind === 'number' && Number.isInteger(base.value) && base.value < 1e6
      ? numberNode(base.value ** 2, span)
      : { ...span, kind: 'power', base, exponent: numberNode(2, span) }
  // |x| ≤ 0 is the textbook's example of a failed constraint qualification, which its two halves would not be.
  if (sign !== '=' && small.kind === 'call' && isCall(small, 'abs') && valueOf(large) !== 0) {
    return [between(sumNode([large], span, -1), small.argument), between(small.argument, large)].flatMap(opened)
  }
  const isBoundedLength = (one: Expression, other: Expression): boolean => isCall(one, 'length') && valueOf(other) >= 0
  return isBoundedLength(small, large) || isBoundedLength(large, small)
    ? [between(square(small), square(large))]
    : [constraint]
}

/** Any other program keeps its constraints as they were typed, since each of these changes gives another dual. */
export function withBarsOpened(program: Program, remarks: Remarks): Program {
  const parts = program.constraints.map(opened)
  const changed = program.constraints.flatMap((constraint, i) => (parts[i][0] === constraint ? [] : i))
  const next = { ...program, constraints: parts.flat() }
  if (!changed.length || !quadraticIn(next)) return program
  for (const i of changed) {
    remarks.warn(
      `${remarks.quote(parts[i][0].span)} was read ${parts[i].length > 1 ? 'as two constraints' : 'with both sides squared'}.`,
    )
  }
  return next
}
