import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { exampleDraft } from '../../scene/setup/draft/setup.ts'
import { example } from '../../testing/scenes.js'
import { checkLesson } from '../check.ts'
import { setupFor } from '../format/staging.ts'
import { capturedStep } from './capture.ts'

const lesson = checkLesson(readFileSync('public/lesson-template.md', 'utf8'))
const start = { ...setupFor(lesson.steps[0].staging, { a: 1, w: 5 }, ''), lesson: { id: lesson.id, step: 'price' } }

function withCapturedStep(text, ...rest) {
  const { from, to, insert } = capturedStep(text, ...rest)
  return { text: text.slice(0, from) + insert + text.slice(to) }
}

test.each([
  [{ primalProbe: [0.5] }, ['price formula', 'step-1 formula', 'climb formula', 'derive formula', 'predict formula']],
  [
    { draft: exampleDraft('wall') },
    ['price formula', 'climb formula', 'derive formula', 'predict formula', 'step-1 wall'],
  ],
])('a captured step leaves the others their problem %#', (change, wanted) => {
  const { text } = withCapturedStep(lesson.source, lesson, { ...start, start, ...change }, example('wall'))
  const varied = lesson.steps[0].staging.keys.formula
  expect(
    checkLesson(text).steps.map(
      ({ id, staging: { keys } }) => `${id} ${keys.formula === varied ? 'formula' : keys.example}`,
    ),
  ).toEqual(wanted)
})

test('a captured step hides what the one on screen hides', () => {
  const { text } = withCapturedStep(lesson.source, lesson, { ...start, start }, example('wall'))
  expect(checkLesson(text).steps[1].hide).toEqual(['maximiser'])
})
