import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { reviewLesson } from './check.ts'
import { builtInLessons, builtInStep } from './course.ts'
import { FRONT_KEYS, QUESTION_KEYS, SCENE_KEYS } from './format/yamlBlocks.ts'
import { judge } from './homework/judge.ts'

const page = (name) => readFileSync(`docs/${name}.md`, 'utf8').replaceAll('\r\n', '\n')

test('the guide’s homework has no findings, and is marked', () => {
  const { lesson, findings } = reviewLesson(/````markdown\n([^]*?)````/.exec(page('homework'))[1])
  expect(findings).toEqual([])
  const [step] = lesson.steps
  const answers = ['min 10u + 11v s.t. u + 2v >= 5, 2u + v >= 4, u, v >= 0', '2']
  const marks = answers.map(
    (answer, i) => judge({ lesson, step, variant: { hours: 11 } }, step.questions[i], answer).mark,
  )
  expect(marks).toEqual(['right', 'right'])
})

test('the reference names every key', () =>
  expect(
    Object.keys({ ...FRONT_KEYS, ...SCENE_KEYS, ...QUESTION_KEYS }).filter(
      (key) => !new RegExp(`\`${key}[\`:]`).test(page('lessons')),
    ),
  ).toEqual([]))

test('the class plans link to the start of every lesson, by its title', () => {
  const links = [...page('teaching').matchAll(/\[([^\]]+)\]\([^)]*lesson=(\w+)\.([\w-]+)\)/g)]
  const found = links.map(([, title, id, step]) => [title, builtInStep({ id, step }).step.id])
  expect(found.sort()).toEqual(
    builtInLessons()
      .map(({ title, steps }) => [title, steps[0].id])
      .sort(),
  )
})
