# yaml-language-server: $schema=scenario.schema.json
# WiCHORD: an orchard's LoRa sensors build a ring, and are looked up by their MAC addresses, from
# among themselves and from an office through the sky. One joins late, one leaves, and the one with
# the link to the sky fails, so that the others elect a new gateway.
name: A LoRa orchard under 64 Starlinks
start: 2022-06-17T18:30:00Z
durationS: 1800
seed: 1

constellation:
  elements: ../tle/starlink-2022-06-17.tle
  select:
    nearestToPlane: { of: STARLINK-2617, count: 64 }

subChords:
  - name: Orchard
    latDeg: 41.3874
    lonDeg: 2.1686
    gateways: 24 # the nodes; those not listed below get their addresses from the seed
    successors: 3 # a short list keeps the messages short
    uplink: elected # or steady-state
    lora:
      bits: 10
      spreadingFactor: 9 # 1,760 bit/s; 12 gives 250, and `fsk: true` 50,000
      nodes: # the paper's Table II, with the ids 27, 29, 73, 161, 382 and 880
        - { mac: "7a:60:ed:29:74:e5" } # Orchard#1, the first gateway
        - { mac: "2a:54:27:c4:ec:2e" }
        - { mac: "f8:59:f1:c3:5a:c7" }
        - { mac: "d9:38:4e:58:ab:c6" }
        - { mac: "50:e4:2e:2d:37:a9", joinS: 300 }
        - { mac: "08:b0:08:44:85:60", leaveS: 600 }
  - { name: Office, latDeg: 30.0444, lonDeg: 31.2357, sensors: 10 }

faults:
  - { kind: gateway, gateway: "Orchard#1", atS: 900, forS: 300 }

traffic:
  lookups: 100
  operations:
    - { atS: 200, do: lookup, from: "Orchard#3", key: "50:e4:2e:2d:37:a9" } # not there yet
    - { atS: 400, do: lookup, from: "Orchard#3", key: "50:e4:2e:2d:37:a9" }
    - { atS: 500, do: lookup, from: Office, key: "08:b0:08:44:85:60" }
    - { atS: 700, do: lookup, from: Office, key: "08:b0:08:44:85:60" } # gone
    - { atS: 960, do: lookup, from: Office, key: "d9:38:4e:58:ab:c6" } # through the new gateway
