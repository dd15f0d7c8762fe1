// One seed gives a small scenario, its traffic and its faults. All faults end, or are for good, by
// HEALED_S; the rest of the run is for the rings to settle.
import { Random } from '../../server/common/random.ts';

const BREAKING_S = 400;
const HEALED_S = 600;
const DURATION_S = 1500;
const FIRST_ID = 900_000_001;

// The laser mesh of each is in one piece at all times, even with any one satellite gone.
const SHELLS = [
  { planes: 1, satellitesPerPlane: 1, altitudeKm: 35_786, inclinationDeg: 0 },
  { planes: 1, satellitesPerPlane: 2, altitudeKm: 35_786, inclinationDeg: 0, pair: true },
  { planes: 1, satellitesPerPlane: 3, altitudeKm: 12_000, inclinationDeg: 5 },
  { planes: 1, satellitesPerPlane: 8, altitudeKm: 1400, inclinationDeg: 10 },
  { planes: 1, satellitesPerPlane: 14, altitudeKm: 600, inclinationDeg: 5 },
  { planes: 1, satellitesPerPlane: 24, altitudeKm: 500, inclinationDeg: 8 },
  { planes: 3, satellitesPerPlane: 8, altitudeKm: 1500, inclinationDeg: 15, phasing: 1 },
];

class Draw extends Random {
  between(least, most) {
    return least + this.below(most - least + 1);
  }

  chance(share) {
    return this.fraction() < share;
  }

  several(least, most, make) {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }
}

export function drawScenario(seed) {
  const draw = new Draw(seed, 'soak');
  const shell = draw.pick(SHELLS);
  const subChords = drawSubChords(draw);

  return {
    start: new Date(Date.UTC(2026, 0, 1) + 1000 * draw.below(86_400)).toISOString(),
    durationS: DURATION_S,
    seed,
    constellation: constellationOf(shell),
    network: { laserRangeKm: 80_000, detectS: draw.pick([0.5, 2, 10]) },
    handoff: {
      policy: draw.pick(['longest-remaining', 'highest-elevation', 'finger-table']),
      slotsPerSatellite: draw.pick([1, 1, 2, 8]),
      overlapS: draw.pick([0, 2, 20]),
      merge: draw.chance(0.8),
      largestRing: draw.pick([10, 64]),
    },
    chord: {
      successors: draw.pick([1, 2, 4, 16]),
      replicas: draw.pick([1, 2, 3, 3]),
      hybrid: draw.chance(0.7),
      proximityFingers: draw.chance(0.5),
      stabilizeEveryS: draw.chance(0.1) ? 120 : undefined,
    },
    directory: {
      cachedSchedules: draw.chance(0.7),
      republishS: draw.chance(0.6) ? 700 : undefined,
    },
    subChords,
    traffic: {
      lookups: 20,
      method: draw.chance(0.25) ? 'search' : 'directory',
      queuePerGateway: draw.pick([1, 100]),
      operations: drawOperations(draw, subChords),
    },
    faults: drawFaults(draw, shell, subChords),
  };
}

function constellationOf({ pair, ...walker }) {
  if (!pair) return { walker };
  // Two satellites in one plane would have the Earth between them.
  return [0, 40].map((firstNodeLonDeg) => ({
    walker: { ...walker, satellitesPerPlane: 1, firstNodeLonDeg },
  }));
}

function drawSubChords(draw) {
  return draw.several(1, 4, (index) => ({
    name: 'ABCD'[index],
    latDeg: draw.between(-6, 6),
    lonDeg: draw.between(0, draw.pick([3, 50])),
    maskDeg: draw.pick([0, 5, 15]),
    gateways: draw.pick([1, 2, 3, 5, 9]),
    sensors: draw.between(1, 4),
    sharesWith: index > 0 && draw.chance(0.2) ? [{ subChord: 'ABCD'[draw.below(index)] }] : [],
  }));
}

function gatewayOf(draw, { name, gateways }) {
  return `${name}#${draw.between(1, gateways)}`;
}

/** A few keys, each written over and over from anywhere while things break. */
function drawOperations(draw, subChords) {
  const keys = draw.several(2, 5, (index) => {
    const home = draw.pick(subChords);
    return { home, key: draw.chance(0.4) ? `${home.name}/key-${index}` : `key-${index}` };
  });

  return keys.flatMap(({ home, key }) =>
    draw.several(1, 6, (index) => {
      const verb = index === 0 ? 'insert' : draw.pick(['insert', 'update', 'update', 'delete']);
      const fromHome = verb === 'insert' && !key.includes('/');
      return {
        atS: index === 0 ? draw.between(1, 60) : draw.fraction() * HEALED_S,
        do: verb,
        from: gatewayOf(draw, fromHome ? home : draw.pick(subChords)),
        key,
        value: verb === 'delete' ? undefined : `value-${index}`,
      };
    }),
  );
}

function drawFaults(draw, { planes, satellitesPerPlane }, subChords) {
  const satellite = (slot) => FIRST_ID + (slot % satellitesPerPlane);
  const timing = () => ({
    atS: 10 + draw.fraction() * (BREAKING_S - 10),
    forS: draw.pick([0.3, 3, 30, HEALED_S - BREAKING_S]) * (0.2 + 0.8 * draw.fraction()),
  });

  /** Two failures on opposite sides cut a plane in two. */
  const cut = () => {
    const first = draw.below(satellitesPerPlane);
    const slots = [first, first + Math.ceil(satellitesPerPlane / 2)];
    if (draw.chance(0.5) || satellitesPerPlane < 3) {
      return [{ kind: 'satellite', satellites: slots.map(satellite), ...timing() }];
    }
    const when = timing();
    return slots.map((n) => ({
      kind: 'laser',
      between: [satellite(n), satellite(n + 1)],
      ...when,
    }));
  };

  /** They recover together, so they join at the same moment. */
  const gateways = () => {
    const [subChord, when] = [draw.pick(subChords), timing()];
    return draw.several(1, 4, () => ({
      kind: 'gateway',
      gateway: gatewayOf(draw, subChord),
      ...when,
    }));
  };

  const kinds = [
    cut,
    gateways,
    () => [{ kind: 'gateway', ...timing() }],
    () => [{ kind: 'satellite', ...timing() }],
    () => [{ kind: 'satellite', serving: draw.pick(subChords).name, ...timing() }],
    () => [{ kind: 'plane', ...timing() }],
    () => [{ kind: 'share', share: draw.pick([0.2, 0.5, 1]), ...timing() }],
    () => [{ kind: 'laser', ...timing() }],
    () => [{ kind: 'message-loss', share: draw.pick([0.02, 0.1, 0.3]), ...timing() }],
    () => [{ kind: 'blocked-site', ...timing() }],
  ];
  const faults = draw.several(0, 6, () => draw.pick(kinds)()).flat();

  const { atS } = timing();
  if (planes * satellitesPerPlane > 2 && draw.chance(0.2)) faults.push({ kind: 'satellite', atS });
  // A ring left with fewer gateways than replicas acknowledges no more writes.
  const large = subChords.find((subChord) => subChord.gateways > 3);
  if (large && draw.chance(0.2)) faults.push({ kind: 'gateway', gateway: `${large.name}#2`, atS });
  return faults;
}
