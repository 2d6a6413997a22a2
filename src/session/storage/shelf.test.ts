import { expect, test } from 'vitest'
import stored from '../../../fixtures/storage-v1.json'
import second from '../../../fixtures/storage-v2.json'
import fourth from '../../../fixtures/storage-v4.json'
import third from '../../../fixtures/storage-v3.json'
import { draftOf, textOf } from '../../scene/setup/draft/draft.ts'
import { cellsOfDraft } from '../../scene/setup/draft/formula.ts'
import { fakeStorage, openPage } from '../../testing/page.js'
import { example } from '../../testing/scenes.js'

const draftWith = (f) => draftOf({ ...example('two-wells'), name: 'Mine', f: [f, 2] })

async function shelfOn(storage) {
  const page = await openPage(['session/storage/shelf'], { storage })
  page.refreshShelf()
  const entries = () => page.useShelf.getState().entries
  return {
    ...page,
    entries,
    fs: () =>
      entries()
        .map(({ draft }) => draft.cells.f[0][0])
        .sort(),
  }
}

test('version 1 opens whole, and what cannot be read is counted and left as it is', async () => {
  const strangers = { 'dualscope.problem.2': '{"version":99}', 'dualscope.problem.3': '{' }
  const { entries, useShelf, storage, autosave } = await shelfOn(fakeStorage({ ...stored, ...strangers }))
  expect(entries()).toMatchObject([{ isKept: true, draft: JSON.parse(stored['dualscope.problem.1']).draft }])
  autosave(1, draftWith(1))
  expect([useShelf.getState().unreadable, { ...storage }]).toMatchObject([2, strangers])
})

test('a draft follows its edits, and a kept problem does not', async () => {
  const { autosave, keep, fs } = await shelfOn()
  for (const f of [1, 2]) autosave(1, draftWith(f))
  expect(fs()).toEqual(['2'])
  keep(draftWith(2))
  autosave(1, draftWith(3))
  expect(fs()).toEqual(['2', '3'])
})

test('a tab never writes over what another has changed', async () => {
  const storage = fakeStorage()
  const [one, other] = [await shelfOn(storage), await shelfOn(storage)]
  one.autosave(1, draftWith(1))
  for (const f of [1, 2]) other.autosave(1, draftWith(f))
  one.autosave(1, draftWith(3))
  expect(one.fs()).toEqual(['2', '3'])
})

test('the same edit, made five times over, is stored once, and a different one is kept apart', async () => {
  const { autosave, fs } = await shelfOn()
  for (let round = 1; round <= 5; round++) for (const f of [2, 25]) autosave(round, draftWith(f))
  autosave(6, draftWith(7))
  expect(fs()).toEqual(['25', '7'])
})

test('the draft on screen stays deleted until it is edited', async () => {
  const { autosave, discard, entries, fs } = await shelfOn()
  autosave(1, draftWith(1))
  discard(entries()[0], draftWith(1))
  autosave(1, draftWith(1))
  expect(fs()).toEqual([])
  autosave(1, draftWith(2))
  expect(fs()).toEqual(['2'])
})

test.each([
  [2, second],
  [3, third],
  [4, fourth],
])('version %d opens whole', async (_, storage) => {
  const { entries } = await shelfOn(fakeStorage(storage))
  const { name, formula, cells, isRecast } = JSON.parse(Object.values(storage)[0]).draft
  const [{ draft }] = entries()
  expect([draft.name, textOf(draft)]).toEqual([name, formula])
  if (isRecast) expect(draft.isRecast).toBe(true)
  if (cells && storage === second) expect(cellsOfDraft(draft)).toEqual(cells)
})
