hydraulics:
  seasons: [{name: summer, days: 100}]
