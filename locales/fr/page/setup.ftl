setup-which-printer = Quelle imprimante ?
setup-choose-once = Choisissez une fois, guardbar s’en souviendra.
setup-on-network = Sur le réseau
setup-connect = Connecter
setup-look-again = Rechercher à nouveau
setup-which-labels = Quelles étiquettes sont dans l’imprimante ?
setup-more-paper = Autre taille, contraste, coupe
print-test-label = Imprimer une étiquette test
setup-alignment-hint = Imprimez-la sur du papier ordinaire, et superposez-la à une planche devant la lumière. La règle doit mesurer 100 mm.
nudge-hint = Si l’impression n’est pas centrée, décalez-la :
nudge-left = Décaler l’impression à gauche
nudge-up = Décaler l’impression vers le haut
nudge-down = Décaler l’impression vers le bas
nudge-right = Décaler l’impression à droite
printer-yours = Votre imprimante
printer-office-hint = Planches d’étiquettes A4 ou Letter
printer-none-hint = Pour essayer, ou créer un PDF
setup-asking-printer = Identification de l’imprimante…
setup-model-unknown = Cette imprimante n’indique pas son modèle. Choisissez-le : un mauvais modèle peut abîmer les barres.
setup-none-plugged-in = Votre imprimante n’apparaît pas ? Branchez-la, allumez-la et recherchez à nouveau.
setup-baud-rate = Vitesse de la liaison, d’après l’autotest de l’imprimante
stock-told-by-printer = L’imprimante l’indique elle-même, et sera de nouveau interrogée si vous changez de rouleau.
stock-ask-printer = Interroger l’imprimante
stock-side-by-side = { $count } côte à côte
stock-sheet-size =
    { $count ->
        [one] { $count } étiquette, { $size }
       *[other] { $count } étiquettes, { $size }
    }
nudged-left = { $distance } à gauche
nudged-right = { $distance } à droite
nudged-up = { $distance } vers le haut
nudged-down = { $distance } vers le bas
