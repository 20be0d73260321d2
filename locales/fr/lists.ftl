-change-this = Vous pouvez changer cela.
-choose-column = Choisissez la colonne.
-check-the-pack = Comparez avec l’emballage.
-mark-as-rates = Si ce sont des taux, ajoutez % à l’en-tête.
-open-and-save = Ouvrez le fichier dans un tableur, et enregistrez-le de nouveau.
-save-as-xlsx = Ouvrez-le dans un tableur, et enregistrez-le en xlsx ou en CSV.
-save-without-password = Ouvrez-le dans un tableur, et enregistrez-le en xlsx ou en CSV, sans mot de passe.
-till-knows-one = Vérifiez les deux lignes. La caisse n’en connaît qu’une.

check-the-price = Vérifiez le prix avant d’utiliser l’étiquette.
column = Colonne { $column }
eleven-digits-are-upc-a = Les numéros à onze chiffres sont lus comme des UPC-A, et leur premier zéro est remis.
list-mixes-codes = Si la liste contient à la fois des codes-barres et des codes maison, précisez-le.
digits-lost = { $text } a perdu des chiffres, car un tableur l’a arrondi.
    .help = Utilisez le classeur lui-même (xlsx, xls ou ods). Ou mettez la colonne au format texte, et refaites l’export.
ends-in-zeros = { $code } est valide, mais finit par des zéros, comme s’il avait été arrondi.
    .help = { -check-the-pack }
several-codes = { $text } contient plusieurs codes, et seul { $code } est imprimé.
    .help = Pour en imprimer un autre, mettez-le en premier.
read-as-short-upc-a = Comparez avec l’emballage. Si ce sont des UPC-A sans leur clé de contrôle, précisez-le.
twelve-digits-not-upc-a = { $text } a douze chiffres, mais n’est pas un UPC-A valide.
    .help = { -check-the-pack }
    .remedy = S’il ne manque que la clé de contrôle, lisez-le comme un EAN-13.
upc-a-among-ean13 = { $digits } ressemble à un UPC-A complet, contrairement aux autres numéros de la liste.
    .help = Si c’est un UPC-A, ajoutez un 0 devant.
    .remedy = Sinon, lisez tous les numéros à douze chiffres comme des EAN-13.
lone-upc-a = { $digits } est lu comme l’UPC-A { $code }, mais aucun autre code de la liste ne lui ressemble.
    .help = Comparez avec l’emballage. Un numéro mal tapé sur dix est un UPC-A valide.
similar-codes-fail = Des numéros semblables de la liste ne sont pas valides.
upc-a-by-chance = { $digits } est un UPC-A valide, mais sans doute par hasard. { $reason }
    .help = Comparez avec l’emballage. S’il est juste, ajoutez des zéros devant jusqu’à treize chiffres.
valid-by-chance = { $digits } est valide, mais peut-être par hasard. { $reason }
    .help = { -check-the-pack }
read-as-isbns = Il a peut-être perdu des zéros au début. Si ces numéros sont des ISBN, précisez-le.
isbn-lost-zeros = Un ISBN a 10 ou 13 chiffres. Celui-ci a peut-être perdu des zéros au début.
read-as-short-ean8s = Si ce sont des EAN-8 sans leur clé de contrôle, précisez-le.
twelve-digits-are-ean13 =
    { $passed ->
        [one] Les numéros à douze chiffres sont lus comme des EAN-13 sans clé de contrôle. Seulement { $passed } sur { $total } est un UPC-A valide.
       *[other] Les numéros à douze chiffres sont lus comme des EAN-13 sans clé de contrôle. Seulement { $passed } sur { $total } sont des UPC-A valides.
    }
    .remedy = { -change-this }
twelve-digits-are-upc-a = Les numéros à douze chiffres sont lus comme des UPC-A complets. UPC-A valides : { $passed } sur { $total }.
    .remedy = { -change-this }
