// Each printed line is evaluated by a small reader of its own, and compared with the solver or with the reference's answers.
import katex from 'katex'
import { expect, test } from 'vitest'
import references from '../../../../fixtures/programs.json'
import { fewer, list, randomSource } from '../../../testing/problems.js'
import { randomProgram, textOf } from '../../../testing/programs.js'
import { kktPoints, parseProgram, solveProgram } from '../../library.ts'
import { distance } from '../../linear/vectors.ts'
import { leastLagrangianAt } from '../../solvers/quadratic/dual/value.ts'
import { formsOf, heightOf, lagrangianForm, valueOf } from '../../solvers/quadratic/forms.ts'
import { namesOf } from '../../words/names.ts'
import { statedOf } from '../../words/stated.ts'
import { texOf } from '../../words/symbols.ts'
import { casesOf, holds } from './cases.ts'
import { workedProgram } from './solution.ts'

/** `values` maps the TeX of each symbol to a number. */
function evaluated(tex, values) {
  let text = tex.replace(/\\big[lr]|\\allowbreak|\\[, ]|[,.]$/g, '').replace(/\\(cdot|times)/g, '*')
  for (const [name, value] of Object.entries(values).sort(([a], [b]) => b.length - a.length)) {
    text = text.replace(/\\[a-z]+(_\{\d+\})?|[a-zA-Z](_\{\d+\})?/g, (token) =>
      token === name ? `(${value.toFixed(15)})` : token,
    )
  }
  text = text
    .replace(/\\t?frac/g, '@')
    .replaceAll('{', '(')
    .replaceAll('}', ')')
    .replace(/\s/g, '')
  const tokens = text.match(/[\d.]+|./g)
  const atom = (token = tokens.shift()) =>
    token === '@' ? atom() / atom() : token === '(' ? [total(), tokens.shift()][0] : Number(token)
  const power = (base = atom()) => (tokens[0] === '^' ? base ** atom(tokens.splice(0, 2)[1]) : base)
  function term() {
    let value = /[+-]/.test(tokens[0]) ? Number(`${tokens.shift()}1`) : 1
    while (tokens.length && !/[-+)]/.test(tokens[0])) value *= tokens[0] === '*' ? (tokens.shift(), 1) : power()
    return value
  }
  function total() {
    let value = term()
    while (tokens.length && tokens[0] !== ')') value += term()
    return value
  }
  return total()
}

function isTrue(condition, values) {
  const [left, relation, right] = condition.split(/(\\ge|\\le|[<>=])/)
  const excesses = left.split(',').map((part) => evaluated(part, values) - evaluated(right, values))
  return excesses.every((excess) =>
    relation === '=' ? Math.abs(excess) < 1e-9 : /ge|>/.test(relation) ? excess > -1e-9 : excess < 1e-9,
  )
}

const formulasIn = (text) => [...text.matchAll(/\$+([^$]+)\$+/g)].map(([, formula]) => formula.replace(/[,.]$/, ''))
const expectNear = (got, want, share = 1e-4) => expect(Math.abs(got - want) / (1 + Math.abs(want))).toBeLessThan(share)

const CASES = [
  // Three variables with two curved constraints give the longest polynomials.
  { id: 'a long dual', text: textOf(randomProgram(5, 3, 4)) },
  ...references.filter(({ status }) => status),
  ...list(fewer(25), (seed) => ({ id: `seed ${seed}`, text: textOf(randomProgram(seed)) })),
]

