import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decode } from '../../core/problem/file/decode.ts'
import { ProblemError } from '../../core/problem/problem.ts'
import { fencedBlock, lessonText, SQUARE_ON_INTERVAL } from '../../testing/lessons.js'
import { list, seeded } from '../../testing/problems.js'
import { checkLesson, reviewLesson } from '../check.ts'
import { variantFor } from '../homework/variants.ts'
import { leavesOf } from './markdown/blocks.ts'
import { parseLesson } from './read.ts'

const FIXTURE = readFileSync('fixtures/lesson-v1.md', 'utf8')
const START = '---\ntitle: T\n---\n## S\n```scene\nexample: active\n```\n'
const asking = (yaml) => `${START}\`\`\`question\n${yaml}\n\`\`\``
const meaningOf = (source) => JSON.stringify({ ...parseLesson(source), source: '' })

test('a version 1 lesson opens whole', () => {
  const { steps, ...rest } = checkLesson(FIXTURE)
  expect(rest).toMatchObject({
    id: 'week-3',
    title: 'Week 3: mind the gap',
    hide: ['verdict'],
    vary: { a: [2, 3, 4, 5, 6, 7, 8, 9], w: [6, 7, 8], s: [0.5, 0.75, 1, 1.25, 1.5] },
  })
  expect(steps.map(({ id, hide, questions }) => [id, hide, questions.map((one) => `${one.id} ${one.kind}`)])).toEqual([
    ['minimum', ['minimum', 'maximiser'], ['minimum number', 'has-gap predict']],
    ['bound', [], ['bound do']],
  ])
})

test('the template is valid', () =>
  expect(checkLesson(readFileSync('public/lesson-template.md', 'utf8')).steps).toHaveLength(4))

test.each([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['tabs', (text) => Buffer.from(text.replace(/^(?: {2})+/gm, (indent) => '\t'.repeat(indent.length / 2)))],
  ['trailing spaces', (text) => Buffer.from(text.replaceAll('\n', ' \n'))],
  ['no last newline', (text) => Buffer.from(text.trimEnd())],
])('saved with %s, it means the same', (_, saved) =>
  expect(meaningOf(decode(saved(FIXTURE), []))).toBe(meaningOf(FIXTURE)),
)

test.each([
  ['## S', 'Line 1: A lesson starts with its title'],
  ['---\nid: a\n---\n## S', 'Line 2: The lesson needs a title'],
  ['---\nversion: 4\nshape: new\n---', 'version 4, from a newer Dualscope'],
  ['---\ntitle: T\n---\n## S\nWords.', 'Line 4: The lesson needs a ```scene'],
  [START.replace('title: T', 'title: T\nvary:\n  V: 1 to 3'), 'Line 4: “V” cannot be a varied number'],
  [START.replace('title: T', 'title: T\nvary:\n  a: 1 to 3\nkeep: hasGap'), 'Line 5: None of 100 draws'],
  [START.replace('active', 'actve'), 'Line 6: There is no example “actve”'],
  [START.replace('active', 'active\nview: curve'), 'Line 7: There is no key “view”'],
  [START.replace('active', 'active\nviews: profile'), 'Line 7: This problem has no view “profile”'],
  [START.replace('active', 'wall\nmu: 9'), 'Line 7: μ must lie between'],
  [START.replace('example: active', 'formula: min x^3 s.t. x^2 <= 1'), 'Line 6:'],
  [`${START}## A {#s}\n## B {#s}`, 'Line 9: Another step has the id “s”'],
  [`${START}One.\nTwo {{W}}.`, 'Line 9: There is no number “W”'],
  [START + 'word '.repeat(13_000), 'past the limit of 60,000 characters'],
  [asking('number: How much?'), 'Line 9: This question needs the key “right”'],
  [asking('do: Go.\nright: V > 0'), 'Line 9: This task is done already'],
  [asking('predict: Which?\noptions: [a, b]\nright: 3'), 'Line 11: This must be the number of an option'],
  [asking('number: How much?\nright: constructor'), 'Line 10: There is no number “constructor”'],
  [asking('do: Go.\nright: alert("x")'), 'Line 10:'],
])('refusal %#', (source, cause) => expect(() => checkLesson(source)).toThrow(cause))

