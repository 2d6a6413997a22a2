import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { RUNGS } from '../../core/problem/problem.ts'
import { solvedOf } from '../../testing/scenes.js'
import { traitsIn } from '../oracle/solved.ts'
import { traitsOfMatrices } from './traits.ts'
import { chosenViews, toggled, VIEW_IDS, VIEWS } from './views.ts'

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

test.each([
  ['max 3x + 2y s.t. x + y <= 4, 2x + y <= 7, x, y >= 0', 'landscape domain statement sensitivity'],
  ['max xy s.t. 2x + 3y = 12', 'landscape worked curve'],
  ['max ln(x) + ln(y) s.t. x + y <= 2', 'landscape curve support worked'],
  ['max ln(x) + ln(y) s.t. x + y <= m where m = 2', 'landscape curve profile worked'],
  ['min x^2 + y^2 s.t. x + y >= 2, x - y >= 1', 'landscape domain worked'],
  ['min x s.t. x + y <= 1, x + y >= 2', 'landscape worked'],
])('the exercise %s opens with the views %s', (text, ids) => {
  const views = chosenViews({ views: null, layout: 'exercise' }, traitsIn(solvedOf(text)))
  expect(views.map(({ id }) => id).join(' ')).toBe(ids)
})