twelve-digits-unclear =
    { $passed ->
        [one] La liste a trop peu de numéros à douze chiffres pour savoir ce qu’ils sont. { $passed } sur { $total } est un UPC-A valide.
       *[other] La liste a trop peu de numéros à douze chiffres pour savoir ce qu’ils sont. { $passed } sur { $total } sont des UPC-A valides.
    }
    .remedy = Précisez si ce sont des UPC-A complets, ou des EAN-13 sans clé de contrôle.
digit-dropped = On dirait { $original } avec un chiffre en moins.
digit-doubled = On dirait { $original } avec un chiffre tapé deux fois.
wrong-length-in-list =
    { $count ->
        [one] { $text } a { $count } chiffre : ce n’est pas la longueur d’un code-barres complet.
       *[other] { $text } a { $count } chiffres : ce n’est pas la longueur d’un code-barres complet.
    }
known-export = Cette liste est un export du logiciel { $program }.
uncalculated-columns = Les formules de ces colonnes n’ont jamais été calculées : { $columns }.
    .help = { -open-and-save }
unused-for-workbook = { $setting } est sans effet, car ce fichier est un classeur.
unused-for-text-file = { $setting } est sans effet, car c’est un fichier texte.
empty-list = La liste n’a aucune ligne.
    .help = Utilisez une liste avec un produit par ligne.
no-sheet-with-codes = Aucune feuille ne contient de codes-barres.
    .remedy = Choisissez la feuille.
choose-code-column = Choisissez la colonne des codes-barres.
sheet-of-several = La feuille { $name } est utilisée. Le classeur a { $count } feuilles.
    .remedy = Vous pouvez en choisir une autre.
only-sheet = La feuille { $name } est utilisée.
too-many-cells = Cette ligne a plus de cellules que l’en-tête : elles sont peut-être dans les mauvaises colonnes.
    .help = Si un nom ou un prix contient le séparateur, mettez-le entre guillemets droits.
words-for-code = { $text } n’est pas un numéro : cette ligne est donc lue comme sans code-barres.
sku-digits-lost = La référence { $text } a perdu des chiffres, car un tableur l’a arrondie.
    .help = Mettez la colonne au format texte.
too-few-cells = Cette ligne a moins de cellules que les autres : elles sont peut-être dans les mauvaises colonnes.
    .help = Ajoutez un séparateur pour chaque cellule vide.
damaged-name = Le nom { $name } est abîmé : il n’est pas imprimé.
    .remedy = Retapez-le, ou choisissez l’encodage du fichier.
no-price = Ce produit n’a pas de prix.
zero-price = Ce produit a un prix de zéro.
no-name = Ce produit n’a pas de nom.
not-a-number-of-labels = { $text } n’est pas un nombre d’étiquettes.
    .help = Indiquez un nombre entier de 0 à { $max }.
same-code-other-name = { $code } a un autre nom à la ligne { $row }.
    .help = { -till-knows-one }
same-code-other-price = { $code } a un autre prix à la ligne { $row }.
    .help = { -till-knows-one }
same-code-other-product = { $code } a un autre nom et un autre prix à la ligne { $row }.
    .help = { -till-knows-one }
sale-price-for-other-measure = Le prix promo n’a pas la même unité que le prix normal : c’est donc le prix normal qui est imprimé.
sale-price-too-high = Le prix promo est plus élevé que le prix normal : c’est donc le prix normal qui est imprimé.
sale-with-dates = Cette promotion a une date : la colonne { $column } indique { $text }.
    .help = Vérifiez que la promotion est en cours.
not-a-cell-name = { $text } n’est pas un nom de cellule.
    .help = Écrivez par exemple B14.
edit-in-empty-row = La ligne { $row } est vide : ses cellules ne peuvent pas être modifiées.
    .help = Utilisez le numéro de ligne affiché par le tableur.
allergens-became-date = Un tableur a transformé les allergènes en date : { $text }.
    .help = Mettez la colonne au format texte, et retapez les allergènes.