test('HTML and script addresses stay text', () => {
  const text = '<img src=x onerror=alert(1)> <script>alert(1)</script> [a](javascript:alert(1))'
  const [paragraph] = checkLesson(START + text).steps[0].text
  expect(paragraph.children.every(({ kind }) => kind === 'text')).toBe(true)
  expect(
    leavesOf([paragraph])
      .map((leaf) => leaf.text)
      .join(''),
  ).toBe(text)
})

test('a damaged lesson is read or refused, and never crashes the reader', () =>
  fc.assert(
    fc.property(
      fc.nat(FIXTURE.length),
      fc.nat(12),
      fc.constantFrom('', ':', '\n', '[', '{', '{{', '}}', '$', '```', '- ', '#', '*', "'", '1e999', '  '),
      (at, length, text) => {
        try {
          checkLesson((FIXTURE.slice(0, at) + text + FIXTURE.slice(at + length)).replace(/^keep.*/m, ''), 1)
        } catch (error) {
          expect(error).toBeInstanceOf(ProblemError)
        }
      },
    ),
    seeded(250),
  ))

const textOf = (blocks) =>
  leavesOf(blocks)
    .map(({ text }) => text)
    .join('')
const questionIn = (yaml) => checkLesson(asking(yaml)).steps[0].questions[0]

test.each([
  ['What is constraint #1 worth?', 'What is constraint #1 worth?'],
  ['Recall: what is the # of roots?', 'Recall: what is the # of roots?'],
  ['"Is $\\nabla P = \\theta$?"', 'Is \\nabla P = \\theta?'],
  ['"Is $\\\\nabla P$ \\"flat\\"?"', 'Is \\nabla P "flat"?'],
  ["'Lagrange's rule: it''s what?'", "Lagrange's rule: it's what?"],
  ["'Idle' or 'active'", "'Idle' or 'active'"],
  ['"Idle" means what?', '"Idle" means what?'],
  ['[0, 1] has which end?', '[0, 1] has which end?'],
  ['*Why* & how?', 'Why & how?'],
  ['{{V}} is what?', 'V is what?'],
  ['One: two\n  and: three', 'One: two and: three'],
  ['>\n  Folded: by\n  YAML', 'Folded: by YAML '],
  ['How much? # It is 5.', 'How much?'],
])('the sentence %j is read as it is meant', (written, meant) =>
  expect(textOf(questionIn(`number: ${written}\nright: V # the minimum`).ask)).toBe(meant),
)

test.each([
  ['[(1, 0), (0, 1)]', ['(1, 0)', '(0, 1)']],
  ['[$[0, 1)$, $1, 2$]', ['[0, 1)', '1, 2']],
  ["[It's low, 'No, high', $5]", ["It's low", 'No, high', '$5']],
  ['[1,5, 2,5]', ['1,5', '2,5']],
  ['[1,2,3]', ['1', '2', '3']],
  ['[\n  one,\n  two\n]', ['one', 'two']],
  ['\n  - Yes: always\n  - [0, 1]\n  - -1', ['Yes: always', '[0, 1]', '-1']],
  ['\n- a #1\n- b', ['a #1', 'b']],
])('the options %j are %j', (written, meant) =>
  expect(questionIn(`predict: Which?\noptions: ${written}\nright: 1`).options.map(textOf)).toEqual(meant),
)

test('feedback takes sentences too, and the right option can be named', () => {
  const wrong = "wrong:\n  - if: answer = 1\n    say: No: it's #2.\n  - { if: answer = 3, say: Flow }\n  - Hint: look."
  const question = questionIn(`predict: Which?\noptions: [Low, High]\nright: High\n${wrong}`)
  expect([question.right.text, ...question.wrong.map(({ say }) => textOf(say))]).toEqual([
    '2',
    "No: it's #2.",
    'Flow',
    'Hint: look.',
  ])
})

