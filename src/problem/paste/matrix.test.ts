import fc from 'fast-check'
import { expect, test } from 'vitest'
import morePastes from '../../../fixtures/more-pastes.json'
import pastes from '../../../fixtures/pastes.json'
import { seeded } from '../../testing/problems.js'
import { ProblemError } from '../problem.ts'
import { parseMatrix } from './matrix.ts'

// Not symmetric, so that a transposed reading fails.
const M = [
  [1, -2.5],
  [3, 4],
]
const wide = (from, count) => Array.from({ length: count }, (_, i) => from + i + 0.12345678)

test.each([...pastes, ...morePastes])('$id', ({ text, matrix, vector, mayRefuse }) => {
  if (vector) expect(parseMatrix(text).flat()).toEqual(matrix.flat())
  else if (matrix && !mayRefuse) expect(parseMatrix(text)).toEqual(matrix)
  else expect(() => parseMatrix(text)).toThrow(ProblemError)
})

test.each([
  'Q = [1, -2.5 % first row\n     3, 4];',
  '[1 ...\n -2.5; 3 4;]',
  "[1 3; -2.5 4]'",
  '-[-1 2.5; -3 -4]',
  '1 -2.5; 3 4',
  '1 -2.5;\n3 4',
  '[[1 -2.5]; [3 4]]',
  '>> Q\n\nQ =\n\n       1    -5/2\n       3     4\n\n>> ',
  '>> Q = [1 -2.5; 3 4];',
  'Q = 2×2\n    1.0000   -2.5000\n    3.0000    4.0000',
  'Q =\n\n  2×2 single matrix\n\n   1.0e-02 *\n\n  100 -250\n  300 400',
  'Q =\n\n Column 1:\n\n 1\n 3\n\n Column 2:\n\n -2.5\n 4\n',
  'Q = np.array([[1, -2.5],  # first\n              [3, 4]], dtype=np.float64)',
  '>>> np.array([[1, -2.5],\n...           [3, 4]])',
  '>>> Q\narray([[ 1. , -2.5],\n       [ 3. ,  4. ]], shape=(2, 2))',
  'Out[3]: \nmatrix([[ 1. , -2.5],\n        [ 3. ,  4. ]])',
  'np.array([[1, 3], [-2.5, 4]]).T',
  "np.matrix('1 -2.5; 3 4')",
  '((1, -2.5), (3, 4))',
  '[array([1., -2.5]), array([3., 4.])]',
  '1.000000000000000000e+00 -2.500000000000000000e+00\n3.000000000000000000e+00 4.000000000000000000e+00',
  'Matrix([\n[1, -5/2],\n[3,    4]])',
  'sp.Matrix([[1, Rational(-5, 2)], [3, 4]])',
  'Matrix(2, 2, [1, -S(5)/2, 3, 4])',
  '⎡1  -5/2⎤\n⎢       ⎥\n⎣3   4  ⎦',
  '[1  -5/2]\n[       ]\n[3   4  ]',
  'julia> Q\n2×2 Matrix{Rational{Int64}}:\n 1//1  -5//2\n 3//1   4//1',
  'Float32[1.0f0 -25f-1; 3.0 4.0]',
  'Rational{Int64}[1 -5//2; 3 4]',
  'Q <- matrix(c(1, 3, -2.5, 4), nrow = 2)',
  'matrix(c(1, -2.5,\n 3, 4), 2, 2, byrow = TRUE)',
  'matrix(data = c(1, 3, -2.5, 4), ncol = 2)',
  'rbind(c(1, -2.5), c(3, 4))',
  'cbind(c(1L, 3L), c(-2.5, 4))',
  'structure(c(1, 3, -2.5, 4), dim = c(2L, 2L))',
  '> Q\n     [,1]\n[1,]    1\n[2,]    3\n     [,2]\n[1,] -2.5\n[2,]  4.0',
  'Out[1]= {{1., -(5/2)}, {0.3`*^1, 40*10^-1}}',
  'q = {{1, -2.5}, (* second *) {3, 4}} // MatrixForm',
  '\\left[\\begin{matrix}1 & - \\frac{5}{2}\\\\3 & 4\\end{matrix}\\right]',
  '$Q = \\left(\\begin{array}{rr} \\phantom{-}1 & -2{,}5 \\\\[2pt] 3 & 0.4\\times10^{1} \\\\ \\end{array}\\right)$',
  '\\[ \\begin{pmatrix} 1 & 3 \\\\ -\\tfrac52 & 4 \\end{pmatrix}^\\top \\]',
  '1 & -2.5 \\\\ 3 & 4',
  '\\begin{array}{@{}rr@{}}1&-2.5 \\\\[-2pt]3&4\\end{array}',
  '     x    y\n[1,] 1 -2.5\n[2,] 3  4.0',
  '  V1   V2\n1  1 -2.5\n2  3  4.0',
  '   0    1\n0  1 -2.5\n1  3  4.0',
  '> matrix(c(1, 3,\n+ -2.5, 4), 2)\n     [,1] [,2]\n[1,]    1 -2.5\n[2,]    3  4.0',
  '( {\n  {1, -2.\\\n5},\n  {3, 4}\n } ) // N',
  '[10^0 -2.5% rows & columns\n3 4]',
  'import numpy as np\nQ = np.array([[1, -2.5], [3, 4]], float)',
  'In [1]: Q = np.array([[1, -2.5],\n   ...:  [3, 4]])',
  '"1","-2,5"\n"3","4"',
  '1 -2,5\n3 4',
  '0.5*[2 -5; 6 8]',
  '[2 -5; 6 8]/2;',
  'np.array([[2, -5], [6, 8]]) * 0.5',
  "sqrt(4) * [0.5 1.5; -1.25 2]'",
  '[1/2*10^1/5, -(2 + 3)/2; sqrt(9), 2**2]',
  '{{Sqrt[1], -5/2}, {1 + 2, 2*(1 + 1)}}',
  'np.array([[np.sqrt(1), -2.5], [3, 4]]).astype(float)',
  'np.array([1, 3, -2.5, 4]).reshape((-1, 2)).T',
  'sqrt(1) -2.5\n3 2²',
  '1 −2½\n3 4',
  '1.0D+00 -2.5D+00\n3.0D+00 4.0D+00',
  '$$\\mathbf{Q} = \\tfrac12 \\left(\\begin{array}{cc} 2 & -5 \\\\ \\sqrt{36} & 2^3 \\end{array}\\right).$$',
  '\\begin{equation}\nQ_1 &= -\\begin{bmatrix} -1 & 2.5 \\\\ -3 & -4 \\end{bmatrix}\n\\end{equation}',
  '\\begin{tabular}{lrr}\n\\toprule\n & a & b \\\\\n\\midrule\n0 & 1 & -2.5 \\\\\n1 & $3$ & 4 \\\\\n\\bottomrule\n\\end{tabular}',
  '(■(1&-5/2@3&√16))',
  'left ( matrix{1 # -2.5 ## 3 # 4} right )',
  '`[1 -2.5; 3 4]`',
  '```\n>> Q\nQ =\n 1 -2.5\n 3 4\n```',
  'Table 1: stiffness (N/m)\n1 -2.5\n3 4',
  'The matrix is\n[1 -2.5; 3 4]',
  'Results\n\nname,left,right\ntop,1,-2.5\nfoot,3,4',
  'left;right\n1;-2,5\n3;4',
  'row1\t1\t-2.5\nrow2\t3\t4',
  '"V1" "V2"\n"1" 1 -2.5\n"2" 3 4',
  '   a    b\n0  1 -2.5\n1  3  4.0\n\n[2 rows x 2 columns]',
  '+---+------+\n| 1 | -2.5 |\n+---+------+\n| 3 | 4 |\n+---+------+',
  '| | |\n|-|-|\n| 1 | -2.5 |\n| 3 | 4 |',
  '| 1 | -2.5 |\n|---|---|\n| 3 | 4 |',
  'Q\n##   a    b\n## x 1 -2.5\n## y 3  4.0',
  'from numpy import array\nQ = array([[1, -2.5], [3, 4]])',
  'tf.Tensor(\n[[ 1.  -2.5]\n [ 3.   4. ]], shape=(2, 2), dtype=float32)',
  'const Q = [[1, -2.5], [3, 4]];',
  '١\t-٢٫٥\n٣\t٤',
  '\t1\t-2.5\t\r\n\t3\t4\t\r\n\t\t\t\r\n',
  '\ufeffsep=;\n1;-2,5\n3;4',
])('reads %j', (text) => expect(parseMatrix(text)).toEqual(M))

