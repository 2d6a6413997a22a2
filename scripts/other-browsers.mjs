// Firefox and WebKit as Debian ships them, behind the few commands that scripts/try-browser.mjs needs.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { firefox as playwrightFirefox } from '@playwright/test'

/** Needs firefox-esr, which Playwright drives through WebDriver BiDi. */
export async function firefox() {
  const executablePath = process.env.DUALSCOPE_BROWSER ?? '/usr/bin/firefox-esr'
  const browser = await playwrightFirefox.launch({
    channel: 'moz-firefox',
    executablePath,
    headless: !process.env.DISPLAY,
  })
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } })
  return {
    version: browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (action, argument) => page.evaluate(action, argument),
    async drag([x, y], [dx, dy]) {
      await page.mouse.move(x, y)
      await page.mouse.down()
      await page.mouse.move(x + dx, y + dy, { steps: 4 })
      await page.mouse.up()
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Needs webkit2gtk-driver, and a display such as xvfb-run gives. */
export async function webkit() {
  const port = await freePort()
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' })
  await once(driver, 'spawn')
  await sleep(1000)
  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
    return value
  }
  const { sessionId, capabilities } = await send('', {
    capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
  })
  const command = (path, ...rest) => send(`/${sessionId}${path}`, ...rest)
  await command('/window/rect', { width: 1366, height: 810 })
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) })
  return {
    version: capabilities.browserVersion,
    goto: (url) => command('/url', { url }),
    evaluate: (action, argument) =>
      command('/execute/sync', { script: `return (${action})(...arguments)`, args: [argument ?? null] }),
    drag([x, y], [dx, dy]) {
      const press = (type) => ({ type, button: 0 })
      const actions = [
        moveTo(x, y),
        press('pointerDown'),
        moveTo(x + dx / 2, y + dy / 2),
        moveTo(x + dx, y + dy),
        press('pointerUp'),
      ]
      return command('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] })
    },
    screenshot: async () => Buffer.from(await command('/screenshot'), 'base64'),
    close: () => command('', undefined, 'DELETE').finally(() => driver.kill()),
  }
}
