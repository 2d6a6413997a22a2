import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { RUNGS } from '../../core/problem/problem.ts'
import { traitsOfMatrices } from './traits.ts'
import { toggled, VIEW_IDS, VIEWS } from './views.ts'

test('the list and the folders name the same views', () => {
  const folders = readdirSync('src/views', { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && entry.name !== 'tile',
  )
  expect(folders.map(({ name }) => name).sort()).toEqual(VIEW_IDS.toSorted())
})

test.each(RUNGS)('on the rung %s there are six usual views, and turning another on and off returns to them', (rung) => {
  const view = VIEWS.find(({ id }) => id === 'steps')
  const traits = traitsOfMatrices(rung, 2)
  const views = toggled({ views: null }, traits, view)
  expect(views).toHaveLength(7)
  expect(toggled({ views }, traits, view)).toBeNull()
})
