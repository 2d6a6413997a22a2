// A student may give the multipliers other letters, another order, and in some cases the opposite sign.
import { partsOfName } from '../../../core/expression/tree.ts'

/** For each of the answer's names, the key's name for it, and the factor that turns the answer's value into the key's. */
export type Renaming = Map<string, { name: string; factor: number }>

export interface Outcome {
  mark: 'right' | 'wrong' | 'unread'
  /** Where it differs, or why it cannot be judged. */
  cause?: string
}

const MOST_RENAMINGS = 2000

type Factors = (own: string, theirs: string) => number[]

function* assignments(own: string[], theirs: string[], factorsOf: Factors, done: Renaming): Generator<Renaming> {
  if (!own.length) return yield done
  const [first, ...rest] = own
  const likeness = (name: string): number =>
    Number(name === first) + Number(!!partsOfName(name)[1] && partsOfName(name)[1] === partsOfName(first)[1])
  for (const name of theirs.toSorted((a, b) => likeness(b) - likeness(a))) {
    const others = theirs.filter((other) => other !== name)
    for (const factor of factorsOf(first, name)) {
      yield* assignments(rest, others, factorsOf, new Map(done).set(first, { name, factor }))
    }
  }
}

/** The ways to match each of the answer's names with a different one of the key's, the likeliest first. */
export function renamingsOf(own: string[], theirs: string[], factorsOf: Factors): { list: Renaming[]; isAll: boolean } {
  const list: Renaming[] = []
  for (const renaming of assignments(own, theirs, factorsOf, new Map())) {
    if (list.push(renaming) >= MOST_RENAMINGS) return { list, isAll: false }
  }
  return { list, isAll: true }
}
