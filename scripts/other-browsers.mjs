// Firefox and WebKit as Debian ships them. Each gives a function that sends one WebDriver command.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a program, and connects once it listens on the port. */
async function start(command, args, port) {
  const child = spawn(command, args, { stdio: 'ignore' })
  await once(child, 'spawn')
  for (let tries = 0; tries < 120; tries++) {
    const socket = connect(port, '127.0.0.1')
    if (await once(socket, 'connect').catch(() => false)) return { child, socket }
    await sleep(500)
  }
  throw new Error(`${command} did not start.`)
}

/** Needs firefox-esr. Debian has no geckodriver, so this speaks Marionette, which is WebDriver over a socket. */
export async function firefox() {
  const [port, profile] = [await freePort(), mkdtempSync(join(tmpdir(), 'dualscope-'))]
  writeFileSync(join(profile, 'user.js'), `user_pref("marionette.port", ${port});`)
  const { child, socket } = await start('firefox-esr', ['--marionette', '--profile', profile], port)
  let pending = Buffer.alloc(0)
  socket.on('data', (chunk) => {
    pending = Buffer.concat([pending, chunk])
    const colon = pending.indexOf(':')
    if (colon < 0 || pending.length <= colon + Number(String(pending.subarray(0, colon)))) return
    socket.emit('message', JSON.parse(pending.subarray(colon + 1)))
    pending = Buffer.alloc(0)
  })
  await once(socket, 'message')
  async function send(name, body = {}) {
    const json = JSON.stringify([0, 1, `WebDriver:${name}`, body])
    socket.write(`${Buffer.byteLength(json)}:${json}`)
    const [[, , error, result]] = await once(socket, 'message')
    if (error) throw new Error(error.message)
    return result && 'value' in result ? result.value : result
  }
  const { capabilities } = await send('NewSession')
  async function close() {
    child.kill()
    await once(child, 'exit')
    rmSync(profile, { recursive: true, maxRetries: 5 })
  }
  return { version: capabilities.browserVersion, send, close }
}

const PATHS = {
  Navigate: 'url',
  ExecuteScript: 'execute/sync',
  PerformActions: 'actions',
  SetWindowRect: 'window/rect',
  TakeScreenshot: 'screenshot',
}

/** Needs webkit2gtk-driver. */
export async function webkit() {
  const port = await freePort()
  const { child, socket } = await start('WebKitWebDriver', [`--port=${port}`], port)
  socket.destroy()
  async function request(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(value.message || value.error)
    return value
  }
  const { sessionId, capabilities } = await request('', { capabilities: {} })
  return {
    version: capabilities.browserVersion,
    send: (name, body) => request(`/${sessionId}/${PATHS[name]}`, body),
    close: () => request(`/${sessionId}`, undefined, 'DELETE').finally(() => child.kill()),
  }
}
