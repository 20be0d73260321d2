//! What headers mean, in English, French, German, Spanish, Italian and Dutch.
//!
//! A header is cut into plain lower-case words. In the tables, `*` lets a word be part of a
//! compound, as German and Dutch write them. A higher rank is a better claim to the field.

use crate::label::field_key;
use crate::list::codes::Announced;

pub(crate) type Rank = i32;

const FILLER: &str = "de du des d l la le del della di dell da of the van per au el en und variant variante \
    product products produit produkt producto prodotto item article artikel articulo articolo art";

const BARCODE: &str = "ean *eancode* eannummer eannr gtin upc isbn issn jan *barcode* *strichcode* *streepjescode* \
    gencod gencode barre barres barras barra codebarre codebarres codebar codeean bar";
const ANY_CODE: &str = "code codes codigo codice kode cod";
const NUMBER: &str = "a number numero nummer nr no num n 8 10 12 13";
const UNIT: &str =
    "unit unite uvc uc me each single stuck stueck einzel* unidad unita pezzo stuk consumer ce";
const CASE: &str = "case carton colis colisage outer box pack inner master pallet palette *karton* kiste gebinde* ve vpe vke \
    caja cartone collo imballo doos omdoos* he dun itf pcb tray ul";
const STOCK_NUMBER: &str = "sku gln ref reference referencia riferimento id mpn asin artikelnummer artikelnr artnr artikelcode \
    phone telephone tel telefon telefono fax date datum fecha data siret iban hs tariff postal zip";

const NAME: &str = "name nom nombre nome naam title titre titel titulo titolo designation libelle intitule *bezeichnung \
    denominacion denominazione produktname artikelname productnaam artikelnaam productname itemname benaming";
const DESCRIPTION: &str =
    "description desc *beschreibung descripcion descrizione *omschrijving beschrijving artikeltext kurztext";
const NOT_THE_PRODUCT: &str = "option brand marque marke marca merk supplier vendor fournisseur lieferant proveedor fornitore \
    leverancier manufacturer hersteller fabricant category categorie kategorie categoria famille rayon group groupe gruppe \
    seo meta image file attribute author auteur autor publisher store shop customer client tax unit generic html";

const PRICE: &str =
    "price prices prix *preis precio prezzo *prijs pvp pv pvc pvttc puttc vk tarif ttc brutto";
/// The words that may stand beside "price" without making it someone else's price.
const PLAIN_PRICE: &str = "price prices prix preis precio prezzo prijs pvc tarif list 1 c artikelpreis \
    eur euro euros usd gbp chf cad aud sek nok dkk pln czk inr rs in";
const EACH: &str =
    "unit unitaire unitario each einzelpreis stuckpreis stueckpreis stukprijs stuck stuk pezzo";
const REDUCED: &str = "sale promo offer special angebot* aktion* oferta offerta actie*";
const NOT_FOR_SALE: &str = "cost costs cout coute costo coste kost* achat pa purchase buy buying ek einkauf* einstand* compra \
    acquisto inkoop* revient compare was old previous ancien alt alter anterior precedente oude barre streich* wholesale gros \
    grosshandel* mayorista ingrosso trade supplier vendor fournisseur lieferant* proveedor fornitore leverancier* msrp rrp uvp \
    advies* conseille total totale gesamt* margin marge min max date kg kilo litre liter litro grundpreis measure \
    shipping discount remise rabatt* case carton colis gewicht weight poids peso";
const WITHOUT_TAX: &str = "ht pvht puht net netto* neto excl exkl ex before excluding exclusive excluded exclusief without sin senza \
    hors ohne o s plus zzgl zonder esclusa imponibile";
const WITH_TAX: &str = "ttc pvttc puttc brutto* gross incl inkl inc including included inclusive inclusief ivato inclusa \
    incluido con mit met pvp tax vat tva mwst iva btw";
