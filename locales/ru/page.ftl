button-printer-setup = Настройка принтера
button-print-from-start = Печатать сначала
button-resume = Продолжить
button-resume-at = Продолжить с этикетки { $label }
button-print-rows = Печатать строки { $rows }
button-resume-there = Продолжить там

page-opens-no-file = { $name } нет среди встроенных, а ваши файлы страница открывать не может.
    .help = Впишите имя своего файла в сохранённые настройки.

page-cannot-set = Настройку { $name } нельзя изменить на странице.

labels-changed = Ничего не напечатано: этикетки только что изменились.
    .help = Посмотрите на них и нажмите кнопку ещё раз.

no-model-chosen = Модель принтера не выбрана.
    .remedy = Выберите её.

too-many-labels-for-pdf =
    { $max ->
        [one] В одном PDF может быть не больше { $max } этикетки.
        [few] В одном PDF может быть не больше { $max } этикеток.
        [many] В одном PDF может быть не больше { $max } этикеток.
       *[other] В одном PDF может быть не больше { $max } этикеток.
    }
    .help = Отметьте меньше строк или уменьшите число копий.

temporary-folder-failed = Временная папка недоступна. { $cause }
    .help = Проверьте, есть ли место на диске.

too-many-jobs = Открытых заданий уже { $max }, больше нельзя.
    .help = Дождитесь, пока они напечатаются, или закройте часть.

file-name-too-long = У файла нет имени, или оно слишком длинное.
    .help = Переименуйте файл.

no-list-to-compare = Сначала откройте список, а потом сравните его со старым.

printer-not-in-list = { $name } нет среди найденных принтеров.
    .help = Выберите один из них или укажите сетевой адрес.

job-is-printing = Во время печати сменить принтер нельзя.
    .help = Дождитесь конца задания или остановите его.

no-row-ticked = Не отмечено ни одной строки.
hidden-rows-not-ticked = Не отмечены строки, скрытые или отфильтрованные на листе. Таких строк: { $count }.
wrong-host = Эта страница работает только по адресу, который дал guardbar.
wrong-origin = Другим сайтам нельзя пользоваться этой страницей.
wrong-secret = Этот адрес устарел или неполон. Чтобы открыть страницу, запустите guardbar заново.
too-many-connections = Открытых подключений больше { $max }. Закройте часть вкладок.
upload-too-large = Файл больше допустимых для страницы { $max } МиБ.
row-without-code = Для строки { $row } этикетки не будет: в ней нет штрихкода.
page-cannot-start = Страница не запускается. { $cause }

too-many-rows-for-page = В файле { $file } слишком много строк. Предел для страницы — { $max }.
    .help = Разделите его на несколько файлов.

request-not-understood = guardbar не понял запрос страницы: { $detail }.
    .help = Обновите страницу.

job-waiting = Ждёт предыдущих заданий
job-stopping = Остановится после этой этикетки
job-starting = Запуск
job-printed-so-far = Напечатано { $done } из { $total }
job-sent-so-far = Отправлено { $done } из { $total }
job-tried = Проверено этикеток без принтера: { $count }
job-partly-printed = Напечатано этикеток: { $printed } из { $count }
job-printed = Напечатано этикеток: { $count }
job-queued = Отправлено этикеток: { $count } (задание { $id })
job-sent = Отправлено этикеток: { $count }
job-with-spoiled = { $summary }. Возможен брак ({ $count } шт.): № { $labels }.
job-completed = { $summary }. Теперь готово всё: { $total } шт.

button-reprint =
    { $count ->
        [one] Повторить № { $labels }
        [few] Повторить № { $labels }
        [many] Повторить № { $labels }
       *[other] Повторить № { $labels }
    }

columns-not-accepted = Ничего не напечатано: по списку есть вопрос.
    .help = Проверьте ответы и нажмите «Взять эти столбцы».

answer-first = Сначала ответьте на вопрос: { $question }
page-not-saved = Печатать можно, но открытый список и правки в нём пропадут, когда guardbar закроется.

saved-page-unreadable = Не удаётся прочитать сохранённые списки и задания. Возможно, они из более нового guardbar.
    .help = Установите новую версию или нажмите «Забыть всё» в разделе «История».

changes-unknown = guardbar не может определить, какие этикетки изменились.
job-has-other-label = Незавершённое задание печатает для этой строки другую этикетку. { $changes }
job-has-other-options = Незавершённое задание печатает эту строку с прежними шаблоном и настройками.

not-in-open-list =
    { $count ->
        [one] { $count } товар не печатается: в списке { $list } нет подходящих строк без ошибок.
        [few] { $count } товара не печатаются: в списке { $list } нет подходящих строк без ошибок.
        [many] { $count } товаров не печатаются: в списке { $list } нет подходящих строк без ошибок.
       *[other] { $count } товара не печатаются: в списке { $list } нет подходящих строк без ошибок.
    }

continues-with-open-list = Задание продолжится по списку { $list }, который сейчас открыт.
list-stays-open = Ваш список останется открытым.

list-changed-meanwhile = Ничего не сделано: список только что изменился.
    .help = Посмотрите его и повторите.

edit-is-lost = Вы исправили это на { $edited }, но в новом файле стоит { $now }.
button-keep-edit = Оставить мою правку
join-two-cells = В этой строке лишние ячейки, поэтому часть попала не в свой столбец. Объедините две, которые должны быть вместе.
edited-copy-name = { $name } (с правками)
test-label-title = Пробная этикетка

design-is-in-use = Макет { $name } используется в незавершённом задании.
    .help = Завершите или отмените то задание либо сохраните под другим именем.

numbered-copy-name = { $name } (со штрихкодами)
label-read-back = Считывается как { $symbology } { $code }
paper-in-metres = { $length } м бумаги
paper-in-feet = { $length } фт бумаги
stock-plain-paper = Обычная бумага
stock-endless = { $width } мм, непрерывная
stock-black-and-red = { $width } мм, чёрно-красная
found-serial-port = COM-порт
found-without-name = Принтер без названия
