import { noBound } from '../scene/sentences.ts'
import { hasBound, type Lesson, right, summitIs, wrong } from './lesson.ts'

const tex = String.raw
const LOW_PROBE = { varsigma: 1.1, sigma: 2.2 }

export const WEAK: Lesson = {
  id: 'weak',
  title: 'Weak duality',
  steps: [
    {
      title: 'Two multipliers make a bowl',
      example: 'two-wells',
      setting: { views: ['domain', 'bound'], dualProbe: LOW_PROBE },
      fits: hasBound,
      text: tex`Replace $g=\tfrac12\xi^2$ by its tangent at ξ = ς, and price the constraint at σ ≥ 0: $$\begin{aligned}\Xi={}&\tfrac12x^{\mathsf T}Qx-f^{\mathsf T}x\\&+\mu(\varsigma\xi-\tfrac12\varsigma^2)-\sigma(h-\tfrac1\mu)\end{aligned}$$ Both changes only lower P_μ at a feasible x. The plot shows a slice through the two wells: the quadratic Ξ lies under P_μ.`,
    },
    {
      title: 'The bowl’s bottom is a floor',
      example: 'two-wells',
      setting: { views: ['domain', 'bound'], dualProbe: LOW_PROBE },
      fits: hasBound,
      text: tex`A bowl is easy to minimise. Its lowest value is the dual function: $$P_\mu^d(\varsigma,\sigma)=\min_x\Xi\le V(\mu)$$ Drag the probe in the Dual domain. The floor is now [[bound]], and it never passes V = [[V]].`,
    },
    {
      title: 'Three terms, none negative',
      example: 'two-wells',
      setting: {
        views: ['landscape', 'domain', 'terms'],
        objective: 'fixed',
        dualProbe: LOW_PROBE,
        primalProbe: [-0.8, 1.6],
      },
      fits: hasBound,
      text: tex`Why? The height from the floor, [[bound]], up to P_μ(x) = [[height]] is the sum of three terms. Drag either point. While x is feasible and the probe is in S_μ⁺, no term is negative.`,
    },
    {
      title: 'No bowl, no floor',
      example: 'two-wells',
      setting: { views: ['domain', 'bound'], dualProbe: { varsigma: 0.1, sigma: 1 } },
      text: tex`The curvature of Ξ is the matrix $$G=Q+\mu\varsigma B^{\mathsf T}B-\sigma H$$ Past the line ∂S_μ⁺, G has a negative eigenvalue. Ξ turns over and has no bottom. That is why the dual keeps to S_μ⁺.`,
    },
    {
      title: 'Your turn',
      example: 'two-wells',
      setting: { views: ['domain', 'bound'], dualProbe: LOW_PROBE },
      text: tex`Drag the probe until the bound is above −5.5. Now it is [[bound]].`,
      task: {
        hint: 'Cross the level curves toward the strongest orange, and stay clear of the purple line.',
        judge({ probe, setting, scene, mu, names }) {
          if (mu !== scene.whole.solution.mu) return wrong('This task is for the best μ. Press “Return to μ*”.')
          if (!probe || !setting.dualProbe) return wrong('That is the solver’s own answer. Drag the probe yourself.')
          if (probe.value === null) return wrong(`The probe is outside S_μ⁺. ${noBound(probe.standing, names)?.reason}`)
          return probe.value > -5.5
            ? right('You have proved that no feasible x has P_μ below [[bound]], without looking at any of them.')
            : wrong('[[bound]] is a true floor, but a low one. Keep climbing.')
        },
      },
    },
  ],
}

export const STRONG: Lesson = {
  id: 'strong',
  title: 'Strong duality',
  steps: [
    {
      title: 'One hill',
      example: 'two-wells',
      setting: { views: ['surface', 'domain', 'steps'] },
      fits: ({ scene }) => scene.fixed.solution.dual.sigma !== null,
      text: tex`The best floor is the highest. P_μᵈ is concave, so unlike the landscape it has no false summit. Play the solver’s steps: it simply climbs, to D = [[D]] at (ς,σ) = [[maximiser]].`,
    },
    {
      title: 'The floor touches',
      example: 'two-wells',
      setting: { views: ['bound', 'landscape', 'domain', 'terms'], objective: 'fixed' },
      fits: ({ scene }) => scene.fixed.solution.dual.sigma !== null,
      text: tex`At the summit all three terms vanish at x̂, the bottom of the bowl. So $$P_\mu(\hat x)=P_\mu^d$$ Both are [[D]]. A feasible point that lies on a floor is a global minimiser. That is the proof descent could not give.`,
    },
    {
      title: 'An active constraint',
      example: 'two-wells',
      setting: { views: ['landscape', 'domain'], objective: 'fixed', mu: 1 },
      fits: summitIs('interior'),
      text: tex`Here the summit has σ = [[sigma]]. The term $\sigma\,(h-1/\mu)$ must vanish, so a positive price puts x* on the dashed ellipse: h(x*) = [[hAtBest]], and 1/μ = [[level]].`,
    },
    {
      title: 'An idle constraint',
      example: 'convex',
      setting: { views: ['landscape', 'domain'], objective: 'fixed', mu: 1.2 },
      fits: summitIs('slack'),
      text: tex`In this problem x* lies inside the dashed ellipse: h(x*) = [[hAtBest]], above 1/μ = [[level]]. The same term now forces the price to zero, and the summit sits on the edge σ = 0.`,
    },
    {
      title: 'Your turn',
      example: 'convex',
      setting: { views: ['landscape', 'domain'], objective: 'fixed', mu: 0.42 },
      text: tex`Move μ until the constraint falls idle. Its price is now σ = [[sigma]].`,
      task: {
        hint: 'Give x more room than it wants. Watch the star in the Dual domain sink to σ = 0.',
        judge({ scene }) {
          const { place } = scene.fixed.solution.dual
          if (place === 'slack') {
            return right('σ = 0. The ellipse has outgrown x*, and a constraint that does not bind costs nothing.')
          }
          return wrong(
            place === 'unattained'
              ? 'At μ₀ the ellipse is a single point. Raise μ.'
              : 'σ = [[sigma]], so x* still presses on the ellipse. Raise μ.',
          )
        },
      },
    },
  ],
}
