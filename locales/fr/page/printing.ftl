button-print = Imprimer
pdf-actual-size = Imprimez le PDF en taille réelle (100 %), sans ajuster à la page.
pdf-then-on-shelf = Confirmez ici une fois les planches imprimées. La prochaine fois, seuls les changements seront cochés.
pdf-download = Télécharger le PDF
job-try-again = Réessayer
job-stop = Arrêter
job-stop-at-once = Arrêter tout de suite
button-yes = Oui
job-progress = Étiquettes terminées
job-news-printing = Impression en cours
resume-label-box = Le numéro ou le code-barres de l’étiquette
print-test-row = Imprimer une rangée de test
print-choose-job = Choisissez une impression
print-job-again = Refaire cette impression
print-check-columns = Vérifiez d’abord les colonnes
print-checking = Vérification de chaque étiquette…
print-nothing = Rien à imprimer
print-only-this = N’imprimer que cette étiquette
print-labels =
    { $count ->
        [one] Imprimer { $count } étiquette
       *[other] Imprimer { $count } étiquettes
    }
print-from-search =
    { $count ->
        [one] Imprimer { $count } étiquette de cette recherche
       *[other] Imprimer { $count } étiquettes de cette recherche
    }
print-only-this-copies = N’imprimer que cette étiquette, { $count } fois
pdf-making = Création du PDF…
held-show = Voir
print-without-barcode = Imprimer sans code
print-alignment-page = Créer une page d’alignement
pdf-file-name = étiquettes
held-leave-out =
    { $count ->
        [one] L’exclure
       *[other] Les exclure
    }
held-fix-rows =
    { $count ->
        [one] Corrigez { $count } ligne avant d’imprimer.
       *[other] Corrigez { $count } lignes avant d’imprimer.
    }
rows-have-no-barcode =
    { $count ->
        [one] { $count } ligne n’a pas de code-barres.
       *[other] { $count } lignes n’ont pas de code-barres.
    }
paper-pdf-sheets =
    { $count ->
        [one] Un PDF de { $count } planche
       *[other] Un PDF de { $count } planches
    }
paper-rows-left-out =
    { $count ->
        [one] { $count } ligne exclue
       *[other] { $count } lignes exclues
    }
sheet-start-at = Commencer à l’étiquette { $label } de la planche
