format: 1
id: naimanov-ua
title:
  en: >-
    Naimanov and Gosteva: monthly and yearly limits for Ukraine
  uk: >-
    Найманов, Гостева: місячні й річні норми для України
  ru: >-
    Найманов, Гостева: месячные и годовые нормы для Украины
short_title:
  en: Naimanov and Gosteva (Ukraine)
  uk: Найманов і Гостева (Україна)
  ru: Найманов и Гостева (Украина)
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
      en: Availability allows for at most 12 h off in a month, which is 0.9833 for 720 h.
      uk: Коефіцієнт готовності відповідає не більш ніж 12 год перерв на місяць (0,9833 для 720 год).
      ru: Коэффициент готовности отвечает не более чем 12 ч перерывов в месяц (0,9833 для 720 ч).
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
      en: P allows for at most 2 days with a failure in a month, which is 28/30 for 30 days.
      uk: Імовірність P відповідає не більш ніж 2 добам із відмовою на місяць (28/30 для 30 діб).
      ru: Вероятность P отвечает не более чем 2 суткам с отказом в месяц (28/30 для 30 суток).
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
    requirement_in:
      I:
        en: There are at most 4 failures a year.
        uk: За рік трапляється не більше 4 відмов.
        ru: За год происходит не более 4 отказов.
      II:
        en: There are at most 12 failures a year.
        uk: За рік трапляється не більше 12 відмов.
        ru: За год происходит не более 12 отказов.
      III:
        en: There are at most 24 failures a year.
        uk: За рік трапляється не більше 24 відмов.
        ru: За год происходит не более 24 отказов.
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
    requirement_in:
      I:
        en: Over a year, the failure-free probability P is at least 0.989.
        uk: Імовірність безвідмовної роботи P за рік не менша за 0,989.
        ru: Вероятность безотказной работы P за год не меньше 0,989.
      II:
        en: Over a year, the failure-free probability P is at least 0.964.
        uk: Імовірність безвідмовної роботи P за рік не менша за 0,964.
        ru: Вероятность безотказной работы P за год не меньше 0,964.
      III:
        en: Over a year, the failure-free probability P is at least 0.940.
        uk: Імовірність безвідмовної роботи P за рік не менша за 0,940.
        ru: Вероятность безотказной работы P за год не меньше 0,940.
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
    requirement_in:
      I:
        en: Over a year, availability is at least 0.997.
        uk: Коефіцієнт готовності за рік не менший за 0,997.
        ru: Коэффициент готовности за год не меньше 0,997.
      II:
        en: Over a year, availability is at least 0.992.
        uk: Коефіцієнт готовності за рік не менший за 0,992.
        ru: Коэффициент готовности за год не меньше 0,992.
      III:
        en: Over a year, availability is at least 0.984.
        uk: Коефіцієнт готовності за рік не менший за 0,984.
        ru: Коэффициент готовности за год не меньше 0,984.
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
