import katex from 'katex'
import { expect, test } from 'vitest'
import general from '../../../fixtures/general.json'
import { example, solvedOf } from '../../testing/scenes.js'
import { workedSolution } from './worked.ts'

test.each([
  [null, 'The Lagrangian', 'P_{0}'],
  [1, 'The problem at μ = 1', '1.816317'],
])('with μ = %s the key is to the problem that is on screen', (mu, first, part) => {
  const key = workedSolution(solvedOf(example('gap-by-hand'), mu))
  expect([key[0].title, JSON.stringify(key)]).toEqual([first, expect.stringContaining(part)])
})

const workingOf = (text) => workedSolution(solvedOf(text), 'textbook')

test('the working of a general problem has its equations, and says that its dual has no closed form', () => {
  const working = workingOf('max ln(x) + 2 ln(y) s.t. x + y <= 6')
  const text = working.flatMap(({ paragraphs }) => paragraphs).join(' ')
  // 1/x = 2/y = λ and x + y = 6 give (2, 4) and λ = 1/2.
  expect(text).toMatch(
    /\{1\}\{x\} - \\lambda =0[^]*\{2\}\{y\} - \\lambda =0[^]*\(2,\S* 4\)[^]*approx 0\.5[^]*no closed form/,
  )
  expect(working.at(-1).paragraphs).toEqual([
    expect.stringContaining('3.4657'),
    expect.stringContaining('Strong duality'),
  ])
})

test('the working of every general reference problem can be typeset, and finds a gap only where there is one', () => {
  for (const { id, text, value, dual } of general.filter(({ status }) => status)) {
    const paragraphs = workingOf(text).flatMap((section) => section.paragraphs)
    for (const [, tex] of paragraphs.join(' ').matchAll(/\$+([^$]+)\$+/g)) katex.renderToString(tex, { strict: false })
    if (typeof value !== 'number' || typeof dual !== 'number') continue
    const wrong = Math.abs(value - dual) > 1e-5 ? 'Strong duality holds' : 'The duality gap is'
    expect(paragraphs.join(' '), id).not.toContain(wrong)
  }
})
