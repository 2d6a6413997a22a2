/** What a lesson can keep off the screen. `sigma2` is the best σ₂. */
export const SECRETS = ['verdict', 'mu', 'bestMu', 'minimum', 'maximiser', 'bound'] as const
/** `derivation` is the Lagrangian and the dual written out, which are hidden while a question asks for a formula. */
export type Secret = (typeof SECRETS)[number] | 'derivation' | `sigma${number}`

export const isPrice = (secret: string): boolean => /^sigma\d+$/.test(secret)

/** Wherever the maximiser is drawn, each of its multipliers can be read off. */
export const shows = ({ hidden }: { hidden: Secret[] }, ...secrets: Secret[]): boolean =>
  !secrets.some(
    (secret) =>
      hidden.includes(secret) ||
      (secret === 'bestMu' && hidden.includes('minimum')) ||
      (secret === 'maximiser' && hidden.some(isPrice)) ||
      (isPrice(secret) && hidden.includes('maximiser')),
  )
