/** Whether a version is in a range of the forms ^a.b.0 and >=a.b.0. It runs before any package is installed. */
export function isInRange(version, range) {
  const [major, minor] = version.split('.').map(Number)
  return range.split(' || ').some((part) => {
    const [least, leastMinor] = part.match(/\d+/g).map(Number)
    return major === least ? minor >= leastMinor : major > least && part.startsWith('>=')
  })
}
