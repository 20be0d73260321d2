too-long-for-qr = { $text } ist für einen QR-Code zu lang.
    .help = Kürzen Sie den Text.
resolution-too-low = Ein Drucker mit { $resolution } kann diesen Barcode nicht gut genug drucken.
    .help = Verwenden Sie einen Drucker mit höherer Auflösung.
module-out-of-range =
    { $module ->
        [one] Bei { $resolution } ist ein schmalster Strich von { $module } Punkt { $width } breit. Für diesen Barcode muss er { $min } bis { $max } breit sein.
       *[other] Bei { $resolution } ist ein schmalster Strich von { $module } Punkten { $width } breit. Für diesen Barcode muss er { $min } bis { $max } breit sein.
    }
    .remedy = Wählen Sie eine dieser Breiten in Punkten: { $allowed }.
bars-too-thin =
    { $reduction ->
        [one] Eine Strichverschmälerung um { $reduction } Punkt macht die Striche zu dünn.
       *[other] Eine Strichverschmälerung um { $reduction } Punkte macht die Striche zu dünn.
    }
    .help = Ein Strich muss zwei Punkte und mehr als die Hälfte seiner Breite behalten.
    .remedy = Verschmälern Sie weniger, oder machen Sie den schmalsten Strich breiter.
bar-height-out-of-range = Die Strichhöhe { $height } liegt außerhalb der Grenzen.
    .help = Geben Sie eine Höhe von { $min } bis { $max } an.
barcode-wider-than-standard = Der Barcode { $code } braucht mit seinen weißen Rändern { $needed }, die Norm erlaubt aber nur { $max }.
    .remedy = Kürzen Sie den Code, oder machen Sie den schmalsten Strich dünner.
barcode-too-wide = Der Barcode { $code } braucht mit seinen weißen Rändern { $needed }, Platz ist aber nur für { $room }.
    .remedy = Machen Sie den schmalsten Strich dünner.
use-wider-label = Verwenden Sie Etiketten und einen Drucker mit mindestens { $width } Breite.
not-a-font = Die Datei ist keine Schrift.
    .help = Geben Sie eine TrueType- oder OpenType-Datei an (.ttf, .otf oder .ttc).
font-cannot-draw-text = Die Schrift kann diesen Text nicht darstellen: { $detail }.
    .remedy = Versuchen Sie eine andere Schrift.
missing-character = Keine Schrift enthält das Zeichen { $character } ({ $number }) in { $text }.
    .help = Installieren Sie eine Schrift mit diesem Zeichen, oder entfernen Sie es.
    .remedy = Oder geben Sie eine Schriftdatei an.
install-font-package = Installieren Sie das Paket { $package }, und starten Sie guardbar dann neu.
install-language-fonts = Fügen Sie diese Sprache samt Schriften in den Einstellungen des Computers hinzu. Starten Sie guardbar dann neu.
row-of-labels-too-wide = Eine Reihe von { $count } Etiketten ist { $width } breit, das Modell { $model } druckt aber nur { $max }.
label-too-wide = Das Etikett ist { $width } breit, das Modell { $model } druckt aber nur { $max }.
width-comes-first = Bei der Etikettengröße steht die Breite quer zur Rolle zuerst.
choose-your-model = Prüfen Sie, ob das Druckermodell stimmt.
not-an-iso-date = { $text } ist kein Datum.
    .help = Schreiben Sie zum Beispiel 2026-12-20.
not-a-date-format = { $text } ist kein Datumsformat: { $detail }.
    .help = Schreiben Sie zum Beispiel %d/%m/%Y.
ambiguous-date = Es ist unklar, welcher Tag mit { $text } gemeint ist.
    .help = Schreiben Sie zum Beispiel 2027-01-31.
    .remedy = Oder geben Sie an, wie Sie ein Datum schreiben, zum Beispiel mit dem Tag zuerst.
period-for-start-date = { $field } muss ein Datum sein, kein Zeitraum.
    .help = Schreiben Sie zum Beispiel 2027-01-31.
not-a-shelf-life = { $text } ist keine Haltbarkeitsdauer.
    .help = Schreiben Sie zum Beispiel 3 days (3 Tage) oder 6 months (6 Monate).
