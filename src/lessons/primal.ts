import { ballOf } from '../solver/ball.ts'
import { roll } from '../solver/roll.ts'
import { formatNumber } from '../words/numbers.ts'
import { type Lesson, right, wrong } from './lesson.ts'

const tex = String.raw

export const WHY_HARD: Lesson = {
  id: 'hard',
  title: 'Why it is hard',
  hides: ['verdict', 'mu'],
  steps: [
    {
      title: 'A landscape in an ellipse',
      example: 'two-wells',
      setting: { views: ['landscape'] },
      text: tex`We want the lowest point of $$P_0(x)=\tfrac12x^{\mathsf T}Qx-f^{\mathsf T}x+\frac{g(x)}{h(x)}$$ inside the ellipse $h\ge\delta$. Stronger blue is lower. The star marks the answer: [[minimum]] at x* = [[minimiser]].`,
    },
    {
      title: 'Two wells',
      example: 'two-wells',
      setting: { views: ['landscape'] },
      text: tex`P₀ is not convex. A second well lies on the left, with its bottom at [[secondWell]]. Standing there, every small step leads uphill, just as it does at x*. Slopes alone cannot tell the two apart.`,
    },
    {
      title: 'Descent gets stuck',
      example: 'two-wells',
      setting: { views: ['landscape'], primalProbe: [-0.9, 3] },
      text: tex`Press “Descend from here”. From the upper left, x rolls downhill and stops at [[secondWell]], well above [[minimum]]. Descent finds a minimum. It cannot say whether a better one exists.`,
    },
    {
      title: 'Your turn',
      example: 'two-wells',
      setting: { views: ['landscape'], primalProbe: [0.9, 2.6] },
      text: tex`Drag x to a start from which descent gets stuck.`,
      task: {
        hint: 'A ridge runs between the wells. Start on the side away from the star.',
        judge({ scene: { model, whole }, x }) {
          const ball = ballOf(model)
          const end = ball ? roll(ball, x).end.value : whole.solution.value
          return end > whole.solution.value + 10 * whole.solution.tolerance
            ? right(
                `From there descent stops at ${formatNumber(end)}, and never learns of [[minimum]]. A proof needs a bound that holds everywhere at once.`,
              )
            : wrong(
                'From there x rolls into the deep well, to [[minimum]]. That is luck: cross the ridge and try again.',
              )
        },
      },
    },
  ],
}

export const FRACTION: Lesson = {
  id: 'fraction',
  title: 'Removing the fraction',
  hides: ['verdict'],
  steps: [
    {
      title: 'Freeze the denominator',
      example: 'two-wells',
      setting: { views: ['landscape'], objective: 'fixed', mu: 0.8 },
      text: tex`Replace $1/h$ by a number μ: $$P_\mu(x)=\tfrac12x^{\mathsf T}Qx-f^{\mathsf T}x+\mu\,g(x)$$ Keep to the dashed ellipse $h\ge1/\mu$, where $P_\mu\ge P_0$. At μ = [[mu]] the minimum is V = [[V]].`,
    },
    {
      title: 'A trade-off',
      example: 'two-wells',
      setting: { views: ['landscape', 'profile'], objective: 'fixed', mu: 4 },
      text: tex`Move μ. A larger μ gives x a larger ellipse, but charges more for g. The profile plots the result, V(μ). Here V = [[V]], and it is never below the true minimum, [[minimum]]. (The dashed curve D is the next lesson’s.)`,
    },
    {
      title: 'The best μ loses nothing',
      example: 'two-wells',
      setting: { views: ['landscape', 'profile'], objective: 'fixed' },
      fits: ({ scene, mu }) => mu === scene.whole.solution.mu,
      text: tex`At $\mu^*=1/h(x^*)$ = [[bestMu]] the dashed ellipse passes through x*, and the two objectives agree there. So $$\min P_0=\min_\mu V(\mu)$$ Both are [[minimum]], and the fraction is gone.`,
    },
    {
      title: 'Your turn',
      example: 'two-wells',
      setting: { views: ['landscape', 'profile'], objective: 'fixed', mu: 0.7 },
      text: tex`Find a μ with V(μ) below −5.35. Now V = [[V]].`,
      task: {
        hint: 'Drag along the profile toward its lowest point.',
        judge({ scene: { fixed, whole }, mu }) {
          if (fixed.solution.value < -5.35) {
            return right(
              'V = [[V]]. The profile is flat near μ* = [[bestMu]], so a rough μ does nearly as well as the best.',
            )
          }
          return wrong(
            mu < whole.solution.mu
              ? 'V = [[V]]. The ellipse is too small to hold x*: raise μ.'
              : 'V = [[V]]. The ellipse holds x*, but g costs too much: lower μ.',
          )
        },
      },
    },
  ],
}
