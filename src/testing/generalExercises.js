// Textbook exercises for the general solver. Every answer is a closed form, or comes from trying all the cases here.
import { list } from './problems.js'

const { E, PI, sqrt, log, exp, cbrt, SQRT2 } = Math
const total = (values) => values.reduce((sum, value) => sum + value, 0)
const sum = (n, term) => list(n, (i) => term(`x${i + 1}`, i + 1)).join(' + ')
const each = (n, term) => list(n, (i) => term(`x${i + 1}`, i + 1)).join(', ')

/** A proved optimum. `count` is the number of minimisers, and one that `isSlow` is left to the soak. */
const optimal = (text, value, rest) => ({ text, status: 'optimal', value, proved: true, ...rest })
const noGap = (text, value, rest) => optimal(text, value, { dual: value, ...rest })
const unattained = (text, value, rest) => ({ text, status: 'unattained', value, ...rest })
const unbounded = (text, rest) => ({ text, status: 'unbounded', value: (text[1] === 'a' ? 1 : -1) * Infinity, ...rest })
const infeasible = (text, rest) => ({
  text,
  status: 'infeasible',
  value: (text[1] === 'a' ? -1 : 1) * Infinity,
  proved: true,
  ...rest,
})

/** The best of a function over the integer points of a box. */
function bestOver(limits, valueAt, x = []) {
  if (x.length === limits.length) return valueAt(x)
  return Math.max(...list(limits[x.length] + 1, (entry) => bestOver(limits, valueAt, [...x, entry])))
}

function knapsack(values, weights, capacity, most) {
  const line = (factors) => sum(values.length, (x, i) => `${factors[i - 1]}${x}`)
  const kinds = each(values.length, (x) => (most > 1 ? `0 <= ${x} <= ${most}, ${x} integer` : `${x} binary`))
  const dot = (factors, x) => total(x.map((entry, i) => entry * factors[i]))
  const value = bestOver(
    values.map(() => most),
    (x) => (dot(weights, x) <= capacity ? dot(values, x) : -Infinity),
  )
  // The dual is the bound of the linear relaxation, which takes the best ratios first.
  let [dual, room] = [0, capacity]
  for (const i of list(values.length, (i) => i).sort((i, j) => values[j] / weights[j] - values[i] / weights[i])) {
    const taken = Math.min(most, room / weights[i])
    ;[dual, room] = [dual + taken * values[i], Math.max(0, room - taken * weights[i])]
  }
  return optimal(`max ${line(values)} s.t. ${line(weights)} <= ${capacity} keeping ${kinds}`, value, { dual })
}

const gibbs = list(10, (i) => 2 ** -i / (2 - 2 ** -9))
const shares = list(10, (i) => (i + 1) / 55)

