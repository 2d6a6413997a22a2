import { EXAMPLES } from '../gallery/examples.ts'
import type { Objective } from '../sampling/scene.ts'
import type { DualPoint } from '../solver/dual.ts'
import { type Cells, type Draft, draftOf, hasSameCells } from './draft.ts'

export const VIEW_TITLES = {
  landscape: 'Primal landscape',
  domain: 'Dual domain',
  surface: 'Dual surface',
  bound: 'Lower bound',
  profile: 'μ-profile',
  terms: 'Three terms',
  steps: 'Solver steps',
  gapMap: 'Gap map',
} as const

export type ViewId = keyof typeof VIEW_TITLES
export const VIEW_IDS = Object.keys(VIEW_TITLES) as ViewId[]

export interface LessonPlace {
  id: string
  /** From 1. */
  step: number
}

/** What is on screen besides the problem. */
export interface Setting {
  /** Null follows μ*. */
  mu: number | null
  /** Null stays at the maximiser. */
  dualProbe: DualPoint | null
  /** Null stays at the minimiser. */
  primalProbe: number[] | null
  objective: Objective
  muAxis: 'mu' | 'inverse'
  /** How many of the solver's splits the landscape shows; null for none. */
  splits: number | null
  views: ViewId[]
  maximised: ViewId | null
  lesson: LessonPlace | null
}

/** All that a link restores and that undo covers. */
export interface Session extends Setting {
  draft: Draft
}

export const DEFAULT_SETTING: Setting = {
  mu: null,
  dualProbe: null,
  primalProbe: null,
  objective: 'whole',
  muAxis: 'mu',
  splits: null,
  views: ['landscape', 'domain', 'surface', 'bound', 'profile', 'terms'],
  maximised: null,
  lesson: null,
}

export function isShown({ views, maximised }: Setting, id: ViewId): boolean {
  return maximised ? id === maximised : views.includes(id)
}

/** Whether any chosen view deals with dual points. If none does, the landscape keeps quiet about them. */
export function showsDual({ views }: Setting): boolean {
  return views.some((id) => id !== 'landscape' && id !== 'profile' && id !== 'gapMap')
}

const EXAMPLE_DRAFTS = new Map(EXAMPLES.map(({ id, problem }) => [id, draftOf(problem)]))

export function exampleDraft(id: string): Draft | undefined {
  return EXAMPLE_DRAFTS.get(id)
}

export function exampleWithCells(cells: Cells): string | undefined {
  return [...EXAMPLE_DRAFTS].find(([, draft]) => hasSameCells(draft.cells, cells))?.[0]
}

/** The example that a draft is, name and all. */
export function exampleOf({ name, cells }: Draft): string | undefined {
  const id = exampleWithCells(cells)
  return id && exampleDraft(id)?.name === name ? id : undefined
}

export const FIRST_SESSION: Session = { ...DEFAULT_SETTING, draft: draftOf(EXAMPLES[0].problem) }
