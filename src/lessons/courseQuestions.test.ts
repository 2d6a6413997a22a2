import { describe, expect, test } from 'vitest'
import { draftOf } from '../scene/setup/draft/draft.ts'
import { problemOf, STEPS } from '../testing/course.js'
import { leavesOf } from './format/markdown/blocks.ts'
import { judge } from './homework/judge.ts'

describe('questions', () => {
  const sigma = (value, varsigma = 0) => ({ dualProbe: [value, varsigma] })
  const prices = (...values) => ({ dualProbe: [...values, null] })
  // The right answer, and then each wrong one with a part of its feedback.
  const ANSWERS = {
    'circle.equation': [
      { primalProbe: [1, 1] },
      [{ primalProbe: [-1, -1] }, 'the star'],
      [{ primalProbe: [2, 2] }, 'Stay on the circle'],
    ],
    'circle.multiplier': ['1/2', ['-0.5', 'highest point'], ['2', 'Put x₁']],
    'circle.no-bound': [2, [1, 'whatever σ is']],
    'two.walls': [2, [3, 'its price is 0']],
    'two.map': [prices(2, 0.1), [prices(2, -1), 'negative price'], [prices(1, 1), 'a low one']],
    'two.corner': ['2', ['1', 'first price'], ['3', 'Match']],
    'lp.ceiling': [
      prices(1, 2.05, null, null),
      [prices(1, 1, null, null), 'prove nothing'],
      [prices(2, 2, null, null), 'a high one'],
    ],
    'lp.hour': ['32', ['6', 'the gain'], ['29', 'Each hour']],
    'description.scale': ['1', ['4', 'other way'], ['2', 'slope']],
    'description.product': [sigma(1.35), [sigma(0.5), 'no bottom'], [sigma(2), 'a low one']],
    'description.square': [2, [1, 'No price is best']],
    'discs.boundary': [prices(0.52, 0.52), [prices(0.3, 0.3), 'no bottom'], [prices(1, 1), 'Keep climbing']],
    'discs.inside': [2, [1, 'singular boundary']],
    'lagrange.floor': ['9/2', ['1.5', 'That is x̂'], ['5', 'zero slope'], ['four', 'not a number']],
    'lagrange.raise': [sigma(1.9), [sigma(-0.5), 'negative'], [sigma(1), 'Raise σ'], [sigma(4), 'Lower σ']],
    'lagrange.concave': [2, [1, 'always concave']],
    'support.line': [sigma(2.2), [sigma(1), 'steeper'], [sigma(4), 'flatter']],
    'support.shadow': ['4.807', ['5.2', 'only lower'], ['4.9', 'Each unit']],
    'support.slackness': [2, [3, 'It is 0']],
    'nonconvex.stuck': [{ primalProbe: [0.6, 0] }, [{ primalProbe: [-0.6, 0] }, 'luck']],
    'nonconvex.kkt': [2, [1, 'convex']],
    'nonconvex.curvature': [sigma(1.5), [sigma(2.1), 'still has a bottom'], [sigma(-1), 'too far']],
    'weak.tangent': [sigma(1, -3.4), [sigma(1, 0), 'Bring them together']],
    'weak.floor': ['−15', ['1', 'zero slope']],
    'weak.climb': [
      sigma(0.3, 0.4),
      [sigma(0.1, -1), 'outside S⁺'],
      [sigma(1, 1), 'a low one'],
      [{ dualProbe: null }, 'solver’s own answer'],
    ],
    'strong.active': [1, [2, 'on the rim']],
    'strong.loosen': [
      { c: 9.5 },
      [{ c: 15 }, 'room to spare'],
      [{ c: 6 }, 'still presses'],
      [{ f: [0, 0] }, 'change f'],
    ],
    'singular.tie': [
      { f: [-0.5, 1] },
      [{ f: [0, 1.2] }, 'still tied'],
      [{ f: [0.5, 1] }, 'the other way'],
      [{ f: [0, 6] }, 'neither left nor right'],
      [{ f: [0, -6] }, 'neither left nor right'],
    ],
    'gap.by-hand': ['-61/4', ['-13', 'minimum of P'], ['-9', 'Complete the square']],
    'gap.close': [{ f: [1, -0.5] }, [{ f: [-1.5, 0] }, 'Go further']],
    'fraction.find': [{ mu: 2 }, [{ mu: 1 }, 'Raise μ'], [{ mu: 4 }, 'Lower μ'], [{ mu: null }, 'solver’s own answer']],
    'fraction.one-mu': [2, [1, 'least D']],
  }

  function play({ lesson, step, setup }, given) {
    const isEdit = typeof given === 'object' && ('f' in given || 'c' in given)
    const change = isEdit ? { draft: draftOf({ ...problemOf(setup), ...given }) } : given
    const { mark, feedback } = judge(
      { lesson, step, variant: {} },
      step.questions[0],
      typeof given === 'object' ? { ...setup, ...change } : given,
    )
    return [
      mark === 'right',
      leavesOf(feedback)
        .map(({ text }) => text)
        .join(''),
    ]
  }

  test.each(STEPS.filter(({ step }) => step.questions.length))('$name, rightly and wrongly', (entry) => {
    const [right, ...wrong] = ANSWERS[entry.name]
    expect(play(entry, right)).toEqual([true, expect.stringMatching(/\w/)])
    for (const [answer, words] of wrong) expect(play(entry, answer)).toEqual([false, expect.stringContaining(words)])
    expect(wrong.length).toBeGreaterThanOrEqual(entry.step.questions[0].wrong.length)
  })
})
