import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Connection } from './connection.ts';
import type { Focus } from './focus.ts';
import type { Player } from './player.ts';
import type { View } from './view.ts';

/** All that the panels and the globe share while a run is open. */
export interface Workspace {
  readonly connection: Connection;
  readonly view: View;
  readonly player: Player;
  readonly focus: Focus;
}

export const WorkspaceContext = createContext<Workspace | null>(null);

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('No run is open');
  return workspace;
}
