// The built-in course, played through the page. src/lessons/course.test.ts holds its numbers and every kind of feedback.
import { readdirSync, readFileSync } from 'node:fs'
import { parseLesson } from '../dist/lib/lessons/format/read.js'
import { VIEWS } from '../src/scene/setup/views.ts'
import { expect, test } from './app.ts'

const FOLDER = 'src/lessons/course'
const LESSONS = readdirSync(FOLDER).map((name) => parseLesson(readFileSync(`${FOLDER}/${name}`, 'utf8')))

async function retype(app, old, next) {
  await app.type((await app.cell('Formula').inputValue()).replace(old, next))
}

/** The right answer: text to type, an option to pick, or what to do. */
const ANSWERS = {
  'circle.equation': (app) => app.clickAt('Primal landscape', [1, 1]),
  'circle.multiplier': '1/2',
  'circle.no-bound': 2,
  'two.walls': 2,
  'two.map': (app) => app.clickAt('Dual domain', [2, 0.05]),
  'two.corner': '2',
  'lp.ceiling': (app) => app.clickAt('Dual domain', [1, 2.08]),
  'lp.hour': '32',
  'description.scale': '1',
  'description.product': (app) => app.clickAt('Dual function', [1.35]),
  'description.square': 2,
  'discs.boundary': (app) => app.clickAt('Dual domain', [0.52, 0.52]),
  'discs.inside': 2,
  'lagrange.floor': '9/2',
  'lagrange.raise': (app) => app.clickAt('Dual function', [2]),
  'lagrange.concave': 2,
  // The line turns about its intercept, 3.5, toward the pointer.
  'support.line': (app) => app.clickAt('Supporting line', [-0.9, 3.5 + 2 * 0.9]),
  'support.shadow': '4.8',
  'support.slackness': 2,
  'nonconvex.stuck': (app) => app.clickAt('Primal landscape', [0.6, 0]),
  'nonconvex.kkt': 2,
  'nonconvex.curvature': (app) => app.clickAt('Dual function', [1.5]),
  'weak.tangent': (app) => app.clickAt('Tangent to the well', [-3.5]),
  'weak.floor': '-15',
  'weak.climb': (app) => app.clickAt('Dual domain', [0.4, 0.3]),
  'strong.active': 1,
  'strong.loosen': (app) => retype(app, '<= 4', '<= 10.5'),
  'singular.tie': (app) => retype(app, '- x2', '- x2 + x1/2'),
  'gap.by-hand': '-15.25',
  'gap.close': (app) => app.clickAt('Gap map', [1, -0.5]),
  'fraction.find': (app) => app.clickAt('μ-profile', [2]),
  'fraction.one-mu': 2,
}

async function answer(app, kind, given) {
  if (kind === 'number') await app.cell('Your answer').fill(given)
  else if (kind === 'predict') {
    await app.page
      .getByRole('radio')
      .nth(given - 1)
      .check()
  } else await given(app)
  await app.settled()
  await app.button(kind === 'predict' ? 'Reveal' : 'Check').click()
}

for (const { id, title, steps } of LESSONS) {
  test(`“${title}” plays, and each question is answered wrongly and then, unless it is a prediction, rightly`, async ({
    app,
    page,
  }) => {
    test.slow()
    await app.open()
    await app.button('Lessons').click()
    await page.getByRole('button', { name: new RegExp(`^\\d+\\. ${title}`) }).click()
    const feedback = page.getByRole('status', { name: 'Feedback' })
    for (const step of steps) {
      await expect(app.view('Lesson').getByRole('heading')).toHaveText(step.title)
      await app.settled()
      expect(await app.address()).toContain(`lesson=${id}.${step.id}`)
      expect((await page.locator('.tile:visible h2').allInnerTexts()).sort()).toEqual(
        VIEWS.flatMap((view) => (step.staging.keys.views.includes(view.id) ? view.title : [])).sort(),
      )
      await expect(app.view('Lesson')).not.toContainText(/moved on|⟦|\$|NaN|(is|=) none|\?\./)
      for (const { kind } of step.questions) {
        const right = ANSWERS[`${id}.${step.id}`]
        await answer(app, kind, { number: '77', predict: right === 1 ? 2 : 1, do: () => {} }[kind])
        await expect(feedback).toContainText('✗')
        if (kind === 'predict') {
          await expect(page.getByRole('radio').nth(right - 1)).toBeDisabled()
          continue
        }
        await answer(app, kind, right)
        await expect(feedback).toContainText('✓ Right')
      }
      await app.view('Lesson').locator('.says').press('PageDown')
    }
  })
}

