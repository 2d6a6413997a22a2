import type { Letters } from '../../core/words/names.ts'
import type { PartialMultipliers } from '../oracle/oracle.ts'

/** Whether the primal is P₀ or P_μ. */
export type Objective = 'whole' | 'fixed'

export interface LessonPlace {
  id: string
  /** The step's id; empty for the first. */
  step: string
  /** The Markdown, unless the lesson is built in. */
  source?: string
}

/** The data of the pictures in a lesson's text. */
export const PICTURE_DATA = /(?<=data:image\/(?:png|jpeg);base64,)[A-Za-z\d+/=]+/g

export const withoutPictures = (source: string): string => source.replace(PICTURE_DATA, '')

/** What is on screen besides the problem. */
export interface Setting {
  /** Null follows μ*. */
  mu: number | null
  /** Null stays at the maximiser. */
  dualProbe: PartialMultipliers | null
  /** Null stays at the minimiser. */
  primalProbe: number[] | null
  /** The multiplier of the dual function and of the supporting line, and the two of the domain, by their places. Null leaves the choice. */
  picked: number | null
  pair: [number, number] | null
  /** `lambda` is the paper's letters with λ for σ. A problem that is given by its matrices has the paper's in any case. */
  letters: Letters | 'lambda'
  /** Which views are the usual ones: the few that answer the exercise, or up to six. The paper's problem always has six. */
  layout: 'exercise' | 'overview'
  objective: Objective
  muAxis: 'mu' | 'inverse'
  /** The parameter that the profile is plotted against; null for the first. */
  parameter: string | null
  /** Whether the supporting line is drawn level; null leaves that to the size of the gap. */
  isLevelled: boolean | null
  /** The step size of dual ascent, whose controls then show in the dual's views; null hides them. */
  ascentStep: number | null
  /** Whether the landscape shows the gradients at the probe, and the KKT conditions. */
  showsGradients: boolean
  /** How many of the solver's splits are shown; null for none. */
  splits: number | null
  /** The ids of the chosen views; null for the usual ones. */
  views: string[] | null
  maximised: string | null
  lesson: LessonPlace | null
}

export const DEFAULT_SETTING: Setting = {
  mu: null,
  dualProbe: null,
  primalProbe: null,
  picked: null,
  pair: null,
  letters: 'textbook',
  layout: 'exercise',
  objective: 'whole',
  muAxis: 'mu',
  parameter: null,
  isLevelled: null,
  ascentStep: null,
  showsGradients: false,
  splits: null,
  views: null,
  maximised: null,
  lesson: null,
}

export const SETTING_KEYS = Object.keys(DEFAULT_SETTING) as (keyof Setting)[]

/** What one view is about, and the others then show too. */
export type Topic = 'dual' | 'slice' | 'iterates' | 'ridge' | 'kkt'
