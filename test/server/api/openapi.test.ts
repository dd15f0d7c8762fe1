import { readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { startApi } from '../../support/api.ts';
import { SMALL_SCENARIO } from '../../support/skychord.ts';

/** The document leaves objects open, but the server must send no field that it omits. */
function closed(schema) {
  return JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.type === 'object' && value.properties
      ? { additionalProperties: false, ...value }
      : value,
  );
}

test('the description is valid OpenAPI 3.1', async () => {
  const api = await startApi();
  const validator = new Validator();

  expect(await validator.validate(await api.get('/openapi.json'))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
});

test('parameters are described as callers write them', async () => {
  const api = await startApi();
  const { paths } = await api.get('/openapi.json');
  const parametersOf = (path) =>
    Object.fromEntries(paths[path].get.parameters.map((parameter) => [parameter.name, parameter]));

  expect(parametersOf('/runs/{id}/handoffs')).toMatchObject({
    id: { in: 'path', required: true, schema: { type: 'integer' } },
    from: { in: 'query', required: false, schema: { type: 'string' } },
    limit: { required: false, schema: { type: 'integer', maximum: 10_000 } },
    kind: { schema: { enum: ['acquire', 'handoff', 'loss'] } },
  });
  expect(parametersOf('/runs/{id}/state').at.required).toBe(true);
});

const AT = 'at=2022-06-17T00:10:00Z';
const BODIES = {
  '/runs': SMALL_SCENARIO,
  '/scenario-checks': SMALL_SCENARIO,
  '/runs/{id}/what-ifs': { faults: [{ kind: 'laser', atS: 60 }] },
  '/run-imports': readFileSync(packagePath('test/fixtures/format-1.skychord')),
  '/catalogues': readFileSync(packagePath('tle/iridium-next-2022-06-17.tle'), 'utf8'),
};

/** What follows the path, for the routes that need more than it. */
function queriesFor({ time, to, subChord }) {
  const site = `subChord=${encodeURIComponent(subChord)}`;
  return {
    'post /catalogues': 'name=mine',
    'get /runs/{id}/state': AT,
    'get /runs/{id}/nodes/{address}': AT,
    'get /runs/{id}/satellites/{satelliteId}': AT,
    'get /runs/{id}/keys': AT,
    'get /runs/{id}/comparison': 'with=1',
    'get /runs/{id}/field': `${AT}&subChord=Fleet`,
    'get /markov': 'bits=3&ids=0,1,3&matrix=true&lookups=20',
    'get /runs/{id}/markov': `${AT}&${site}&lookups=20`,
    'get /runs/{id}/lasers': AT,
    'get /runs/{id}/orbits': AT,
    'get /runs/{id}/handoffs/neighbours': AT,
    'get /runs/{id}/outlook': `${AT}&${site}`,
    'get /runs/{id}/probe': `${AT}&origin=Longyearbyen%231&key=sensor-7`,
    'get /runs/{id}/track': `satellite=${to}&from=2022-06-17&to=${time}`,
    'get /runs/{id}/handoffs/details': `at=${time}&${site}`,
    'get /runs/{id}/passes/details': `at=${time}&${site}&satellite=${to}`,
  };
}

test('every route answers as it is described', async () => {
  const api = await startApi();
  const { paths } = await api.get('/openapi.json');
  const ajv = new Ajv2020({
    strict: false,
    formats: { 'date-time': /^[\d-]{10}T[\d:]{8}\.\d{3}Z$/ },
  });

  const fleet = {
    name: 'Fleet',
    latDeg: 0,
    lonDeg: 0,
    sensors: 0,
    mobile: { speedMPerS: 0, rangeM: 2000 },
  };
  const subChords = [...SMALL_SCENARIO.subChords, fleet];
  const { id } = await (await api.post({ ...SMALL_SCENARIO, subChords })).json();
  const statusOf = async () => (await api.get(`/runs/${id}`)).status;
  await expect.poll(statusOf, { timeout: 100_000 }).toBe('done');
  const [handoff] = (await api.get(`/runs/${id}/handoffs?kind=handoff`)).handoffs;
  const queries = queriesFor(handoff);

  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
  );
  const deletesLast = operations.toSorted(
    (a, b) => (a.method === 'delete') - (b.method === 'delete'),
  );
  expect(operations.length).toBeGreaterThanOrEqual(40);

  for (const { path, method, responses } of deletesLast) {
    const values = {
      id: path.endsWith('/cancel') ? (await (await api.post(SMALL_SCENARIO)).json()).id : id,
      name: path.startsWith('/catalogues') ? 'mine' : 'iridium-polar',
      lookupId: 1,
      address: handoff.to,
      satelliteId: handoff.to,
    };
    const route = path.replace(/\{(\w+)\}/g, (_, name) => values[name]);
    const body = method === 'post' ? BODIES[path] : undefined;
    const answer = await api.call(`${route}?${queries[`${method} ${path}`] ?? ''}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: body?.constructor === Object ? JSON.stringify(body) : body,
    });
    const text = await answer.text();
    expect(answer.ok, `${path}: ${text}`).toBe(true);

    const [mediaType] = answer.headers.get('content-type').split(';');
    const { schema } = responses[answer.status].content[mediaType];
    if (mediaType !== 'application/json') continue;
    ajv.validate(closed(schema), JSON.parse(text));
    expect(ajv.errors, path).toBeNull();
  }
});
