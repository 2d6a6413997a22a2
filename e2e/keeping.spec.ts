import { readFileSync } from 'node:fs'
import { KINDS, randomSource } from '../src/testing/problems.js'
import { drive, expect, reference, test } from './app.ts'

const fixture = (name) => JSON.parse(readFileSync(`fixtures/${name}.json`, 'utf8'))
const gapFile = JSON.stringify({ ...reference('duality-gap').problem, nmae: 1 })

async function openFile(app, name, buffer) {
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.choose('My problems', 'Open a file')])
  await chooser.setFiles({ name, buffer, mimeType: 'application/json' })
}

async function startWork(app, name, f) {
  await app.cell('f entry 1').fill(f)
  await app.cell('Problem name').fill(name)
}

test('a file is saved, and opened by button and by drop', async ({ app, page }) => {
  await app.open()
  const { name, bytes } = await app.download('My problems', 'Save as a file')
  expect([name, JSON.parse(bytes)]).toEqual([
    'Two-wells.json',
    { version: 1, name: 'Two wells', ...reference('two-wells').problem },
  ])
  await openFile(app, 'week 3.json', Buffer.from(`\ufeff// mine\r\n${gapFile}`, 'utf16le'))
  await expect(app.verdict).toContainText('Duality gap of 1.4331')
  await expect(app.notices).toContainText('Did you mean “name”?')
  await expect(app.cell('Problem name')).toHaveValue('week 3')
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([text], 'dropped.json'))
    return transfer
  }, String(bytes))
  await app.view('Dual domain').dispatchEvent('drop', { dataTransfer })
  await expect(app.verdict).toContainText('−5.3672')
})

test('a file that is too new, too large or too deep is refused by name', async ({ app }) => {
  await app.open()
  for (const [text, cause] of [
    ['{"version": 7}', 'version 7'],
    [' '.repeat(5_000_001), '5 MB'],
    ['['.repeat(99_999), 'nested'],
  ]) {
    await openFile(app, 'bad.json', Buffer.from(text))
    await expect(app.notices).toContainText(new RegExp(`“bad.json” cannot be opened[^“]*${cause}`))
  }
  await expect(app.cell('Problem name')).toHaveValue('Two wells')
})

test('the address restores the screen in another browser', async ({ app, page, browser, origin }) => {
  await app.open()
  await app.cell('f entry 1').fill('1.2345678901234567')
  await app.slider.press('Shift+ArrowRight')
  await app.settled()
  await app.drag(app.button('Dual probe'), 20, -20)
  await app.drag(app.button('Primal probe'), -30, -20)
  await app.toggleView('μ-profile')
  await app.choose('Share', 'Copy link')
  await expect(app.notices).toContainText('copied')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await app.address())
  const other = drive(await browser.newPage(), origin)
  await other.open(await app.address())
  await expect(other.cell('f entry 1')).toHaveValue('1.2345678901234567')
  await expect(other.slider).toHaveValue(await app.slider.inputValue())
  await expect(other.page.locator('.description')).toHaveText(await page.locator('.description').allTextContents())
  await other.page.close()
})

test('a link pasted into an open tab opens, and a damaged one harms nothing', async ({ app }) => {
  await app.open()
  await startWork(app, 'Mine', '7')
  const { link } = fixture('link-v1')
  const before = await app.address()
  await app.open(`#${link.slice(0, -9)}`)
  await expect(app.notices).toContainText('damaged or cut short')
  await expect(app.cell('f entry 1')).toHaveValue('7')
  expect(await app.address()).toBe(before)
  await app.open(`#${link}`)
  await expect(app.cell('δ')).toHaveValue('0,25')
  await expect(app.verdict).toContainText('At μ = 2.25')
  await app.button('Undo').click()
  await expect(app.cell('Problem name')).toHaveValue('Mine')
})

test('a problem too large for a link offers a file, and still survives a reload', async ({ app, page }) => {
  await app.open()
  const problem = KINDS.gaussian(randomSource(1), 45)
  await openFile(app, 'large.json', Buffer.from(JSON.stringify(problem)))
  await expect(app.cell('Problem name')).toHaveValue('large')
  await app.choose('Share', 'Copy link')
  await expect(app.notices.getByRole('button', { name: 'Save as a file' })).toBeVisible()
  await page.reload()
  await expect(app.cell('δ')).toHaveValue(String(problem.delta))
})

