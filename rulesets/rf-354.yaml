format: 1
id: rf-354
title:
  en: Resolution of the Government of the Russian Federation No. 354 of 2011-05-06
  uk: Постанова Уряду РФ № 354 від 06.05.2011
  ru: Постановление Правительства РФ № 354 от 06.05.2011
short_title:
  en: RF Resolution No. 354
  uk: Постанова Уряду РФ № 354
  ru: Постановление Правительства РФ № 354
basis: binding
provenance: quoted

rules:
  - id: monthly-hours
    clause: {en: "appendix 1", uk: "додаток 1", ru: "приложение 1"}
    requirement:
      en: Cold water is off for at most 8 h a month in total.
      uk: Холодної води немає сумарно не довше ніж 8 год на місяць.
      ru: Холодной воды нет суммарно не дольше 8 ч в месяц.
    note:
      en: >-
        The refund is 0.15 % of the period's charge for each hour in excess. For accidents on
        central networks the Resolution defers to the building norm, so a failure caused by one is
        for the auditor to weigh.
      uk: >-
        Плату за період зменшують на 0,15 % за кожну годину перевищення. Щодо аварій у
        централізованих мережах постанова відсилає до будівельних норм, тож спричинене ними
        порушення оцінює аудитор.
      ru: >-
        Плату за период снижают на 0,15 % за каждый час превышения. Для аварий в централизованных
        сетях постановление отсылает к строительным нормам, поэтому вызванное ими нарушение
        оценивает аудитор.
    subject: consumer
    period: season
    indicator: interruption_hours_per_month
    at_most: 8
    remedies: [shorten_repair, add_reserve, add_storage, move_source, replace_pipes, add_valves,
      close_ring, double_main, enlarge_pipes]
    examples:
      - {passes: 8, fails: 8.01}
    also:
      - subject: system
        when: has_facilities and not has_network
        examples:
          - {given: {has_facilities: yes, has_network: no}, passes: 8, fails: 8.01}
      - subject: zone
        period: month
        indicator: interruption_hours
        refund: {percent: 0.15, units: value - limit}
        examples:
          - {passes: 8, fails: 8.01}

  - id: single-interruption
    clause: {en: "appendix 1", uk: "додаток 1", ru: "приложение 1"}
    requirement:
      en: Cold water is off for at most 4 h at once.
      uk: Холодної води немає не довше ніж 4 год поспіль.
      ru: Холодной воды нет не дольше 4 ч единовременно.
    note:
      en: >-
        The refund is 0.15 % of the period's charge for each hour in excess. For accidents on
        central networks the Resolution defers to the building norm, so a failure caused by one is
        for the auditor to weigh.
      uk: >-
        Плату за період зменшують на 0,15 % за кожну годину перевищення. Щодо аварій у
        централізованих мережах постанова відсилає до будівельних норм, тож спричинене ними
        порушення оцінює аудитор.
      ru: >-
        Плату за период снижают на 0,15 % за каждый час превышения. Для аварий в централизованных
        сетях постановление отсылает к строительным нормам, поэтому вызванное ими нарушение
        оценивает аудитор.
    subject: consumer
    indicator: longest_interruption_h
    at_most: 4
    remedies: [shorten_repair, add_reserve, add_storage, add_valves, close_ring, double_main, enlarge_pipes]
    examples:
      - {passes: 4, fails: 4.01}
    also:
      - subject: system
        when: has_facilities and not has_network
        examples:
          - {given: {has_facilities: yes, has_network: no}, passes: 4, fails: 4.01}
      - subject: zone
        period: month
        refund: {percent: 0.15, units: value - limit}
        examples:
          - {passes: 4, fails: 4.01}
