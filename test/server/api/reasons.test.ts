import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventViewSchema } from '../../../server/api/event-view.ts';
import { handoffViewSchema } from '../../../server/api/handoff-view.ts';
import { packagePath } from '../../../server/common/package-path.ts';

/** The codes in the tables under a heading of the manual. */
function reasonsUnder(heading, column) {
  const sections = readFileSync(packagePath('docs/model.md'), 'utf8').split('\n## ');
  const section = sections.find((text) => text.startsWith(heading));
  const table = section.split('\n\n').find((text) => /^\|.*`reason`/.test(text));
  const cells = table.split('\n').map((row) => row.split('|')[column]);
  return cells.slice(2).flatMap((cell) => cell?.match(/[a-z-]+/g) ?? []);
}

test('the API has the reasons for a handoff that the manual explains', () => {
  const { options } = handoffViewSchema.shape.reason;
  expect(options.toSorted()).toEqual(reasonsUnder('Handoffs', 1).sort());
});

test('the API has the reasons for a merge or split that the manual explains', () => {
  const merge = eventViewSchema.options.find(({ shape }) => shape.host && shape.reason);
  expect(merge.shape.reason.options).toEqual(['no-slot', ...reasonsUnder('Merges', 2)]);
});
