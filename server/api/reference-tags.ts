/** The headings of the reference page, in its order. A route goes under the first that matches. */
const HEADINGS: readonly (readonly [name: string, paths: RegExp])[] = [
  ['Runs', /^\/runs(\/[^/]+)?(\/(cancel|what-ifs|scenario|scenario\.yaml|elements\.json))?$/],
  ['Scenarios', /^\/scenario/],
  ['Catalogues', /^\/catalogues/],
  ['Lists', /^\/runs\/\{id\}\/(handoffs|events|passes|lookups|gaps|loads)$/],
  [
    'The state at a time',
    /^\/runs\/\{id\}\/(state|satellites|outlook|nodes|keys|lasers|probe|field)\b/,
  ],
  ['Orbits and coverage', /^\/runs\/\{id\}\/(orbits|track|coverage-map)$/],
  ['The Markov model', /\/markov$/],
  ['Exports and imports', /\/(exports|run-imports)\b/],
  ['Details and statistics', /^\/runs\//],
];
const OTHERWISE = 'Server';

export const TAGS = [...HEADINGS.map(([name]) => ({ name })), { name: OTHERWISE }];

export function tagOf(path: string): string {
  return HEADINGS.find(([, paths]) => paths.test(path))?.[0] ?? OTHERWISE;
}
