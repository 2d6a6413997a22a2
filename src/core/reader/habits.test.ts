import fc from 'fast-check'
import { expect, test } from 'vitest'
import typings from '../../../fixtures/typings.json'
import { functionsOf } from '../../testing/formulas.js'
import { randomSource, seeded } from '../../testing/problems.js'
import { attempt, ProblemError } from '../problem/problem.ts'
import { formatProgram } from '../program/print.ts'
import { readProgram } from './read.ts'

const POINT = [1.3, -0.7, 2.9]
const rounded = (value) => Number(value.toFixed(8)) + 0

/** The values at one point, whatever the variables are called. `order` lists the names that take its entries. */
function valuesOf(program, order = program.variables) {
  const x = program.variables.map((name) => POINT[order.indexOf(name)] ?? 1)
  const { objective, constraints } = functionsOf(program)
  const sides = constraints.map((k, i) => [rounded(k(x)), program.constraints[i].sign === '='])
  return { sense: program.sense, n: x.length, objective: rounded(objective(x)), sides, kept: program.kept }
}

test.each(typings)('$id', ({ text, plain, ambiguous }) => {
  const reading = attempt(() => readProgram(text))
  if (ambiguous && (reading instanceof ProblemError || reading.remarks.length)) return
  const wanted = valuesOf(readProgram(plain).program)
  // The plain form may name its variables in another order, and may state default bounds in another place.
  const { variables } = reading.program
  const orders = [variables, variables.toReversed(), [...variables.slice(1), variables[0]]]
  expect(orders.map((order) => valuesOf(reading.program, order))).toContainEqual(wanted)
})

const r = String.raw
const NAMES = [
  ['x', 'y', 'z'],
  ['a', 'b', 'c'],
  ['c', 't', 'w'],
  ['E', 'F', 'G'],
  ['K', 'L', 'M'],
  ['x0', 'x1', 'x2'],
  ['y1', 'y2', 'y3'],
  ['X1', 'X2', 'X3'],
  ['XA', 'XB', 'XC'],
  ['x_A', 'x_B', 'x_C'],
  ['α', 'β', 'γ'],
  ['chairs', 'desks', 'tables'],
  ['e1', 'e2', 'e3'],
  ['x_{1,1}', 'x_{1,2}', 'x_{2,1}'],
  ['x₁', 'x₂', 'x₃'],
]
const GOALS = [
  ['min', 'max', 's.t.'],
  ['MIN', 'MAX', 'ST'],
  ['Minimise Z =', 'Maximise Z =', 'subject to:'],
  ['Minimize cost:', 'Maximize profit:', 'such that'],
  ['Minimiere', 'Maximiere', 'u.d.N.'],
  ['Minimiser', 'Maximiser', 'sous les contraintes'],
  ['Minimizar', 'Maximizar', 'sujeto a'],
  ['Минимизировать', 'Максимизировать', 'при ограничениях'],
  ['最小化', '最大化', '约束条件：'],
  [r`\min`, r`\max`, r`\quad \text{s.t.} \quad`],
]
const SIGNS = [
  ['<=', '>='],
  ['≤', '≥'],
  [r`\le `, r`\ge `],
  ['=<', '=>'],
]
const SEPARATORS = [',', ', ', ';', '; ', ' and ', '\n', '\n', '\n', ',\n', r` \\ `, ' ', '   ', '. ']
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii']
const MARKERS = [
  () => '- ',
  () => '* ',
  () => '• ',
  (i) => `${i + 1}. `,
  (i) => `${i + 1}) `,
  (i) => `(${i + 1}) `,
  (i) => `(${ROMAN[i]}) `,
  (i) => `c${i + 1}: `,
  (i) => `${'abcdefg'[i]}) `,
]
const TAGS = [
  (i) => `(${i + 1})`,
  (i) => `(y${i + 1})`,
  (i) => `[u${i + 1}]`,
  (i) => `(λ${i + 1})`,
  () => '(labour)',
  (i) => `... (${i + 1})`,
]

