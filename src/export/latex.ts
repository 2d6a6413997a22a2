import { asGrid, type Field, FIELDS, type Problem, SHAPES } from '../problem/problem.ts'
import { type Outcome, outcomeOf, type Solution } from '../solver/solution.ts'
import { formatNumber, oneLine } from '../words/numbers.ts'

const tex = String.raw

const GREEK = Object.fromEntries(
  'α alpha β beta γ gamma δ delta ε varepsilon θ theta λ lambda μ mu ξ xi π pi ρ rho σ sigma ς varsigma τ tau φ varphi ω omega Δ Delta Ξ Xi Σ Sigma Ω Omega'
    .split(/ (?=\P{ASCII})/u)
    .map((pair) => [pair[0], `$\\${pair.slice(2)}$`]),
)
const SPELLED: Record<string, string> = {
  ...GREEK,
  '\\': tex`\textbackslash{}`,
  '~': tex`\textasciitilde{}`,
  '^': tex`\textasciicircum{}`,
  '<': tex`\textless{}`,
  '>': tex`\textgreater{}`,
  '|': tex`\textbar{}`,
  '"': tex`\texttt{"}`,
  '`': tex`\textasciigrave{}`,
  '-': '-{}',
}
/** What plain pdfLaTeX sets without another font. */
const SAFE = /[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿČčĚěŁłŃńŘřŚśŠšŽžŐőŰűŒœ‘’“”–—]/

/** Text that typesets as itself. A character that pdfLaTeX lacks appears as its code point. */
export function latexText(text: string): string {
  const spelled = (character: string): string => {
    if ('#$%&_{}'.includes(character)) return `\\${character}`
    const code = character.codePointAt(0)?.toString(16).toUpperCase()
    return SPELLED[character] ?? (SAFE.test(character) ? character : `{[U+${code}]}`)
  }
  return [...oneLine(text).normalize('NFC')].map(spelled).join('')
}

const mathNumber = (text: string): string => text.replaceAll('−', '-').replace(/e\+?(-?\d+)/, tex`\times10^{$1}`)
const exact = (value: number): string => mathNumber(String(value))
const rounded = (value: number, noise = 0): string => mathNumber(formatNumber(value, 7, noise))
const inline = (entries: string[]): string => `$(${entries.join(tex`,\allowbreak\ `)})$`

function dataLine(field: Field, value: Problem[Field]): string {
  const symbol = SHAPES[field] === 'scalar' ? `\\${field}` : field
  const rows = asGrid(value).map((row) => row.map(exact))
  if (typeof value === 'number') return `$${symbol} = ${exact(value)}$`
  if (rows.length <= 12 && rows.every((row) => row.length <= 10 && row.join('xxx').length < 70)) {
    return tex`$${symbol} = \begin{bmatrix} ${rows.map((row) => row.join(' & ')).join(' \\\\ ')} \end{bmatrix}$`
  }
  // Too large for brackets on a page, so it runs on as text.
  if (SHAPES[field] === 'vector') return `\n\n$${symbol} =$ ${inline(rows.flat())}`
  return rows.map((row, i) => `\n\nRow ${i + 1} of $${symbol}$: ${inline(row)}`).join('')
}

function workedSolution(solution: Solution): string {
  const { dual, value, x, tolerance, nodes, lowerBound, multiplicity, minimisers } = solution
  const [minimum, bound] = [value, dual.value].map((number) => rounded(number, tolerance))
  const point = tex`$(\varsigma,\sigma) = (${rounded(dual.varsigma ?? 0)},\ ${rounded(dual.sigma ?? 0)})$`
  const reached = tex`With $\mu = ${rounded(dual.mu)}$ the dual reaches $${bound}$ at ${point}`
  const reasons: Record<Outcome, string> = {
    perfect: tex`${reached}, where the least eigenvalue of $G$ is $${rounded(dual.leastEigenvalue ?? 0)}$. So $\hat x = G^{-1}(f - \sigma b)$ is the global minimiser, and there is no gap.`,
    singular: tex`${reached}, where $G$ is singular. A solution of $Gx = f - \sigma b$ is feasible and has the same value, so there is no gap.`,
    gap: tex`${reached}, where $G$ is singular. This leaves a duality gap of $${rounded(value - dual.value)}$. Branch and bound, with ${nodes} bounds, proves the minimum.`,
    'single-point': tex`Only the centre $H^{-1}b$ is feasible. The dual approaches its value as $\sigma \to \infty$.`,
    unproved: tex`${reached}. The work limit was reached with the lower bound at $${rounded(lowerBound)}$, so what follows is the best point found, and is not proved.`,
  }
  const points = (multiplicity === 'several' ? minimisers : [x]).map(
    (one) => `$x^* =$ ${inline(one.map((entry) => rounded(entry)))}`,
  )
  const others = multiplicity === 'infinite' ? ' and at infinitely many other points' : ''
  return tex`${reasons[outcomeOf(solution)]}

The minimum is $${minimum}$, at ${points.join(' and at ')}${others}, with $\mu = ${rounded(solution.mu)}$.`
}

/** A document with the problem and its solution, and that of (P_μ) when μ is not the best one. */
export function latexDocument(problem: Problem, whole: Solution, fixed: Solution): string {
  const atMu = tex`
\subsection*{Solution of $(P_\mu)$ at $\mu = ${rounded(fixed.mu)}$}
${workedSolution(fixed)}
`
  return tex`\documentclass{article}
\usepackage{amsmath}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\raggedright
\begin{document}
\section*{${latexText(problem.name || 'A fractional program')}}
Minimise
\[ P_0(x) = \tfrac12 x^\top Q x - f^\top x + \frac{g(x)}{h(x)} \quad \text{over } h(x) \ge \delta, \]
where $g(x) = \tfrac12 \bigl(\tfrac12 \lVert Bx \rVert^2 - \lambda\bigr)^2$, $h(x) = \tfrac12 x^\top H x - b^\top x$, and

${FIELDS.map((field) => dataLine(field, problem[field])).join(',\\quad\n')}.

\subsection*{The canonical dual}
Replacing $g/h$ by $\mu g$, over $h \ge 1/\mu$, gives $(P_\mu)$; its least minimum over $\mu$ is that of $P_0$.
With $G = Q + \mu\varsigma B^\top B - \sigma H$, each point with $\varsigma \ge -\lambda$, $\sigma \ge 0$ and $G \succ 0$ bounds $(P_\mu)$ from below by
\[ P_\mu^d(\varsigma,\sigma) = -\tfrac12 (f - \sigma b)^\top G^{-1} (f - \sigma b) - \mu\lambda\varsigma - \tfrac12 \mu\varsigma^2 + \sigma/\mu. \]

\subsection*{Solution}
The least, over $\mu$, of the dual's supremum bounds the whole problem.
${workedSolution(whole)}
${fixed.mu === whole.mu ? '' : atMu}\end{document}
`
}
