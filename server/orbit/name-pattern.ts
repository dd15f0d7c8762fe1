/**
 * Whether the whole name fits the pattern, in any letter case: `*` is any text, `?` one character.
 * Only the latest `*` is ever retried, so the work is at most the product of the two lengths.
 */
export function matchesPattern(name: string, pattern: string): boolean {
  const letters = [...name.toUpperCase()];
  const wanted = [...pattern.toUpperCase()];
  let [letter, next] = [0, 0];
  let star: { letter: number; next: number } | null = null;

  while (letter < letters.length) {
    if (wanted[next] === '*') {
      next++;
      star = { letter, next };
    } else if (wanted[next] === '?' || wanted[next] === letters[letter]) {
      letter++;
      next++;
    } else if (star) {
      star.letter++;
      ({ letter, next } = star);
    } else {
      return false;
    }
  }
  return wanted.slice(next).every((symbol) => symbol === '*');
}
