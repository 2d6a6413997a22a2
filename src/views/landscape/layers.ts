// What lies under the landscape's marks: the objective's levels, and the feasible set.
import { type Frame, type Point, rectangle } from '../../core/plane/frame.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { clearedStretch, graphStrokes, type Stroke } from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import { ellipseIn } from './ellipses.ts'
import { beyond, graphIn, isCurve, type LandscapeMoment, restrictionIn } from './plane.ts'

/** The colour of the area below so many of the levels. */
export function shadeOf(moment: LandscapeMoment, palette: Palette, rank: number): string {
  const { traits, landscape } = moment
  const { limits } = restrictionIn(moment)
  // Only an area that is the feasible set is strongly coloured. Where curves or points are that set, it stays behind them.
  const isBehind = landscape.pieces || limits.some(({ relation, isFlat }) => relation === '=' && !isFlat)
  const [from, to] = traits.hasMu ? [0, 1] : isBehind ? [0, 0.45] : [0.25, 1]
  return mix(palette.primalRamp, from + (to - from) * (rank / (landscape.bands.length || 1)) ** 1.15)
}

export const sideColour = ({ primal, dual, gap, boundary }: Palette, at: number): string =>
  [primal, dual, gap, boundary][at % 4]

const filled = (paths: Point[][], fill: string, opacity?: number): Stroke => ({
  paths,
  colour: fill,
  width: 0,
  fill,
  opacity,
})

/** With nothing feasible, what each inequality allows by itself. */
function sidesOf(moment: LandscapeMoment, palette: Palette, frame: Frame): Stroke[] {
  const { limits } = restrictionIn(moment)
  const graph = isCurve(moment) && graphIn(moment, frame)
  return limits.flatMap((limit, i) => {
    if (!isShaded(moment, i) || limit.relation === '=') return []
    const rings = graph
      ? graph.stretchesOf([limit]).map((x) => rectangle({ x, y: beyond(frame).y }))
      : moment.landscape.outlines[i].rings
    return filled(rings, sideColour(palette, i), 0.2)
  })
}

/** Whether the picture is about the constraints alone. */
export const showsSides = ({ answer }: LandscapeMoment): boolean => /infeasible|unknown/.test(answer.status)

/** Whether a constraint is one of those that contradict each other. Where that is not known, or is hidden, all of them are. */
export function isShaded(moment: LandscapeMoment, at: number): boolean {
  const ray = shows(moment, 'minimum', 'maximiser') ? moment.answer.ray : null
  return showsSides(moment) && moment.oracle.conditions[at].role !== 'domain' && ray?.[at] !== 0
}

function graphLayers(moment: LandscapeMoment, palette: Palette, frame: Frame): Stroke[] {
  const graph = graphIn(moment, frame)
  const ground = showsSides(moment)
    ? sidesOf(moment, palette, frame)
    : graph.feasible.map((stretch) => clearedStretch(stretch, frame, palette))
  return [...ground, ...graphStrokes(graph, palette)]
}

export function layersOf(moment: LandscapeMoment, palette: Palette, frame: Frame): Stroke[] {
  if (isCurve(moment)) return graphLayers(moment, palette, frame)
  const all = rectangle(beyond(frame))
  if (showsSides(moment)) return [filled([all], palette.excluded, 0.5), ...sidesOf(moment, palette, frame)]
  const { bands, outlines, isWhole } = moment.landscape
  const { hasMu } = moment.traits
  const colour = mix([palette.primalRamp[1], palette.primal], 0.2)
  const levels = [
    filled([all], shadeOf(moment, palette, 0)),
    ...bands.map(({ rings }, i) => ({
      paths: rings,
      colour,
      width: hasMu ? 0.6 : 0,
      fill: shadeOf(moment, palette, i + 1),
    })),
  ]
  // P_μ goes on outside the feasible set, and is veiled there. P₀ does not.
  if (hasMu) {
    return [...levels, filled([all, ellipseIn(moment, isWhole, frame)], palette.paper, isWhole ? undefined : 0.62)]
  }

  const outside = (isDomain: boolean, fill: string): Stroke[] =>
    restrictionIn(moment).limits.flatMap(({ role, relation }, i) =>
      /[≤<]/.test(relation) && (role === 'domain') === isDomain ? filled([all, ...outlines[i].rings], fill) : [],
    )
  return [
    ...levels,
    ...outside(false, palette.paper),
    ...outside(true, palette.excluded),
    { paths: bands.flatMap(({ curves }) => curves), colour, width: 0.6 },
  ]
}
