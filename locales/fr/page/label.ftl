label-enlarge = Agrandir l’étiquette
label-alt = L’étiquette
enlarged-label-alt = L’étiquette agrandie
enlarged-title = Chaque point qui sera imprimé
layouts-title = Mise en page
layouts-keep = Toujours utiliser celle-ci
edit-label = Modifier l’étiquette
options-title = Options
options-more = Plus d’options
label-row-needs-fix = La ligne { $row } n’a pas d’étiquette tant qu’elle n’est pas corrigée.
label-is-example = Un exemple
label-checking = Vérification…
label-without-barcode = Sans code-barres
label-last-time = Dernière étiquette : { $time }
layout-automatic = Automatique
layout-automatic-purpose = S’adapte à chaque produit
layout-barcode = Code-barres seul
layout-barcode-purpose = Rien d’autre
layout-product = Produit
layout-product-purpose = À coller sur l’article
layout-shelf = Rayon
layout-shelf-purpose = Le prix en grand
layout-produce = Au poids
layout-produce-purpose = Il faut un poids
layout-sale = Promotion
layout-sale-purpose = Pour les prix réduits
layout-food = Alimentaire
layout-food-purpose = Il faut les ingrédients
layout-carton = Carton
layout-carton-purpose = Pour les cartons
layout-own-design = Votre maquette
layout-not-for-product = Pas pour ce produit
layout-chosen = Mise en page : { $name }
layout-chosen-own = Mise en page : la vôtre
options-shop = Votre magasin
options-remembered = réglages conservés
options-label = L’étiquette
options-until-next-list = jusqu’à la prochaine liste
options-codes = Les codes
options-list = Cette liste
tablet-title = Sur une tablette
tablet-hint = visez ici avec sa caméra ; la liaison n’est pas chiffrée
tablet-code-alt = L’adresse de la page
chip-errors-left-out = Lignes en erreur exclues
chip-cells-edited =
    { $count ->
        [one] { $count } cellule modifiée
       *[other] { $count } cellules modifiées
    }
chip-copies-set =
    { $count ->
        [one] Copies choisies pour { $count } ligne
       *[other] Copies choisies pour { $count } lignes
    }
chip-setting = { $setting } : { $value }
chip-setting-automatic = { $setting } : automatique
chip-ask-to-undo = Tout défaire ? { $change }.
chip-undo = Défaire : { $change }
