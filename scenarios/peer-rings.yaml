# yaml-language-server: $schema=scenario.schema.json
# Peer rings: the smart contexts of a campus, with no satellites and no main chord. Gateways that are
# on several rings carry searches across, so the failure of one leaves other ways.
name: Peer rings on a campus
start: 2026-01-01T13:00:00Z
durationS: 600
seed: 1

constellation: none

chord:
  successors: 4

subChords:
  - { name: Lighting, latDeg: 21.0045, lonDeg: 105.8435, gateways: 12, sensors: 80 }
  - name: Climate
    latDeg: 21.0245
    lonDeg: 105.8735
    gateways: 14
    sensors: 90
    sharesWith:
      - { subChord: Lighting, gateways: 2 } # Climate#1 and #2
  - name: Doors
    latDeg: 20.9845
    lonDeg: 105.8835
    gateways: 10
    sensors: 60
    sharesWith:
      - { subChord: Climate, gateways: 3 }
      - { subChord: Lighting, gateways: 1, first: 3 } # Doors#3 is on all three rings
  - name: Parking
    latDeg: 21.0045
    lonDeg: 105.9235
    gateways: 8
    sensors: 40
    sharesWith:
      - { subChord: Doors, gateways: 2 }

faults:
  - { kind: gateway, gateway: "Parking#1", atS: 300, forS: 120 }

traffic:
  lookups: 60
  operations:
    - { atS: 30, do: lookup, from: "Lighting#5", key: nowhere } # walks round every ring
    - { atS: 60, do: attach, from: "Doors#3", key: fire-alarm } # stored on each of its rings
    - { atS: 70, do: lookup, from: "Lighting#5", key: fire-alarm } # so found at home
    - { atS: 90, do: detach, from: "Parking#4", key: fire-alarm } # from all three
    - { atS: 100, do: lookup, from: "Lighting#5", key: fire-alarm }
