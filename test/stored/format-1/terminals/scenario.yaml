name: terminals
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
links:
  setup_s: 20
  capacity_gbps: 100
  pinned:
    - link:
        - 4
        - 5
      until_s: 240
  capped:
    - link:
        - 0
        - 1
      capacity_gbps: 10
      from_s: 240
terminals:
  - count: 4
    max_tracking_deg_s: 1
    sun_exclusion_deg: 1
    rate_gbps: 50
outages:
  - satellite: 2
    from_s: 480
  - satellite: 7
    terminal: 3
  - link:
      - 8
      - 9
    from_s: 240
demand:
  grid: uniform
  distance: route
