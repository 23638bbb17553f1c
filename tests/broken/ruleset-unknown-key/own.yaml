id: own
title: Own
basis: binding
provenance: text
rules:
  - id: a
    clause: "1"
    requirement: Short.
    subject: consumer
    indicator: mtbf_h
    at_leest: 5
