import { settingDifferences } from '../../analysis/setting-differences.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

export default defineQuery(import.meta.url, ([firstId, secondId]: readonly number[], store) =>
  settingDifferences(openRecording(store, firstId), openRecording(store, secondId)),
);