const ECONOMICS = [
  noGap('max x^0.5 y^0.5 s.t. 2x + 8y <= 80', 10, { x: [20, 5], multipliers: [1 / 8] }),
  noGap('max x^(1/3) y^(2/3) s.t. x + 2y = 9', 3, { x: [3, 3] }),
  noGap('max x^0.25 y^0.25 s.t. x + 4y <= 32', sqrt(8), { x: [16, 4] }),
  optimal('max x^2 y^3 s.t. x + y <= 10 keeping x >= 0, y >= 0', 16 * 216, { x: [4, 6], dual: Infinity }),
  optimal('max x^0.8 y^0.7 s.t. 4x + 7y = 150', 20 ** 0.8 * 10 ** 0.7, { x: [20, 10], dual: Infinity }),
  noGap('min 4K + 9L s.t. K^0.5 L^0.5 >= 12', 144, { x: [18, 8], multipliers: [12] }),
  noGap('min 4K + 9L s.t. sqrt(K L) = 12 keeping K >= 0, L >= 0', 144, { x: [18, 8] }),
  noGap('min x + y + z s.t. x^(1/3) y^(1/3) z^(1/3) >= 2', 6, { x: [2, 2, 2] }),
  noGap('max 12 K^0.25 L^0.5 - 3K - 6L', 3, { x: [1, 1] }),
  noGap('max (sqrt(x) + sqrt(y))^2 s.t. x + 4y <= 20', 25, { x: [16, 1], multipliers: [1.25] }),
  noGap('max (1/x + 1/y)^(-1) s.t. x + 4y = 18, x > 0, y > 0', 2, { x: [6, 3] }),
  noGap('min x + 4y s.t. (x^0.5 + y^0.5)^2 >= 25', 20, { x: [16, 1] }),
  noGap('max (0.5x^(-2) + 0.5y^(-2))^(-0.5) s.t. x + y <= 6, x > 0, y > 0', 3, { x: [3, 3] }),
  noGap('max min(x, 2y) s.t. 3x + 4y <= 50', 10, { x: [10, 5], multipliers: [0.2] }),
  noGap('min 2x + 3y + z s.t. min(x, 2y, z/3) >= 4', 26, { x: [4, 2, 12], multipliers: [6.5] }),
  noGap('max log(x - 1) + 2log(y - 2) s.t. x + y <= 9', log(32), { x: [3, 6] }),
  noGap('max 4sqrt(x) + y s.t. x + y <= 1, x >= 0, y >= 0', 4, { x: [1, 0], multipliers: [2, 0, 1] }),
  noGap('max -exp(-x) - exp(-2y) s.t. x + y = 3 - log(2)/2 + log(2)', -1.5 * exp(-2), { x: [2, 1 + log(2) / 2] }),
  optimal('max x^2 + y^2 s.t. x + 2y <= 4 keeping x >= 0, y >= 0', 16, { x: [4, 0], dual: Infinity }),
  noGap(
    `max ${sum(10, (x, i) => `${i} log(${x})`)} s.t. ${sum(10, (x) => x)} = 55`,
    total(list(10, (i) => (i + 1) * log(i + 1))),
  ),
  noGap(`max ${list(10, (i) => `x${i + 1}^0.1`).join(' ')} s.t. ${sum(10, (x) => x)} <= 30`, 3),
  optimal(
    `max ${list(8, (i) => `x${i + 1}`).join(' ')} s.t. ${sum(8, (x) => x)} <= 16, ${each(8, (x) => `${x} >= 0`)}`,
    256,
  ),
  noGap('max 0.6log(1 + x) + 0.4log(1 - x) s.t. 0 <= x <= 1', 0.6 * log(1.2) + 0.4 * log(0.8), { x: [0.2] }),
  noGap('min 800/x + 2x s.t. x <= 10, x > 0', 100, { x: [10], multipliers: [6] }),
]

