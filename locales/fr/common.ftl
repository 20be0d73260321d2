# Glossary: label étiquette; barcode code-barres; check digit clé de contrôle; add-on extension; till caisse;
# case carton; pack emballage; in-store number numéro interne; own code code maison; SKU référence; shelf rayon;
# roll rouleau; job impression; layout mise en page; design maquette; model modèle; setting réglage;
# row ligne; column colonne; sheet feuille; label sheet planche; workbook classeur; tax TVA; sale promotion;
# best before DDM; use by DLC; scanner lecteur.

other = { $text }
try-this = Vous pouvez essayer ceci.
did-you-mean = Vouliez-vous dire { $name } ?
choose-from = Choisissez parmi : { $names }.
system-not-found = Cet élément est introuvable.
system-no-permission = Vous n’avez pas l’autorisation.
system-is-a-folder = C’est un dossier.
system-disk-full = Le disque est plein.
system-connection-refused = La connexion a été refusée.
system-timed-out = Aucune réponse n’est arrivée à temps.
system-error = Le système indique : { $text }.
unknown-choice = { $text } ne fait pas partie des choix.
file-unreadable = Impossible de lire le fichier. { $cause }
    .help = Vérifiez son nom, son dossier, et que vous avez le droit de l’ouvrir.
file-too-large = Le fichier dépasse la limite de { $limit } Mio.
    .help = Vérifiez que c’est le bon fichier, ou divisez-le.
file-unwritable = Impossible d’écrire dans { $path }. { $cause }
    .help = Vérifiez que le dossier existe, que vous pouvez y écrire et que le disque n’est pas plein.
close-the-file = Fermez tout programme dans lequel le fichier est ouvert.
output-is-an-input = Cette impression lit { $path } : elle ne peut pas aussi y écrire.
    .help = Donnez un autre nom au fichier à créer.
not-a-plain-file = Impossible d’écrire dans { $path } : ce n’est pas un fichier ordinaire.
    .help = Donnez un autre nom au fichier à créer.
not-utf8 = Le fichier n’est pas un texte en UTF-8.
    .help = Enregistrez-le de nouveau en UTF-8.
invalid-toml = Ce n’est pas du TOML valide : { $detail }.
    .help = Corrigez cette ligne.
no-format-version = Le fichier n’indique pas son format.
    .help = Commencez-le par la ligne « format = { $newest } ».
format-too-new = Le fichier est au format { $version }, mais ce guardbar ne lit que jusqu’au format { $newest }.
    .help = Installez un guardbar plus récent.
line-of-file = { $file }, ligne { $line }
unknown-key = La clé { $key } est inconnue.
wrong-value-in-file = La clé { $key } ne peut pas valoir { $value }.
give-text = Écrivez un texte entre guillemets droits.
give-true-or-false = Écrivez true ou false.
give-a-table = Écrivez une table TOML.
give-an-integer-from = Indiquez un nombre entier de { $min } ou plus.
give-an-integer = Indiquez un nombre entier de { $min } à { $max }.
give-a-number = Indiquez un nombre de { $min } à { $max }.
unknown-profile = Le modèle d’imprimante { $name } n’existe pas.
unknown-template = La mise en page { $name } n’existe pas.
unknown-language = Les mentions de l’étiquette n’existent pas dans la langue { $name }.
length-out-of-range = Une longueur de { $length } est hors limites.
    .help = Indiquez une longueur de { $min } à { $max }.
not-a-length = { $text } n’est pas une longueur.
    .help = Indiquez des millimètres, comme 2 ou 2.5, ou des pouces, comme 0.1in.
not-a-label-size = { $text } n’est pas une taille d’étiquette.
    .help = Indiquez d’abord la largeur, en millimètres, comme 40x30, ou en pouces, comme 2x1in.
dpi-out-of-range = Une résolution de { $dpi } dpi est hors limites.
    .help = Indiquez un nombre de 50 à 4800.
not-a-price = { $text } n’est pas un prix.
    .help = Écrivez par exemple 4,35 ou 4.35 ou 4,35 €.
ambiguous-price = Dans le prix { $text }, le signe peut séparer les décimales ou les milliers.
    .remedy = Choisissez le séparateur décimal.
not-a-weight = { $text } n’est pas un poids.
    .help = Écrivez par exemple 1,25 kg ou 1250 g.
not-a-quantity = { $text } n’est pas une contenance.
    .help = Écrivez par exemple 250 g ou 75 cl ou 6 x 33 cl.
ambiguous-quantity = Dans la contenance { $text }, le signe peut séparer les décimales ou les milliers.
    .help = Écrivez par exemple 1000 m ou 1.25 m.
not-a-tax-rate = { $text } n’est pas un taux de TVA.
    .help = Écrivez par exemple 20 ou 5.5%.
ambiguous-tax-rate = Le taux de TVA { $text } peut être une fraction ou un pourcentage.
    .help = Écrivez { $percent }% ou { $rate }%.
not-a-date = { $text } n’est pas une date.
    .help = Écrivez une date, comme 2027-01-31, ou une durée après l’emballage, comme 3d pour 3 jours.
not-a-date-or-period = { $text } n’est ni une date ni une durée.
    .help = Indiquez des jours, comme 3, des mois, comme 6m, ou une date, comme 2027-01-31.
broken-picture = L’image est endommagée : { $detail }.
    .help = Enregistrez-la de nouveau en PNG, JPEG ou PBM.
not-a-picture = Le fichier n’est pas une image PNG, JPEG ou PBM.
    .help = Enregistrez-le de nouveau dans l’un de ces formats.
picture-size-out-of-range = L’image fait { $width } x { $height } pixels, mais il lui faut de 1 pixel à { $limit } millions.
    .help = Recadrez l’image sur l’étiquette.
pdf-too-large = Le PDF dépasserait 10 Go, ce que son format ne permet pas.
    .help = Imprimez en plusieurs fois.
row = Ligne { $row }
rows = Lignes { $rows }
rows-and-more = Lignes { $rows } et d’autres
row-and-others =
    { $others ->
        [one] Ligne { $row } et { $others } autre ligne
       *[other] Ligne { $row } et { $others } autres lignes
    }
cannot-listen = guardbar ne peut pas utiliser l’adresse { $address }. { $cause }
    .help = Indiquez une adresse de cet ordinateur et un port libre. Le port 0 en choisit un de libre.
nothing-to-print = Il n’y a rien à imprimer.
