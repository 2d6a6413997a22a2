// The grammar of one constraint: a chain of comparisons, a set that a variable is in, or a word such as “integer”.
// Names before it share it, as in x, y ≥ 0.
import { refuseAt, type Remarks } from '../expression/remarks.ts'
import { type Expression, type Name, namesIn, numberNode, partsOfName, type Span, spanOf } from '../expression/tree.ts'
import type { Constraint } from '../program/program.ts'
import { type Clause, wholeNumbersIn } from './clauses.ts'
import { namesListedIn } from './definitions.ts'
import { cutAt, isPredicate, isSign, isVariable, type Item } from './items.ts'

/** A constraint that may still be about vectors. */
export interface Comparison extends Constraint, Pick<Clause, 'section' | 'range'> {
  isLabelled?: boolean
}

export interface Claims {
  comparisons: Comparison[]
  /** Without points, the subject takes whole values. */
  memberships: { subject: Expression; points: Expression[] | null; span: Span; range: Clause['range'] }[]
  /** The names that are said to be variables, with their dimension if that is given. */
  declared: { name: string; isFree: boolean; dimension?: number }[]
  /** Those that a file's bound of −∞ frees. */
  unbounded: string[]
}

type Parse = (items: Item[]) => Expression

const infinityIn = (items: Item[]): number =>
  isSign(items.at(-1), '∞') && items.length <= 2 ? (isSign(items[0], '-') ? -1 : 1) : 0
const isConstant = (node: Expression): boolean => !namesIn(node).length

export class ClaimReader implements Claims {
  readonly comparisons: Comparison[] = []
  readonly memberships: Claims['memberships'] = []
  readonly declared: Claims['declared'] = []
  readonly unbounded: string[] = []
  /** The names that wait for a claim. A null stands for dots between two of them. */
  private waiting: (Name | null)[] = []
  /** The subjects of the latest run of bounds, clause by clause. A bare “and integer” is about them. */
  private latest: Expression[][] = []
  /** The word before a list of names, as in “int x, y”. */
  private prefix: Item | null = null

  constructor(
    private readonly parse: Parse,
    private readonly remarks: Remarks,
    /** The variable that an interval with no name is for. */
    private readonly onlyVariable: (span: Span) => Expression,
  ) {}

  read(clauses: Clause[]): this {
    clauses.forEach((clause, at) => {
      const next = clauses[at + 1]
      this.readClause(clause)
      const isListOpen = next && /^(?:,|and)$/.test(next.after)
      if (this.waiting.length && !isListOpen) this.declareWaiting(clause, !next)
    })
    return this
  }

  private declareWaiting({ section, items }: Clause, isLast: boolean): void {
    const span = spanOf(items[0], items.at(-1))
    if (section !== 'variables') this.refuseIncomplete(span, isLast)
    const names = this.subjects(span)
    for (const { name } of names.flatMap(namesIn)) this.declared.push({ name, isFree: false })
    this.latest = [names]
  }

  private refuseIncomplete(span: Span, isLast: boolean): never {
    refuseAt(span, `${this.remarks.quote(span)} needs ≤, ≥ or =, and a right-hand side.`, isLast)
  }

  /** The waiting names and one more, with the dots of x1, …, x4 filled in. */
  private subjects(span: Span, last?: Expression): Expression[] {
    const list = [...this.waiting, ...(last ? [last] : [])]
    this.waiting = []
    return list.flatMap((node, i) => {
      if (node) return node
      const [[letters, first], [others, end]] = [list[i - 1], list[i + 1]].map((one) =>
        partsOfName(one?.kind === 'name' ? one.name : ''),
      )
      const count = Number(end) - Number(first) - 1
      if (letters !== others || !first || !(count >= 0 && count < 100)) {
        refuseAt(span, 'These dots are not understood. Write the variables out.')
      }
      return Array.from({ length: count }, (_, k) => ({
        ...(list[i - 1] as Name),
        name: letters + (Number(first) + k + 1),
      }))
    })
  }

  private readClause(clause: Clause): void {
    const { items } = clause
    const span = spanOf(items[0], items.at(-1))
    const at = items.findIndex(isPredicate)
    const isPrefixed = at === 0 && items[0].kind === 'type' && items.length > 1
    if (at >= 0 || !/^[,\n]$/.test(clause.after)) this.prefix = isPrefixed ? items[0] : null
    if (this.prefix) {
      return this.ofType(
        this.prefix,
        items
          .slice(Number(isPrefixed))
          .filter((item) => !isSign(item, ':'))
          .map((item) => this.parse([item])),
        clause,
        span,
      )
    }
    if (at < 0) return this.withoutPredicate(clause, span)
    const subjectsOf = (): Expression[] => this.subjects(span, this.parse(items.slice(0, at)))
    if (items[at].kind === 'type') {
      if (at < items.length - 1) this.parse(items.slice(at))
      return this.ofType(items[at], at ? subjectsOf() : this.impliedSubjects(clause, span), clause, span)
    }
    if (items[at].text !== '∈') return this.chain(clause, span)
    this.inSet(items.slice(at + 1), at ? subjectsOf() : [this.onlyVariable(span)], clause, span)
  }

