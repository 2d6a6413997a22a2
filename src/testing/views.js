// Every flat view that a problem offers, drawn as its tile would draw it.
import { viewsFor } from '../scene/setup/views.ts'
import { boundFigure } from '../views/bound/figure.ts'
import { fallsFigure } from '../views/curve/falls.ts'
import { curveFigure } from '../views/curve/figure.ts'
import { domainFigure } from '../views/domain/figure.ts'
import { landscapeFigure } from '../views/landscape/figure.ts'
import { saddleFigure } from '../views/saddle/figure.ts'
import { supportFigure } from '../views/support/figure.ts'
import { tangentFigure } from '../views/tangent/figure.ts'
import { palette } from './figures.js'
import { sampled } from './scenes.js'

const FIGURES = {
  landscape(moment, take) {
    const landscape = take('views/landscape', { objective: moment.objective, zoom: null })
    const slice = moment.topics.includes('slice') ? take('scene/samples/slice') : null
    return landscapeFigure({ ...moment, landscape, slice, kktPoints: take('scene/samples/kkt') }, null, palette)
  },
  domain: (moment, take) =>
    domainFigure(moment, { surface: take('scene/samples/mesh', moment.pair), patch: null, kktPoints: [] }, palette),
  curve(moment, take) {
    const curve = take('scene/samples/curve', { zoom: null, at: moment.picked })
    return curve.falls
      ? fallsFigure(moment, curve, palette)
      : curveFigure(moment, curve, take('scene/samples/kkt'), palette)
  },
  bound: (moment, take) => boundFigure(moment, take('scene/samples/slice'), palette),
  support: (moment, take) =>
    supportFigure(moment, take('scene/samples/values', { zoom: null, at: moment.picked }), 0, palette),
  saddle: (moment, take) => saddleFigure(moment, take('views/saddle'), palette),
  tangent: (moment) => tangentFigure(moment, palette),
}

export function figuresFor(moment, detail = 1) {
  const take = (name, options) => sampled(name, moment.solved, options, detail)
  return viewsFor(moment.traits).flatMap(({ id }) => (FIGURES[id] ? [[id, FIGURES[id](moment, take)]] : []))
}