not-a-first-number = Eine laufende Nummer kann nicht mit { $text } beginnen.
    .help = Schreiben Sie zum Beispiel 1 oder 0001.
date-in-other-century = In einem Barcode würde { $date } als Datum eines anderen Jahrhunderts gelesen.
    .help = Geben Sie ein Datum an, das höchstens 50 Jahre von heute entfernt ist.
weight-under-one-gram = { $weight } kg ist weniger als ein Gramm. Ein kleineres Gewicht kann der Barcode nicht enthalten.
    .help = Prüfen Sie das Gewicht.
field-disagrees-with-code = Im Code ist ({ $identifier }) { $code }. Auf dem Etikett ist dasselbe Feld { $value }.
    .help = Korrigieren Sie eines davon.
in-store-number-in-link = { $code } ist eine ladeninterne Nummer, die GS1 in einem Digital Link nicht erlaubt.
    .remedy = Drucken Sie sie ohne Link.
price-and-weight-disagree = { $weight } zu { $rate } kosten { $cost }, der Preis ist aber { $price }.
    .help = Korrigieren Sie eine der drei Angaben. Oder entfernen Sie den Preis, dann berechnet guardbar ihn.
no-room-for-text = Der Text passt nicht auf das Etikett.
no-room-for-full-bars = Die Striche von { $code } wären kürzer als die { $height }, die die Norm verlangt.
    .remedy = Geben Sie den Strichen mehr Platz, oder erlauben Sie kürzere Striche.
no-room-for-barcode-and-qr = Der Barcode { $code } und der QR-Code passen nicht auf das Etikett. Die Striche brauchen { $height } Höhe, der QR-Code braucht { $side }.
no-room-for-barcode = Der Barcode { $code } passt nicht auf das Etikett. Seine Striche brauchen { $height } Höhe.
across-needs-size = Für Etiketten nebeneinander braucht guardbar die Größe eines Etiketts.
    .remedy = Geben Sie die Größe an, wie in diesem Beispiel.
label-printer-needs-size = Das Modell { $model } ist ein Etikettendrucker. guardbar braucht deshalb die Größe der Etiketten.
    .remedy = Geben Sie die Größe in Millimetern an, die Breite zuerst, wie in diesem Beispiel.
no-room-for-picture = Eine Zeile mit QR-Code oder Logo braucht { $needed } Breite, Platz ist aber nur für { $room }.
text-does-not-fit = { $text } passt nicht auf das Etikett.
give-text-more-room = Nur ein Name kann gekürzt werden. Geben Sie diesem Text in der Vorlage mehr Zeilen, oder verwenden Sie ein breiteres Etikett.
not-a-link-base = Ein Digital Link kann nicht mit { $text } beginnen.
write-link-like = Schreiben Sie zum Beispiel https://example.com, ohne ? und #.
write-host-like = Schreiben Sie den Host wie example.com oder example.com:8080. Verwenden Sie im Namen nur a bis z, Ziffern, Bindestriche und Punkte.
write-path-like = Verwenden Sie im Pfad nur a bis z, Ziffern, die Zeichen - . _ ~ / : und Kodierungen wie %20.
field-without-value = Die Vorlage zeigt das Feld { $field }, es hat aber keinen Wert.
    .help = Ergänzen Sie in der Liste eine Spalte mit diesem Namen.
    .remedy = Oder geben Sie einen Wert für alle Etiketten an.
put-less-on-label = Setzen Sie weniger auf das Etikett, oder verwenden Sie einen breiteren Drucker.
it-fits-with = Mit dieser Einstellung passt es.
safety-field-not-shown =
    { $count ->
        [one] Die Angabe { $field } wird bei { $count } Artikel nicht gedruckt, weil die Vorlage sie nicht zeigt.
       *[other] Die Angabe { $field } wird bei { $count } Artikeln nicht gedruckt, weil die Vorlage sie nicht zeigt.
    }
    .remedy = Die Vorlage „Lebensmittel“ zeigt diese Angabe.
date-has-passed =
    { $count ->
        [one] Bei { $count } Artikel ist das Verbrauchs- oder Ablaufdatum schon überschritten.
       *[other] Bei { $count } Artikeln ist das Verbrauchs- oder Ablaufdatum schon überschritten.
    }
