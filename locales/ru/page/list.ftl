welcome-drop = Перетащите сюда свою таблицу
welcome-formats = Excel, OpenDocument, CSV или простой текст. Или скопируйте ячейки и вставьте их сюда.
welcome-choose-file = Выбрать файл
welcome-privacy = Файл остаётся на вашем компьютере и никогда не изменяется.
recent-lists = Недавние списки
recent-lists-hint = в том виде, в каком вы их оставили
list-open-file = Открыть файл
list-columns = Столбцы
list-save-copy = Сохранить копию с правками
list-compare = Сравнить со старым файлом
list-close = Закрыть список
review-title = Столбцы выбраны верно?
review-hint = Проверьте один раз. guardbar запомнит это для всех списков с такими заголовками.
review-accept = Подтвердить столбцы
review-first-rows = Первые строки листа
list-search-placeholder = Найдите или сканируйте
filter-all = Все
filter-changed = Изменённые
filter-ticked = Отмеченные
filter-problems = Проблемы
table-title = Товары
table-no-match = Таких строк нет.
list-file = Список
older-list-file = Старый список
numbers-give = Присвоить номера
numbers-save-for-till = Сохранить файл для кассы
numbers-table = Новые номера
numbers-use-others = Взять другие номера
table-cell = { $column }, строка { $row }

changes-ask-on-shelf =
    { $count ->
        [one] Не печатать и считать, что { $count } этикетка уже на полке?
        [few] Не печатать и считать, что { $count } этикетки уже на полке?
        [many] Не печатать и считать, что { $count } этикеток уже на полке?
       *[other] Не печатать и считать, что { $count } этикетки уже на полке?
    }

changes-on-shelf = Они уже на полке
changes-never-printed = guardbar их ещё не печатал.
changes-since-last-labels = с прошлой печати
changes-tick-these = Отметить только их
changes-compare-with-last = Сравнить с прошлой печатью

changes-changed =
    { $count ->
        [one] { $count } изменённый
        [few] { $count } изменённых
        [many] { $count } изменённых
       *[other] { $count } изменённых
    }

changes-new =
    { $count ->
        [one] { $count } новый
        [few] { $count } новых
        [many] { $count } новых
       *[other] { $count } новых
    }

changes-none = Ничего не изменилось
changes-since-file = по сравнению с { $file }
column-menu-tax-rate = Ставка НДС
column-menu-unused = Не используется
column-title = Столбец { $name }
table-tick-all = Печатать все эти строки
table-row = №
table-column-origin = столбец { $letter }
row-join = Объединить
row-fix = Исправить
row-new = Новый
row-join-cells = Объединить { $first } и { $second }
row-tick = Печатать строку { $row }
chosen-file-too-large = Файл { $file } больше допустимых для страницы { $max } МиБ. Проверьте, тот ли это файл, или разделите его.
chosen-file-unreadable = Не удаётся прочитать { $file }. Закройте его в других программах и повторите.
drop-one-file = Перетаскивайте по одному файлу.
pasted-list-name = вставленные ячейки
lost-edits = В этом файле нет правок, которые вы внесли в прошлый. Таких правок: { $count }.

lost-edits-keep =
    { $count ->
        [one] Оставить мои правки
        [few] Оставить мои правки
        [many] Оставить мои правки
       *[other] Оставить мои правки
    }

lost-edits-drop = Взять файл как есть
list-how-read = Как прочитан список
list-no-barcodes-yet = У ваших товаров ещё нет штрихкодов?
list-reading = Чтение…

row-count =
    { $count ->
        [one] { $count } строка
        [few] { $count } строки
        [many] { $count } строк
       *[other] { $count } строки
    }

filter-problems-counted = Проблемы ({ $count })

edit-count =
    { $count ->
        [one] { $count } правка
        [few] { $count } правки
        [many] { $count } правок
       *[other] { $count } правки
    }

review-inside-code = Внутри кода
review-till-reads = Что читает ваша касса?
numbers-as-before = как раньше
numbers-tell-till = Теперь внесите их в кассу
numbers-more = И ещё { $count }.

numbers-give-counted =
    { $count ->
        [one] Присвоить { $count } номер
        [few] Присвоить { $count } номера
        [many] Присвоить { $count } номеров
       *[other] Присвоить { $count } номера
    }
