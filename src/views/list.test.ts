import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { toggled, VIEW_IDS, VIEWS } from './list.ts'

test('the list and the folders name the same views', () => {
  const folders = readdirSync('src/views', { withFileTypes: true }).filter((entry) => entry.isDirectory())
  expect(folders.map(({ name }) => name).sort()).toEqual(VIEW_IDS.toSorted())
})

test('turning a view on and off again returns to the usual views', () => {
  const views = toggled({ views: null }, VIEWS.at(-1))
  expect(views).toHaveLength(7)
  expect(toggled({ views }, VIEWS.at(-1))).toBeNull()
})