test.each([
  ['[1] 1 2\n[3] 3', [[1, 2, 3]]],
  ['c(1, -2)', [[1, -2]]],
  ['Matrix([1, -2])', [[1], [-2]]],
  ['2-element Vector{Float64}:\n 1.0\n -2.0', [[1], [-2]]],
  ['1×2 Diagonal{Int64, Vector{Int64}}:\n 1  ⋅', [[1, 0]]],
  ['Diagonal Matrix\n\n   1   0\n', [[1, 0]]],
  ['array([1., 2.,\n       3., 4.])', [[1, 2, 3, 4]]],
  [`[${wide(1, 6).join(' ')}\n ${wide(7, 2).join(' ')}]`, [[...wide(1, 6), ...wide(7, 2)]]],
  ['[[1. 2.\n  3.]]', [[1, 2, 3]]],
  ['1,234.5\t2,000', [[1234.5, 2000]]],
  ['1.234,5\t2,000', [[1234.5, 2]]],
  ['-0,5\n1,25', [[-0.5], [1.25]]],
  ['ans = 5', [[5]]],
  ['## [1] 1 2', [[1, 2]]],
  ['matrix(1:2, 2)', [[1], [2]]],
  ['t(c(1, 2))', [[1, 2]]],
  ['ones(2, 1)', [[1], [1]]],
  ['f = (1, 2)^\\top', [[1], [2]]],
  ['1,5E+03\n2,5E+03', [[1500], [2500]]],
  ['eye(1)', [[1]]],
  ['0    1.5\n1    2.5\ndtype: float64', [[1.5], [2.5]]],
  [
    '1 1/2\n1/2 1/3',
    [
      [1, 0.5],
      [0.5, 1 / 3],
    ],
  ],
  ['[1 1/2]', [[1, 0.5]]],
  ['2*3 4', [[6, 4]]],
  ['2*sqrt(4) 3', [[4, 3]]],
  ['(1 -2)/2', [[0.5, -1]]],
  ['1.1×10⁻⁵ 3*0.1', [[1.1e-5, 0.3]]],
  ["1'250.5\t2", [[1250.5, 2]]],
])('reads %j', (text, matrix) => expect(parseMatrix(text)).toEqual(matrix))

