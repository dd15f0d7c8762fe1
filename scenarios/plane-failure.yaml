# yaml-language-server: $schema=scenario.schema.json
# A whole plane fails for ten minutes. Later the satellite over Cairo fails for good, and is handed
# off only once its silence has been noticed. `skychord events` tells how long each repair took.
name: A plane fails and recovers
start: 2022-06-17T18:00:00Z
durationS: 3600

constellation:
  elements: ../tle/starlink-2022-06-17.tle
  select: { shell: STARLINK-2617 }

directory:
  republishS: 900 # restores any record whose three holders all fail

subChords:
  - { name: Barcelona, latDeg: 41.3874, lonDeg: 2.1686 }
  - { name: Cairo, latDeg: 30.0444, lonDeg: 31.2357 }
  - { name: Tokyo, latDeg: 35.69, lonDeg: 139.69 }
  - { name: New York, latDeg: 40.71, lonDeg: -74.01 }

traffic:
  lookups: 2000

faults:
  - { kind: plane, of: STARLINK-2617, atS: 1800, forS: 600 }
  - { kind: satellite, serving: Cairo, atS: 2700 }
  - { kind: gateway, perHour: 4, forS: 120 } # a random one each time
