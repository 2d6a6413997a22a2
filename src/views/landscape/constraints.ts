// A program's constraints with their equations, the edges of its domain, and the points of a discrete set.
import { linspace } from '../../core/linear/vectors.ts'
import { spreadAlong } from '../../core/plane/clip.ts'
import { type Frame, holds, type Point } from '../../core/plane/frame.ts'
import { dotsOver } from '../../scene/geometry/line.ts'
import { partsWithinAll } from '../../scene/geometry/region.ts'
import { allows, isPriced } from '../../scene/geometry/section.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { labelAlong, type Marks, type Spot, type Stroke } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { isShaded, showsSides, sideColour } from './layers.ts'
import { graphIn, isCurve, type LandscapeMoment, restrictionIn } from './plane.ts'

/** A longer equation would hide the picture. */
const LONGEST_LABEL = 30

/** For each condition, whether it is inactive at every optimum that is marked. */
function inactiveOnes(moment: LandscapeMoment): boolean[] {
  const { answer, oracle, traits } = moment
  const { minimisers, multiplicity, opposite } = answer
  const optima = [...minimisers.slice(0, multiplicity === 'several' ? undefined : 1), ...(opposite?.minimisers ?? [])]
  // On a discrete set a constraint may decide the answer without holding with equality there.
  const isTold = optima.length > 0 && shows(moment, 'minimum') && !traits.isDiscrete
  return oracle.conditions.map(({ relation, isActiveAt }) => isTold && relation === '≤' && !optima.some(isActiveAt))
}

function labelOf({ oracle, landscape, names, traits }: LandscapeMoment, at: number, isInactive: boolean): string {
  const { role, relation } = oracle.conditions[at]
  if (role === 'domain') return relation === '≠' ? 'pole' : 'edge of the domain'
  const { text = '', isSign = false } = landscape.typed[at] ?? {}
  const equation = text.length <= LONGEST_LABEL && text
  if (role === 'kept') return equation ? `${equation}${isSign ? '' : ' (kept)'}` : 'kept'
  if (isSign && equation) return equation
  const name = names.violations[at]
  const stated = equation ? (traits.constraints > 1 ? `${name}: ${equation}` : equation) : `${name} ${relation} 0`
  return isInactive && traits.constraints - traits.signs <= 3 ? `${stated} (inactive)` : stated
}

/** The feasible points of a discrete set are solid, and the rest of it hollow. */
function discreteMarks(moment: LandscapeMoment, palette: Palette, frame: Frame): Marks {
  const { limits, objective } = restrictionIn(moment)
  const pieces = isCurve(moment)
    ? dotsOver(objective, graphIn(moment, frame).kept).map((point) => [point])
    : (moment.landscape.pieces ?? [])
  const segments = pieces.filter((piece) => piece.length > 1)
  const allowed = partsWithinAll(segments, limits)
  const spotAt = (at: Point, isFeasible: boolean): Spot =>
    isFeasible ? { at, shape: 'dot', colour: palette.primal } : { at, shape: 'ring', colour: palette.muted }
  return {
    strokes: [
      { paths: segments, colour: palette.muted, width: 1 },
      { paths: allowed, colour: palette.primal, width: 3.5 },
    ],
    spots: [
      ...allowed.flatMap((piece) => (piece.length === 1 ? spotAt(piece[0], true) : [])),
      ...pieces.flatMap(([at, next]) =>
        next || !holds(frame, at)
          ? []
          : spotAt(
              at,
              limits.every((limit) => allows(limit, limit.at(at[0], at[1]))),
            ),
      ),
    ],
  }
}

function noteOf({ answer, names, traits, landscape }: LandscapeMoment): string | undefined {
  const { status, certified, isSinglePoint } = answer
  if (status === 'infeasible' && certified) return 'nothing is feasible'
  if (status === 'infeasible' || status === 'unknown') return 'no feasible point was found'
  if (traits.isDiscrete && landscape.outlines.length && !landscape.pieces) return 'the discrete points are not drawn'
  return isSinglePoint ? `only ${names.star} is feasible` : undefined
}

