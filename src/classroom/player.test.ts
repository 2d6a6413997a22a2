import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import stored from '../../fixtures/classroom-storage-v1.json'
import { fakeStorage, openPage } from '../testing/page.js'

const source = readFileSync('fixtures/lesson-v1.md', 'utf8')

async function visit(storage) {
  vi.stubGlobal('matchMedia', () => ({ matches: false }))
  const modules = ['classroom/player', 'classroom/answers', 'classroom/manuscripts', 'state/useMoment']
  const page = await openPage(modules, { storage })
  const playing = () => page.playingAt(page.useSession.getState().lesson, page.useSheet.getState().student)
  return {
    ...page,
    marks: () => playing().step.questions.map((question) => page.markOf(playing(), question)?.isRight),
    answer: (given) => page.recordAnswer(playing().lesson, {}, playing().step.questions[0].id, given),
    hidden: () => page.useHidden.getState().hidden,
  }
}

test('version 1 answers and lessons in browser storage open whole', async () => {
  const { openStep, goToStep, marks, manuscripts } = await visit(fakeStorage(stored))
  expect(manuscripts().map(({ text }) => text)).toEqual([source])
  openStep({ id: 'week-3', step: 'minimum', source })
  expect(marks()).toEqual([true, false])
  goToStep({ id: 'week-3', step: 'bound', source })
  expect(marks()).toEqual([true])
})

test('a step hides its secrets until it is answered rightly, and again once the answer changes', async () => {
  const { openStep, answer, setPending, hidden, marks } = await visit()
  openStep({ id: 'lagrange', step: 'floor' })
  answer('3')
  expect([marks(), hidden()]).toEqual([[false], ['verdict', 'maximiser', 'bound']])
  answer('4.5')
  expect([marks(), hidden()]).toEqual([[true], ['verdict']])
  setPending('floor', '4.6')
  expect([marks(), hidden()]).toEqual([[undefined], ['verdict', 'maximiser', 'bound']])
})

test('a task’s mark goes when the probe moves', async () => {
  const { openStep, answer, change, useSession, marks } = await visit()
  openStep({ id: 'lagrange', step: 'raise' })
  change({ dualProbe: { varsigma: 0, sigma: 2 } })
  answer(useSession.getState())
  expect(marks()).toEqual([true])
  change({ dualProbe: { varsigma: 0, sigma: 1 } })
  expect(marks()).toEqual([undefined])
})

test('answers that cannot be read are not written over', async () => {
  const storage = fakeStorage({ 'dualscope.answers.lagrange.': '{"handIn":9}' })
  const { openStep, answer, marks, useSheet } = await visit(storage)
  openStep({ id: 'lagrange', step: 'floor' })
  answer('4.5')
  expect([marks(), useSheet.getState().isUnsaved]).toEqual([[true], true])
  expect(storage['dualscope.answers.lagrange.']).toBe('{"handIn":9}')
})

test('two tabs that write the same lesson both keep their work', async () => {
  const storage = fakeStorage(stored)
  const tabs = [await visit(storage), await visit(storage)]
  for (const tab of tabs) tab.startWriting(source)
  tabs.forEach((tab, i) => tab.rewrite(`${source}Tab ${i}.`))
  expect(
    tabs[0]
      .manuscripts()
      .map(({ text }) => text.slice(-6))
      .sort(),
  ).toEqual(['Tab 0.', 'Tab 1.'])
})

test('a step that does not exist is refused', async () => {
  const { openStep } = await visit()
  expect(() => openStep({ id: 'weak', step: '9' })).toThrow('no lesson step “weak.9”')
})
