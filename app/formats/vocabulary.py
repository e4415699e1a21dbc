"""The words by which headers, totals and units are recognised, in lower case."""

# ruff: noqa: RUF001


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# A column of an earlier group is preferred to one of a later group.
WEIGHTS = (
    _words(
        "weight weights weigh weighs w wi wt wts mass 重量 вес веса весами масса "
        "gewicht gewichte poids peso pesos waga"
    ),
    _words("amount amounts size sizes length duration сумма размер длина betrag montant importe"),
    _words("cost price value values sum total цена стоимость значение preis prix precio"),
)
PROFITS = _words(
    "p pi profit profits v vi val vals value values ценность ценности прибыль wert valeur valor"
)
# Beside a column of weights, these are profits too.
PRICES = _words(
    "price prices worth benefit benefits utility gain gains revenue reward rewards score scores "
    "points цена цены стоимость стоимости прибыли польза полезность выгода доход "
    "preis nutzen prix precio"
)
NAMES = _words(
    "name names item items label title product description "
    "имя название наименование предмет товар artikel nom nombre"
)
IDENTIFIERS = _words("# № i id ids no nr index position invoice order code sku номер счёт счет код")
TOTALS = _words("total totals subtotal sum итого итог всего сумма gesamt summe somme totale")
TOTAL_PHRASES = frozenset({"amount due", "balance due", "total due", "к оплате", "итого к оплате"})
CAPACITY = _words(
    "capacity capacities 容量 вместимость ёмкость емкость kapazität capacité capacidad"
)
# These could also be the names of items, so they count only outside the list of items.
CAPACITY_OR_ITEM = CAPACITY | _words("c target limit budget лимит бюджет")
# The last row of a list may state what the rows above it must add up to.
TARGETS = _words(
    "target payment paid remittance deposit limit budget goal max maximum cap "
    "цель платёж платеж оплата оплачено лимит бюджет предел zahlung ziel paiement cible pago"
)
# In a statement, where the weights are a list of their own, more words can name the capacity.
BOUNDS = TARGETS | _words(
    "sum sums total bound most exceed exceeding exceeds add adds make carry hold holds knapsack "
    "exactly "
    "сумма суммой сумму вместимостью грузоподъёмность грузоподъемность summe somme suma"
)
BOUND_LETTERS = _words("c w m t d b k s с")
CONTAINERS = _words("max maximum total knapsack bag of the рюкзака максимальная")
FILLERS = _words("the total received due to match целевая")
COUNTS = _words("n count len length size num items")
LISTS = _words("items numbers nums set data arr array list elements числа множество набор массив")
ANSWERS = _words("output answer result solution explanation expected ответ решение")
AND = _words("and и und et")
# Functions whose arguments are the elements of a list.
CONSTRUCTORS = _words(
    "c array arrayof list listof aslist of qw vec vector set tuple tensor weights"
)

CURRENCY_CODES = _words("usd eur gbp rub chf jpy cny inr cad aud pln sek nok dkk czk uah brl")
UNITS = CURRENCY_CODES | _words(
    "kg g mg t lb lbs oz mm cm m km ft l ml ms s sec min h hr kb mb gb tb kib mib gib kcal kw kwh "
    "grams kilograms pounds tons tonnes minutes hours days pcs kr zł kč "
    "кг г мг т мм см м км л мл с мин ч кб мб гб шт руб р грн"
)
