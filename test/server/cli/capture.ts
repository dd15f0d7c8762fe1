import { vi } from 'vitest';

/** What some work writes to standard output and standard error. */
export async function capture(work) {
  const written = { stdout: '', stderr: '' };
  const spies = Object.keys(written).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      written[stream] += text;
      return true;
    }),
  );

  try {
    await work();
    return written;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
