# yaml-language-server: $schema=scenario.schema.json
# Iridium's six polar planes cover what Starlink's 53° shell cannot. Its first and last planes run
# in opposite directions and are not linked, so some paths take the long way round.
name: Iridium over the poles
start: 2022-06-17T00:00:00Z
durationS: 21600

constellation:
  elements: ../tle/iridium-next-2022-06-17.tle
  select: { shell: IRIDIUM 106 }

subChords:
  - { name: Longyearbyen, latDeg: 78.22, lonDeg: 15.65, maskDeg: 8.2 }
  - { name: Utqiaġvik, latDeg: 71.29, lonDeg: -156.79, maskDeg: 8.2 }
  - { name: McMurdo, latDeg: -77.85, lonDeg: 166.67, maskDeg: 8.2 }
  - { name: South Pole, latDeg: -90, lonDeg: 0, heightM: 2835, maskDeg: 8.2 }

traffic:
  lookups: 1000
