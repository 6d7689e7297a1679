# An invented site, which uses many keys of format 1.
format: 1
name: Stored farm
requires: [{plugin: windlass-wakes, from: 0.1.0}]
crs: EPSG:25832
time_zone: Europe/Berlin
terrain:
  elevation: ground.asc.gz
  roughness: 0.05
  cell_m: 100
  areas: [{canopy_height_m: 15, polygon: [[498500, 5900500], [499000, 5900500], [499000, 5901200]]}]
  obstacles: [{name: Barn, position: [499400, 5899850], height_m: 10, length_m: 40, width_m: 15}]
masts:
  - name: M
    position: [499600, 5899800]
    data: mast.csv.gz
    time_zone: UTC
    stamps: start
    period: {from: 2023-01-01, until: 2024-01-01}
    missing: [-1]
    sensors:
      - {column: ws80, measures: speed, height_m: 80, boom_deg: 300, sd_column: sd80}
      - {column: ws60, measures: speed, height_m: 60, unit: m/s}
      - {column: wd, measures: direction, height_m: 78}
      - {column: t, measures: temperature, height_m: 2}
    corrections: [{sensor: wd, offset: -3}]
    exclude:
      - {sensors: ws80, period: {from: 2023-03-01, until: 2023-03-05}, reason: Service}
      - {sensors: ws60, sector: {from_deg: 350, until_deg: 5}}
    fill: [{sensor: ws80, from: ws60}]
references:
  - name: R
    data: reference.csv.gz
    time_zone: UTC
    sensors: [{column: ws, measures: speed, height_m: 100}, {column: wd, measures: direction, height_m: 100}]
screening: {min_correlation: 0.6}
turbine_types: [{name: T, data: curve.csv, rotor_diameter_m: 90}]
layout: layout.csv
layout_changes: [{name: C, position: [500250, 5900550]}]
neighbours: [{name: East, layout: neighbour.csv, future: true}]
constraints: {spacing_diameters: 3}
probes: [{name: P, position: [500300, 5900200], height_m: 100}]
maps: [{height_m: 100, cell_m: 500}]
wake: {method: park2, decay: 0.08, follows_ground: true, blockage: self-similar}
flow_cases: [{speed_ms: 8, direction_deg: 265}]
energy: {density_correction: iec-pitch, hours_per_year: 8760}
losses:
  - {name: Availability, category: availability, percent: 3}
  - {method: electrical, full_load_percent: 2}
  - {method: grid-cap, limit_kw: 5700}
  - {method: bats, first_day: 04-01, last_day: 10-31}
uncertainty: [{name: Power curve, percent: 4, of: energy}]
exceedance: {years: [15], levels: [95], correlations: [{between: [vertical, horizontal], coefficient: 0.5}]}
metered: {data: meter.csv, meters: [{column: energy_mwh}]}
exports: [tab, kml]
study: {vary: [{key: wake.decay, values: [0.06, 0.09]}]}
