// Examples of the paper's problem, given by their matrices.
import type { Example } from './example.ts'

export const FRACTIONS: Example[] = [
  {
    id: 'two-wells',
    lookAt: 'The landscape has two wells, but the dual is a single hill. Its top gives the deeper well.',
    problem: {
      name: 'Two wells',
      Q: [
        [-3.0, 0.5],
        [0.5, 1.0],
      ],
      f: [1.5, 2.0],
      B: [
        [1.5, 0.0],
        [0.0, 1.0],
      ],
      lambda: 2,
      H: [
        [-1, 0],
        [0, -1],
      ],
      b: [0, -2],
      delta: 0.25,
    },
  },
  {
    id: 'local-trap',
    lookAt: 'Drag x to the lower right and descend. It stops at a local minimum, whose multipliers lie outside S_μ⁺.',
    problem: {
      name: 'A local trap',
      Q: [
        [-2, 1],
        [1, -1],
      ],
      f: [-0.5, 0.5],
      B: [
        [1, 0],
        [0, 1],
      ],
      lambda: 1,
      H: [
        [-1, 0],
        [0, -1],
      ],
      b: [-1, -2],
      delta: 0.5,
    },
  },
  {
    id: 'duality-gap',
    lookAt: 'The maximiser is on the singular boundary. There Ξ is flat along a line, and still lies below P_μ.',
    problem: {
      name: 'A duality gap',
      Q: [
        [-1, -1],
        [-1, 2],
      ],
      f: [-2.0, -0.5],
      B: [
        [1, 0],
        [0, 1],
      ],
      lambda: 2,
      H: [
        [-1, 0],
        [0, -1],
      ],
      b: [-1, -2],
      delta: 0.5,
    },
  },
  {
    id: 'gap-by-hand',
    lookAt: 'This one is small enough for the blackboard. Set μ to 1: the dual stops at −1.5, far below the minimum.',
    problem: {
      name: 'A gap by hand',
      Q: [[-2]],
      f: [-3],
      B: [[1]],
      lambda: 2,
      H: [[-1]],
      b: [-3],
      delta: 0.5,
    },
  },
  {
    id: 'twin-minimisers',
    lookAt: 'G is singular at the maximiser, yet there is no gap: the flat Ξ touches both wells at once.',
    problem: {
      name: 'Twin minimisers',
      Q: [
        [-2, 0],
        [0, 1],
      ],
      f: [0, 2],
      B: [
        [1, 0],
        [0, 1],
      ],
      lambda: 1,
      H: [
        [-2, 0],
        [0, -1],
      ],
      b: [0, -2],
      delta: 0.25,
    },
  },
  {
    id: 'curved-boundary',
    lookAt: 'B has one row, which bends ∂S_μ⁺. Sweep μ and watch a gap open in the profile.',
    problem: {
      name: 'A curved boundary',
      Q: [
        [-1, 1],
        [1, -1],
      ],
      f: [1, 1],
      B: [[1, 0]],
      lambda: 2,
      H: [
        [-1, 0],
        [0, -1],
      ],
      b: [-1, -2],
      delta: 0.5,
    },
  },
  {
    id: 'convex',
    lookAt: 'With λ = 0 and Q ≻ 0 there is one well and no singular boundary. Duality is perfect at every μ.',
    problem: {
      name: 'The convex case',
      Q: [
        [2, 0],
        [0, 1],
      ],
      f: [1, 2],
      B: [
        [1, 0],
        [0, 1],
      ],
      lambda: 0,
      H: [
        [-1, 0],
        [0, -1],
      ],
      b: [-1, -2],
      delta: 0.5,
    },
  },
  {
    id: 'wall',
    lookAt: 'The minimiser lies on the ellipse h = δ, so the profile falls all the way to μ* = 1/δ.',
    problem: {
      name: 'Against the wall',
      Q: [
        [-2, 1],
        [1, -1],
      ],
      f: [-0.5, 0.5],
      B: [
        [1, 0],
        [0, 1],
      ],
      lambda: 1,
      H: [
        [-1, 0],
        [0, -1],
      ],
      b: [-1, -2],
      delta: 1.5,
    },
  },
  {
    id: 'one-dimension',
    lookAt: 'With one variable, the Lower bound view shows all of P_μ, and the parabola Ξ beneath it.',
    problem: {
      name: 'One dimension',
      Q: [[-2]],
      f: [-1],
      B: [[1]],
      lambda: 4,
      H: [[-2]],
      b: [-2],
      delta: 0.5,
    },
  },
  {
    id: 'single-point',
    lookAt: 'δ equals the peak of h, so one point is feasible. The dual only tends to its value, as σ → ∞.',
    problem: {
      name: 'A single point',
      Q: [
        [-2, 1],
        [1, -1],
      ],
      f: [-0.5, 0.5],
      B: [
        [1, 0],
        [0, 1],
      ],
      lambda: 1,
      H: [
        [-1, 0],
        [0, -1],
      ],
      b: [-1, -2],
      delta: 2.5,
    },
  },
  {
    id: 'five-dimensions',
    lookAt: 'x has five entries, but the dual still has two. The landscape shows a plane through the minimiser.',
    problem: {
      name: 'Five dimensions',
      Q: [
        [-3, 1, 0, 0, 0],
        [1, -1, 1, 0, 0],
        [0, 1, 1, 1, 0],
        [0, 0, 1, 2, 1],
        [0, 0, 0, 1, 1],
      ],
      f: [1, 0, 1, 1, 2],
      B: [
        [1, 0, 0, 0, 0],
        [0, 1, 0, 0, 0],
        [0, 0, 1, 0, 0],
        [0, 0, 0, 1, 0],
        [0, 0, 0, 0, 1],
      ],
      lambda: 1,
      H: [
        [-1, 0, 0, 0, 0],
        [0, -1, 0, 0, 0],
        [0, 0, -1, 0, 0],
        [0, 0, 0, -1, 0],
        [0, 0, 0, 0, -1],
      ],
      b: [0, 0, -1, 0, -2],
      delta: 0.5,
    },
  },
]
