format: 1
name: Quicker repairs
language: en
category: II
population: 9000
# With no `fire_fighting`, the rules that read it are not checked.
rulesets: [dbn-v.2.5-74, kmu-630, naimanov-ua, sp-31.13330]
network:
  pipes:
    - {id: a, from: S, to: A, diameter_mm: 200, length_m: 900, role: main}
    - {id: b, from: A, to: B, diameter_mm: 150, length_m: 400}
    - {id: c, from: B, to: C, diameter_mm: 150, length_m: 350, material: polyethylene}
    - {id: d, from: C, to: A, diameter_mm: 150, length_m: 500}
    - {id: e, from: C, to: D, diameter_mm: 80, length_m: 260}
  sources: [S]
  material: cast_iron
  repair_time_h: 5
  depth_m: 1.8
facilities:
  - {id: wells, kind: intake, working: 2, reserve: 1, failure_rate_per_h: 2e-4, repair_time_h: 20}
  - id: lift
    kind: pump_station
    working: 2
    reserve: 2
    repair_interval_h: 720
    suction_lines: 2
    pressure_lines: 2
    unit:
      - {name: gate valve, count: 2, failure_rate_per_h: 1e-5, repair_time_h: 10}
      - {name: pump, failure_rate_per_h: 1.25e-4, repair_time_h: 60}
