import { expect, test } from './app.ts'

test('dual ascent steps along the violation, can be undone, and runs to the maximiser', async ({ app, page }) => {
  await app.open()
  await expect(app.button('Ascent')).toHaveCount(0)
  await app.type('min x^2 s.t. x >= 1')
  await app.button('Ascent').click()
  const ascent = page.getByRole('group', { name: 'Dual ascent' })
  await app.cell('Step size').fill('1')
  await app.button('Step').click()
  await app.button('Step').click()
  // The Lagrangian is least at x = λ/2.
  await expect(ascent).toContainText('Step 2: at λ = 1.5 the violation is 0.25')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(ascent).toContainText('Step 1: at λ = 1 the violation is 0.5')
  await app.button('Run').click()
  await expect(ascent).toContainText('Step 21: at λ = 2 ', { timeout: 15_000 })
  await app.button('Restart').click()
  await expect(ascent).toContainText('Step 0: at λ = 0 the violation is 1')
})
