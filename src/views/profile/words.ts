import { figuresOf } from '../../core/words/verdict.ts'
import type { PaperMoment } from '../../scene/moment/moment.ts'
import { shows } from '../../scene/setup/secrets.ts'

export function describeProfile(moment: PaperMoment): string {
  const { solved, figures } = moment
  const whole = figuresOf(solved.whole.solution)
  const least = shows(moment, 'bestMu') ? `V is least, ${whole.value}, at μ* = ${whole.mu}. ` : ''
  return `${least}At μ = ${figures.mu}, V = ${figures.value}${shows(moment, 'maximiser') ? ` and D = ${figures.dualValue}` : ''}.`
}
