import type { Problem } from '../problem/problem.ts'
import type { Solution } from '../solver/solution.ts'
import { formatNumber, formatVector, oneLine } from '../words/numbers.ts'
import { figuresOf, verdictOf } from '../words/verdict.ts'

export function report(problem: Problem, solution: Solution, atMu: boolean): string {
  const { headline, detail } = verdictOf(solution)
  const figures = figuresOf(solution)
  const { dual, value, tolerance, nodes, multiplicity, minimisers } = solution
  const exact = (number: number): string => formatNumber(number, 8, tolerance)
  const shown = multiplicity === 'several' ? minimisers : [solution.x]
  const rows = [
    [solution.certified ? 'minimum' : 'best value', exact(value)],
    ...shown.map((x) => ['x*', formatVector(x, 7)]),
    [atMu ? 'μ' : 'μ*', formatNumber(solution.mu, 7)],
    ['dual value', `${exact(dual.value)} (${dual.place}, at μ = ${formatNumber(dual.mu, 7)})`],
    ['(ς, σ)', figures.dualPoint],
    ['least eig. of G', figures.leastEigenvalue],
    [
      'lower bound',
      `${exact(solution.lowerBound)} (tolerance ${formatNumber(tolerance, 2)}, ${nodes} ${nodes === 1 ? 'node' : 'nodes'})`,
    ],
  ]
  const title = `${oneLine(problem.name ?? '') || 'Problem'}, n = ${problem.f.length}, ${atMu ? '(P_μ)' : '(P)'}`
  return [title, `${headline}: ${detail}`, '', ...rows.map(([label, text]) => `  ${label.padEnd(17)}${text}`)].join(
    '\n',
  )
}
