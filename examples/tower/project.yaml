# An invented village with a well, a pump and a water tower, all in tables.
# No figure here describes a real place.
format: 1
name: Вигадане село з водонапірною баштою
language: uk
category: II
fire_fighting: false
rulesets: [dbn-v.2.5-74]

network:
  pipes: pipes.csv
  nodes: nodes.csv
  sources: [Свердловина]
  material: polyethylene
  roughness: 140
  repair_time_h: 10
  pump_failure_rate_per_h: 1.0e-4
  pump_repair_time_h: 12
  # Levels are heights above the ground at the tower.
  towers:
    - {id: Башта, min_level_m: 18, max_level_m: 22, volume_m3: 50}
  pumps:
    - {id: Насос, from: Свердловина, to: 1, flow_m3_per_h: 25, head_m: 60,
       tower: Башта, on_level_m: 19, off_level_m: 21.8}
    - {id: Резервний насос, from: Свердловина, to: 1, flow_m3_per_h: 25, head_m: 60, standby: true}

hydraulics:
  required_head_m: 14
  demand_cv: 0.1
  hourly_factors: [0.2, 0.2, 0.2, 0.25, 0.45, 0.9, 1.5, 1.9, 1.6, 1.2, 1.1, 1.2,
                   1.5, 1.3, 1.0, 0.9, 1.0, 1.4, 1.8, 1.8, 1.3, 0.7, 0.4, 0.2]
