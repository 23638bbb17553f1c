# What commands print.
interrupted:
  en: Stopped. Nothing more was written.
  uk: Зупинено. Більше нічого не записано.
  ru: Остановлено. Больше ничего не записано.
crash:
  en: The program has a fault, and there is no verdict. Please report the text above.
  uk: У програмі сталася помилка, висновку немає. Повідомте розробникам текст вище.
  ru: В программе произошла ошибка, вывода нет. Сообщите разработчикам текст выше.
solving:
  en: Solving failures
  uk: Розрахунок відмов
  ru: Расчёт отказов
written:
  en: "Written: {path}"
  uk: "Записано: {path}"
  ru: "Записано: {path}"
started:
  en: "Written: {path}. Put in your own figures, then run: vodonorm check \"{path}\" -o report.html"
  uk: "Записано: {path}. Внесіть свої дані й виконайте: vodonorm check \"{path}\" -o report.html"
  ru: "Записано: {path}. Внесите свои данные и выполните: vodonorm check \"{path}\" -o report.html"
example_wrong:
  en: >-
    {file}, line {line}, {rule}: with {values}, “{expected}” was expected, but the rule gives
    “{got}”.
  uk: "{file}, рядок {line}, {rule}: за {values} очікувалося «{expected}», а правило дає «{got}»."
  ru: "{file}, строка {line}, {rule}: при {values} ожидалось «{expected}», а правило даёт «{got}»."
examples_missing:
  en: "These rules lack a passing or a failing example: {rules}."
  uk: "Цим правилам бракує прикладу відповідності або порушення: {rules}."
  ru: "Этим правилам не хватает примера соответствия или нарушения: {rules}."
examples:
  en: "{ruleset}: {held} of {total} examples hold."
  uk: "{ruleset}: справдилося прикладів: {held} із {total}."
  ru: "{ruleset}: подтвердилось примеров: {held} из {total}."
more_rules:
  en: "More rules like these: {count}. The report has them all."
  uk: "Ще правил: {count}. Усі вони є у звіті."
  ru: "Ещё правил: {count}. Все они есть в отчёте."
notes:
  en: "Assumptions: {count}. The report lists them."
  uk: "Припущень: {count}. Їх перелічено у звіті."
  ru: "Допущений: {count}. Они перечислены в отчёте."
nothing_to_mend:
  en: Nothing fails, so the project is written unchanged.
  uk: Порушень немає, тому проєкт записано без змін.
  ru: Нарушений нет, поэтому проект записан без изменений.
rules_count:
  en: Rules
  uk: Правил
  ru: Правил
force:
  en: In force
  uk: Чинність
  ru: Действие
limit_on:
  en: "{subject}, by {periods}"
  uk: "{subject}, період: {periods}"
  ru: "{subject}, период: {periods}"
when:
  en: when {condition}
  uk: якщо {condition}
  ru: если {condition}
unless:
  en: unless {condition}
  uk: крім випадку {condition}
  ru: кроме случая {condition}
refund:
  en: "refund: {percent} % × ({units})"
  uk: "зменшення плати: {percent} % × ({units})"
  ru: "снижение платы: {percent} % × ({units})"
tables:
  en: Named limits
  uk: Іменовані межі
  ru: Именованные пределы
otherwise:
  en: more
  uk: більше
  ru: больше
pumps_title:
  en: Category {category}, repair interval {hours} h
  uk: Категорія {category}, міжремонтний період {hours} год
  ru: Категория {category}, межремонтный период {hours} ч
pumps_reserve:
  en: Reserve
  uk: Резерв
  ru: Резерв
pumps_interval:
  en: Longest interval, h
  uk: Найдовший період, год
  ru: Наибольший период, ч
pumps_required:
  en: "The smallest reserve that passes: {count}."
  uk: "Найменший достатній резерв: {count}."
  ru: "Наименьший достаточный резерв: {count}."
pumps_none:
  en: No reserve up to {count} passes. Shorten the repair interval.
  uk: Жоден резерв до {count} не достатній. Скоротіть міжремонтний період.
  ru: Никакой резерв до {count} не достаточен. Сократите межремонтный период.
pumps_deciding:
  en: "Limits that decide the reserve:"
  uk: "Норми, що визначають резерв:"
  ru: "Нормы, определяющие резерв:"
pumps_other:
  en: "Other requirements:"
  uk: "Інші вимоги:"
  ru: "Другие требования:"
pumps_required_so_far:
  en: The rules that could be checked need a reserve of {count}.
  uk: "Правила, які вдалося перевірити, вимагають резерву: {count}."
  ru: "Правила, которые удалось проверить, требуют резерва: {count}."
pumps_unknown:
  en: These rules cannot size a reserve from the figures given.
  uk: За цими правилами резерв не визначити з наданих даних.
  ru: По этим правилам резерв не определить из заданных данных.
pumps_unchecked:
  en: "Not checked here: {rules}. Describe the station in a project, and run `check`."
  uk: "Тут не перевірено: {rules}. Опишіть станцію в проєкті й запустіть `check`."
  ru: "Здесь не проверено: {rules}. Опишите станцию в проекте и запустите `check`."
pumps_interval_limit:
  en: >-
    These rules set no limit on P. The longest interval is given for P ≥ {value}, from the default
    ruleset.
  uk: >-
    Ці правила не обмежують P. Найдовший період наведено для P ≥ {value} за типовим набором правил.
  ru: >-
    Эти правила не ограничивают P. Наибольший период приведён для P ≥ {value} по набору правил по
    умолчанию.
no_terminal:
  en: "The summary could not be printed: {cause}"
  uk: "Не вдалося вивести підсумок: {cause}"
  ru: "Не удалось вывести итог: {cause}"
pumps_manual:
  en: >-
    The norm’s own figure for the reserve is not in the ruleset, and may be larger. Compare with the
    printed norm.
  uk: >-
    Власної норми резерву в наборі правил немає, а вона може бути більшою. Звірте з друкованим
    текстом норми.
  ru: >-
    Собственной нормы резерва в наборе правил нет, а она может быть больше. Сверьте с печатным
    текстом нормы.
