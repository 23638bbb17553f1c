format: 1
id: dushin
title:
  en: >-
    Dushin: supply to each consumer by season
  uk: >-
    Душин: забезпеченість кожного споживача за сезонами
  ru: >-
    Душин: обеспеченность каждого потребителя по сезонам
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
        Kⱼ is at least 1 − 3, 10 or 15 days / year in categories I, II and III, in each season and
        over the year.
      uk: >-
        Kⱼ не менша за 1 − 3, 10 або 15 діб / рік для категорій I, II і III, у кожному сезоні й за
        рік.
      ru: >-
        Kⱼ не меньше 1 − 3, 10 или 15 суток / год для категорий I, II и III, в каждом сезоне и за
        год.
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
        Pⱼ is at least 1 − 10 min, 6 h or 24 h / year in categories I, II and III, in each season
        and over the year.
      uk: >-
        Pⱼ не менша за 1 − 10 хв, 6 год або 24 год / рік для категорій I, II і III, у кожному сезоні
        й за рік.
      ru: >-
        Pⱼ не меньше 1 − 10 мин, 6 ч или 24 ч / год для категорий I, II и III, в каждом сезоне и за
        год.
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
