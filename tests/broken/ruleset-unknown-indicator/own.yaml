id: own
title: Own
basis: binding
provenance: text
rules:
  - id: a
    clause: "1"
    requirement: Short.
    subject: consumer
    indicator: mtbf
    at_least: 5
  - id: b
    clause: "1"
    requirement: Short.
    subject: consumer
    indicator: reserve
    at_least: 5
  - id: c
    clause: "1"
    requirement: Short.
    subject: consumer
    indicator: mtbf_h
    at_least: {I: 1, II: 2}
  - id: d
    clause: "1"
    requirement: Short.
    subject: consumer
    when: category == 'IV'
    manual: true
