format: 1
name: Frozen sample
language: en
category: II
population: 12000
fire_fighting: false
service: water
disinfection: false
mean_demand_m3_per_h: 20
structural_failure_probability: 1e-5
rulesets: [./ruleset.yaml]
materials:
  lined: {coefficient: 20, exponent: -0.8, name: lined steel, source: our own log, spellings: [футерована]}
network:
  pipes:
    - {id: a, from: 1, to: 2, diameter_mm: 150, length_km: 1, role: main, year: 1990}
    - {id: b, from: 2, to: 3, diameter_mm: 100, length_m: 400, material: lined, repair_time_h: 4}
  sources: [1]
  nodes:
    - {id: 1, head_m: 60, x: 0, y: 0}
    - {id: 2, elevation_m: 10, demand_l_per_s: 2, x: 1000, y: 0}
    - {id: 3, elevation_m: 12, demand_m3_per_h: 5, x: 1000, y: 400}
  material: cast_iron
  repair_time_h: 12
  depth_m: 2
  roughness: 110
  valves: [{pipe: b, node: 2}]
  consumers: [{id: 3, storeys: 5}]
facilities:
  - id: lift
    kind: pump_station
    feeds: 1
    working: 2
    reserve: 1
    repair_interval_h: 720
    suction_lines: 2
    pressure_lines: 2
    in_store: 0
    unit:
      - {name: gate valve, count: 2, failure_rate_per_h: 1e-5, repair_time_h: 10}
      - {part: centrifugal_pump}
    electrical: {failure_rate_per_year: 0.1, repair_time_h: 2}
hydraulics:
  required_head_m: 20
  first_storey_head_m: 10
  head_per_storey_m: 4
  demand_cv: 0.1
  seasons:
    - {name: winter, days: 265, demand_factor: 1.0, failure_factor: 0.88}
    - {name: summer, days: 100, demand_factor: 1.3, failure_factor: 1.32}
operations:
  year: 2024
  time_zone: Europe/Kyiv
  subscribers: 500
  log:
    - {start: 2024-03-01 10:00, end: 2024-03-01 19:00, zone: A, pipe: a, subscribers: 100}
remedies:
  shortest_repair_h: 6
  exclude: [close_ring]
  prices: {repair_h: 100}
  currency: UAH
