import { setFlagsFromString } from 'node:v8';

/**
 * Nearly everything that a run's set-up makes stays alive, from which V8 concludes that messages do
 * too, and puts them straight into the old heap. That costs a large run a tenth of its time.
 * It holds for the whole process, so it is for the command to do and never for the library.
 */
export function tuneEngine(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
}