test('a column of decimal commas is two columns unless a vector is wanted', () => {
  expect(parseMatrix('1,5\n2,5').flat()).toEqual([1, 5, 2, 5])
  expect(parseMatrix('1,5\n2,5', { vector: true })).toEqual([[1.5], [2.5]])
})

test.each([
  ['1,234\t2', /ambiguous/],
  ['1.234\t2,5', /ambiguous/],
  ['1,2;3,4', /ambiguous/],
  ['1,2', /ambiguous/],
  ['[1,5 2,5]', /ambiguous/],
  ['[[1,2] [3,4]]', /ambiguous/],
  ['1\u202f000 2', /ambiguous/],
  ['(2.5)', /ambiguous/],
  [`[${wide(1, 6).join(' ')}\n ${wide(1, 6).join(' ')}]`, /ambiguous/],
  ['A = [1, 2,\n 3, 4];', /ambiguous/],
  ['1,234.5\n2,345.5', /ambiguous/],
  ['[-122584  2117839  -1112021  -377605  2042772  646703  663063  -514006  -16480\n75  167465]', /wrapped/],
  ['1.234,56', /ambiguous/],
  ['1 000\n2 000', /ambiguous/],
  ['1 234,5\n2 345,5', /ambiguous/],
  ['[0,05]', /ambiguous/],
  ['(0,5; 1,5)', /ambiguous/],
  ['\\begin{pmatrix}1,2\\end{pmatrix}', /ambiguous/],
  ['1 1/2', /ambiguous/],
  ['1 1/2\t2', /ambiguous/],
  ['My data\n1 2 3\n2 5 6', /ambiguous/],
  ['NaN NaN\n1 2', /not a number/],
  ['a 0\nb 1', /not a number/],
  ['1 abc\n2 3', /not a number/],
  ['Hello there, world', /not a number/],
  ['%%MatrixMarket matrix coordinate real general\n2 2 1\n1 1 2.5', /not a number/],
  ['m << 1, 2, 3, 4;', /not a number/],
  ['(1,1) 2.5\n(2,2) 4', /not understood/],
  ['RotationMatrix[{{1, 0}, {0, 1}}]', /not understood/],
  ['from cvxopt import *\nmatrix([[1, 2], [3, 4]])', /cvxopt.matrix. is not understood/],
  ['np.array([1, 2, 3, 4]).reshape(2, 2, order="F")', /not understood/],
  ['\\begin{vmatrix} 1 & 2 \\\\ 3 & 4 \\end{vmatrix}', /determinant/],
  ['[1 2] + [3 4]', /not understood/],
  ['1\t2\n#####\t4\n5\t6', /not a number/],
  ['1\n\n3', /empty/],
  ['>> A\n 1 2\n>> B\n 3 4', /more than one/],
  ['[1 2; 3 4', /never closed/],
  ['1 2; 3 4]', /closes nothing/],
  ['3×2 Matrix{Int64}:\n 1 2\n 3 4', /announces 3×2/],
  ['Columns 1 through 2\n 1 2', /incomplete/],
  ['Columns 3 through 4\n 1 2\nColumn 5\n 3', /column 1 is missing/],
  ['     [,1] [,2]\n[2,] 1 2', /row 1 is missing/],
  ['⎡1 2⎤\n⎢3 4⎥', /incomplete/],
  ['\\begin{bmatrix} 1 & 2', /\\end/],
  ['\\begin{bmatrix} 1 & \\cdots & 2 \\end{bmatrix}', /left out/],
  ['\\begin{bmatrix} 1 \\end{bmatrix}^{-1}', /not understood/],
  ['\\begin{bmatrix} 1\\frac12 \\end{bmatrix}', /ambiguous/],
  ['[1 - 2]', /not a number/],
  ['[1+2i 3]', /not a number/],
  ['[1,,2]', /missing/],
  ['[1;2;;3;4]', /;;/],
  ['inv([1 2; 3 4])', /not understood/],
  ['matrix(c(1, 2, 3), nrow = 2)', /do not fill/],
  ['[[[1]]]', /rows of numbers/],
  ['Q = [1]\nH = [2]', /not understood/],
  ['1\t\t2\n3\t4\t5', /empty/],
  ['50%\t20%', /not a number/],
  ['1\t2\n#DIV/0!\t3', /not a number/],
  ['1/0', /divides by zero/],
  ['1e999', /too large/],
  ['['.repeat(100_000), /nested/],
])('refuses %j', (text, cause) => expect(() => parseMatrix(text)).toThrow(cause))

