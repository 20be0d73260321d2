history-title = Impressions passées
history-save-csv = Enregistrer en CSV
history-forget = Tout effacer
history-search = Rechercher dans l’historique
past-job-partly-done =
    { $count ->
        [one] { $done } sur { $count } étiquette
       *[other] { $done } sur { $count } étiquettes
    }
past-job-printed =
    { $count ->
        [one] { $count } étiquette imprimée
       *[other] { $count } étiquettes imprimées
    }
past-job-sent =
    { $count ->
        [one] { $count } étiquette envoyée
       *[other] { $count } étiquettes envoyées
    }
past-job-unfinished =
    { $count ->
        [one] { $count } étiquette non terminée
       *[other] { $count } étiquettes non terminées
    }
past-label-outdated = A une étiquette plus récente
past-label-print-again = Réimprimer
history-no-match = Aucune impression ne correspond.
history-empty = Rien n’a encore été imprimé.
history-ask-to-forget = Effacer toutes les impressions passées, les listes récentes et le contenu de chaque étiquette ? Tous les produits compteront comme nouveaux.
history-search-job = Chercher dans cette impression
history-search-jobs = Chercher dans les impressions
past-label-print-copies = En réimprimer { $count }
past-label-action = { $action } : { $product }
history-more =
    { $count ->
        [one] Encore { $count }. Utilisez la recherche pour l’afficher.
       *[other] Encore { $count }. Utilisez la recherche pour les afficher.
    }
history-file-name = historique guardbar
