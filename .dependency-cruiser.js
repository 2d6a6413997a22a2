// What each folder of src may import, lowest first. docs/architecture.md draws it.
const FOLDERS = {
  core: [],
  scene: ['core'],
  ui: ['core/(linear|plane|words)'],
  session: ['core', 'scene', 'ui'],
  views: ['core', 'scene', 'ui', 'session'],
  lessons: ['core', 'scene', 'ui', 'session'],
  app: ['core', 'scene', 'ui', 'session', 'views', 'lessons'],
  cli: ['core', 'scene/oracle/general', 'lessons'],
}

const TESTS = '\\.test\\.ts$|^src/testing/'
/** What runs in the worker or the command. A view's sampling, figure and words are among it. */
const HEADLESS = '^src/(core|scene|cli|app/worker|lessons/(?!classroom)|views/(?!tile/)[^/]+/[^/]+\\.ts$)'

const rule = (name, from, to) => ({ name, severity: 'error', from: { pathNot: TESTS, ...from }, to })

export default {
  forbidden: [
    rule('no cycles', {}, { circular: true }),
    ...Object.entries(FOLDERS).map(([folder, allowed]) =>
      rule(
        `what ${folder} may import`,
        { path: `^src/${folder}/` },
        { path: '^src/', pathNot: `^src/(${[folder, ...allowed].join('|')})/` },
      ),
    ),
    rule('no other folder', { path: `^src/(?!(${Object.keys(FOLDERS).join('|')})/)[^/]+/` }, {}),
    // The checker trusts nothing of the solver's, not even its vectors.
    rule(
      'the checker stands alone',
      { path: '^src/core/proof/checker/' },
      {
        path: '^src/',
        pathNot:
          '^src/core/(proof/checker/|problem/(problem|rational|typed)\\.ts|program/(coefficients|ofProblem)\\.ts)',
      },
    ),
    rule(
      'no view imports another',
      { path: '^src/views/([^/]+)/' },
      { path: '^src/views/(?!tile/)', pathNot: '^src/views/$1/' },
    ),
    // A view asks the scene. The paper's own views may ask its solver.
    rule(
      'no view of a program knows a solver',
      { path: '^src/views/(?!profile/|gapMap/)' },
      {
        path: '^src/(core/(solvers|proof)|scene/oracle/(paper|quadratic|general))/',
        dependencyTypesNot: ['type-only'],
      },
    ),
    rule(
      'figures and what the worker runs are pure',
      { path: HEADLESS },
      {
        path: '^src/(session/(?!worker/messages)|views/tile/|lessons/classroom/|ui/(?!plots/(figure|palette|geometry|turned)\\.ts))|\\.tsx$|node_modules/(react|react-dom|zustand|plotly\\.js)/',
        dependencyTypesNot: ['type-only'],
      },
    ),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
}