const INFORMATION = [
  // The water level is 5, so the first four channels are used.
  noGap(
    `max ${sum(10, (x, i) => `log(${i} + ${x})`)} s.t. ${sum(10, (x) => x)} = 10, ${each(10, (x) => `${x} >= 0`)}`,
    log(5 ** 5 * 6 * 7 * 8 * 9 * 10),
    { x: [4, 3, 2, 1, 0, 0, 0, 0, 0, 0] },
  ),
  noGap('max log(1 + 2x) + log(1 + y/2) s.t. x + y <= 1 keeping x >= 0, y >= 0', log(3), {
    x: [1, 0],
    multipliers: [2 / 3],
  }),
  noGap(`min ${sum(10, (x) => `${x} log(${x})`)} s.t. ${sum(10, (x) => x)} = 1`, -log(10), {
    multipliers: [log(10) - 1],
  }),
  noGap(
    `min ${sum(10, (x) => `${x} log(${x})`)} s.t. ${sum(10, (x) => x)} = 1, ${sum(10, (x, i) => `${i}${x}`)} = ${total(gibbs.map((p, i) => p * (i + 1)))}`,
    total(gibbs.map((p) => p * log(p))),
    { x: gibbs },
  ),
  noGap(`min ${sum(10, (x, i) => `${x} log(${x}/${i})`)} s.t. ${sum(10, (x) => x)} = 1`, -log(55), { x: shares }),
  noGap(`max ${sum(6, (x) => `${x} log(1/${x})`)} s.t. ${sum(6, (x) => x)} = 1`, log(6)),
  noGap('max -x log(x) - (1 - x) log(1 - x) s.t. x <= 0.25', 2 * log(2) - 0.75 * log(3), { x: [0.25] }),
  noGap('min x (log(x) - 1) + y (log(y) - 1) s.t. x + y = 2', -2, { x: [1, 1] }),
  optimal('min -x log(x) - y log(y) s.t. x + y = 1', 0, { count: 2, dual: -Infinity }),
  optimal('min x log(x) + y log(y) s.t. x + y = 1, x <= 0', 0, { x: [0, 1] }),
  noGap('min x log(x/y) s.t. x = 2, y <= 1, y > 0', 2 * log(2), { x: [2, 1] }),
  noGap(`min log(${sum(10, (x) => `exp(${x})`)}) s.t. ${sum(10, (x) => x)} = 10`, 1 + log(10), { multipliers: [-0.1] }),
  noGap('min log(exp(x) + exp(y)) s.t. x + y >= 4000', 2000 + log(2), { x: [2000, 2000] }),
  noGap('min log(1 + exp(-x)) + log(1 + exp(x - 2))', 2 * log(1 + 1 / E), { x: [1] }),
  noGap('min x^x', exp(-1 / E), { x: [1 / E] }),
]

const GEOMETRY = [
  optimal('max x y z s.t. 2x y + 2y z + 2x z = 24 keeping x >= 0, y >= 0, z >= 0', 8, { x: [2, 2, 2] }),
  optimal('max x y z s.t. x y + 2y z + 2x z <= 12, x >= 0, y >= 0, z >= 0', 4, { x: [2, 2, 1], dual: Infinity }),
  optimal('max x y z s.t. x + 2y + 2z <= 108, x >= 0, y >= 0, z >= 0', 36 * 18 * 18, { x: [36, 18, 18] }),
  optimal('max 8x y z s.t. x^2 + y^2/4 + z^2/9 = 1', 16 / sqrt(3), { count: 4, dual: Infinity }),
  optimal('max pi x^2 y s.t. 2pi x^2 + 2pi x y = 6pi, x > 0, y > 0', 2 * PI, { x: [1, 2] }),
  optimal('min pi x^2 + 2pi x y s.t. pi x^2 y = 1000, x > 0, y > 0', 300 * cbrt(PI), { dual: 0 }),
  optimal('max x (12 - 2x)^2 s.t. 0 <= x <= 6', 128, { x: [2], dual: Infinity }),
  noGap('min 40/(x y z) + 40y z + 20x z + 10x y s.t. x > 0, y > 0, z > 0', 100, { x: [2, 1, 0.5] }),
  noGap('min 1/(x y) s.t. x + y <= 2, x > 0, y > 0', 1, { x: [1, 1] }),
  optimal('min x/y + y/z + z/x s.t. x > 0, y > 0, z > 0', 3),
  optimal('min x^2 + y^2 + z^2 s.t. x y z = 1', 3, { count: 4 }),
  optimal('min x^2 + y^2 s.t. x^2 y = 16', 12, { count: 2 }),
  noGap('min x + y s.t. x^4 + y^4 <= 2', -2, { x: [-1, -1], multipliers: [0.25] }),
  optimal('max x^2 + y^2 s.t. x^4 + y^4 = 1', SQRT2, { count: 4 }),
  optimal('min x^4 + y^4 - 4x y', -2, { count: 2 }),
  optimal('min (x^2 + y - 11)^2 + (x + y^2 - 7)^2', 0, { count: 4 }),
  optimal('max x^3 + y^3 + z^3 s.t. x^2 + y^2 + z^2 = 1', 1, { count: 3 }),
  optimal('max x y exp(-x^2 - y^2)', 0.5 / E, { count: 2 }),
  optimal('max x exp(-x) s.t. x >= 2', 2 * exp(-2), { dual: 1 / E }),
  optimal('max exp(-x^2 - y^2) s.t. x + y >= 2', exp(-2), { x: [1, 1] }),
  optimal('max x1 x2 x3 x4 x5 s.t. x1^2 + x2^2 + x3^2 + x4^2 + x5^2 <= 5', 1, { count: 16, isSlow: true }),
  optimal('min x1 x2 + x2 x3 + x3 x4 + x4 x5 + x5 x1 keeping ' + each(5, (x) => `-1 <= ${x} <= 1`), -3),
  optimal(`min ${sum(4, (x) => `${x}^4 - 2${x}^2`)} + (x1 + x2 + x3 + x4)^2 s.t. ${sum(4, (x) => `${x}^2`)} <= 9`, -4, {
    count: 6,
  }),
]

