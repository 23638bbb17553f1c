facilities:
  - {id: a, kind: pump_station, working: 0}
  - {id: b, kind: pump_station, working: 1, reserve: -1}
  - {id: c, kind: main, repair_time_h: 0}
