welcome-drop = Déposez votre tableau ici
welcome-formats = Excel, OpenDocument, CSV ou texte brut. Ou copiez ses cellules et collez-les ici.
welcome-choose-file = Choisir un fichier
welcome-privacy = Il reste sur votre ordinateur et n’est jamais modifié.
recent-lists = Listes récentes
recent-lists-hint = telles que vous les avez laissées
list-open-file = Ouvrir un fichier
list-columns = Colonnes
list-save-copy = Enregistrer une copie modifiée
list-compare = Comparer à un ancien fichier
list-close = Fermer la liste
review-title = Ces colonnes sont-elles les bonnes ?
review-hint = Vérifiez une fois. guardbar s’en souviendra pour toutes les listes avec ces en-têtes.
review-accept = Utiliser ces colonnes
review-first-rows = Les premières lignes de la feuille
list-search-placeholder = Chercher ou scanner
filter-all = Toutes
filter-changed = Modifiées
filter-ticked = Cochées
filter-problems = Problèmes
table-title = Produits
table-no-match = Aucune ligne ne correspond.
list-file = La liste
older-list-file = L’ancienne liste
numbers-give = Attribuer des numéros
numbers-save-for-till = Enregistrer le fichier pour la caisse
numbers-table = Les nouveaux numéros
numbers-use-others = Utiliser d’autres numéros
table-cell = { $column }, ligne { $row }
changes-ask-on-shelf =
    { $count ->
        [one] Compter { $count } étiquette comme déjà en rayon, sans imprimer ?
       *[other] Compter { $count } étiquettes comme déjà en rayon, sans imprimer ?
    }
changes-on-shelf = Ces étiquettes sont déjà en rayon
changes-never-printed = guardbar n’a encore jamais imprimé ces étiquettes.
changes-since-last-labels = depuis les dernières étiquettes
changes-tick-these = Ne cocher que ceux-ci
changes-compare-with-last = Comparer aux dernières étiquettes
changes-changed =
    { $count ->
        [one] { $count } modifié
       *[other] { $count } modifiés
    }
changes-new =
    { $count ->
        [one] { $count } nouveau
       *[other] { $count } nouveaux
    }
changes-none = Rien n’a changé
changes-since-file = depuis { $file }
column-menu-tax-rate = Taux de TVA
column-menu-unused = Non utilisée
column-title = Colonne { $name }
table-tick-all = Imprimer toutes ces lignes
table-row = Ligne
table-column-origin = colonne { $letter }
row-join = Réunir
row-fix = Corriger
row-new = Nouveau
row-join-cells = Réunir { $first } et { $second }
row-tick = Imprimer la ligne { $row }
chosen-file-too-large = { $file } dépasse la limite de la page, qui est de { $max } Mio. Vérifiez que c’est le bon fichier, ou divisez-le.
chosen-file-unreadable = Impossible de lire { $file }. Fermez-le dans les autres programmes, et réessayez.
drop-one-file = Déposez un seul fichier à la fois.
pasted-list-name = cellules collées
lost-edits =
    { $count ->
        [one] Il manque à ce fichier { $count } modification faite dans le précédent.
       *[other] Il manque à ce fichier { $count } modifications faites dans le précédent.
    }
lost-edits-keep =
    { $count ->
        [one] Garder ma modification
       *[other] Garder mes modifications
    }
lost-edits-drop = Utiliser le fichier tel quel
list-how-read = Comment la liste a été lue
list-no-barcodes-yet = Vos produits n’ont pas encore de code-barres ?
list-reading = Lecture…
row-count =
    { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    }
filter-problems-counted = Problèmes ({ $count })
edit-count =
    { $count ->
        [one] { $count } modification
       *[other] { $count } modifications
    }
review-inside-code = Dans le code
review-till-reads = Que lit votre caisse ?
numbers-as-before = comme avant
numbers-tell-till = Mettez maintenant votre caisse à jour
numbers-more =
    { $count ->
        [one] Et { $count } autre.
       *[other] Et { $count } autres.
    }
numbers-give-counted =
    { $count ->
        [one] Attribuer { $count } numéro
       *[other] Attribuer { $count } numéros
    }
