name: gateways-stressed
time:
  start: 2026-03-14T06:00:00Z
  state_s: 240
  states: 3
constellation:
  shells:
    - planes: 3
      per_plane: 4
      phasing: 1
      inclination_deg: 55
      altitude_km: 5000
demand:
  grid: uniform
  users: users.csv
  gateways: gateways.csv
  offered_gbps: 300
  min_elevation_deg: 5
outages:
  - gateway: Lima
    from_s: 480