const KINKS = [
  noGap('min sqrt((x - 3)^2 + (y - 4)^2) s.t. x^2 + y^2 <= 1', 4, { x: [0.6, 0.8], multipliers: [0.5] }),
  noGap('min sqrt(x^2 + y^2) + sqrt((x - 2)^2 + y^2) + sqrt((x - 1)^2 + (y - 3)^2)', 3 + sqrt(3), {
    x: [1, 1 / sqrt(3)],
  }),
  // The weight 3 is more than the others can pull, so the answer is at the tip of a cone.
  noGap('min 3sqrt((x - 1)^2 + (y - 1)^2) + sqrt((x - 4)^2 + (y - 5)^2) + sqrt(x^2 + (y - 1)^2)', 6, { x: [1, 1] }),
  noGap('min sqrt(1 + x^2) + sqrt(4 + (4 - x)^2)', 5, { x: [4 / 3] }),
  noGap('max 3x + 4y s.t. sqrt(x^2 + y^2) <= 2', 10, { multipliers: [5] }),
  noGap('max x + 2y s.t. abs(x) + abs(y) <= 1', 2, { x: [0, 1], multipliers: [2] }),
  noGap('max x + 2y s.t. max(abs(x), abs(y)) <= 1', 3, { x: [1, 1], multipliers: [3] }),
  optimal('max x^2 + 2y^2 s.t. abs(x) + abs(y) = 1', 2, { count: 2 }),
  optimal('min x^2 + y^2 s.t. abs(x) + abs(y) >= 2', 2, { count: 4, dual: 2 }),
  noGap('min (x - 3)^2/2 + (y - 0.5)^2/2 + abs(x) + abs(y)', 2.625, { x: [2, 0] }),
  noGap('min abs(x - 1) + abs(x - 2) + abs(x - 7) + abs(x - 9)', 13),
  noGap('min abs(x + y - 1) + abs(x - y - 3) + abs(2x + y)', 2),
  noGap('min max(abs(y), abs(x + y - 1), abs(2x + y))', 0.5, { x: [0, 0.5] }),
  noGap('min max(x^2 + y^2, (x - 2)^2 + y^2, (x - 1)^2 + (y - 2)^2)', 25 / 16, { x: [1, 0.75] }),
  noGap('max min(3x - y, -2x + y) s.t. x + y = 1, x >= 0, y >= 0', 1 / 7, { x: [2 / 7, 5 / 7] }),
  noGap('min x^2/2 + max(0, 1 - x - y) + max(0, 1 - x + y)', 0.5, { x: [1, 0] }),
  noGap(`min ${sum(10, (x) => `abs(${x})`)} s.t. ${sum(10, (x, i) => `${i}${x}`)} = 5`, 0.5, { multipliers: [-0.1] }),
  noGap(`min max(${each(10, (x) => `abs(${x})`)}) s.t. ${sum(10, (x, i) => `${i}${x}`)} = 11`, 0.2),
  noGap(`min sqrt(${sum(10, (x) => `${x}^2`)}) s.t. ${sum(10, (x) => x)} = 10`, sqrt(10)),
  noGap('min (abs(x)^3 + abs(y)^3)^(1/3) s.t. x + y = 2', cbrt(2), { x: [1, 1] }),
  noGap('min sqrt(x^2 + x y + y^2) s.t. x + y = 2', sqrt(3), { x: [1, 1] }),
  // On the plane the form is (|x|² + 100)/2, which is least where all are 1.
  noGap(
    `min sqrt(${sum(10, (x, i) => list(i, (j) => `${x} x${j + 1}`).join(' + '))}) s.t. ${sum(10, (x) => x)} = 10`,
    sqrt(55),
  ),
  noGap('max x + y s.t. sqrt(x^2 + x y + y^2 - 3x - 3y + 3) <= sqrt(3)', 4, { x: [2, 2] }),
  optimal('min min((x - 1)^2 + 1, (x + 2)^2) s.t. x >= -1', 1, { count: 2 }),
  optimal('min sqrt(x) + sqrt(y) s.t. x + y = 4', 2, { count: 2, dual: 0 }),
  optimal('min sqrt(abs(x)) + (x - 0.5)^2', 0.25, { x: [0] }),
]