  private withoutPredicate(clause: Clause, span: Span): void {
    const [first] = clause.items
    const isAlone = clause.items.length === 1
    if (isAlone && first.text === '[') return this.inSet([first], [this.onlyVariable(span)], clause, span)
    if (isAlone && isSign(first, '…')) return void this.waiting.push(null)
    const node = this.parse(clause.items)
    if (!(isAlone && (namesListedIn(first) || (isVariable(first) && node.kind === 'name')))) {
      this.refuseIncomplete(span, span.to >= this.remarks.source.trimEnd().length)
    }
    this.waiting.push(...namesIn(node))
  }

  /** What a bare word such as “integer” is about. In a file it is the heading of a section, and names follow it. */
  private impliedSubjects(clause: Clause, span: Span): Expression[] {
    if (this.waiting.length) return this.subjects(span)
    if (clause.after === ' ' && this.latest.length) return this.latest[this.latest.length - 1]
    const subjects = this.latest.flat()
    if (this.latest.length !== 1) {
      const names = [...new Set(subjects.flatMap(namesIn).map(({ name }) => name))].slice(0, 10).join(', ')
      this.remarks.warn(`${this.remarks.quote(span)} was taken to be about ${names || 'every variable'}.`)
    }
    return subjects.length ? subjects : [{ kind: 'name', name: 'all', ...span }]
  }

  private compare(
    left: Expression,
    sign: Constraint['sign'],
    right: Expression,
    { section, range, items }: Clause,
    span: Span,
  ): void {
    this.comparisons.push({ left, sign, right, span, section, range, isLabelled: items[0].isLabelled })
  }

  private ofType({ text, to }: Item, subjects: Expression[], clause: Clause, span: Span): void {
    const number = (value: number): Expression => numberNode(value, { from: to, to })
    const [, set = '', signs = '', dimension] = /^([RZN])(\+*)(\d*)$/.exec(text) ?? []
    const isWhole = text === 'integer' || /[ZN]/.test(set)
    const sign = /^[≤≥>]$/.test(text)
      ? (text as Constraint['sign'])
      : signs === '++'
        ? '>'
        : signs || set === 'N'
          ? '≥'
          : null
    for (const subject of subjects) {
      if (!namesIn(subject).length || !/^(?:name|matrix)$/.test(subject.kind)) {
        refuseAt(subject, `${this.remarks.quote(span)} must be about variables, as in x, y integer.`)
      }
      if (isWhole || text === 'binary') {
        this.memberships.push({ subject, points: isWhole ? null : [number(0), number(1)], span, range: clause.range })
      }
      if (sign) this.compare(subject, sign, number(0), isWhole ? { ...clause, section: 'kept' } : clause, span)
      for (const { name } of sign && !set ? [] : namesIn(subject)) {
        this.declared.push({
          name,
          isFree: text === 'free',
          dimension: subject.kind === 'name' && subjects.length === 1 ? Number(dimension) || undefined : undefined,
        })
      }
    }
    this.latest = [subjects]
  }

  /** An interval gives bounds, and a list in braces gives points. A power of either, as in [0, 1]^2, holds for each entry. */
  private inSet([set, ...rest]: Item[], subjects: Expression[], clause: Clause, span: Span): void {
    const hasPower = rest.length === 1 ? rest[0].kind === 'raised' : rest.length === 2 && isSign(rest[0], '^')
    if (set?.kind === 'type' && !rest.length) return this.ofType(set, subjects, clause, span)
    const isSemicolon = set?.inner?.some((item) => isSign(item, ';'))
    const entries =
      set?.inner && (hasPower || !rest.length) ? cutAt(set.inner, (item) => isSign(item, isSemicolon ? ';' : ',')) : []
    this.latest = [subjects]
    if (entries.length && set.text === '{') {
      const hasDots = entries.some(([first]) => isSign(first, '…'))
      const { values, length } = wholeNumbersIn(set.inner as Item[])
      const isRun = length === set.inner?.length && values.every((value, i) => value === values[0] + i)
      if (hasDots && !isRun) {
        refuseAt(set, 'These dots are not understood. Write the values out, or give bounds and “integer”.')
      }
      const points = hasDots
        ? values.map((value) => numberNode(value, { from: set.to, to: set.to }))
        : entries.map(this.parse)
      for (const subject of subjects) this.memberships.push({ subject, points, span, range: clause.range })
    } else if (entries.length === 2) {
      const [low, high] = entries.map((entry) => (infinityIn(entry) ? null : this.parse(entry)))
      for (const subject of subjects) {
        if (low) this.compare(low, set.text === '[' ? '≤' : '<', subject, clause, span)
        if (high) this.compare(subject, set.closer?.text === ']' ? '≤' : '<', high, clause, span)
      }
    } else if (clause.section === 'variables' && set) {
      this.remarks.warn(
        `The set in ${this.remarks.quote(span)} was left out: only the constraints that are written out count.`,
      )
    } else {
      refuseAt(
        span,
        `The set in ${this.remarks.quote(span)} is not understood. Write an interval such as [0, 1], or a list such as {0, 2, 5}.`,
        !set,
      )
    }
  }

