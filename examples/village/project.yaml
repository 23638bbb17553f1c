# The Poltava village of Matiash, Novokhatnii and Kostenko,
# "Надежность водоснабжения малых населенных пунктов", figures 5 to 7.
# The paper's text says steel, but its printed times follow from its law for cast iron.
# The well's figures and the pipes' repair time are worked back from its tables.
format: 1
name: Селище в Полтавській області
language: uk
category: III
fire_fighting: false
rulesets: [dbn-v.2.5-74, kmu-630]

network:
  pipes: pipes.csv
  sources: [1]
  material: cast_iron
  repair_time_h: 12

facilities:
  - {id: Свердловина, kind: intake, failure_rate_per_h: 3.33e-4, repair_time_h: 10}
