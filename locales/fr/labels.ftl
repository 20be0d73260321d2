-use-food-layout = La mise en page « Alimentaire » l’affiche.

too-long-for-qr = { $text } est trop long pour un QR code.
    .help = Raccourcissez-le.
resolution-too-low = Une imprimante de { $resolution } n’imprime pas assez bien ce code-barres.
    .help = Utilisez une imprimante de plus haute résolution.
module-out-of-range =
    { $module ->
        [one] À { $resolution }, une barre fine de { $module } point mesure { $width }. Pour ce code-barres, elle doit mesurer de { $min } à { $max }.
       *[other] À { $resolution }, une barre fine de { $module } points mesure { $width }. Pour ce code-barres, elle doit mesurer de { $min } à { $max }.
    }
    .remedy = Choisissez l’un de ces nombres de points : { $allowed }.
bars-too-thin =
    { $reduction ->
        [one] Une réduction de { $reduction } point rend les barres trop fines.
       *[other] Une réduction de { $reduction } points rend les barres trop fines.
    }
    .help = Une barre doit garder deux points, et plus de la moitié de sa largeur.
    .remedy = Réduisez moins, ou élargissez la barre la plus fine.
bar-height-out-of-range = Une hauteur de barres de { $height } est hors limites.
    .help = Indiquez une hauteur de { $min } à { $max }.
barcode-wider-than-standard = Il faut { $needed } au code-barres { $code } avec ses marges blanches, mais la norme ne permet que { $max }.
    .remedy = Raccourcissez le code, ou amincissez la barre la plus fine.
barcode-too-wide = Il faut { $needed } au code-barres { $code } avec ses marges blanches, mais il n’y a que { $room }.
    .remedy = Amincissez la barre la plus fine.
use-wider-label = Utilisez une étiquette et une imprimante d’au moins { $width } de large.
not-a-font = Le fichier n’est pas une police.
    .help = Indiquez un fichier TrueType ou OpenType (.ttf, .otf ou .ttc).
font-cannot-draw-text = La police ne peut pas tracer ce texte : { $detail }.
    .remedy = Essayez une autre police.
missing-character = Aucune police n’a le caractère { $character } ({ $number }) de { $text }.
    .help = Installez une police qui le contient, ou retirez ce caractère.
    .remedy = Ou indiquez un fichier de police.
row-of-labels-too-wide = Une rangée de { $count } étiquettes fait { $width } de large, mais le modèle { $model } n’imprime que sur { $max }.
label-too-wide = L’étiquette fait { $width } de large, mais le modèle { $model } n’imprime que sur { $max }.
width-comes-first = Dans une taille d’étiquette, la largeur (en travers du rouleau) vient en premier.
choose-your-model = Vérifiez que le modèle d’imprimante est le bon.
not-an-iso-date = { $text } n’est pas une date.
    .help = Écrivez par exemple 2026-12-20.
not-a-date-format = { $text } n’est pas un format de date : { $detail }.
    .help = Écrivez par exemple %d/%m/%Y.
ambiguous-date = On ne sait pas quel jour désigne { $text }.
    .help = Écrivez par exemple 2027-01-31.
    .remedy = Ou précisez comment vos dates sont écrites, par exemple avec le jour en premier.
period-for-start-date = { $field } doit être une date, et non une durée.
    .help = Écrivez par exemple 2027-01-31.
not-a-shelf-life = { $text } n’est pas une durée de conservation.
    .help = Écrivez par exemple 3 pour 3 jours, ou 6m pour 6 mois.
not-a-first-number = Une numérotation ne peut pas commencer à { $text }.
    .help = Écrivez par exemple 1 ou 0001.
date-in-other-century = Dans un code-barres, { $date } serait lu comme une date d’un autre siècle.
    .help = Indiquez une date à 50 ans au plus d’aujourd’hui.
weight-under-one-gram = { $weight } kg, c’est moins d’un gramme, le plus petit poids que le code-barres peut contenir.
    .help = Vérifiez le poids.
field-disagrees-with-code = Dans le code, ({ $identifier }) vaut { $code }. Sur l’étiquette, le même champ vaut { $value }.
    .help = Corrigez l’un des deux.
in-store-number-in-link = { $code } est un numéro interne, que GS1 interdit dans un Digital Link.
    .remedy = Imprimez-le sans le lien.
price-and-weight-disagree = { $weight } à { $rate }, cela fait { $cost }, mais le prix est { $price }.
    .help = Corrigez l’un des trois. Ou retirez le prix, et guardbar le calculera.
no-room-for-text = Le texte ne tient pas sur l’étiquette.
no-room-for-full-bars = Les barres de { $code } feraient moins que les { $height } demandés par la norme.
    .remedy = Donnez plus de place aux barres, ou autorisez des barres plus courtes.
