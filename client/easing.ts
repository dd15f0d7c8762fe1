export function easeInAndOut(share: number): number {
  return share * share * (3 - 2 * share);
}
