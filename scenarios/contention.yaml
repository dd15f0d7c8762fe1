# yaml-language-server: $schema=scenario.schema.json
# Three neighbouring cities compete for satellites with one slot each. A city that sees only full
# satellites merges with a city that one of them serves, and splits off when it can have its own.
name: Three cities, one slot each
start: 2022-06-17T18:00:00Z
durationS: 5400

constellation:
  elements: ../tle/starlink-2022-06-17.tle
  select:
    nearestToPlane: { of: STARLINK-2617, count: 64 }

handoff:
  slotsPerSatellite: 1
  merge: true # false shows the outages that merging saves
  largestRing: 24 # 16 would let only two of the three merge

subChords:
  - { name: Barcelona, latDeg: 41.39, lonDeg: 2.17 }
  - { name: Toulouse, latDeg: 43.6, lonDeg: 1.44 }
  - { name: Marseille, latDeg: 43.3, lonDeg: 5.37 }

traffic:
  lookups: 1000
