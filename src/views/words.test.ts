// What holds for the words and marks of all the views together.
import { expect, test } from 'vitest'
import { parseFormula } from '../core/program/parseFormula.ts'
import { glossaryOf } from '../core/words/glossary.ts'
import { verdictOf } from '../core/words/verdict.ts'
import { probeHint } from '../scene/moment/sentences.ts'
import { theoryOf } from '../scene/moment/theory/theorems.ts'
import { EXAMPLES } from '../testing/gallery.js'
import { palette } from '../testing/figures.js'
import { example, momentAt, sampled } from '../testing/scenes.js'
import { boundFigure } from './bound/figure.ts'
import { describeBound } from './bound/words.ts'
import { curveFigure } from './curve/figure.ts'
import { describeCurve } from './curve/words.ts'
import { domainFigure } from './domain/figure.ts'
import { describeDomain } from './domain/words.ts'
import { landscapeFigure } from './landscape/figure.ts'
import { describeLandscape, landscapeHint } from './landscape/words.ts'
import { muFigure } from './profile/ofMu.ts'
import { describeProfile } from './profile/words.ts'
import { statementLines } from './statement/words.ts'
import { supportFigure } from './support/figure.ts'
import { describeSupport, supportHint } from './support/words.ts'
import { homeCamera } from './surface/camera.ts'
import { cubeOf } from './surface/figure.ts'
import { surfaceMarks } from './surface/marks.ts'
import { describeSurface } from './surface/words.ts'

/** All the text that the flat views and the theory would show. */
function wordsOn(moment) {
  const { solved, traits, objective } = moment
  const { hasWell, hasMu } = traits
  const [slice, curve] = [
    sampled('scene/samples/slice', solved),
    sampled('scene/samples/curve', solved, { zoom: null, at: 0 }, 0),
  ]
  const surface = hasWell && sampled('scene/samples/mesh', solved, undefined, 0)
  const landscape = sampled('views/landscape', solved, { objective, zoom: null }, 0)
  const figures = [
    landscapeFigure({ ...moment, landscape, slice, kktPoints: null }, null, palette),
    boundFigure(moment, slice, palette),
    curveFigure(moment, curve, [], palette),
    supportFigure(moment, sampled('scene/samples/values', solved, { zoom: null, at: 0 }, 0), 0, palette),
    hasWell && domainFigure(moment, { surface, patch: null, kktPoints: [] }, palette),
    hasMu && muFigure(moment, sampled('views/profile', solved, null, 0), palette),
  ].filter(Boolean)
  const marks = figures.map((figure) => figure.marks(figure.axes.frame))
  if (hasWell) {
    marks.push(surfaceMarks(moment, surface, cubeOf(surface, moment.oracle), homeCamera([], surface.frame), palette))
  }
  const sentences = [
    describeLandscape,
    landscapeHint,
    describeBound,
    describeCurve,
    describeSupport,
    supportHint,
    probeHint,
    ...(hasWell ? [describeDomain, describeSurface] : []),
  ]
  return {
    spots: marks.flatMap(({ spots }) => spots),
    text: [
      ...figures.flatMap(({ axes }) => [axes.xTitle, axes.yTitle]),
      ...marks.flatMap(({ spots, note }) => [note, ...spots.filter((spot) => !spot.isMinor).map((spot) => spot.label)]),
      ...[...sentences, ...(hasMu ? [describeProfile] : [])].map((describe) => describe(moment, null)),
      ...statementLines(moment).flatMap(Object.values),
    ].join('\n'),
  }
}

const PROBES = [null, [4, 3], [0, -9], [-1, 3]]

test.each(EXAMPLES.filter(({ problem }) => problem.rung))(
  '$id speaks of nothing that its rung lacks',
  ({ problem }) => {
    for (const dualProbe of PROBES) {
      const moment = momentAt(problem, { dualProbe, showsGradients: true })
      const theory = theoryOf(moment, null).theorems.flatMap((theorem) => [
        theorem.statement,
        theorem.proof,
        ...Object.values(theorem.check()),
      ])
      const text = [
        wordsOn(moment).text,
        ...theory,
        ...Object.values(glossaryOf(moment.traits)),
        ...Object.values(verdictOf(moment.solved.fixed.solution, problem.rung)),
      ].join()
      expect(text).not.toMatch(problem.rung === 'well' ? /[μδ]|\\mu|P₀/ : /[μδςξΞλ]|\\mu|\\varsigma|P₀/)
    }
  },
)

test('a problem’s own variables are used', () => {
  const { text } = wordsOn(momentAt(parseFormula('min s*t + t s.t. s^2 + t^2 <= 1'), { primalProbe: [0, 0] }))
  expect([/\(s\*, t\*\)/.test(text), /x/.test(text.replace(/\w\w+/g, ''))]).toEqual([true, false])
})

test.each(['two-wells', 'duality-gap', 'indefinite', 'blackboard-gap'])(
  'on %s, what a lesson hides is nowhere to be seen',
  (id) => {
    const open = momentAt(example(id))
    const { text, spots } = wordsOn(momentAt(example(id), {}, { hidden: ['minimum', 'maximiser'] }))
    const { value, dualValue, dualPoint } = open.figures
    for (const secret of [value, dualValue, dualPoint]) {
      expect(wordsOn(open).text).toContain(secret)
      expect(text).not.toMatch(new RegExp(`${secret.replace(/[().]/g, '\\$&')}(?![\\d.]\\d)`))
    }
    expect(spots.filter(({ shape, label }) => /star|square/.test(shape) || /local|touch/.test(label ?? ''))).toEqual([])
  },
)

test('a hidden bound is a question mark', () => {
  const setting = { dualProbe: [0.6, 0] }
  const texts = [[], ['bound']].map((hidden) => wordsOn(momentAt(example('active'), setting, { hidden })).text)
  expect(texts.map((text) => /3\.775|1\.22/.test(text))).toEqual([true, false])
})
