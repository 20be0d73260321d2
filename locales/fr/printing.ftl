-windows-printers = Paramètres, Imprimantes et scanners

not-a-usb-id = { $text } n’est pas un identifiant USB.
    .help = Indiquez le fabricant et le produit en hexadécimal, comme 04b8:0e28.
roll-of-labels = des étiquettes de { $width } × { $length } mm
endless-roll-with-red = un rouleau continu noir et rouge de { $width } mm
endless-roll = un rouleau continu de { $width } mm
roll-is-not-chosen = Le modèle { $model } accepte tous les rouleaux : il n’y a pas de nom de rouleau à choisir.
    .remedy = Retirez ce réglage.
unknown-roll = Le modèle { $model } n’a pas de rouleau { $name }.
size-is-not-on-roll = La taille d’étiquette { $size } ne correspond pas au rouleau choisi ({ $roll }).
    .remedy = Retirez l’un de ces réglages.
no-roll-for-size = Le modèle { $model } n’a pas de rouleau pour des étiquettes de { $size }.
roll-not-known = On ne sait pas quel rouleau est dans l’imprimante { $model }.
    .help = L’imprimante n’est interrogée que si l’impression lui est envoyée directement, et elle ne répond pas toujours en réseau.
choose-roll = Pour { $roll }, utilisez ce réglage.
wrong-roll = L’impression est prévue pour { $wanted }, mais l’imprimante contient { $loaded }.
    .remedy = Changez de rouleau, ou imprimez sur celui qui est dans l’imprimante.
change-roll-or-size = Changez de rouleau, ou corrigez la taille d’étiquette.
roll-sizes = Ses tailles d’étiquettes sont { $labels }. Ses rouleaux continus font { $widths } mm de large et acceptent toute longueur.
no-such-figure = La page de test n’a pas de figure { $number }.
    .help = Indiquez des numéros de 1 à { $max }.
print-from-app = Imprimez ensuite les images depuis l’application de l’imprimante.
print-through-driver-or-zpl = Imprimez ensuite les images avec le pilote de l’imprimante, à 100 %. La plupart des Zebra récentes comprennent aussi le ZPL et fonctionnent avec ce modèle.
unsupported-printer = guardbar ne peut pas imprimer sur les imprimantes { $name }.
    .remedy = Choisissez un modèle proche.
save-as-pictures = Enregistrez les étiquettes en images.
not-a-picture-or-job = Le fichier n’est ni une image ni un fichier d’impression.
    .help = Indiquez une image PNG, JPEG ou PBM, ou un fichier d’impression ESC/POS, ZPL, TSPL ou Brother QL.
mock-rejects-job = L’imprimante simulée refuse l’impression : { $detail }.
    .help = Vérifiez que l’impression a été préparée pour ce modèle.
mock-roll-too-short = L’impression est plus longue que le rouleau simulé de { $metres } m.
    .help = Essayez avec une partie seulement.
two-labels = { $first } et { $last }
range-of-labels = { $first } à { $last }
sent-as-far-as = L’envoi s’est arrêté à l’étiquette { $label } sur { $total }, mais cette imprimante ne confirme pas ce qu’elle imprime.
find-first-missing = Trouvez la première étiquette ratée ou manquante, et indiquez son numéro ou son code-barres.
sent-so-far =
    { $done ->
        [one] { $done } étiquette sur { $total } a été envoyée.
       *[other] { $done } étiquettes sur { $total } ont été envoyées.
    }
printed-so-far =
    { $done ->
        [one] { $done } étiquette sur { $total } est imprimée.
       *[other] { $done } étiquettes sur { $total } sont imprimées.
    }
printed-and-spoiled-so-far =
    { $done ->
        [one] { $done } étiquette sur { $total } est imprimée. Peut-être ratées, en plus : { $spoiled }.
       *[other] { $done } étiquettes sur { $total } sont imprimées. Peut-être ratées, en plus : { $spoiled }.
    }
may-not-have-printed =
    { $count ->
        [one] L’étiquette { $labels } n’a peut-être pas été imprimée.
       *[other] Les étiquettes { $labels } n’ont peut-être pas été imprimées.
    }
