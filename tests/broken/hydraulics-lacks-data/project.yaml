network: {pipes: [{from: 1, to: 2, length_m: 5}], sources: [1]}
hydraulics: {storeys: 5}
