import type { Field } from '../problem/problem.ts'
import type { Moment } from '../scene/moment.ts'
import type { Secret, Setting } from '../scene/setting.ts'
import type { Place } from '../solver/solution.ts'

export interface Judgement {
  isRight: boolean
  feedback: string
}

export interface Task {
  hint: string
  /** The fields that the task allows to be changed. */
  mayEdit?: Field[]
  judge: (moment: Moment) => Judgement
}

/** In `text`, a hint or feedback, $…$ is TeX, $$…$$ a display, and [[name]] a live number from live.ts. */
export interface Step {
  title: string
  example: string
  setting: Partial<Setting> & Pick<Setting, 'views'>
  text: string
  /** Whether the text is still true after the controls have moved. Without it, only a change of data outdates the text. */
  fits?: (moment: Moment) => boolean
  task?: Task
}

export interface Lesson {
  /** Links name a step by this id and its number, so neither ever changes. */
  id: string
  title: string
  /** Parts of the page that speak of things which the lesson has not come to. */
  hides?: Secret[]
  steps: Step[]
}

export const hasBound = ({ probe }: Moment): boolean => typeof probe?.value === 'number'
export const summitIs =
  (place: Place) =>
  ({ scene }: Moment): boolean =>
    scene.fixed.solution.dual.place === place

export const right = (feedback: string): Judgement => ({ isRight: true, feedback })
export const wrong = (feedback: string): Judgement => ({ isRight: false, feedback })
