doctor-no-problem = Es wurde kein Problem gefunden.
doctor-waits-for-job = Der Drucker lässt sich nicht prüfen, solange ein Auftrag läuft. Warten Sie, bis er fertig ist.
doctor-cannot-save = guardbar kann nicht in { $folder } schreiben und speichert deshalb keinen Verlauf. { $cause }
doctor-paper-low = Die Rolle ist fast leer.

doctor-other-model = Der Drucker meldet ein anderes Modell.
    .remedy = Wählen Sie dieses Modell.

doctor-silent = Der Drucker antwortet nicht. Seine Etiketten lassen sich deshalb nicht bestätigen. Viele Drucker antworten nie.
    .remedy = Prüfen Sie Ihre Einstellungen.

doctor-ask-to-print =
    { $count ->
        [one] { $count } Testetikett drucken?
       *[other] { $count } Testetiketten drucken?
    }

doctor-ask-position = Halten Sie das Etikett so, dass Sie es lesen können. Wie sieht der Rahmen aus?
doctor-ask-scan = Scannen Sie den Barcode auf dem neuen Etikett.
doctor-ask-count = Sind alle neuen Etiketten herausgekommen, vollständig und nur einmal? Sie tragen die Nummern 1 bis { $last }.
doctor-ask-feed = Sitzt der Rahmen überall an derselben Stelle, ohne leeres Etikett dazwischen?
doctor-ask-cut-each = Hat der Drucker nach jedem Etikett geschnitten, außerhalb des Rahmens?
doctor-ask-cut-end = Hat der Drucker nach dem letzten Etikett geschnitten, außerhalb des Rahmens?
doctor-ask-roll-out = Nehmen Sie die Rolle heraus, um zu sehen, ob der Drucker es merkt.

doctor-yes = Ja
doctor-no = Nein
doctor-centred = Vollständig und mittig
doctor-too-far-left = Zu weit links
doctor-too-far-right = Zu weit rechts
doctor-too-high = Zu weit oben
doctor-too-low = Zu weit unten
doctor-wrong-size = Zu groß oder zu klein
doctor-garbage = Da sind nur seltsame Zeichen
doctor-nothing = Es wurde nichts gedruckt
doctor-does-not-scan = Er lässt sich nicht scannen
doctor-roll-is-out = Die Rolle ist herausgenommen
doctor-skip = Diesen Schritt überspringen

doctor-off-centre = Der Druck sitzt nicht mittig auf dem Etikett.
    .remedy = Verschieben Sie ihn um einen Millimeter, und prüfen Sie erneut.

doctor-size-differs = Der Druck hat nicht die Größe des Etiketts.
    .remedy = Prüfen Sie Ihre Einstellungen.

doctor-not-understood = Der Drucker hat das Etikett nicht so gedruckt, wie es gesendet wurde.
    .help = Ist das Papier weiß geblieben, drehen Sie die Rolle um.
    .remedy = Prüfen Sie Ihre Einstellungen.

doctor-bars-unreadable = Der Scanner kann die Striche nicht lesen.
    .help = Reinigen Sie den Druckkopf.
    .remedy = Drucken Sie dunkler, wenn die Striche grau sind. Drucken Sie heller oder dünner, wenn sie ineinanderlaufen.

doctor-other-number = Der Scanner hat eine andere Nummer geliefert als die auf dem Etikett.
    .help = Scannen Sie nur das Testetikett. Prüfen Sie die Tastatursprache des Scanners und ob er alle Ziffern sendet.

doctor-false-confirmation = Der Drucker hat Etiketten bestätigt, die nicht richtig herausgekommen sind.
    .help = Zählen Sie Ihre Etiketten nach jedem Auftrag, und melden Sie dieses Problem.

doctor-labels-lost = Einige Etiketten sind auf dem Weg zum Drucker verloren gegangen.
    .remedy = Prüfen Sie Ihre Einstellungen.

doctor-gap-differs = Der Drucker schiebt das Papier um die falsche Länge vor.
    .remedy = Messen Sie den Abstand zwischen zwei Etiketten, und geben Sie ihn genau an.

doctor-sensor-misses = Der Drucker findet den Anfang der Etiketten nicht.
    .help = Kalibrieren Sie ihn nach seiner Anleitung.
    .remedy = Prüfen Sie Ihre Einstellungen.

doctor-bad-cut = Der Drucker schneidet nicht so, wie dieses Modell es sollte.
    .remedy = Schalten Sie das Schneiden aus, oder wählen Sie ein anderes Modell.

doctor-fault-unnoticed = Der Drucker meldet nicht, wenn er kein Papier hat.
    .help = Zählen Sie Ihre Etiketten, wenn eine Rolle zu Ende geht.

doctor-put-roll-back = Legen Sie die Rolle wieder ein.
