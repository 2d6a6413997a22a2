// Asks whether the problem that was read is one that somebody would have meant. A letter may be a parameter, a unit, a
// slip of the shift key, or a power that a copy has flattened, and solving for it in silence would answer another question.
import { plainName } from '../expression/print.ts'
import { askAt, type Choice, type Remarks, replaced } from '../expression/remarks.ts'
import { type Expression, type Name, namesIn, nodesOf, operandsOf, partsOfName } from '../expression/tree.ts'
import { quoted } from '../problem/characters.ts'
import type { Program } from '../program/program.ts'

/** One appearance of a variable. Clause 0 is the objective. */
interface Use {
  node: Name
  clause: number
  /** A `sign` is x ≥ 0, a `bound` is x ≤ 4, and a `side` is the m of x + y = m. A `factor` multiplies or raises another variable. */
  role: 'sign' | 'bound' | 'side' | 'factor' | 'term'
  /** Whether it follows the number that ends a constraint, as a unit would. */
  endsConstraint?: boolean
}

function usesOf({ objective, constraints, kept, variables }: Program): Use[] {
  const uses: Use[] = []
  const variablesIn = (node: Expression): Name[] => namesIn(node).filter(({ name }) => variables.includes(name))
  function visit(node: Expression, clause: number, isFactor: boolean): void {
    if (node.kind === 'name' && variables.includes(node.name)) {
      uses.push({ node, clause, role: isFactor ? 'factor' : 'term' })
    }
    const operands = operandsOf(node)
    const varying =
      node.kind === 'product' || node.kind === 'power' ? operands.filter((one) => variablesIn(one).length).length : 0
    operands.forEach((operand, i) => {
      const isExponent = node.kind === 'power' && i === 1 && varying > 1
      if (isExponent) for (const name of variablesIn(operand)) uses.push({ node: name, clause, role: 'factor' })
      else {
        visit(
          operand,
          clause,
          (isFactor && operands.length === 1) ||
            (node.kind !== 'sum' && isFactor) ||
            (node.kind === 'product' && varying > 1),
        )
      }
    })
  }
  visit(objective, 0, false)
  ;[...constraints, ...kept].forEach(({ left, right }, i) => {
    for (const [side, other] of [
      [left, right],
      [right, left],
    ]) {
      const [node, second] = variablesIn(side)
      if (
        !node ||
        second ||
        side.kind === 'sum' ||
        nodesOf(side).some(({ kind }) => kind === 'call' || (kind === 'power' && side === left))
      ) {
        visit(side, i + 1, false)
      } else if (!variablesIn(other).length) {
        uses.push({ node, clause: i + 1, role: other.kind === 'number' && !other.value ? 'sign' : 'bound' })
      } else {
        uses.push({
          node,
          clause: i + 1,
          role: 'side',
          endsConstraint: side === right && side.kind === 'product' && operandsOf(side)[0].kind === 'number',
        })
      }
    }
  })
  return uses
}

/** Cyrillic letters that look like Latin ones count as those. */
const folded = (name: string): string =>
  name.toLowerCase().replace(/[хуасерок]/g, (letter) => 'xyacepok'['хуасерок'.indexOf(letter)])

function checkSpelling(
  uses: Use[],
  variables: string[],
  isDeclared: (name: string) => boolean,
  remarks: Remarks,
): void {
  const of = (name: string): Use[] => uses.filter(({ node }) => node.name === name)
  const shareClause = (one: string, other: string): boolean =>
    of(one).some((use) => of(other).some(({ clause }) => clause === use.clause))
  const twinOf = (name: string): string | undefined =>
    variables.find(
      (other) =>
        other !== name &&
        folded(other) === folded(name) &&
        !shareClause(name, other) &&
        of(other).length >= of(name).length &&
        !(of(other).length === of(name).length && other < name),
    )
  const slips = variables.filter((name) => !isDeclared(name) && of(name).length && twinOf(name))
  if (!slips.length) return
  askAt(
    of(slips[0])[0].node,
    `${quoted(slips[0])} and ${quoted(twinOf(slips[0]) as string)} may be one variable or two.`,
    [
      {
        label: 'They are one variable',
        edits: slips.flatMap((name) =>
          [...new Set(of(name).map(({ node }) => node))].map((node) =>
            replaced(node, plainName(twinOf(name) as string)),
          ),
        ),
      },
      { label: 'They are two', edits: [remarks.lineAdded(`variables ${slips.map(plainName).join(', ')}`)] },
    ],
  )
}

