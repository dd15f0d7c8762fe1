# yaml-language-server: $schema=scenario.schema.json
# Hybrid Chord: a town's computers and phones come and go, share objects and ask for them. Only the
# static ones hold references. Its twin has the same classes on plain Chord, where every node does:
# compare the two in the summary. The classes are the paper's Table 3, at a fiftieth of its size.
name: Hybrid and plain Chord under 64 Starlinks
start: 2022-06-17T18:30:00Z
durationS: 1800
seed: 1

constellation:
  elements: ../tle/starlink-2022-06-17.tle
  select:
    nearestToPlane: { of: STARLINK-2617, count: 64 }

chord:
  replicas: 1 # as in the paper, so that a failure loses references until they are announced again

subChords:
  - name: Hybrid
    latDeg: 41.3874
    lonDeg: 2.1686
    gateways: 40 # the classes' nodes together
    sensors: 0
    successors: 6
    hybrid:
      distinctObjects: 80 # named Hybrid/object-1 and so on
      republishS: 900
      classes: &classes
        - {
            name: office,
            nodes: 2,
            static: true,
            meanOnlineS: 86400,
            failureShare: 0.001,
            objects: [0, 30],
            queryEveryS: 600,
          }
        - {
            name: DSL,
            nodes: 14,
            static: true,
            meanOnlineS: 7200,
            failureShare: 0.05,
            objects: [0, 30],
            queryEveryS: 480,
          }
        - {
            name: ISDN,
            nodes: 8,
            meanOnlineS: 1800,
            failureShare: 0.1,
            objects: [0, 15],
            queryEveryS: 300,
          }
        - {
            name: PDA,
            nodes: 8,
            meanOnlineS: 600,
            failureShare: 0.35,
            objects: [0, 8],
            queryEveryS: 60,
          }
        - {
            name: phone,
            nodes: 8,
            meanOnlineS: 120,
            failureShare: 0.5,
            objects: [0, 5],
            queryEveryS: 20,
          }
  - name: Plain
    latDeg: 30.0444
    lonDeg: 31.2357
    gateways: 40
    sensors: 0
    successors: 6
    hybrid: { plainChord: true, distinctObjects: 80, classes: *classes }

traffic:
  operations: # each answer lists the object's providers
    - { atS: 60, do: lookup, from: Hybrid, key: Hybrid/object-7 }
    - { atS: 300, do: lookup, from: Plain, key: Hybrid/object-7 }
    - { atS: 900, do: lookup, from: Hybrid, key: Plain/object-7 }