test('an invalid draft survives a reload, an example and a fresh visit', async ({ app, page }) => {
  await app.open()
  await startWork(app, 'Unfinished', '1e')
  await page.reload()
  await expect(app.cell('f entry 1')).toHaveValue('1e')
  await expect(app.verdict).toContainText('waiting for a valid problem')
  await app.choose('Examples', 'A local trap')
  await startWork(app, 'Second', '3')
  await page.goto('about:blank')
  await app.open()
  await expect(app.notices).toContainText('Your last problem, “Second”')
  await app.choose('My problems', 'Unfinished')
  await expect(app.cell('f entry 1')).toHaveValue('1e')
})

test('two tabs that edit the same problem both keep their work', async ({ app, page, context, origin }) => {
  await app.open()
  await startWork(app, 'Shared', '2')
  const other = drive(await context.newPage(), origin)
  await other.open(await app.address())
  await startWork(other, 'In the second tab', '4')
  await startWork(app, 'In the first tab', '3')
  for (const tab of [app, other]) await tab.choose('Examples', 'The convex case')
  await other.page.close()
  await page.reload()
  for (const [name, f] of [
    ['In the first tab', '3'],
    ['In the second tab', '4'],
  ]) {
    await app.choose('My problems', name)
    await expect(app.cell('f entry 1')).toHaveValue(f)
  }
})

test('a kept problem is not changed by later edits, and a deletion can be taken back', async ({ app }) => {
  await app.open()
  await startWork(app, 'Week 3', '2')
  await app.choose('My problems', 'Keep in this browser')
  await startWork(app, 'Week 4', '9')
  await app.choose('My problems', 'Delete Week 3')
  await app.page.keyboard.press('Escape')
  await app.button('Bring it back').click()
  await app.choose('My problems', 'Week 3 Kept')
  await expect(app.cell('f entry 1')).toHaveValue('2')
})

test('version 1 of the storage opens whole', async ({ app, page }) => {
  await page.addInitScript((entries) => Object.assign(localStorage, entries), fixture('storage-v1'))
  await app.open()
  await app.choose('My problems', 'Zwei Täler Kept')
  await expect(app.cell('Q row 1 column 2')).toHaveValue('1/2')
  await expect(app.button('Dark theme')).toHaveAttribute('aria-pressed', 'true')
})

const STORAGE_FAULTS = {
  full() {
    for (let size = 1 << 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler${size}`, 'x'.repeat(size))
      } catch {
        // Too large for what is left; the next is half the size.
      }
    }
  },
  blocked() {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError')
      },
    })
  },
  corrupt: () => localStorage.setItem('dualscope.problem.1', '{"version":1,"dra'),
}

for (const [fault, cause] of Object.entries(STORAGE_FAULTS)) {
  test(`with storage ${fault}, the app works and says so`, async ({ app, page }) => {
    await page.addInitScript(`(${String(cause).replace(/^\w+\(\)/, '() =>')})()`)
    await app.open()
    await app.cell('δ').fill('2')
    await expect(app.verdict).toContainText('A single feasible point')
    await expect(page.getByRole('alert')).toContainText(fault)
    await expect(page.getByRole('alert')).toContainText(
      fault === 'corrupt' ? 'saves new work separately' : 'cannot save',
    )
  })
}

test('a file keeps μ, the probes and the views', async ({ app }) => {
  await app.open()
  await app.cell('Value of μ').fill('1.5')
  await app.button('Dual probe').press('ArrowUp')
  await app.toggleView('μ-profile')
  const address = await app.address()
  const { name, bytes } = await app.download('My problems', 'Save as a file')
  await app.open('#example=wall')
  await openFile(app, name, bytes)
  await expect.poll(app.address).toBe(address)
})

test('drafts of one name fold into one entry, and say how they differ', async ({ app, page }) => {
  await app.open()
  for (const f of ['2', '3', '4']) {
    await app.cell('f entry 1').fill(f)
    await app.choose('Examples', 'Two wells')
  }
  await app.button('My problems').click()
  await expect(page.getByRole('button', { name: /^Two wells, edited/ })).toHaveText([/f₁ = 4/])
  await page.getByText('2 earlier of that name').click()
  await page.getByRole('button', { name: 'f₁ = 2' }).click()
  await expect(app.cell('f entry 1')).toHaveValue('2')
})
