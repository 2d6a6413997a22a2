import type { Moment } from '../../scene/moment.ts'
import { figuresOf } from '../../words/verdict.ts'

export function describeProfile({ scene }: Moment): string {
  const [whole, fixed] = [figuresOf(scene.whole.solution), figuresOf(scene.fixed.solution)]
  return `V is least, ${whole.value}, at μ* = ${whole.mu}. At μ = ${fixed.mu}, V = ${fixed.value} and D = ${fixed.dualValue}.`
}