resume = Vous pouvez reprendre l’impression.
all-are-printed = Toutes les étiquettes de la liste sont déjà imprimées.
print-earlier-rows = Imprimez d’abord les lignes précédentes qui sont nouvelles, modifiées ou ratées.
print-the-rest = Imprimez le reste.
no-such-label = L’impression n’a pas d’étiquette { $text }.
give-label-numbers = Indiquez des numéros de 1 à { $total }, comme 3 ou 3,7-9.
cannot-be-resumed-later = Si cette impression s’arrête, elle ne pourra pas être reprise.
rows-have-moved = La liste a changé, et les lignes choisies sont comptées dans son état actuel. Vérifiez que ce sont toujours les mêmes produits.
unfinished-job = Une impression précédente de cette liste s’est arrêtée à l’étiquette { $label }.
    .remedy = Vous pouvez reprendre à partir de là.
unfinished-job-at-end = Une impression précédente de cette liste s’est arrêtée tout à la fin.
ask-to-print-all-again = Tout réimprimer depuis la première étiquette ?
skips-label = Si vous commencez à l’étiquette { $start }, l’étiquette { $first } est sautée. Elle n’a peut-être pas été imprimée.
skips-labels = Si vous commencez à l’étiquette { $start }, les étiquettes { $first } à { $last } sont sautées. Elles n’ont peut-être pas été imprimées.
ask-to-continue = Continuer quand même ?
printer-has-moved = L’impression était prévue pour l’imprimante { $printer }, qui n’est plus là.
resuming =
    { $done ->
        [one] L’impression reprend après { $done } étiquette sur { $total }.
       *[other] L’impression reprend après { $done } étiquettes sur { $total }.
    }
may-be-printed-twice =
    { $count ->
        [one] L’étiquette { $labels } risque de sortir en double.
       *[other] Les étiquettes { $labels } risquent de sortir en double.
    }
resume-point-unknown = On ne sait pas où reprendre.
job-has-changed = L’impression a changé : elle ne peut pas être reprise.
job-for-other-printer = L’impression non terminée est prévue pour l’imprimante { $printer }.
    .remedy = Vous pouvez la reprendre sur cette autre imprimante.
job-for-unknown-printer = L’impression non terminée est prévue pour une autre imprimante.
resume-here = Pour reprendre sur cette imprimante, indiquez la première étiquette manquante.
job-for-other-rows = L’impression non terminée porte sur d’autres lignes.
nothing-to-resume = Il n’y a pas d’impression à terminer pour cette liste.
    .remedy = Pour tout imprimer, ne demandez pas de reprise.
start-at-a-label = Ou indiquez l’étiquette de départ.
give-label-or-barcode = Indiquez un numéro de 1 à { $total }, ou le code-barres d’une étiquette.
list-has-changed = Les codes, les noms, les prix ou les copies de la liste ont changé.
layout-has-changed = La mise en page a changé.
setting-has-changed = Le réglage { $name } est passé de { $before } à { $now }.
journal-unreadable = Le suivi de l’impression précédente est endommagé, ou vient d’un guardbar plus récent : { $path }
interrupted = L’impression a été arrêtée.
start-after-end =
    { $total ->
        [one] L’impression n’a que { $total } étiquette : elle ne peut pas commencer à l’étiquette { $start }.
       *[other] L’impression n’a que { $total } étiquettes : elle ne peut pas commencer à l’étiquette { $start }.
    }
    .remedy = Indiquez une autre étiquette de départ.
unknown-output-kind = guardbar ne peut pas enregistrer d’étiquettes sous { $path }.
    .help = Terminez le nom par .png, .pbm, .pdf ou .bin. Pour un dossier, terminez-le par /.
wait-longer = guardbar peut attendre l’imprimante plus longtemps.
printer-takes-no-data = L’imprimante n’accepte plus de données depuis { $seconds } s.
    .help = Vérifiez son papier, son capot et son câble.
    .remedy = Avec un câble série, vérifiez aussi le contrôle de flux.
silent-maybe-no-paper = L’imprimante ne répond plus. Elle n’a peut-être plus de papier.
busy-without-labels = L’imprimante dit qu’elle imprime, mais aucune étiquette ne sort.
    .help = Regardez si elle attend que vous preniez une étiquette ou que vous appuyiez sur un bouton.
silent = L’imprimante ne répond plus.
labels-not-confirmed = L’imprimante répond, mais n’a pas confirmé ses dernières étiquettes.
    .help = Il y a peut-être eu une brève coupure de courant, ou des données se sont perdues en route.
