doctor-no-problem = Aucun problème n’a été trouvé.
doctor-waits-for-job = Impossible de vérifier l’imprimante pendant une impression. Attendez la fin.
doctor-cannot-save = guardbar ne peut pas écrire dans { $folder } et ne garde donc pas d’historique. { $cause }
doctor-paper-low = Le rouleau est presque fini.

doctor-other-model = L’imprimante indique un autre modèle.
    .remedy = Choisissez ce modèle.

doctor-silent = L’imprimante ne répond pas : ses étiquettes ne peuvent pas être confirmées. Beaucoup d’imprimantes ne répondent jamais.
    .remedy = Vérifiez vos réglages.

doctor-ask-to-print =
    { $count ->
        [one] Imprimer { $count } étiquette test ?
       *[other] Imprimer { $count } étiquettes test ?
    }

doctor-ask-position = Tenez l’étiquette dans le sens de la lecture. Comment est son cadre ?
doctor-ask-scan = Scannez le code-barres de la nouvelle étiquette.
doctor-ask-count = Les nouvelles étiquettes sont-elles toutes sorties, entières et une seule fois ? Leurs numéros vont de 1 à { $last }.
doctor-ask-feed = Le cadre est-il au même endroit sur chacune, sans étiquette vide entre elles ?
doctor-ask-cut-each = L’imprimante a-t-elle coupé après chaque étiquette, hors du cadre ?
doctor-ask-cut-end = L’imprimante a-t-elle coupé après la dernière étiquette, hors du cadre ?
doctor-ask-roll-out = Retirez le rouleau de l’imprimante, pour voir si elle le remarque.

doctor-yes = Oui
doctor-no = Non
doctor-centred = Entier et centré
doctor-too-far-left = Trop à gauche
doctor-too-far-right = Trop à droite
doctor-too-high = Trop haut
doctor-too-low = Trop bas
doctor-wrong-size = Trop grand ou trop petit
doctor-garbage = Il n’y a que des signes étranges
doctor-nothing = Rien n’a été imprimé
doctor-does-not-scan = Le lecteur ne le lit pas
doctor-roll-is-out = Le rouleau est retiré
doctor-skip = Passer cette étape

doctor-off-centre = L’impression n’est pas centrée sur l’étiquette.
    .remedy = Décalez-la d’un millimètre, et vérifiez à nouveau.

doctor-size-differs = L’impression n’a pas la taille de l’étiquette.
    .remedy = Vérifiez vos réglages.

doctor-not-understood = L’imprimante n’a pas imprimé l’étiquette telle qu’elle a été envoyée.
    .help = Si le papier est sorti blanc, retournez le rouleau.
    .remedy = Vérifiez vos réglages.

doctor-bars-unreadable = Le lecteur n’arrive pas à lire les barres.
    .help = Nettoyez la tête d’impression.
    .remedy = Imprimez plus foncé si les barres sont grises. Imprimez plus clair ou plus fin si elles se touchent.

doctor-other-number = Le lecteur a donné un autre numéro que celui de l’étiquette.
    .help = Ne scannez que l’étiquette test. Vérifiez la langue du clavier du lecteur, et qu’il envoie tous les chiffres.

doctor-false-confirmation = L’imprimante a confirmé des étiquettes qui ne sont pas sorties correctement.
    .help = Comptez vos étiquettes après chaque impression, et signalez ce problème.

doctor-labels-lost = Des étiquettes se sont perdues avant d’arriver à l’imprimante.
    .remedy = Vérifiez vos réglages.

doctor-gap-differs = L’imprimante n’avance pas le papier de la bonne longueur.
    .remedy = Mesurez l’espace entre deux étiquettes, et indiquez sa valeur exacte.

doctor-sensor-misses = L’imprimante ne trouve pas le début de chaque étiquette.
    .help = Calibrez-la en suivant son manuel.
    .remedy = Vérifiez vos réglages.

doctor-bad-cut = L’imprimante ne coupe pas comme ce modèle le devrait.
    .remedy = Désactivez la coupe, ou choisissez un autre modèle.

doctor-fault-unnoticed = L’imprimante ne signale pas qu’elle n’a plus de papier.
    .help = Comptez vos étiquettes quand un rouleau se termine.

doctor-put-roll-back = Remettez le rouleau en place.
