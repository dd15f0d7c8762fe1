import { defineQuery } from '../query.ts';

export default defineQuery(import.meta.url, (_: null, store) => store.deleted.sweep());
