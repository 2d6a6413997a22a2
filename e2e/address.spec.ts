import { launchOptions } from '../scripts/find-browser.mjs'
import { expect, test } from './app.ts'

// Playwright turns off Chromium's limit on changes of the address.
test.use({ launchOptions: { ...launchOptions(), ignoreDefaultArgs: ['--disable-ipc-flooding-protection'] } })

test('the last of a flood of edits is there after a reload', async ({ app, page }) => {
  await app.open()
  await app.cell('Problem name').evaluate((input) => {
    for (let count = 1; count <= 400; count++) {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, `Edit ${count}`)
      input.dispatchEvent(new Event('input', { bubbles: true }))
    }
  })
  await app.cell('f entry 1').fill('7')
  await page.waitForTimeout(1500)
  await page.reload()
  await expect(app.cell('f entry 1')).toHaveValue('7')
  await expect(app.cell('Problem name')).toHaveValue('Edit 400')
})