dates-out-of-order =
    { $count ->
        [one] Bei { $count } Artikel stimmt die Reihenfolge der Datumsangaben nicht. Richtig ist: hergestellt, abgepackt, mindestens haltbar bis, zu verbrauchen bis.
       *[other] Bei { $count } Artikeln stimmt die Reihenfolge der Datumsangaben nicht. Richtig ist: hergestellt, abgepackt, mindestens haltbar bis, zu verbrauchen bis.
    }
unused-for-own-date = { $setting } wird bei Artikeln mit eigenem Datum nicht verwendet.
unused-without-dates = { $setting } wird nicht verwendet, weil kein Etikett ein Datum hat, das vom heutigen Tag abhängt.
start-at-row = Prüfen Sie zuerst Zeile { $row }.
unused-field-not-shown = { $setting } wird nicht verwendet, weil die Vorlage die Angabe { $field } nicht zeigt.
unused-logo = { $setting } wird nicht verwendet, weil die Vorlage keinen Platz für ein Logo hat.
unused-without-other = { $setting } wird ohne { $other } nicht verwendet.
unused-language = { $setting } wird nicht verwendet, weil die Vorlage keine festen Texte hat.
unused-unit-price-base = { $setting } wird nicht verwendet, weil hier keine Füllmenge so gemessen wird.
unused-same-mark = { $setting } wird nicht verwendet, weil { $other } dasselbe Zeichen hat.
no-link-without-gtin = Ein Etikett bekommt keinen Digital Link, wenn sein Code keine Produktnummer (GTIN) enthält.
narrow-for-conveyors = Der schmalste Strich ist { $width } breit. Für einen Handscanner reicht das, ein Förderband braucht aber 0,495 mm.
    .help = Verwenden Sie für ein Förderband ein breiteres Etikett.
missing-emoji = Keine Schrift enthält { $emoji }. Es wird deshalb nicht gedruckt.
rounded-by-setting = Der Preis { $given } wird auf { $shown } gerundet.
    .remedy = Korrigieren Sie den Preis, oder ändern Sie die Zahl der Nachkommastellen.
rounded-for-till = Eine Kasse kann { $given } nicht kassieren. Das Etikett zeigt deshalb { $shown }.
    .remedy = Korrigieren Sie den Preis, oder geben Sie an, wie viele Nachkommastellen Preise haben.
short-bars = Die kürzesten Striche sind { $height } hoch, die Norm verlangt aber { $standard }. Beim Scannen muss man genauer zielen.
    .remedy = Sie können solche Etiketten ablehnen.
short-bars-on-case = Die kürzesten Striche sind { $height } hoch, GS1 verlangt auf Kartons aber 31,75 mm. Am Förderband werden sie vielleicht nicht gelesen.
    .remedy = Geben Sie den Strichen mehr Platz, oder lehnen Sie solche Etiketten ab.
name-shortened = Der Name { $name } ist zu lang und wird zu „{ $shown }“ gekürzt.
names-shortened =
    { $others ->
        [one] Der Name { $name } und { $others } weiterer Name sind zu lang und werden gekürzt. Der erste wird zu „{ $shown }“.
       *[other] Der Name { $name } und { $others } weitere Namen sind zu lang und werden gekürzt. Der erste wird zu „{ $shown }“.
    }
same-for-other-codes =
    { $others ->
        [one] Dasselbe gilt für { $others } weiteren Code.
       *[other] Dasselbe gilt für { $others } weitere Codes.
    }
barcode-not-read-back = Das Etikett für { $code } wurde nicht gedruckt, weil es die Scanprüfung nicht bestanden hat. { $reason }
    .help = Suchen Sie in der Vorlage oder im Logo nach etwas, das den Barcode berührt oder wie einer aussieht.
reads-as = Gelesen wird { $text }.
cannot-be-scanned = Der Code lässt sich nicht scannen.
qr-not-read-back = Das Etikett wurde nicht gedruckt, weil der QR-Code für { $text } die Scanprüfung nicht bestanden hat. { $reason }
    .help = Prüfen Sie, ob der Drucker das ganze Etikett bedrucken kann.
