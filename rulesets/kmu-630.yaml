format: 1
id: kmu-630
title:
  en: Resolution of the Cabinet of Ministers of Ukraine No. 630 of 2005-07-21
  uk: Постанова КМУ № 630 від 21.07.2005
  ru: Постановление КМУ № 630 от 21.07.2005
short_title:
  en: CMU Resolution No. 630
  uk: Постанова КМУ № 630
  ru: Постановление КМУ № 630
notice:
  en: >-
    No. 151 took the annex over in 2010 with similar limits, and was repealed by No. 127 in February
    2024. No. 85 repealed No. 630 itself from 2022-05-01.
  uk: >-
    У 2010 році додаток зі схожими нормами перейшов до постанови № 151, яку скасовано постановою №
    127 у лютому 2024 року. Саму постанову № 630 скасовано постановою № 85 з 01.05.2022.
  ru: >-
    В 2010 году приложение со схожими нормами перешло в постановление № 151, отменённое
    постановлением № 127 в феврале 2024 года. Само постановление № 630 отменено постановлением № 85
    с 01.05.2022.
repealed_from: 2022-05-01
basis: binding
provenance: text

rules:
  - id: daily-interruption
    clause: {en: "annex to the Rules", uk: "додаток до Правил", ru: "приложение к Правилам"}
    requirement:
      en: Cold water is off for at most 6 h a day.
      uk: Холодної води немає не довше ніж 6 год на добу.
      ru: Холодной воды нет не дольше 6 ч в сутки.
    note:
      en: The refund is 3.3 % of the monthly charge for each day in excess.
      uk: Плату зменшують на 3,3 % місячної за кожну добу перевищення.
      ru: Плату снижают на 3,3 % месячной за каждые сутки превышения.
    subject: consumer
    indicator: longest_interruption_h
    at_most: 6
    remedies: [shorten_repair, add_reserve, add_storage, add_valves, close_ring, double_main, enlarge_pipes]
    examples:
      - {passes: 6, fails: 6.01}
    also:
      - subject: system
        when: has_facilities and not has_network
        examples:
          - {given: {has_facilities: yes, has_network: no}, passes: 6, fails: 6.01}
      - subject: zone
        period: month
        indicator: max_daily_interruption_h
        refund: {percent: 3.3, units: "count_above(daily_interruption_h, limit)"}
        examples:
          - {passes: 6, fails: 6.01}

  - id: monthly-interruptions
    clause: {en: "annex to the Rules", uk: "додаток до Правил", ru: "приложение к Правилам"}
    requirement:
      en: Cold water is off at most twice a month.
      uk: Холодну воду відключають не частіше ніж двічі на місяць.
      ru: Холодную воду отключают не чаще двух раз в месяц.
    note:
      en: >-
        The refund is 3.3 % of the monthly charge for each day in excess. Each interruption past the
        second is counted as one such day.
      uk: >-
        Плату зменшують на 3,3 % місячної за кожну добу перевищення. Кожну перерву понад дві
        враховано як одну таку добу.
      ru: >-
        Плату снижают на 3,3 % месячной за каждые сутки превышения. Каждый перерыв сверх двух учтён
        как одни такие сутки.
    subject: consumer
    period: season
    indicator: interruptions_per_month
    at_most: 2
    remedies: [add_reserve, move_source, replace_pipes, add_valves, close_ring, double_main, enlarge_pipes]
    examples:
      - {passes: 2, fails: 2.01}
    also:
      - subject: system
        when: has_facilities and not has_network
        examples:
          - {given: {has_facilities: yes, has_network: no}, passes: 2, fails: 2.01}
      - subject: zone
        period: month
        indicator: interruptions
        refund: {percent: 3.3, units: value - limit}
        examples:
          - {passes: 2, fails: 3}
