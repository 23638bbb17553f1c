format: 1
id: mvs-1417
title:
  en: Fire Safety Rules in Ukraine, order of the Ministry of Internal Affairs No. 1417 of 2014
  uk: Правила пожежної безпеки в Україні, наказ МВС № 1417 від 2014 року
  ru: Правила пожарной безопасности в Украине, приказ МВД № 1417 от 2014 года
short_title:
  en: MIA Order No. 1417
  uk: Наказ МВС № 1417
  ru: Приказ МВД № 1417
notice:
  en: Edition of 2026-02-27. Only the item on restoring the fire reserve was read.
  uk: Редакція від 27.02.2026. Прочитано лише пункт про відновлення пожежного запасу.
  ru: Редакция от 27.02.2026. Прочитан только пункт о восстановлении пожарного запаса.
basis: binding
provenance: text
when: service != 'sewerage' and may_serve_fires

rules:
  - id: fire-reserve-refill
    clause: {en: "section V, 2.1(6)", uk: "розділ V, 2.1(6)", ru: "раздел V, 2.1(6)"}
    requirement:
      en: The fire reserve is restored within 24 h, or 72 h in a rural settlement.
      uk: Пожежний запас води відновлюють за 24 год, а в сільських населених пунктах — за 72 год.
      ru: Пожарный запас воды восстанавливают за 24 ч, а в сельских населённых пунктах — за 72 ч.
    subject: system
    indicator: fire_refill_time_h
    at_most: 72 if rural else 24
    remedies: []
    examples:
      - {given: {rural: no}, passes: 24, fails: 24.01}
      - {given: {rural: yes}, passes: 72, fails: 72.01}
      - {given: {rural: no}, verdict: not_checked}
