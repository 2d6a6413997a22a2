// Problems that are not quadratic, and what can be done to them by hand.
import { expect, test } from './app.ts'

test('the general solver is fetched when a problem needs it, and a parameter has a slider and a profile', async ({
  app,
  page,
}) => {
  const fetched = []
  page.on('request', (request) => fetched.push(request.url()))
  await app.open('#v=4&example=lp')
  expect(fetched.join()).not.toContain('generalSolver')
  await app.cell('Formula').fill('max ln(x) + ln(y) s.t. x + y <= m')
  await page
    .getByRole('group', { name: 'Which did you mean?' })
    .getByRole('button', { name: /slider|parameter/ })
    .click()
  await page.getByRole('slider', { name: 'm' }).press('End')
  await app.settled()
  expect(fetched.join()).toContain('generalSolver')
  const budget = Number(/m = ([\d.]+)/.exec(await app.cell('Formula').inputValue())[1])
  expect(await app.fact('whole', 'p*')).toEqual([expect.closeTo(2 * Math.log(budget / 2), 3)])
  await expect(app.view('Parameter profile').locator('.shapelayer path').first()).toBeAttached()
  await page.reload()
  await expect(page.getByRole('slider', { name: 'm' })).toHaveValue(String(budget))
})

test('keeping a constraint closes a gap, and the formula is saved, exported and undone', async ({ app, page }) => {
  const typed = 'min -x^2 s.t. x <= 1 keeping 0 <= x <= 2'
  await app.open('#v=4&example=lp')
  await app.type(typed)
  await expect(app.verdict).toContainText('Duality gap of 1')
  expect(String((await app.download('Export Dual function', 'SVG')).bytes)).toContain('<path')
  await page.getByRole('switch', { checked: false }).click()
  await expect(app.verdict).not.toContainText('gap of')
  expect(JSON.parse((await app.download('My problems', 'Save as a file')).bytes).formula).toMatch(/keeping.*x <= 1/s)
  await app.button('Undo').click()
  await expect(app.cell('Formula')).toHaveValue(typed)
})

test('a text with two readings shows both, and the one that is picked is solved', async ({ app, page }) => {
  await app.open('#v=4&example=lp')
  await app.type('max 5x+3y s.t. x+y<=10,2x+y<=16,x>=0,y>=0')
  await expect(app.verdict).toContainText('maximum, 42')
  await app.cell('Formula').fill('max XY s.t. X + Y = M')
  const choices = page.getByRole('group', { name: 'Which did you mean?' })
  await expect(choices.locator('.reading')).toHaveCount(2)
  await choices.getByRole('button', { name: /slider|parameter/ }).click()
  await expect(page.getByRole('slider', { name: 'M' })).toBeVisible()
})
