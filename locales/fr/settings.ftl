setting-is-not-saved = Le réglage { $setting } ne vaut que pour une impression : il ne peut pas être enregistré.
no-home-folder = Impossible d’enregistrer les réglages : il n’y a pas de dossier personnel.
    .help = Indiquez le chemin d’un fichier dans la variable GUARDBAR_CONFIG.
settings-conflict = { $one } ne peut pas s’utiliser avec { $other }.
    .remedy = Retirez l’un des deux.
wrong-value = { $setting } ne peut pas valoir { $value }.
no-printer = Aucune imprimante n’est choisie.
    .remedy = Choisissez une imprimante.
try-without-printer = Vous pouvez aussi essayer sans imprimante.
roll-not-in-profile = L’imprimante contient { $roll }, que le modèle { $model } ne connaît pas.
    .help = Changez de rouleau, ou ajoutez-le à votre propre profil.
unknown-setting = Le réglage { $name } n’existe pas.
give-unicode = Écrivez-le en UTF-8.
give-a-file = Indiquez le nom d’un fichier.
give-seconds = Indiquez un nombre de secondes.
give-a-pair = Écrivez-le sous la forme NOM=VALEUR.
give-row-and-copies = Écrivez la ligne et le nombre d’étiquettes, comme 14=3.
not-a-thousands-mark = { $text } ne peut pas séparer les milliers.
    .help = Indiquez une espace, un point, une virgule ou une apostrophe.
