format: 1
id: dushin
title:
  en: >-
    Dushin: supply to each consumer by season
  uk: >-
    Душин: забезпеченість кожного споживача за сезонами
  ru: >-
    Душин: обеспеченность каждого потребителя по сезонам
short_title:
  en: Dushin’s method
  uk: Методика Душина
  ru: Методика Душина
notice:
  en: >-
    From “Оценка надежности снабжения водой потребителей с учетом сезонных изменений условий
    функционирования системы подачи и распределения воды”.
  uk: >-
    Зі статті «Оценка надежности снабжения водой потребителей с учетом сезонных изменений условий
    функционирования системы подачи и распределения воды».
  ru: >-
    Из статьи «Оценка надежности снабжения водой потребителей с учетом сезонных изменений условий
    функционирования системы подачи и распределения воды».
basis: derived
provenance: quoted

rules:
  - id: design-supply
    clause:
      en: from SNiP 2.04.02-84, 4.4
      uk: зі СНиП 2.04.02-84, п. 4.4
      ru: из СНиП 2.04.02-84, п. 4.4
    requirement:
      en: >-
        A consumer lacks its design supply for at most 3 days (category I), 10 days (II) or 15 days
        (III) a year, judged by Kⱼ in each season and over the year.
      uk: >-
        Подача споживачеві менша за розрахункову не довше ніж 3 доби (категорія I), 10 діб (II) або 15
        діб (III) на рік (за Kⱼ у кожному сезоні й за рік).
      ru: >-
        Подача потребителю меньше расчётной не дольше 3 суток (категория I), 10 суток (II) или
        15 суток (III) в год (по Kⱼ в каждом сезоне и за год).
    requirement_in:
      I:
        en: >-
          A consumer lacks its design supply for at most 3 days a year, judged by Kⱼ in each season
          and over the year.
        uk: >-
          Подача споживачеві менша за розрахункову не довше ніж 3 доби на рік (за Kⱼ у кожному сезоні й
          за рік).
        ru: >-
          Подача потребителю меньше расчётной не дольше 3 суток в год (по Kⱼ в каждом сезоне и
          за год).
      II:
        en: >-
          A consumer lacks its design supply for at most 10 days a year, judged by Kⱼ in each season
          and over the year.
        uk: >-
          Подача споживачеві менша за розрахункову не довше ніж 10 діб на рік (за Kⱼ у кожному сезоні й
          за рік).
        ru: >-
          Подача потребителю меньше расчётной не дольше 10 суток в год (по Kⱼ в каждом сезоне и
          за год).
      III:
        en: >-
          A consumer lacks its design supply for at most 15 days a year, judged by Kⱼ in each season
          and over the year.
        uk: >-
          Подача споживачеві менша за розрахункову не довше ніж 15 діб на рік (за Kⱼ у кожному сезоні й
          за рік).
        ru: >-
          Подача потребителю меньше расчётной не дольше 15 суток в год (по Kⱼ в каждом сезоне и
          за год).
    note:
      en: The paper gives category I. Categories II and III follow from clause 4.4 in the same way.
      uk: У статті наведено категорію I. Категорії II і III виведено з п. 4.4 так само.
      ru: В статье приведена категория I. Категории II и III выведены из п. 4.4 так же.
    subject: consumer
    period: [whole, season]
    indicator: design_supply_probability
    at_least: {I: 1 - 72 / 8760, II: 1 - 240 / 8760, III: 1 - 360 / 8760}
    remedies: [shorten_repair, add_reserve, add_storage, move_source, replace_pipes, add_valves,
      close_ring, double_main, enlarge_pipes]
    examples:
      - {given: {category: I}, passes: 0.991781, fails: 0.99178}
      - {given: {category: II}, passes: 0.972603, fails: 0.972602}
      - {given: {category: III}, passes: 0.958905, fails: 0.958904}

  - id: minimum-supply
    clause:
      en: from SNiP 2.04.02-84, 4.4
      uk: зі СНиП 2.04.02-84, п. 4.4
      ru: из СНиП 2.04.02-84, п. 4.4
    requirement:
      en: >-
        A consumer gets under 70 % of its water for at most 10 min (category I), 6 h (II) or 24 h
        (III) a year, judged by Pⱼ in each season and over the year.
      uk: >-
        Споживач отримує менше 70 % води не довше ніж 10 хв (категорія I), 6 год (II) або 24 год
        (III) на рік (за Pⱼ у кожному сезоні й за рік).
      ru: >-
        Потребитель получает менее 70 % воды не дольше 10 мин (категория I), 6 ч (II) или 24 ч (III)
        в год (по Pⱼ в каждом сезоне и за год).
    requirement_in:
      I:
        en: >-
          A consumer gets under 70 % of its water for at most 10 min a year, judged by Pⱼ in each
          season and over the year.
        uk: >-
          Споживач отримує менше 70 % води не довше ніж 10 хв на рік (за Pⱼ у кожному сезоні й за
          рік).
        ru: >-
          Потребитель получает менее 70 % воды не дольше 10 мин в год (по Pⱼ в каждом сезоне и за
          год).
      II:
        en: >-
          A consumer gets under 70 % of its water for at most 6 h a year, judged by Pⱼ in each
          season and over the year.
        uk: >-
          Споживач отримує менше 70 % води не довше ніж 6 год на рік (за Pⱼ у кожному сезоні й за
          рік).
        ru: >-
          Потребитель получает менее 70 % воды не дольше 6 ч в год (по Pⱼ в каждом сезоне и за год).
      III:
        en: >-
          A consumer gets under 70 % of its water for at most 24 h a year, judged by Pⱼ in each
          season and over the year.
        uk: >-
          Споживач отримує менше 70 % води не довше ніж 24 год на рік (за Pⱼ у кожному сезоні й за
          рік).
        ru: >-
          Потребитель получает менее 70 % воды не дольше 24 ч в год (по Pⱼ в каждом сезоне и за
          год).
    note:
      en: The paper gives category I. Categories II and III follow from clause 4.4 in the same way.
      uk: У статті наведено категорію I. Категорії II і III виведено з п. 4.4 так само.
      ru: В статье приведена категория I. Категории II и III выведены из п. 4.4 так же.
    subject: consumer
    period: [whole, season]
    indicator: minimum_supply_probability
    at_least: {I: 1 - 10 / 60 / 8760, II: 1 - 6 / 8760, III: 1 - 24 / 8760}
    remedies: [shorten_repair, add_reserve, add_storage, move_source, replace_pipes, add_valves,
      close_ring, double_main, enlarge_pipes]
    examples:
      - {given: {category: I}, passes: 0.999981, fails: 0.99998}
      - {given: {category: II}, passes: 0.999316, fails: 0.999315}
      - {given: {category: III}, passes: 0.997261, fails: 0.99726}
