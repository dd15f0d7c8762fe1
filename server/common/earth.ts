/** The rate of Greenwich sidereal time, by which TEME turns into the Earth-fixed frame. */
export const EARTH_TURN_RAD_PER_MS = 7.292115855e-8;
