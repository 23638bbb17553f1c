name: x
network: {pipes: [
