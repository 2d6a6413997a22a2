// Random general problems as text and as plain functions, and a search that shares nothing with the solver.
import { list, randomSource } from './problems.js'

const defined = (value) => (Number.isFinite(value) ? value : NaN)

/** Each is a way to write a function of u, and the function. */
const FUNCTIONS = [
  [(u) => `(${u})^2`, (u) => u * u],
  [(u) => `(${u})^2`, (u) => u * u],
  [(u) => `(${u})^3`, (u) => u ** 3],
  [(u) => `(${u})^4`, (u) => u ** 4],
  [(u) => `(${u})^1.5`, (u) => u ** 1.5],
  [(u) => `(${u})^0.3`, (u) => u ** 0.3],
  [(u) => `1/(${u})`, (u) => 1 / u],
  [(u) => `sqrt(${u})`, Math.sqrt],
  [(u) => `log(${u})`, Math.log],
  [(u) => `(${u})*log(${u})`, (u) => (u === 0 ? 0 : u * Math.log(u))],
  [(u) => `log(1 + exp(${u}))`, (u) => Math.max(u, 0) + Math.log1p(Math.exp(-Math.abs(u)))],
  [(u) => `exp(-(${u})^2)`, (u) => Math.exp(-u * u)],
  ...['exp', 'abs', 'abs', 'sin', 'cos', 'tanh', 'cosh', 'sinh', 'tan'].map((name) => [
    (u) => `${name}(${u})`,
    Math[name],
  ]),
]

const PAIRS = [
  [(u, v) => `(${u})*(${v})`, (u, v) => u * v],
  [(u, v) => `(${u})*(${v})`, (u, v) => u * v],
  [(u, v) => `(${u})/(${v})`, (u, v) => u / v],
  [(u, v) => `max(${u}, ${v})`, Math.max],
  [(u, v) => `min(${u}, ${v})`, Math.min],
  [(u, v) => `sqrt((${u})^2 + (${v})^2)`, Math.hypot],
]

/** { text, at }, where `at` gives NaN outside the domain. */
export function randomExpression(random, names, depth) {
  const { integer, next } = random
  const pick = (items) => items[integer(0, items.length - 1)]
  function term(level) {
    if (level <= 0 || next() < 0.3) {
      const i = integer(0, names.length - 1)
      return { text: names[i], at: (x) => x[i] }
    }
    const operands = list(next() < 0.7 ? 1 : 2, () => (next() < 0.4 ? term(level - 1) : sum(level - 1, 2)))
    const [write, apply] = pick(operands.length === 1 ? FUNCTIONS : PAIRS)
    return {
      text: write(...operands.map(({ text }) => text)),
      at: (x) => defined(apply(...operands.map(({ at }) => at(x)))),
    }
  }
  function sum(level, most) {
    const terms = list(integer(1, most), () => [pick([-3, -2, -1, -0.5, 0.3, 1, 1, 1, 2, 3]), term(level)])
    const constant = integer(-2, 3)
    return {
      text: [
        constant,
        ...terms.map(([weight, { text }]) => `${weight < 0 ? '-' : '+'} ${Math.abs(weight)}*${text}`),
      ].join(' '),
      at: (x) => terms.reduce((all, [weight, { at }]) => all + weight * at(x), constant),
    }
  }
  return sum(depth, 3)
}

/** Two in three keep a box, and one in six has an integer variable. */
export function randomGeneral(seed, n = [1, 2, 2, 2, 3][seed % 5]) {
  const random = randomSource(seed)
  const { integer, next } = random
  const names = ['x', 'y', 'z'].slice(0, n)
  const sense = next() < 0.3 ? 'max' : 'min'
  const objective = randomExpression(random, names, integer(1, 2))
  const constraints = list(integer(0, 2), () => ({
    ...randomExpression(random, names, integer(0, 1)),
    isEquation: next() < 0.25,
  }))
  const isBoxed = next() < 2 / 3
  const box = names.map(() => (isBoxed ? [-integer(0, 3), integer(1, 4)] : [-Infinity, Infinity]))
  const isInteger = next() < 1 / 6
  // A variable that no expression uses must still be named.
  const goal = `${sense} ${objective.text}${names.map((name) => ` + 0*${name}`).join('')}`
  const priced = constraints.map(({ text, isEquation }) => `${text} ${isEquation ? '=' : '<='} 0`)
  const kept = [
    ...(isBoxed ? names.map((name, i) => `${box[i][0]} <= ${name} <= ${box[i][1]}`) : []),
    ...(isInteger ? ['x integer'] : []),
  ]
  const text =
    goal + (priced.length ? ` s.t. ${priced.join(', ')}` : '') + (kept.length ? ` keeping ${kept.join(', ')}` : '')
  return { text, n, sign: sense === 'max' ? -1 : 1, objective, constraints, box, isBoxed, isInteger }
}

/** The least value that sampling finds, ever nearer to the best so far; +∞ if no point is feasible. */
export function plainSearch({ n, box, isInteger }, heightAt, constraints, seed, samples = 1500) {
  const { normal, next, integer } = randomSource(seed)
  const inside = (x) =>
    x.map((entry, i) => Math.min(box[i][1], Math.max(box[i][0], isInteger && !i ? Math.round(entry) : entry)))
  const equation = constraints.find(({ isEquation }) => isEquation)
  /** Bisects along one variable for a zero of the equation. */
  function onEquation(x, spread) {
    const i = integer(0, n - 1)
    let [one, other] = [x, inside(x.with(i, x[i] + spread * normal()))]
    for (let round = 0; round < 60 && equation.at(one) * equation.at(other) < 0; round++) {
      const middle = inside(one.with(i, (one[i] + other[i]) / 2))
      if (equation.at(middle) * equation.at(one) > 0) one = middle
      else other = middle
    }
    return other
  }
  let best = { value: Infinity }
  for (let sample = 0; sample < samples; sample++) {
    const isNear = best.x && sample % 2
    const spread = isNear ? 10 ** (-5 * next()) : 3
    const start = inside(list(n, (i) => (isNear ? best.x[i] : 0) + spread * normal()))
    const x = equation ? onEquation(start, 3 * spread) : start
    const value = heightAt(x)
    const holds = ({ at, isEquation }) => (isEquation ? Math.abs(at(x)) <= 1e-14 && at(start) !== at(x) : at(x) < 0)
    // Beside a pole, the rounding in a constraint is enough to cross to the other side.
    if (value < best.value && (!equation || value > -1e9) && constraints.every(holds)) best = { x, value }
  }
  return best
}