late-fault = { $fault } L’imprimante ne l’a signalé qu’après l’envoi d’étiquettes.
    .remedy = Réglez le problème, et regardez lesquelles de ces étiquettes sortent.
too-many-labels = L’impression compte { $count } étiquettes, plus que la limite de { $max }.
    .help = Vérifiez le nombre de copies, ou imprimez en plusieurs fois.
may-hold-old-job = L’imprimante a peut-être encore en mémoire une partie d’une impression précédente.
no-answer-on-resume = L’imprimante ne répond pas comme avant : rien n’a été envoyé.
    .help = Éteignez-la, rallumez-la, et fermez tout programme qui l’utilise.
    .remedy = Puis réessayez.
resume-without-answer = Ou reprenez sans attendre de réponse.
nothing-was-sent = Rien n’a été envoyé.
not-a-serial-port = { $printer } n’est pas un port série, et n’a donc pas de vitesse en bauds.
    .remedy = Choisissez le port.
no-baud-rate-answers = L’imprimante ne répond à aucune des vitesses en bauds habituelles.
    .help = Beaucoup d’imprimantes ne répondent jamais. Maintenez FEED en l’allumant, et lisez la vitesse sur la page qui sort.
too-many-copies = { $copies } copies de { $code }, c’est plus que la limite de { $max }.
    .help = Imprimez-les en plusieurs fois.
label = étiquette { $label }
label-with-name = { $number } ({ $code } { $name })
label-with-code = { $number } ({ $code })
too-short-for-test-page = Les étiquettes sont trop courtes pour la page de test, qui demande 20 mm.
    .remedy = Vérifiez la taille d’étiquette.
no-savings-to-try = Le modèle { $model } n’a pas de commandes plus rapides à essayer.
    .help = Imprimez la page de test normale.
fix-the-printer = Vérifiez l’imprimante, puis réessayez.
cover-open = Le capot est ouvert.
paper-out = L’imprimante n’a plus de papier.
ribbon-out = L’imprimante n’a plus de ruban.
paper-jam = Il y a un bourrage papier.
cutter-stuck = Le massicot est bloqué.
printer-paused = L’imprimante est en pause.
head-damaged = Un point de la tête d’impression ne fonctionne pas, ce qui peut abîmer les barres.
head-too-hot = La tête d’impression doit refroidir.
roll-refused = L’imprimante refuse l’impression, car elle contient un autre rouleau.
printer-error = L’imprimante signale une erreur. Sa tête est peut-être trop chaude.
one-way-connection = L’imprimante ne peut pas répondre par cette connexion.
printer-not-asked = Le profil demande de ne pas interroger l’imprimante.
printer-did-not-answer = L’imprimante n’a pas répondu.
printer-does-not-confirm = L’imprimante ne confirme pas ses étiquettes.
serial-line-may-lose-data = L’imprimante ne peut pas savoir si une partie d’une étiquette s’est perdue sur le câble série.
paper-ended-in-label = Le papier a manqué au milieu d’une étiquette.
    .help = Mettez un nouveau rouleau.
part-of-job-missed = L’imprimante n’a pas reçu une partie de l’impression. Elle a peut-être été éteinte.
    .help = Vérifiez son câble et son alimentation.
stock-needs-size = Pour des étiquettes avec espaces ou repères, guardbar a besoin de leur taille.
    .remedy = Indiquez la taille, comme dans cet exemple.
cut-without-sensor = Le modèle { $model } n’a pas de capteur d’étiquettes : il se décalerait s’il coupait après chacune.
    .remedy = Ne coupez qu’à la fin, ou précisez que le papier est continu.
no-cut-at-end-in-zpl = Une imprimante ZPL ne peut pas couper seulement à la fin d’une impression.
    .remedy = Coupez après chaque étiquette, ou jamais.
darkness-or-speed-out-of-range = Le contraste ou la vitesse est hors limites.
    .help = Indiquez un contraste de 0 à 100, et une vitesse de 1 à 9.
unused-by-model = { $setting } est sans effet, car le modèle { $model } ne le permet pas.
stock-does-not-suit-roll = Le type de papier choisi ne correspond pas au rouleau ({ $roll }).
    .remedy = Retirez ce réglage.
cannot-spool = Impossible de préparer l’impression pour la file d’attente. { $cause }
    .help = Vérifiez qu’il reste de la place dans le dossier temporaire.
