editor-redo = Refaire
editor-save-as = Enregistrer sous
editor-import = Importer une maquette
editor-export = Exporter cette maquette
editor-delete = Supprimer cette maquette
editor-save = Enregistrer
editor-add = Ajouter
part-logo = Logo
part-text = Texte
part-column = Colonne
part-date = Date
part-second-price = Second prix
part-qr-code = QR code
part-line = Trait
part-frame = Cadre
editor-logo-file = Le logo
editor-design-file = La maquette
design-default-name = Mon étiquette
editor-ask-to-close = Fermer sans enregistrer vos modifications ?
design-numbered-name = Mon étiquette { $number }
editor-ask-to-replace = Remplacer votre maquette « { $name } » ?
editor-ask-to-delete = Supprimer votre maquette « { $name } » ?
part-barcode = Code-barres
part-of-several-texts = { $first }, { $second }…
add-text-placeholder = Le nom de votre magasin
add-second-currency = Seconde devise
add-exchange-rate = Multiplier le prix par
add-qr-text = Adresse web ou texte
editor-empty-parts = Vide pour ce produit :
editor-change-refused = Cette modification n’est pas appliquée.
part-remove-named = Retirer { $name }
part-words-before = Texte avant
part-words-after = Texte après
part-days-from-today = Jours après aujourd’hui
part-exchange-rate = Taux de change
part-style = Style
part-inverse = Négatif
part-bold = Gras
part-small-cents = Petits centimes
part-max-lines = Lignes maximum
part-any-lines = Illimité
logo-colours = Rendu des couleurs
logo-automatic = Automatique
logo-black = Noir
logo-grey = Gris
logo-darkness = Contraste
part-size = Taille
part-smaller = Réduire
part-larger = Agrandir
part-cannot-shrink = Cet élément doit garder cette taille pour rester lisible.
part-cannot-grow = Il n’y a pas de place pour l’agrandir. Réduisez ou retirez un autre élément.
part-align = Aligner
part-move = Déplacer
part-move-left = Déplacer à gauche
part-move-up = Monter
part-move-down = Descendre
part-move-right = Déplacer à droite
part-remove = Retirer
editor-hint = Cliquez sur un élément de l’étiquette pour le modifier. Faites-le glisser pour le déplacer.
part-align-left = Gauche
part-align-centre = Centre
part-align-right = Droite
trial-longest-name = Le nom le plus long (ligne { $row })
trial-largest-price = Le prix le plus élevé (ligne { $row })
trial-does-not-fit = Ne tient pas (ligne { $row })
trial-rows-refused =
    { $count ->
        [one] { $count } ligne ne tiendrait pas, et n’aurait pas d’étiquette.
       *[other] { $count } lignes ne tiendraient pas, et n’auraient pas d’étiquette.
    }
trial-fits-with-notes =
    { $count ->
        [one] { $count } ligne aurait une étiquette, mais :
       *[other] { $count } lignes auraient une étiquette, mais :
    }
trial-fits-all =
    { $count ->
        [one] La maquette convient à tous les produits de la liste : { $count } ligne.
       *[other] La maquette convient à tous les produits de la liste : { $count } lignes.
    }
