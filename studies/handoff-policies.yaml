# Which handoff policy? All three have the same passes to choose from, so they cover the same. They
# differ in how often they hand off, and in whether their next satellites can be forecast.
name: The three handoff policies
scenario: twelve-cities # a bundled scenario, or a file relative to this one
seeds: 5

vary:
  handoff.policy: [longest-remaining, highest-elevation, finger-table]
