const DIGIT_BITS = 10;
const DIGITS = 2 ** DIGIT_BITS;
const ROUNDS = 3;

/** Sorts numbers below 2³⁰, several times as fast as `sort`. The array that is passed is spoilt. */
export function radixSorted(numbers: Int32Array): Int32Array {
  let from: Int32Array = numbers;
  let to: Int32Array = new Int32Array(numbers.length);
  for (let round = 0; round < ROUNDS; round++) {
    sortByDigit(from, to, round * DIGIT_BITS);
    [from, to] = [to, from];
  }
  return from;
}

function sortByDigit(from: Int32Array, to: Int32Array, shift: number): void {
  const starts = new Int32Array(DIGITS + 1);
  for (let index = 0; index < from.length; index++) {
    starts[((from[index] >> shift) & (DIGITS - 1)) + 1]++;
  }
  for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  for (let index = 0; index < from.length; index++) {
    to[starts[(from[index] >> shift) & (DIGITS - 1)]++] = from[index];
  }
}
