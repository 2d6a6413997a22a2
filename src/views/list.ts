// The one place that names views. An id is also the name of the view's folder, and is part of links, so it never changes.
import type { Setting, Topic } from '../scene/setting.ts'

export interface View {
  id: string
  title: string
  /** Whether it is on the first screen. */
  isUsual?: boolean
  /** What the other views also show while this one is chosen. */
  topics?: Topic[]
  /** In one column it goes last, which brings each probe next to the view that it moves. */
  isAside?: boolean
  /** Once shown it is only ever hidden, because browsers are slow to take back a WebGL context. */
  staysMounted?: boolean
}

export const VIEWS: View[] = [
  { id: 'landscape', title: 'Primal landscape', isUsual: true },
  { id: 'domain', title: 'Dual domain', isUsual: true, topics: ['dual'] },
  { id: 'surface', title: 'Dual surface', isUsual: true, topics: ['dual'], isAside: true, staysMounted: true },
  { id: 'bound', title: 'Lower bound', isUsual: true, topics: ['dual', 'slice'] },
  { id: 'profile', title: 'μ-profile', isUsual: true, isAside: true },
  { id: 'terms', title: 'Three terms', isUsual: true, topics: ['dual'] },
  { id: 'steps', title: 'Solver steps', topics: ['dual', 'iterates'] },
  { id: 'gapMap', title: 'Gap map', isAside: true },
]

export const VIEW_IDS = VIEWS.map((view) => view.id)

export function chosenViews({ views }: Pick<Setting, 'views'>): View[] {
  return views?.flatMap((id) => VIEWS.filter((view) => view.id === id)) ?? VIEWS.filter((view) => view.isUsual)
}

export function topicsOf(setting: Pick<Setting, 'views'>): Topic[] {
  return chosenViews(setting).flatMap((view) => view.topics ?? [])
}

/** The choice of views with one turned on or off. */
export function toggled(setting: Pick<Setting, 'views'>, view: View): Setting['views'] {
  const chosen = chosenViews(setting)
  const next = VIEWS.filter((other) => chosen.includes(other) !== (other === view))
  const usual = chosenViews({ views: null })
  return next.length === usual.length && usual.every((one) => next.includes(one)) ? null : next.map(({ id }) => id)
}
