# The 18 cast-iron pipes of Turchyna, "Математический подход к решению задач надежности с учетом
# значимости трубопроводов в кольцевых системах водоснабжения". The category is our choice.
# The paper gives no demands or heads, so supply is judged by connection alone.
format: 1
name: Кольцевая сеть из 18 участков
language: ru
category: II
rulesets: [dbn-v.2.5-74]

network:
  pipes: pipes.csv
  sources: [1]
  material: cast_iron_turchyna
  repair_time_h: 50.057143
