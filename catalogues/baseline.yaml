# Applied to every project. Only its failures are reported, so it never makes a project pass.
id: vodonorm
title:
  en: Basic condition of every check
  uk: Базова умова кожної перевірки
  ru: Базовое условие каждой проверки
basis: derived
provenance: quoted
rules:
  - id: served
    clause: "—"
    requirement:
      en: The intact network supplies every consumer.
      uk: Справна мережа забезпечує водою кожного споживача.
      ru: Исправная сеть снабжает водой каждого потребителя.
    subject: consumer
    indicator: served
    equals: true
    remedies: [enlarge_pipes]
    examples:
      - {passes: true, fails: false}
