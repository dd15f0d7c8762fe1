# yaml-language-server: $schema=scenario.schema.json
# The whole 53° shell of June 2022: 1,410 satellites in 72 planes. To see what each device gains,
# switch it off and compare the stretch.
name: Twelve cities under a full shell
start: 2022-06-17T00:00:00Z
durationS: 7200

constellation:
  elements: ../tle/starlink-2022-06-17.tle
  select: { shell: STARLINK-2617 }

chord:
  proximityFingers: true # route by the physically nearest of a finger and its successors
directory:
  cachedSchedules: true # remember which satellites will serve each city

subChords:
  - { name: Tokyo, latDeg: 35.69, lonDeg: 139.69 }
  - { name: Singapore, latDeg: 1.35, lonDeg: 103.82 }
  - { name: Mumbai, latDeg: 19.08, lonDeg: 72.88 }
  - { name: Cairo, latDeg: 30.04, lonDeg: 31.24 }
  - { name: Johannesburg, latDeg: -26.2, lonDeg: 28.05 }
  - { name: Lagos, latDeg: 6.52, lonDeg: 3.38 }
  - { name: Barcelona, latDeg: 41.39, lonDeg: 2.17 }
  - { name: São Paulo, latDeg: -23.55, lonDeg: -46.63 }
  - { name: New York, latDeg: 40.71, lonDeg: -74.01 }
  - { name: Mexico City, latDeg: 19.43, lonDeg: -99.13 }
  - { name: Los Angeles, latDeg: 34.05, lonDeg: -118.24 }
  - { name: Sydney, latDeg: -33.87, lonDeg: 151.21 }

traffic:
  lookups: 2000
  addressedKeys: false # true names keys like Cairo/sensor-7, which saves reading the directory
