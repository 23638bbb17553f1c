catgory: II
name: a
name: b
format: 2
network:
  repair_time: 8
  pipes: [{from: 1, to: 2, length_km: 0,5}]