test('an answer is hidden until it is given, survives a reload, and loses its mark when it changes', async ({
  app,
  page,
}) => {
  const feedback = page.getByRole('status', { name: 'Feedback' })
  await app.open('#lesson=gap.by-hand')
  await app.toggleView('Dual function')
  await app.toggleView('Worked solution')
  await app.button('Theory').click()
  await app.settled()
  await expect(page.locator('main')).not.toContainText('15.2')
  expect(String((await app.download('Export Dual function', 'SVG')).bytes)).not.toContain('−15.2')
  await app.choose('Share', 'LaTeX')
  await expect(app.notices).toContainText('give away')
  await answer(app, 'number', '-15.25')
  await expect(app.view('Dual function')).toContainText('−15.25')
  await page.reload()
  await expect(feedback).toContainText('✓ Right')
  await app.cell('Your answer').fill('3')
  await expect(feedback).toBeEmpty()
})

test('symbol help works on every line of a display', async ({ app, page }) => {
  await app.open('#lesson=fraction.symbols')
  for (const [symbol, meaning] of [
    ['λ', 'Lambda'],
    ['σ', 'multiplier'],
  ]) {
    await app.view('Lesson').locator('.katex-html').getByText(symbol, { exact: true }).hover()
    await expect(page.getByRole('tooltip')).toContainText(meaning)
  }
})

test('a question’s picture does not give its answer away', async ({ app }) => {
  await app.open('#lesson=fraction.find')
  await expect(app.view('μ-profile')).toContainText('V, minimum')
  await expect(app.view('μ-profile')).not.toContainText('μ*')
  await app.open('#lesson=circle.multiplier')
  await expect(app.description('Primal landscape')).toContainText('With σ = ? both')
  await app.open('#lesson=weak.floor')
  await expect(app.view('Lower bound').locator('.ytick')).toHaveCount(0)
  await answer(app, 'number', '-15')
  await expect(app.view('Lower bound').locator('.ytick').first()).toBeAttached()
})

/** Opens each step of the course in turn. */
async function everyStep(app, look) {
  for (const { id, steps } of LESSONS) {
    for (const step of steps) {
      await app.page.evaluate((place) => (location.hash = `#v=2&lesson=${place}`), `${id}.${step.id}`)
      await expect(app.view('Lesson').getByRole('heading')).toHaveText(step.title)
      await app.settled()
      await test.step(`${id}.${step.id}`, () => look(step))
    }
  }
}

test('on a phone, every step shows its views, its words and its question at once, and then its feedback', async ({
  app,
  page,
}) => {
  test.slow()
  await page.setViewportSize({ width: 390, height: 844 })
  await app.open()
  const card = app.view('Lesson')
  await everyStep(app, async ({ staging, questions }) => {
    const { y: foot } = await card.boundingBox()
    const tiles = await page.locator('.tile:visible').all()
    expect(tiles).toHaveLength(staging.keys.views.length)
    for (const tile of tiles) {
      const { y, height } = await tile.boundingBox()
      expect([y >= 0, y + height <= foot, height >= 160]).toEqual([true, true, true])
    }
    for (const part of await card.locator('.prose, .task').all()) await expect(part).toBeInViewport({ ratio: 0.98 })
    for (const { kind } of questions) {
      await answer(app, kind, { number: '77', predict: 1, do: () => {} }[kind])
      await expect(page.getByRole('status', { name: 'Feedback' })).toBeInViewport({ ratio: 0.98 })
    }
  })
})

test('on a small projector, no step’s words take a third of the height', async ({ app, page }) => {
  test.slow()
  await page.setViewportSize({ width: 1024, height: 768 })
  await app.open()
  await app.button('Present').click()
  await everyStep(app, async () => expect((await app.view('Lesson').boundingBox()).height).toBeLessThan(768 / 3))
})