const SELLING: &str = "selling sell sales vente pv vk verkauf* venta vendita verkoop*";
const USUAL: &str = "regular regulier retail normal current final our new nouveau shelf store magasin endpreis public publico pubblico laden* consumenten* winkel*";

const LABELS: &str = "labels etiquettes etiq etiketten etiquetas etichette copies copias copie \
    kopien kopieen exemplaires stickers etikettenanzahl";
const LABEL: &str = "label etiquette etikett etiket etiqueta etichetta";
const COUNT: &str = "number no nr nb nbre nombre n num numero count qty quantity quantite qte anzahl menge aantal cantidad \
    quantita to print imprimer";

const NET_QUANTITY: &str = "net nett netto* neto nette contenance content contents contenu *inhalt fullmenge fuellmenge \
    contenido contenuto *inhoud quantity quantite cantidad quantita hoeveelheid menge";
const OF_STOCK: &str =
    "stock bestand lager* voorraad existencias giacenza inventory hand order ordered serving";

/// A header, as words.
#[derive(Debug, Clone)]
pub(crate) struct Words(Vec<String>);

fn is_in(word: &str, table: &str) -> bool {
    table.split_ascii_whitespace().any(|known| match (known.strip_prefix('*'), known.strip_suffix('*')) {
        (Some(_), Some(_)) => word.contains(known.trim_matches('*')),
        (Some(ending), None) => word.ends_with(ending),
        (None, Some(beginning)) => word.starts_with(beginning),
        (None, None) => word == known,
    })
}

impl Words {
    /// Also cuts `CostPrice` and `ISBN13`, and joins `T.T.C.`.
    pub(crate) fn of(header: &str) -> Self {
        let (mut spaced, mut previous) = (String::new(), ' ');
        for c in header.chars().take(80) {
            if (previous.is_lowercase() && c.is_uppercase())
                || previous.is_ascii_digit() != c.is_ascii_digit()
            {
                spaced.push(' ');
            }
            spaced.push(c);
            previous = c;
        }
        let key = field_key(&spaced.replace('+', " plus "));
        let words: Vec<&str> = key.split('_').filter(|word| !word.is_empty()).collect();
        let is_initial = |word: &str| header.contains('.') && matches!(word.as_bytes(), [b'a'..=b'z']);
        Self(words.chunk_by(|a, b| is_initial(a) && is_initial(b)).map(<[&str]>::concat).collect())
    }

    fn has(&self, table: &str) -> bool {
        self.0.iter().any(|word| is_in(word, table))
    }

    /// How many words are in none of these tables.
    fn strangers(&self, tables: &[&str]) -> Rank {
        self.0
            .iter()
            .filter(|word| !is_in(word, FILLER) && !tables.iter().any(|table| is_in(word, table)))
            .count() as Rank
    }

    pub(crate) fn says_barcode(&self) -> bool {
        // Not "Prix barré", a struck-through price, nor the stock in January.
        self.has(BARCODE)
            && !self.has(PRICE)
            && (!self.has("jan bar") || self.strangers(&[BARCODE, ANY_CODE, NUMBER]) == 0)
    }

    /// Whether the column holds numbers that are not the unit's barcode, however much they look like it.
    pub(crate) fn says_other_number(&self) -> bool {
        let is_item_number = self.has("number numero nummer nr no") && self.strangers(&[NUMBER]) == 0;
        self.has(CASE)
            || self.has("old alt alte ancien previous")
            || (!self.says_barcode() && (self.has(STOCK_NUMBER) || is_item_number))
    }

    pub(crate) fn code(&self) -> Option<Rank> {
        if self.says_other_number() {
            None
        } else if self.says_barcode() {
            let is_plain = self.strangers(&[BARCODE, ANY_CODE, NUMBER, UNIT, "14"]) == 0;
            Some(10 + 2 * Rank::from(is_plain) + 2 * Rank::from(self.has(UNIT)) - Rank::from(self.has("14")))
        } else {
            (self.has(ANY_CODE) && self.strangers(&[ANY_CODE, NUMBER]) == 0).then_some(1)
        }
    }

