button-print = Печать
pdf-actual-size = Печатайте PDF в реальном размере (100 %), без подгонки под страницу.
pdf-then-on-shelf = Когда листы напечатаны, подтвердите это здесь. В следующий раз будут отмечены только изменения.
pdf-download = Скачать PDF
job-try-again = Повторить
job-stop = Остановить
job-stop-at-once = Остановить сразу
button-yes = Да
job-progress = Готово этикеток
job-news-printing = Идёт печать
resume-label-box = Номер или штрихкод этикетки
print-test-row = Печатать ряд пробных этикеток
print-choose-job = Выберите задание
print-job-again = Повторить это задание
print-check-columns = Сначала проверьте столбцы
print-checking = Проверка всех этикеток…
print-nothing = Печатать нечего
print-only-this = Печатать только эту

print-labels =
    { $count ->
        [one] Печатать { $count } этикетку
        [few] Печатать { $count } этикетки
        [many] Печатать { $count } этикеток
       *[other] Печатать { $count } этикетки
    }

print-from-search =
    { $count ->
        [one] Печатать { $count } этикетку из найденного
        [few] Печатать { $count } этикетки из найденного
        [many] Печатать { $count } этикеток из найденного
       *[other] Печатать { $count } этикетки из найденного
    }

print-only-this-copies = Печатать только эту, { $count } шт.
pdf-making = Создаётся PDF…
held-show = Показать
print-without-barcode = Печатать без штрихкода
print-alignment-page = Создать лист для выравнивания
pdf-file-name = этикетки

held-leave-out =
    { $count ->
        [one] Исключить
        [few] Исключить
        [many] Исключить
       *[other] Исключить
    }

held-fix-rows =
    { $count ->
        [one] Перед печатью исправьте { $count } строку.
        [few] Перед печатью исправьте { $count } строки.
        [many] Перед печатью исправьте { $count } строк.
       *[other] Перед печатью исправьте { $count } строки.
    }

rows-have-no-barcode =
    { $count ->
        [one] В { $count } строке нет штрихкода.
        [few] В { $count } строках нет штрихкода.
        [many] В { $count } строках нет штрихкода.
       *[other] В { $count } строках нет штрихкода.
    }

paper-pdf-sheets =
    { $count ->
        [one] PDF на { $count } лист
        [few] PDF на { $count } листа
        [many] PDF на { $count } листов
       *[other] PDF на { $count } листа
    }

paper-rows-left-out =
    { $count ->
        [one] { $count } строка исключена
        [few] { $count } строки исключены
        [many] { $count } строк исключено
       *[other] { $count } строки исключены
    }

sheet-start-at = Начать с этикетки { $label } на листе