words-for-date = { $text } n’est pas une date. Ce texte est imprimé tel quel.
no-ingredients = Les ingrédients de ce produit ne sont pas indiqués : son étiquette n’en affiche donc pas.
no-date = La cellule est vide : l’étiquette n’affiche pas cette date.
shelf-life-is-best-before = La colonne { $column } donne une DDM (à consommer de préférence avant).
    .remedy = Si elle doit donner une DLC (à consommer jusqu’au), précisez-le.
second-header = La ligne { $row } est un second en-tête, avec les colonnes dans un autre ordre.
    .help = Mettez chaque tableau dans son propre fichier.
header-and-letter = { $header } ({ $letter })
no-such-column = La liste n’a pas de colonne { $name }.
price-may-be-for-several = Le prix vaut peut-être pour plusieurs articles.
price-may-be-by-weight = C’est peut-être un prix au poids.
price-may-lack-tax = Le prix est peut-être hors taxes.
price-may-be-in-other-currency = Le prix est peut-être dans une autre devise.
price-may-be-cut = Le prix a peut-être été coupé à la virgule.
price-in-doubt = { $doubt } La colonne { $column } indique { $text }.
read-with-decimal-comma = Les prix sont lus avec une virgule décimale.
read-with-decimal-point = Les prix sont lus avec un point décimal.
ambiguous-decimal-mark =
    { $count ->
        [one] { $count } prix n’est pas imprimé, car on ne sait pas quel signe précède les décimales.
       *[other] { $count } prix ne sont pas imprimés, car on ne sait pas quel signe précède les décimales.
    }
    .remedy = Choisissez le séparateur décimal.
rounded-by-sheet = La feuille affiche { $shown }, mais la cellule contient { $stored }. L’étiquette affiche la même chose que la feuille.
    .help = Donnez plus de décimales à la cellule, ou corrigez-la.
price-format-not-read = La feuille affiche { $text }, mais l’étiquette n’affiche que le nombre.
price-may-be-a-date = Un tableur l’a peut-être transformé en date.
price-may-have-decimals = Son séparateur précède peut-être des décimales.
price-far-above-others = { $text } est lu comme { $amount }, bien au-dessus des autres prix. { $reason }
not-a-range = { $text } n’est pas une plage de numéros.
    .help = Écrivez par exemple 2-40,55,90-.
serial-dates = Les nombres de la colonne { $column } sont lus comme des dates de tableur. Par exemple, { $number } donne { $date }.
ambiguous-dates-kept = On ne sait pas quel jour désigne { $text } dans la colonne { $column } : { $setting } ne modifie donc pas ces dates.
several-columns-fit = Plusieurs colonnes sont possibles : { $columns }.
no-name-printed = Aucun nom n’est imprimé. { $reason }
    .remedy = { -choose-column }
no-price-printed = Aucun prix n’est imprimé. { $reason }
    .remedy = { -choose-column }
no-quantity-printed = La contenance n’est pas imprimée. { $reason }
    .remedy = { -choose-column }
field-omitted = Aucune colonne n’est utilisée pour { $field }. { $reason }
    .remedy = { -choose-column }
sku-column-is-barcode = La colonne { $column } sert de code-barres, car ses numéros sont des codes-barres valides.
no-code-column = La liste n’a pas de colonne de codes-barres.
codes-only-hidden = La liste n’a de codes-barres que dans des colonnes masquées : { $columns }.
codes-may-not-be-for-item = La liste n’a de codes-barres que dans ces colonnes, et ce ne sont peut-être pas ceux de l’article à l’unité : { $columns }.
several-code-columns = Le code-barres peut être dans l’une de ces colonnes : { $columns }.
label-the-cases = Vous pouvez imprimer des étiquettes pour les cartons de la colonne { $column }.
print-own-codes = Vous pouvez imprimer les codes maison de la colonne { $column }.
column-not-printed = La colonne { $column } n’est pas imprimée.
    .remedy = Pour l’imprimer, choisissez-la.
