// What an experiment is: seeded trials, whose readings are pooled and set beside a paper's figures.

/** `small` takes a second or so, for tests. */
export type Size = 'small' | 'full';

/** Readings of the same figure, series and `x` are pooled, so each must be of an independent trial. */
export interface Reading {
  readonly figure: string;
  /** What is being compared, such as `Hybrid Chord` or `model`. */
  readonly series?: string;
  /** What is being varied. */
  readonly x?: number;
  readonly value: number;
}

export interface Figure {
  /** Short, and in the words of the report: `Mean path`. */
  readonly name: string;
  /** Empty for a ratio. */
  readonly unit: string;
  /** With its unit. A figure that has one is charted as lines, and any other as bars. */
  readonly xLabel?: string;
  readonly xScale?: 'linear' | 'log';
  /** What the paper gives, by number or by formula. Null where it gives nothing. */
  published?(at: Pick<Reading, 'series' | 'x'>): number | null;
  /** The share by which ours may differ and still agree. Without one, neither is judged. */
  readonly tolerance?: number;
}

/** It may run on any thread, in any order, and must give the same readings there. */
export type Trial = () => Reading[] | Promise<Reading[]>;

export interface Experiment {
  /** For the command line, such as `hybrid-churn`. */
  readonly name: string;
  readonly title: string;
  /** The authors, and the table or section. */
  readonly source: string;
  /** The set-up, and where it departs from the paper's. */
  setUp(size: Size): string;
  readonly figures: readonly Figure[];
  /** Quick: the work is in the trials. */
  trials(size: Size, seed: number): Trial[];
}
