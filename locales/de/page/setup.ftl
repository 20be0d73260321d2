setup-which-printer = Welcher Drucker?
setup-choose-once = Nur einmal wählen: guardbar merkt es sich.
setup-on-network = Im Netzwerk
setup-connect = Verbinden
setup-look-again = Erneut nach Druckern suchen
setup-which-labels = Welche Etiketten sind eingelegt?
setup-more-paper = Andere Größe, Schwärzung, Schneiden
print-test-label = Testetikett drucken
setup-alignment-hint = Drucken Sie die Seite auf normales Papier, und halten Sie es über einem Bogen gegen das Licht. Die Messlinie muss 100 mm lang sein.
nudge-hint = Sitzt der Druck nicht mittig, verschieben Sie ihn:
nudge-left = Druck nach links verschieben
nudge-up = Druck nach oben verschieben
nudge-down = Druck nach unten verschieben
nudge-right = Druck nach rechts verschieben
printer-yours = Ihr Drucker
printer-office-hint = Etikettenbögen in A4 oder Letter
printer-none-hint = Ausprobieren oder ein PDF erstellen
setup-asking-printer = Druckermodell wird abgefragt …
setup-model-unknown = Dieser Drucker meldet sein Modell nicht. Wählen Sie es aus: Ein falsches kann die Striche verfälschen.
setup-none-plugged-in = Ihr Drucker fehlt? Schließen Sie ihn an, schalten Sie ihn ein, und suchen Sie erneut.
setup-baud-rate = Baudrate, laut Selbsttest des Druckers
stock-told-by-printer = Das meldet der Drucker selbst. Nach einem Rollenwechsel wird er neu gefragt.
stock-ask-printer = Drucker fragen
stock-side-by-side = { $count } nebeneinander
stock-sheet-size =
    { $count ->
        [one] { $count } Etikett, { $size }
       *[other] { $count } Etiketten, { $size }
    }
nudged-left = { $distance } nach links
nudged-right = { $distance } nach rechts
nudged-up = { $distance } nach oben
nudged-down = { $distance } nach unten
