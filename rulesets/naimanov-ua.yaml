format: 1
id: naimanov-ua
title:
  en: >-
    Naimanov and Gosteva: monthly and yearly limits for Ukraine
  uk: >-
    Найманов, Гостева: місячні й річні норми для України
  ru: >-
    Найманов, Гостева: месячные и годовые нормы для Украины
notice:
  en: >-
    From “Возможности оценки некоторых параметров надежности насосных станций”. A design is checked
    against a month of 720 h.
  uk: >-
    Зі статті «Возможности оценки некоторых параметров надежности насосных станций». Проєкт
    перевірено для місяця тривалістю 720 год.
  ru: >-
    Из статьи «Возможности оценки некоторых параметров надежности насосных станций». Проект проверен
    для месяца длительностью 720 ч.
basis: derived
provenance: quoted

rules:
  - id: monthly-availability
    clause: {en: "monthly limits", uk: "місячні норми", ru: "месячные нормы"}
    requirement:
      en: Availability is at least 1 − 12 h / month, which is 0.9833 for 720 h.
      uk: Коефіцієнт готовності не менший за 1 − 12 год / місяць, тобто 0,9833 для 720 год.
      ru: Коэффициент готовности не меньше 1 − 12 ч / месяц, то есть 0,9833 для 720 ч.
    subject: consumer
    period: season
    indicator: availability
    at_least: 1 - 12 / 720
    remedies: [shorten_repair, add_reserve, add_storage, move_source, replace_pipes, add_valves,
      close_ring, double_main, enlarge_pipes]
    examples:
      - {passes: 0.98334, fails: 0.98333}
    also:
      - subject: facility
        when: kind == 'pump_station'
        examples:
          - {given: {kind: pump_station}, passes: 0.98334, fails: 0.98333}
      - subject: system
        when: has_facilities and not has_network and (pump_stations == 0 or blocks > 1)
        examples:
          - given: {has_facilities: yes, has_network: no, pump_stations: 0}
            passes: 0.98334
            fails: 0.98333
      - subject: zone
        period: month
        at_least: 1 - 12 / period_hours
        examples:
          - {given: {period_hours: 744}, passes: 0.98388, fails: 0.98387}

  - id: monthly-reliability
    clause: {en: "monthly limits", uk: "місячні норми", ru: "месячные нормы"}
    requirement:
      en: P is at least 1 − 2 / days, which is 28/30 for 30 days.
      uk: Імовірність P не менша за 1 − 2 / кількість діб, тобто 28/30 для 30 діб.
      ru: Вероятность P не меньше 1 − 2 / число суток, то есть 28/30 для 30 суток.
    note:
      en: >-
        P is the share of days without a failure. For a pump station it is the failure-free
        probability at the end of the repair interval.
      uk: >-
        P — це частка діб без відмов. Для насосної станції це імовірність безвідмовної роботи
        наприкінці міжремонтного періоду.
      ru: >-
        P — это доля суток без отказов. Для насосной станции это вероятность безотказной работы в
        конце межремонтного периода.
    subject: consumer
    period: season
    indicator: failure_free_day_share
    at_least: 28 / 30
    remedies: [add_reserve, move_source, replace_pipes, add_valves, close_ring, double_main, enlarge_pipes]
    examples:
      - {passes: 0.93334, fails: 0.93333}
    also:
      - subject: facility
        when: kind == 'pump_station'
        indicator: reliability
        remedies: [add_reserve, shorten_interval]
        examples:
          - {given: {kind: pump_station}, passes: 0.93334, fails: 0.93333}
      - subject: system
        when: has_facilities and not has_network and (pump_stations == 0 or blocks > 1)
        examples:
          - given: {has_facilities: yes, has_network: no, pump_stations: 0}
            passes: 0.93334
            fails: 0.93333
      - subject: zone
        period: month
        at_least: 1 - 2 / period_days
        examples:
          - {given: {period_days: 31}, passes: 0.93549, fails: 0.93548}

  - id: yearly-failures
    clause: {en: "yearly limits", uk: "річні норми", ru: "годовые нормы"}
    requirement:
      en: There are at most 4, 12 or 24 failures a year in categories I, II and III.
      uk: Відмов за рік не більше ніж 4, 12 або 24 для категорій I, II і III.
      ru: Отказов за год не больше 4, 12 или 24 для категорий I, II и III.
    subject: consumer
    indicator: failure_rate_per_year
    at_most: {I: 4, II: 12, III: 24}
    remedies: [add_reserve, move_source, replace_pipes, add_valves, close_ring, double_main, enlarge_pipes]
    examples:
      - {given: {category: I}, passes: 4, fails: 4.01}
      - {given: {category: II}, passes: 12, fails: 12.01}
      - {given: {category: III}, passes: 24, fails: 24.01}
    also:
      - subject: facility
        when: kind == 'pump_station'
        examples:
          - {given: {kind: pump_station, category: II}, passes: 12, fails: 12.01}
      - subject: system
        when: has_facilities and not has_network and (pump_stations == 0 or blocks > 1)
        examples:
          - given: {has_facilities: yes, has_network: no, pump_stations: 0, category: II}
            passes: 12
            fails: 12.01
      - subject: zone
        period: year
        indicator: interruptions
        examples:
          - {given: {category: II}, passes: 12, fails: 13}

  - id: yearly-reliability
    clause: {en: "yearly limits", uk: "річні норми", ru: "годовые нормы"}
    requirement:
      en: Over a year, P is at least 0.989, 0.964 or 0.940 in categories I, II and III.
      uk: За рік імовірність P не менша за 0,989, 0,964 або 0,940 для категорій I, II і III.
      ru: За год вероятность P не меньше 0,989, 0,964 или 0,940 для категорий I, II и III.
    note:
      en: >-
        These are the printed limits. 1 − failures / 365 gives 0.967 for category II and 0.934 for
        III.
      uk: >-
        Це надруковані значення. Формула 1 − відмови / 365 дає 0,967 для категорії II і 0,934 для
        III.
      ru: >-
        Это напечатанные значения. Формула 1 − отказы / 365 даёт 0,967 для категории II и 0,934 для
        III.
    subject: consumer
    indicator: failure_free_day_share
    at_least: {I: 0.989, II: 0.964, III: 0.94}
    remedies: [add_reserve, move_source, replace_pipes, add_valves, close_ring, double_main, enlarge_pipes]
    examples:
      - {given: {category: I}, passes: 0.989, fails: 0.9889}
      - {given: {category: II}, passes: 0.964, fails: 0.9639}
      - {given: {category: III}, passes: 0.94, fails: 0.9399}
    also:
      - subject: facility
        when: kind == 'pump_station'
        examples:
          - {given: {kind: pump_station, category: II}, passes: 0.964, fails: 0.9639}
      - subject: system
        when: has_facilities and not has_network and (pump_stations == 0 or blocks > 1)
        examples:
          - given: {has_facilities: yes, has_network: no, pump_stations: 0, category: II}
            passes: 0.964
            fails: 0.9639
      - subject: zone
        period: year
        examples:
          - {given: {category: II}, passes: 0.964, fails: 0.9639}

  - id: yearly-availability
    clause: {en: "yearly limits", uk: "річні норми", ru: "годовые нормы"}
    requirement:
      en: Over a year, availability is at least 0.997, 0.992 or 0.984 in categories I, II and III.
      uk: >-
        За рік коефіцієнт готовності не менший за 0,997, 0,992 або 0,984 для категорій I, II і III.
      ru: За год коэффициент готовности не меньше 0,997, 0,992 или 0,984 для категорий I, II и III.
    subject: consumer
    indicator: availability
    at_least: {I: 0.997, II: 0.992, III: 0.984}
    remedies: [shorten_repair, add_reserve, add_storage, move_source, replace_pipes, add_valves,
      close_ring, double_main, enlarge_pipes]
    examples:
      - {given: {category: I}, passes: 0.997, fails: 0.9969}
      - {given: {category: II}, passes: 0.992, fails: 0.9919}
      - {given: {category: III}, passes: 0.984, fails: 0.9839}
    also:
      - subject: facility
        when: kind == 'pump_station'
        examples:
          - {given: {kind: pump_station, category: II}, passes: 0.992, fails: 0.9919}
      - subject: system
        when: has_facilities and not has_network and (pump_stations == 0 or blocks > 1)
        examples:
          - given: {has_facilities: yes, has_network: no, pump_stations: 0, category: II}
            passes: 0.992
            fails: 0.9919
      - subject: zone
        period: year
        examples:
          - {given: {category: II}, passes: 0.992, fails: 0.9919}
