import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import storedV1 from '../../../fixtures/classroom-storage-v1.json'
import storedV2 from '../../../fixtures/classroom-storage-v2.json'
import { openTab } from '../../testing/classroom.js'
import { fencedBlock, lessonText, oneQuestion, SQUARE_ON_INTERVAL } from '../../testing/lessons.js'
import { fakeStorage } from '../../testing/page.js'

const source = readFileSync('fixtures/lesson-v1.md', 'utf8')
const PRICE = ['number: What is σ?', 'right: bestSigma']
const CLIMB = ['do: Raise the bound.', 'right: bound > 8.9']
const answersIn = (handIn) => Object.fromEntries(JSON.parse(handIn).answers)

async function tabOn(text, ...storages) {
  const tab = await openTab(...storages)
  tab.openLessonText(text)
  return tab
}

test.each([
  [1, storedV1, ['right', 'wrong']],
  [2, storedV2, [undefined, 'wrong']],
])('version %i of the answers and lessons in browser storage opens whole', async (version, stored, marks) => {
  const tab = await openTab(fakeStorage(stored))
  const [{ text }] = version === 1 ? tab.writtenLessons() : tab.openedLessons()
  expect(text).toBe(source)
  tab.openLessonText(text)
  tab.become('s2041')
  expect([tab.marks(), tab.sheet().answers.get('minimum')]).toEqual([marks, '-8.27'])
  tab.go('bound')
  expect(tab.marks()).toEqual(['right'])
})

test('a step hides its secrets until it is answered rightly, and again once the answer changes', async () => {
  const { openStep, check, enter, hidden, marks } = await openTab()
  openStep({ id: 'lagrange', step: 'floor' })
  check('3')
  expect([marks(), hidden()]).toEqual([['wrong'], ['verdict', 'maximiser', 'bound']])
  check('4.5')
  expect([marks(), hidden()]).toEqual([['right'], ['verdict']])
  enter('4.6')
  expect([marks(), hidden()]).toEqual([[undefined], ['verdict', 'maximiser', 'bound']])
})

test('a step with no scene keeps the secrets of the last, until that one is answered', async () => {
  const tab = await tabOn(
    `${oneQuestion([SQUARE_ON_INTERVAL, 'hide: maximiser'], PRICE)}\n## After\nIt is {{bestSigma}}.`,
  )
  tab.go('after')
  expect(tab.hidden()).toEqual(['maximiser'])
  tab.go('q')
  tab.check('1.5')
  tab.go('after')
  expect(tab.hidden()).toEqual([])
})

test('a point of another dimension does not uncover a hidden minimiser', async () => {
  const tab = await tabOn(oneQuestion([SQUARE_ON_INTERVAL, 'hide: minimum'], PRICE))
  tab.change({ primalProbe: [1, 1] })
  expect(tab.screen().x).toEqual([expect.closeTo(0, 9)])
})

test('a drag is recorded where it ends, and only Check replaces one that was checked and right', async () => {
  const tab = await tabOn(oneQuestion([SQUARE_ON_INTERVAL, 'sigma: 0'], CLIMB))
  const recorded = () => answersIn(tab.handIn()).q?.dualProbe[0]
  expect(recorded()).toBeUndefined()
  tab.drag(1.5, 4)
  expect([recorded(), tab.marks()]).toEqual([4, [undefined]])
  tab.drag(1.5)
  tab.check()
  expect(tab.marks()).toEqual(['right'])
  tab.drag(3)
  expect([recorded(), tab.marks()]).toEqual([1.5, [undefined]])
  tab.check()
  expect([recorded(), tab.marks()]).toEqual([3, ['wrong']])
})

test('two tasks in a step each keep the screen that met them', async () => {
  const second = fencedBlock('question', 'do: Overshoot.', 'right: sigma > 3')
  const tab = await tabOn(oneQuestion([SQUARE_ON_INTERVAL, 'sigma: 0'], CLIMB) + second)
  tab.drag(1.5)
  tab.drag(4)
  expect(Object.values(answersIn(tab.handIn())).map(({ dualProbe }) => dualProbe[0])).toEqual([1.5, 4])
})

test('a prediction stands once it is revealed, in every tab', async () => {
  const text = oneQuestion(SQUARE_ON_INTERVAL, ['predict: Which?', 'options: [a, b]', 'right: 2'])
  const storage = fakeStorage()
  const [one, other] = [await tabOn(text, storage), await tabOn(text, storage)]
  one.enter(2)
  one.check(1)
  other.check(2)
  one.enter(2)
  expect([one, other].map((tab) => answersIn(tab.handIn()))).toEqual([{ q: 1 }, { q: 1 }])
})

test('a new tab asks who is answering, a reload does not, and each keeps their own answers', async () => {
  const text = oneQuestion(SQUARE_ON_INTERVAL, PRICE)
  const storage = fakeStorage()
  const first = await tabOn(text, storage)
  first.enter('1.5')
  first.signSheet(first.nowPlaying().lesson, 'Ann')
  const reloaded = await first.reload()
  reloaded.openLessonText(text)
  expect(reloaded.sheet()).toMatchObject({ use: 'own', student: 'Ann', answers: new Map([['q', '1.5']]) })

  const second = await tabOn(text, storage)
  expect(second.sheet()).toMatchObject({ use: 'asking', answers: new Map() })
  second.become('Bo')
  second.check('7')
  expect(JSON.parse(second.handIn())).toMatchObject({ student: 'Bo', answers: [['q', '7']] })
  second.become('Ann')
  expect(answersIn(second.handIn())).toEqual({ q: '1.5' })
})

