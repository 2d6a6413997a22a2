#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { quoted } from '../problem/characters.ts'
import { parseProblem } from '../problem/file/read.ts'
import { tryNumber } from '../problem/number.ts'
import { solve } from '../solver/solve.ts'
import { oneLine } from '../words/numbers.ts'
import { readInput } from './input.ts'
import { report } from './report.ts'
import { serve } from './serve.ts'

const DEFAULT_PORT = 4173

const HELP = `Usage:
  dualscope [--port N]                     serve the app on this computer (port ${DEFAULT_PORT}, or the next free one)
  dualscope solve FILE [--mu M] [--json]   solve a problem file or a formula; - reads standard input

Options:
  --mu M      solve (P_μ) for this μ, and not the whole problem
  --json      print the Solution as JSON
  --help      print this text
  --version   print the version

A problem file:
  {"Q": [[-2]], "f": [-3], "B": [[1]], "lambda": 2, "H": [[-1]], "b": [-3], "delta": 0.5}

A formula:
  min x^2 + 1 s.t. (x-2)(x-4) <= 0`

const OPTIONS = {
  port: { type: 'string' },
  mu: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const

function complain(message: string): void {
  console.error(`dualscope: ${oneLine(message)}`)
}

async function solveFile(path: string, muText: string | undefined, json = false): Promise<void> {
  const mu = muText === undefined ? undefined : tryNumber(muText)
  if (mu === null) throw new Error(`--mu needs a number, not ${quoted(muText ?? '')}.`)
  const label = path === '-' ? 'standard input' : path
  try {
    const warnings: string[] = []
    const problem = parseProblem(await readInput(path), (warning) => warnings.push(warning))
    const solution = solve(problem, { mu })
    for (const warning of warnings) complain(`${label}: warning: ${warning}`)
    console.log(json ? JSON.stringify(solution, null, 2) : report(problem, solution, mu !== undefined))
  } catch (error) {
    throw new Error(`${label}: ${(error as Error).message}`, { cause: error })
  }
}

async function serveApp(portText = String(DEFAULT_PORT)): Promise<void> {
  const wanted = Number(portText)
  if (!/^\d+$/.test(portText) || wanted > 65535) {
    throw new Error(`--port needs a whole number up to 65535, not ${quoted(portText)}.`)
  }
  const { port, url } = await serve(wanted)
  if (wanted !== 0 && port !== wanted) console.log(`Port ${wanted} is busy.`)
  console.log(`Dualscope is at ${url} (Ctrl+C stops it)`)
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true })
  const [command, ...files] = positionals
  if (values.help) return console.log(HELP)
  if (values.version) {
    return console.log(JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')).version)
  }
  if (command === undefined) {
    if (values.mu !== undefined || values.json) throw new Error('--mu and --json go with `solve FILE`.')
    return serveApp(values.port)
  }
  if (command !== 'solve') throw new Error(`There is no command ${quoted(command)}. See dualscope --help.`)
  if (values.port !== undefined) throw new Error('--port does not go with `solve`.')
  if (files.length !== 1) throw new Error('`solve` needs one file, or - for standard input.')
  return solveFile(files[0], values.mu, values.json)
}

main().catch((error: NodeJS.ErrnoException) => {
  const isUsage = error.code?.startsWith('ERR_PARSE_ARGS')
  complain(isUsage ? `${error.message.split(/\.\s/)[0]}. See dualscope --help.` : error.message)
  process.exitCode = 1
})
