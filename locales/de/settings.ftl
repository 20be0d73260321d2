setting-is-not-saved = { $setting } gilt nur für einen Auftrag und lässt sich deshalb nicht speichern.
no-home-folder = Die Einstellungen lassen sich nicht speichern, weil es keinen Benutzerordner gibt.
    .help = Setzen Sie die Variable GUARDBAR_CONFIG auf den Pfad einer Datei.
settings-conflict = { $one } geht nicht zusammen mit { $other }.
    .remedy = Entfernen Sie eines davon.
wrong-value = { $setting } darf nicht { $value } sein.
no-printer = Es ist kein Drucker gewählt.
    .remedy = Wählen Sie einen Drucker.
try-without-printer = Sie können es auch ohne Drucker testen.
roll-not-in-profile = Im Drucker ist eine Rolle, die das Modell { $model } nicht kennt: { $roll }.
    .help = Wechseln Sie die Rolle, oder tragen Sie sie in Ihr eigenes Profil ein.
unknown-setting = Es gibt keine Einstellung { $name }.
give-unicode = Schreiben Sie es in UTF-8.
give-a-file = Geben Sie einen Dateinamen an.
give-seconds = Geben Sie eine Zahl von Sekunden an.
give-a-pair = Schreiben Sie es als NAME=VALUE.
give-row-and-copies = Schreiben Sie die Zeile und die Anzahl der Etiketten, etwa 14=3.
not-a-thousands-mark = { $text } kann kein Tausendertrennzeichen sein.
    .help = Geben Sie ein Leerzeichen, einen Punkt, ein Komma oder einen Apostroph an.