const entries = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
)
const matrices = fc
  .integer({ min: 1, max: 5 })
  .chain((n) => fc.array(fc.array(entries, { minLength: n, maxLength: n }), { minLength: 1, maxLength: 5 }))
const joined = (matrix, within, between) => matrix.map((row) => row.join(within)).join(between)
const closedWriters = [
  (m) => JSON.stringify(m),
  (m) => `A = [${joined(m, ' ', '; ')}]`,
  (m) => `array([[${joined(m, ', ', '],\n [')}]])`,
  (m) => `{{${joined(m, ', ', '}, {').replaceAll('e', '*^')}}}`,
  (m) => `matrix(c(${m.flat()}), nrow=${m.length}, byrow=T)`,
  (m) => `\\begin{pmatrix}${joined(m, ' & ', ' \\\\ ')}\\end{pmatrix}`,
]
const writers = [
  ...closedWriters,
  (m) => joined(m, '\t', '\r\n'),
  (m) => joined(m, ', ', '\n'),
  (m) => joined(m, ' ', '\n'),
]

test('every notation round-trips exactly', () => {
  fc.assert(
    fc.property(matrices, fc.constantFrom(...writers), (matrix, write) => {
      expect(parseMatrix(write(matrix))).toEqual(matrix)
    }),
    seeded(1000),
  )
})

test('bracketed text that is cut short is refused', () => {
  fc.assert(
    fc.property(matrices, fc.constantFrom(...closedWriters), fc.nat(), (matrix, write, cut) => {
      const text = write(matrix)
      expect(() => parseMatrix(text.slice(0, cut % text.length))).toThrow(ProblemError)
    }),
    seeded(1000),
  )
})

test('any text gives a rectangle of finite numbers or a one-line refusal', () => {
  const pieces = [
    ...'0123.,;- \n\t[](){}e/&="',
    '\\\\',
    'c(',
    'matrix(',
    'nrow=',
    '[,1]',
    '[1,]',
    'Column 1\n',
    '2×1 M\n',
    't(',
  ]
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (parts) => {
      let matrix
      try {
        matrix = parseMatrix(parts.join(''))
      } catch (error) {
        expect(error).toBeInstanceOf(ProblemError)
        expect(error.message).toMatch(/^.+\.$|\?$/)
        return
      }
      expect(matrix[0].length).toBeGreaterThan(0)
      expect(matrix.every((row) => row.length === matrix[0].length && row.every(Number.isFinite))).toBe(true)
    }),
    seeded(20_000),
  )
})
