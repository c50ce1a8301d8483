name: ephemeris
time:
  start: 2026-03-14T06:00:00Z
  state_s: 240
  states: 3
constellation:
  elements: fleet.oem
