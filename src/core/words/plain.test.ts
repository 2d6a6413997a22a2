import { expect, test } from 'vitest'
import { plainOf } from './plain.ts'

test.each([
  [String.raw`\min\ \htmlClass{primal}{P_0(x)}=\tfrac12x^{\mathsf T}Qx-f^{\mathsf T}x`, 'min P₀(x) = ½xᵀQx − fᵀx'],
  [String.raw`-x_{1}^{2}+\frac{g(x)}{4-x^2}\le\delta`, '−x₁² + g(x)/(4 − x²) ≤ δ'],
  [String.raw`\ln(2)\cdot x^{a+1}+\beta^{\tfrac{1}{3}}`, 'ln(2)·x^(a + 1) + β^(1/3)'],
  [String.raw`\mathit{chairs}\in\{0, 1\}`, 'chairs ∈ {0, 1}'],
])('%s reads as text', (tex, text) => expect(plainOf(tex)).toBe(text))
