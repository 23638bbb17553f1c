format: 1
id: naimanov-ru
title:
  en: >-
    Naimanov and Gosteva: monthly limits for Russia
  uk: >-
    Найманов, Гостева: місячні норми для Росії
  ru: >-
    Найманов, Гостева: месячные нормы для России
short_title:
  en: Naimanov and Gosteva (Russia)
  uk: Найманов і Гостева (Росія)
  ru: Найманов и Гостева (Россия)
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
      en: Availability allows for at most 8 h off in a month, which is 0.9889 for 720 h.
      uk: Коефіцієнт готовності відповідає не більш ніж 8 год перерв на місяць (0,9889 для 720 год).
      ru: Коэффициент готовности отвечает не более чем 8 ч перерывов в месяц (0,9889 для 720 ч).
    subject: consumer
    period: season
    indicator: availability
    at_least: 1 - 8 / 720
    remedies: [shorten_repair, add_reserve, add_storage, move_source, replace_pipes, add_valves,
      close_ring, double_main, enlarge_pipes]
    examples:
      - {passes: 0.98889, fails: 0.98888}
    also:
      - subject: facility
        when: kind == 'pump_station'
        examples:
          - {given: {kind: pump_station}, passes: 0.98889, fails: 0.98888}
      - subject: system
        when: has_facilities and not has_network and (pump_stations == 0 or blocks > 1)
        examples:
          - given: {has_facilities: yes, has_network: no, pump_stations: 0}
            passes: 0.98889
            fails: 0.98888
      - subject: zone
        period: month
        at_least: 1 - 8 / period_hours
        examples:
          - {given: {period_hours: 744}, passes: 0.98925, fails: 0.98924}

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
