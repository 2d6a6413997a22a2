// The built-in course, played through the page. src/lessons/course*.test.ts hold its numbers and every kind of feedback.
import { readdirSync, readFileSync } from 'node:fs'
import { parseLesson } from '../dist/lib/lessons/format/read.js'
import { VIEWS } from '../src/scene/setup/views.ts'
import { expect, test } from './app.ts'

const FOLDER = 'src/lessons/course'
const LESSONS = readdirSync(FOLDER).map((name) => parseLesson(readFileSync(`${FOLDER}/${name}`, 'utf8')))

async function retype(app, old, next) {
  await app.button('Show the editor').click()
  await app.cell('Formula').fill((await app.cell('Formula').inputValue()).replace(old, next))
}

/** How to do each task by hand. */
const TASKS = {
  'circle.equation': (app) => app.clickAt('Primal landscape', [1, 1]),
  'discs.boundary': (app) => app.clickAt('Dual domain', [0.52, 0.52]),
  // The line turns about its intercept, 3.5, toward the pointer.
  'support.line': (app) => app.clickAt('Supporting line', [-0.9, 3.5 + 2 * 0.9]),
  'nonconvex.stuck': (app) => app.clickAt('Primal landscape', [0.6, 0]),
  'nonconvex.curvature': (app) => app.clickAt('Dual function', [1.5]),
  'weak.tangent': (app) => app.clickAt('Tangent to the well', [-3.5]),
  'weak.climb': (app) => app.clickAt('Dual domain', [0.4, 0.3]),
  'strong.loosen': (app) => retype(app, '<= 4', '<= 10.5'),
  'singular.tie': (app) => retype(app, '- x2', '- x2 + x1/2'),
  'gap.close': (app) => app.clickAt('Gap map', [1, -0.5]),
  'fraction.find': (app) => app.clickAt('μ-profile', [2]),
  async 'keep.choose'(app) {
    await app.button('Show the editor').click()
    await app.page.getByRole('switch').first().click()
  },
  async 'water.ascent'(app) {
    for (let step = 0; step < 5; step++) await app.button('Step').click()
  },
}

async function answer(app, text) {
  await app.cell('Your answer').fill(text)
  await app.button('Check').click()
}

/** All that is checked of a step's layout, in one visit to the page. */
function layoutOf() {
  const card = document.querySelector('.lesson')
  const foot = card.getBoundingClientRect().top
  const tiles = [...document.querySelectorAll('.tile')].filter((tile) => tile.checkVisibility())
  const fits = ({ top, bottom, height }) => top >= 0 && bottom <= foot && height >= 160
  const isWhole = ({ bottom, height }) => bottom - 0.02 * height <= innerHeight
  return {
    address: location.hash,
    words: card.innerText,
    titles: tiles.map((tile) => tile.querySelector('h2').innerText),
    misplaced: [
      ...tiles.filter((tile) => !fits(tile.getBoundingClientRect())),
      ...[...card.querySelectorAll('.prose, .task')].filter((part) => !isWhole(part.getBoundingClientRect())),
    ].map((part) => part.className),
  }
}

async function answerWrongly(app, { kind, right }) {
  if (kind === 'predict') {
    const radios = app.page.getByRole('radio')
    await radios.nth(right.text === '1' ? 1 : 0).check()
    await app.button('Reveal').click()
    await expect(radios.nth(right.text - 1)).toBeDisabled()
  } else if (kind === 'do') await app.button('Check').click()
  else await answer(app, /^(?:dualLp|max )/.test(right.text) ? 'min u + v + w s.t. u >= 77' : '77')
}

// A phone has the least room, so one pass there checks both that a step plays and that it fits.
for (const lessons of [LESSONS.slice(0, 6), LESSONS.slice(6, 10), LESSONS.slice(10, 13), LESSONS.slice(13)]) {
  test(`on a phone, the lessons from “${lessons[0].title}” show each step whole, and each task can be done`, async ({
    app,
    page,
  }) => {
    test.slow()
    await page.setViewportSize({ width: 390, height: 844 })
    await app.open(`#lesson=${lessons[0].id}`)
    const [card, feedback] = [app.view('Lesson'), page.getByRole('status', { name: 'Feedback' })]
    for (const { id, steps } of lessons) {
      for (const step of steps) {
        const name = `${id}.${step.id}`
        await expect(card.getByRole('heading')).toHaveText(step.title)
        await app.settled()
        const titleOf = (view) => new RegExp(`^(?:${view.title}|${view.otherTitle?.text})$`)
        expect.soft(await page.evaluate(layoutOf), name).toEqual({
          address: expect.stringContaining(`lesson=${name}`),
          words: expect.not.stringMatching(/moved on|⟦|\$|NaN|undefined|not proved|(is|=) none|\?\./),
          titles: step.staging.keys.views.map((view) =>
            expect.stringMatching(titleOf(VIEWS.find((one) => one.id === view))),
          ),
          misplaced: [],
        })
        for (const question of step.questions) {
          await answerWrongly(app, question)
          await expect(feedback, name).toContainText('✗')
          await expect(feedback, name).toBeInViewport({ ratio: 0.98 })
          if (question.kind !== 'do') continue
          await TASKS[name](app)
          await app.button('Check').click()
          await expect(feedback, name).toContainText('✓ Right')
        }
        await card.locator('.says').press('PageDown')
      }
    }
  })
}

test('a derivation is shown as it is read, and a wrong one gets a point at which it differs', async ({ app, page }) => {
  await app.open()
  await app.button('Lessons').click()
  await page.getByRole('button', { name: /^5\. Linear programs/ }).click()
  await app.button('Next').click()
  await app.toggleView('Statement')
  await expect(app.view('Statement')).toContainText('would give the answer away')
  const [box, feedback] = [app.cell('Your answer'), page.getByRole('status', { name: 'Feedback' })]
  await box.fill('10u + 8v')
  await expect(box).toHaveAccessibleDescription(/Start with min or max/)
  await box.fill('min 10u + 8v\nu + 2v >= 5\nu, v >= 0')
  await expect(page.locator('.derivation annotation')).toHaveText(/min.*10u ?\+ ?8v.*u ?\+ ?2v ?\\ge ?5/)
  await app.button('Check').click()
  await expect(feedback).toContainText(/Not yet\. Your constraints allow u = /)
  await answer(app, 'min 10u + 8v\nu + 2v >= 5\n2u + v >= 4\nu, v >= 0')
  await expect(feedback).toContainText('✓ Right')
  await expect(app.view('Statement')).toContainText('Dual')
})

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
  await answer(app, '-15.25')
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
  await expect(app.description('Primal landscape')).toContainText('With λ = ? both')
  await app.open('#lesson=weak.floor')
  await expect(app.view('Lower bound').locator('.ytick')).toHaveCount(0)
  await answer(app, '-15')
  await expect(app.view('Lower bound').locator('.ytick').first()).toBeAttached()
})

test('on a small projector, no step’s words take a third of the height', async ({ app, page }) => {
  test.slow()
  await page.setViewportSize({ width: 1024, height: 768 })
  await app.open('#lesson=circle')
  await app.button('Present').click()
  // The card's height does not depend on the views, so they are neither drawn nor waited for.
  await page.addStyleTag({ content: '.tile { display: none }' })
  const card = app.view('Lesson')
  for (const { title } of LESSONS.flatMap(({ steps }) => steps)) {
    await expect(card.getByRole('heading')).toHaveText(title)
    expect.soft((await card.boundingBox()).height, title).toBeLessThan(768 / 3)
    await card.locator('.says').press('PageDown')
  }
})
