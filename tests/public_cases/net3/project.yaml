format: 1
name: net3
language: en
category: II
fire_fighting: false
rulesets: [dbn-v.2.5-74]
network: {file: Net3.inp, pipes: pipes.csv, failure_rate_per_km_year: 0, pump_failure_rate_per_h: 0, repair_time_h: 12}
hydraulics: {required_head_m: 20, demand_cv: 0}
