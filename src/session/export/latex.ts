import { SPELLED_OUT } from '../../core/problem/limits.ts'
import { asGrid, type Field, type Problem, SHAPES, statedFields } from '../../core/problem/problem.ts'
import { dataOf } from '../../core/program/subjectData.ts'
import { AT_MU } from '../../core/proof/worked/bracketSections.ts'
import type { Section } from '../../core/proof/worked/exercise.ts'
import { workedSolutionOf } from '../../core/proof/worked/solution.ts'
import { decimalTex, tupleTex } from '../../core/proof/worked/typeset.ts'
import { type Letters, namesOf } from '../../core/words/names.ts'
import { oneLine } from '../../core/words/numbers.ts'
import { texOf } from '../../core/words/symbols.ts'
import { statementOf } from '../../core/words/tex.ts'
import { workedSolution } from '../../scene/moment/worked.ts'
import { isPaper, type Solved, type SolvedPaper } from '../../scene/oracle/solved.ts'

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

const exact = (value: number): string => String(value).replace(/e\+?(-?\d+)/, tex`\times10^{$1}`)

/** A field of a problem that is too large to spell out, running on as text. */
function dataLine(field: Field, value: Problem[Field]): string {
  const symbol = field.length > 1 ? `\\${field}` : field
  const rows = asGrid(value).map((row) => row.map(exact))
  if (SHAPES[field] === 'scalar' || SHAPES[field] === 'vector') return `$${symbol} = ${tupleTex(rows.flat())}$`
  return rows.map((row, i) => `Row ${i + 1} of $${symbol}$: $${tupleTex(row)}$`).join('\n\n')
}

/** A display is set as running mathematics, so that a long one breaks across lines. */
const paragraphOf = (text: string): string =>
  text.replace(/^\$\$([^]*)\$\$$/, (_, formula) => tex`\begin{quote}$\displaystyle ${formula}$\end{quote}`)

function sectionsOf(sections: Section[]): string {
  return sections
    .map(
      ({ title, paragraphs }) =>
        tex`\subsection*{${title}}` +
        `\n${paragraphs
          .map(paragraphOf)
          .join('\n')
          .replaceAll('\\end{quote}\n\\begin{quote}', '\\\\[1ex]\n')
          .replace(/(?<=\.)\n(?=[A-Z$])/g, '\n\n')}`,
    )
    .join('\n\n')
}

/** With (P_μ) after the whole problem, when μ is not the best one. */
function paperKey({ model, whole, fixed }: SolvedPaper, letters: Letters): string {
  const { problem } = model
  const data = model.n > SPELLED_OUT ? statedFields(problem).map((field) => dataLine(field, problem[field])) : []
  const { mu } = fixed.solution
  const key = [...data, sectionsOf(workedSolutionOf(model, whole.solution, undefined, letters))].join('\n\n')
  if (mu === whole.solution.mu) return key
  return tex`${key}

\section*{The problem at $\mu = ${decimalTex(mu)}$}
${AT_MU}

${sectionsOf(workedSolutionOf(model, fixed.solution, mu))}`
}

/** An answer key. `respell` may change its symbols. */
export function latexDocument(
  name: string,
  solved: Solved,
  respell = (text: string): string => text,
  letters: Letters = 'paper',
): string {
  const { sense, objective, constraints, kept, parameters } = statementOf(solved.subject)
  const key = isPaper(solved) ? paperKey(solved, letters) : sectionsOf(workedSolution(solved, letters))
  const clauses = Object.entries({ 'subject to': constraints, keeping: kept, where: parameters }).flatMap(
    ([word, parts]) => (parts.length ? `${word} ${parts.map((one) => `$${one}$`).join(', ')}` : []),
  )
  return tex`\documentclass{article}
\usepackage{amsmath,amssymb}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\raggedright
\begin{document}
\section*{${latexText(name || 'A worked solution')}}
${{ max: 'Maximise', min: 'Minimise' }[sense] ?? 'Maximise and minimise'}
${paragraphOf(`$$${texOf(namesOf(dataOf(solved.subject), letters).whole)}=${objective}$$`)}
${clauses.length ? `${clauses.join(', ')}.` : ''}

${respell(key)}
\end{document}
`
}