  private chain(clause: Clause, span: Span): void {
    const signs = clause.items.filter(isPredicate)
    const parts = cutAt(clause.items, isPredicate)
    signs.forEach((sign, i) => {
      const shown = this.remarks.quote(sign)
      if (sign.text === '≠') {
        refuseAt(sign, '≠ leaves out a curve, and the minimum may lie on it. Delete this constraint.')
      }
      if (sign.kind === 'type' || sign.text === '∈') {
        refuseAt(sign, `${shown} is not understood here. Give it a line of its own.`)
      }
      if (!parts[i].length || !parts[i + 1].length) {
        refuseAt(sign, `Something is missing ${parts[i].length ? 'after' : 'before'} ${shown}.`, true)
      }
    })
    const sides = parts.map((part) => infinityIn(part) || this.parse(part))
    const links = signs.map((sign, i) => ({
      left: sides[i],
      sign: sign.text.replace(':', '') as Constraint['sign'],
      right: sides[i + 1],
    }))
    this.shareOpenBound(links, clause, span)
    const subject = sides.find(
      (side): side is Name => typeof side !== 'number' && side.kind === 'name' && side.name !== 'π',
    )
    const [first] = this.waiting
    if (first && !subject) this.refuseIncomplete(first, false)
    const subjects = this.subjects(span, subject)
    for (const one of subject ? subjects : [null]) {
      for (const { sign, ...link } of links) {
        const [left, right] = [link.left, link.right].map((side) => (side === subject && one ? one : side))
        if (typeof left !== 'number' && typeof right !== 'number') this.compare(left, sign, right, clause, span)
        else this.withInfinity(left, sign, right, span)
      }
    }
    const isBound = subject && sides.every((side) => side === subject || typeof side === 'number' || isConstant(side))
    this.latest = isBound ? [...this.latest, subjects] : []
  }

  /** x ≤ ∞ says nothing, and x ≥ ∞ cannot hold. */
  private withInfinity(left: Expression | number, sign: string, right: Expression | number, span: Span): void {
    const [small, large] = /[≥>]/.test(sign) ? [right, left] : [left, right]
    if (sign === '=' || small === 1 || large === -1) refuseAt(span, `${this.remarks.quote(span)} holds for no number.`)
    if (typeof large !== 'number' && large.kind === 'name') this.unbounded.push(large.name)
  }

  /** In 0 ≤ x, y ≤ 1 both bounds are meant for both. The first clause is taken back, and x waits for this one. */
  private shareOpenBound(
    links: { left: Expression | number; sign: Constraint['sign']; right: Expression | number }[],
    clause: Clause,
    span: Span,
  ): void {
    const [opened, before] = [this.comparisons.at(-1), this.comparisons.at(-2)]
    const [{ left, sign, right }] = links
    if (
      !opened ||
      before?.span === opened.span ||
      clause.after !== ',' ||
      links.length > 1 ||
      sign !== opened.sign ||
      sign === '='
    ) {
      return
    }
    if (typeof left === 'number' || typeof right === 'number' || left.kind !== 'name' || opened.right.kind !== 'name') {
      return
    }
    const between = this.remarks.textAt({ from: opened.span.to, to: span.from })
    if (!isConstant(opened.left) || !isConstant(right) || left.name === opened.right.name || /[\n;]/.test(between)) {
      return
    }
    this.remarks.warn(`${this.remarks.quote(spanOf(opened.span, span))} was read as two bounds for each variable.`)
    this.comparisons.pop()
    this.waiting.unshift(opened.right)
    links.unshift({ left: opened.left, sign, right: left })
  }
}