    /// Whether it could stand alone above a column of codes, rather than be a mistyped line.
    pub(crate) fn is_plainly_code(&self) -> bool {
        self.says_barcode() || (self.code().is_some() && self.0.len() <= 3)
    }

    pub(crate) fn announced(&self) -> Announced {
        Announced {
            isbn: self.has("isbn"),
            issn: self.has("issn"),
            upc: self.has("upc"),
            ean: self.has("ean gtin *barcode*"),
        }
    }

    pub(crate) fn name(&self) -> Option<Rank> {
        let base = match () {
            () if self.has(NOT_THE_PRODUCT) || self.has(STOCK_NUMBER) || self.is_second_name() => {
                return None;
            }
            () if self.has(NAME) => 30,
            () if self.has(DESCRIPTION) => 10,
            () if self.strangers(&[]) == 0 && self.has("produ* prodotto item artic* artikel") => 20,
            () => return None,
        };
        Some(
            base - 5 * Rank::from(self.is_option())
                - self.strangers(&[NAME, DESCRIPTION, "1 short court kurz"]),
        )
    }

    pub(crate) fn says_price(&self) -> bool {
        self.has(PRICE)
    }

    /// Only a selling price with tax has a rank.
    pub(crate) fn price(&self) -> Option<Rank> {
        if !self.has(PRICE) || self.has(NOT_FOR_SALE) || self.has(WITHOUT_TAX) {
            return None;
        }
        let merits =
            [(WITH_TAX, 8), (USUAL, 4), (SELLING, 2)].into_iter().filter(|(table, _)| self.has(table));
        let merit: Rank = merits.map(|(_, merit)| merit).sum();
        let strangers = self.strangers(&[PLAIN_PRICE, WITH_TAX, USUAL, SELLING, EACH, UNIT, REDUCED]);
        // "Dealer price" or "price per 100 g": an unknown word may mean anything.
        let is_plain = strangers == 0 || (merit > 0 && !self.has(CASE) && !self.has("100"));
        is_plain.then(|| merit - strangers - Rank::from(self.has(EACH)) - 2 * Rank::from(self.has(REDUCED)))
    }

    /// A bare "unit price", which beside a price without tax is the same per kilogram.
    pub(crate) fn is_bare_unit_price(&self) -> bool {
        self.has(EACH) && !self.has(WITH_TAX) && !self.has(SELLING)
    }

    pub(crate) fn is_price_without_tax(&self) -> bool {
        self.has(PRICE) && self.has(WITHOUT_TAX) && !self.has(NOT_FOR_SALE)
    }

    pub(crate) fn copies(&self) -> Option<Rank> {
        // "Label" alone is a brand or a seal.
        let counts_labels = self.has(LABELS) || (self.has(LABEL) && self.has(COUNT));
        (counts_labels && self.strangers(&[LABELS, LABEL, COUNT]) == 0).then_some(0)
    }

    pub(crate) fn quantity(&self) -> Option<Rank> {
        (self.has(NET_QUANTITY) && !self.has(OF_STOCK)).then(|| Rank::from(!self.has(COUNT)))
    }

    /// What tells a product's variants apart: `Option1 Value`, `Variation Name`, `Bezeichnung 2`.
    pub(crate) fn is_option(&self) -> bool {
        let is_variant =
            self.has("variation variant variante") && self.strangers(&["variation name value values"]) == 0;
        is_variant || (self.has("option") && self.has("value")) || self.is_second_name()
    }

    fn is_second_name(&self) -> bool {
        self.has(NAME) && self.has("2") && self.strangers(&[NAME, "2"]) == 0
    }

    /// What a web shop's variant rows share with their product.
    pub(crate) fn is_handle(&self) -> bool {
        self.has("handle")
    }
}