no-room-for-barcode-and-qr = Le code-barres { $code } et le QR code ne tiennent pas sur l’étiquette. Il faut { $height } de haut pour les barres, et { $side } pour le QR code.
no-room-for-barcode = Le code-barres { $code } ne tient pas sur l’étiquette. Il faut { $height } de haut pour ses barres.
across-needs-size = Pour des étiquettes côte à côte, guardbar a besoin de la taille d’une étiquette.
    .remedy = Indiquez la taille, comme dans cet exemple.
label-printer-needs-size = Le modèle { $model } est une imprimante d’étiquettes : guardbar a besoin de leur taille.
    .remedy = Indiquez la taille en millimètres, la largeur en premier, comme dans cet exemple.
no-room-for-picture = Il faut { $needed } de large pour une ligne avec un QR code ou un logo, mais il n’y a que { $room }.
text-does-not-fit = { $text } ne tient pas sur l’étiquette.
give-text-more-room = Seul un nom peut être raccourci. Donnez plus de lignes à ce texte dans la mise en page, ou utilisez une étiquette plus large.
not-a-link-base = Un Digital Link ne peut pas commencer par { $text }.
write-link-like = Écrivez par exemple https://example.com, sans « ? » ni « # ».
write-host-like = Écrivez l’hôte comme example.com ou example.com:8080. Dans son nom, n’utilisez que les lettres de a à z, des chiffres, des tirets et des points.
write-path-like = Dans le chemin, n’utilisez que les lettres de a à z, des chiffres, les signes - . _ ~ / : et des codes comme %20.
field-without-value = La mise en page affiche le champ { $field }, mais rien ne lui donne de valeur.
    .help = Ajoutez à la liste une colonne de ce nom.
    .remedy = Ou indiquez une même valeur pour toutes les étiquettes.
put-less-on-label = Mettez moins de choses sur l’étiquette, ou utilisez une imprimante plus large.
it-fits-with = Cela tient avec ce réglage.
safety-field-not-shown =
    { $count ->
        [one] Le champ { $field } n’est pas imprimé pour { $count } produit, car la mise en page ne l’affiche pas.
       *[other] Le champ { $field } n’est pas imprimé pour { $count } produits, car la mise en page ne l’affiche pas.
    }
    .remedy = { -use-food-layout }
date-has-passed =
    { $count ->
        [one] La DLC ou la date de péremption est déjà dépassée pour { $count } produit.
       *[other] La DLC ou la date de péremption est déjà dépassée pour { $count } produits.
    }
dates-out-of-order =
    { $count ->
        [one] Les dates sont dans le désordre pour { $count } produit. L’ordre attendu est : fabrication, emballage, DDM, DLC.
       *[other] Les dates sont dans le désordre pour { $count } produits. L’ordre attendu est : fabrication, emballage, DDM, DLC.
    }
unused-for-own-date = { $setting } est sans effet pour un produit qui a sa propre date.
unused-without-dates = { $setting } est sans effet, car aucune étiquette n’a de date qui dépend d’aujourd’hui.
start-at-row = Vérifiez d’abord la ligne { $row }.
unused-field-not-shown = { $setting } est sans effet, car la mise en page n’affiche pas { $field }.
unused-logo = { $setting } est sans effet, car la mise en page n’a pas de place pour un logo.
unused-without-other = { $setting } n’a d’effet qu’avec { $other }.
unused-language = { $setting } est sans effet, car la mise en page n’a pas de mentions fixes.
unused-unit-price-base = { $setting } est sans effet, car aucune quantité n’est mesurée ainsi ici.
unused-same-mark = { $setting } est sans effet, car { $other } a le même signe.
no-link-without-gtin = Une étiquette n’a pas de Digital Link si son code n’a pas de numéro de produit (GTIN).
narrow-for-conveyors = La barre la plus fine mesure { $width }. Cela suffit pour une douchette, mais il faut 0,495 mm pour un convoyeur.
    .help = Pour un convoyeur, utilisez une étiquette plus large.
missing-emoji = Aucune police n’a { $emoji } : ce signe n’est pas imprimé.
rounded-by-setting = Le prix { $given } est arrondi à { $shown }.
    .remedy = Corrigez le prix, ou changez le nombre de décimales.
rounded-for-till = Une caisse ne peut pas encaisser { $given } : l’étiquette indique donc { $shown }.
    .remedy = Corrigez le prix, ou précisez le nombre de décimales des prix.
short-bars = Les barres les plus courtes font { $height } de haut, mais la norme demande { $standard }. Il faudra mieux viser avec le lecteur.
    .remedy = Vous pouvez refuser ces étiquettes.
short-bars-on-case = Les barres les plus courtes font { $height } de haut, mais GS1 demande 31,75 mm sur un carton. Un convoyeur risque de ne pas les lire.
    .remedy = Donnez plus de place aux barres, ou refusez ces étiquettes.
