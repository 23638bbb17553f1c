# An invented utility. Its log and its pipes were generated, and describe no real place.
format: 1
name: Вигаданий водоканал
language: uk
category: II
rulesets: [kmu-630, kmu-690, naimanov-ua]

operations:
  year: 2025
  log: log.csv
  inventory: mains.csv
  time_zone: Europe/Kyiv
  log_from: 2022-01-01
  log_to: 2025-12-31
  zones:
    - {id: Центр, subscribers: 4200}
    - {id: Заріччя, subscribers: 2600}
    - {id: Вокзальний, subscribers: 1900}
    - {id: Садовий, subscribers: 1500}
    - {id: Промзона, subscribers: 300}
