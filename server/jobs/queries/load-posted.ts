import { loadUntrustedScenario } from '../../twin/run-input.ts';
import { shelfOf } from '../planning/shelf.ts';
import { defineQuery } from '../query.ts';

export default defineQuery(import.meta.url, (text: string, store) =>
  loadUntrustedScenario(text, 'the body', shelfOf(store)),
);
