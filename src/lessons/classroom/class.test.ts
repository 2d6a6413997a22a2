// Three students share one browser. What each deserves is worked out by hand, from the numbers on their screen.
import { expect, test } from 'vitest'
import { finish } from '../../core/solvers/ellipsoid/solve.ts'
import { openTab } from '../../testing/classroom.js'
import { fencedBlock, lessonText } from '../../testing/lessons.js'
import { fakeStorage } from '../../testing/page.js'
import { fewer, list, randomSource } from '../../testing/problems.js'
import { parseLesson } from '../format/read.ts'
import { markAll, marksOf } from '../homework/marking.ts'

const STUDENTS = ['Ann', 'Bo', 'Chloé']
const QUESTIONS = {
  bound: ['number: What is d at σ = {{sigma}}?', 'right: bound'],
  price: ['number: What is the best σ?', 'right: bestSigma', 'within: 2%'],
  guess: ['predict: Is there a gap?', 'options: [No, Yes, Perhaps]', 'right: 1 + hasGap'],
  climb: ['do: Raise the bound.', 'right: bound > 0.99 V'],
}
const SPELLINGS = [String, (x) => `σ = ${x}`, (x) => `≈${x}`, (x) => `${x} €`, (x) => `${2 * x}/2`]

function randomLesson(pick) {
  const isVaried = pick([true, false])
  const formula = `formula: min (x - ${isVaried ? '{{w}}' : 7})^2 s.t. x^2 <= ${isVaried ? '{{a^2}}' : 4}`
  const kinds = list(4, () => pick(Object.keys(QUESTIONS)))
  const steps = kinds.map((kind, i) => {
    const start = pick([
      ['hide: maximiser'],
      ['hide: [minimum, bound]'],
      ['sigma: 0.125'],
      ['sigma: 30', 'hide: bound'],
    ])
    const scene = i && pick([true, false, false]) ? [] : fencedBlock('scene', formula, start)
    return [`## Step {#s${i}}`, scene, fencedBlock('question', QUESTIONS[kind])].flat()
  })
  return { kinds, text: lessonText(`title: T${isVaried ? '\nvary:\n  a: 1 to 3\n  w: 6 to 9' : ''}`, ...steps) }
}

/** The dual of (x − w)² over x² ≤ a², with w and a read off the screen. */
function onScreen(tab) {
  const { solved, probe } = tab.screen()
  const [w, a] = [solved.model.problem.f[0] / 2, Math.sqrt(solved.model.problem.c)]
  return { d: (sigma) => (w * w * sigma) / (1 + sigma) - a * a * sigma, best: w / a - 1, sigma: probe.prices[0] }
}

/** Answers the step on screen. Returns the mark that the student now has, and whether it is final. */
function answer(tab, kind, pick, last) {
  const [isRight, isChecked] = [pick([true, false]), pick([true, false])]
  const { d, best, sigma } = onScreen(tab)
  let mark = isRight ? 'right' : 'wrong'
  let given
  if (kind === 'climb') tab.drag(0.01, best * ((isRight ? 1 : 9) + pick(list(9999, (i) => i / 1e7))))
  else if (kind === 'guess') given = isRight ? 1 : pick([2, 3])
  else {
    const value = kind === 'price' ? best : d(sigma)
    given = pick(SPELLINGS)(isRight ? value : 1.1 * value + Math.sign(value || 1))
    if (pick([1, 2, 3, 4, 5]) === 1) [given, mark] = [pick(['2x', '1,414']), 'unread']
  }
  if (given !== undefined) tab.enter(given)
  if (isChecked) tab.check(given)
  if (last?.isFinal && (kind === 'guess' || !isChecked)) return last
  expect(tab.marks()).toEqual([isChecked ? mark : undefined])
  return { mark, isFinal: isChecked && (kind === 'guess' || (kind === 'climb' && isRight)) }
}

test.each(list(fewer(12), (seed) => seed + 1))(
  'in class %i the marker agrees with what each was shown',
  async (seed) => {
    const random = randomSource(seed)
    const pick = (items) => items[random.integer(0, items.length - 1)]
    const { kinds, text } = randomLesson(pick)
    const deserved = Object.fromEntries(STUDENTS.map((name) => [name, kinds.map(() => null)]))
    const storage = fakeStorage()
    let [tab, student] = [null, null]

    async function arrive(name) {
      tab = await openTab(storage)
      tab.openLessonText(text)
      expect([tab.sheet().student, tab.sheet().answers.size]).toEqual(['', 0])
      tab.become((student = name))
    }

    await arrive(STUDENTS[0])
    for (let turn = 0; turn < 40; turn++) {
      const event = pick([...list(14, () => 'answer'), 'reload', 'arrive', 'swap', 'swap', 'leave'])
      if (event === 'arrive') await arrive(pick(STUDENTS))
      if (event === 'swap') tab.become((student = pick(STUDENTS)))
      if (event === 'reload') tab = await tab.reload()
      if (event === 'leave') tab.leaveLesson()
      if (event === 'reload' || event === 'leave') tab.openLessonText(tab.openedLessons()[0].text)
      expect(tab.sheet().student).toBe(student)
      const at = pick([0, 1, 2, 3])
      tab.go(`s${at}`)
      // Typing withdraws a mark, which puts the question's own scene back.
      if (kinds[at] === 'bound') tab.enter('0')
      deserved[student][at] = answer(tab, kinds[at], pick, deserved[student][at])
    }

    const files = STUDENTS.map((name) => (tab.become(name), { name, text: tab.handIn() }))
    const rows = finish(markAll(parseLesson(text), files))
    expect(rows.map((row) => [row.handIn.student, marksOf(row)])).toEqual(
      STUDENTS.map((name) => [name, deserved[name].map((entry) => entry?.mark ?? null)]),
    )
  },
)