qr-wrong-size = Seine Kästchen bestehen nicht aus ganzen Punkten in erlaubter Größe.
qr-damaged = Eines seiner Kästchen ist beschädigt, oder sein weißer Rand ist nicht frei.
left-margin-too-small = Der weiße Rand (Ruhezone) links ist { $found } Module breit, nötig sind aber { $needed }.
right-margin-too-small = Der weiße Rand (Ruhezone) rechts ist { $found } Module breit, nötig sind aber { $needed }.
add-on-margin-too-small = Der weiße Rand (Ruhezone) nach dem Zusatzcode ist { $found } Module breit, nötig sind aber { $needed }.
low-decodability = Die Striche sind so verschoben, dass eine Ziffer falsch gelesen werden kann. Ihre Dekodierbarkeit ist { $found }, für Klasse C sind aber 0,37 nötig.
resampled = Die Bildgröße wurde geändert, dadurch sind die Striche ungleichmäßig. Der schmalste Strich ist { $dots } Punkte breit, das ist keine ganze Zahl.
uneven-bars = Die Striche sind nicht über die ganze Höhe genau gleich breit.
module-outside-standard = Der schmalste Strich ist { $width } breit, die Norm erlaubt aber nur 0,249 mm bis { $max }.
bars-under-standard = Die Striche haben { $percent } % der Normhöhe. Beim Scannen muss man genauer zielen.
light-on-dark = Die Striche sind hell auf dunklem Grund. Die meisten Laserscanner können das nicht lesen.
no-bearer-bars = Der Barcode hat oben und unten keine Balken. Ein schräg gehaltener Scanner könnte deshalb nur einen Teil lesen.
missing-emoji-in-name = Keine Schrift enthält { $emoji }. Der Name wird deshalb als { $name } gedruckt.
    .remedy = Um es zu drucken, geben Sie eine Schrift an, die es enthält.
choose-other-layout = Wählen Sie eine andere Vorlage.
field-not-in-layout = Die Vorlage zeigt das Feld { $key } nicht.
sequence-not-in-store = { $code } ist keine ladeninterne Nummer ({ $issuer }).
    .help = Wenn diese Nummern nicht Ihnen gehören, beginnen Sie mit 29000012.
unused-for-in-store = { $setting } wird nicht verwendet, weil ein ladeninterner Code immer eine EAN-13 ist.
no-code = Es gibt keine Barcodenummer zum Drucken.
    .remedy = Geben Sie eine Nummer an, oder drucken Sie nur einen Namen oder Preis.
no-reduction = Der vorherige Preis ist nicht höher als der jetzige. Das Etikett zeigt deshalb keine Preissenkung.
column-not-in-layout = Spalte { $column } wird nicht gedruckt, weil die Vorlage die Angabe { $field } nicht zeigt.
    .remedy = Die Vorlage „Lebensmittel“ zeigt diese Angabe.
design-names-a-file = Eine hier erstellte Vorlage kann die Datei { $name } nicht verwenden.
    .help = Fügen Sie das Logo unter „Bearbeiten“ hinzu.
design-too-large = Die Vorlage ist größer als die erlaubten { $max } MiB.
    .help = Verwenden Sie weniger Logos.
logo-not-imported = Das Logo { $name } ist eine eigene Datei und wird deshalb nicht importiert.
    .help = Fügen Sie das Logo neu hinzu.
bad-design-name = Eine Vorlage braucht einen Namen mit 1 bis { $max } Zeichen. Er darf keinen Schrägstrich enthalten und nicht auf .toml enden.
no-design-folder = Es gibt keinen Ordner für Ihre Vorlagen.
    .help = Setzen Sie die Variable GUARDBAR_CONFIG auf eine Datei.
design-name-is-built-in = { $name } ist der Name einer mitgelieferten Vorlage.
    .help = Wählen Sie einen anderen Namen.
too-many-designs = Es sind { $max } eigene Vorlagen gespeichert. Mehr geht nicht.
    .help = Löschen Sie eine, die Sie nicht brauchen.
not-an-exchange = Ein Zweitpreis braucht einen Kurs über 0, etwa 0.94, und ein Währungszeichen oder -kürzel, etwa CHF.
