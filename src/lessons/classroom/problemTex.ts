import type { StatedProblem } from '../../core/words/tex.ts'

const tex = String.raw

/** The formula may break between its parts. */
export const listedTex = (word: string, parts: string[]): string =>
  parts.length
    ? tex`\allowbreak\quad\text{${word}}\ ${parts.map((part) => `{${part}}`).join(tex`,\allowbreak\ \ `)}`
    : ''

/** A problem in one line. */
export const problemTex = ({ sense, objective, constraints, kept, parameters }: StatedProblem): string =>
  tex`\text{${sense}}\ ${objective}` +
  listedTex('s.t.', constraints) +
  listedTex('keeping', kept) +
  listedTex('where', parameters)