name-shortened = Le nom { $name } est trop long : il est raccourci en « { $shown } ».
names-shortened =
    { $others ->
        [one] Le nom { $name } et { $others } autre sont trop longs : ils sont raccourcis. Le premier devient « { $shown } ».
       *[other] Le nom { $name } et { $others } autres sont trop longs : ils sont raccourcis. Le premier devient « { $shown } ».
    }
same-for-other-codes =
    { $others ->
        [one] Il en va de même pour { $others } autre code.
       *[other] Il en va de même pour { $others } autres codes.
    }
barcode-not-read-back = L’étiquette de { $code } n’a pas été imprimée, car elle a échoué au test de lecture. { $reason }
    .help = Cherchez, dans la mise en page ou le logo, ce qui touche le code-barres ou y ressemble.
reads-as = La lecture donne { $text }.
cannot-be-scanned = Le code ne peut pas être scanné.
qr-not-read-back = L’étiquette n’a pas été imprimée, car le QR code de { $text } a échoué au test de lecture. { $reason }
    .help = Vérifiez que l’imprimante peut couvrir toute l’étiquette.
qr-wrong-size = Ses carrés ne font pas un nombre entier de points d’une taille permise.
qr-damaged = L’un de ses carrés est abîmé, ou sa marge blanche n’est pas vide.
left-margin-too-small = La marge blanche (zone de silence) de gauche fait { $found } modules, mais il en faut { $needed }.
right-margin-too-small = La marge blanche (zone de silence) de droite fait { $found } modules, mais il en faut { $needed }.
add-on-margin-too-small = La marge blanche (zone de silence) après l’extension fait { $found } modules, mais il en faut { $needed }.
low-decodability = Les barres sont si décalées qu’un chiffre peut être mal lu. Leur décodabilité est de { $found }, mais il faut 0,37 pour le grade C.
resampled = L’image a été redimensionnée, ce qui rend ses barres irrégulières. La barre la plus fine fait { $dots } points, et ce n’est pas un nombre entier.
uneven-bars = Les barres ne gardent pas leur largeur exacte sur toute leur hauteur.
module-outside-standard = La barre la plus fine mesure { $width }, mais la norme ne permet que de 0,249 mm à { $max }.
bars-under-standard = Les barres font { $percent } % de la hauteur normalisée. Il faudra mieux viser avec le lecteur.
light-on-dark = Les barres sont claires sur fond sombre. La plupart des lecteurs laser ne peuvent pas les lire.
no-bearer-bars = Le code-barres n’a pas de bordure en haut ni en bas : un lecteur tenu de biais pourrait n’en lire qu’une partie.
missing-emoji-in-name = Aucune police n’a { $emoji } : le nom imprimé est donc { $name }.
    .remedy = Pour l’imprimer, indiquez une police qui le contient.
choose-other-layout = Choisissez une autre mise en page.
field-not-in-layout = La mise en page n’affiche pas le champ { $key }.
sequence-not-in-store = { $code } n’est pas un numéro interne ({ $issuer }).
    .help = Si ces numéros ne vous appartiennent pas, commencez à 29000012.
unused-for-in-store = { $setting } est sans effet, car un code interne est toujours un EAN-13.
no-code = Il n’y a pas de code-barres à imprimer.
    .remedy = Indiquez un numéro, ou n’imprimez qu’un nom ou un prix.
no-reduction = L’ancien prix n’est pas plus élevé que le prix actuel : l’étiquette n’affiche pas de réduction.
column-not-in-layout = La colonne { $column } n’est pas imprimée, car la mise en page n’affiche pas { $field }.
    .remedy = { -use-food-layout }
design-names-a-file = Une maquette créée sur la page ne peut pas utiliser le fichier { $name }.
    .help = Ajoutez le logo dans l’éditeur.
design-too-large = La maquette dépasse la limite de { $max } Mio.
    .help = Utilisez moins de logos.
logo-not-imported = Le logo { $name } est un fichier à part : il n’est pas importé.
    .help = Ajoutez de nouveau le logo.
bad-design-name = Le nom d’une maquette doit avoir de 1 à { $max } caractères. Il ne peut ni contenir de barre oblique, ni finir par .toml.
no-design-folder = Il n’y a pas de dossier pour vos maquettes.
    .help = Indiquez un fichier dans la variable GUARDBAR_CONFIG.
design-name-is-built-in = { $name } est le nom d’une mise en page intégrée.
    .help = Choisissez un autre nom.
too-many-designs = Il y a { $max } maquettes enregistrées : c’est la limite.
    .help = Supprimez-en une qui ne vous sert plus.
not-an-exchange = Pour un second prix, il faut un taux supérieur à 0, comme 0.94, et le symbole ou le code d’une devise, comme CHF.
install-font-package = Installez le paquet { $package }, puis relancez guardbar.
install-language-fonts = Ajoutez cette langue, avec ses polices, dans les réglages de l’ordinateur. Puis relancez guardbar.
