format: 1
id: kmu-690
title:
  en: Resolution of the Cabinet of Ministers of Ukraine No. 690 of 2019-07-05
  uk: Постанова КМУ № 690 від 05.07.2019
  ru: Постановление КМУ № 690 от 05.07.2019
short_title:
  en: CMU Resolution No. 690
  uk: Постанова КМУ № 690
  ru: Постановление КМУ № 690
notice:
  en: >-
    Edition of 2024-09-10; see also Law No. 2189-VIII, article 16. The parts that were read set no
    limit in hours a day or a month.
  uk: >-
    Редакція від 10.09.2024; див. також Закон № 2189-VIII, стаття 16. Прочитані частини не обмежують
    кількість годин перерв на добу чи на місяць.
  ru: >-
    Редакция от 10.09.2024; см. также Закон № 2189-VIII, статья 16. Прочитанные части не
    ограничивают число часов перерывов в сутки или в месяц.
basis: binding
provenance: text

rules:
  - id: planned-notice
    clause: {en: "item 11", uk: "пункт 11", ru: "пункт 11"}
    requirement:
      en: Notice of a planned break is given 10 working days before it.
      uk: Про планову перерву повідомляють за 10 робочих днів.
      ru: О плановом перерыве уведомляют за 10 рабочих дней.
    subject: zone
    period: month
    when: planned_outages > 0
    indicator: shortest_notice_working_days
    at_least: 10
    examples:
      - {given: {planned_outages: 1}, passes: 10, fails: 9}
      - {given: {planned_outages: 1}, verdict: not_checked}

  - id: accident-notice
    clause: {en: "item 11", uk: "пункт 11", ru: "пункт 11"}
    requirement:
      en: Notice of an accident is given within 3 h of its start.
      uk: Про аварію повідомляють протягом 3 год від її початку.
      ru: Об аварии уведомляют в течение 3 ч с её начала.
    subject: zone
    period: month
    when: accidents > 0
    indicator: longest_notice_delay_h
    at_most: 3
    examples:
      - {given: {accidents: 1}, passes: 3, fails: 3.01}
      - {given: {accidents: 0}, verdict: not_applicable}

  - id: accident-time
    clause: {en: "item 50(9)", uk: "пункт 50(9)", ru: "пункт 50(9)"}
    requirement:
      en: An accident on the provider's own assets is dealt with within 7 days.
      uk: Аварію на об’єктах виконавця ліквідують не довше ніж за 7 діб.
      ru: Аварию на объектах исполнителя ликвидируют не дольше чем за 7 суток.
    note:
      en: >-
        A contract may set a shorter term, which is not checked. Every accident in the log is taken
        to be on the provider's assets.
      uk: >-
        Договір може встановлювати коротший строк; його не перевірено. Усі аварії в журналі
        вважаються аваріями на об’єктах виконавця.
      ru: >-
        Договор может устанавливать более короткий срок; он не проверен. Все аварии в журнале
        считаются авариями на объектах исполнителя.
    subject: zone
    period: month
    when: accidents > 0 or longest_accident_h > 0
    indicator: longest_accident_h
    at_most: 7 * 24
    examples:
      - {given: {accidents: 1}, passes: 168, fails: 168.01}
      - {given: {accidents: 0, longest_accident_h: 0}, verdict: not_applicable}
