import { SECOND_MS } from './time.ts';

export const LIGHT_KM_S = 299_792.458;
export const LIGHT_KM_PER_MS = LIGHT_KM_S / SECOND_MS;
