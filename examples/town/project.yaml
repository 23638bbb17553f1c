# An invented district. No figure here describes a real place.
format: 1
name: Invented town district
language: en
category: II
fire_fighting: true
rulesets: [dbn-v.2.5-74, dushin]

network:
  file: town.inp            # its [TAGS] give the larger pipes their material and year
  material: polyethylene
  repair_time_h: 10
  consumers:
    - {id: 31, storeys: 5}
    - {id: 32, storeys: 5}
    - {id: 40, storeys: 5}

facilities:
  - {id: West wells, kind: intake, feeds: West, working: 3, reserve: 1,
     failure_rate_per_h: 2.0e-4, repair_time_h: 24}
  - {id: East wells, kind: intake, feeds: East, working: 1, reserve: 1,
     failure_rate_per_h: 2.0e-4, repair_time_h: 24}

hydraulics:
  storeys: 4
  first_storey_head_m: 10
  head_per_storey_m: 4
  demand_cv: 0.1
  hourly_factors: [0.5, 0.42, 0.4, 0.42, 0.55, 0.85, 1.2, 1.38, 1.35, 1.25, 1.18, 1.15,
                   1.15, 1.1, 1.05, 1.05, 1.15, 1.28, 1.4, 1.42, 1.3, 1.1, 0.8, 0.55]
  seasons:
    - {name: winter, days: 265, demand_factor: 0.9, failure_factor: 0.88}
    - {name: summer, days: 100, demand_factor: 1.15, failure_factor: 1.32}

fire:
  flow_l_per_s: 10
  fires: 1
  hydrants: [3, 8, 12, 18, 22, 27, 31, 36, 40, 44, 50, 53]
  residual_head_m: 12

events:
  - {name: Power cut, pumps: all, hours: 8}

manual_checks:              # take the limit and the clause from your own copy of the norm
  - {ruleset: dbn-v.2.5-74, rule: fire-head, limit: 12, clause: invented,
     note: This limit is invented for the example}
  - {ruleset: dbn-v.2.5-74, rule: category, verdict: pass, note: Seen in the design brief}

remedies:
  currency: UAH
  prices:
    pipe_km: {80: 2600000, 100: 3000000, 125: 3400000, 150: 3800000, 200: 4800000,
              250: 5900000, 300: 7000000, 400: 9500000}
    storage_m3: 12000
    tower: 4000000
    unit: 600000
