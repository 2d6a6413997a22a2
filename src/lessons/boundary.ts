import { hasBound, type Lesson, right, summitIs, wrong } from './lesson.ts'

const tex = String.raw

export const SINGULAR: Lesson = {
  id: 'singular',
  title: 'The singular boundary',
  steps: [
    {
      title: 'A cliff keeps the summit inside',
      example: 'two-wells',
      setting: { views: ['domain', 'surface', 'bound'], dualProbe: { varsigma: 0.2, sigma: 2.35 } },
      fits: hasBound,
      text: tex`Drag the probe toward ∂S_μ⁺. The bowl flattens, its bottom slides far away, and the bound plunges: it is now [[bound]]. If that happens all along the boundary, and far away too, a summit must exist inside.`,
    },
    {
      title: 'No cliff',
      example: 'twin-minimisers',
      setting: { views: ['domain', 'surface'] },
      fits: summitIs('singular'),
      text: tex`This problem is mirror-symmetric, so nothing tilts the bowl along its flat direction. The dual stays finite right up to ∂S_μ⁺, and its summit, [[D]], lies on it. There G has no inverse, and $\hat x=G^{-1}(f-\sigma b)$ means nothing.`,
    },
    {
      title: 'Twins',
      example: 'twin-minimisers',
      setting: { views: ['landscape', 'bound'], objective: 'fixed' },
      fits: summitIs('singular'),
      text: tex`With G singular, Ξ is a trough with a level line along its bottom. Here that line touches P_μ twice. There is no gap: both points are global minimisers, at [[V]].`,
    },
    {
      title: 'Your turn',
      example: 'twin-minimisers',
      setting: { views: ['landscape', 'domain'] },
      text: tex`Break the tie. Change f so that the well on the left is the only global minimiser.`,
      task: {
        hint: 'The term −fᵀx rewards moving along f. Drag the first entry of f below zero.',
        mayEdit: ['f'],
        judge({ scene }) {
          const { multiplicity, x, dual } = scene.whole.solution
          if (multiplicity !== 'unique') {
            return wrong('The twins are still tied, because f is still symmetric. Tilt it sideways.')
          }
          if (x[0] >= 0) {
            return wrong('The tie is broken, but x* = [[minimiser]] is not on the left. Tilt f the other way.')
          }
          return right(
            `x* = [[minimiser]] alone.${dual.place === 'singular' ? '' : ' The tilt brought back the cliff, which pushed the summit off the boundary.'}`,
          )
        },
      },
    },
  ],
}

export const GAP: Lesson = {
  id: 'gap',
  title: 'When duality fails',
  steps: [
    {
      title: 'Flat too soon',
      example: 'duality-gap',
      setting: { views: ['bound', 'landscape', 'domain'], mu: 1.2, objective: 'fixed' },
      fits: ({ scene }) => scene.fixed.solution.hasGap,
      text: tex`The summit is on ∂S_μ⁺ again. The slice follows the level bottom of Ξ, which this time misses x* and never touches P_μ. Lifting Ξ further would turn it over. The best floor is D = [[D]] and the minimum is V = [[V]]: a duality gap of [[gap]].`,
    },
    {
      title: 'Check one by hand',
      example: 'gap-by-hand',
      setting: { views: ['domain', 'bound'], mu: 1 },
      fits: ({ mu }) => mu === 1,
      text: tex`With one variable and μ = 1, $$G=\varsigma+\sigma-2,\quad f-\sigma b=3\sigma-3$$ Both vanish at (1, 1), so Ξ is the constant −1.5 there. No dual point does better, yet V = [[V]].`,
    },
    {
      title: 'The gap over μ',
      example: 'duality-gap',
      setting: { views: ['profile', 'bound'], mu: 2 },
      text: tex`For small μ the curves agree. Then they part. The dual alone would report [[wholeDual]] for the whole problem, but no feasible x is lower than [[minimum]]. D is always a bound, and not always the answer.`,
    },
    {
      title: 'Splitting closes it',
      example: 'duality-gap',
      setting: { views: ['landscape', 'steps'], splits: 0 },
      text: tex`Cut the ellipse across the flat direction. Each slab brings a new multiplier, and so a better floor. Step through the splits: the lowest floor is now [[splitBound]]. After [[splits]] splits it reaches [[minimum]], which proves the minimum.`,
    },
    {
      title: 'Your turn',
      example: 'duality-gap',
      setting: { views: ['gapMap'] },
      text: tex`The map shows the whole problem’s gap for each f. Change f until the gap closes. Now it is [[wholeGap]].`,
      task: {
        hint: 'Drag the point out of the green region. A strong enough tilt makes one well the clear winner.',
        mayEdit: ['f'],
        judge: ({ scene }) =>
          scene.whole.solution.hasGap
            ? wrong('A gap of [[wholeGap]] is left: the summit is still stuck on the singular boundary. Go further.')
            : right('The gap is closed. The dual reaches the minimum, [[minimum]], with no splitting.'),
      },
    },
  ],
}
