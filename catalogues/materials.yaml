# Failures per km a year = coefficient · (diameter in mm) ^ exponent.
# A project adds to these, or overrides them, under `materials`.
steel:
  name: {en: steel, uk: сталь, ru: сталь}
  coefficient: 117.3
  exponent: -0.81
  spellings: [st, ст, сталева, сталевий, стальная, стальной]
  source: &matiash
    en: "Matiash, Novokhatnii, Kostenko, “Надежность водоснабжения малых населенных пунктов”"
    uk: "Матяш, Новохатній, Костенко, «Надежность водоснабжения малых населенных пунктов»"
    ru: "Матяш, Новохатний, Костенко, «Надежность водоснабжения малых населенных пунктов»"
cast_iron:
  name: {en: cast iron, uk: чавун, ru: чугун}
  coefficient: 693.3
  exponent: -1.25
  spellings: [ci, чав, чуг, чавунна, чавунний, чугунная, чугунный, сірий чавун, серый чугун]
  source: *matiash
polyethylene:
  name: {en: polyethylene, uk: поліетилен, ru: полиэтилен}
  coefficient: 0.4
  spellings: [pe, hdpe, pe80, pe100, пе, пэ, пнд, пнт, пе80, пе100, пэ80, пэ100, поліетиленова, полиэтиленовая]
  source: *matiash
cast_iron_turchyna:
  name: {en: cast iron (Turchyna), uk: чавун (за Турчиною), ru: чугун (по Турчиной)}
  coefficient: 0.43
  source: &turchyna
    en: "Turchyna, after Romeiko, “Математический подход к решению задач надежности с учетом значимости трубопроводов в кольцевых системах водоснабжения”"
    uk: "Турчина, за Ромейком, «Математический подход к решению задач надежности с учетом значимости трубопроводов в кольцевых системах водоснабжения»"
    ru: "Турчина, по Ромейко, «Математический подход к решению задач надежности с учетом значимости трубопроводов в кольцевых системах водоснабжения»"
polyethylene_turchyna:
  name: {en: polyethylene (Turchyna), uk: поліетилен (за Турчиною), ru: полиэтилен (по Турчиной)}
  coefficient: 0.02
  source: *turchyna
cast_iron_barfuss:
  name: {en: cast iron (Barfuss), uk: чавун (за Barfuss), ru: чугун (по Barfuss)}
  coefficient: 0.178
  source: &barfuss
    en: Barfuss, Utah State University, 2023; North American data
    uk: Barfuss, Університет штату Юта, 2023; дані Північної Америки
    ru: Barfuss, Университет штата Юта, 2023; данные Северной Америки
steel_barfuss:
  name: {en: steel (Barfuss), uk: сталь (за Barfuss), ru: сталь (по Barfuss)}
  coefficient: 0.057
  source: *barfuss
asbestos_cement:
  name: {en: asbestos cement, uk: азбестоцемент, ru: асбестоцемент}
  coefficient: 0.064
  spellings: [ac, ац, азбест, асбест]
  source: *barfuss
ductile_iron:
  name: {en: ductile iron, uk: високоміцний чавун, ru: высокопрочный чугун}
  coefficient: 0.032
  spellings: [di, вчшг, вчкг]
  source: *barfuss
pvc:
  name: {en: PVC, uk: ПВХ, ru: ПВХ}
  coefficient: 0.018
  spellings: [нпвх, upvc]
  source: *barfuss
