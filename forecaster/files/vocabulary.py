"""The words that files use, in English, Italian, German, French and Spanish."""

import re
import unicodedata

_FILLERS = frozenset({"of", "the", "di", "del", "della", "de", "du", "d", "l", "la", "der"})


def words(text: object) -> list[str]:
    """Lower case, without accents or punctuation."""
    plain = unicodedata.normalize("NFKD", str(text).casefold().replace("º", "").replace("°", ""))
    return re.findall(r"[^\W_]+", "".join(c for c in plain if not unicodedata.combining(c)))


def fold(text: object) -> str:
    """One spelling for "Unit Price", "unit_price" and "UNITPRICE"."""
    parts = words(text)
    return "".join([word for word in parts if word not in _FILLERS] or parts)


def header_words(header: str) -> list[str]:
    """`words`, with "OrderStatus" as two."""
    return words(re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=\d)(?=\D)|(?<=\D)(?=\d)", " ", header))


def _set(names: str) -> frozenset[str]:
    return frozenset(fold(name) for name in names.split(","))


def _pairs(firsts: str, seconds: str) -> frozenset[str]:
    """Each first word with each second, either way round: "item code", "code article"."""
    return frozenset(p for a in _set(firsts) for b in _set(seconds) for p in (a + b, b + a))


_THING = (
    "sku, item, product, part, article, material, stock, articolo, art, prodotto, materiale, "
    "artikel, produkt, teile, produit, articulo, producto"
)
_CODE = "code, id, no, nr, n, num, number, ref, codice, cod, nummer, numero, reference, codigo"
_DATE = "date, data, datum, fecha, dt"
_DEAL = (
    "invoice, order, sale, sales, transaction, posting, movement, document, doc, ship, shipment, "
    "shipping, delivery, fattura, ordine, vendita, movimento, mov, documento, registrazione, "
    "consegna, rechnungs, auftrags, verkaufs, buchungs, beleg, liefer, facture, commande, vente, "
    "mouvement, livraison, factura, pedido, venta, movimiento, entrega"
)
_QUANTITY = "quantity, qty, units, quantita, qta, menge, quantite, qte, cantidad, cant, unidades"
_SOLD = (
    "sold, sales, sale, order, ordered, shipped, invoiced, actual, net, venduta, fatturata, "
    "verkaufs, verkaufte, absatz, liefer, vendue, vendues, facturee, vendida, vendidas"
)
_START = "start, begin, inizio, beginn, debut, inicio"
_END = "end, fine, ende, fin"
_OPEN = "open, outstanding, remaining, due, on order, residua, offene, restante, pendiente"
_LOCATION = (
    "location, warehouse, branch, store, depot, site, plant, magazzino, deposito, filiale, werk, "
    "lager, standort, entrepôt, magasin, almacén, sucursal, tienda"
)
_SKU = _pairs(_THING, _CODE) | _set("sku, pn, mpn, matnr, sachnummer, referencia")
_LOOSE_SKU = _set("code, codice, codigo, reference, ref, row labels") | _set(_THING) - {"stock"}
_MONTH = _set("month, mese, monat, mois, mes, period, periodo, periode, zeitraum")
_DAY = _set("day, giorno, tag, jour, dia")
_EFFECTIVE = (
    _set("effective, effective from, effective on, valid from, decorrenza, valido dal, gültig ab")
    | _set("valable à partir du, válido desde")
    | _pairs(_DATE, "effective, eff, effectivity, valid from, decorrenza, effet, efectiva")
)
_DATES = (
    _set(_DATE),
    _set("posting date, pstng date, buchungsdatum"),  # what a ledger goes by, of its several dates
    _pairs(_DATE, _DEAL) | _set("datetime, timestamp, ds, month start, year month, anno mese"),
    _DAY,
    _MONTH,
    _pairs("month, mese, monat, mois, mes", "year, anno, jahr, année, año") | _set("yyyymm"),
    _EFFECTIVE | _pairs(_DATE, f"{_START}, supersession, replacement, change, changeover"),
    _pairs(_DATE, "entry, erfassungs"),
)
GOODS_OUT = _pairs(_QUANTITY, "out, issued, uscita, scarico, abgangs, sortie, salida")
GOODS_IN = _pairs(_QUANTITY, "in, received, entrata, carico, zugangs, entrée, entrada")