test('a list with a range has all its values, unless that would change students’ numbers, which is said', () => {
  const review = (values) => reviewLesson(START.replace('title: T', `title: T\nvary:\n  a: ${values}`))
  expect(review('7, 1 to 3')).toMatchObject({ lesson: { vary: { a: [7, 1, 2, 3] } }, findings: [] })
  expect(review('[1 to 3, 7]')).toMatchObject({
    lesson: { vary: { a: [1, 2, 3] } },
    findings: [{ line: 4, message: expect.stringContaining('write [1, 2, 3, 7]') }],
  })
})

test('a scene’s own keep holds for every student', () => {
  const later = fencedBlock('scene', 'formula: min (x-{{w}})^2 s.t. x^2 <= 49', 'keep: bestSigma > 0')
  const lesson = checkLesson(
    lessonText('title: T\nvary:\n  w: 1 to 9', '## A', fencedBlock('scene', SQUARE_ON_INTERVAL), '## B', later),
  )
  expect(new Set(list(20, (i) => variantFor(lesson, `s${i}`).w))).toEqual(new Set([8, 9]))
})

test('every error and warning is listed at once, by line', () => {
  const text = [
    '---\ntitle: T\nauthor: A: B\n---\n## One',
    '```scene\nexample: active\nview: curve\nhide: minimiser\n```',
    '$$\na\n- b\n$$ <!-- one\ntwo --> {{W}} and \\alpha',
    '![A plot](https://example.org/a.png) [notes](notes.pdf) [on](#three)',
    '## Two\n```question\nnumber: How much? # five\nright: VV\n```\n$\\frac{1$ and $\\dom f$ <b>',
  ].join('\n')
  const { lesson, findings } = reviewLesson(text)
  expect([
    lesson,
    ...findings.map(({ line, isError, message }) => `${line} ${isError ? 'error' : 'warning'} ${message}`),
  ]).toEqual([
    null,
    ...[
      '3 warning “author” is ignored',
      '8 error There is no key “view”. Did you mean “views”?',
      '9 error In “hide”, “minimiser” must be',
      '15 warning “\\alpha” is left as raw TeX',
      '15 error There is no number “W”',
      '16 warning The page fetches nothing',
      '16 warning The link to “notes.pdf”',
      '16 warning No step has the id “three”',
      '19 warning “# five” is taken for a comment',
      '20 error There is no number “VV”',
      '22 warning “<b>” is HTML',
      '22 warning The formula “\\frac{1” is left as raw TeX',
      '22 warning In “\\dom f”: Undefined control sequence',
    ].map((start) => expect.stringContaining(start)),
  ])
})

test.each([
  ['Words.\n```python\nx\n```\nSCENE\n## A\n## A', ['a', 'a-2']],
  ['# One\nWords.\n# Two\nSCENE', ['one', 'two']],
  ['# Title\n### A {#sec:a}\n### B\nSCENE', ['a', 'b']],
  ['Words alone.\nSCENE', ['step-1']],
])('the notes %j have the steps %j, all with the scene', (notes, ids) => {
  const { steps } = checkLesson(lessonText('title: T', notes.replace('SCENE', fencedBlock('scene', 'example: active'))))
  expect(steps.map(({ id, staging }) => [id, staging.keys.example])).toEqual(ids.map((id) => [id, 'active']))
})

test('a released task that only a hidden probe would meet still opens, with a warning', () => {
  const text = asking('do: Go down.\nright: bound < 4').replace('active', 'active\nhide: maximiser')
  expect(reviewLesson(text).findings).toMatchObject([
    { isError: false, message: expect.stringContaining('done already') },
  ])
})

