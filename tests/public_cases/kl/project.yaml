format: 1
name: kl
language: en
category: I
rulesets: [dushin]
network: {file: KL.inp, failure_rate_per_km_year: 0.5, repair_time_h: 8}
hydraulics:
  required_head_m: 20
  demand_cv: 0.1
  hourly_factors: [0.45, 0.4, 0.38, 0.4, 0.55, 0.8, 1.15, 1.35, 1.4, 1.3, 1.25, 1.2, 1.18, 1.1, 1.05, 1.08, 1.17,
    1.28, 1.38, 1.42, 1.33, 1.07, 0.76, 0.55]
  seasons:
  - {name: winter, days: 265, demand_factor: 0.55, failure_factor: 0.88}
  - {name: summer, days: 100, demand_factor: 0.7, failure_factor: 1.32}
