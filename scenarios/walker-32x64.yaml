# yaml-language-server: $schema=scenario.schema.json
# The dissertation's 32 planes of 64 satellites. It is a design, and no real constellation: the
# inclination and altitude here are those of Starlink's first shell.
name: A Walker shell of 32 × 64
start: 2026-01-01T00:00:00Z
durationS: 3600

constellation:
  walker: { planes: 32, satellitesPerPlane: 64, inclinationDeg: 53, altitudeKm: 550, phasing: 1 }

subChords:
  - { name: Barcelona, latDeg: 41.3874, lonDeg: 2.1686 }
  - { name: Cairo, latDeg: 30.0444, lonDeg: 31.2357 }

traffic:
  lookups: 200
