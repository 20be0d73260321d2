setup-which-printer = Какой у вас принтер?
setup-choose-once = Выберите один раз, и guardbar запомнит.
setup-on-network = По сети
setup-connect = Подключить
setup-look-again = Повторить поиск принтеров
setup-which-labels = Какие в нём этикетки?
setup-more-paper = Другой размер, насыщенность, отрезка
print-test-label = Печать пробной этикетки
setup-alignment-hint = Напечатайте на обычной бумаге, приложите к листу этикеток и посмотрите на просвет. Длина линейки должна быть 100 мм.
nudge-hint = Если печать не по центру, сдвиньте её:
nudge-left = Сдвинуть печать влево
nudge-up = Сдвинуть печать вверх
nudge-down = Сдвинуть печать вниз
nudge-right = Сдвинуть печать вправо
printer-yours = Ваш принтер
printer-office-hint = Листы этикеток A4 или Letter
printer-none-hint = Попробовать или сделать PDF
setup-asking-printer = Узнаём модель принтера…
setup-model-unknown = Этот принтер не сообщает свою модель. Выберите её сами: неверная модель может испортить штрихи.
setup-none-plugged-in = Вашего принтера нет? Подключите и включите его, затем повторите поиск.
setup-baud-rate = Скорость порта, со страницы самопроверки принтера
stock-told-by-printer = Принтер сообщает это сам. Если вы смените рулон, он будет опрошен снова.
stock-ask-printer = Спросить у принтера
stock-side-by-side = { $count } в ряд

stock-sheet-size =
    { $count ->
        [one] { $count } этикетка, { $size }
        [few] { $count } этикетки, { $size }
        [many] { $count } этикеток, { $size }
       *[other] { $count } этикетки, { $size }
    }

nudged-left = { $distance } влево
nudged-right = { $distance } вправо
nudged-up = { $distance } вверх
nudged-down = { $distance } вниз