const WAVES = [
  optimal('max sin(x) + sin(y) + sin(z) s.t. x + y + z = pi keeping x >= 0, y >= 0, z >= 0', 1.5 * sqrt(3)),
  optimal('max sin(x) sin(y) sin(x + y) keeping 0 <= x <= pi, 0 <= y <= pi', (3 * sqrt(3)) / 8, {
    x: [PI / 3, PI / 3],
  }),
  optimal('max 3sin(x) + 4cos(x) s.t. 0 <= x <= 2pi', 5, { x: [Math.atan(0.75)] }),
  optimal('max sin(x) (1 + cos(x)) keeping 0 <= x <= pi/2', (3 * sqrt(3)) / 4, { x: [PI / 3] }),
  optimal('min cos(x) keeping -10 <= x <= 10', -1, { count: 4 }),
  optimal('min cos(x)', -1),
  optimal('min cos(x)^2 + cos(y)^2 s.t. x - y = pi/4 keeping 0 <= x <= pi', 1 - SQRT2 / 2, {
    x: [(5 * PI) / 8, (3 * PI) / 8],
  }),
  noGap('min tan(x) + tan(y) s.t. x + y = pi/2 keeping 0 <= x <= 1.5, 0 <= y <= 1.5', 2, { multipliers: [-2] }),
  noGap('min 20 + x^2 - 10cos(2pi x) + y^2 - 10cos(2pi y)', 0, { x: [0, 0] }),
  noGap('min cosh(x) + cosh(y) s.t. x + y = 2', 2 * Math.cosh(1), { multipliers: [-Math.sinh(1)] }),
  optimal('max tanh(x) + tanh(y) s.t. x + y = 2 keeping x >= 0, y >= 0', 2 * Math.tanh(1)),
]

