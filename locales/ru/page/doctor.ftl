doctor-title = Проверить принтер
doctor-introduction = Понадобится около двух минут и несколько этикеток.
doctor-working = Минутку…
doctor-print =
    { $count ->
        [one] Напечатать { $count } пробную этикетку
        [few] Напечатать { $count } пробные этикетки
        [many] Напечатать { $count } пробных этикеток
       *[other] Напечатать { $count } пробной этикетки
    }
doctor-report = Отчёт
doctor-report-hint = Отправьте этот отчёт, когда обратитесь за помощью. Он на английском, и в нём нет ничего о ваших товарах.
doctor-copy-report = Копировать отчёт