test.each([
  [asking('predict: Which?\noptions: [0, 1, 2]\nright: 1'), 'write “right: 2”'],
  [START.replace('example: active', 'formula: min x s.t. x^2 <= 4 (2)'), 'equation’s number'],
  [START.replace('example: active', 'formula: min\n  x\n  -x^2 + 4x\n  s.t. x^2 <=\n  4'), 'variable under'],
  [START.replace('title: T', 'title: T\nvary:\n  a: 0.1 to 0.5'), 'only the value 0.1'],
  [START.replace('title: T', 'title: T\nvary:\n  a: [0,5, 1,5]'), 'Each comma'],
  [`${START}$x^{{1/2}}$`, 'worked out as a live number'],
  [`${START}| a | b |\n|-|-|\n| |x| | 2 |`, 'more cells'],
  [`${START}!!! note`, 'another program’s markup'],
  [`${START}::: {#thm-weak}`, 'needs a line of :::'],
  [`${START}##Next`, 'Put a space'],
  [`${asking('number: What?[^1]\nright: V')}\n\n[^1]: This.`, 'cannot be cited'],
  [START.replace('example: active', 'example: active\nsigma: 1,2'), 'read as 1.2'],
])('what may not be meant is warned of (%#)', (source, cause) =>
  expect(reviewLesson(source).findings).toMatchObject([{ isError: false, message: expect.stringContaining(cause) }]),
)

test('a comma with no space keeps its released draws, with a warning', () =>
  expect(reviewLesson(START.replace('title: T', 'title: T\nvary:\n  a: 1,2\n  b: 1, 2\n  c: [1,2]'))).toMatchObject({
    lesson: { vary: { a: [1.2], b: [1, 2], c: [1, 2] } },
    findings: [{ line: 4, message: expect.stringContaining('1,2 is read as 1.2') }],
  }))

test.each(['version : 2', '"version": 2', 'version:\u00a02', 'version:\t2', 'version: v2'])(
  '%j keeps its released reading, with a warning',
  (line) => {
    const { lesson, findings } = reviewLesson(START.replace('title: T', `title: T\n${line}`))
    expect(lesson.steps[0].staging.version).toBe(1)
    expect(findings).toMatchObject([{ line: 3, message: expect.stringContaining('read as version 1') }])
  },
)

const idsIn = (text) => {
  const { lesson, findings } = reviewLesson(text)
  return [lesson.steps.map(({ id, questions }) => [id, ...questions.map((one) => one.id)].join(' ')), findings.length]
}
const QUESTION = fencedBlock('question', 'number: What?', 'right: V')
const NAMED = QUESTION.replace('number', 'id: q\nnumber')

test.each(['##\u00a0Two', '##\u202fTwo', '##\u3000Two', '\u00a0## Two'])('%j starts a step', (heading) => {
  expect(idsIn(`${START}${heading}\n${NAMED}`)).toEqual([['s', 'two q'], 0])
  expect(idsIn(`${START}${heading}\n${fencedBlock('scene', 'example: wall')}${QUESTION}`)).toEqual([
    ['s', 'two two'],
    0,
  ])
})

test('a heading is read as it was released, with a warning, where students’ answers depend on that', () => {
  const callout = '::: {.callout-note}\n## Slater\nWords.\n:::\n'
  expect(idsIn(`${START}##\u00a0Two\n${QUESTION}`)).toEqual([['s s'], 1])
  expect(idsIn(START + callout + QUESTION)).toEqual([['s', 'slater slater'], 1])
  expect(idsIn(START + callout + NAMED)).toEqual([['s q'], 0])
})

test('a callout hides no question and no step', () =>
  expect(idsIn(`${START}::: exercise\n${QUESTION}:::\n::: columns\n## Two\nWords.\n:::`)).toEqual([['s s', 'two'], 0]))

test('a long introduction is a step, and words after an anchor do not change its id', () => {
  const { steps } = checkLesson(START.replace('## S', `${'Words. '.repeat(99)}\n## Шаг`) + '## A {#a} more')
  expect(steps.map(({ id, title }) => [id, title])).toEqual([
    ['step-0', ''],
    ['step-1', 'Шаг'],
    ['a', 'A more'],
  ])
})