test.each(CASES)('each line for $id is true', ({ text, kkt }) => {
  const program = parseProgram(text)
  const [solution, names, { exact, sign }] = [solveProgram(program), namesOf(program, 'textbook'), statedOf(program)]
  const sections = workedProgram(program, solution, 'textbook')
  const whole = sections.flatMap(({ paragraphs }) => paragraphs).join('\n')
  expect(whole).not.toMatch(/NaN|undefined|null|\\sigma|\\varsigma|\\Xi|\$[PVDG][$=]/)
  for (const formula of formulasIn(whole)) katex.renderToString(formula, { strict: 'error' })

  const [forms, random] = [formsOf(exact), randomSource(1)]
  const valuesOf = (x, prices) =>
    Object.fromEntries([
      ...x.map((entry, i) => [texOf(names.variables[i]), entry]),
      ...prices.map((entry, i) => [texOf(names.prices[i]), entry]),
    ])
  const linesOf = (title, start) =>
    (sections.find((section) => title.test(section.title))?.paragraphs ?? [])
      .filter((paragraph) => paragraph.startsWith(`$$${start}`))
      .map((paragraph) => formulasIn(paragraph)[0].split('=').slice(1))
  const pricesAt = () => [
    ...exact.constraints.map(({ isEquation }) => (isEquation ? 3 * random.normal() : 4 * random.next())),
    4 * random.normal(),
  ]
  const [x, prices] = [list(exact.n, random.normal), pricesAt()]
  const lagrangianAt = (at) =>
    sign * forms.constraints.reduce((sum, { k }, i) => sum + prices[i] * valueOf(k, at), heightOf(forms, at))
  const here = valuesOf(x, prices)

  for (const [formula] of linesOf(/^The Lagrangian/, 'L=')) {
    // A typed objective may be in any notation.
    expectNear(evaluated(formula.replace(program.tex, '0'), here) + sign * heightOf(forms, x), lagrangianAt(x))
  }
  linesOf(/KKT conditions|Stationarity/, '\\frac').forEach(([slope], j) =>
    expectNear(
      evaluated(slope, here),
      (lagrangianAt(x.with(j, x[j] + 1e-5)) - lagrangianAt(x.with(j, x[j] - 1e-5))) / 2e-5,
    ),
  )
  for (const [, sum, squares] of linesOf(/contradiction/, '').map((sides) => [0, ...sides])) {
    expectNear(evaluated(squares, here), evaluated(sum, here))
    expect(evaluated(sum, here)).toBeGreaterThan(0)
  }

  // The dual function, its domain, its minimiser and its derivatives.
  const dualAt = (at) => sign * leastLagrangianAt(forms, at.slice(0, -1), at.at(-1)).value
  const domain = formulasIn(/\nfor (.*?\$)\.( |\n)/.exec(whole)?.[1] ?? '')
  const best = solution.dual.multipliers ? [[...solution.dual.multipliers, solution.dual.varsigma ?? 0]] : []
  for (const [formula] of linesOf(/^The dual function/, 'q(')) {
    for (const at of list(6, pricesAt)) {
      const values = valuesOf([], at)
      if (!domain.every((condition) => isTrue(condition, values))) {
        expect(dualAt(at)).toBe(-sign * Infinity)
        continue
      }
      expectNear(evaluated(formula, values), dualAt(at), 1e-3)
      const minimiser = names.variables.map((name) =>
        linesOf(/^The dual function/, `${texOf(name)}=`).reduce((_, [side]) => evaluated(side, values), 0),
      )
      expectNear(sign * valueOf(lagrangianForm(forms, at, at.at(-1)), minimiser), dualAt(at), 1e-3)
      linesOf(/of the dual/, '\\frac').forEach(([slope], i) => {
        const moved = (step) => dualAt(at.with(names.used[i], at[names.used[i]] + step))
        expectNear(evaluated(slope, values), (moved(1e-6) - moved(-1e-6)) / 2e-6, 1e-3)
      })
    }
  }
  for (const [squares] of linesOf(/of the dual/, texOf(names.relaxed))) {
    expectNear(evaluated(squares, here), sign * valueOf(lagrangianForm(forms, best[0], best[0].at(-1)), x), 1e-3)
  }
  for (const [squares] of linesOf(/Conclusion/, 'f=')) {
    expectNear(evaluated(squares, valuesOf(solution.x, [])), solution.value)
  }

  // An LP's best vertex is optimal, and the solver's multipliers meet its dual with the same value.
  for (const at of best) {
    const values = valuesOf([], at)
    for (const [objective] of linesOf(/dual LP/, 'q(')) expectNear(evaluated(objective, values), solution.value)
    const rows = sections
      .filter(({ title }) => /dual LP|slackness/.test(title))
      .flatMap(({ paragraphs }) => paragraphs.filter((one) => /^\$\$(?!q)/.test(one)))
    for (const row of rows) expect(isTrue(formulasIn(row)[0], values), row).toBe(true)
    const [, vertex] = /the vertex is .*?\$f=(.*?)\$/.exec(whole) ?? []
    if (vertex) expectNear(evaluated(vertex, {}), solution.value)
  }
  const [, stated] = /imum is \$p\^\*(?:=|\\approx)(.*?)\$/.exec(whole) ?? []
  if (stated) {
    expectNear(evaluated(stated.replace(/\\infty/, '0'), {}), Number.isFinite(solution.value) ? solution.value : 0)
  }

  // The cases that hold give the reference's KKT points, with no help from the finder's list.
  const found = kkt && casesOf(exact, [])?.cases.flatMap(({ points }) => points.filter(holds).map((point) => point.x))
  const isAmong = (points) => (point) => points.some((other) => distance(point, other) < 1e-4)
  if (found) expect([found.every(isAmong(kkt)), kkt.every(isAmong(found))]).toEqual([true, true])
  else if (solution.x && !/dual LP/.test(sections.map(({ title }) => title))) {
    expect(/There are none|None was found/.test(whole)).toBe(!kktPoints(program).length)
  }
})

