// The one place that names views. An id is also the name of the view's folder, and is part of links, so it never changes.
import type { Secret } from './secrets.ts'
import type { Setting, Topic } from './setting.ts'
import { multiplierCount, type Traits } from './traits.ts'

export interface View {
  id: string
  title: string
  /** Another title, which it has for some problems. */
  otherTitle?: { text: string; when: (traits: Traits) => boolean }
  /** What a problem must have for it to mean something. */
  needs?: (traits: Traits) => boolean
  /** When it is among the six or so views of an overview. */
  isUsual?: (traits: Traits) => boolean
  /** What the other views also show while this one is chosen. */
  topics?: Topic[]
  /** What it cannot be shown without giving away. */
  tells?: Secret[]
  /** In one column it goes last, which brings each probe next to the view that it moves. */
  isAside?: boolean
  /** Once shown it is only ever hidden, because browsers are slow to take back a WebGL context. */
  staysMounted?: boolean
  /** It is worked out only once the data rests, so it cannot follow a sweep. */
  isLate?: boolean
}

const ANSWERS: Secret[] = ['minimum', 'maximiser']

const always = (): boolean => true
const hasPrice = (traits: Traits): boolean => multiplierCount(traits) > 0
const hasSurface = (traits: Traits): boolean => multiplierCount(traits) > 1 && traits.hasDual
const hasTwoAtMost = (traits: Traits): boolean => traits.constraints < 2 || !hasSurface(traits)

export const VIEWS: View[] = [
  { id: 'landscape', title: 'Primal landscape', isUsual: always },
  { id: 'domain', title: 'Dual domain', needs: hasSurface, isUsual: always, topics: ['dual'] },
  {
    id: 'curve',
    title: 'Dual function',
    needs: hasPrice,
    isUsual: (traits) => !hasSurface(traits),
    topics: ['dual', 'ridge'],
  },
  {
    id: 'surface',
    title: 'Dual surface',
    needs: hasSurface,
    isUsual: always,
    topics: ['dual'],
    isAside: true,
    staysMounted: true,
  },
  {
    id: 'bound',
    title: 'Lower bound',
    otherTitle: { text: 'Upper bound', when: ({ isMaximum }) => isMaximum },
    needs: hasPrice,
    isUsual: hasTwoAtMost,
    topics: ['dual', 'slice'],
  },
  {
    id: 'profile',
    title: 'μ-profile',
    otherTitle: { text: 'Parameter profile', when: ({ hasMu }) => !hasMu },
    needs: ({ hasMu, hasParameters }) => hasMu || hasParameters,
    isUsual: ({ hasMu }) => hasMu,
    isAside: true,
  },
  {
    id: 'support',
    title: 'Supporting line',
    needs: ({ constraints, hasValue }) => constraints > 0 && hasValue,
    isUsual: always,
    topics: ['dual', 'ridge'],
  },
  {
    id: 'sensitivity',
    title: 'Sensitivity',
    needs: ({ isLinear, constraints }) => isLinear && constraints > 0,
    tells: [...ANSWERS, 'bound'],
    isAside: true,
  },
  { id: 'statement', title: 'Statement', isUsual: ({ hasMu }) => !hasMu, tells: ['derivation'], isAside: true },
  {
    id: 'kkt',
    title: 'KKT points',
    needs: ({ isDiscrete }) => !isDiscrete,
    isUsual: (traits) => !hasSurface(traits) || traits.constraints > 1,
    topics: ['kkt'],
    tells: ANSWERS,
    isAside: true,
  },
  {
    id: 'saddle',
    title: 'Saddle',
    needs: ({ variables, constraints, hasValue }) => variables === 1 && constraints === 1 && hasValue,
    tells: ANSWERS,
  },
  {
    id: 'tangent',
    title: 'Tangent to the well',
    needs: ({ hasWell }) => hasWell,
    isUsual: ({ constraints }) => !constraints,
  },
  { id: 'terms', title: 'Three terms', needs: hasPrice, topics: ['dual'], tells: ['bound'] },
  { id: 'worked', title: 'Worked solution', tells: [...ANSWERS, 'bound', 'derivation'], isAside: true },
  {
    id: 'steps',
    title: 'Solver steps',
    needs: ({ hasMatrices }) => hasMatrices,
    topics: ['dual', 'iterates'],
    tells: ANSWERS,
  },
  {
    id: 'gapMap',
    title: 'Gap map',
    needs: ({ hasMatrices, hasWell }) => hasMatrices && hasWell,
    tells: ANSWERS,
    isAside: true,
    isLate: true,
  },
]

export const VIEW_IDS = VIEWS.map((view) => view.id)

export const viewsFor = (traits: Traits): View[] => VIEWS.filter((view) => view.needs?.(traits) ?? true)

export const viewTitle = ({ title, otherTitle }: View, traits: Traits): string =>
  otherTitle?.when(traits) ? otherTitle.text : title

type Chosen = Pick<Setting, 'views' | 'layout'>

/** The two to four views that answer an exercise. */
function exerciseViews(traits: Traits): string[] {
  const { isLinear, isDiscrete, hasDual, hasWell, hasValue, mayBeFeasible, constraints, signs } = traits
  const multipliers = multiplierCount(traits)
  if (!mayBeFeasible || !multipliers) return ['landscape', 'worked']
  if (isLinear) {
    return [
      'landscape',
      ...(hasDual && constraints - signs === 2 ? ['domain'] : []),
      'statement',
      hasValue ? 'sensitivity' : 'worked',
    ]
  }
  if (!hasDual) return ['landscape', 'worked', ...(hasValue ? ['curve'] : [])]
  if (!constraints && hasWell) return ['landscape', 'curve', 'tangent', 'worked']
  if (multipliers === 1 || (!hasWell && !isDiscrete && constraints - signs === 1)) {
    return ['landscape', 'curve', 'support', 'worked']
  }
  return ['landscape', 'domain', 'worked']
}

/** The profile takes the third place. */
const withProfile = (ids: string[], { hasParameters }: Traits): string[] =>
  hasParameters ? ids.toSpliced(2, Number(ids.length > 3), 'profile') : ids

/** The ids of the views that are shown until others are chosen. */
export const usualViews = (layout: Setting['layout'], traits: Traits): string[] =>
  layout === 'exercise' && traits.isExercise
    ? withProfile(exerciseViews(traits), traits)
    : VIEWS.flatMap((view) => (view.isUsual?.(traits) ? view.id : []))

export function chosenViews({ views, layout }: Chosen, traits: Traits): View[] {
  const available = viewsFor(traits)
  return [...new Set(views ?? usualViews(layout, traits))].flatMap((id) => available.filter((view) => view.id === id))
}

export function topicsOf(choice: Chosen, traits: Traits): Topic[] {
  return chosenViews(choice, traits).flatMap((view) => view.topics ?? [])
}

/** The choice of views with one turned on or off. */
export function toggled(choice: Chosen, traits: Traits, view: View): Setting['views'] {
  const chosen = chosenViews(choice, traits)
  const next = VIEWS.filter((other) => chosen.includes(other) !== (other === view))
  const usual = chosenViews({ ...choice, views: null }, traits)
  return next.length === usual.length && usual.every((one) => next.includes(one)) ? null : next.map(({ id }) => id)
}
