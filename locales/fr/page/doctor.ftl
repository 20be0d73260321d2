doctor-title = Vérifier mon imprimante
doctor-introduction = Il faut environ deux minutes et quelques étiquettes.
doctor-working = Un instant…

doctor-print =
    { $count ->
        [one] Imprimer { $count } étiquette test
       *[other] Imprimer { $count } étiquettes test
    }

doctor-report = Rapport
doctor-report-hint = Envoyez ce rapport quand vous demandez de l’aide. Il est en anglais et ne contient rien sur vos produits.
doctor-copy-report = Copier le rapport
