doctor-title = Meinen Drucker prüfen
doctor-introduction = Das dauert etwa zwei Minuten und braucht ein paar Etiketten.
doctor-working = Einen Moment …

doctor-print =
    { $count ->
        [one] { $count } Testetikett drucken
       *[other] { $count } Testetiketten drucken
    }

doctor-report = Bericht
doctor-report-hint = Senden Sie diesen Bericht mit, wenn Sie um Hilfe bitten. Er ist auf Englisch und enthält nichts über Ihre Artikel.
doctor-copy-report = Bericht kopieren
