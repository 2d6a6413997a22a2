import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { zipSync } from 'fflate'
import { fencedBlock, lessonText, SQUARE_ON_INTERVAL } from '../src/testing/lessons.js'
import { drive, expect, test, withoutWebGl } from './app.ts'

const NAME = '=<img src=x onerror=alert(1)>'
const file = (name, buffer) => ({ name, buffer: Buffer.from(buffer), mimeType: 'text/plain' })

async function give(app, button, files) {
  await app.button('Lessons').click()
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button(button).click()])
  await chooser.setFiles(files)
}

test('a lesson is written, shared, answered and marked', async ({ app, page, browser, origin }) => {
  test.slow()
  await app.open()
  await app.button('Lessons').click()
  await app.button('Write a lesson').click()
  const editor = app.cell('The lesson’s Markdown')
  await expect(editor).toContainText('{#price}')
  const template = readFileSync('public/lesson-template.md', 'utf8').replace('my-lesson', 'mine')
  await editor.fill(template.replace('views: landscape', 'views: landskape'))
  const line = template.split('\n').indexOf('views: landscape') + 1
  await expect(page.getByRole('alert')).toContainText(`Line ${line}: In “views”, “landskape”`)
  await editor.fill(template.replace('Write in Markdown', `${NAME} Write`))
  await expect(page.getByRole('alert')).toHaveCount(0)
  await editor.press('ControlOrMeta+Home')
  await app.toggleView('Supporting line')
  await app.button('Capture as a step').click()
  await page.keyboard.type('Captured')
  await expect(app.view('Lesson').getByRole('heading')).toHaveText('Captured')
  await expect(editor).toContainText(/## Captured[^]*views: \[landscape, support\]/)
  await app.choose('Share the lesson', 'Copy link')
  const link = await app.copied()

  const student = drive(await browser.newPage({ viewport: page.viewportSize() }), origin)
  await student.page.addInitScript(withoutWebGl)
  await student.open(link)
  await student.cell('Your identifier').fill(NAME)
  await student.button('Start').click()
  await expect(student.view('Lesson')).toContainText(`${NAME} Write`)
  await student.settled()
  const [, w, square] = /- (\d+)[^]*<= (\d+)/.exec(await student.cell('Formula').inputValue())
  // For (x − w)² over x² ≤ a², the slopes balance at x = a when λ = w/a − 1.
  await student.cell('Your answer').fill(`${w}/sqrt(${square}) - 1`)
  await student.button('Check').click()
  await expect(student.page.getByRole('status', { name: 'Feedback' })).toContainText('✓ Right')
  for (let turn = 0; turn < 2; turn++) await student.button('Next').click()
  await student.button('Dual probe').press('ArrowLeft')
  await student.button('Check').click()
  await student.button('Next').click()
  await student.cell('Your answer').fill(`${w}^2 lambda/(1 + lambda) - ${square}lambda`)
  await student.button('Next').click()
  const { bytes } = await student.savedBy(() => student.button('Save the hand-in').click())
  await student.page.close()
  expect(Object.keys(JSON.parse(bytes))).toEqual(['handIn', 'lesson', 'student', 'variant', 'answers'])

  // The lecturer comes back another day, and has only what the browser saved.
  await page.goto('about:blank')
  await app.open()
  await give(app, 'Mark hand-ins', [
    file('a.json', bytes),
    file('again.json', bytes),
    file('cut.json', bytes.subarray(0, 150)),
    file('other.json', readFileSync('fixtures/hand-in-v1.json')),
  ])
  await expect(app.view('Marks').locator('tbody tr')).toHaveText([
    /^=<img.*2 \/ 4✓✗✓a\.jsonDuplicate/,
    /again\.jsonDuplicate/,
    /cut\.json.*damaged/,
    /other\.json.*another lesson/,
  ])
  const csv = String((await app.savedBy(() => app.button('Save as CSV').click())).bytes)
  expect(csv).toContain(`"'${NAME}",2,4,1,0,1,,`)
  await app.button('climb: wrong. Show the answer').first().click()
  await expect(app.view('Lesson')).toContainText(`${NAME}’s answers`)
  await expect(app.view('Dual function')).toContainText('λ < 0')
  await expect(page.locator('img[src=x]')).toHaveCount(0)
})

test('a lesson saved by a Windows editor opens in the single file', async ({ app, context }) => {
  await context.setOffline(true)
  await app.open(pathToFileURL(resolve('dist/dualscope.html')).href)
  const text = `\ufeff${readFileSync('fixtures/lesson-v1.md', 'utf8').replaceAll('\n', '\r\n')}`
  await give(app, 'Open a lesson', [file('week 3.md', Buffer.from(text, 'utf16le'))])
  await app.cell('Your identifier').fill(' S2041')
  await app.button('Start').click()
  // The hand-in fixture records this student's numbers, as another engine drew them.
  await expect(app.view('Lesson')).toContainText('with a = 4')
})

test('a lesson fetches the general solver when it needs it, and is then answered', async ({ app, page }) => {
  await app.open()
  await give(app, 'Open a lesson', [file('logs.md', readFileSync('fixtures/lesson-v3.md'))])
  await app.cell('Your identifier').fill('Ada')
  await app.button('Start').click()
  const budget = /<= (\d+)/.exec(await app.cell('Formula').inputValue())[1]
  await app.cell('Your answer').fill(`2/${budget}`)
  await app.button('Check').click()
  await page.reload()
  await expect(page.getByRole('status', { name: 'Feedback' })).toContainText('✓ Right')
})

const SHEET = lessonText(
  'title: Sheet 2',
  ['## The prcie', fencedBlock('scene', SQUARE_ON_INTERVAL, 'views: curve', 'hide: maximiser')],
  fencedBlock('question', 'number: What is d at σ = {{sigma}}?', 'right: bound'),
  ['## Climb', fencedBlock('question', 'do: Raise the bound.', 'right: bound > 8.5')],
  ['## Root', fencedBlock('question', 'number: What is the root of 2?', 'right: sqrt(2)')],
)

test('two students share a computer, and the lecturer marks their zip after mending a heading', async ({
  app,
  page,
  context,
  origin,
}) => {
  await app.open()
  await give(app, 'Open a lesson', [file('sheet.md', SHEET)])
  await expect(app.view('Lesson')).toContainText('What is d at σ = 5?')
  // L = 6x² − 10x + 5 is least at 5/6. It is typed, and never checked.
  await app.cell('Your answer').fill('d = 5/6')
  await page.reload()
  await expect(app.cell('Your answer')).toHaveValue('d = 5/6')
  await app.button('Next').click()
  await app.settled()
  await app.clickAt('Dual function', [1.5])
  await app.button('Next').click()
  await app.cell('Your answer').fill('1,414')
  await expect(page.getByRole('status', { name: 'Feedback' })).toContainText('could be 1.414 or 1414')
  await expect(app.view('Lesson')).toContainText(/2 of 3 answered\s*Cannot be read:\s*3\. Root/)
  await app.cell('Your identifier').fill('Zoë')
  const zoe = await app.savedBy(() => app.button('Save the hand-in').click())
  await expect(app.view('Lesson')).toContainText('Answering as Zoë')
  await app.button('Leave the lesson').click()

  const next = drive(await context.newPage(), origin)
  await next.open()
  await next.button('Lessons').click()
  await next.page.getByRole('button', { name: /^Sheet 2/ }).click()
  await expect(next.view('Lesson')).toContainText(/Who is answering\?[^]*Continue as Zoë \(3 answers\)/)
  await next.cell('Your identifier').fill('B\u034fo')
  await next.button('Start').click()
  await expect(next.cell('Your answer')).toHaveValue('')
  await next.view('Lesson').getByText('Hand in').click()
  const bo = await next.savedBy(() => next.button('Save the hand-in').click())
  expect(JSON.parse(bo.bytes)).toMatchObject({ student: 'Bo', answers: [] })
  await next.page.close()

  const zip = zipSync({ 'Zoë/a.json': zoe.bytes, 'Bo/b.json': bo.bytes, 'Bo/old.md': Buffer.from(SHEET) })
  await give(app, 'Mark hand-ins', [file('all.zip', zip), file('new.md', SHEET.replace('prcie', 'price'))])
  await expect(page.getByLabel('Answer key').locator(':checked')).toHaveAttribute('label', /the file new\.md/)
  const rows = app.view('Marks').locator('tbody tr')
  await expect(rows).toHaveText([
    /^Bo0 \/ 3/,
    /^Zoë1 \/ 3✓\?.*“the-prcie” matches no.*1\.414 \(right\)/,
    /old\.md.*a lesson/,
  ])
  const wide = page.viewportSize()
  await page.setViewportSize({ width: 390, height: 844 })
  expect((await rows.nth(1).boundingBox()).height).toBeLessThan(200)
  await page.setViewportSize(wide)
  await page.getByLabel('Answers to “the-prcie” belong to').selectOption('the-price')
  await expect(rows.nth(1)).toHaveText(/^Zoë2 \/ 3✓✓\?/)

  await app.button('root: unread. Show the answer').click()
  const byHand = page.getByRole('group', { name: 'Mark by hand' })
  await expect(byHand).toContainText(/Answer “1,414”\s*Expected 1\.414214/)
  await byHand.getByRole('button', { name: 'Right' }).click()
  await app.button('Leave the lesson').click()
  await expect(rows.nth(1)).toHaveText(/^Zoë3 \/ 3✓✓✓/)
  await page.reload()
  await give(app, 'Mark hand-ins', [file('later.zip', zip), file('new.md', SHEET.replace('prcie', 'price'))])
  await expect(app.button('Right')).toHaveAttribute('aria-pressed', 'true')
  expect(String((await app.savedBy(() => app.button('Save as CSV').click())).bytes)).toMatch(
    /"Zoë",3,3,1,1,1,.*,"root"/,
  )
})

test('the course shows no hand-in controls until they are asked for', async ({ app }) => {
  await app.open('#lesson=lagrange.floor')
  await app.cell('Your answer').fill('4.5')
  await app.open('#lesson=lagrange.concave')
  await expect(app.view('Lesson')).not.toContainText(/Hand in|sheet/)
  await app.button('Lessons').first().click()
  await app.button('Hand in this lesson').click()
  await expect(app.view('Lesson')).toContainText('Hand in: 1 of 3 answered')
  await expect(app.button('Save the hand-in')).toBeVisible()
})
