"""The words by which headers, totals and units are recognised, in lower case."""

# ruff: noqa: RUF001


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# A column of an earlier group is preferred to one of a later group.
WEIGHTS = (
    _words("weight weights w wt mass вес веса масса gewicht poids peso waga"),
    _words("amount amounts size sizes length duration сумма размер длина betrag montant importe"),
    _words("cost price value values sum total цена стоимость значение preis prix precio"),
)
PROFITS = _words("p profit profits v value values ценность прибыль wert valeur valor")
NAMES = _words(
    "name names item items label title product description "
    "имя название наименование предмет товар artikel nom nombre"
)
IDENTIFIERS = _words("# № i id no nr index position invoice order code sku номер счёт счет код")
TOTALS = _words("total totals subtotal sum итого итог всего сумма gesamt summe somme totale")
CAPACITY = _words("capacity вместимость ёмкость емкость kapazität capacité capacidad")
# These could also be the names of items, so they count only outside the list of items.
CAPACITY_OR_ITEM = CAPACITY | _words("c target limit budget лимит бюджет")

CURRENCY_CODES = _words("usd eur gbp rub chf jpy cny inr cad aud pln sek nok dkk czk uah brl")
UNITS = CURRENCY_CODES | _words(
    "kg g mg t lb lbs oz mm cm m km ft l ml ms s sec min h hr kb mb gb tb kib mib gib kcal kw kwh "
    "grams kilograms pounds tons tonnes minutes hours days pcs kr zł kč "
    "кг г мг т мм см м км л мл с мин ч кб мб гб шт руб р грн"
)
