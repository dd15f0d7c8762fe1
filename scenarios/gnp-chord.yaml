# yaml-language-server: $schema=scenario.schema.json
# GNP Chord: vehicles in a port form a multi-hop radio network, and take their places on the ring
# from where they are. Select the port to see its field. One of the landmarks fails and is replaced.
# The satellites have identifiers by location too.
name: A mobile port under 64 Starlinks
start: 2022-06-17T18:30:00Z
durationS: 600
seed: 1

constellation:
  elements: ../tle/starlink-2022-06-17.tle
  select:
    nearestToPlane: { of: STARLINK-2617, count: 64 }

chord:
  identifiers: location # on the main chord, by plane and slot

subChords:
  - name: Port
    latDeg: 41.3462
    lonDeg: 2.1685
    gateways: 50
    successors: 6
    mobile:
      sideM: 1000
      rangeM: 250
      speedMPerS: 9
      identifiers: location # or sha1, for plain Chord on the same walks
      landmarks: 6 # at first Port#1 to Port#6
      renewAfterHops: 2
  - { name: Office, latDeg: 30.0444, lonDeg: 31.2357, sensors: 10 }

faults:
  - { kind: gateway, gateway: "Port#2", atS: 300, forS: 120 }

traffic:
  lookups: 100
