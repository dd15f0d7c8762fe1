# yaml-language-server: $schema=scenario.schema.json
# Mixed sources: three geostationary satellites fill the gaps that 64 Starlinks leave.
name: A geostationary layer over 64 Starlinks
start: 2022-06-17T16:00:00Z
durationS: 21600

constellation:
  - elements: ../tle/starlink-2022-06-17.tle
    select:
      nearestToPlane: { of: STARLINK-2617, count: 64 }
  - walker:
      name: GEO
      planes: 1
      satellitesPerPlane: 3
      inclinationDeg: 0
      altitudeKm: 35786
      firstNodeLonDeg: 0

network:
  laserRangeKm: 75000 # the default would not reach that far

handoff:
  policy: highest-elevation # under longest-remaining a site would never leave a satellite that never sets

subChords:
  - { name: Barcelona, latDeg: 41.3874, lonDeg: 2.1686 }
  - { name: Cairo, latDeg: 30.0444, lonDeg: 31.2357 }

traffic:
  lookups: 500
