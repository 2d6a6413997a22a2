import { expect, reference, test } from './app.ts'

const NAME = '=<img src=x onerror=alert(1)> & $x$'

/** The share of a PNG's pixels that are strongly coloured: a blank plot has next to none. */
const colourIn = (page, bytes) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob())
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
    context.drawImage(image, 0, 0)
    const { data } = context.getImageData(0, 0, image.width, image.height)
    let coloured = 0
    for (let i = 0; i < data.length; i += 4) coloured += Math.abs(data[i] - data[i + 2]) > 60
    return { width: image.width, share: (4 * coloured) / data.length }
  }, bytes.toString('base64'))

test.beforeEach(async ({ app }) => {
  await app.open()
  await app.cell('Problem name').fill(NAME)
})

test('every plot exports as a slide-sized PNG @3d', async ({ app, page }) => {
  for (const view of ['Dual surface', 'Dual domain', 'μ-profile', 'Primal landscape', 'Lower bound']) {
    const { name, bytes } = await app.download(`Export ${view}`, 'PNG')
    const { width, share } = await colourIn(page, bytes)
    expect([name, width]).toEqual([expect.stringMatching(/^img-src-x-[\w-]+\.png$/), 1920])
    expect(share).toBeGreaterThan(view === 'Dual surface' ? 0.05 : 0.005)
  }
})

test('an SVG holds the probe, the labels and the name as text', async ({ app, page }) => {
  await app.drag(app.button('Dual probe'), -100, 0)
  const { bytes } = await app.download('Export Dual domain', 'SVG')
  const found = await page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml')
    return {
      text: svg.documentElement.textContent,
      foreignElements: svg.querySelectorAll('img, parsererror').length,
      paths: svg.querySelectorAll('.shapelayer path').length,
    }
  }, String(bytes))
  for (const label of [NAME, 'no bound', 'maximiser', 'σ, constraint']) expect(found.text).toContain(label)
  expect(found.foreignElements).toBe(0)
  expect(String(bytes)).not.toContain('paint-order')
  expect(found.paths).toBeGreaterThan(5)
  await expect(page.locator('img[src=x]')).toHaveCount(0)
})

test('a figure for a paper has its size, no title and no handle, and its surface is in vectors @3d', async ({
  app,
  page,
}) => {
  await app.settled()
  await app.choose('Export Dual surface', 'Figure for a paper')
  await app.cell('Width in mm').fill('9')
  await app.button('Save SVG').click()
  await expect(page.getByRole('dialog')).toContainText('The width must be from 30 to 300 millimetres')
  await app.cell('Width in mm').fill('127')
  const surface = String((await app.savedBy(() => app.button('Save SVG').click())).bytes)
  expect(surface).toMatch(/^<svg[^>]* width="127mm" height="63mm"/)
  expect(surface).toContain('∂')
  expect(surface).not.toMatch(/<image|onerror/)
  expect(surface.match(/<path/g).length).toBeGreaterThan(30)

  expect(String((await app.download('Export Dual domain', 'SVG')).bytes)).toContain('<circle')
  await app.choose('Export Dual domain', 'Figure for a paper')
  expect(String((await app.savedBy(() => app.button('Save SVG').click())).bytes)).not.toContain('<circle')
  await app.choose('Export Dual domain', 'Figure for a paper')
  const { width, share } = await colourIn(page, (await app.savedBy(() => app.button('Save PNG').click())).bytes)
  // 127 mm is 5 inches.
  expect([width, share > 0.005]).toEqual([3000, true])
})

test('the profile, the surface and the worked solution export as text', async ({ app }) => {
  const lastRow = String((await app.download('Export μ-profile', 'CSV')).bytes)
    .trim()
    .split('\r\n')
    .at(-1)
    .split(',')
  const { minimum } = reference('two-wells-end')
  expect([...lastRow.slice(0, 3).map(Number), lastRow[3]]).toEqual([
    4,
    expect.closeTo(minimum, 7),
    expect.closeTo(minimum, 7),
    `"'${NAME}"`,
  ])
  expect(String((await app.download('Export Dual surface', 'CSV')).bytes)).toMatch(
    /^\ufeffmu,varsigma,sigma,dual,problem\r\n2\.0648\d+,0\.625\d+,0\.83\d+,-5\.3672/,
  )
  expect(String((await app.download('Share', 'LaTeX')).bytes)).toMatch(/\\& \\\$x\\\$[^]*minimum is \$-5\.367208\$/)
})