column-in-hours = La colonne { $column } n’est pas imprimée, car une étiquette ne compte pas en heures.
    .help = Indiquez une date ou un nombre de jours.
column-without-time-unit = La colonne { $column } n’est pas imprimée, car elle ne précise pas s’il s’agit de jours ou de mois.
    .remedy = Si ce sont des jours, choisissez-la.
column-without-dates = La colonne { $column } n’est pas imprimée, car elle ne contient pas de dates.
    .help = Si ce sont des nombres de jours, ajoutez « (jours) » à son en-tête.
column-without-list = La colonne { $column } n’est pas imprimée, car ses cellules ne ressemblent pas à des listes.
    .remedy = Pour l’imprimer, choisissez-la.
column-may-be-allergens = La colonne { $column } concerne peut-être les allergènes, mais elle n’est pas imprimée.
    .remedy = Si une colonne contient les allergènes, choisissez-la.
column-of-unknown-dates = La colonne { $column } contient des dates, mais elle n’est pas imprimée.
    .remedy = Pour imprimer ces dates, précisez à quoi elles correspondent.
code-column-required = Une liste doit avoir une colonne pour le code-barres.
may-be-shipping-weight = La colonne { $column } est peut-être un poids d’expédition : elle n’est pas imprimée.
    .remedy = Si c’est le poids net, choisissez-la.
hidden-columns = Ces colonnes sont masquées, et ne sont donc pas utilisées : { $columns }.
    .remedy = Pour en utiliser une, choisissez-la.
field-without-column = { $key } = aucune
fallback-column = ou sinon { $column }
field-and-column = { $key } = { $column }
columns-used = Ces colonnes sont utilisées : { $columns }.
column-is-no-quantity = La colonne { $column } ne ressemble pas à une contenance.
no-header-for-name = Aucun en-tête n’indique quelle colonne contient le nom.
no-sku-column = On ne sait pas quelle colonne contient la référence.
    .remedy = { -choose-column }
no-clear-price-without-tax = On ne sait pas quelle colonne contient le prix de vente HT.
column-already-has-tax = La TVA n’est pas ajoutée à la colonne { $column }, car son en-tête indique qu’elle est comprise.
regular-price-missing = La colonne { $column } est vide ou masquée, et un prix promo ne peut pas la remplacer.
column-is-no-price = Les cellules de la colonne { $column } ne peuvent pas être lues comme des prix.
fractions-of-a-cent = La colonne { $column } contient des fractions de centime : c’est peut-être un prix d’achat.
numbers-without-header = La colonne { $column } est l’une des { $count } colonnes de nombres, et aucun en-tête n’indique laquelle est le prix.
remark-about-prices = La colonne { $column } n’est peut-être pas le prix de vente TTC, car la liste indique { $text }.
lower-than-other-price = La colonne { $column } est inférieure à la colonne { $other } : ce n’est peut-être pas le prix de vente.
far-above-other-price = La colonne { $column } est très supérieure à la colonne { $other } : c’est peut-être le prix d’un carton.
other-price-columns = La liste a aussi des prix dans ces colonnes : { $columns }.
    .remedy = Vous pouvez choisir l’une d’elles.
looks-like-invoice = La colonne { $price } multipliée par la colonne { $count } donne la colonne { $total }, comme sur une commande ou une facture.
    .remedy = Si ce n’est pas le prix de vente, choisissez une autre colonne.
column-without-tax = Les prix de la colonne { $column } sont hors taxes.
    .remedy = guardbar peut ajouter la TVA.
no-clear-price = On ne sait pas quelle colonne contient le prix de vente TTC. Ce peut être : { $columns }.
no-price-column = Aucune colonne ne contient de prix.
sale-column-not-used = La colonne { $column } n’est pas utilisée.
    .remedy = Pour imprimer les prix réduits, utilisez la mise en page « Promotion ».
