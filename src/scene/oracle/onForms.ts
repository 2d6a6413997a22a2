// The primal part of an oracle, for a problem that is made of quadratics.
import { along, dot, norm, scaled, tabulate, times, zeros } from '../../core/linear/vectors.ts'
import { type Conic, conicAt } from '../../core/plane/conic.ts'
import type { Point } from '../../core/plane/frame.ts'
import { type Form, gradientOf, heightOf, tangencyAt, valueOf } from '../../core/solvers/quadratic/forms.ts'
import { lift, limitOn, project, type Restriction, type Section } from '../geometry/section.ts'
import { type Condition, localOf, type Oracle, type Quadratics } from './oracle.ts'

/** A quadratic on a line or a plane. It is expanded near the problem's own origin, which keeps the digits of one that lies far out. */
export function conicOn(quadratics: Quadratics, section: Section, form: Form): Conic {
  const [first, second = zeros(first.length)] = section.axes
  const base: Point = section.variables ? project(section, quadratics.origin) : [0, 0]
  const z = localOf(quadratics, lift(section, base))
  const bend = (u: number[], v: number[]): number => u.reduce((sum, entry, i) => sum + entry * dot(v, form[i]), 0)
  return {
    base,
    constant: valueOf(form, z),
    slope: times([first, second], gradientOf(form, z)),
    bend: [bend(first, first), bend(first, second), bend(second, second)],
  }
}

function restrictionOf(quadratics: Quadratics, conditions: Condition[], section: Section): Restriction {
  const { forms, slacks, size } = quadratics
  const on = (form: Form): Conic => conicOn(quadratics, section, form)
  const [q, xi, over] = [on(forms.q), forms.well && on(forms.well.xi), quadratics.over && on(quadratics.over)]
  const [weight, ks] = [forms.well?.weight ?? 0, forms.constraints.map(({ k }) => on(k))]
  return {
    objective(s, t) {
      // Outside h = δ P₀ is covered up, and only has to be continued smoothly enough for the contours to reach that far.
      const under = over ? conicAt(over, s, t) + Math.max(0, conicAt(ks[0], s, t)) : 1
      return conicAt(q, s, t) + (xi ? (weight * conicAt(xi, s, t) ** 2) / under : 0)
    },
    xi: xi ? (s, t) => conicAt(xi, s, t) : undefined,
    limits: ks.map((k, i) => limitOn(section, conditions[i], (s, t) => conicAt(k, s, t), slacks[i], size)),
  }
}

function slopeAt(quadratics: Quadratics, x: number[]): ReturnType<Oracle['slopeAt']> {
  const { forms, size } = quadratics
  const { n, q, well } = forms
  const z = localOf(quadratics, x)
  const terms = [
    tabulate(n, (i) => dot(z, q[i])),
    q[n].slice(0, n),
    well ? scaled(tangencyAt(forms, z), gradientOf(well.xi, z)) : zeros(n),
  ]
  const ring = well ? well.weight * Math.abs(well.xi[n][n] * z.reduce((sum, _, i) => sum + well.xi[i][i], 0)) : 0
  const bend = norm(z.flatMap((_, i) => q[i].slice(0, n))) + ring
  return {
    slope: terms.reduce((sum, term) => along(sum, 1, term)),
    noise: 1e-6 * Math.max(...terms.map(norm)) + 1e-9 * bend * size,
  }
}

/** `whole` is the problem with its fraction, if it has one. */
export function oracleOnForms(
  quadratics: Quadratics,
  whole = quadratics,
): Omit<Oracle, 'dualAt' | 'minimisersAt' | 'fallAt'> {
  const { forms, scales } = quadratics
  const conditions = forms.constraints.map(({ k, isEquation }, i): Condition => {
    const valueAt = (x: number[]): number => valueOf(k, localOf(quadratics, x))
    return {
      relation: isEquation ? '=' : '≤',
      role: 'priced',
      isLinear: k.slice(0, -1).every((row) => !norm(row.slice(0, -1))),
      valueAt,
      gradientAt: (x) => gradientOf(k, localOf(quadratics, x)),
      isActiveAt: (x) => Math.abs(valueAt(x)) <= 1e-7 * scales[i],
    }
  })
  return {
    ...quadratics,
    conditions,
    objectiveAt: (x) => heightOf(forms, localOf(quadratics, x)),
    slopeAt: (x) => slopeAt(quadratics, x),
    violationsAt: (x) => conditions.map(({ valueAt }) => valueAt(x)),
    restrictedTo: (section, isWhole) => restrictionOf(isWhole ? whole : quadratics, conditions, section),
  }
}
