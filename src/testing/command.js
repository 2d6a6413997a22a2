import { spawn } from 'node:child_process'

/** Starts `dualscope` as a server, and resolves with what it printed once it gives its address. */
export function startServer(command, args, options) {
  const child = spawn(command, args, options)
  return new Promise((resolve, reject) => {
    let output = ''
    child.stdout.on('data', (chunk) => {
      const url = /http:\S+/.exec((output += chunk))?.[0]
      if (url) resolve({ url, output, stop: () => child.kill() })
    })
    child.on('exit', (code) => reject(new Error(`The server ended with code ${code}: ${output}`)))
  })
}
