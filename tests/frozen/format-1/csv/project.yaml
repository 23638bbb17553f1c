format: 1
name: Селище
language: uk
category: III
fire_fighting: false
rulesets: [kmu-630, dushin]
network:
  pipes: pipes.csv
  nodes: nodes.csv
  valves: valves.csv
  sources: [1]
  repair_time_h: 5
hydraulics: {required_head_m: 26, demand_cv: 0.1}
operations:
  year: 2024
  log_from: 2024-01-01
  log_to: 2024-12-31
  log: log.csv
  inventory: {file: mains.csv, columns: {id: Code, length_m: Metres, diameter_mm: Bore, material: Made of}}
