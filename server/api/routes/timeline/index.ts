import type { Route } from '../../route.ts';
import { getComparison } from './comparison.ts';
import { getNeighbours } from './neighbours.ts';
import { getTimeline } from './window.ts';

export const TIMELINE_ROUTES: readonly Route[] = [getTimeline, getNeighbours, getComparison];
