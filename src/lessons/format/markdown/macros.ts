// A lesson's own TeX macros. They are expanded here, within bounds, since KaTeX bounds only the number of expansions.
import { refuse } from '../../../core/problem/problem.ts'
import { LESSON_LIMITS } from '../lesson.ts'

interface Macro {
  count: number
  /** The first argument, if it is optional and left out. */
  fallback?: string
  body: string
  /** The body is one of KaTeX's own commands, saved by \let, and stays that even if a macro later takes its name. */
  isBuiltIn?: boolean
}

export type Macros = Map<string, Macro>

const renamed = (body: string): Macro => ({ count: 0, body })

/** What common packages have, and KaTeX knows by another name or can do without. */
export const usualMacros = (): Macros =>
  new Map([
    ['\\mbox', renamed('\\text')],
    ['\\mathds', renamed('\\mathbb')],
    ['\\mathbbm', renamed('\\mathbb')],
    ['\\ensuremath', renamed('')],
    ['\\xspace', renamed('')],
    ['\\qedhere', renamed('')],
    ['\\require', { count: 1, body: '' }],
  ])

/** The group or token that comes next, and where it ends. */
export function argumentAt(tex: string, from: number): [text: string, to: number] {
  let at = from
  while (/\s/.test(tex[at] ?? '')) at++
  if (tex[at] !== '{') {
    const [token] =
      /^(?:\\(?:[a-zA-Z]+|[^])|⟦[^⟧]*⟧|[^}])/u.exec(tex.slice(at, at + 220)) ?? refuse('an argument is missing')
    return [token, at + token.length]
  }
  for (let [end, depth] = [at, 0]; end < tex.length; end += tex[end] === '\\' ? 2 : 1) {
    depth += Number(tex[end] === '{') - Number(tex[end] === '}')
    if (!depth) return [tex.slice(at + 1, end), end + 1]
  }
  refuse('a { is never closed')
}

function optionAt(tex: string, from: number): [text: string | undefined, to: number] {
  const [found = '', text] = /^\s*\[([^\]]*)\]/.exec(tex.slice(from, from + 200)) ?? []
  return [text, from + found.length]
}

function definitionAt(command: string, tex: string, from: number): [name: string, macro: Macro, to: number] {
  const [name, afterName] = argumentAt(tex, from)
  const [parameters] = /^(?:\s*#\d)*\s*=?/.exec(tex.slice(afterName, afterName + 40)) as string[]
  const [count = String(parameters.split('#').length - 1), afterCount] = optionAt(tex, afterName + parameters.length)
  const [fallback, afterFallback] = optionAt(tex, afterCount)
  const [text, to] = argumentAt(tex, afterFallback)
  if (!/^\s*\\(?:[a-zA-Z]+|[^])\s*$/.test(name) || !/^\d$/.test(count)) refuse(`this ${command} is not understood`)
  const body = command.includes('Operator') ? `\\operatorname${command.endsWith('*') ? '*' : ''}{${text}}` : text
  return [name.trim(), { count: Number(count), fallback, body }, to]
}

const COMMAND = /\\(?:(?:(?:re)?newcommand|DeclareMathOperator)\*|[a-zA-Z]+|[^])/g
const DEFINES = /^\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|[gex]?def|let)\*?$/

/** \let and \edef take the meaning that a command has now, and not the one that it has when they are used. */
function resolved(command: string, macro: Macro, macros: Macros, spent: { count: number }): Macro {
  if (command === '\\let') {
    return macros.get(macro.body) ?? { ...macro, isBuiltIn: /^\\(?:[a-zA-Z]+|.)$/.test(macro.body) }
  }
  return /^\\[ex]def/.test(command) && !macro.count ? { ...macro, body: expanded(macro.body, macros, spent) } : macro
}

/** A command's name would otherwise run on into a letter that follows it. */
const joined = (...parts: string[]): string =>
  parts.reduce((all, part) =>
    /^[a-zA-Z]/.test(part) && /\\[a-zA-Z]+$/.test(all.slice(-40)) ? `${all} ${part}` : all + part,
  )

/** Takes the definitions out of a formula into `macros`, and expands the rest. Refuses with the end of a sentence. */
export function expanded(given: string, macros: Macros, spent = { count: 0 }): string {
  // After a digit, % is meant as per cent.
  let tex = given.replace(/\\[^]|(?<=\d)%|%.*/g, (found, at) =>
    found[0] !== '%' ? found : /\d/.test(given[at - 1] ?? '') ? '\\%' : '',
  )
  const commands = new RegExp(COMMAND)
  for (let found = commands.exec(tex); found; found = commands.exec(tex)) {
    const [command, from] = [found[0], found.index]
    const macro = macros.get(command)
    let [text, to] = ['', commands.lastIndex]
    if (DEFINES.test(command)) {
      const [name, defined, end] = definitionAt(command, tex, to)
      // KaTeX would take \arraystretch as a size, and it is of no use in a card.
      if (name !== '\\arraystretch' && !(command === '\\providecommand' && macros.has(name))) {
        macros.set(name, resolved(command, defined, macros, spent))
      }
      if (macros.size > LESSON_LIMITS.macros + usualMacros().size) {
        macros.delete(name)
        refuse(`the limit is ${LESSON_LIMITS.macros} macros`)
      }
      to = end
    } else if (macro) {
      const values = Array.from({ length: macro.count }, (_, i) => {
        const [value, end] = i === 0 && macro.fallback !== undefined ? optionAt(tex, to) : argumentAt(tex, to)
        to = end
        return value ?? macro.fallback ?? ''
      })
      const parts = macro.body.split(/(?<!\\)#(\d)/).map((part, i) => (i % 2 ? (values[Number(part) - 1] ?? '') : part))
      if (parts.reduce((sum, part) => sum + part.length, tex.length - (to - from)) > LESSON_LIMITS.tex) {
        refuse(`its macros expand past the limit of ${LESSON_LIMITS.tex} characters`)
      }
      if (++spent.count > LESSON_LIMITS.expansions) {
        refuse(`its macros expand more than ${LESSON_LIMITS.expansions} times`)
      }
      text = joined(...parts)
    } else if (command !== '\\global') continue
    tex = joined(tex.slice(0, from), text, tex.slice(to))
    commands.lastIndex = from + (macro?.isBuiltIn ? text.length : 0)
  }
  return tex
}