unknown-address-form = Ce n’est pas une adresse d’imprimante.
    .help = Écrivez-la sous l’une de ces formes : { $forms }
not-a-line-setting = { $text } n’est pas un réglage de port série.
    .help = Écrivez par exemple ?baud=19200&flow=rtscts.
wrong-host-or-port = L’hôte ou le port est incorrect.
    .help = Écrivez par exemple tcp://printer.local:9100.
queue-paused = Windows indique que { $printer } est en pause.
    .help = Ouvrez sa file d’attente dans { -windows-printers }, et choisissez Reprendre.
queue-offline = Windows indique que { $printer } est hors connexion.
    .help = Allumez-la et vérifiez son câble. Dans sa file d’attente, décochez Utiliser l’imprimante hors connexion.
queue-refused-job = { $printer } n’a pas accepté l’impression. { $cause }
no-such-windows-printer = Windows n’a pas d’imprimante nommée { $printer }.
start-the-spooler = Dans Windows, ouvrez Services et démarrez Spouleur d’impression.
ask-administrator = Demandez à un administrateur le droit d’imprimer. Cela se règle sous Sécurité, dans les propriétés de l’imprimante.
look-at-windows-queue = Avant de réimprimer, regardez sa file d’attente dans { -windows-printers }.
address-for-other-system = { $address } est une adresse pour un autre système d’exploitation.
bytes-to-terminal = Les données de l’imprimante ne peuvent pas s’afficher dans un terminal.
    .remedy = Enregistrez-les dans un fichier, ou affichez les étiquettes.
printer-unreachable = L’imprimante à l’adresse { $address } est injoignable.
check-network-address = Vérifiez qu’elle est allumée et que l’adresse est la bonne. La plupart des imprimantes impriment leur adresse si vous maintenez FEED en les allumant.
printer-closed-connection = L’imprimante a fermé la connexion.
printer-is-a-disk = L’imprimante { $model } est connectée comme un disque : elle ne peut pas imprimer.
no-permission-for-device = Vous n’avez pas l’autorisation d’ouvrir { $device }.
add-udev-rule = Mettez la ligne suivante dans /etc/udev/rules.d/70-guardbar.rules. Puis débranchez et rebranchez l’imprimante.
join-group-without-desktop = Sans bureau graphique, lancez aussi `sudo usermod -aG lp $USER`, puis rouvrez votre session.
device-busy = { $device } est déjà en cours d’utilisation.
    .help = Fermez le programme qui l’utilise. C’est souvent la caisse.
device-kept-by-windows = Windows réserve { $device } à son propre pilote.
install-windows-driver = Si Windows ne l’affiche pas, installez le pilote du fabricant, ou ajoutez-la comme Generic / Text Only.
device-cannot-be-opened = Impossible d’ouvrir { $device }. { $cause }
no-such-device = Il n’y a pas d’imprimante sur { $device }.
    .help = Vérifiez que l’imprimante est allumée et branchée.
several-usb-printers = Plusieurs imprimantes USB sont branchées.
    .remedy = Choisissez-en une.
connection-lost = La connexion avec l’imprimante a été perdue.
check-cable-and-power = Vérifiez son câble et son alimentation.
end-not-taken = L’imprimante n’a pas accepté la fin de l’impression.
switched-off-or-unplugged = Elle a été éteinte ou débranchée, ou elle a fermé la connexion.
port-closed = Elle n’accepte pas de connexion sur ce port.
host-does-not-answer = Elle ne répond pas.
other-network = Cet ordinateur n’est pas sur le même réseau.
list-the-printers = Regardez quelles imprimantes sont connectées.
print-through-queue = Vous pouvez choisir l’imprimante par le nom qu’elle a sur cet ordinateur.
unplugged = L’imprimante a été débranchée.
cups-queue-stopped = CUPS a arrêté la file d’attente { $queue }.
    .help = Vérifiez l’imprimante. Puis relancez-la dans les réglages d’impression de votre système, ou avec `cupsenable { $queue }`.
no-lp-command = La commande `lp` n’est pas installée.
    .help = Installez le client CUPS. Sous Debian, c’est cups-client.
see-cups-state = `lpstat -t` affiche l’état de chaque file d’attente.
busy-with-other-job = { $printer } traite une impression d’un autre guardbar.
    .help = Attendez la fin de cette impression, puis réessayez.
