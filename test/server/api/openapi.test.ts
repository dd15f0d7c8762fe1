import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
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

test('every route answers as it is described', async () => {
  const api = await startApi();
  const { paths } = await api.get('/openapi.json');
  const ajv = new Ajv2020({ formats: { 'date-time': /^[\d-]{10}T[\d:]{8}\.\d{3}Z$/ } });
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
  );
  expect(operations.length).toBeGreaterThanOrEqual(12);

  for (const { path, method, responses } of operations) {
    const route = path.replace(/\{\w+\}/g, '1').replace(/state$/, 'state?at=2022-06-17');
    const answer = await (method === 'post' ? api.post(SMALL_SCENARIO) : api.call(route));
    expect(answer.ok, path).toBe(true);

    const { schema } = responses[answer.status].content['application/json'];
    ajv.validate(closed(schema), await answer.json());
    expect(ajv.errors, path).toBeNull();
  }
});
