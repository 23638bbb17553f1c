format: 1
id: dbn-v.1.2-14
title:
  en: DBN V.1.2-14-2009, building structures
  uk: ДБН В.1.2-14-2009, будівельні конструкції
  ru: ДБН В.1.2-14-2009, строительные конструкции
short_title:
  en: DBN V.1.2-14
  uk: ДБН В.1.2-14
  ru: ДБН В.1.2-14
notice:
  en: As Naimanov and Gosteva quote it. It does not cover equipment.
  uk: Наведено за Наймановим і Гостевою. На обладнання не поширюється.
  ru: Приведено по Найманову и Гостевой. На оборудование не распространяется.
basis: binding
provenance: quoted

rules:
  - id: element
    clause: {en: "class СС2", uk: "клас СС2", ru: "класс СС2"}
    requirement:
      en: The probability that an element's structures fail is at most 1·10⁻⁴.
      uk: Імовірність відмови конструкцій елемента не перевищує 1·10⁻⁴.
      ru: Вероятность отказа конструкций элемента не превышает 1·10⁻⁴.
    subject: facility
    indicator: structural_failure_probability
    at_most: 1e-4
    remedies: []
    examples:
      - {passes: 1e-4, fails: 1.01e-4}

  - id: system
    clause: {en: "class СС3", uk: "клас СС3", ru: "класс СС3"}
    requirement:
      en: The probability that the system's structures fail is at most 5·10⁻⁵.
      uk: Імовірність відмови конструкцій системи не перевищує 5·10⁻⁵.
      ru: Вероятность отказа конструкций системы не превышает 5·10⁻⁵.
    subject: system
    indicator: structural_failure_probability
    at_most: 5e-5
    remedies: []
    examples:
      - {passes: 5e-5, fails: 5.01e-5}
