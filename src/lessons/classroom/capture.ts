// Adding the screen to a lesson's text, as a step.
import { hasSameProblem } from '../../scene/setup/draft/draft.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'
import type { Session } from '../../session/state/session.ts'
import { versionIn } from '../format/front.ts'
import type { Lesson } from '../format/lesson.ts'
import { sceneYaml } from '../format/sceneYaml.ts'
import { namesProblem } from '../format/step.ts'

const TITLE = 'A new step'

const offsetOf = (text: string, line: number): number =>
  text
    .split('\n')
    .slice(0, line - 1)
    .reduce((sum, one) => sum + one.length + 1, 0)

/**
 * The step goes after the one on screen. With a problem of its own it goes on past the steps that inherit theirs, which
 * it would otherwise change. `lesson` is null if the text cannot be read. `title` is where its title starts and ends.
 */
export function capturedStep(
  text: string,
  lesson: Lesson | null,
  session: Pick<Session, keyof Setup | 'start'>,
): { from: number; to: number; insert: string; title: [number, number] } {
  const steps = lesson?.steps ?? []
  const shown = steps.findIndex(({ id }) => id === session.lesson?.step)
  const inherits = shown >= 0 && !!session.start && hasSameProblem(session.start.draft, session.draft)
  const following = steps.find(
    (step, i) => shown >= 0 && i > shown && step.staging.line > step.line && (inherits || namesProblem(step)),
  )
  const at = following ? offsetOf(text, following.line) : text.length
  let count = 1
  while (text.includes(`{#step-${count}}`)) count++
  const from = text.slice(0, at).trimEnd().length
  const format = steps[0]?.staging ?? { version: versionIn(text), letters: 'textbook' }
  const scene = sceneYaml(session, !inherits, steps[shown]?.hide, format)
  const opening = '\n\n## '
  return {
    from,
    to: at,
    insert: `${opening}${TITLE} {#step-${count}}\n\n\`\`\`scene\n${scene}\`\`\`\n\nSay what to look at.\n\n`,
    title: [from + opening.length, from + opening.length + TITLE.length],
  }
}
