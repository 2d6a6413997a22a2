// The commands that read a problem.
import { quoted } from '../core/problem/characters.ts'
import { decode } from '../core/problem/file/decode.ts'
import { tryNumber } from '../core/problem/number.ts'
import { type Problem, refuse } from '../core/problem/problem.ts'
import { approximately, fractionOf } from '../core/problem/rational.ts'
import { isProgram, type QuadraticProgram } from '../core/program/coefficients.ts'
import { solveProgram } from '../core/solvers/quadratic/solve.ts'
import { PROOF_LIMITS } from '../core/proof/checker/certificate.ts'
import { certify } from '../core/proof/certify.ts'
import { type Verified, verify } from '../core/proof/verify.ts'
import { readAny } from '../core/released/readAny.ts'
import { solve } from '../core/solvers/ellipsoid/solve.ts'
import { formatNumber } from '../core/words/numbers.ts'
import { withFile } from './complain.ts'
import { programReport, report } from './report.ts'

function muIn(text: string | undefined): number | undefined {
  return text === undefined ? undefined : (tryNumber(text) ?? refuse(`--mu needs a number, not ${quoted(text)}.`))
}

export interface ProblemOptions {
  mu?: string
  json?: boolean
  'as-typed'?: boolean
}

/** Runs work on the problem or program in a file. */
function withProblem<Result>(
  path: string,
  options: ProblemOptions,
  work: (given: Problem | QuadraticProgram) => Result,
): Promise<Result> {
  return withFile(path, (bytes, warn) => {
    const warnings: string[] = []
    const text = decode(bytes, warnings)
    warnings.forEach(warn)
    return work(readAny(text, warn, options['as-typed']))
  })
}

/** JSON has no infinity. */
const withInfinities = (_: string, value: unknown): unknown =>
  value === Infinity || value === -Infinity ? String(value) : value

export async function solveCommand(path: string, options: ProblemOptions): Promise<void> {
  const mu = muIn(options.mu)
  const text = await withProblem(path, options, (given) => {
    if (isProgram(given)) {
      if (mu !== undefined) refuse('A program has no fraction, and so no μ.')
      const solution = solveProgram(given)
      return options.json ? JSON.stringify(solution, withInfinities, 2) : programReport(given, solution)
    }
    const solution = solve(given, { mu })
    return options.json ? JSON.stringify(solution, null, 2) : report(given, solution, mu !== undefined)
  })
  console.log(text)
}

export async function certifyCommand(path: string, options: ProblemOptions): Promise<void> {
  const mu = muIn(options.mu)
  console.log(JSON.stringify(await withProblem(path, options, (given) => certify(given, { mu }))))
}

function certificateIn(bytes: Uint8Array): unknown {
  const text = decode(bytes, [])
  if (text.split(/[[{]/, 4 * PROOF_LIMITS.pieces + 1).length > 4 * PROOF_LIMITS.pieces) {
    refuse(`The certificate is past the limit of ${PROOF_LIMITS.pieces} pieces.`)
  }
  try {
    return JSON.parse(text)
  } catch {
    refuse('The certificate is not valid JSON.')
  }
}

function claimOf(given: Problem | QuadraticProgram, { lowerBound, upperBound, mu }: Verified): string {
  const isMaximum = isProgram(given) && given.sense === 'max'
  const [low, high] = [lowerBound, upperBound].map((text) =>
    formatNumber(/Inf/.test(text) ? Number(text) : approximately(fractionOf(text)), 12),
  )
  if (lowerBound === upperBound && /Inf/.test(lowerBound)) {
    return (lowerBound === 'Infinity') === isMaximum ? 'the problem is unbounded' : 'nothing is feasible'
  }
  const which = mu === null ? 'the problem' : `(P_μ) at μ = ${mu}`
  return `the ${isMaximum ? 'maximum' : 'minimum'} of ${which} lies between about ${low} and ${high}`
}

export async function verifyCommand(
  problemPath: string,
  certificatePath: string,
  options: ProblemOptions,
): Promise<void> {
  const mu = muIn(options.mu)
  const given = await withProblem(problemPath, options, (read) => read)
  const text = await withFile(certificatePath, (bytes) => {
    const certificate = certificateIn(bytes)
    if (!isProgram(given) && 'multipliers' in Object(certificate)) {
      refuse('This is a program’s certificate. Add --as-typed.')
    }
    const verified = verify(given, certificate, { mu })
    const caveat = verified.isRounded ? ', for the problem with its irrational numbers rounded' : ''
    return `Verified exactly${caveat}: ${claimOf(given, verified)}.\n  at least ${verified.lowerBound}\n  at most  ${verified.upperBound}`
  })
  console.log(text)
}
