import katex from 'katex'
import { describe, expect, test } from 'vitest'
import { readCells } from '../draft/draft.ts'
import { CLAIMS } from '../testing/claims.js'
import { momentAt } from '../testing/scenes.js'
import { judgeTask, LESSONS, PLACES, setupAt, stepAt } from './course.ts'
import { LIVE, withLiveNumbers } from './live.ts'

function momentOfStep(place, { data, ...change } = {}) {
  const setting = { ...setupAt(place), ...change }
  return momentAt({ ...readCells(setting.draft.cells).problem, ...data }, setting)
}

describe.each(PLACES)('$id, step $step', (place) => {
  const { text, fits } = stepAt(place)
  const moment = momentOfStep(place)
  const { numbers, check } = CLAIMS[`${place.id}.${place.step}`]

  test('what it says is true', () =>
    check({
      ...moment,
      ...moment.scene,
      problem: moment.scene.model.problem,
      at: (change) => momentOfStep(place, change),
    }))

  if (fits) test('its own scene fits its words', () => expect(fits(moment)).toBe(true))

  test('each live number in it is the right one', () => {
    const names = new Set([...text.matchAll(/\[\[(\w+)\]\]/g)].map((match) => match[1]))
    expect(new Set(Object.keys(numbers))).toEqual(names)
    for (const name of names) {
      const shown = LIVE[name](moment)
        .replaceAll('−', '-')
        .match(/-?[\d.]+/g)
        .map(Number)
      const wanted = [numbers[name](moment.scene.model.problem, moment)].flat()
      expect(shown, name).toEqual(wanted.map((value) => expect.closeTo(value, 3)))
    }
  })

  test('its formulas typeset', () => {
    for (const [, tex] of withLiveNumbers(text, moment).matchAll(/\$+([^$]+)\$+/g)) {
      katex.renderToString(tex, { throwOnError: true })
    }
    expect(text.split('$').length % 2).toBe(1)
  })
})

test.each([
  ['strong', 4, { mu: 0.42 }],
  ['strong', 3, { mu: 0.5 }],
  ['gap', 1, { mu: 0.45 }],
  ['weak', 2, { dualProbe: { varsigma: 0, sigma: 1 } }],
])('%s.%i knows that its words no longer fit after %j', (id, step, change) => {
  expect(stepAt({ id, step }).fits(momentOfStep({ id, step }, change))).toBe(false)
})

const ANSWERS = [
  ['hard', { primalProbe: [-1, 2.5] }, true, 'stops at −2.9289'],
  ['hard', { primalProbe: [1, 1] }, false, 'deep well'],
  ['fraction', { mu: 2 }, true, 'flat near'],
  ['fraction', { mu: 1 }, false, 'raise μ'],
  ['fraction', { mu: 4 }, false, 'lower μ'],
  ['fraction', { mu: 2, data: { f: [9, 2] } }, false, 'keeps f'],
  ['weak', { dualProbe: { varsigma: 0.68, sigma: 0.8 } }, true, 'proved'],
  ['weak', { dualProbe: { varsigma: 1, sigma: 1 } }, false, 'Keep climbing'],
  ['weak', { dualProbe: { varsigma: 0, sigma: 1 } }, false, 'negative eigenvalue'],
  ['weak', { mu: 0.6 }, false, 'best μ'],
  ['weak', { dualProbe: null }, false, 'yourself'],
  ['strong', { mu: 1 }, true, 'costs nothing'],
  ['strong', { mu: 0.45 }, false, 'still presses'],
  ['singular', { data: { f: [-0.2, 2] } }, true, 'brought back the cliff'],
  ['singular', { data: { f: [0.2, 2] } }, false, 'other way'],
  ['singular', { data: { f: [0, 2.2] } }, false, 'still tied'],
  ['gap', { data: { f: [2, -0.5] } }, true, 'closed'],
  ['gap', { data: { f: [-1.8, -0.5] } }, false, 'is left'],
]

function judge(id, answer) {
  const place = PLACES.findLast((other) => other.id === id)
  const step = stepAt(place)
  return judgeTask(step.example, step.task, momentOfStep(place, answer))
}

test.each(ANSWERS)('the task of “%s” judges %j', (id, answer, isRight, feedback) => {
  expect(judge(id, answer)).toEqual({ isRight, feedback: expect.stringContaining(feedback) })
})

test.each(LESSONS)('the task of “$id” is not solved by doing nothing', ({ id }) =>
  expect(judge(id).isRight).toBe(false),
)
