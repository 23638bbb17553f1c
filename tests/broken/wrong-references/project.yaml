network:
  pipes: [{from: 1, to: 2, length_m: 5}, {from: 2, to: 2, length_m: 5}]
  sources: [7]
  valves: [{pipe: 1-2, node: 3}]
facilities: [{id: f, kind: main, feeds: 2, part: pump}]
