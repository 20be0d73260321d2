button-printer-setup = Régler l’imprimante
button-print-from-start = Imprimer depuis le début
button-resume = Reprendre
button-resume-at = Reprendre à l’étiquette { $label }
button-print-rows = Imprimer les lignes { $rows }
button-resume-there = Reprendre à cette étiquette
page-opens-no-file = { $name } n’est pas intégré, et la page ne peut pas ouvrir vos propres fichiers.
    .help = Mettez le nom de votre fichier dans les réglages enregistrés.
page-cannot-set = La page ne peut pas modifier le réglage { $name }.
labels-changed = Rien n’a été imprimé, car les étiquettes viennent de changer.
    .help = Vérifiez-les, puis appuyez de nouveau sur le bouton.
no-model-chosen = Le modèle d’imprimante n’est pas choisi.
    .remedy = Choisissez-le.
too-many-labels-for-pdf = Un PDF peut contenir { $max } étiquettes au plus.
    .help = Cochez moins de lignes, ou demandez moins de copies.
temporary-folder-failed = Le dossier temporaire est inutilisable. { $cause }
    .help = Vérifiez que le disque n’est pas plein.
too-many-jobs = Il y a { $max } impressions ouvertes : c’est la limite.
    .help = Attendez qu’elles se terminent, ou fermez-en quelques-unes.
file-name-too-long = Le fichier n’a pas de nom, ou son nom est trop long.
    .help = Renommez le fichier.
no-list-to-compare = Ouvrez d’abord une liste, puis comparez-la avec l’ancienne.
printer-not-in-list = { $name } ne fait pas partie des imprimantes trouvées.
    .help = Choisissez l’une d’elles, ou indiquez une adresse réseau.
job-is-printing = Impossible de changer d’imprimante pendant une impression.
    .help = Attendez la fin de l’impression, ou arrêtez-la.
no-row-ticked = Aucune ligne n’est cochée.
hidden-rows-not-ticked =
    { $count ->
        [one] { $count } ligne n’est pas cochée, car elle est masquée ou filtrée dans la feuille.
       *[other] { $count } lignes ne sont pas cochées, car elles sont masquées ou filtrées dans la feuille.
    }
wrong-host = Cette page ne fonctionne qu’à l’adresse donnée par guardbar.
wrong-origin = Un autre site web n’a pas le droit d’utiliser cette page.
wrong-secret = Cette adresse est ancienne ou incomplète. Relancez guardbar pour ouvrir la page.
too-many-connections = Plus de { $max } connexions sont ouvertes. Fermez des onglets.
upload-too-large = Le fichier dépasse la limite de la page, qui est de { $max } Mio.
row-without-code = La ligne { $row } n’aura pas d’étiquette, car elle n’a pas de code-barres.
page-cannot-start = La page ne peut pas démarrer. { $cause }
too-many-rows-for-page = { $file } dépasse la limite de la page, qui est de { $max } lignes.
    .help = Divisez-le en plusieurs fichiers.
request-not-understood = guardbar n’a pas compris la page : { $detail }.
    .help = Actualisez la page.
job-waiting = En attente des impressions précédentes
job-stopping = Arrêt après cette étiquette
job-starting = Démarrage
job-printed-so-far =
    { $done ->
        [one] { $done } imprimée sur { $total }
       *[other] { $done } imprimées sur { $total }
    }
job-sent-so-far =
    { $done ->
        [one] { $done } envoyée sur { $total }
       *[other] { $done } envoyées sur { $total }
    }
job-tried =
    { $count ->
        [one] { $count } étiquette simulée, sans imprimante
       *[other] { $count } étiquettes simulées, sans imprimante
    }
job-partly-printed =
    { $printed ->
        [one] { $printed } étiquette imprimée sur { $count }
       *[other] { $printed } étiquettes imprimées sur { $count }
    }
job-printed =
    { $count ->
        [one] { $count } étiquette imprimée
       *[other] { $count } étiquettes imprimées
    }
job-queued =
    { $count ->
        [one] { $count } étiquette envoyée (impression { $id })
       *[other] { $count } étiquettes envoyées (impression { $id })
    }
job-sent =
    { $count ->
        [one] { $count } étiquette envoyée
       *[other] { $count } étiquettes envoyées
    }
job-with-spoiled =
    { $count ->
        [one] { $summary }. L’étiquette { $labels } est peut-être ratée.
       *[other] { $summary }. Les étiquettes { $labels } sont peut-être ratées.
    }
job-completed = { $summary }. Le total de { $total } est atteint.
button-reprint =
    { $count ->
        [one] Réimprimer l’étiquette { $labels }
       *[other] Réimprimer les étiquettes { $labels }
    }
columns-not-accepted = Rien n’a été imprimé, car il reste une question sur la liste.
    .help = Vérifiez les réponses, puis appuyez sur « Utiliser ces colonnes ».
answer-first = Répondez d’abord à cette question : { $question }
page-not-saved = Vous pouvez imprimer, mais la liste ouverte et ses modifications seront perdues à la fermeture de guardbar.
saved-page-unreadable = Impossible de lire les listes et impressions enregistrées. Elles viennent peut-être d’un guardbar plus récent.
    .help = Installez ce guardbar plus récent, ou appuyez sur « Tout effacer » dans Historique.
changes-unknown = guardbar ne peut pas savoir quelles étiquettes ont changé.
job-has-other-label = Une impression non terminée imprime une autre étiquette pour cette ligne. { $changes }
job-has-other-options = Une impression non terminée imprime cette ligne avec la mise en page et les options d’avant.
not-in-open-list =
    { $count ->
        [one] { $count } produit n’est pas imprimé, car { $list } n’a pas de ligne correcte pour lui.
       *[other] { $count } produits ne sont pas imprimés, car { $list } n’a pas de ligne correcte pour eux.
    }
continues-with-open-list = L’impression continuera avec { $list }, la liste actuellement ouverte.
list-stays-open = Votre liste reste ouverte.
list-changed-meanwhile = Rien n’a été fait, car la liste vient de changer.
    .help = Vérifiez-la et réessayez.
edit-is-lost = Vous aviez mis { $edited }, mais le nouveau fichier indique { $now }.
button-keep-edit = Garder ma modification
join-two-cells = Cette ligne a trop de cellules : certaines sont dans la mauvaise colonne. Réunissez les deux qui vont ensemble.
edited-copy-name = { $name } (modifié)
test-label-title = Étiquette test
design-is-in-use = Une impression non terminée utilise la maquette { $name }.
    .help = Terminez ou annulez cette impression, ou enregistrez sous un autre nom.
numbered-copy-name = { $name } (avec codes-barres)
edits-not-in-numbered-copy = Ce fichier contient seulement les nouveaux numéros, pas vos autres modifications.
    .help = Pour un fichier complet, choisissez « Plus », puis « Enregistrer une copie modifiée ».
label-read-back = Lecture vérifiée : { $symbology } { $code }
paper-in-metres = { $length } m de papier
paper-in-feet = { $length } pi de papier
stock-plain-paper = Papier continu
stock-endless = { $width } mm en continu
stock-black-and-red = { $width } mm, noir et rouge
found-serial-port = Port série
found-without-name = Une imprimante sans nom
