import { refuse } from '../problem.ts'

const PROMPT = /^ *(?:>>>?|julia>|octave:\d+>|>|In ?\[\d+\]:=?)(?: |$)/
const CONTINUATION = /^ *(?:\.\.\.:?|\+)(?: |$)/
/** R Markdown and reprex put these before each line of output. */
const OUTPUT_MARK = /^(?:##|#>) (?= *\[)/

const depthOf = (line: string): number => line.split(/[[({]/).length - line.split(/[\])}]/).length

/** What a console printed, or failing that what was typed at its prompt. Other text comes back as it is. */
export function withoutPrompts(text: string): string {
  const typed: string[] = []
  const printed: string[] = []
  let depth = 0
  let hasTypedSince = false
  for (const line of text.split('\n')) {
    if (depth > 0 || PROMPT.test(line)) {
      const command = line.replace(depth > 0 ? CONTINUATION : PROMPT, '')
      depth += depthOf(command)
      typed.push(command)
      hasTypedSince ||= printed.length > 0 && !!command.trim()
    } else if (line.trim()) {
      if (hasTypedSince) refuse('The text holds the output of more than one command.')
      printed.push(line.replace(OUTPUT_MARK, ''))
    }
  }
  return (printed.length ? printed : typed).filter((line) => !/^(?:import|from) \w/.test(line)).join('\n')
}
