format: 1
id: frozen
title: {en: Frozen sample, uk: Незмінний зразок}
in_force_from: 2020-01-01
basis: derived
provenance: text
when: service != 'sewerage'
tables:
  hours: {I: 1, II: 6, III: {by: population, bands: [{below: 100, limit: 48}, {limit: 24}]}}
rules:
  - id: interruption
    clause: "1.10"
    requirement: An interruption is short.
    subject: consumer
    indicator: longest_interruption_h
    at_most: hours
    unless: failure_rate_per_year < 0.01
    remedies: [shorten_repair]
    examples:
      - {given: {category: II, failure_rate_per_year: 1}, passes: 6, fails: 7}
    also:
      - {subject: zone, period: year, refund: {percent: 1, units: value - limit}}
  - id: reserve
    clause: "2"
    requirement: A station has a reserve.
    subject: facility
    when: kind == 'pump_station'
    manual: true
    indicator: reserve
    shows: [working]
