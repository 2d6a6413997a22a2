import { expect, test } from 'vitest'
import { fencedBlock, lessonText, SQUARE_ON_INTERVAL } from '../../testing/lessons.js'
import { variantFor } from '../homework/variants.ts'
import { isFor, lastingIds, withInsertion } from './ids.ts'
import { questionsOf } from './lesson.ts'
import { parseLesson } from './read.ts'

function withLastingIds(lesson) {
  const lines = lesson.source.split('\n')
  for (const { line, text } of lastingIds(lesson)) lines[line - 1] = withInsertion(lines[line - 1], text)
  return lines.join('\n')
}

const ask = fencedBlock('question', 'number: How much?', 'right: V')
const written = (title) =>
  lessonText(
    `title: ${title}\nvary:\n  a: 1 to 900`,
    '## The prcie ##',
    fencedBlock('scene', SQUARE_ON_INTERVAL),
    ask,
    ask,
    '## Цена',
    ask,
  )
const idsOf = (lesson) => [lesson.steps.map(({ id }) => id), questionsOf(lesson).map(({ question }) => question.id)]

test.each(['Wek 1', 'Задание 1', 'Задание'])('once “%s” has its ids, rewording changes nothing', (title) => {
  const before = parseLesson(written(title))
  const pinned = parseLesson(withLastingIds(before))
  const mended = parseLesson(pinned.source.replace(title, 'Week 1').replace('The prcie', 'The price'))
  expect(withLastingIds(pinned)).toBe(pinned.source)
  expect([idsOf(mended), variantFor(mended, 'Ann')]).toEqual([idsOf(before), variantFor(before, 'Ann')])
  expect([isFor(before, pinned), isFor(pinned, mended)]).toEqual([true, true])
})

test('titles that give one id get two', () => {
  const [task, quiz] = ['Задание 1', 'Тест 1'].map((title) => parseLesson(withLastingIds(parseLesson(written(title)))))
  expect(isFor(task, quiz)).toBe(false)
})

test('a new question does not take the id of an old one', () => {
  const source = withLastingIds(parseLesson(written('T'))).replace('```question', `${ask}\n\`\`\`question`)
  expect(idsOf(parseLesson(source))[1]).toEqual(['the-prcie-3', 'the-prcie', 'the-prcie-2', 'step-2'])
})

test('a new question does not take the id of a deleted one', () =>
  expect(lastingIds(parseLesson(written('T')), ['step-2']).at(-1).text).toBe('\nid: step-2-2'))
