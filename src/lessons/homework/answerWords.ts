// The words that may stand round a typed number without changing it, as in “up to 20 tables”.
// A word is dropped only if it is known to be harmless. Any other leaves the answer for the lecturer to mark.
import { distance } from 'fastest-levenshtein'

/** A test for one whole word, from patterns that are separated by spaces. */
const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join(' ').replaceAll(' ', '|')})s?$`, 'iu')

const CHANGES_THE_NUMBER = anyOf(
  // Multiples and parts, with the commonest of other languages.
  String.raw`thou\p{L}* hundred\p{L}* \p{L}*illi[oóõa]\p{L}* mil mill mille millier mile?s mila mio mrd mln bn grand lakh lac crore`,
  'tausend hundert dutzend ciento centaine dizaine douzaine docena dozen score gross pair couple',
  'half halve demi medio third tier tercio quarter quart (?:four|fif|six|seven|eigh|nin|ten|twelf)th',
  'percent percentage prozent cent centime centavo pence pennie',
  'one two three four five six sixe seven eight nine ten twenty twentie',
  // Arithmetic and symbols.
  'time foi vece veze mal twice double triple squared? cubed? root sqrt power factorial inverse reciprocal plus minus negative',
  'abs exp log sin cos tan inf infinity alpha beta gamma delta lambda sigma varsigma theta pi mu xi',
  // Denial, doubt and comparison.
  String.raw`no not non never nicht or and but maybe perhaps except than more less fewer over under above below \p{L}+ward`,
  'moin meno mai mehr weniger mindesten höchsten exceed least most',
  // A direction may stand for a minus sign.
  'down lower smaller off short loss losse lose lost fall drop decrease decline reduction deficit debt',
)
const SCALES = ['thousands', 'millions', 'billions', 'hundreds']

const CURRENCY = [
  String.raw`(?:US|AU?|CA?|NZ|HK|S|R|MX|NT)?\p{Sc}`,
  'EUR|USD|GBP|CHF|JPY|CNY|RMB|INR|AUD|CAD|NZD|HKD|SGD|SEK|NOK|DKK|PLN|CZK|HUF|RON|BRL|MXN|ZAR|KRW|RUB|UAH|ILS|AED|NGN',
  String.raw`euros?|dollars?|pounds?|yen|yuan|rand|(?:kr|Rs|Rp|Fr|руб)\.?|zł|Kč|元|円|원`,
].join('|')
const LEADING_CURRENCY = new RegExp(String.raw`^([-+]?) ?(?:${CURRENCY}) ?`, 'iu')

/** Units of one kind. An answer in minutes to a question about hours would have to be converted. */
const MEASURES = [
  ['second sec', 'minute min', 'hour hr', 'day', 'week', 'month', 'year yr'],
  ['milligram mg', 'gram', 'kilogram kilo kg', 'tonne ton', 'lb', 'ounce oz'],
  ['millimet(?:re|er) mm', 'centimet(?:re|er) cm', 'met(?:re|er)', 'kilomet(?:re|er) km', 'inch inche', 'foot feet ft'],
  ['millilit(?:re|er) ml', 'lit(?:re|er)', 'gallon'],
  ['kWh', 'MWh'],
  ['kW', 'MW'],
  ['acre', 'hectare'],
].map((units) => units.map((spellings) => anyOf(spellings)))

const HARMLESS = anyOf(
  CURRENCY,
  'unit item pc [ck]?m[²³] people men women children each total extra profit cost exactly approx',
)
const PLURAL = /^[a-z]{2,}[^siu\W]s$/i
/** What follows one of these only says what the number is of. */
const LINK = /^(?:per|of|an?|for|in)$/i

const OPENING = new RegExp(
  `^(?:${[
    'up to|down to|at most|as (?:much|many) as|exactly|just|only|around|circa|ca|approx\\.?|by',
    'make|produce|buy|sell|use|pay|earn',
    '(?:an? |the )?(?:max\\.?|maximum|total|profit|cost|price|value|revenue|optimum)(?: of)?',
  ].join('|')}) (?=.)`,
  'i',
)
/** These fit only a question that asks how small something can be. */
const OPENING_OF_MINIMUM = /^(?:at least|(?:an? |the )?(?:min\.?|minimum)(?: of)?) /i

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []
const singular = (word: string): string => word.toLowerCase().replace(/s$/, '')

const changesTheNumber = (word: string): boolean =>
  CHANGES_THE_NUMBER.test(word) || SCALES.some((scale) => distance(word.toLowerCase(), scale) <= 2)

function needsConverting(word: string, asked: string[]): boolean {
  const isAsked = (unit: RegExp): boolean => asked.some((other) => unit.test(other))
  return MEASURES.some((units) => {
    const own = units.find((unit) => unit.test(word))
    return own && !isAsked(own) && units.some(isAsked)
  })
}

/** Whether the words after a number only name what it counts: a unit, an English plural, or words of the question. */
function isNounPhrase(phrase: string, asked: string[]): boolean {
  const words = phrase
    .replaceAll('/', ' per ')
    .trim()
    .split(/ +|(?<=\p{L}{2})-/u)
  const isUnit = (word: string): boolean => HARMLESS.test(word) || MEASURES.flat().some((unit) => unit.test(word))
  const isWord = (word: string): boolean => /^[\p{L}\p{M}]{3,}$/u.test(word) && !changesTheNumber(word)
  const isNoun = (word: string): boolean => PLURAL.test(word) || asked.map(singular).includes(singular(word))
  const link = words.findIndex((word) => LINK.test(word))
  return words.every((word, i) => {
    if (LINK.test(word)) return i < words.length - 1
    if (isUnit(word)) return !needsConverting(word, asked)
    return isWord(word) && (isNoun(word) || (link >= 0 && i > link))
  })
}

function withoutOpening(text: string, asked: string[]): string {
  const [label = ''] = /^\p{L}[\p{L}\p{M} ]*: ?/u.exec(text) ?? []
  const asksForLeast = asked.some((word) => /^(?:least|min|minim\w+|fewest|lowe\w+|smallest|cheapest)$/.test(word))
  const rest = text
    .slice(wordsOf(label).some(changesTheNumber) ? 0 : label.length)
    .replace(OPENING, '')
    .replace(OPENING_OF_MINIMUM, (found) => (asksForLeast ? '' : found))
  return rest === text ? text : withoutOpening(rest, asked)
}

/** The text without the words that are harmless. `isAmount` if it had a currency, a unit or a noun. */
export function withoutWords(text: string, question: string): { number: string; isAmount: boolean } {
  const asked = wordsOf(question)
  const opened = withoutOpening(text, asked)
  const bare = opened.replace(LEADING_CURRENCY, '$1').replace(/ \(([\p{L}\p{Sc}/ ]+)\)$/u, ' $1')
  const [, head, tail] = /^(.*[\d)}π¼-¾])(.+)$/u.exec(bare) ?? []
  const number = tail && isNounPhrase(tail, asked) ? head : bare
  return { number, isAmount: number !== opened }
}