for (const tool of ['NumPy', 'MATLAB']) {
  test(`${tool} source pastes back`, async ({ app }) => {
    const { bytes } = await app.download('Share', tool)
    await app.choose('Examples', 'One dimension')
    await app.paste('λ', String(bytes))
    await expect(app.verdict).toContainText('−5.3672')
    await expect(app.cell('Problem name')).toHaveValue(NAME)
  })
}

test('an out-of-date plot is not exported', async ({ app }) => {
  await app.cell('δ').fill('9')
  await app.choose('Export Dual domain', 'PNG')
  await expect(app.notices).toContainText('Nothing was saved. The problem is invalid')
})

/** Each frame of a GIF, as the share of its pixels that are strongly coloured. */
const framesIn = (page, bytes) =>
  page.evaluate(async (base64) => {
    const data = await (await fetch(`data:image/gif;base64,${base64}`)).arrayBuffer()
    const decoder = new ImageDecoder({ data, type: 'image/gif' })
    await decoder.tracks.ready
    const context = new OffscreenCanvas(1280, 720).getContext('2d', { willReadFrequently: true })
    const shares = []
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
      context.drawImage((await decoder.decode({ frameIndex })).image, 0, 0)
      const pixels = context.getImageData(0, 0, 1280, 720).data
      let coloured = 0
      for (let i = 0; i < pixels.length; i += 4) coloured += Math.abs(pixels[i] - pixels[i + 2]) > 60
      shares.push((4 * coloured) / pixels.length)
    }
    return shares
  }, bytes.toString('base64'))

test('a sweep is recorded with every frame drawn, and the screen is put back', async ({ app, page }) => {
  test.slow()
  await app.settled()
  const address = await app.address()
  await app.choose('Export Lower bound', 'Record a sweep')
  await app.cell('to').fill('9')
  await app.button('Record').click()
  await expect(page.getByRole('dialog')).toContainText('μ must lie between 0.5 and 4')
  await app.cell('to').fill('3')
  const { name, bytes } = await app.savedBy(() => app.button('Record').click())
  const shares = await framesIn(page, bytes)
  expect([name, shares.length]).toEqual([expect.stringMatching(/-bound\.gif$/), 41])
  expect(Math.min(...shares)).toBeGreaterThan(0.005)
  expect(new Set(shares).size).toBe(41)
  await expect.poll(app.address).toBe(address)
})

test('the handout prints the worked solution to its end', async ({ app, page }) => {
  await app.type('min x^2 + y^2 s.t. x + y >= 2, x >= 0, y >= 0')
  await expect(app.view('Worked solution')).toContainText('Case 7')
  await app.settled()
  const pdf = await page.pdf({ format: 'A4' })
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g).length).toBeGreaterThan(2)
  await page.emulateMedia({ media: 'print' })
  const worked = page.locator('.handout .worked')
  await expect(worked).toContainText(/The Lagrangian[^]*Conclusion/)
  expect(await worked.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0)
})

for (const landscape of [false, true]) {
  test(`the handout is one ${landscape ? 'landscape' : 'portrait'} page with every view @3d`, async ({ app, page }) => {
    await expect(app.verdict).toContainText('checked exactly')
    await app.settled()
    const pdf = await page.pdf({ format: 'A4', landscape })
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1)
    await page.emulateMedia({ media: 'print' })
    const handout = page.locator('.handout')
    await expect(handout).toContainText(/=<img[^]*min[^]*Perfect duality[^]*checked exactly/)
    await expect(handout.locator('section')).toHaveCount(6)
    for (const copy of await handout.locator('section').all()) {
      expect((await colourIn(page, await copy.screenshot())).share).toBeGreaterThan(0.005)
    }
  })
}
