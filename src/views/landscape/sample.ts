import { TEX_TEXT } from '../../core/expression/print.ts'
import { linspace } from '../../core/linear/vectors.ts'
import { type Contour, contourOf, type Grid, valuesOn } from '../../core/plane/contour.ts'
import { atShare, extent, type Frame, padded, type Point, widthOf } from '../../core/plane/frame.ts'
import { thinned } from '../../core/plane/thin.ts'
import { printConstraint } from '../../core/program/print.ts'
import { isSignConstraint } from '../../core/program/program.ts'
import { plainOf } from '../../core/words/plain.ts'
import type { LandscapeFrame } from '../../scene/geometry/landscape.ts'
import { type Outline, outlinesOf } from '../../scene/geometry/region.ts'
import type { Restriction } from '../../scene/geometry/section.ts'
import { oracleOf } from '../../scene/oracle/oracleOf.ts'
import { analysisOf } from '../../scene/oracle/solve.ts'
import { type Solved, traitsIn } from '../../scene/oracle/solved.ts'
import type { Detail, Sampler } from '../../scene/samples/sampler.ts'
import type { Objective } from '../../scene/setup/setting.ts'
import { levelsOn } from './levels.ts'

type Level = Contour & { level: number }

/** On a line there is nothing to contour, and the lists are empty. */
interface Contours {
  /** Where the objective is at most each level, highest level first. */
  bands: Level[]
  /** The level curves through the optima that are marked. */
  optima: Level[]
  /** One for each of the oracle's conditions. */
  outlines: Outline[]
  /** The points or segments of a discrete set. Null if there is none, or if they are too many to draw. */
  pieces: Point[][] | null
}

export interface Landscape extends LandscapeFrame, Contours {
  /** Whether it is of P₀, which has no values outside the ellipse h = δ. */
  isWhole: boolean
  /** The priced and then the kept constraints, as they were typed. */
  typed: { text: string; isSign: boolean }[]
}

export interface LandscapeOptions {
  objective: Objective
  zoom: Frame | null
}

const NO_CONTOURS: Contours = { bands: [], optima: [], outlines: [], pieces: null }

/** Three quarters of the grid lie in the frame, and the rest spreads far out, for a plot that is wider than it is tall. */
function warped(share: number): number {
  const beyond = Math.max(0, (Math.abs(share) - 0.75) / 0.25)
  return share / 0.75 + (2.5 * beyond ** 2 + 20 * beyond ** 8) * Math.sign(share)
}

function gridOver(frame: Frame, size: number): Grid {
  const [xs, ys] = [frame.x, frame.y].map((range) =>
    linspace(-1, 1, size).map((share) => atShare(range, (1 + warped(share)) / 2)),
  )
  return { xs, ys }
}

/** The objective's values from which a sketch's bands were traced. */
const tracedOn = new WeakMap<Level[], { grid: Grid; values: number[] }>()

/** While only a constraint moves, the last sketch's bands are still true. Keeping them is quicker, and they do not flicker. */
function stillHold(bands: Level[], { objective }: Restriction): boolean {
  const traced = tracedOn.get(bands)
  const rounding = 1e-9 * widthOf(extent(bands.map(({ level }) => level)))
  const isSame = (one: number, other: number): boolean => Object.is(one, other) || Math.abs(one - other) <= rounding
  return !!traced && valuesOn(traced.grid, objective).every((value, i) => isSame(value, traced.values[i]))
}

/** Sending and drawing the points is most of a sketch's cost, so it keeps only those that the eye would miss. */
const thin = (paths: Point[][], frame: Frame): Point[][] => paths.map((path) => thinned(path, frame, 1e-3))

function contoursOf(
  solved: Solved,
  plane: Restriction,
  frame: Frame,
  isWhole: boolean,
  detail: Detail,
  earlier?: Level[],
): Contours {
  const [{ hasMu, isExercise, isDiscrete, isLinear }, { x, local, opposite }] = [traitsIn(solved), solved.answer]
  const grid = gridOver(frame, detail ? 120 : 28)
  const lighter = <One extends Contour>(one: One): One =>
    detail ? one : { ...one, rings: thin(one.rings, frame), curves: thin(one.curves, frame) }
  const values = valuesOn(grid, plane.objective)
  // The straight level lines of an LP need only the grid's corners.
  const own = isLinear ? gridOver(frame, 2) : grid
  const ownValues = isLinear ? valuesOn(own, plane.objective) : values
  const contourAt = (level: number): Level =>
    lighter({ level, ...contourOf(plane.objective, own, ownValues, level, isLinear ? undefined : 0.01) })
  const isReused = !detail && !!earlier && stillHold(earlier, plane)
  const bands = isReused ? earlier : levelsOn(plane, frame, grid, values, isWhole).map(contourAt)
  if (!detail && !isReused) tracedOn.set(bands, { grid, values })
  const marked = isExercise && bands.length ? [x, local?.x, opposite?.x] : []
  return {
    bands,
    optima: marked.flatMap((point) => (point ? contourAt(oracleOf(solved).objectiveAt(point)) : [])),
    outlines: (hasMu ? [] : outlinesOf(plane.limits, grid)).map((one) =>
      detail ? one : { ...lighter(one), boundary: thin(one.boundary, frame) },
    ),
    pieces: isDiscrete
      ? ([0.8, 0.1].reduce(
          (found: Point[][] | null | undefined, room) =>
            found ?? plane.piecesIn?.({ x: padded(frame.x, room), y: padded(frame.y, room) }),
          null,
        ) ?? null)
      : null,
  }
}

function typedIn({ subject: { program } }: Solved): Landscape['typed'] {
  return [...(program?.constraints ?? []), ...(program?.kept ?? [])].map((one) => ({
    text: plainOf(printConstraint(one, TEX_TEXT)).replace(/\s+/g, ' '),
    isSign: isSignConstraint(one),
  }))
}

const sampler: Sampler<Landscape, LandscapeOptions> = {
  doing: 'Drawing the landscape',
  inputs: (solved, { objective }) => [(traitsIn(solved).variables <= 2 && solved[objective]) || solved.answer],
  *sample(solved, { objective, zoom }, detail, coarser, earlier) {
    const isWhole = objective === 'whole' && traitsIn(solved).hasMu
    const framing = analysisOf(solved).landscape(isWhole, coarser?.minima)
    yield
    const { section, window } = framing
    const plane = section.axes.length > 1 && oracleOf(solved).restrictedTo(section, isWhole)
    const contours = plane ? contoursOf(solved, plane, zoom ?? window, isWhole, detail, earlier?.bands) : NO_CONTOURS
    return { ...framing, ...contours, isWhole, typed: typedIn(solved) }
  },
}

export default sampler
