import type { Route } from '../../route.ts';
import { listKeys } from './keys.ts';
import { getLasers } from './lasers.ts';
import { getNode } from './nodes.ts';
import { getProbe } from './probe.ts';

export const MOMENT_ROUTES: readonly Route[] = [getNode, listKeys, getLasers, getProbe];
