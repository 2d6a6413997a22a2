import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import general from '../../../fixtures/general.json'
import programs from '../../../fixtures/programs.json'
import { subjectOfMatrices } from '../../core/program/subjectData.ts'
import { KINDS, randomSource } from '../../testing/problems.js'
import { example, solvedOf, typed } from '../../testing/scenes.js'
import { fileName } from './fileName.ts'
import { latexDocument, latexText } from './latex.ts'
import { matlabSource, numpySource } from './source.ts'

const NAME = '=1+1, "q" \\input{x} $_^~#%&<|>`\nimport os\r\u2028μ é ß Ł 谷 🙂'
const hasLatex = spawnSync('pdflatex', ['--version']).status === 0

test.skipIf(!hasLatex).each([
  ['perfect duality', example('two-wells'), 0.5],
  ['a gap', example('duality-gap'), 1.2],
  ['a quadratic', example('hard-case')],
  ['a well', example('blackboard-gap')],
  ['one feasible point', example('no-slater')],
  ['twins', example('twin-minimisers')],
  ['large and badly scaled data', KINDS.rescaled(randomSource(3), 14)],
])('the LaTeX for %s compiles', (_, problem, mu) => expectToCompile(latexDocument(NAME, solvedOf(problem, mu))))

test.skipIf(!hasLatex)('the LaTeX for every reference program compiles, in either set of letters', () => {
  const documents = [...programs, ...general]
    .filter(({ status }) => status)
    .map(({ id, text }, i) => latexDocument(id, solvedOf(typed(text)), undefined, i % 4 ? 'textbook' : 'paper'))
  expectToCompile(
    documents.join('').replace(/\\end\{document\}\n\\documentclass[^]*?\\begin\{document\}/g, '\\clearpage'),
  )
})

function expectToCompile(source) {
  const folder = mkdtempSync(join(tmpdir(), 'dualscope-'))
  writeFileSync(join(folder, 'key.tex'), source)
  const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', 'key.tex'], {
    cwd: folder,
    encoding: 'utf8',
  })
  rmSync(folder, { recursive: true })
  expect(status, stdout).toBe(0)
}

test('the LaTeX states the gap and the minimum', () => {
  expect(latexDocument('', solvedOf(example('duality-gap')))).toMatch(
    /Splitting[^]*minimum is \$1\.457727\$[^]*gap is \$1\.433117\$/,
  )
})

test('a name stays text', () => {
  expect(latexText('\\x{$} μ谷')).toBe('\\textbackslash{}x\\{\\$\\} $\\mu${[U+8C37]}')
  for (const write of [numpySource, matlabSource]) {
    const lines = write(subjectOfMatrices(example('wall')), NAME).split(/[\n\r\u2028]/)
    expect(lines.filter((line) => /os|=1/.test(line))).toEqual([expect.stringMatching(/^[#%] Problem: /)])
  }
  expect(['../a/b:c', '', 'CON', 'Täler 2'].map((name) => fileName(name, '.json'))).toEqual([
    'a-b-c.json',
    'problem.json',
    'problem-CON.json',
    'Täler-2.json',
  ])
})

test.skipIf(spawnSync('python3', ['--version']).status !== 0)(
  'the Python functions of each general problem have the reference’s value at the reference’s optimum',
  () => {
    const solvable = general.filter(({ text, x }) => x && !typed(text).quadratic)
    const calls = solvable.map(({ text, x }) =>
      numpySource(typed(text), '')
        .replace('import numpy as np', '')
        .concat(`print(f(${JSON.stringify(x)}))\n`),
    )
    const input = ['import math as np', 'np.abs = abs', ...calls].join('\n')
    const { stdout, stderr } = spawnSync('python3', { input, encoding: 'utf8' })
    expect(solvable.length).toBeGreaterThan(25)
    expect(stdout.trim().split('\n').map(Number), stderr).toEqual(solvable.map(({ value }) => expect.closeTo(value, 4)))
  },
)

test('MATLAB’s functions count the entries of x from 1, and keep a denominator together', () => {
  expect(matlabSource(typed('max ln(x) + y^a/(2x) s.t. x + y <= 3 where a = 1/2'), '')).toMatch(
    /f = @\(x\) log\(x\(1\)\) \+ x\(2\)\^\(+1 ?\/ ?2\)+ \/ \(+2 \* x\(1\)\)+;\nk1 = @\(x\) x\(1\) \+ x\(2\) - 3;/,
  )
})
