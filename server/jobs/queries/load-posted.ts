import { packRun } from '../../store/packed-run.ts';
import { loadUntrustedScenario } from '../../twin/run-input.ts';
import { shelfOf } from '../planning/shelf.ts';
import { defineQuery } from '../query.ts';

export default defineQuery(import.meta.url, (text: string, store) =>
  packRun(loadUntrustedScenario(text, 'the body', shelfOf(store))),
);
