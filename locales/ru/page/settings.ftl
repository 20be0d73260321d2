control-profile = Модель принтера
    .blank = Выберите модель

control-size = Размер этикетки
    .blank = 45x25 или 2x1in

control-roll = Рулон

control-label-sheet = Артикул листа или своя сетка
    .blank = L7160 или a4,3x8,70x36

control-start-at = Первая свободная этикетка
control-offset-x = Сдвиг вправо
control-offset-y = Сдвиг вниз
control-gap = Зазор между этикетками, мм

control-across = Этикеток в ряду
    .blank = 1

control-column-gap = Зазор в ряду, мм
    .blank = 2

control-stock = Бумага
    .blank = Авто

control-cut = Отрезка
    .blank = Авто

control-darkness = Насыщенность, от 0 до 100
    .blank = Как в принтере

control-speed = Скорость, от 1 до 9
    .blank = Как в принтере

control-currency = Валюта
    .blank = ₽, €, $

control-decimal = Перед копейками
    .blank = Как в списке
control-thousands = Разделитель тысяч
    .blank = Как в списке

control-currency-side = Знак валюты
    .blank = Авто

control-language = Язык этикеток
    .blank = Английский

control-page-language = Язык страницы
    .blank = Как в браузере

control-date-format = Вид даты
    .blank = 2027-01-31

control-length-unit = Единица длины
    .blank = Миллиметры

control-weight-unit = Единица веса
    .blank = Килограммы

control-sheet-paper = Листы этикеток
    .blank = A4

control-best-before = Лучше употребить до
    .blank = Дни или дата

control-use-by = Употребить до
    .blank = Дни или дата

control-unit-price-per = Цена для сравнения, за
    .blank = кг, л или 100 г

control-add-tax = Добавить НДС, %
    .blank = Нет

control-decimals = Знаков после запятой
    .blank = Как у валюты

control-rotate = Поворот
    .blank = Авто

control-bar-height = Высота штрихов, мм
    .blank = Авто

control-module = Самый тонкий штрих, в точках
    .blank = Авто

control-field = Одинаково на всех этикетках
    .blank = lot=A12

control-digital-link = QR-код со ссылкой на
    .blank = https://example.com

control-symbology = Вид кода
    .blank = Авто

control-twelve = Двенадцать цифр
    .blank = Авто

control-without-code = Если у товара нет штрихкода
    .blank = Без этикетки

control-packaging = Цифра упаковки для короба

control-copies = Копий на товар
    .blank = 1

control-sheet = Лист
    .blank = Название или номер

control-encoding = Кодировка
    .blank = Авто

control-number-range = Диапазон номеров или префикс вашей компании в GS1
    .blank = 29XXXXX

control-in-store = Внутри кода

control-template = Шаблон
    .blank = Авто

control-column = Столбцы
control-prices-in-cents = Цены в копейках
control-prices-include-tax = Цены как есть
control-sort = Порядок печати
control-reverse = По убыванию
control-cell = Изменённые ячейки
control-row-copies = Копии отдельных строк
control-skip-invalid = Исключить эти строки
control-strict = Штрихи только полной высоты
choice-stock-gap = Этикетки с зазорами
choice-stock-mark = Этикетки с чёрными метками
choice-stock-continuous = Непрерывная лента
choice-cut-each = Отрезать каждую этикетку
choice-cut-end = Отрезать в конце
choice-cut-never = Не отрезать
choice-decimal-comma = Запятая (4,35)
choice-decimal-point = Точка (4.35)
choice-currency-side-before = Перед ценой
choice-currency-side-after = После цены
choice-rotate-0 = Без поворота
choice-rotate-90 = Вправо
choice-rotate-180 = Вверх ногами
choice-rotate-270 = Влево
choice-prices-in-cents-true = Цены в копейках
choice-prices-in-cents-false = Не в копейках
choice-twelve-upc-a = Полный UPC-A
choice-twelve-ean13 = EAN-13 без контрольной цифры
choice-without-code-skip = Без этикетки
choice-without-code-sku = Артикул как штрихкод
choice-without-code-text = Только текст
choice-symbology-ean13 = EAN-13
choice-symbology-ean8 = EAN-8
choice-symbology-upc-a = UPC-A
choice-symbology-upc-e = UPC-E
choice-symbology-isbn = ISBN
choice-symbology-issn = ISSN
choice-symbology-code128 = Свои коды (Code 128)
choice-symbology-mixed = Штрихкоды и свои коды
choice-symbology-itf14 = Короба (ITF-14)
choice-symbology-gs1-128 = GS1-128
choice-length-unit-in = Дюймы
choice-weight-unit-lb = Фунты
choice-sheet-paper-letter = Letter
