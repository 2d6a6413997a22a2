import { describe, expect, test } from 'vitest'
import released from '../../fixtures/course-hand-ins-v1.json'
import { finish } from '../core/solvers/ellipsoid/solve.ts'
import '../scene/oracle/general/install.ts'
import { draftOf } from '../scene/setup/draft/draft.ts'
import { problemOf, STEPS } from '../testing/course.js'
import { builtInLessons } from './course.ts'
import { leavesOf } from './format/markdown/blocks.ts'
import { judge } from './homework/judge.ts'
import { markAll, marksOf } from './homework/marking.ts'

describe('questions', () => {
  const sigma = (value, varsigma = 0) => ({ dualProbe: [value, varsigma] })
  const prices = (...values) => ({ dualProbe: [...values, null] })
  const keeping = (priced, kept) => ({
    draft: { name: '', formula: `max 10x1 + 7x2 + 4x3 s.t. ${priced} keeping ${kept}, x1, x2, x3 binary` },
  })
  // The right answer, and then each wrong one with a part of its feedback.
  const ANSWERS = {
    'circle.equation': [
      { primalProbe: [1, 1] },
      [{ primalProbe: [-1, -1] }, 'the star'],
      [{ primalProbe: [2, 2] }, 'Stay on the circle'],
    ],
    'circle.multiplier': ['1/2', ['-0.5', 'highest point'], ['2', 'Put x₁']],
    'circle.no-bound': [2, [1, 'whatever λ is']],
    'two.walls': [2, [3, 'its multiplier is 0']],
    'two.map': [
      '(x1-3)^2 + (x2-2)^2 + λ1(x1 + x2 - 3) + λ2(x1 - 2.5)',
      ['(x1-3)^2 + (x2-2)^2 + λ1(x1 + x2) + λ2 x1', 'left side minus'],
    ],
    'two.corner': ['2', ['1', 'first multiplier'], ['3', 'Match']],
    'lp.ceiling': [
      'min 10u + 8v s.t. u + 2v >= 5, 2u + v >= 4, u, v >= 0',
      ['min 10u + 8v s.t. u + 2v >= 5, u, v >= 0', 'Your constraints allow'],
    ],
    'lp.hour': ['32', ['6', 'the gain'], ['29', 'Each hour']],
    'description.scale': ['1', ['4', 'other way'], ['2', 'slope']],
    'description.product': ['-λ^2/(4(λ - 1)) - 2λ', ['-λ^2/4 - 2λ', 'zero slope']],
    'description.square': [2, [1, 'No multiplier is best']],
    'discs.boundary': [prices(0.52, 0.52), [prices(0.3, 0.3), 'no minimum'], [prices(1, 1), 'Keep climbing']],
    'discs.inside': [2, [1, 'singular boundary']],
    'lagrange.floor': ['9/2', ['1.5', 'That is x̂'], ['5', 'zero slope'], ['four', 'not a number']],
    'lagrange.raise': ['10 - λ - 9/(1 + λ)', ['1 + 8λ', 'too high']],
    'lagrange.concave': [2, [1, 'always concave']],
    'support.line': [sigma(2.2), [sigma(1), 'steeper'], [sigma(4), 'flatter']],
    'support.shadow': ['4.807', ['5.2', 'only lower'], ['4.9', 'Each unit']],
    'support.slackness': [2, [3, 'It is 0']],
    'nonconvex.stuck': [{ primalProbe: [0.6, 0] }, [{ primalProbe: [-0.6, 0] }, 'luck']],
    'nonconvex.kkt': [2, [1, 'convex']],
    'nonconvex.curvature': [sigma(1.5), [sigma(2.1), 'still convex'], [sigma(-1), 'too far']],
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
    'budget.basket': ['1', ['2', 'Solve']],
    'budget.logs': ['12λ - 2 - ln(6λ^2)', ['12λ - ln(6λ^2)', 'too high']],
    'budget.money': ['0.1', ['0.6', 'Each unit']],
    'keep.cubic': [3, [1, 'It is 1']],
    'keep.knapsack': ['8λ + max(0, 10 - 5λ) + max(0, 7 - 4λ) + max(0, 4 - 3λ)', ['21 - 4λ', 'too low']],
    'keep.choose': [
      keeping('x1 + x2 + x3 <= 2', '5x1 + 4x2 + 3x3 <= 8'),
      [keeping('5x1 + 4x2 + 3x3 <= 8', 'x1 + x2 + x3 <= 2'), 'A gap of'],
      [keeping('x1 + x2 + x3 <= 2', '5x1 + 4x2 + 3x3 <= 9'), 'change the constraints'],
    ],
    'water.price': ['5', ['3', 'Fill each']],
    'water.ascent': [prices(0.335), [prices(0.5), 'do not yet buy']],
    'water.dry': [3, [1, 'all goes']],
    'svm.lagrangian': [
      'w^2/2 + λ1(w + b + 1) - λ2(3w + b - 1) - λ3(5w + b - 1)',
      ['w^2/2 + λ1(w + b + 1) + λ2(3w + b - 1) + λ3(5w + b - 1)', 'each constraint'],
    ],
    'svm.dual': [
      'min (a1 - 3a2 - 5a3)^2/2 - a1 - a2 - a3 s.t. -a1 + a2 + a3 = 0, a1, a2, a3 >= 0',
      ['max λ1 + λ2 + λ3 - (λ1 - 3λ2 - 5λ3)^2/2 s.t. λ1, λ2, λ3 >= 0', 'Your constraints allow'],
    ],
    'svm.support': [2, [1, 'inactive']],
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

// The hand-ins and their marks were both written by the release before the course asked for derivations.
test.each(released)('the $handIn.student answers to $handIn.lesson.id keep their marks', ({ handIn, marks }) => {
  const lesson = builtInLessons().find(({ id }) => id === handIn.lesson.id)
  expect(marksOf(finish(markAll(lesson, [{ name: 'a.json', text: JSON.stringify(handIn) }]))[0])).toEqual(marks)
})