no-sale-column = Aucune colonne ne contient de prix réduit.
    .remedy = Choisissez la colonne du prix promo, ou celle de l’ancien prix.
price-is-for-weight = Quand la colonne { $column } indique { $text }, le prix est imprimé comme le prix pour ce poids.
    .remedy = Si le prix est à la pièce, n’utilisez pas cette colonne.
tax-codes-for-rates = La colonne { $column } contient peut-être des codes de TVA, et non des taux.
    .help = { -mark-as-rates }
tax-amounts-for-rates = La colonne { $column } contient peut-être des montants de TVA, et non des taux.
    .help = { -mark-as-rates }
encoding-guessed = Le fichier est lu avec l’encodage { $encoding }.
    .remedy = Si les lettres accentuées s’affichent mal, choisissez un autre encodage.
document-for-list = Le fichier est une page web ou un document, et non une liste.
    .help = { -save-as-xlsx }
not-a-list = Le fichier n’est ni un classeur ni une liste au format texte.
    .help = { -save-as-xlsx }
unknown-encoding = { $name } n’est pas un encodage connu.
    .help = Essayez utf-8, utf-16, windows-1252, windows-1250, windows-1251, cp850 ou macintosh.
unclosed-quote =
    { $count ->
        [one] { $count } ligne a un guillemet jamais refermé : il est lu comme du texte.
       *[other] { $count } lignes ont un guillemet jamais refermé : il est lu comme du texte.
    }
    .help = Vérifiez d’abord la ligne { $row }.
unreadable-row = Impossible de lire la ligne : { $detail }.
    .help = Enregistrez de nouveau la liste en CSV.
damaged-workbook = Le classeur est endommagé ou incomplet.
    .help = { -save-without-password }
unreadable-workbook = Impossible de lire le classeur : { $detail }.
    .help = { -save-without-password }
no-such-sheet = Le classeur n’a pas de feuille { $name }.
too-many-rows = La liste dépasse la limite de { $max } lignes.
too-many-columns = La liste dépasse la limite de { $max } colonnes.
list-too-large = La liste dépasse la limite de { $max } cellules.
cell-too-long = Une cellule dépasse la limite de { $max } octets.
too-much-text = La liste dépasse la limite de { $max } octets de texte.
too-many-special-cells = Le classeur dépasse la limite de { $max } cellules fusionnées, non calculées ou à plusieurs polices.
too-many-sheets-or-styles = Le classeur dépasse la limite de { $max } feuilles ou styles.
workbook-too-large = Une fois décompressé, le classeur dépasse la limite de { $max } Mio.
workbook-text-too-large = Un texte du classeur dépasse la limite de { $max } Mio.
workbook-part-too-large = La partie { $part } du classeur dépasse la limite de { $max } Mio.
too-many-tags = La partie { $part } du classeur dépasse la limite de { $max } balises XML.
check-or-split-file = Vérifiez que c’est le bon fichier, ou divisez-le.
too-many-repeats = Le classeur répète tant de cellules qu’il demande trop de mémoire.
    .help = Supprimez les lignes et colonnes sans produits, ou enregistrez la liste en CSV.
uncalculated-cell = La cellule contient une formule jamais calculée.
    .help = { -open-and-save }
error-in-cell = La cellule contient l’erreur de tableur { $text }.
    .help = Corrigez sa formule dans le tableur.
invalid-rows =
    { $count ->
        [one] Corrigez { $count } ligne avant d’imprimer. Rien n’a été imprimé.
       *[other] Corrigez { $count } lignes avant d’imprimer. Rien n’a été imprimé.
    }
    .remedy = Ou n’imprimez que les lignes correctes.
scan-again = Scannez de nouveau ce code.
row-of-list = { $list }, ligne { $row }
code-not-in-list = { $code } n’est pas dans la liste : son étiquette n’a ni nom ni prix.
may-be-in-invalid-row = Il est peut-être dans l’une des lignes en erreur : { $rows }.
scanned-as-upc-a = { $code } est lu comme un UPC-A complet.
    .remedy = Vous pouvez le lire comme un EAN-13 sans sa clé de contrôle.
