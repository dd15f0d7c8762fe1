# How many satellites, and how low must the antennas look? A Walker shell of 22 to a plane, from 264
# to 1,584 satellites, over the twelve cities. Seeds change only the lookups.
name: Coverage and handoffs against mask and constellation size
scenario: twelve-cities
seeds: 3

set:
  constellation:
    walker: { planes: 72, satellitesPerPlane: 22, inclinationDeg: 53, altitudeKm: 550, phasing: 1 }
  traffic.lookups: 300

vary: # the first is the charts' axis
  constellation.walker.planes: [12, 24, 36, 48, 72]
  subChords[*].maskDeg: [10, 25, 40]