test('two titles that give one id do not share their answers, and both stay listed', async () => {
  const [task, quiz] = ['Задание 1', 'Тест 1'].map((title) => oneQuestion(SQUARE_ON_INTERVAL, PRICE, `title: ${title}`))
  const tab = await tabOn(task)
  tab.check('1.5')
  tab.openLessonText(quiz)
  expect(tab.sheet().answers.size).toBe(0)
  tab.check('2')
  tab.leaveLesson()
  expect(
    tab
      .openedLessons()
      .map(({ text }) => text)
      .sort(),
  ).toEqual([task, quiz])
  tab.openLessonText(task)
  expect(tab.marks()).toEqual(['right'])
})

test('answers that cannot be read are not written over', async () => {
  const storage = fakeStorage({ 'dualscope.answers.lagrange.': '{"handIn":9}' })
  const tab = await openTab(storage)
  tab.openStep({ id: 'lagrange', step: 'floor' })
  tab.check('4.5')
  const again = await tab.reload()
  again.openStep({ id: 'lagrange', step: 'floor' })
  expect([again.marks(), storage['dualscope.answers.lagrange.']]).toEqual([['right'], '{"handIn":9}'])
})

test('with storage full, answers outlast a change of student', async () => {
  const storage = fakeStorage()
  Object.getPrototypeOf(storage).setItem = () => expect.unreachable('full')
  const tab = await tabOn(oneQuestion(SQUARE_ON_INTERVAL, PRICE), storage)
  tab.become('Ann')
  tab.check('1.5')
  tab.become('Bo')
  expect(tab.marks()).toEqual([undefined])
  tab.become('Ann')
  expect([tab.marks(), tab.sheet().isUnsaved]).toEqual([['right'], true])
})

test('what is missing or unreadable is named before the hand-in is saved', async () => {
  const steps = ['a', 'b', 'c'].map((id) => [
    `## ${id}`,
    fencedBlock('scene', SQUARE_ON_INTERVAL),
    fencedBlock('question', PRICE),
  ])
  const tab = await tabOn(lessonText('title: T', ...steps))
  tab.enter('σ = 1.5')
  tab.go('b')
  tab.enter('1,500')
  expect(tab.omissionsIn(tab.nowPlaying()).map(({ step, isMissing }) => [step.id, isMissing])).toEqual([
    ['b', false],
    ['c', true],
  ])
})

test('a preview’s answers are not stored', async () => {
  const tab = await openTab()
  tab.startWriting(source)
  tab.openStep({ id: 'week-3', step: 'minimum', source })
  tab.check('1')
  expect([tab.marks()[0], Object.keys(tab.storage)]).toEqual(['wrong', []])
})

test('two tabs that write the same lesson both keep their work', async () => {
  const storage = fakeStorage(storedV1)
  const tabs = [await openTab(storage), await openTab(storage)]
  for (const tab of tabs) tab.startWriting(source)
  tabs.forEach((tab, i) => tab.rewrite(`${source}Tab ${i}.`))
  expect(
    tabs[0]
      .writtenLessons()
      .map(({ text }) => text.slice(-6))
      .sort(),
  ).toEqual(['Tab 0.', 'Tab 1.'])
})

test('leaving a lesson brings back the earlier screen, and hides its answers until that is drawn', async () => {
  const tab = await openTab()
  tab.setF('7')
  const before = tab.useSession.getState()
  tab.openLessonText(oneQuestion([SQUARE_ON_INTERVAL, 'hide: maximiser'], PRICE))
  tab.go('q')
  tab.leaveLesson()
  expect([tab.useSession.getState(), tab.hidden()]).toEqual([before, ['maximiser']])
  tab.useResults.setState({ isCurrent: true })
  expect(tab.hidden()).toEqual([])
})

test('a student continues from a saved hand-in after storage was cleared', async () => {
  const text = oneQuestion(SQUARE_ON_INTERVAL, PRICE)
  const first = await tabOn(text)
  first.become('Ann')
  first.check('1.5')
  const saved = first.handIn()
  const later = await tabOn(text)
  const from = (content) => later.sheetFromFile(later.nowPlaying().lesson, new File([content], 'a.json'))
  later.changeSheet(later.nowPlaying(), await from(saved))
  expect(later.handIn()).toBe(saved)
  await expect(from(readFileSync('fixtures/hand-in-v1.json'))).rejects.toThrow('another lesson')
})

test('the browser is asked to keep homework, and is not asked in self-study', async () => {
  const persist = vi.fn(async () => true)
  vi.stubGlobal('navigator', { storage: { persist } })
  const tab = await openTab()
  tab.openStep({ id: 'lagrange', step: 'floor' })
  tab.check('4.5')
  expect(persist).not.toHaveBeenCalled()
  tab.openLessonText(oneQuestion(SQUARE_ON_INTERVAL, PRICE))
  tab.enter('1')
  tab.enter('1.5')
  expect(persist).toHaveBeenCalledOnce()
})

test('a step that does not exist is refused', async () => {
  const { openStep } = await openTab()
  expect(() => openStep({ id: 'weak', step: '9' })).toThrow('no lesson step “weak.9”')
})