two-prices-for-code = Dans la liste, { $code } coûte { $first } à la ligne { $first_row }, et { $other } à la ligne { $other_row }.
    .help = Corrigez la liste, ou imprimez la ligne voulue.
copies-for-empty-row = { $list } n’a pas de produit à la ligne { $row }.
    .remedy = Vérifiez les copies demandées ligne par ligne.
hidden-rows-included =
    { $count ->
        [one] Cette impression comprend { $count } ligne masquée ou filtrée dans la feuille.
       *[other] Cette impression comprend { $count } lignes masquées ou filtrées dans la feuille.
    }
    .remedy = Vous pouvez exclure les lignes masquées.
problem-without-details = Cette ligne a un problème ({ $kind }). Il y a trop de problèmes pour garder le détail de chacun.
ask-sheet = Quelle feuille contient les produits ?
ask-encoding = Sur quelle ligne les mots s’affichent-ils bien ?
ask-code-column = Quelle colonne contient le code-barres ?
ask-name-column = Quelle colonne contient le nom du produit ?
ask-price-column = Quelle colonne contient le prix payé par le client ?
ask-copies-column = Combien d’étiquettes faut-il par produit ?
ask-column = Quelle colonne contient { $field } ?
ask-tax = Faut-il ajouter la TVA aux prix ?
ask-cents = Les prix de la colonne { $column } sont-ils en centimes ?
answer-no-name = Ne pas imprimer de nom
answer-no-price = Ne pas imprimer de prix
answer-one-each = Une étiquette par produit
answer-no-column = Aucune
answer-add-tax-from = Oui, au taux de la colonne { $column }
answer-add-tax = Oui, à ce taux en %
answer-as-they-are = Non, les imprimer tels quels
answer-cents = Oui, ce sont des centimes
answer-whole-amounts = Non, ce sont des montants entiers
fuller-code-column = La colonne { $column } contient bien plus de codes-barres que la colonne { $other }.
other-code-columns = Ces colonnes contiennent aussi des codes-barres, mais ne sont pas utilisées : { $columns }.
    .remedy = Vous pouvez utiliser une autre colonne.
name-column-repeats = La colonne { $column } a le même texte dans la plupart des lignes.
export-without-tax = Les prix du logiciel { $program } sont en général hors taxes.
tax-in-doubt = Aucun prix n’est imprimé, car il manque peut-être la TVA. { $reason }
    .remedy = Ajoutez la TVA, ou imprimez les prix tels quels.
read-as-cents = Les prix de la colonne { $column } sont lus en centimes.
cents-in-doubt = Aucun prix n’est imprimé, car les nombres de la colonne { $column } sont peut-être des centimes.
    .remedy = Si ce sont des centimes, précisez-le.
print-as-whole-amounts = Si ce sont des montants entiers, précisez-le.
quantity-as-copies = Chaque produit reçoit une étiquette.
    .remedy = Pour une livraison, la colonne { $column } peut donner le nombre d’étiquettes.
many-columns-not-used = Ces colonnes, et { $count } de plus, ne sont pas utilisées : { $columns }.
columns-not-used = Ces colonnes ne sont pas utilisées : { $columns }.
not-cents = { $text } n’est pas un nombre entier de centimes.
answer-comma = Une virgule
answer-point = Un point
ask-decimal-mark = Quel signe précède les décimales dans vos prix ?
answer-upc-a = Douze chiffres : les numéros sont complets
answer-ean13 = Treize chiffres : le dernier manque dans la liste
ask-twelve = Regardez un emballage. Combien y a-t-il de chiffres sous son code-barres ?
answers-not-used = Vos réponses précédentes ne sont pas utilisées, mais vous pouvez quand même imprimer.
answers-not-saved = Vos réponses ne sont pas enregistrées, mais vous pouvez quand même imprimer.
column-has-changed = Vous aviez choisi la colonne { $column } pour { $field }, mais son contenu est maintenant d’un autre type.
    .remedy = Vérifiez la liste, et choisissez de nouveau la colonne.