const textFor = (text, letters = 'textbook') =>
  workedProgram(parseProgram(text), solveProgram(parseProgram(text)), letters)
    .flatMap(({ paragraphs }) => paragraphs)
    .join('\n')
    .replace(/\\allowbreak\\ |[{} ]/g, '')

test.each([
  // By hand: x = y = λ₂/(2λ₁ + 1), since the factor 2λ₁ − 1 of the determinant cancels.
  ['min xy s.t. x^2 + y^2 <= 2, x + y >= 0', String.raw`q(\lambda)=-2\lambda_1-\frac\lambda_2^2 2\lambda_1+1`],
  ['min x^2 + y^2 s.t. x + y >= 2, x >= 0', String.raw`(\lambda_1,\lambda_2)=(4,-4)$. It fails, because $\lambda_2<0`],
  [
    'max xy s.t. 2x + 3y = 12',
    'line $(x,y)=(t,t)$, the coefficient of $t^2$ in $L$ is $1$',
    String.raw`f=-\tfrac32\bigl(y-2\bigr)^2+6`,
  ],
  ['max x s.t. 3x + 4y <= 6, y >= 2, x >= 1', 'g_1+4g_2+3g_3=(3x+4y-6)+4(2-y)+3(1-x)=5'],
  ['max x + y s.t. x - y <= 1, x, y >= 0', 'the dual is infeasible', 'rises without limit'],
  ['min x s.t. x^2 <= 0', 'has no multipliers', 'no multipliers reach it'],
  [
    'min x^2 + 2y^2 + xy s.t. x + y = 3',
    String.raw`\lambda=-\tfrac214`,
    String.raw`shadow price of the constraint is $\tfrac214$`,
  ],
  ['max q1 q2 - q1^2 - q2^2 s.t. q1 + q2 >= 2', String.raw`\theta(\lambda)`],
])('%s is worked as by hand', (text, ...parts) => {
  for (const part of parts) expect(textFor(text)).toContain(part.replaceAll(' ', ''))
})

test('the paper’s letters leave none of the textbook’s', () => {
  for (const text of [
    'min x^2 s.t. x >= 1',
    'max x + y s.t. x + 2y <= 4, x, y >= 0',
    'min (x^2 - 1)^2 s.t. x >= 2',
    'max xy s.t. x + y = 1',
  ]) {
    expect(textFor(text, 'paper')).not.toMatch(/\\lambda|\\nu|\$[fghq][$=_(]|[pd]\^\*|Strong/)
  }
})
