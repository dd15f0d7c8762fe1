# yaml-language-server: $schema=scenario.schema.json
# The default scenario. No real plane holds the dissertation's 64 satellites, so this takes the 64
# that fly nearest to one. They cover each city for only part of the day: the rest is outage.
name: Barcelona and Cairo under 64 Starlinks
start: 2022-06-17T00:00:00Z
durationS: 86400
seed: 1

constellation:
  elements: ../tle/starlink-2022-06-17.tle
  select:
    nearestToPlane: { of: STARLINK-2617, count: 64 }

handoff:
  policy: longest-remaining # or highest-elevation, or finger-table
  overlapS: 2

subChords:
  - { name: Barcelona, latDeg: 41.3874, lonDeg: 2.1686, heightM: 12, maskDeg: 25 }
  - { name: Cairo, latDeg: 30.0444, lonDeg: 31.2357, heightM: 23, maskDeg: 25 }

traffic:
  lookups: 2000 # each needs both cities covered at once, so most of them fail