/** What x2, x12 or x21 would be, if a copy from a printed page had flattened its power. */
function unflattened(name: string, variables: string[]): string | null {
  const [letters, index] = partsOfName(name)
  const has = (other: string | number): boolean => variables.includes(letters + other)
  if (/^\d+$/.test(index) && has('')) return `${letters}^${index}`
  const isTable = variables.some(
    (other) =>
      other !== name &&
      other.startsWith(letters) &&
      /^(?:1[01]|[3-9][013-9]|1[3-9])$/.test(other.slice(letters.length)),
  )
  if (!/^\d\d$/.test(index) || isTable) return null
  if (/[234]/.test(index[1]) && has(index[0]) && !has(21)) return `${letters}${index[0]}^${index[1]}`
  return index[0] === '2' && !has(12) ? `${letters}${index[1]}^2` : null
}

function checkPowers(program: Program, uses: Use[], isDeclared: (name: string) => boolean, remarks: Remarks): void {
  const { variables, objective, constraints } = program
  const bases = [objective, ...constraints.flatMap(({ left, right }) => [left, right])]
    .flatMap(nodesOf)
    .flatMap((node) => (node.kind === 'power' ? node.base : []))
  const isRaised = (name: string): boolean => bases.some((base) => base.kind === 'name' && base.name === name)
  const suspects = variables.filter(
    (name) =>
      !isDeclared(name) &&
      (!isRaised(name) || variables.includes(partsOfName(name)[0])) &&
      unflattened(name, variables),
  )
  // An index that was typed as one, as in x_{12}, is no flattened power. It is still odd beside a plain x.
  const nodes = [...new Set(uses.map(({ node }) => node))].filter(({ name }) => suspects.includes(name))
  const first = nodes.find(
    (node) => remarks.textAt(node) === node.name || variables.includes(partsOfName(node.name)[0]),
  )
  if (!first) return
  const power = unflattened(first.name, variables)
  askAt(first, `${remarks.quote(first)} may be a power that a copy has flattened. Write ${power} for the power.`, [
    { label: 'It is a power', edits: nodes.map((node) => replaced(node, unflattened(node.name, variables) as string)) },
    { label: 'It is a variable', edits: [remarks.lineAdded(`variables ${suspects.join(', ')}`)] },
  ])
}

const isLastLetter = (name: string): boolean => /^[s-z](?:$|[\d_])/.test(name)

/** How much a variable looks like a parameter: 0 for not at all, 1 for somewhat, and 2 for very much. */
function parameterLikeness(name: string, all: Use[], variables: string[], underGoal: string[]): number {
  const [letters] = partsOfName(name)
  const family = all.filter(({ node }) => partsOfName(node.name)[0] === letters)
  const uses = family.filter(({ role }) => role !== 'sign')
  const clauses = new Set(uses.map(({ clause }) => clause))
  if (underGoal.length) return isLastLetter(name) ? 1 : 2
  const isY = name === 'y' && variables.includes('x')
  if (!uses.length || isY || uses.some(({ role }) => role === 'bound')) return 0
  if (!clauses.has(0) && uses.every(({ role }) => role === 'side') && (uses.length === 1 || !isLastLetter(name))) {
    return 2
  }
  const othersSpread = all.some(({ clause, role }) => !clauses.has(clause) && role !== 'sign')
  if (uses.every(({ role }) => role === 'factor') && clauses.size === 1 && othersSpread && !/^[xyz]$/.test(letters)) {
    return 2
  }
  const isUsedAsVariable = uses.some(({ clause, role }) => !clause && role === 'term') && clauses.size > 1
  return Number(
    variables.some((other) => /^[xy]\d*$/.test(other)) &&
      letters.length === 1 &&
      !isLastLetter(name) &&
      !isUsedAsVariable,
  )
}

