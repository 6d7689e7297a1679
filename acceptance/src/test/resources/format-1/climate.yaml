# An invented wind climate, without a layout.
format: 1
name: Stored climate
latitude_deg: 55
terrain: {elevation: 40, roughness: 0.03}
masts:
  - {name: C, position: [0, 0], data: climate.csv, height_m: 60, turbulence_intensity: 0.11}
profile: {method: power-law, exponent: 0.17}
probes:
  - {name: P, position: [300, 0], height_m: 120}
