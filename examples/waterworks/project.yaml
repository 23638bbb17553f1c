# Invented waterworks, in the six blocks of Naimanov and Gosteva. No figure describes a real place.
format: 1
name: Invented waterworks
language: en
category: II
population: 32000
service: water
disinfection: false
mean_demand_m3_per_h: 330
rulesets: [naimanov-blocks, naimanov-ua, sp-31.13330]

facilities:
  - id: Well field
    kind: intake
    working: 6
    reserve: 1
    unit:
      - {name: filter, failure_rate_per_h: 2.0e-5, repair_time_h: 72}
      - {name: casing, failure_rate_per_h: 5.0e-6, repair_time_h: 96}
      - {name: pump unit, failure_rate_per_h: 1.5e-4, repair_time_h: 16}
      - {name: riser, failure_rate_per_h: 2.0e-5, repair_time_h: 16}
      - {part: controls}
      - {part: gate_valve}
      - {name: check valve, failure_rate_per_h: 1.0e-5, repair_time_h: 8}
  - id: First lift
    kind: pump_station
    working: 2
    reserve: 0
    repair_interval_h: 720
    suction_lines: 2
    pressure_lines: 1
    unit: &pump_unit
      - {part: centrifugal_pump}
      - {part: multiphase_motor}
      - {part: butterfly_valve, count: 2}
      - {part: controls}
  - id: Main
    kind: main
    lines: 1
    diameter_mm: 400
    depth_m: 1.8
    repair_section_km: 2.5
    emergency_storage_m3: 1500
    failure_rate_per_year: 1.4
    repair_time_h: 12
  - {id: Treatment, kind: treatment, failure_rate_per_h: 3.0e-5, repair_time_h: 5}
  - id: Second lift
    kind: pump_station
    working: 3
    reserve: 1
    repair_interval_h: 1440
    suction_lines: 2
    pressure_lines: 2
    unit: *pump_unit
    electrical: {name: power supply, failure_rate_per_h: 1.0e-5, repair_time_h: 2}
  - {id: Network, kind: network, failure_rate_per_h: 2.0e-4, repair_time_h: 5}