const INTEGERS = [
  knapsack([15, 10, 9, 5, 12, 7, 14, 3, 8, 11], [7, 5, 4, 3, 6, 4, 8, 2, 5, 7], 23, 1),
  knapsack([8, 11, 6, 4], [5, 7, 4, 3], 14, 1),
  knapsack([31, 47, 14, 25, 38, 19], [12, 19, 6, 11, 15, 8], 101, 5),
  optimal('max 5x + 8y s.t. x + y <= 6, 5x + 9y <= 45, x >= 0, y >= 0, x integer, y integer', 40, {
    x: [0, 5],
    dual: 41.25,
  }),
  optimal('max y s.t. -x + y <= 1, 3x + 2y <= 12, 2x + 3y <= 12, x integer, y integer', 2, { count: 2, dual: 2.8 }),
  optimal('min x + y s.t. 7x + 11y = 100, x >= 0, y >= 0, x integer, y integer', 12, { x: [8, 4], dual: 100 / 11 }),
  optimal('max x y s.t. 2x + 3y <= 100 keeping x >= 0, y >= 0, x integer, y integer', 416, { x: [26, 16] }),
  optimal('min x^2 + x y + y^2 - 5x s.t. x integer, y integer', -8, { count: 3 }),
  optimal('max 3x + 2y s.t. x + y <= 4.5, x - y <= 1.2, x integer', 11, { x: [2, 2.5] }),
  optimal('min 10y + x^2 - 8x s.t. x <= 5y, y binary keeping 0 <= x <= 5', -6, { x: [4, 1], dual: -9 }),
  optimal('min (x - 1000000.3)^2 s.t. x integer', 0.09, { x: [1e6] }),
  optimal('max x s.t. x < 3, x integer', 2),
  optimal('min x + y s.t. x y >= 30, x in {1, 4, 7}, y >= 0', 7 + 30 / 7),
  infeasible('min x s.t. 2x = 1, x integer', { dual: 0.5 }),
  infeasible('min x + y s.t. x + y >= 3, x binary, y binary', { dual: Infinity }),
  unbounded('max x + y s.t. x - y <= 0.5, x integer, y integer', { proved: true }),
  unbounded('max x s.t. 2x - 3y = 1, x integer, y integer', { proved: true }),
  unattained('min 1/x s.t. x >= 1, x integer', 0),
]

const DEGENERATE = [
  // A descent can stop at the origin, where the chain rule gives a slope of ∞·0.
  noGap('max (x1 x2 x3 x4 x5 x6)^(1/6) s.t. x1 + x2 + x3 + x4 + x5 + x6 <= 12 keeping x >= 0', 2),
  // d nears its supremum as slowly as 1/∛σ.
  noGap('min y s.t. (x - 1)^4 + y^4 <= 1, (x + 1)^4 + y^4 <= 1', 0),
  optimal('min x s.t. y^2 <= x^3', 0, { x: [0, 0], dual: -Infinity }),
  optimal('min x s.t. x^4 <= 0', 0, { dual: 0 }),
  optimal('min x + y^2 - 2y s.t. x^2 = 0', -1, { x: [0, 1], dual: -1 }),
  optimal('min x s.t. (x - 1)^3 >= 0', 1, { x: [1], dual: -Infinity }),
  optimal('min x + y s.t. (x^2 + y^2 - 2)^2 = 0', -2, { x: [-1, -1], dual: -2 }),
  optimal('max sqrt(x) s.t. x <= 0', 0, { x: [0], dual: 0 }),
  optimal('min y s.t. exp(x) + exp(-x) + y^2 <= 2', 0, { x: [0, 0] }),
  noGap('min exp(x + y) s.t. x + y >= 1, 2x + 2y >= 2', E),
  noGap('min (x - y)^4 + (x + y - 2)^4', 0),
  noGap('min x^1.5 + (y - 1)^2 + x', 0, { x: [0, 1] }),
  noGap('max x + sqrt(1 - x^2 - y^2)', SQRT2),
  optimal('min x + sqrt(1 - x^2 - y^2)', -1, { x: [-1, 0] }),
  noGap('min x^2 s.t. y > 0, x >= 1', 1),
  unattained('min 1/x s.t. x >= 1', 0, { proved: true }),
  unattained('max tanh(x)', 1, { proved: true }),
  unattained('min x + y s.t. x > 1, y >= 2', 3, { proved: true, dual: 3 }),
  unattained('min x^2 + exp(y)', 0, { proved: true }),
  unattained('min sqrt(x^2 + 1) - x', 0),
  unattained('min exp(-x^2)', 0, { proved: true }),
  unattained('max x/(1 + x) s.t. x >= 0', 1),
  unattained('min 1/log(x) s.t. x >= 2', 0),
  unattained('min x^2 + (x y - 1)^2', 0, { proved: true }),
  unbounded('max log(x) + log(y) s.t. x - y = 1', { proved: true }),
  unbounded('max log(log(x))'),
  unbounded('min 1000x - x log(x)', { proved: true }),
  unbounded('min x + 2sin(x)', { proved: true }),
  unbounded('max x sin(x) s.t. x >= 0'),
  unbounded('min y + (x - y^2)^2'),
  unbounded('min 1/x s.t. -1 <= x <= 1', { proved: true }),
  unbounded('max exp(x) - x^2 s.t. x >= 0', { proved: true }),
  unbounded('min x^2 - 0.000001x^3', { proved: true }),
  unbounded('max x y z s.t. x + y + z = 3', { proved: true }),
  unbounded('min x + y s.t. x y z = 8'),
  unbounded('max tan(x) keeping 0 <= x <= 2'),
  infeasible('min x s.t. exp(x) <= 0'),
  infeasible('max log(x) s.t. x <= -1'),
  infeasible('min x s.t. sin(x) + cos(y) >= 3'),
  infeasible('min x s.t. x^4 + y^4 <= 1, x y >= 1'),
  infeasible(`min x1 s.t. ${sum(10, (x) => `exp(${x})`)} <= 10, ${sum(10, (x) => x)} >= 1`, { dual: Infinity }),
  infeasible('min exp(x) s.t. x + y <= 1, x - z >= 2, y + z >= 0', { dual: Infinity }),
  infeasible('min x^4 keeping x > 1, x <= 1'),
]

