import type { Workspace } from './workspace.ts';

export interface Shortcut {
  /** As `KeyboardEvent.key` gives them, with letters in lower case. */
  readonly keys: readonly string[];
  /** The keys as the help shows them. */
  readonly label: string;
  readonly meaning: string;
  readonly repeats?: boolean;
  act(workspace: Workspace, key: string, isShifted: boolean): void;
}