def _codes(kinds: str) -> frozenset[str]:
    return _pairs(kinds, ",".join(_SKU | _LOOSE_SKU))


# Headers for each column, from the surest to the loosest. The column's own name beats them all.
HEADERS: dict[str, tuple[frozenset[str], ...]] = {
    "sku": (_SKU, _set("code, codice, codigo, unique id"), _LOOSE_SKU),
    "date": _DATES,
    "month_start": _DATES,
    "quantity": (
        _set(_QUANTITY),
        _pairs(_QUANTITY, _SOLD),
        _pairs(_QUANTITY, "total, sum, totale, gesamt") | GOODS_OUT,
        _pairs(_QUANTITY, "in unit of entry, in un. of entry, in UnE, in ErfassME"),  # SAP
        _set("pieces, pcs, pezzi, stück, stueck, stückzahl, anzahl, absatz, demand, domanda"),
        _set("sold, sales, vendite, venduto, verkauf, ventes, ventas, demanda, demande"),
    ),
    # One word to a tier, so that a file with both a warehouse and a store is not in doubt.
    "location": tuple(_set(word) | _pairs(word, _CODE) for word in _LOCATION.split(", ")),
    "on_hand": (
        _set("on hand") | _pairs(_QUANTITY, "on hand, in stock, stock") | _set("stock on hand"),
        _set("stock, in stock, inventory, giacenza, bestand, lagerbestand, existencias"),
        _set(_QUANTITY),
    ),
    "backorders": (_set("backorder, backordered, rückstand") | _pairs(_QUANTITY, "backorder"),),
    "due_date": (
        _set("due, eta, liefertermin") | _pairs(_DATE, "due, expected, promised, prevista"),
        _pairs(_DATE, "delivery, receipt, arrival, consegna, liefer, livraison, entrega"),
        _set(_DATE),
    ),
    "open": (_set("on order, outstanding") | _pairs(_QUANTITY, _OPEN),),
    "supplier": (
        _set("vendor, fornitore, lieferant, fournisseur, proveedor"),
        _set("supplier name, vendor name"),
    ),
    "unit_cost": (
        _set("costo unitario, coût unitaire, coste unitario, einstandspreis"),
        _set("standard cost"),
        _set("purchase price, einkaufspreis, prix d'achat"),
        _set("cost, costo, coût, coste"),
    ),
    "min_order_quantity": (
        _set("moq, min order qty, minimum order quantity, minimum order, mindestbestellmenge"),
    ),
    "order_multiple": (_set("multiple, multiplo"), _set("pack size"), _set("case pack")),
    "review_days": (_set("review period, review period days, order interval"),),
    "description": (
        _set("desc, descr, descrizione, beschreibung, bezeichnung, désignation, descripción")
        | _pairs(_THING, "description, name, descrizione, bezeichnung, désignation, descripción"),
        _set("name, nome, nom, nombre, libellé"),
    ),
    "family": (
        _set("famiglia, familie, famille, familia, product family, produktfamilie"),
        _set("category, group, categoria, gruppo, kategorie, gruppe, warengruppe, catégorie")
        | _set("groupe, grupo")
        | _pairs(_THING, "category, group, gruppe"),
    ),
    "unit_price": (
        _set("prezzo unitario, einzelpreis, stückpreis, prix unitaire, precio unitario"),
        _set("price, list price, prezzo, preis, prix, precio"),
    ),
    "lead_time_days": (
        _set("lead time, giorni consegna, lieferzeit, wiederbeschaffungszeit, délai")
        | _set("tempo di consegna, délai de livraison, plazo de entrega"),
    ),
    "service_level": (
        _set("livello di servizio, servicegrad, taux de service, nivel de servicio"),
    ),
    "launch_date": (
        _set("launch, lancio, lancement, lanzamiento, einführung")
        | _pairs(_DATE, "lancio, lancement, lanzamiento, einführungs"),
    ),
    "end_date": (_set("end of life, eol, discontinued, auslaufdatum") | _pairs(_DATE, _END),),
    "like_sku": (_codes("like, similar, simile, similaire") | {"like"},),
    "phase": (_pairs("life cycle", "phase, stage"),),
    "old_sku": (_codes("old, vecchio, alt, alte, alter, ancien, ancienne, antiguo") | {"old"},),
    "new_sku": (_codes("new, nuovo, neu, neue, neuer, nouveau, nouvelle, nuevo") | {"new"},),
    "factor": (
        _set("ratio, fattore, faktor, facteur"),
        _pairs("factor, ratio", "conversion, quantity, qty"),
    ),
    "name": (_set("event, driver, nome, nom, nombre, evento, ereignis, événement, variable"),),
    "start": (
        _set(_START) | _pairs(_DATE, _START),
        _set("from, dal, von, desde"),
        _set(_DATE),
        _EFFECTIVE,
    ),
    "end": (
        _set(_END) | _pairs(_DATE, _END),
        _set("to, until, al, bis, hasta"),
        _pairs("effective, valid, date, valido, gültig", "to, until, al, bis, hasta"),
    ),
    "shape": (_set("forma, form, forme"),),
    "uplift": (_set("lift, incremento, aumento, steigerung, hausse"),),
    "value": (_set("valore, wert, valeur, valor"),),
    "author": (_set("planner, user, by, autore, autor, auteur"),),
    "note": (_set("notes, comment, reason, nota, notiz, kommentar, commentaire, comentario"),),
}
DATE_PARTS = {
    "year": _set("year, yr, anno, jahr, année, an, año"),
    "month": _MONTH | _set("mth, mnth"),
    "day": _DAY,
}
KIND = _set("type, tipo, typ, causale, belegart, bewegungsart, mvt")
STATUS = _set("status, stato, statut, estado")
SETTLED = _set(
    "shipped, delivered, invoiced, billed, paid, posted, complete, completed, closed, fulfilled, "
    "ok, active, evaso, fatturato, geliefert, livré, facturé, entregado, facturado"
)
CANCELLED = _set(
    "cancelled, canceled, cancel, void, voided, rejected, deleted, annullato, annullata, stornato, "
    "storniert, storno, annulé, annulée, cancelado, cancelada, anulado, anulada"
)
UNIT_OF_MEASURE = _set("unit, uom, unit of measure, unit of entry, eun, um, einheit, unité, unidad")
REMARKS = HEADERS["note"][0] | _set("note, comments, remark, remarks, weekday")
# In the header of a column of codes or of amounts, and hardly in a SKU's own name.
COLUMN_WORDS = _set(f"{_THING}, {_CODE}, {_QUANTITY}, {_SOLD}") | _set(
    "amount, value, price, cost, revenue, turnover, volume, count, customer, store, importo, "
    "valore, prezzo, betrag, wert, preis, umsatz, montant, valeur, prix, importe, valor, precio"
)
QUANTITY_WORDS = frozenset().union(*HEADERS["quantity"])
TOTAL = _set(
    "total, totals, grand total, subtotal, sum, totale, totali, totale complessivo, subtotale, "
    "totale generale, summe, gesamt, gesamtsumme, zwischensumme, ergebnis, gesamtergebnis, "
    "totaux, total général, sous-total, somme, totales, suma"
)

_MONTH_NAMES = (
    "january gennaio januar jänner janvier enero",
    "february febbraio februar février febrero",
    "march marzo märz maerz mrz mars",
    "april aprile avril abril",
    "may maggio mai mayo",
    "june giugno juni juin junio",
    "july luglio juli juillet julio",
    "august agosto août",
    "september settembre septembre septiembre setiembre",
    "october ottobre oktober octobre octubre",
    "november novembre noviembre",
    "december dicembre dezember décembre diciembre",
)
MONTH_NUMBERS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, start=1)
    for name in words(names)
    for length in (3, 4, None)
    if name[:length] != "jui"  # juin or juillet
}
