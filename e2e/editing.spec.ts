import { bruteForce } from '../src/testing/reference.js'
import { expect, reference, test } from './app.ts'

const { problem } = reference('two-wells')

test.beforeEach(({ app }) => app.open())

test('an edit is mirrored and solved, and the newest edit wins', async ({ app }) => {
  for (const text of ['2', '-1', '1/3']) await app.cell('Q row 1 column 2').fill(text)
  await expect(app.cell('Q row 2 column 1')).toHaveValue('1/3')
  await app.settled()
  const wanted = bruteForce({
    ...problem,
    Q: [
      [-3, 1 / 3],
      [1 / 3, 1],
    ],
  })
  expect(await app.fact('whole', 'min P₀')).toEqual([expect.closeTo(wanted, 3)])
})

test('half-typed text is left alone, and is an error only once it is left', async ({ app, page }) => {
  const cell = app.cell('f entry 1')
  await cell.clear()
  for (const text of ['-', '-1', '-1e', '-1e-']) {
    await page.keyboard.type(text.at(-1))
    await expect(cell).toHaveValue(text)
    await expect(page.getByRole('alert')).toHaveCount(0)
  }
  await cell.blur()
  await expect(page.getByRole('alert')).toContainText('“-1e-” is not a number')
})

for (const [name, text, cause] of [
  ['H row 1 column 1', '1', 'H must be negative definite'],
  ['b entry 2', '0', 'b must not be zero'],
  ['δ', '3', 'δ must lie in (0, 2]'],
  ['λ', '-1', 'λ ≥ 0'],
]) {
  test(`${name} = ${text} is explained and repaired, while the old plots stay`, async ({ app, page }) => {
    await app.cell(name).fill(text)
    await expect(app.cell(name)).toHaveAccessibleDescription(new RegExp(cause.replace(/[(\]]/g, '\\$&')))
    await expect(app.verdict).toContainText(/−5\.3672[^]*Out of date/)
    await expect(app.view('Dual domain')).toHaveAttribute('aria-busy', 'true')
    await expect(app.view('Dual domain').getByText('maximiser', { exact: true })).toBeVisible()
    await page.getByRole('alert').getByRole('button').click()
    await app.settled()
    await expect(app.verdict).not.toContainText('Out of date')
  })
}

test('μ follows μ* until it is moved, and a button returns it', async ({ app, page }) => {
  await app.cell('f entry 2').fill('3')
  await app.settled()
  const [best] = await app.fact('whole', 'μ*')
  expect(Number(await app.slider.inputValue())).toBeCloseTo(best, 2)
  await app.slider.press('End')
  await app.cell('f entry 2').fill('2')
  await app.settled()
  expect(await app.fact('fixed', 'V')).toEqual([expect.closeTo(reference('two-wells-end').minimum, 3)])
  await app.slider.press('Home')
  await expect(page.locator('[data-scope=fixed]')).toContainText('A single feasible point: its value is −2')
  await app.button('Return to μ*').click()
  await expect(app.cell('Value of μ')).toHaveValue(/^2\.06/)
  await expect(page.locator('.verdict-row')).toHaveCount(1)
})

test('n and m change, and a size past the limit is refused', async ({ app }) => {
  await app.button('More variables').click()
  await app.button('Fewer rows').click()
  await app.settled()
  expect(await app.fact('whole', 'x*')).toHaveLength(3)
  await expect(app.cell('B row 2 column 1')).toHaveCount(0)
  await app.cell('n, number of variables').fill('101')
  await app.cell('n, number of variables').press('Enter')
  await expect(app.notices).toContainText('limit of 100 variables')
})

test('a coefficient is scrubbed by keys and by a drag, which is one step of undo', async ({ app, page }) => {
  const cell = app.cell('f entry 1')
  await cell.press('ArrowUp')
  await expect(cell).toHaveValue('1.6')
  await app.settled()
  const ticks = await app.ticks('μ-profile')
  await app.drag(cell, 200, 0, async () => {
    await expect(cell).toHaveValue('3.6')
    await app.settled()
    expect((await app.fact('whole', 'min P₀'))[0]).toBeLessThan(-8)
    expect(await app.ticks('μ-profile')).toEqual(ticks)
  })
  await expect.poll(() => app.ticks('μ-profile')).not.toEqual(ticks)
  await page.keyboard.press('ControlOrMeta+z')
  await expect(cell).toHaveValue('1.6')
  await app.button('Redo').click()
  await expect(cell).toHaveValue('3.6')
})

test('a pasted matrix resizes the problem, says so, and is undone', async ({ app }) => {
  await app.paste('Q row 2 column 2', 'Q = [1 2 0; 0 1 0; 0 0 −4];')
  await expect(app.notices).toContainText(/resized to n = 3[^]*symmetric part/)
  await expect(app.cell('Q row 2 column 1')).toHaveValue('1')
  await expect(app.cell('Q row 3 column 3')).toHaveValue('-4')
  await app.notices.getByRole('button', { name: 'Undo' }).click()
  await expect(app.cell('Q row 1 column 1')).toHaveValue('-3')
})

test('an ambiguous paste changes nothing, and one number goes into its cell', async ({ app }) => {
  await app.paste('f entry 1', '1,234\t2')
  await expect(app.notices).toContainText('ambiguous')
  await expect(app.cell('f entry 1')).toHaveValue('1.5')
  await app.paste('λ', '0,5')
  await expect(app.cell('λ')).toHaveValue('0,5')
})

test('a paste with two readings shows both, and waits for a choice', async ({ app }) => {
  await app.paste('B row 1 column 1', '1 5 6 4')
  await expect(app.cell('B row 1 column 2')).toHaveValue('0')
  await app.notices.getByRole('button', { name: /Column after column\s*1\s6\s5\s4/ }).click()
  await expect(app.cell('B row 1 column 2')).toHaveValue('6')
  await expect(app.notices).toBeEmpty()
})

const cellsIn = (rows, tag) =>
  rows.map((row) => `<${tag}r>${row.map((cell) => `<${tag}d>${cell}</${tag}d>`).join('')}</${tag}r>`).join('')

test('the clipboard’s HTML is preferred when it holds a table, MathML or TeX', async ({ app }) => {
  const PAGES = {
    2: `<table><thead><tr><th></th><th>7</th><th>8</th></tr></thead><tr><th>5</th><td>1</td><td>2</td></tr><tr><th>6</th><td>3</td><td>4</td></tr></table>`,
    0.5: `<math><mo>[</mo><mtable>${cellsIn(
      [
        ['<mn>1</mn>', '<mfrac><mn>1</mn><mn>2</mn></mfrac>'],
        ['<mn>3</mn>', '<mn>4</mn>'],
      ],
      'mt',
    )}</mtable><mo>]</mo></math>`,
    9: String.raw`<span class="katex"><math><semantics><mi>?</mi><annotation encoding="application/x-tex">B=\begin{bmatrix}1&amp;9\\3&amp;4\end{bmatrix}</annotation></semantics></math><span>[1394]</span></span>`,
  }
  for (const [wanted, html] of Object.entries(PAGES)) {
    await app.cell('B row 1 column 1').evaluate((input, markup) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', '1394')
      clipboardData.setData('text/html', markup)
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    }, html)
    await expect(app.cell('B row 1 column 2')).toHaveValue(wanted)
    await expect(app.cell('B row 2 column 1')).toHaveValue('3')
  }
})
