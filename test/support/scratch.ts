import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'skychord-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A path in a scratch folder of its own. The file exists only if it is given content. */
export function scratchFile(name: string, content?: string | Buffer) {
  const file = path.join(scratchFolder(), name);
  if (content !== undefined) writeFileSync(file, content);
  return file;
}
