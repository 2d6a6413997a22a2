// What a long class leaves behind.
import { figure, printRow } from '../measure.mjs'
import { countContexts, edit } from './in-page.mjs'

const EDITS = 2000

export async function memory({ open }) {
  const page = await open('two-wells', (fresh) => fresh.addInitScript(countContexts))
  const devtools = await page.context().newCDPSession(page)
  async function afterEdits(count) {
    await page.evaluate(edit, count)
    for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage')
    const { usedSize } = await devtools.send('Runtime.getHeapUsage')
    return { heap: usedSize / 1e6, contexts: await page.evaluate(() => window.contexts.size) }
  }
  const before = await afterEdits(100)
  const after = await afterEdits(EDITS)
  const heaps = `${figure(before.heap)} to ${figure(after.heap)} MB`
  printRow(`heap after ${EDITS} edits / before`, heaps, after.heap / before.heap, '≤ 1.2')
  printRow(`WebGL contexts made by ${EDITS} edits`, '', after.contexts - before.contexts, '≤ 0')
  await page.close()
}
