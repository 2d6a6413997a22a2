import { optimumCount } from '../core/kkt/ofProgram.ts'
import { kktListOf } from '../core/library.ts'
import { hasFraction, type Problem, rungOf } from '../core/problem/problem.ts'
import { signOf } from '../core/program/coefficients.ts'
import type { Program } from '../core/program/program.ts'
import type { Subject } from '../core/program/subject.ts'
import { exactAnswerOfProblem } from '../core/proof/answer.ts'
import { exactAnswerOfProgram } from '../core/proof/certifyProgram.ts'
import { analyseLp } from '../core/sensitivity/analysis.ts'
import { isLp } from '../core/sensitivity/dualLp.ts'
import { lpTables, type Table } from '../core/sensitivity/tables.ts'
import type { Solution } from '../core/solvers/ellipsoid/solution.ts'
import { compileProgram } from '../core/solvers/general/model/compile.ts'
import { constraintStatesAt } from '../core/solvers/quadratic/forms.ts'
import { framedProgram, intoFrame } from '../core/solvers/quadratic/frame.ts'
import type { ProgramSolution } from '../core/solvers/quadratic/solve.ts'
import { oppositeOf } from '../core/solvers/opposite.ts'
import { fractionsOf, smallFraction } from '../core/words/fractions.ts'
import { namesOf } from '../core/words/names.ts'
import { counted, formatNumber, formatVector, oneLine, tupleText } from '../core/words/numbers.ts'
import { plainOf } from '../core/words/plain.ts'
import { programVerdict, proofInWords, tiesOf } from '../core/words/programVerdict.ts'
import { statedOf } from '../core/words/stated.ts'
import { programTex, statedProgram } from '../core/words/tex.ts'
import { figuresOf, verdictOf } from '../core/words/verdict.ts'

export function report(problem: Problem, solution: Solution, atMu: boolean): string {
  const [rung, { star }] = [rungOf(problem), namesOf(problem)]
  const hasMu = hasFraction(problem)
  const fractions =
    solution.certified && problem.f.length <= 10
      ? fractionsOf(exactAnswerOfProblem(problem, solution, atMu ? solution.mu : undefined))
      : {}
  const { headline, detail } = verdictOf(solution, rung, fractions)
  const figures = figuresOf(solution, rung)
  const { dual, value, tolerance, nodes, multiplicity, minimisers } = solution
  const exact = (number: number): string => formatNumber(number, 8, tolerance)
  const shown = multiplicity === 'several' ? minimisers : [solution.x]
  const rows = [
    [solution.certified ? 'minimum' : 'best value', exact(value)],
    ...shown.map((x) => [star, formatVector(x, 7)]),
    ...(hasMu ? [[atMu ? 'μ' : 'μ*', formatNumber(solution.mu, 7)]] : []),
    ['dual value', `${exact(dual.value)} (${dual.place}${hasMu ? `, at μ = ${formatNumber(dual.mu, 7)}` : ''})`],
    [rung === 'quadratic' ? 'σ' : '(ς, σ)', figures.dualPoint],
    ['least eig. of G', figures.leastEigenvalue],
    [
      'lower bound',
      `${exact(solution.lowerBound)} (tolerance ${formatNumber(tolerance, 2)}, ${counted(nodes, 'node')})`,
    ],
  ]
  const title = `${oneLine(problem.name ?? '') || 'Problem'}, n = ${problem.f.length}, ${atMu && hasMu ? '(P_μ)' : '(P)'}`
  return [title, `${headline}: ${detail}`, '', ...rows.map(([label, text]) => `  ${label.padEnd(17)}${text}`)].join(
    '\n',
  )
}

const aligned = (rows: string[][]): string[] =>
  rows.map((row) =>
    `  ${row.map((cell, j) => cell.padEnd(Math.max(...rows.map((other) => other[j]?.length ?? 0)))).join('   ')}`.trimEnd(),
  )

const tableLines = ({ title, columns, rows, notes }: Table): string[] => [
  '',
  `${title}:`,
  ...aligned(columns.length ? [columns, ...rows] : rows),
  ...notes.map((note) => `  ${note}`),
]

/** As a textbook would: the problem, the verdict and the answer, and then an LP's sensitivity or another program's KKT points. */
const NO_MULTIPLIERS = {
  qualification: 'a constraint qualification fails and no multipliers exist',
  kink: 'a function has a kink, so the KKT conditions do not apply',
  edge: 'a function’s domain ends, so the KKT conditions do not apply',
}

