const NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau phi chi psi omega Gamma Delta Theta Lambda Phi Psi Omega varepsilon vartheta varphi'

/** The Greek letters that can name a variable, by their names in LaTeX. */
export const GREEK: Record<string, string> = Object.fromEntries(
  NAMES.split(' ').map((name, i) => [name, 'αβγδεζηθικλμνξρστφχψωΓΔΘΛΦΨΩεθφ'[i]]),
)
