# yaml-language-server: $schema=scenario.schema.json
# A city block's meters, bikes and cars report to a data centre in Cairo. Girona has a poor view of
# the sky, and mostly reaches it through two gateways that it shares with Barcelona.
name: City traffic and shared gateways
start: 2022-06-17T17:30:00Z
durationS: 7200

constellation:
  elements: ../tle/starlink-2022-06-17.tle
  select:
    nearestToPlane: { of: STARLINK-2617, count: 64 }

subChords:
  - name: Barcelona
    latDeg: 41.3874
    lonDeg: 2.1686
    city: { areaKm2: 0.01, reportTo: Cairo } # a hectare: 327 devices
  - name: Girona
    latDeg: 41.98
    lonDeg: 2.82
    maskDeg: 60
    sharesWith: [{ subChord: Barcelona, gateways: 2 }]
  - { name: Cairo, latDeg: 30.0444, lonDeg: 31.2357 }

traffic:
  lookups: 500
  queuePerGateway: 20 # reports wait here in an outage; those that do not fit are refused
  operations:
    - { atS: 3700, do: attach, from: Girona#3, key: river-gauge }
    - { atS: 3800, do: move, from: Girona#5, key: river-gauge }
    - { atS: 3900, do: lookup, from: Cairo, key: river-gauge }
    - { atS: 4000, do: detach, from: Girona#5, key: river-gauge }