reverse-needs-sort = Il n’y a pas de tri à inverser.
    .remedy = Choisissez la colonne de tri.
copy-does-not-read-back = Le format d’origine du fichier n’aurait pas conservé toutes les cellules.
copy-is-csv = La copie est un fichier CSV, sans mise en forme ni formules. { $reason }
format-cannot-be-written = guardbar ne peut écrire que dans des fichiers texte et des classeurs xlsx.
encoding-lacks-text = L’encodage du fichier, { $encoding }, ne permet pas d’écrire { $text }.
cell-has-formula = La cellule { $cell } contient une formule, et guardbar ne remplace pas les formules.
no-number-for-heading =
    { $count ->
        [one] La ligne { $rows } ne reçoit pas de numéro, car elle ressemble à un titre.
       *[other] Les lignes { $rows } ne reçoivent pas de numéro, car elles ressemblent à des titres.
    }
no-number-for-total =
    { $count ->
        [one] La ligne { $rows } ne reçoit pas de numéro, car c’est un total.
       *[other] Les lignes { $rows } ne reçoivent pas de numéro, car ce sont des totaux.
    }
no-number-for-parent =
    { $count ->
        [one] La ligne { $rows } ne reçoit pas de numéro, car seules ses variantes sont vendues.
       *[other] Les lignes { $rows } ne reçoivent pas de numéro, car seules leurs variantes sont vendues.
    }
no-number-for-unreadable =
    { $count ->
        [one] La ligne { $rows } ne reçoit pas de numéro. Un produit doit avoir un nom, une cellule de code-barres vide, et autant de cellules que l’en-tête.
       *[other] Les lignes { $rows } ne reçoivent pas de numéro. Un produit doit avoir un nom, une cellule de code-barres vide, et autant de cellules que l’en-tête.
    }
import-into-till = Votre caisse ne connaît pas encore ces numéros. Importez-y le nouveau fichier, ou saisissez-les.
import-into-shopify = Dans Shopify, importez le nouveau fichier sous Produits, et cochez la case qui remplace les produits de même ancre (handle). Ne retirez aucune colonne : sans ses options, un produit perd ses variantes.
import-into-square = Dans Square, importez le nouveau fichier dans le catalogue d’articles, et choisissez de le modifier. Ne choisissez pas de le remplacer : cela supprime tous vos articles.
import-into-sumup = Dans SumUp, importez le nouveau fichier dans vos articles. Ne modifiez pas les colonnes d’identifiants : SumUp s’en sert pour retrouver chaque article.
import-into-loyverse = Dans Loyverse, importez le nouveau fichier dans la liste des articles. Ne l’enregistrez pas d’abord avec un tableur : Loyverse a besoin de ses virgules et de ses points décimaux.
import-into-odoo = Dans Odoo, importez le nouveau fichier dans vos produits. Il doit avoir la colonne External ID (ID externe) : sans elle, chaque ligne devient un nouveau produit.
scan-one-at-the-till = Imprimez ensuite une étiquette, et scannez-la en caisse avant d’imprimer le reste.
no-plu-column = Aucune colonne ne contient les numéros d’article de la caisse (PLU), nécessaires à un code interne.
    .remedy = Choisissez la colonne.
column-has-plus = Ce sont des produits au poids, et la colonne { $column } contient les numéros d’article de la caisse.
not-weighed-yet = La liste ne contient pas de poids. Un produit vendu au poids ne reçoit de code-barres qu’une fois pesé.
plu-not-in-list = La liste n’a pas de produit { $text }.
    .help = Vérifiez le numéro, ou tapez son prix.
several-products-match = Plusieurs produits correspondent à { $text } : { $products }.
    .help = Tapez le numéro de l’un d’eux.
