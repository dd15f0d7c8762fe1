# How many failures can we take? A share of the shell fails at the start and stays down. Lookups
# then fail where a city has no satellite left, where the laser mesh is cut, and where every copy of
# a directory record is gone, unless the records are written again.
name: Lookup success against the share of failed satellites
scenario: twelve-cities
seeds: 3

set:
  durationS: 300
  traffic.lookups: 400
  faults: [{ kind: share, share: 0.1, atS: 1 }]

vary:
  faults[0].share: [0.01, 0.1, 0.2, 0.3, 0.4]
  directory: [{}, { republishS: 60 }]
