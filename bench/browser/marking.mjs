// Whether marking costs the same for each hand-in, however many there are.
import { readFileSync } from 'node:fs'
import { median, ms, printRow } from '../measure.mjs'

const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })
const [LESSON, HAND_IN] = ['lesson-v1.md', 'hand-in-v1.json'].map((name) => readFileSync(`fixtures/${name}`, 'utf8'))

/** From the choice of files until the table is drawn. */
function watchMarking() {
  window.marked = new Promise((resolve) => {
    const wait = async () => {
      const [start, shares] = [performance.now(), new Set()]
      do {
        await new Promise(requestAnimationFrame)
        shares.add(document.querySelector('.marks progress')?.value)
      } while (!document.querySelector('.marks tbody tr'))
      await new Promise(requestAnimationFrame)
      resolve({ time: performance.now() - start, updates: shares.size - 1 })
    }
    addEventListener('change', wait, { once: true, capture: true })
  })
}

export async function marking({ open }) {
  async function mark(count) {
    const page = await open('wall')
    await page.getByRole('button', { name: 'Lessons' }).click()
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Mark hand-ins').click()])
    await page.evaluate(watchMarking)
    const handIns = Array.from({ length: count }, (_, i) => file(`${i}.json`, HAND_IN.replace('s2041', `s${i}`)))
    await chooser.setFiles([file('lesson.md', LESSON), ...handIns])
    const result = await page.evaluate(() => window.marked)
    await page.close()
    return result
  }
  const [few, many] = [[], []]
  for (let round = 0; round < 3; round++) {
    few.push(await mark(30))
    many.push(await mark(300))
  }
  const [short, long] = [few, many].map((runs) => median(runs.map(({ time }) => time)))
  printRow('300 hand-ins / 30', `${ms(long)} / ${ms(short)}`, long / short, '≤ 10')
  printRow('updates of the progress bar, for 300', '', median(many.map(({ updates }) => updates)), '≥ 3')
}