/** A random program's values at the point, and its text in a random mixture of habits. */
function spelled(seed) {
  const random = randomSource(seed)
  const below = (count) => Math.floor(random.next() * count)
  const pick = (list) => list[below(list.length)]
  const perhaps = (list) => (below(2) ? pick(list) : () => '')
  const names = pick(NAMES).slice(0, 2 + below(2))
  const [goal, signs, separator, space, point] = [
    pick(GOALS),
    pick(SIGNS),
    pick(SEPARATORS),
    pick(['', ' ']),
    pick(['.', '.', ',']),
  ]
  const [marker, tag, tagGap, maths] = [
    separator.includes('\n') ? perhaps(MARKERS) : () => '',
    perhaps(TAGS),
    pick([' ', '  ']),
    pick(['', '', '$']),
  ]
  const comment = separator === '\n' ? pick(['', '', '  # limit', ' // limit']) : ''
  const times = names[0].length > 5 ? pick([' ', '*']) : pick(['', '', ' ', '*'])
  const size = () => (1 + below(9)) / (below(5) ? 1 : 2)
  const number = (value) => String(value).replace('.', point)
  const sum = (factors, power = '') =>
    factors
      .map(
        (factor, j) =>
          `${factor < 0 ? (j ? `${space}-${space}` : '-') : j ? `${space}+${space}` : ''}${Math.abs(factor) === 1 ? '' : number(Math.abs(factor)) + times}${names[j]}${power}`,
      )
      .join('')
  const row = () => names.map(() => size() * (below(6) ? 1 : -1))
  const [sense, costs, degree] = [below(2), row(), 1 + below(2)]
  const rows = Array.from({ length: 1 + below(3) }, () => ({ factors: row(), side: below(3), bound: 5 * size() }))
  const lines = [
    ...rows.map(
      ({ factors, side, bound }, i) =>
        `${maths}${sum(factors)}${space}${[...signs, '='][side]}${space}${number(bound)}${maths}${tag(i) && tagGap + tag(i)}${comment}`,
    ),
    ...names.map((name) => `${maths}${name}${space}${signs[1]}${space}0${maths}`),
  ]
  const gap = separator.includes('\n') ? '\n' : ' '
  const text = `${goal[sense]} ${maths}${sum(costs, degree > 1 ? pick(['^2', '²', '**2', '^{2}']) : '')}${maths}${gap}${goal[2]}${gap}${lines.map((line, i) => marker(i) + line).join(separator)}`
  const total = (factors, power = 1) => factors.reduce((all, factor, j) => all + factor * POINT[j] ** power, 0)
  const sides = [
    ...rows.map(({ factors, side, bound }) => [rounded((side === 1 ? -1 : 1) * (total(factors) - bound)), side === 2]),
    ...names.map((_, j) => [-POINT[j], false]),
  ]
  return {
    text,
    wanted: {
      sense: sense ? 'max' : 'min',
      n: names.length,
      objective: rounded(total(costs, degree)),
      sides,
      kept: [],
    },
  }
}

test('a random program in a random mixture of habits comes back the same or with a question, never different', () => {
  let [asked, count] = [0, 0]
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { text, wanted } = spelled(seed)
      const reading = attempt(() => readProgram(text))
      const remarks = reading instanceof ProblemError ? [reading] : reading.remarks
      const isSame =
        !(reading instanceof ProblemError) && JSON.stringify(valuesOf(reading.program)) === JSON.stringify(wanted)
      count++
      if (isSame) expect(valuesOf(readProgram(formatProgram(reading.program)).program), text).toEqual(wanted)
      else {
        asked++
        expect(
          remarks.some(({ choices }) => choices.length > 1),
          text,
        ).toBe(true)
      }
    }),
    seeded(3000),
  )
  // A reader that asked about everything would be safe, and of no use.
  expect(asked / count).toBeLessThan(0.02)
})