export function constraintMarks(moment: LandscapeMoment, palette: Palette, frame: Frame): Marks {
  const { landscape, traits } = moment
  const { limits } = restrictionIn(moment)
  const graph = isCurve(moment) && graphIn(moment, frame)
  const uprightAt = (at: number): Point[] => linspace(frame.y[1], frame.y[0], 21).map((y): Point => [at, y])
  const outlines = graph
    ? graph.zeros.map((zeros) => ({ curves: zeros.map(uprightAt), boundary: [] }))
    : landscape.outlines
  const inactive = inactiveOnes(moment)
  const [strokes, labels, lastLabels]: [Stroke[], Spot[], Spot[]] = [[], [], []]
  outlines.forEach(({ curves, boundary }, i) => {
    const { role, relation, isFlat } = limits[i]
    if (isFlat) return
    const isSide = isShaded(moment, i)
    const isMuted = inactive[i] || role === 'domain' || (showsSides(moment) && !isSide)
    const colour = isSide ? sideColour(palette, i) : isMuted ? palette.muted : palette.ink
    // An edge that is not part of the set is dotted.
    const dash = /[<≠]/.test(relation) ? 'dot' : undefined
    const weight = landscape.pieces ? 1.4 : relation === '=' ? 3.6 : isMuted || dash ? 1.8 : 2.6
    strokes.push(
      {
        paths: curves,
        colour,
        width: isSide ? 2.2 : 1.1,
        dash: dash ?? (inactive[i] ? 'dash' : undefined),
      },
      { paths: boundary, colour, width: weight, dash },
    )
    const label = labelOf(moment, i, inactive[i] && shows(moment, 'maximiser'))
    const shares = graph ? [0.05, 0.2, 0.35, 0.5, 0.8] : [0.12, 0.88, 0.25, 0.75, 0.4, 0.6, 0.5]
    // Beside its own side of the feasible set, it cannot be taken for another's.
    const [at, ...orAt] = [
      ...labelAlong(spreadAlong(boundary, frame), label, colour, [0.3, 0.7, 0.5, 0.15, 0.85]),
      ...labelAlong(spreadAlong(curves, frame), label, colour, shares),
    ].flatMap((spot) => [spot.at, ...(spot.orAt ?? [])])
    const isOptional = isMuted || !isPriced(limits[i]) || !!landscape.typed[i]?.isSign
    // The edge of a domain is named once, and not at all where a typed constraint runs along it.
    const isRepeated =
      role === 'domain' &&
      (lastLabels.some((other) => other.label === label) ||
        limits.some(
          (other) =>
            other.role !== 'domain' &&
            !other.isFlat &&
            [at, ...orAt].every((point) => point && Math.abs(other.at(point[0], point[1])) <= 100 * other.slack),
        ))
    if (at && !isRepeated) {
      ;(isOptional ? lastLabels : labels).push({ at, orAt, label, colour, shape: 'none', isOptional })
    }
  })
  // Equations may leave single points, which a stroke would not show.
  const crossings = outlines.flatMap(({ boundary }, i) =>
    limits[i].relation === '=' ? boundary.flatMap((part) => (part.length === 1 ? part : [])) : [],
  )
  const dots = traits.isDiscrete ? [] : graph ? graph.dots : crossings
  const discrete = traits.isDiscrete ? discreteMarks(moment, palette, frame) : { strokes: [], spots: [] }
  return {
    strokes: [...strokes, ...discrete.strokes],
    spots: [
      ...labels,
      ...lastLabels,
      ...dots.map((at): Spot => ({ at, shape: 'dot', colour: palette.primal })),
      ...discrete.spots,
    ],
    note: noteOf(moment),
  }
}
