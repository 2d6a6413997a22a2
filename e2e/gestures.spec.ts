import { expect, numbersIn, test } from './app.ts'

const DRAGS = {
  'a probe': (app) => app.button('Dual probe'),
  'a cell': (app) => app.cell('f entry 1'),
  'the slider': (app) => app.slider,
}

for (const [what, control] of Object.entries(DRAGS)) {
  for (const key of ['Escape', 'ControlOrMeta+z']) {
    test(`${key} ends a drag of ${what} for good`, async ({ app, page }) => {
      await app.open()
      const first = await app.address()
      await app.drag(control(app), 30, -10, async () => {
        await page.keyboard.press(key)
        const stopped = await app.address()
        expect(stopped === first).toBe(key !== 'Escape')
        const [x, y] = await app.centreOf(control(app))
        await page.mouse.move(x + 60, y - 5, { steps: 40 })
        await app.settled()
        expect(await app.address()).toBe(stopped)
      })
      if (key === 'Escape') await app.button('Undo').click()
      await expect(app.button('Undo')).toBeDisabled()
    })
  }
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true })

  test('the page fits, and every drag works by touch @3d', async ({ app, page }) => {
    await app.open()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
    await expect(app.view('Primal landscape')).toBeInViewport()
    const swipe = (locator, dx, dy) =>
      app.touch(locator, [
        [0, 0],
        [dx, dy],
      ])
    await swipe(app.button('Dual probe'), 20, -50)
    await expect(app.description('Dual domain')).toContainText('The probe')
    await swipe(app.button('Primal probe'), -40, -40)
    await expect(app.description('Primal landscape')).toContainText('At x =')
    await swipe(app.button('Profile handle'), 60, 0)
    expect(Number(await app.slider.inputValue())).toBeGreaterThan(2.5)
    await swipe(app.view('Dual surface').locator('.plot'), 60, 0)
    await expect(app.button('Reset view')).toBeVisible()
    await swipe(app.slider, -45, 0)
    expect(Number(await app.slider.inputValue())).toBeLessThan(2)
    await app.button('Problem').tap()
    await swipe(app.cell('λ'), -50, 0)
    await expect(app.cell('λ')).toHaveValue('1.5')
    await app.verdict.locator('[data-term="μ*"]').tap()
    await expect(page.getByRole('tooltip')).toContainText('The best μ')
  })

  test('two fingers zoom and pan a plot, and move neither its probe nor the page', async ({ app, page }) => {
    await app.open()
    const plot = app.view('Dual domain').locator('.plot')
    const heights = async () => numbersIn((await app.view('Dual domain').locator('.ytick').allTextContents()).join(' '))
    const [address, before] = [await app.address(), await heights()]
    await app.touch(
      app.button('Dual probe'),
      [
        [0, 0],
        [-40, 0],
      ],
      [
        [30, 0],
        [70, 0],
      ],
    )
    const zoomed = await heights()
    expect(zoomed.at(-1) - zoomed[0]).toBeLessThan((before.at(-1) - before[0]) / 2)
    await app.touch(
      plot,
      [
        [-30, -50],
        [-30, 50],
      ],
      [
        [30, -50],
        [30, 50],
      ],
    )
    expect((await heights())[0]).toBeGreaterThan(zoomed[0])
    expect(Math.abs((await app.centreOf(plot))[1] - 422)).toBeLessThan(2)
    expect([await app.address(), await page.evaluate(() => visualViewport.scale)]).toEqual([address, 1])
  })

  test('a vertical swipe over the surface scrolls the page, and does not tilt it @3d', async ({ app }) => {
    await app.open()
    const plot = app.view('Dual surface').locator('.plot')
    await app.touch(plot, [
      [0, -60],
      [3, 60],
    ])
    expect((await plot.boundingBox()).y).toBeGreaterThan(340)
    await expect(app.button('Reset view')).toHaveCount(0)
  })
})
