/**
 * Links between satellites, by index, as plain data that can cross to another thread. Each link is
 * two arcs, one either way.
 */
export interface Arcs {
  readonly count: number;
  /** The arcs out of a satellite are those from its entry up to the next satellite's. */
  readonly firstArc: Int32Array;
  /** The satellite that each arc leads to. */
  readonly heads: Int32Array;
}

/** Closes the link between the two, if there is one. */
export function closeLink(arcs: Arcs, a: number, b: number, delaysMs: Float64Array): void {
  closeArc(arcs, a, b, delaysMs);
  closeArc(arcs, b, a, delaysMs);
}

export function isolate(arcs: Arcs, satellite: number, delaysMs: Float64Array): void {
  const { firstArc, heads } = arcs;
  for (let arc = firstArc[satellite]; arc < firstArc[satellite + 1]; arc++) {
    delaysMs[arc] = Infinity;
    closeArc(arcs, heads[arc], satellite, delaysMs);
  }
}

function closeArc(arcs: Arcs, from: number, to: number, delaysMs: Float64Array): void {
  const { firstArc, heads } = arcs;
  for (let arc = firstArc[from]; arc < firstArc[from + 1]; arc++) {
    if (heads[arc] === to) delaysMs[arc] = Infinity;
  }
}
