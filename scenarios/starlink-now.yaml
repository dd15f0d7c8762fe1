# yaml-language-server: $schema=scenario.schema.json
# The next hour of today's Starlink. This scenario downloads from CelesTrak, at most once in two hours.
name: Starlink now
start: now
durationS: 3600

constellation:
  celestrak: { group: starlink }

subChords:
  - { name: Barcelona, latDeg: 41.3874, lonDeg: 2.1686 }
  - { name: Cairo, latDeg: 30.0444, lonDeg: 31.2357 }

traffic:
  lookups: 200