function activeAt({ program, quadratic }: Subject, x: number[]): boolean[] {
  if (quadratic) {
    const framed = framedProgram(quadratic)
    return constraintStatesAt(framed.forms, intoFrame(framed, x), 1e-8, 1e-3).map(({ isActive }) => isActive)
  }
  return compileProgram(program as Program)
    .constraints.map((k) => k.near(x))
    .map(({ value, valueSize, gradientSize }) => Math.abs(value) <= 1e-8 * (valueSize + gradientSize))
}

export function programReport(subject: Subject, solution: ProgramSolution): string {
  const { quadratic } = subject
  const program = subject.program as Program
  const { sense, variables } = program
  const { x, dual, escape, status, opposite } = solution
  const answer = quadratic ? exactAnswerOfProgram(quadratic, solution) : {}
  const fractions = fractionsOf(answer, signOf(program))
  const { points, irregular, isComplete } = kktListOf(subject, solution)
  const [names, stated] = [namesOf(quadratic ?? program, 'textbook'), quadratic && statedOf(quadratic)]
  const ties = tiesOf(optimumCount(solution, points), sense)
  const { headline, detail } = programVerdict(quadratic ?? program, solution, fractions, ties, 'textbook')
  const { optimum, infimum } = names.words
  const { kept, parameters, ...own } = statedProgram(program)
  const { objective, constraints } = quadratic ? programTex(quadratic) : own
  const active = x && activeAt(subject, x)
  const tuple = tupleText(variables)
  const exact = (value: number): string => formatNumber(value, 8, solution.tolerance)
  const facts = [
    [
      !solution.certified ? 'best value' : status === 'optimal' ? optimum : infimum,
      fractions.value ?? exact(solution.value),
    ],
    ...solution.minimisers
      .slice(0, 8)
      .map((point, i) => [`at ${tuple}`, (!i && fractions.x) || formatVector(point, 7)]),
    ...(escape
      ? [
          [
            'feasible points',
            escape.direction
              ? `${formatVector(escape.points[0])} + t·${formatVector(escape.direction)}`
              : `${escape.points.map((point) => formatVector(point)).join(', ')}, …`,
          ],
        ]
      : []),
    ['dual value', fractions.dualValue ?? exact(dual.value)],
    ...(dual.varsigma === null ? [] : [[names.slope, formatNumber(dual.varsigma, 7, 1e-12)]]),
  ]
  const prices = constraints.map((tex, i) => [
    `(${i + 1})`,
    plainOf(tex),
    active ? (active[i] ? 'active' : 'inactive') : '',
    dual.multipliers
      ? `${names.prices[i]} = ${smallFraction(answer.multipliers?.[i]) ?? formatNumber(dual.multipliers[i], 7)}`
      : '',
  ])
  const listed = points.map((point) => [
    `${tuple} = ${formatVector(point.x, 7)}`,
    ...(constraints.length ? [`${names.multiplier} = ${formatVector(point.multipliers, 7)}`] : []),
    `value ${exact(point.value)}`,
    `${point.kind === 'saddle' ? 'saddle' : `local ${point.kind}`}${point.family ? `, and a whole ${point.family.shape} of them` : ''}`,
  ])
  return [
    `${sense === 'max' ? 'Maximise' : 'Minimise'} ${plainOf(objective)}${constraints.length ? ' subject to' : ''}`,
    ...aligned([
      ...prices,
      ...kept.map((tex) => ['keeping', plainOf(tex)]),
      ...parameters.map((tex) => ['where', plainOf(tex)]),
    ]),
    '',
    `${headline}: ${detail}${quadratic?.isRounded ? ' Irrational numbers in it were rounded.' : ''}`,
    ...aligned(facts),
    ...(solution.proof && solution.certified ? [`  ${proofInWords(solution)}.`] : []),
    ...(stated && isLp(stated.exact)
      ? lpTables(analyseLp(stated), stated, names).flatMap(tableLines)
      : [
          '',
          `KKT points${isComplete ? '' : ' that a search found'}:${listed.length ? '' : ' none'}`,
          ...aligned(listed),
          ...irregular
            .slice(0, 4)
            .map(
              (point) =>
                `  At ${tuple} = ${formatVector(point.x, 7)}, with value ${exact(point.value)}, ${NO_MULTIPLIERS[point.cause ?? 'qualification']}.`,
            ),
        ]),
    ...(opposite ? ['', programReport(oppositeOf(program), opposite)] : []),
  ].join('\n')
}
