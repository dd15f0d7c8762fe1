# yaml-language-server: $schema=scenario.schema.json
# One real plane: the 23 satellites that fly with STARLINK-2617. The Earth turns under it, so each
# city is covered only twice a day, in bursts, and outage is the normal state.
name: One real plane
start: 2022-06-17T00:00:00Z
durationS: 86400

constellation:
  elements: ../tle/starlink-2022-06-17.tle
  select: { plane: STARLINK-2617 }

subChords:
  - { name: Barcelona, latDeg: 41.3874, lonDeg: 2.1686 }
  - { name: Cairo, latDeg: 30.0444, lonDeg: 31.2357 }

traffic:
  lookups: 1000
  # Written in an outage, this waits at the gateway until both cities are covered.
  operations:
    - { atS: 3600, do: insert, from: Barcelona, key: Cairo/valve-7, value: open }