/** These are held to a share of their answers, however small. */
const ODD_SCALES = [
  noGap('max log(x) + log(y) s.t. 10000x + 0.000001y = 2', log(100), { x: [1e-4, 1e6] }),
  noGap('max x^0.3 y^0.7 s.t. 3x + 7y <= 10000000', 1e6, { x: [1e6, 1e6] }),
  noGap('max x^0.3 y^0.7 s.t. 3x + 7y <= 0.001', 1e-4, { x: [1e-4, 1e-4] }),
  noGap('min 0.00000001/x + x s.t. x > 0', 2e-4, { x: [1e-4] }),
  noGap('min 0.000001(x^4 + y^4) s.t. x + y >= 0.02', 2e-14, { x: [0.01, 0.01] }),
  noGap('min exp(10000x) + exp(y/1000000) s.t. 10000x + y/1000000 >= 2', 2 * E, { x: [1e-4, 1e6] }),
  noGap('min 1000000000 + (x - 1)^4 s.t. x >= 2', 1e9 + 1, { x: [2], multipliers: [4] }),
  noGap('min (x - 1000000)^4 + (y - 0.0001)^2 s.t. x >= 1000002', 16, { x: [1000002, 1e-4] }),
  optimal('min 2pi x^2 + 2pi x y s.t. pi x^2 y = 2pi * 0.000000000001, x > 0, y > 0', 6e-8 * PI, { x: [1e-4, 2e-4] }),
  optimal('max x y^2 s.t. x^2 + y^2 = 3000000000000', 2e18, { count: 2 }),
  optimal('min sin(10000x) keeping 0 <= x <= 0.001', -1, { x: [1.5e-4 * PI] }),
  optimal('min -exp(-(x - 5000)^2) keeping -10000 <= x <= 10000', -1, { x: [5000] }),
  optimal('max x s.t. log(x) <= 50', exp(50), { dual: Infinity }),
  optimal('max exp(x) s.t. x <= 300', exp(300), { dual: Infinity }),
].map((exercise) => ({ ...exercise, isRelative: true }))

export const EXERCISES = [ECONOMICS, INFORMATION, GEOMETRY, KINKS, WAVES, INTEGERS, DEGENERATE, ODD_SCALES].flat()
