# label этикетка; barcode штрихкод; bar штрих; check digit контрольная цифра; add-on дополнительный код;
# in-store code внутренний код, its layout формат; own code свой код; SKU артикул; pack упаковка; case короб;
# till касса; shelf полка; roll рулон; job задание; layout шаблон; design свой шаблон; list список; row строка;
# column столбец; cell ячейка; sheet лист; workbook таблица; spreadsheet редактор таблиц; sale акция;
# best before «Лучше употребить до»; use by «Употребить до»; expiry срок годности.

other = { $text }
try-this = Можно попробовать так.
did-you-mean = Может быть, { $name }?
choose-from = Варианты: { $names }.
system-not-found = Не найдено.
system-no-permission = У вас нет прав доступа.
system-is-a-folder = Это папка.
system-disk-full = На диске нет места.
system-connection-refused = В подключении отказано.
system-timed-out = Ответ не пришёл вовремя.
system-error = Система сообщает: { $text }.
unknown-choice = Варианта { $text } нет.

file-unreadable = Не удаётся прочитать файл. { $cause }
    .help = Проверьте имя файла, папку и права доступа.

file-too-large = Файл больше допустимых { $limit } МиБ.
    .help = Проверьте, тот ли это файл, или разделите его.

file-unwritable = Не удаётся записать { $path }. { $cause }
    .help = Проверьте, что папка существует, в неё можно записывать и на диске есть место.

close-the-file = Закройте программы, в которых открыт этот файл.

output-is-an-input = Задание читает файл { $path }, поэтому записывать в него нельзя.
    .help = Сохраните результат под другим именем.

not-a-plain-file = Не удаётся записать { $path }: это не обычный файл.
    .help = Сохраните результат под другим именем.

not-utf8 = Это не текст в кодировке UTF-8.
    .help = Сохраните файл заново в UTF-8.

invalid-toml = Ошибка в записи TOML: { $detail }.
    .help = Исправьте эту строку.

no-format-version = В файле не указан его формат.
    .help = Начните файл со строки «format = { $newest }».

format-too-new = У файла формат { $version }, а этот guardbar читает форматы не новее { $newest }.
    .help = Установите более новый guardbar.

line-of-file = { $file }, строка { $line }
unknown-key = Неизвестный ключ { $key }.
wrong-value-in-file = Ключ { $key } не может иметь значение { $value }.
give-text = Напишите текст в кавычках.
give-true-or-false = Напишите true или false.
give-a-table = Напишите таблицу TOML.
give-an-integer-from = Укажите целое число не меньше { $min }.
give-an-integer = Укажите целое число от { $min } до { $max }.
give-a-number = Укажите число от { $min } до { $max }.
unknown-profile = Модели принтера { $name } нет.
unknown-template = Шаблона { $name } нет.
unknown-language = Для языка { $name } нет надписей для этикеток.

length-out-of-range = Длина { $length } недопустима.
    .help = Укажите длину от { $min } до { $max }.

not-a-length = { $text } — не длина.
    .help = Укажите миллиметры, например 2 или 2.5, либо дюймы, например 0.1in.

not-a-label-size = { $text } — не размер этикетки.
    .help = Сначала укажите ширину: в миллиметрах, например 40x30, или в дюймах, например 2x1in.

dpi-out-of-range = Разрешение { $dpi } dpi недопустимо.
    .help = Укажите число от 50 до 4800.

not-a-price = { $text } — не цена.
    .help = Напишите так: 4,35, или 4.35, или 4,35 ₽.

ambiguous-price = В цене { $text } знак может отделять и дробную часть, и тысячи.
    .remedy = Выберите десятичный знак.

not-a-weight = { $text } — не вес.
    .help = Напишите так: 1,25 кг или 1250 г.

not-a-quantity = { $text } — не масса и не объём (нетто).
    .help = Напишите так: 250 г, или 0,75 л, или 6 x 330 мл.

ambiguous-quantity = В количестве { $text } знак может отделять и дробную часть, и тысячи.
    .help = Напишите так: 1000 м или 1,25 м.

not-a-tax-rate = { $text } — не ставка НДС.
    .help = Напишите так: 10 или 5,5%.

ambiguous-tax-rate = Ставка НДС { $text } может быть и долей, и процентами.
    .help = Напишите { $percent }% или { $rate }%.

not-a-date = { $text } — не дата.
    .help = Напишите дату, например 2027-01-31, или срок после упаковки, например 3 days (3 дня).

not-a-date-or-period = { $text } — не дата и не срок.
    .help = Укажите дни (3), месяцы (6m) или дату (2027-01-31).

broken-picture = Картинка повреждена: { $detail }.
    .help = Сохраните её заново в формате PNG, JPEG или PBM.

not-a-picture = Это не картинка PNG, JPEG или PBM.
    .help = Сохраните файл заново в одном из этих форматов.

picture-size-out-of-range = Размер картинки в пикселях — { $width } x { $height }, а пикселей должно быть от 1 до { $limit } млн.
    .help = Обрежьте картинку по этикетке.

pdf-too-large = PDF получился бы больше 10 ГБ, а этот формат такого не допускает.
    .help = Разделите задание.

row = Строка { $row }
rows = Строки { $rows }
rows-and-more = Строки { $rows } и другие
row-and-others = Строка { $row } и ещё { $others }

cannot-listen = guardbar не может принимать подключения по адресу { $address }. { $cause }
    .help = Укажите адрес этого компьютера и свободный порт. Если указать порт 0, свободный будет выбран сам.

nothing-to-print = Печатать нечего.
