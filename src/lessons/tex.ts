import katex from 'katex'
import { quoted } from '../problem/characters.ts'
import { refuse } from '../problem/problem.ts'
import { LESSON_LIMITS } from './lesson.ts'

/** Macros can double their text at each expansion, so a lesson may define none. */
const DEFINITION = /\\(?:[gex]?def|(?:future)?let|(?:re)?newcommand|providecommand|global)(?![a-zA-Z])/
/** These reach outside the formula, and KaTeX would only print them in red. */
const OUTWARD = /\\(?:href|url|includegraphics|html(?:Class|Id|Style|Data))(?![a-zA-Z])/

/** Someone else's TeX as HTML. Throws a ProblemError if it is wrong or asks for too much. */
export function typesetUntrusted(tex: string, isDisplay: boolean): string {
  if (tex.length > LESSON_LIMITS.tex) refuse(`A formula is past the limit of ${LESSON_LIMITS.tex} characters.`)
  const [forbidden] = DEFINITION.exec(tex) ?? OUTWARD.exec(tex) ?? []
  if (forbidden) refuse(`A lesson cannot use ${forbidden}.`)
  try {
    return katex.renderToString(`${isDisplay ? '\\displaystyle ' : ''}${tex}`, {
      trust: false,
      strict: false,
      maxSize: 10,
      maxExpand: 500,
    })
  } catch (error) {
    refuse(
      `The formula ${quoted(tex)} cannot be typeset: ${error instanceof katex.ParseError ? error.rawMessage : 'it is nested too deeply'}.`,
    )
  }
}
