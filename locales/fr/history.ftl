history-too-new = L’historique dans { $path } vient d’un guardbar plus récent.
    .help = Installez ce guardbar plus récent pour l’utiliser.
history-damaged = L’historique dans { $path } est endommagé.
    .help = Pour commencer un nouvel historique, déplacez ce fichier.
history-full = L’historique dans { $path } ne peut plus être complété : le disque est plein.
    .help = Libérez de la place sur le disque.
history-busy = Un autre programme utilise l’historique dans { $path }.
    .help = Fermez ce programme et réessayez.
history-unusable = L’historique dans { $path } est inutilisable : { $detail }.
    .help = Vérifiez que vous pouvez lire et modifier ce fichier et son dossier.
no-state-folder = Il n’y a pas de dossier pour l’historique.
    .help = Indiquez un dossier dans la variable GUARDBAR_STATE_DIR.
price-far-from-last = La dernière étiquette de ce produit indiquait { $before }, et celle-ci indique { $now }.
    .help = Vérifiez le séparateur décimal.
name-far-from-last = La dernière étiquette avec ce code-barres était pour { $before }, et celle-ci est pour { $now }.
    .help = Vérifiez que le code-barres est bien celui de ce produit.
layout-was-changed = Mise en page : { $before } → { $now }
field-was-added = { $field } : rien → { $now }
field-was-removed = { $field } : { $before } → rien
field-was-changed = { $field } : { $before } → { $now }
past-job-is-gone = Cette impression n’est plus dans l’historique.
    .help = Ouvrez la liste et imprimez à partir d’elle.
past-list-is-gone = L’historique n’a pas de copie de { $list }.
    .help = Ouvrez la liste et imprimez à partir d’elle.
past-job-reads-otherwise = Cette impression ne donne plus les mêmes étiquettes : rien n’est imprimé.
    .help = Ouvrez la liste et imprimez à partir d’elle.
newer-labels-exist =
    { $count ->
        [one] { $count } produit a reçu une autre étiquette depuis cette impression. Le prix d’alors n’est peut-être plus le bon.
       *[other] { $count } produits ont reçu une autre étiquette depuis cette impression. Le prix d’alors n’est peut-être plus le bon.
    }
print-all-rows = Vous pouvez imprimer toutes les lignes.
compared-with-last-labels = Depuis les dernières étiquettes, modifiées : { $changed }, nouvelles : { $new }, identiques : { $same }.
label-has-changed = Ligne { $row }, { $product } : { $changes }
history-exported = Les étiquettes des impressions passées sont dans { $path }.
ask-to-forget = Effacer toutes les impressions passées et le contenu de chaque étiquette ?
history-forgotten = Les impressions passées et les dernières étiquettes sont effacées. Vos réponses sur les listes sont conservées.
no-past-jobs = L’historique ne contient aucune impression.
labels-far-from-last =
    { $count ->
        [one] { $count } étiquette a un prix ou un nom très différent de la précédente.
       *[other] { $count } étiquettes ont un prix ou un nom très différent de la précédente.
    }
not-in-history = Cette impression est incomplète dans l’historique : certaines de ses étiquettes compteront encore comme modifiées.
recorded-on-shelf =
    { $count ->
        [one] { $count } produit est noté comme déjà étiqueté en rayon. Rien n’a été imprimé.
       *[other] { $count } produits sont notés comme déjà étiquetés en rayon. Rien n’a été imprimé.
    }