find-program-with-fuser = `fuser -v { $device }` indique de quel programme il s’agit.
join-group = Rejoignez son groupe avec `sudo usermod -aG { $group } $USER`, puis rouvrez votre session.
no-dsr-line = Le port { $port } n’a pas de ligne DSR.
    .remedy = Choisissez un autre contrôle de flux.
stalled = L’imprimante s’est arrêtée.
    .help = Vérifiez son papier, son capot et son câble.
continues-when-ready = L’impression reprendra toute seule quand l’imprimante sera prête.
does-not-wait = L’impression n’attend pas l’imprimante.
continues-if-ready-in-time = L’impression reprendra toute seule si l’imprimante est prête d’ici { $seconds } s.
waits-in-queue = L’impression est dans la file d’attente : ne la relancez pas.
clearing-old-label = L’imprimante a peut-être encore en mémoire une partie d’une ancienne étiquette. S’il en sort une, jetez-la.
ask-to-print-many = Imprimer { $count } étiquettes, sur { $metres } m de papier ?
label-disturbed = Un incident s’est produit pendant l’impression de l’étiquette { $label }.
    .help = Vérifiez que cette étiquette est complète.
only-sent = Vérifiez que les étiquettes sont sorties. { $reason }
too-narrow-for-test-page = Les étiquettes sont trop étroites pour la page de test.
    .remedy = Vérifiez la taille d’étiquette.
job-was-cut-off = guardbar a été fermé avant la fin de cette impression.
foreign-roll = Cette imprimante n’accepte que les rouleaux de son fabricant, et celui-ci n’en est pas un.
battery-low = La batterie de l’imprimante est trop faible. Rechargez-la.
roll-has-no-tag = Ce rouleau n’a pas la puce du fabricant de l’imprimante : l’impression sera très pâle. Les codes-barres risquent de ne pas se scanner.
    .help = Scannez la première étiquette, ou utilisez un rouleau du fabricant.
must-answer = Rien n’est imprimé, car cette imprimante n’a pas indiqué son modèle.
    .help = Allumez-la et connectez-la en USB ou en Bluetooth classique, comme port série. Le Bluetooth Low Energy ne fonctionne pas.
niimbot-not-supported = Rien n’est imprimé, car c’est une Niimbot { $model }. guardbar ne prend en charge que la B1 et la B21.
    .help = Enregistrez les étiquettes en images, et imprimez-les depuis l’application de l’imprimante.
niimbot-may-break = Rien n’est imprimé, car c’est une Niimbot D110_M. Selon des utilisateurs, elle ne redémarre plus jamais après une impression depuis un autre programme.
    .help = N’utilisez que l’application de l’imprimante.
unknown-label-sheet = Il n’y a pas de planche d’étiquettes nommée { $name }.
    .help = Vous pouvez indiquer votre propre grille, comme a4,3x8,70x36.
not-a-sheet-grid = { $text } n’est pas une grille d’étiquettes.
    .help = Écrivez le papier (a4 ou letter), le nombre d’étiquettes en largeur et en hauteur, et leur taille en millimètres : a4,3x8,70x36. Vous pouvez ajouter le coin de la première étiquette et la distance entre les coins : a4,3x7,63.5x38.1,7.2x15.15,66.04x38.1.
grid-does-not-fit = Ces étiquettes se chevauchent, ou ne tiennent pas sur ce papier.
start-is-off-the-sheet = Cette planche n’a que { $max } étiquettes.
    .remedy = Commencez à l’une d’elles.
start-needs-sheet = Seule une planche d’étiquettes a une première étiquette libre.
    .remedy = N’utilisez pas ce réglage.
sheet-moved-too-far = Une planche peut être décalée de { $max } au plus. Si l’écart est plus grand, vérifiez sa référence et imprimez en taille réelle.
    .remedy = Décalez-la moins.
sheets-are-a-pdf = Les planches d’étiquettes sont créées en PDF, à imprimer depuis un lecteur de PDF.
    .remedy = Ou imprimez sur un rouleau.
print-at-actual-size = Imprimez en taille réelle (100 %), sans ajuster à la page.
hold-over-the-sheet = Imprimez la page sur du papier ordinaire, et superposez-la à une planche devant la lumière. La règle doit mesurer 100 mm.
