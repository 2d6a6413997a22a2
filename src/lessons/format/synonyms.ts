// Names that fit a maximum as well as a minimum, and names in the textbook's letters. A varied number may have one of
// these names, and then takes precedence.
import type { Secret } from '../../scene/setup/secrets.ts'

/** To the original name of a quantity or a point. */
export const NUMBER_SYNONYMS = new Map([
  ['optimum', 'minimum'],
  ['optimiser', 'minimiser'],
  ['optimisers', 'minimisers'],
  ['secondOptimum', 'secondMinimum'],
  ['dualOptimum', 'leastD'],
  ['dualOptimiser', 'maximiser'],
  ['lambda', 'sigma'],
  ['bestLambda', 'bestSigma'],
])

/** For `hide`. An optimum and the point that attains it are hidden together. */
export const SECRET_SYNONYMS = new Map<string, Secret>([
  ['optimum', 'minimum'],
  ['optimiser', 'minimum'],
  ['dualOptimum', 'maximiser'],
  ['dualOptimiser', 'maximiser'],
])

/** A multiplier's name may end in its constraint's number. */
export const originalName = (name: string): string =>
  name.replace(/^(?:lambda|bestLambda)(?=\d+$)|^.*$/, (found) => NUMBER_SYNONYMS.get(found) ?? found)

/** For the end of a refusal. “maximum” is not a name, since it could mean the primal's optimum or the dual's. */
export const adviceOn = (name: unknown): string =>
  name === 'maximum' ? ' (write “optimum” for the problem’s, or “dualOptimum” for the dual’s)' : ''
