// The words that give a problem its structure, in English and the other main European languages, Russian and Chinese.
import type { Rule } from '../expression/tokens.ts'

const r = String.raw

/** Whole words in any letter case, perhaps in Markdown's bold. A space stands for any space, also LaTeX's. */
function words(kind: Rule[1], spelling: Rule[2], list: string, chinese = '[]'): Rule {
  const spaced = list.replaceAll(' ', r`(?:[ \t~\u00a0]|\\[,; ]){1,9}`)
  const whole = r`(?:${spaced})(?:(?<![\p{Lu}\p{Ll}])|(?![\p{Lu}\p{Ll}]))`
  return [r`\*\*(?:${whole}|${chinese}):?\*\*|${whole}|${chinese}`, kind, spelling, 'i']
}

/** Initials with points, as in s.t. or u.d.N. The last point may be missing. */
const initials = (...list: string[]): string =>
  list.map((letters) => [...letters].join(r`\\?\.[\x20\\,]{0,2}`) + r`(?:\\?\.)?`).join('|')

const VERB = r`imi[sz](?:e[rz]?|ar|z?are|e?ren|eer|uj|ovat)|imier(?:e|en|t)|[iy]mali(?:[sz]eer|seren|[sz]uj(?:te)?|zować|zovat)|imera?|imoi|imizza`
const NOUN = r`im(?:um|a|o|al)`

const CONSTRAINTS = r`constraints?|conditions?|restrictions?|contraintes?|(?:neben)?bedingung(?:en)?|restriktionen|restricci(?:ón|ones)|restriç(?:ão|ões)|vincol[oi]|ограничени(?:я|ях|и|ями)|услови(?:я|ях|и)`
const SHAPES = 'circle|dis[ck]|ellipse|ellipsoid|line|plane|sphere|ball|curve|region|set|interval|parabola|hyperbola'

export const KEYWORDS: Rule[] = [
  [
    r`(?<!\p{L})\p{L}?[([]m(?:in|ax)[)\]](?<=^[^<>≤≥]{0,200})|(?<=^[\s$]{0,9})\p{L}_\{?\\?m(?:in|ax)\}?(?= ?=)`,
    'goal',
    (found) => (/max/i.test(found) ? 'max' : 'min'),
    'i',
  ],
  words(
    'goal',
    'min',
    r`\\?(?:arg\x20?\\?)?(?:N|Find|z)?m[ií]n(?:${VERB}|${NOUN}|\.(?=\s))?|минимизировать|минимум|мин|наименьшее`,
    '最小化|最小值|极小化',
  ),
  words(
    'goal',
    'max',
    r`\\?(?:arg\x20?\\?)?(?:N|Find|z)?m(?:[aá]x|aks|ass(?=im))(?:${VERB}|${NOUN}|\.(?=\s))?|\\?sup|максимизировать|максимум|макс|наибольшее`,
    '最大化|最大值|极大化',
  ),
  words('goal', 'inf', r`\\?inf`),
  words('goal', 'both', r`optimi[sz]e|extremi[sz]e|extrem(?:a|um|e)|extr`),
  words('link', 'kept', 'keeping'),
  words(
    'link',
    'priced',
    [
      initials('udN', 'udB', 'slc', 'st', 'sa', 'sc', 'sv', 'NB'),
      r`s/[tc]|st\.?|NB(?=:)|subj(?:ect(?:ed)?|\.)(?: )?to|su(?:ch|jet) (?:that|à)|so that|given that|provided(?: that)?|under|\\mid|\\colon`,
      r`(?:on|over) the (?:unit )?(?:${SHAPES})|on|(?<=^|\n[\x20*]{0,9})(?:${CONSTRAINTS})`,
      r`unter|so(?: )?dass|sous|tels? que|sujet[oa]s? a|sujeit[oa]s? [aà]s?|tal(?:es)? que|soggett[oa] a[il]?|tale che`,
      r`onder(?: de)? voorwaarden?|zodat|przy (?:ograniczeniach|warunkach)|za podmínek|då|bivillkor|при`,
    ].join('|'),
    '约束条件为?|约束于?|受限于|服从于?|满足|使得',
  ),
  words('link', 'where', r`where|with|given|let|wobei|mit|avec|où|donde|con|onde|com|dove|waarbij|gdzie|где`, '其中'),
  words('link', 'variables', r`over|w\.r\.t\.?|with respect to|(?:decision )?variables?`),
  words(
    'link',
    'for',
    r`for(?: (?:all|each|every))?|\\?forall|∀|für(?: alle)?|pour(?: tout)?|para(?: todo)?|per ogni|для(?: всех)?`,
  ),
  words('link', 'and', r`and|und|et|en|och|oraz|и|\\land|\\wedge|∧|(?<=0 )[ye](?= [ei]nte[ir])`, '且|和'),
  words('name', 'all', r`all(?: (?:decision )?variables)?`),
  words('relation', '≤', 'at most|(?:less|smaller) than or equal to|no more than'),
  words('relation', '≥', 'at least|(?:greater|more) than or equal to|no less than'),
  words('relation', '=', 'equals|equal to'),
  words('relation', '∈', r`\\?in|∈`),
  words(
    'type',
    'integer',
    r`integers?|integral|int|gin|generals?|whole numbers?|ganzzahlig|enti[eè]re?s?|enter[oa]s?|inteir[oa]s?|inter[oaie]|цел(?:ые|ое)`,
    '[为取]?整数',
  ),
  words('type', 'binary', 'binary|binaries|bin|binär|binaires?|binari[oa]s?'),
  words(
    'type',
    'free',
    r`free(?: in sign)?|unrestricted(?: in sign)?|unconstrained|continuous|urs|${initials('urs')}|reals?|frei|beliebig|libres?|livres?|liber[oaie]|свободн(?:ая|а|ые)`,
    '无约束|无限制|自由',
  ),
  words('type', '≥', r`non(?:-| )?negative|nichtnegativ|no negativ[oa]s|неотрицательны`, '非负'),
  words('type', '≤', r`non(?:-| )?positive`),
  words('type', '>', 'positive'),
  words('sign', '∞', r`infinity|\\infty|∞|oo`),
  // These say nothing that the formulas do not.
  words(
    'space',
    '',
    r`the|of|is|are|both|following|(?:global|absolute)(?= m)|(?<=um\x20)values?|value(?= of)|(?:objective )?function|objective|(?:budget )?(?:${CONSTRAINTS})|der|die|den|(?:ziel)?funktion|les|las|la|fonction|función|funzione|функци[июя]|значение`,
    '目标函数',
  ),
]