function checkParameters(
  uses: Use[],
  variables: string[],
  suspects: string[],
  underGoal: string[],
  remarks: Remarks,
): void {
  const likeness = new Map(suspects.map((name) => [name, parameterLikeness(name, uses, variables, underGoal)]))
  const names = suspects.filter((name) => likeness.get(name))
  const own = uses.filter(({ node }) => names.includes(node.name))
  if (!own.length) return
  const isUnit = own.every(({ endsConstraint }) => endsConstraint)
  const [list, many] = [names.map(plainName), names.length > 1]
  const choices: Choice[] = [
    {
      label: many ? 'They are variables' : 'It is a variable',
      edits: [remarks.lineAdded(`variables ${list.join(', ')}`)],
    },
    {
      label: many ? 'They are parameters, with sliders' : 'It is a parameter, with a slider',
      edits: [
        remarks.lineAdded(`where ${list.map((name) => `${name} ${isLastLetter(name) ? ':=' : '='} 1`).join(', ')}`),
      ],
    },
    ...(isUnit
      ? [{ label: many ? 'They are units' : 'It is a unit', edits: own.map(({ node }) => replaced(node, '')) }]
      : []),
  ]
  const subject = `${names.slice(0, 9).map(quoted).join(', ')} ${many ? 'look' : 'looks'} like ${isUnit ? (many ? 'units' : 'a unit') : many ? 'constants' : 'a constant'}`
  // Beside x and y, a letter from the start of the alphabet is hardly ever meant as a variable.
  if (variables.some(isLastLetter) && names.some((name) => likeness.get(name) === 2 && !isLastLetter(name))) {
    askAt(
      own[0].node,
      `${subject}. Give ${many ? 'each' : 'it'} a value, as in “where ${list[0]} = 2”, or add the line “variables ${list[0]}”.`,
      choices.reverse(),
    )
  }
  remarks.warn(`${subject}, but ${many ? 'were' : 'was'} read as ${many ? 'variables' : 'a variable'}.`, choices)
}

/** `declared` are the names that the text calls variables, and `underGoal` those of them that stand under “min”. */
export function checkPlausible(program: Program, declared: string[], underGoal: string[], remarks: Remarks): void {
  const { variables, discrete } = program
  const uses = usesOf(program)
  const listed = new Set([
    ...declared,
    ...discrete.flatMap((set) => (set.kind === 'integers' ? set.variable : set.variables)),
  ])
  checkSpelling(uses, variables, (name) => declared.includes(name) && !underGoal.length, remarks)
  checkPowers(program, uses, (name) => declared.includes(name), remarks)
  const suspects = variables.filter((name) => !listed.has(name) && !listed.has(partsOfName(name)[0]))
  checkParameters(uses, variables, suspects, suspects.length < variables.length ? underGoal : [], remarks)
  // As in max x^a s.t. x ≤ m, a = 0.5, m = 4, where a word is missing.
  const fixed = program.constraints.find(
    ({ left, sign, right }) =>
      sign === '=' &&
      left.kind === 'name' &&
      right.kind === 'number' &&
      suspects.includes(left.name) &&
      !isLastLetter(left.name),
  )
  if (fixed && variables.some((name) => /^[xy]\d*$/.test(name))) {
    remarks.warn(
      `${remarks.quote(fixed.span)} was read as a constraint. For a parameter, write “where ${remarks.textAt(fixed.left)} = …”.`,
    )
  }
  const unused = variables.filter((name) =>
    uses.every(({ node, role }) => node.name !== name || role === 'sign' || role === 'bound'),
  )
  if (unused.length && unused.length < variables.length) {
    remarks.warn(
      `${unused.slice(0, 9).map(quoted).join(', ')} ${unused.length > 1 ? 'appear' : 'appears'} neither in the objective nor in a constraint with another variable.`,
    )
  }
}
