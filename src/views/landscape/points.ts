import { distance } from '../../core/linear/vectors.ts'
import { widthOf } from '../../core/plane/frame.ts'
import { distanceFrom } from '../../scene/geometry/section.ts'
import { isFeasibleFor } from '../../scene/oracle/oracle.ts'
import { answerTo } from '../../scene/oracle/solved.ts'
import { shows } from '../../scene/setup/secrets.ts'
import type { Spot } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { type LandscapeMoment, placeOf, touchingOn } from './plane.ts'

function starName({ answer, names, traits }: LandscapeMoment): string {
  if (!answer.certified && !traits.hasMatrices) return 'best found'
  return answer.opposite ? 'maximum' : names.star
}

/** The markers of the landscape, the most important first. */
export function pointSpots(moment: LandscapeMoment, isProbeHeld: boolean, palette: Palette): Spot[] {
  const { solved, answer, oracle, probe, setting, x, names, landscape, topics } = moment
  const whole = answerTo(solved, 'whole')
  const { ink } = palette
  const near = 1e-3 * Math.min(oracle.size, widthOf(landscape.window.x))
  const isAt = (one: number[], other: number[]): boolean => distance(one, other) <= near
  const isInPlane = (point: number[]): boolean => distanceFrom(landscape.section, point) <= near
  const hat = topics.includes('dual') ? probe?.minimiser : null
  const marked: { point: number[]; spot: Spot }[] = []

  /** Points that coincide share the first one's marker, and join their names. */
  function mark(point: number[], label: string | undefined, style: Omit<Spot, 'at'>): void {
    const twin = marked.find((other) => isAt(other.point, point))?.spot
    if (!twin) {
      marked.push({
        point,
        spot: {
          at: placeOf(moment, point),
          label: label && (isInPlane(point) ? label : `${label} (projected)`),
          ...style,
        },
      })
    } else if (style.isHeld) twin.isHeld = true
    else if (point === hat && twin.label && names.hat.length < 4) twin.label += ` = ${names.hat}`
    else if (label?.startsWith('#')) twin.label = `${twin.label ?? ''} ${label}`.trim()
  }

  if (shows(moment, 'minimum')) {
    for (const [solution, name, shape] of [
      [whole, starName(moment), 'star'],
      [answer, names.best, 'square'],
    ] as const) {
      if (shape === 'square' && (name === names.star || !(shows(moment, 'mu') || !landscape.isWhole))) continue
      solution.minimisers.forEach((point, i) => {
        const isSample = (solution.multiplicity === 'infinite' || solution.minimisers.length > 4) && i > 0
        if (isInPlane(point) || !i) {
          mark(point, isSample ? undefined : name, {
            shape: isSample ? 'dot' : shape,
            colour: ink,
            isPinned: !isSample,
          })
        }
      })
    }
    const { local, opposite } = answer
    if (local) mark(local.x, `local ${names.words.optimum}`, { shape: 'ring', colour: ink, isPinned: true })
    opposite?.minimisers
      .filter((point, i) => !i || isInPlane(point))
      .forEach((point, i) => {
        const label = opposite.certified ? 'minimum' : 'lowest found'
        mark(point, i < 2 ? label : undefined, { shape: 'square', colour: ink, isPinned: true })
      })
  }
  if (isProbeHeld) {
    mark(x, setting.primalProbe ? names.x : undefined, { shape: 'dot', colour: ink, isHeld: true, isPinned: true })
  }
  if (probe && hat) {
    const shape = probe.isFeasible ? 'diamond' : 'hollow-diamond'
    mark(hat, `${names.hat}, ${probe.isFeasible ? 'feasible' : 'infeasible'}`, {
      shape,
      colour: palette.dual,
      isPinned: true,
    })
  }
  touchingOn(moment).forEach((point) => {
    const isFeasible = isFeasibleFor(oracle, point)
    mark(point, `${names.hat}, ${isFeasible ? 'feasible' : 'infeasible'}`, {
      shape: isFeasible ? 'diamond' : 'hollow-diamond',
      colour: palette.dual,
      isPinned: true,
    })
  })
  if (!shows(moment, 'minimum')) return marked.map(({ spot }) => spot)
  for (const { x: point, tag } of moment.kktPoints ?? []) {
    if (isInPlane(point)) mark(point, tag, { shape: 'ring', colour: ink })
  }
  const { value, tolerance } = landscape.isWhole ? whole : answer
  for (const minimum of landscape.minima) {
    if (minimum.value > value + 10 * tolerance && isInPlane(minimum.x)) {
      mark(minimum.x, 'local', { shape: 'ring', colour: ink, isMinor: true })
    }
  }
  return marked.map(({ spot }) => spot)
}
