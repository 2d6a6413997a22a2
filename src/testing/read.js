// Reads the plain texts of the general solver's tests.
const TOKEN =
  /\d+\.?\d*(?:e[-+]?\d+)?|sqrt|exp|ln|log|abs|sinh|cosh|tanh|sin|cos|tan|min|max|pi|keeping|integer|binary|in\b|s\.t\.|[a-zA-Z]\d*|[<>]=?|\S/g
const span = { from: 0, to: 0 }

export function read(text) {
  const tokens = text.match(TOKEN)
  const names = new Set()
  const takes = (token) => tokens[0] === token && !!tokens.shift()
  const listOf = (item, closer) => {
    const items = [item()]
    while (takes(',')) items.push(item())
    takes(closer)
    return items
  }
  function atom() {
    const token = tokens.shift()
    if (/^\d/.test(token)) return { kind: 'number', value: Number(token), ...span }
    if (token === '(') return { kind: 'group', inner: listOf(sum, ')')[0], ...span }
    if (/^m(in|ax)$/.test(token))
      return takes('(') && { kind: 'extremum', name: token, operands: listOf(sum, ')'), ...span }
    if (token === 'pi') return { kind: 'name', name: 'π', ...span }
    if (/^[a-z]{2}/.test(token)) return { kind: 'call', name: token, argument: atom(), ...span }
    names.add(token)
    return { kind: 'name', name: token, ...span }
  }
  function power() {
    if (takes('-')) return { kind: 'sum', terms: [{ sign: -1, term: power() }], ...span }
    const base = atom()
    return takes('^') ? { kind: 'power', base, exponent: power(), ...span } : base
  }
  function product() {
    const factors = [{ isDivisor: false, factor: power() }]
    while (/^(?!keeping|integer|binary|in$|s\.t)[\w(*/]/.test(tokens[0] ?? '')) {
      factors.push({ isDivisor: takes('/') || (takes('*') && false), factor: power() })
    }
    return { kind: 'product', factors, ...span }
  }
  function sum() {
    const terms = [{ sign: 1, term: product() }]
    while (/^[-+]$/.test(tokens[0])) terms.push({ sign: tokens.shift() === '-' ? -1 : 1, term: product() })
    return { kind: 'sum', terms, ...span }
  }
  const program = { sense: tokens.shift(), objective: sum(), constraints: [], kept: [], discrete: [], parameters: [] }
  for (let isKept = false; tokens.length;) {
    isKept ||= tokens[0] === 'keeping'
    tokens.shift()
    const isTuple = tokens[0] === '(' && tokens[2] === ','
    if (isTuple || /^(in|integer|binary)$/.test(tokens[1])) {
      const variables = takes('(') ? listOf(() => atom().name, ')') : [atom().name]
      const word = tokens.shift()
      const point = () => (isTuple ? takes('(') && listOf(sum, ')') : [sum()])
      const points = takes('{') ? listOf(point, '}') : [0, 1].map((value) => [{ kind: 'number', value, ...span }])
      program.discrete.push(
        word === 'integer'
          ? { kind: 'integers', variable: variables[0], span }
          : { kind: 'points', variables, points, span },
      )
      continue
    }
    for (let left = sum(); /^[<>=]/.test(tokens[0] ?? '');) {
      const sign = { '<=': '≤', '>=': '≥' }[tokens[0]] ?? tokens[0]
      tokens.shift()
      const right = sum()
      program[isKept || /[<>]/.test(sign) ? 'kept' : 'constraints'].push({ left, sign, right, span })
      left = right
    }
  }
  return { ...program, variables: [...names].sort((one, other) => one.localeCompare(other, 'en', { numeric: true })) }
}
